"""What one release stored, every later one opens. What a later one stored is left alone.

format-1/ was written by Helmsway 0.1.0, with a script at the helm. Never edit it or make it again:
a new format gets a new folder beside it.
"""

import csv
import json
import re
import shutil
from pathlib import Path

import pytest
from support.studies import files_under

import helmsway
from sim.base.version import FORMAT_VERSION, PHYSICS_VERSION
from sim.records.logbook import Logbook
from sim.study.folder import DataFolder
from ui.settings.settings import SettingsFile

RUN = Path("home/runs/first")
PARTICIPANT = "study-data/participants/sub-s1"
STUDY = ("study.yaml", "--data", "study-data")


@pytest.fixture(autouse=True)
def _in_a_copy(tmp_path, monkeypatch):
    """Its home/ becomes the user's folder."""
    shutil.copytree(Path(__file__).with_name("format-1"), tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


def stored(path):
    return json.loads(Path(path).read_text(encoding="utf-8"))


def rows(path):
    return list(csv.DictReader(Path(path).read_text(encoding="utf-8-sig").splitlines()))


def as_far_as(now, was):
    """`now` without the keys that have been added since `was`."""
    if isinstance(was, dict):
        return {key: as_far_as(now[key], value) for key, value in was.items()}
    if isinstance(was, list):
        return [as_far_as(*pair) for pair in zip(now, was, strict=True)]
    return now


def test_the_scenario_and_the_files_that_it_names_mean_what_they_did():
    scenario = helmsway.load_scenario("scenario.yaml")
    now, was = scenario.model_dump(mode="json"), stored(RUN / "run.json")["scenario"]
    # What a vessel's file leaves out is estimated, and estimates may improve.
    vessel = was.pop("vessel")
    given = ("title", "length_m", "beam_m", "draught_m", "service_speed_kn")
    assert [now["vessel"][key] for key in given] == [vessel[key] for key in given]
    assert (scenario.vessel.rudder.max_deg, scenario.start.heading_deg) == (30, 5)
    assert as_far_as(now, was) == was
    assert helmsway.run(scenario)["outcome"] == "passed"


def test_the_recording_opens_whole():
    recording, info = helmsway.read_recording(RUN), stored(RUN / "run.json")
    samples = rows(RUN / "samples.csv")
    assert len(samples) == 11
    for column in samples[0]:
        assert recording.samples[column].tolist() == [float(row[column]) for row in samples]
    assert recording.events[0] == (0.0, "note", "=見張り, and a comma", 1.5)
    assert len(recording.events) == len(rows(RUN / "events.csv"))
    read = {"summary": recording.summary, "scenario": recording.scenario.model_dump(mode="json")}
    assert as_far_as(recording.info | read, info) == info


def test_the_recording_verifies_unless_the_physics_version_has_been_raised():
    verdict = helmsway.verify_recording(RUN)
    raised = stored(RUN / "run.json")["physics_version"] < PHYSICS_VERSION
    assert verdict["verified"] or raised, verdict["mismatch"]


def test_the_recording_can_be_reported_and_exported(cli):
    assert cli("report", RUN, "--out", "report.html")[0] == 0
    assert "港の入口" in Path("report.html").read_text(encoding="utf-8")
    assert cli("export", RUN, "--out", "run.csv")[0] == 0
    assert len(rows("run.csv")) == 11


def test_the_logbook_opens_whole_with_no_recording_to_rebuild_it_from():
    shutil.rmtree(RUN)
    logbook = Logbook()
    assert logbook.notices == []
    assert (logbook.profile, logbook.profiles()) == ("Skipper", ["Second", "Skipper"])
    (attempt,) = logbook.attempts()
    assert (attempt.title, attempt.score, attempt.medal) == ("港の入口", 100, "gold")
    assert attempt.folder == RUN.resolve()


def test_the_logbooks_best_run_is_still_the_ghost():
    assert Logbook().ghost(helmsway.load_scenario("scenario.yaml")) == RUN.resolve()


def test_the_settings_open_whole():
    was, file = stored("home/settings.json"), SettingsFile()
    assert file.notices == []
    assert file.settings.model_extra == {}  # where a key that had been renamed would land
    assert as_far_as(file.settings.model_dump(mode="json"), was) == was


def test_the_study_and_its_data_open_whole(cli):
    data = DataFolder(Path("study-data"))
    (participant,) = data.participants()
    assert participant.next_step() is None
    assert participant.answers(participant.steps[-1]) == {"easy": 4}
    assert data.withdrawals()["S2"]["data_removed"]
    status, _, errors = cli("study", "export", *STUDY, "--out", "tidy.csv", "--no-fit")
    assert status == 0, errors
    assert {row["condition"] for row in rows("tidy.csv")} == {"slow", "fast"}


# The digests that 0.1.0 saves in a schedule of this study, for its files and for each condition.
FILES_SHA256 = [
    "004508656b9ce08500676f3a206be6c18c8eb4e7bd6705015d5f5d239ec9ad95",
    "0b9575c457cac2fdfbb1632716b721ae24688e3a1f59490d402d5ff5c026988f",
    "2801db049c5dd9269d4e9da3e5a5e02ee64f23795306d8a240b046c7cda06515",
    "641e4b3180d211d3b77cafb65261586adc546bdbb5256d24b5ba8aaa0f551c2d",
]
ASKED_SHA256 = {
    "slow": "234a5d2423fd2ae4cb46abb5434f64e46c50af6dda6e8abc3f7e459d1dd4d970",
    "fast": "9fcff057226f5d7925e7b1c75a3da2cf72b9ab129937296cca6686f8a9a35c21",
}


def test_the_study_can_go_on_unless_the_physics_version_has_been_raised(cli):
    path = Path(PARTICIPANT, "schedule.json")
    schedule = stored(path)
    for saved in schedule["scenarios"]:
        saved["own_sha256"] = [*FILES_SHA256, ASKED_SHA256[saved["condition"]]]
        saved["scenario"]["vessel"]["mass_kg"] *= 1.01  # as if an estimate had since improved
    path.write_text(json.dumps(schedule))
    status, _, errors = cli("study", "check", *STUDY)
    raised = schedule["physics_version"] < PHYSICS_VERSION
    assert status == 0 or raised, errors


def test_the_sweep_can_go_on_unless_the_physics_version_has_been_raised(cli):
    table = Path("sweep/sweep.csv")
    table.write_bytes(b"".join(table.read_bytes().splitlines(keepends=True)[:-1]))
    status, _, errors = cli(*OPENED_BY["sweep/sweep.json"], "--plain", "--jobs=1")
    raised = stored("sweep/sweep.json")["physics_version"] < PHYSICS_VERSION
    assert (status, len(rows(table))) == (0, 2) or raised, errors


OPENED_BY = {
    **{
        f"{name}.yaml": ("run", "scenario.yaml")
        for name in ("scenario", "vessel", "steering", "pilot")
    },
    "home/runs/first/run.json": ("export", RUN, "--out", "run.csv"),
    "sweep/sweep.json": ("sweep", "scenario.yaml", "--vary=pilot.gaze_m=40,80", "--out=sweep"),
    "study.yaml": ("study", "status", *STUDY),
    f"{PARTICIPANT}/schedule.json": ("study", "withdraw", *STUDY, "-p", "S1", "--remove-data"),
    f"{PARTICIPANT}/trial-01_attempt-1/run.json": ("study", "status", *STUDY),
    f"{PARTICIPANT}/answers-03_ease.json": ("study", "status", *STUDY),
    "study-data/withdrawn/sub-s2.json": ("study", "status", *STUDY),
    "study-data/copies.json": ("study", "withdraw", *STUDY, "-p", "S1", "--remove-data"),
}


def make_newer(path):
    text, count = re.subn(
        r'(format"?): 1', rf"\1: {FORMAT_VERSION + 1}", path.read_text(encoding="utf-8"), count=1
    )
    assert count == 1, f"{path} states no format"
    path.write_text(text, encoding="utf-8")


@pytest.mark.parametrize("name", OPENED_BY)
def test_a_newer_file_is_refused_by_name_and_nothing_is_touched(name, cli):
    make_newer(Path(name))
    before = files_under(Path())
    status, _, errors = cli(*OPENED_BY[name])
    assert status == 2
    assert re.search(rf"{re.escape(Path(name).name)}.* is from a newer Helmsway", errors)
    shutil.rmtree("study-data/locks", ignore_errors=True)
    assert files_under(Path()) == before


def test_a_newer_recording_is_not_entered_in_the_logbook():
    Path("home/logbook.sqlite").unlink()
    make_newer(RUN / "run.json")
    assert Logbook().attempts() == []
