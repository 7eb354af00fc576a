import json
import shutil

import pytest
from support.damage import SPOILERS, spoil

import helmsway
from sim.records.recording import skim_recording
from sim.records.run import Run

SCENARIO = {"course": {"waypoints_m": [[0, 0], [600, 0]]}, "duration_s": 2}


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    with Run(SCENARIO, tmp_path_factory.mktemp("run")) as run:
        for name in ("one", "contact", "three"):
            run.log(name, "見張り")
        while not run.done:
            run.step()
    return run.folder


@pytest.fixture
def folder(original, tmp_path):
    return shutil.copytree(original, tmp_path / "copy")


def edit_info(folder, change):
    info = json.loads((folder / "run.json").read_bytes())
    change(info)
    (folder / "run.json").write_text(json.dumps(info))


def damaged(folder):
    """The recording, once it is seen to give a warning for each piece of its damage."""
    with pytest.warns(UserWarning, match=folder.name) as warned:
        recording = helmsway.read_recording(folder)
    assert [str(each.message) for each in warned] == recording.damage
    assert skim_recording(folder)[2] == recording.faults
    return recording


@pytest.mark.parametrize("how", SPOILERS)
def test_lost_samples_are_named_and_the_rest_are_read(original, folder, how):
    words = spoil(folder, how)
    recording = damaged(folder)
    assert recording.damage[0].startswith(f"{folder / 'samples.csv'}: ")
    assert words in recording.damage[0]
    whole = helmsway.read_recording(original)
    assert set(recording.samples["north_m"]) <= set(whole.samples["north_m"])
    assert recording.summary == whole.summary
    assert helmsway.verify_recording(folder)["mismatch"] == recording.damage[0]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("steps", [0, 1, 2, 60])
def test_a_run_that_was_stopped_or_never_closed_is_whole(steps):
    with Run(SCENARIO) as run:
        for _ in range(steps):
            run.step()
        assert helmsway.read_recording(run.folder).damage == []
    assert helmsway.read_recording(run.folder).damage == []


def test_a_hole_is_noticed_in_a_run_that_was_never_closed(folder):
    edit_info(folder, lambda info: info.update(status="running", summary=None))
    words = spoil(folder, "a stretch of zeros")
    assert [words in each for each in damaged(folder).damage] == [True]


def test_a_finished_run_that_has_lost_its_summary_does_not_pass_for_an_unclosed_one(folder):
    edit_info(folder, lambda info: info.pop("summary"))
    assert "run.json: has lost its summary" in damaged(folder).damage[0]


@pytest.mark.parametrize("step_s", [0, "fast", None, -0.02])
def test_an_unusable_step_spoils_nothing(folder, step_s):
    edit_info(folder, lambda info: info.update(step_s=step_s))
    assert helmsway.read_recording(folder).damage == []


def test_events_that_were_sorted_by_name_still_happen_in_order(folder):
    rows = "t_s,event,detail,value\n1.5,aid,gaze,0\n0.5,aid,gaze,1\n1.0,pause,,\n"
    (folder / "events.csv").write_text(rows)
    assert [each.t_s for each in helmsway.read_recording(folder).run_events] == [0.5, 1.0, 1.5]


EVENTS_SPOILERS = {
    "empty": (lambda lines: [], "has no header row", []),
    "only a header": (lambda lines: lines[:1], "lacks 3 events", []),
    "cut": (lambda lines: lines[:-1], "lacks 1 event ", ["one", "contact"]),
    "not text": (lambda lines: [bytes(range(128, 256))], "is not text", []),
    "a bad row": (
        lambda lines: [*lines[:2], b"soon,contact,,\n", lines[3]],
        "line 3: t_s: `soon` is not a number",
        ["one", "three"],
    ),
    "zeros": (
        lambda lines: [*lines[:2], bytes(30) + b"\n", lines[3]],
        "stretch of zeros",
        ["one", "three"],
    ),
    "missing": (None, "there is no such file", []),
}


@pytest.mark.parametrize("how", EVENTS_SPOILERS)
def test_good_samples_outlive_their_events(folder, how):
    (change, words, left), path = EVENTS_SPOILERS[how], folder / "events.csv"
    if change is None:
        path.unlink()
    else:
        path.write_bytes(b"".join(change(path.read_bytes().splitlines(keepends=True))))
    recording = damaged(folder)
    (problem,) = recording.damage
    assert problem.startswith(f"{path}: ")
    assert words in problem
    assert [event.event for event in recording.events] == left
    assert len(recording.samples["t_s"]) == 101
    verdict = helmsway.verify_recording(folder)
    assert verdict["damage"] == [problem]
    assert "samples.csv" not in (verdict["mismatch"] or "")


def test_the_first_releases_events_are_judged_by_its_summary(folder):
    edit_info(folder, lambda info: info.pop("event_count"))
    edit_info(folder, lambda info: info["summary"].update(contacts=1))
    assert helmsway.read_recording(folder).damage == []
    (folder / "events.csv").write_text("t_s,event,detail,value\n")
    assert "lacks 1 event " in damaged(folder).damage[0]
