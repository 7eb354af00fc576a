import numpy as np
import pytest

from sim.base.errors import InputError
from sim.files.overrides import parse_setting
from sim.scenario.loading import load_scenario, read_scenario

COURSE = {"course": {"waypoints_m": [[0, 0], [600, 0], [900, 50]]}}


def with_settings(*settings):
    return read_scenario(COURSE, [(*parse_setting(each), "--set") for each in settings])[0]


def test_a_setting_changes_one_key_and_leaves_the_rest_of_its_preset():
    changed = with_settings("pilot=beginner", "Pilot.Gaze-M=040", "vessel.rudder.max_deg=30")
    plain = load_scenario(COURSE, pilot="beginner")
    assert changed.pilot == plain.pilot.model_copy(update={"gaze_m": 40})
    assert changed.vessel.rudder == plain.vessel.rudder.model_copy(update={"max_deg": 30})


def test_a_setting_reaches_into_lists_makes_sections_and_may_be_null():
    scenario = with_settings(
        "course.waypoints_m[1][0]=500",
        "course.waypoints_m.2=[800, 9]",
        "environment.wind={speed_kn: 5, from_deg: 090}",
        "pilot.integral_s=null",
        "title=a=b",
    )
    assert scenario.course.waypoints_m == [(0, 0), (500, 0), (800, 9)]
    assert (scenario.environment.wind.from_deg, scenario.pilot.integral_s) == (90, None)
    assert scenario.title == "a=b"
    assert COURSE["course"]["waypoints_m"][1] == [600, 0]


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ("pilot.gaze_m", "must be KEY.PATH=VALUE"),
        (".=1", "names no key"),
        ("pilot.gase_m=1", "--set: pilot.gase_m: 1: unknown key; did you mean `gaze_m`"),
        ("course.waypoints_m.3=[0, 0]", "must be an index from 0 to 2"),
        ("course.waypoints_m.0.0.x=1", "is one value"),
        ("title=[", "--set title: is not valid YAML"),
        ("format=2", "newer Helmsway"),
        ("a." * 2000 + "b=1", "nesting limit"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_setting_is_explained(setting, message):
    with pytest.raises(InputError, match=message):
        with_settings(setting)


def test_a_script_may_give_numpys_numbers_and_arrays():
    waypoints = np.array([[0.0, 0.0], [300.0, 0.0]])
    overrides = {"pilot.gaze_m": np.float32(40), "course.waypoints_m": waypoints}
    scenario = load_scenario(COURSE, seed=np.int64(3), overrides=overrides)
    assert (scenario.seed, scenario.pilot.gaze_m, scenario.course.waypoints_m[1]) == (
        3,
        40,
        (300, 0),
    )
    assert type(scenario.pilot.gaze_m) is float


def test_a_path_in_a_file_is_taken_from_that_files_folder(tmp_path):
    (tmp_path / "crew").mkdir()
    (tmp_path / "crew" / "slow.yaml").write_text("based_on: expert\ndelay_s: 0.9")
    (tmp_path / "crew" / "far.yaml").write_text("based_on: slow.yaml\ngaze_m: 99")
    (tmp_path / "a.yaml").write_text(f"pilot: crew/far.yaml\ncourse: {COURSE['course']}")
    pilot = load_scenario(tmp_path / "a.yaml").pilot
    assert (pilot.name, pilot.delay_s, pilot.gaze_m) == ("far", 0.9, 99)
    assert pilot.lead_s == load_scenario(COURSE).pilot.lead_s


def test_a_mistake_in_a_base_names_the_base(tmp_path):
    (tmp_path / "base.yaml").write_text("based_on: expert\n\ndelay_s: -1")
    with pytest.raises(InputError, match=r"base\.yaml, line 3: pilot\.delay_s: -1: must be"):
        load_scenario(COURSE, pilot=tmp_path / "base.yaml")


def test_files_based_on_each_other_are_refused(tmp_path):
    (tmp_path / "a.yaml").write_text("based_on: b.yaml")
    (tmp_path / "b.yaml").write_text("based_on: a.yaml")
    with pytest.raises(InputError, match="in a circle"):
        load_scenario(COURSE, steering=tmp_path / "a.yaml")


def test_a_slower_vessel_put_into_a_scenario_starts_at_her_own_speed():
    fast = COURSE | {"start": {"speed_kn": 15}}
    swap = [("vessel", "fukae-maru", "--vessel")]
    scenario, warnings = read_scenario(fast, swap)
    assert scenario.start.speed_kn == scenario.vessel.service_speed_kn
    assert "cannot make the scenario's 15 kn" in warnings[0]
    with pytest.raises(InputError, match="is more than fukae-maru can make"):
        read_scenario(fast, [*swap, ("start.speed_kn", 15, "--set")])


def test_a_file_named_without_its_ending_is_suggested(tmp_path):
    (tmp_path / "tour.yaml").write_text("based_on: swerve")
    (tmp_path / "drill.yaml").write_text("based_on: tour")
    with pytest.raises(InputError, match=r"did you mean `tour\.yaml`"):
        load_scenario(tmp_path / "drill.yaml")


def test_every_unknown_key_of_a_vessel_is_named_at_once():
    boat = {"based_on": "cruiser", "draft_m": 1, "speed_kn": 12}
    with pytest.raises(InputError, match=r"`draught_m`\?\n.*`service_speed_kn`"):
        load_scenario(COURSE | {"vessel": boat})


def test_a_hint_with_braces_and_no_quotes_is_told_to_add_them(tmp_path):
    (tmp_path / "a.yaml").write_text("hints:\n  - {at_s: 7, text: Ease with {throttle}}")
    with pytest.raises(InputError, match="holds braces in quotes"):
        load_scenario(tmp_path / "a.yaml")


def test_a_file_of_another_kind_is_called_by_its_name():
    with pytest.raises(InputError, match="looks like a vessel, which `--vessel`"):
        load_scenario({"length_m": 20, "beam_m": 5, "draught_m": 1.5})
    with pytest.raises(InputError, match="looks like a study"):
        load_scenario({"scenarios": ["swerve"], "conditions": []})
    with pytest.raises(InputError, match="looks like a scenario"):
        load_scenario(COURSE | {"vessel": COURSE})


@pytest.mark.parametrize(("key", "kind"), [("steering", "hydraulic"), ("pilot", "autopilot")])
def test_setting_another_kind_is_the_same_as_naming_it(key, kind):
    named = COURSE | {"steering": "by-wire", "pilot": "beginner"}
    changed = load_scenario(named, overrides={f"{key}.kind": kind})
    wording = {"title", "description"}
    assert getattr(changed, key).model_dump(exclude=wording) == getattr(
        load_scenario(named, **{key: kind}), key
    ).model_dump(exclude=wording)


def test_weather_needs_only_its_strength():
    weather = {"wind": {"speed_kn": 10}, "current": {"speed_kn": 1}, "waves": {"height_m": 1}}
    given = load_scenario(COURSE | {"environment": weather}).environment
    assert (given.wind.from_deg, given.current.toward_deg, given.waves.period_s) == (0, 0, 4)
