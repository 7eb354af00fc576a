import json

import numpy as np
import pytest

import helmsway


@pytest.mark.parametrize(
    ("command", "figures", "words", "picture"),
    [
        (
            "stability --plant nomoto --k 0.888 --t 3.46 --gaze-m 50 --delay-s 0.35",
            {"min_gain_rad_m": 0, "max_gain_rad_m": 0.02777},
            "under 0.0278",
            "a.pdf",
        ),
        (
            "stability --plant published --speed-m-s 6.8 --gaze-m 30 --gain-rad-m 0.01",
            {"min_gain_rad_m": None, "max_gain_rad_m": None, "stable": False},
            "weaves",
            "a.svg",
        ),
        (
            "phase-margin --inverse-t1 -0.5 --l-over-u 10",
            {"reachable_margin_deg": -24.85, "helmsman_can_steer": False},
            "-38.83°",
            "a.png",
        ),
        (
            "autopilot --k 0.11 --t 5.5 --drift-gain 0.34 --weight 6",
            {"rate_gain_s": 2.0922},
            "0.40825",
            "a.svg",
        ),
        ("state-space", {"t1_s": 118}, "rank 5 of 5", "a.svg"),
    ],
)
def test_each_analysis_gives_json_a_table_and_a_plot(
    cli, tmp_path, command, figures, words, picture
):
    status, out, _ = cli("analyse", *command.split(), "--json", "--plot", tmp_path / picture)
    assert status == 0
    for key, value in figures.items():
        assert json.loads(out)[key] == (value and pytest.approx(value, rel=1e-3))
    mark = {"a.pdf": b"%PDF", "a.svg": b"<svg", "a.png": b"PNG"}[picture]
    assert mark in (tmp_path / picture).read_bytes()[:400]
    assert words in cli("analyse", *command.split())[1]


def test_one_command_draws_the_papers_four_maps(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("sim.lab.stability._MAP_GAZES", 5)
    status, out, _ = cli("analyse", "stability", "--paper", "--plot", tmp_path / "a.svg")
    assert (status, out.count("8.8 m/s")) == (0, 4)
    assert (tmp_path / "a.svg").read_text("utf-8").count('id="axes_') == 4


def test_the_steering_map_places_the_fleet(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("sim.lab.phase_margin._MAP_INVERSE_T1", np.linspace(-1, 0.5, 6))
    status, out, _ = cli("analyse", "phase-margin", "--map", "--plot", tmp_path / "a.svg")
    (coaster,) = (line.split() for line in out.splitlines() if line.startswith("Coaster"))
    assert (status, coaster[-2:]) == (0, ["yes", "no"])
    assert "KVLCC2" in (tmp_path / "a.svg").read_text("utf-8")


@pytest.mark.parametrize(
    ("command", "named"),
    [
        ("stability --speed-m-s 0", "--speed-m-s"),
        ("stability --paper --lead-s 1", "--lead-s"),
        ("stability --plant cruser", "did you mean `cruiser`"),
        ("state-space --plot a.gif", ".png"),
    ],
)
def test_bad_input_exits_with_2_and_prints_no_result(cli, command, named):
    status, out, messages = cli("analyse", *command.split(), "--json")
    assert (status, out) == (2, "")
    assert named in messages


@pytest.mark.parametrize("analysis", ["stability", "phase-margin", "state-space"])
def test_a_vessel_and_her_speed_in_knots_are_given_as_in_a_trial(cli, analysis):
    command = ["analyse", analysis, "--vessel", "cruiser", "--json"]
    in_knots = cli(*command, "--speed-kn", 9)
    assert in_knots[0] == 0
    assert in_knots == cli(*command, "--speed-m-s", 9 * (1852 / 3600)) != cli(*command)


@pytest.mark.parametrize(
    "arguments",
    [
        "stability --speed-kn 15 --speed-kn 5",
        "stability --speed-kn 5000",
        "stability --paper --speed-kn 5",
        "stability --vessel coaster --speed-kn 50",
        "phase-margin --vessel coaster --speed-kn 50",
        "phase-margin --inverse-t1 1 --l-over-u 5 --speed-kn 5",
        "autopilot --vessel coaster --speed-kn 5",
        "state-space --vessel coaster --speed-kn 50",
    ],
)
def test_a_speed_given_in_knots_is_refused_in_knots(cli, arguments):
    status, _, errors = cli("analyse", *arguments.split())
    assert (status, "--speed-kn" in errors, "--speed-m-s" in errors) == (2, True, False)
    assert "m/s" not in errors or " kn" in errors


def test_a_pilot_is_judged_as_a_run_would_scale_them(cli, tmp_path):
    person = helmsway.load_scenario("free-sailing", vessel="runabout", pilot="beginner").pilot
    ask = ("analyse", "stability", "--vessel", "runabout", "--pilot")
    found = json.loads(cli(*ask, "beginner", "--json", "--plot", tmp_path / "a.png")[1])
    keys = ("gain_rad_m", "gaze_m", "lead_s", "delay_s")
    assert [found[key] for key in keys] == [getattr(person, key) for key in keys]
    assert (found["stable"], found["time_run"]["outcome"]) == (True, "settles")
    assert "human-model" in cli(*ask, "autopilot")[2]
    assert "cannot be used with --pilot" in cli(*ask, "beginner", "--lead-s", 1)[2]


def test_a_rudder_of_small_travel_still_has_an_autopilot(cli, tmp_path):
    (boat := tmp_path / "boat.yaml").write_text("{based_on: cruiser, rudder: {max_deg: 15}}")
    found = json.loads(cli("analyse", "autopilot", "--vessel", boat, "--json")[1])
    assert {"turn -15°", "zig-zag 10/10"} <= {each["trial"] for each in found["trials"]}


@pytest.mark.parametrize(
    "command",
    [
        "trial stop",
        "analyse stability --gaze-m 40",
        "analyse phase-margin",
        "analyse phase-margin --map",
        "analyse autopilot",
        "analyse state-space",
    ],
)
def test_a_boat_is_headed_by_her_title_and_keyed_by_her_name(cli, tmp_path, command):
    (boat := tmp_path / "boat-v2.yaml").write_text("{based_on: cruiser, title: Sea Otter}")
    table = cli(*command.split(), "--vessel", boat)[1]
    assert ("Sea Otter" in table, "boat-v2" in table) == (True, False)
    assert '"boat-v2"' in cli(*command.split(), "--vessel", boat, "--json")[1]


@pytest.mark.parametrize(("vessel", "stable"), [("coaster", False), ("fukae-maru", True)])
def test_the_autopilot_says_when_its_k_and_t_hide_an_unstable_ship(cli, vessel, stable):
    margins = json.loads(cli("analyse", "phase-margin", "--vessel", vessel, "--json")[1])
    assert (margins["inverse_t1"] > 0) == stable
    status, out, _ = cli("analyse", "autopilot", "--vessel", vessel)
    assert (status, "unstable on a straight course" in out) == (0, not stable)
