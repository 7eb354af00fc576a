import pytest
from support.puppet import drill

from sim.base.errors import InputError
from sim.drills.kinds import OBJECTIVES, RULES
from sim.scenario.loading import read_scenario


def orders(*words):
    return [{"kind": "orders", "orders": [{"order": each, "for_s": 9} for each in words]}]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"objectives": ["gate"]}, "objectives[0].kind: gate: is not known; did you mean `gates`?"),
        ({"objectives": ["corridor"]}, "corridor: belongs under `rules`"),
        ({"rules": ["stop"]}, "stop: belongs under `objectives`"),
        ({"rules": [{"within_m": 3}]}, "rules[0].kind: is required; choose from: corridor"),
        ({"rules": [[1]]}, "must be a kind, or a section of keys with a `kind`"),
        ({"rules": {"kind": "corridor"}}, "rules: must be a list"),
        ({"rules": ["corridor"] * 501}, "over the limit of 500"),
        ({"rules": [{"kind": "corridor", "withn_m": 3}]}, "did you mean `within_m`?"),
        ({"rules": [{"kind": "corridor", "from_m": 9, "to_m": 1}]}, "further along the course"),
        ({"rules": [{"kind": "corridor", "during": "run"}]}, "no objective is named `run`"),
        (
            {
                "objectives": [{"kind": "stop", "name": "rest"}],
                "pilot": {"kind": "skipper", "manoeuvres": [{"kind": "stop", "until": "rset"}]},
            },
            "pilot.manoeuvres[0].until: rset: no objective is named `rset`; did you mean `rest`?",
        ),
        ({"rules": ["speed-limit"]}, "needs `min_kn`, `max_kn` or both"),
        ({"rules": ["time-limit"]}, "needs `par_s`, `fail_s` or both"),
        ({"rules": [{"kind": "fuel-loss", "par": 0}]}, "`par` must be more than 0"),
        ({"rules": [{"kind": "keep-clear", "distance_m": 9}]}, "needs `traffic`"),
        ({"objectives": ["gates"]}, "needs `gates_m`, or port and starboard buoys in pairs"),
        ({"objectives": [{"kind": "gates", "gates_m": [[[1, 1], [1, 1]]]}]}, "in one place"),
        ({"objectives": ["pick-up"]}, "needs a place `at_m` or a side `overboard`"),
        (
            {"objectives": [{"kind": "pass", "mark_m": [9, 9], "side": "north"}]},
            "objectives[0].side: north: lies along her way past the mark",
        ),
        (
            {"objectives": [{"kind": "stop", "area_m": [[0, 0], [9, 9], [0, 9], [9, 0]]}]},
            "crosses itself",
        ),
        ({"objectives": orders("left a bit")}, "left a bit: is not a wheel order"),
        ({"objectives": orders("port 50")}, "is more than her rudder's 35°"),
        ({"objectives": orders("port 5", "ease to 10")}, "must follow an order for more rudder"),
        ({"hints": [{"text": "Use {hlem}"}]}, "did you mean `helm`?"),
        ({"medals": {"gold": 80}}, "gold (80), silver (85) and bronze (70) must be in falling"),
        ({"buoys": [{"kind": "nroth", "at_m": [9, 9]}]}, "did you mean `north`?"),
        ({"traffic": [{"at_m": [99, 0], "route_m": [[200, 0]]}]}, "needs a `speed_kn`"),
        ({"traffic": [{"at_m": [99, 0], "loop": True}]}, "a `loop` needs a `route_m`"),
        ({"aids": "perhaps"}, "aids: perhaps: "),
    ],
)
def test_a_mistake_in_a_drill_is_named(keys, message):
    with pytest.raises(InputError) as error:
        drill(**keys)
    assert message in str(error.value)


def test_a_mistake_in_a_file_gives_its_line(tmp_path):
    path = tmp_path / "drill.yaml"
    path.write_text(
        "course: {waypoints_m: [[0, 0], [99, 0]]}\nobjectives:\n  - follow\n  - gates\n"
    )
    with pytest.raises(InputError, match=r"drill.yaml, line 4: objectives\[1\]: gates: needs"):
        read_scenario(path)


def test_names_may_be_typed_in_any_case_and_a_briefing_as_a_list():
    scenario = drill(
        objectives=[{"kind": "Pick Up", "overboard": "Port", "name": "First Try"}],
        rules=[{"kind": "SPEED_LIMIT", "max_kn": "５", "during": "first-try"}],
        briefing=["One.", "Two."],
        buoyage="B",
    )
    assert (scenario.objectives[0].kind, scenario.rules[0].max_kn) == ("pick-up", 5)
    assert (scenario.briefing, scenario.buoyage) == ("One.\nTwo.", "b")


def test_no_kind_is_both_an_objective_and_a_rule():
    assert not set(OBJECTIVES) & set(RULES)


def test_a_scenario_based_on_another_changes_only_what_it_says(tmp_path):
    path = tmp_path / "mine.yaml"
    path.write_text("based_on: swerve\ncourse: {corridor_m: 9}\nrules: []\nvisibility_m: null\n")
    mine, swerve = read_scenario(path)[0], read_scenario("swerve")[0]
    assert (mine.name, mine.course.corridor_m, mine.rules, mine.visibility_m) == (
        "mine",
        9,
        [],
        None,
    )
    assert (mine.course.waypoints_m, mine.objectives) == (
        swerve.course.waypoints_m,
        swerve.objectives,
    )
