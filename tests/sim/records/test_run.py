import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import helmsway
from helmsway import Command, InputError, Run, load_scenario, read_recording, verify_recording

ROOT = Path(helmsway.__file__).parent


@pytest.fixture(scope="module")
def scenario():
    return load_scenario({"duration_s": 4, "course": {"waypoints_m": [[0, 0], [600, 0]]}})


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_pilot_of_ones_own_sees_each_state_and_steers(scenario, home):
    seen = []
    summary = helmsway.run(scenario, lambda now: seen.append(now) or Command(0.5, 2.0))
    recording = read_recording(summary["run_dir"])
    assert recording.folder.parent == home / "runs"
    assert [now.heading_deg for now in seen] == recording.samples["heading_deg"].tolist()
    assert set(recording.samples["throttle"]) == {1.0}
    assert seen[-1].east_m > 0.5
    assert verify_recording(recording.folder)["verified"]


@pytest.mark.parametrize(
    ("at_fault", "error", "reason"),
    [
        (lambda: 1 / 0, ZeroDivisionError, "error: ZeroDivisionError"),
        (lambda: None, InputError, "error: InputError"),
        (lambda: Command(float("nan"), 0), InputError, "error: InputError"),
    ],
)
def test_a_pilot_that_fails_leaves_a_closed_recording(scenario, tmp_path, at_fault, error, reason):
    with pytest.raises(error):
        helmsway.run(
            scenario, lambda now: Command(0, 1) if now.t_s < 1 else at_fault(), out=tmp_path
        )
    recording = read_recording(tmp_path)
    assert (recording.info["status"], recording.summary["reason"]) == ("aborted", reason)
    assert len(recording.samples["t_s"]) == 50
    assert verify_recording(tmp_path)["verified"]


def test_a_run_closed_before_its_first_step_verifies(scenario, tmp_path):
    Run(scenario, tmp_path).close()
    assert verify_recording(tmp_path)["mismatch"] is None


def test_a_recording_is_never_overwritten(scenario, tmp_path):
    helmsway.run(scenario, out=tmp_path)
    before = contents(tmp_path)
    with pytest.raises(InputError, match="already holds a recording"):
        helmsway.run(scenario, out=tmp_path)
    assert contents(tmp_path) == before


def test_runs_begun_in_one_second_get_a_folder_each_whatever_their_name(scenario, home):
    awkward = scenario.model_copy(update={"name": "../" + "深" * 300})
    runs = [Run(awkward) for _ in range(3)]
    for run in runs:
        run.close()
    assert {run.folder for run in runs} == set((home / "runs").iterdir())
    assert len({run.folder for run in runs}) == 3


def test_labels_are_kept_and_bad_ones_refused_before_anything_is_written(scenario, tmp_path):
    with pytest.raises(InputError, match="`labels` must be what JSON can hold"):
        Run(scenario, tmp_path, labels={"when": object()})
    assert not contents(tmp_path)
    Run(scenario, tmp_path, labels={"profile": "深江"}).close()
    assert read_recording(tmp_path).info["labels"] == {"profile": "深江"}


def test_a_script_may_change_its_folder_in_the_middle_of_a_run(scenario, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with Run(scenario, "mine") as run:
        monkeypatch.chdir(tmp_path.parent)
    assert run.summary()["run_dir"] == str(tmp_path / "mine")
    assert read_recording(tmp_path / "mine").info["status"] == "aborted"


def test_an_unwritable_folder_raises_or_is_reported_once(scenario, tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="cannot record there"):
        Run(scenario, tmp_path / "file" / "run")
    messages = []
    with Run(scenario, tmp_path / "file" / "run", on_failure=messages.append) as run:
        while not run.done:
            run.step()
    assert (run.recorded, run.summary()["duration_s"], len(messages)) == (False, 4, 1)


# The system itself refuses to let a file grow past a size, as it does when the disk is full.
FULL_DISK = """
import json, resource, signal, sys, helmsway
scenario = helmsway.load_scenario("straight-line", overrides={"duration_s": 10})
from sim.records.run import Run
signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
results = []
for folder, room in (("at-start", 2_000), ("midway", 100_000)):
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, resource.getrlimit(resource.RLIMIT_FSIZE)[1]))
    messages = []
    with Run(scenario, f"{sys.argv[1]}/{folder}", on_failure=messages.append) as run:
        while not run.done:
            run.step()
    results.append([run.recorded, run.summary()["duration_s"], len(messages)])
print(json.dumps(results))
"""


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no limit on a file's size")
def test_on_a_full_disk_the_run_goes_on_and_what_was_written_opens(tmp_path):
    command = [sys.executable, "-B", "-c", FULL_DISK, tmp_path]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert json.loads(done.stdout) == [[False, 10, 1]] * 2, done.stderr
    assert not contents(tmp_path / "at-start")
    verdict = verify_recording(tmp_path / "midway")
    assert verdict["verified"]
    assert 100 < verdict["samples"] < 500


KILLED = """
import sys, helmsway
run = helmsway.Run(helmsway.load_scenario("straight-line"), sys.argv[1])
for _ in range(269):
    sample = run.step()
print(sample.t_s, flush=True)
sys.stdin.read()
"""


def test_a_run_killed_outright_has_lost_under_a_second_and_opens(tmp_path):
    command = [sys.executable, "-c", KILLED, os.fspath(tmp_path)]
    with subprocess.Popen(
        command, cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE
    ) as child:
        reached_s = float(child.stdout.readline())
        child.kill()
    recording = read_recording(tmp_path)
    assert recording.info["status"] == "running"
    assert 0 <= reached_s - recording.summary["duration_s"] < 1
    assert verify_recording(tmp_path)["verified"]


def test_at_no_step_is_the_disk_a_second_behind(scenario, tmp_path, monkeypatch):
    monkeypatch.setattr("sim.records.recorder.time.monotonic", lambda: 0.0)  # a very fast machine
    with Run(scenario, tmp_path) as run:
        while not run.done:
            run.step()
            assert run.simulation.view().state.vessel.step - rows_on_disk(tmp_path) < 50


def test_a_slow_run_reaches_the_disk_every_second_of_the_clock(scenario, tmp_path, monkeypatch):
    made_s = [0.0]  # when the run began, and then each row
    monkeypatch.setattr("sim.records.recorder.time.monotonic", lambda: made_s[-1])
    with Run(scenario, tmp_path) as run:
        while not run.done:
            made_s.append(made_s[-1] + 0.2)
            run.step()
            assert made_s[-1] - made_s[min(rows_on_disk(tmp_path), len(made_s) - 1)] < 1


def rows_on_disk(folder):
    return (folder / "samples.csv").read_bytes().count(b"\n") - 1
