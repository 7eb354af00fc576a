import json

import pytest

SHORT = ("run", "straight-line", "--duration", 2)


def test_run_prints_one_json_object_and_its_options_reach_the_recording(cli, tmp_path):
    options = ("--steering", "Hydraulic", "--pilot", "beginner", "--seed", "007")
    settings = ("--set", "pilot.gaze_m=40", "--set", "start.heading_deg=045")
    status, output, messages = cli(*SHORT, *options, *settings, "--out", tmp_path, "--json")
    summary, info = json.loads(output), json.loads((tmp_path / "run.json").read_bytes())
    assert (status, messages, summary["duration_s"]) == (0, "", 2)
    assert summary == {"run_dir": str(tmp_path), **info["summary"]}
    scenario = info["scenario"]
    assert (info["seed"], info["device"], scenario["steering"]["kind"]) == (7, "pilot", "hydraulic")
    assert (scenario["pilot"]["gaze_m"], scenario["start"]["heading_deg"]) == (40, 45)


def test_a_seed_repeats_a_run_to_the_byte_and_another_seed_does_not(cli, tmp_path):
    def samples(name, seed):
        cli(*SHORT, "--pilot", "beginner", "--seed", seed, "--out", tmp_path / name)
        return (tmp_path / name / "samples.csv").read_bytes()

    assert samples("a", 1) == samples("b", 1) != samples("c", 2)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("run", "lane-chnage"), "did you mean `lane-change`"),
        (("run", "x" * 5000), "there is no scenario named"),
        (("run", "swerve", "--vessel", "nowhere.yaml"), "--vessel: nowhere.yaml: there is no such"),
        (("run", "swerve", "--duration", "1e6"), "limit of 24 hours"),
        (("run", "swerve", "--duration", "nan"), "--duration: duration_s: nan"),
        (("run", "swerve", "--seed", "-1"), "must be at least 0"),
        (("run", "swerve", "--set", "pilot.gaze=1"), "did you mean `gaze_m`"),
        (("replay", "nowhere", "--verify"), "there is no such folder"),
    ],
    ids=lambda value: str(value)[:40],
)
def test_bad_input_exits_with_2_and_writes_nothing(cli, home, arguments, message):
    status, output, messages = cli(*arguments, "--json")
    assert (status, output, home.exists()) == (2, "", False)
    assert message in messages


def test_verify_exits_with_0_when_it_holds_and_1_when_it_does_not(cli, tmp_path):
    cli(*SHORT, "--out", tmp_path)
    assert cli("replay", tmp_path, "--verify")[:2] == (
        0,
        "Verified: all 101 samples are reproduced.\n",
    )
    assert cli("check", tmp_path)[1].endswith("ok (recording)\n")
    path = tmp_path / "samples.csv"
    path.write_text(path.read_text().replace("\n1.0,", "\n1.0,1"))
    status, output, _ = cli("replay", tmp_path, "--verify", "--json")
    assert status == 1
    assert json.loads(output)["mismatch"].startswith("at 1.00 s north_m is")
