import json
import os
import signal
import subprocess
import sys
from contextlib import contextmanager
from gettext import NullTranslations
from pathlib import Path

import numpy as np
import pygame
import pytest
from support.player import Player
from support.sitter import Sitter, player_of
from support.studies import HELMS, files_under, opened

from sim.base.errors import InputError
from sim.records.recording import read_recording
from sim.records.verify import verify_recording
from sim.study.status import status_of
from ui.screens.study.sitting import Sitting

ROOT = Path(__file__).parents[4]
SHORT = {"set": {"duration_s": 0.6}, "conditions": HELMS[1:]}
OWN = {
    "name": "own",
    "items": [
        {"text": "How much?", "scale": [1, 4]},
        {"text": "Which?", "choices": ["一つ目", "二つ目"]},
        {"text": "Why?", "free_text": True},
    ],
}


@contextmanager
def seated(study, data, device="keyboard"):
    sitting = Sitting(study, data, "007", "participant")
    with Player(sitting.begin, size=(640, 360)) as player:
        yield sitting, Sitter(player, device)


def flags(study, data):
    return status_of(study, data)["participants"][0]["flags"]


@pytest.mark.skipif(sys.platform != "linux", reason="needs SDL's virtual joystick")
def test_a_kill_in_mid_trial_loses_at_most_a_second_and_nothing_else(tmp_path, cli):
    study, data = opened(
        tmp_path,
        set={"duration_s": 3},
        instructions=["One", "Two"],
        practice=[{"scenario": "channel.yaml", "when": "start", "set": {"duration_s": 0.5}}],
        questionnaires=["nasa-tlx"],
        rests={"between_conditions_s": 30},
    )

    def run(die_in_trial):
        command = ["study", "run", study.path, "--data", data.path, "-p", "007", "--json"]
        return subprocess.run(
            [sys.executable, "-m", "support.sitter", str(die_in_trial), *command],
            env=os.environ | {"PYTHONPATH": os.pathsep.join(map(str, (ROOT, ROOT / "tests")))},
            capture_output=True,
            text=True,
            check=False,
        )

    killed = run(die_in_trial=3)
    assert killed.returncode == -signal.SIGKILL, killed.stderr
    folder, before = data.folder_of("007"), files_under(data.path)
    cut = read_recording(folder / "trial-03_attempt-1")
    assert cut.summary["outcome"] == "aborted"
    assert 0 <= float(killed.stdout) - cut.samples["t_s"][-1] <= 1.0
    frames = np.genfromtxt(cut.folder / "frames.csv", delimiter=",", names=True)
    assert float(killed.stdout) - frames["t_s"][-1] <= 1.0

    resumed = run(die_in_trial=0)
    assert json.loads(resumed.stdout)["state"] == "finished", resumed.stderr
    assert before.items() <= files_under(data.path).items()
    assert sorted(path.name for path in folder.iterdir()) == [
        "answers-03_tlx.json",
        "answers-05_tlx.json",
        "schedule.json",
        "trial-01_attempt-1",
        "trial-02_attempt-1",
        "trial-03_attempt-1",
        "trial-03_attempt-2",
    ]
    (person,) = data.participants()
    assert (person.schedule.row, person.schedule.device) == (1, "gamepad (Test pad)")
    again = read_recording(folder / "trial-03_attempt-2")
    assert (again.scenario, list(again.samples)) == (cut.scenario, list(cut.samples))
    assert again.samples["rudder_deg"][-1] > 5
    assert verify_recording(again.folder)["verified"]
    # Half a stick is less than half the helm, once it has been shaped.
    assert frames["helm_input"][-1] < 0.4 < frames["helm_raw"][-1] == pytest.approx(0.5, abs=1e-3)
    assert flags(study, data) == ["trial 3: repeated after 1 aborted attempt"]
    with pytest.raises(InputError, match="has finished"):
        Sitting(study, data, "007", "participant")
    assert cli("study", "analyse", study.path, "--data", data.path)[0] == 0
    page = (data.path / "analysis/report.html").read_text("utf-8")
    assert "gamepad (Test pad)" in page
    assert "the median frame took 20.0 ms" in page


@pytest.mark.parametrize("device", ["keyboard", "wheel"])
def test_one_device_alone_gets_through(tmp_path, device):
    study, data = opened(tmp_path, **SHORT, questionnaires=[OWN], show_scores=True, device=device)
    with seated(study, data, device) as (sitting, sitter):
        sitter.go_on()
    person = sitting.participant
    assert (sitting.state, flags(study, data)) == ("finished", [])
    assert person.schedule.device.startswith(device)
    assert person.answers(person.steps[-1]) == {"q1": 3, "q2": "一つ目", "q3": ""}
    assert read_recording(person.completed(person.steps[0])).samples["helm_deg"][-1] > 0


def test_the_device_check_refuses_the_wrong_device_and_a_stick_that_drifts(tmp_path):
    with seated(*opened(tmp_path, device="gamepad"), "gamepad") as (_, sitter):
        player, check = sitter.player, sitter.player.scene
        keyboard = Sitter(player, "keyboard")
        player.frame(0.4)
        player.key("return", True)
        keyboard.nudge(-1, 1)
        player.frame(0.6)
        assert (player.scene, check.stage) == (check, 0)
        sitter.accept()
        sitter.nudge(-1, 1)
        sitter.steer(0.3)
        player.frame(5.0)
        assert player.scene is check
        sitter.steer(0)
        player.frame(0.6)
        assert player.scene is not check


def test_consent_is_never_preset_and_comes_after_all_its_text(tmp_path):
    study, data = opened(tmp_path, consent="A line.\n" * 30)
    with seated(study, data) as (sitting, sitter):
        sitter.check_device()
        consent = sitter.player.scene
        sitter.nudge(-1)
        for _ in range(6):
            sitter.accept()
        assert (sitter.player.scene, consent.page) == (consent, 2)
        sitter.nudge(1)
        sitter.accept()
        assert sitter.player.scene_name == "LastScene"
    assert (sitting.state, data.participants()) == ("declined", [])


def test_a_cancelled_start_takes_no_row(tmp_path):
    study, data = opened(tmp_path, instructions="Read this")
    with seated(study, data) as (sitting, sitter):
        sitter.check_device()
        sitter.nudge(-1)
        sitter.accept()
        sitter.back()
        sitter.nudge(1)
        sitter.accept()
        assert sitter.player.scene_name is None
    assert (sitting.state, data.free_row()) == ("cancelled", 1)


def test_answers_have_no_preset_can_be_corrected_and_outlive_a_stop(tmp_path):
    study, data = opened(tmp_path, **SHORT, questionnaires=[OWN | {"when": "start"}])
    with seated(study, data) as (sitting, sitter):
        sitter.go_on("QuestionnaireScene")
        person, asked = sitting.participant, sitting.participant.steps[0]
        sitter.accept()
        assert person.answers(asked) == {}
        sitter.nudge(1, 1, 1)
        sitter.accept()
        sitter.back()
        sitter.nudge(-1)
        sitter.accept()
    assert person.answers(asked) == {"q1": 3}

    with seated(study, data) as (sitting, sitter):
        sitter.go_on("QuestionnaireScene")
        assert sitter.player.scene.question.text == "Which?"
        sitter.nudge(-1)
        sitter.accept()
        sitter.player.post(pygame.TEXTINPUT, text="=舵 ax")
        sitter.player.tap("backspace")
        sitter.accept()
    assert person.answers(asked) == {"q1": 3, "q2": "二つ目", "q3": "=舵 a"}


def test_a_rest_cannot_be_cut_short(tmp_path):
    study, data = opened(tmp_path, **SHORT, repeats=2, rests={"between_trials_s": 20})
    with seated(study, data) as (_, sitter):
        sitter.go_on("RestScene")
        sitter.player.frame(19.0)
        sitter.accept()
        assert sitter.player.scene_name == "RestScene"
        sitter.player.frame(1.0)
        sitter.accept()
        assert sitter.player.scene_name == "TextScene"


def test_a_trial_is_locked_blind_and_the_same_at_every_station(tmp_path, home):
    home.mkdir()
    own = json.dumps({"head_up": True, "dead_zone": 0.3, "aids": ["predictor"]})
    (home / "settings.json").write_text(own)
    study, data = opened(tmp_path, lock_throttle=True, aids=["gaze"])
    with seated(study, data) as (_, sitter):
        sitter.go_on("TrialScene")
        player, trial = sitter.player, sitter.player.scene
        player.frame(3.0)
        player.tap("r", ".", "v", "space")
        assert (player.scene, trial.live.pace, trial.live.aids) == (trial, 1, {"gaze"})
        assert not trial.stage.follower.head_up
        player.game.settings_changed()
        sitter.sail()
    recording = read_recording(trial.live.run.folder)
    assert set(recording.samples["throttle"]) == {trial.live.simulation.start_throttle}
    assert (recording.scenario.steering.title, recording.scenario.steering.kind) == (
        "Helm",
        "hydraulic",
    )
    assert recording.info["labels"]["settings"]["dead_zone"] == 0.12
    assert {"bindings", "keys_by_position", "devices"} <= set(recording.info["labels"]["settings"])
    assert (home / "settings.json").read_text() == own


@pytest.mark.parametrize("how", ["escape", "window", "ctrl-c", "exception"])
def test_every_way_of_stopping_leaves_a_readable_aborted_trial(tmp_path, cli, monkeypatch, how):
    study, data = opened(tmp_path)

    def stop_halfway(app):
        player = player_of(app)
        sitter = Sitter(player, "keyboard")
        sitter.go_on("TrialScene")
        player.frame(3.0)
        player.wait(0.4, dt_s=0.02)
        if how == "escape":
            sitter.back()
            player.choose("Stop")
            sitter.nudge(1)
            sitter.accept()
        elif how == "window":
            player.post(pygame.QUIT)
            player.frame()
        else:
            raise KeyboardInterrupt if how == "ctrl-c" else ZeroDivisionError
        assert not app.scenes

    monkeypatch.setattr("ui.shell.app.App.run", stop_halfway)
    monkeypatch.setattr("pygame.quit", lambda: None)  # other tests go on using it
    monkeypatch.setattr("ui.shell.window.USUAL_SIZE", (640, 360))
    status, *_ = cli("study", "run", study.path, "--data", data.path, "-p", "007")
    assert status == {"ctrl-c": 130, "exception": 70}.get(how, 0)
    (person,) = data.participants()
    (folder,) = person.attempts(person.next_step())
    recording = read_recording(folder)
    assert (recording.info["status"], len(recording.samples["t_s"]) >= 19) == ("aborted", True)
    assert len((folder / "frames.csv").read_text().splitlines()) > 20


def test_interruptions_and_stalls_are_flagged(tmp_path):
    study, data = opened(tmp_path, **SHORT)
    with seated(study, data, "gamepad") as (_, sitter):
        sitter.go_on("TrialScene")
        player = sitter.player
        player.frame(3.0)
        player.frame(0.4)
        player.post(pygame.WINDOWFOCUSLOST)
        player.pad.unplug()
        player.frame()
        player.pad = None
        player.choose("Resume")
        Sitter(player, "keyboard").sail()
    assert [flag.removeprefix("trial 1: ") for flag in flags(study, data)] == [
        "1 late frame",
        "stalled for 0.4 s",
        "1 pause",
        "the window lost the focus",
        "a device was unplugged",
        "more than one device was used: Test pad, keyboard",
    ]


def test_a_trial_that_cannot_be_recorded_stops_the_sitting(tmp_path):
    study, data = opened(tmp_path, **SHORT)
    with seated(study, data) as (sitting, sitter):
        sitter.go_on("TrialScene")
        (sitter.player.scene.live.run.folder / "frames.csv").mkdir()
        sitter.sail()
        assert sitter.player.scene_name == "LastScene"
    assert "cannot be written" in str(sitting.failure)
    assert sitting.state == "unfinished"


def test_a_trial_with_no_instructions_does_not_open_on_a_blank_page(tmp_path):
    with seated(*opened(tmp_path, consent=None, words={"ready": "どうぞ"}, **SHORT)) as (
        _,
        sitter,
    ):
        sitter.check_device()
        assert sitter.player.scene.texts == ["どうぞ"]


class Shouting(NullTranslations):
    """A catalogue that puts every text with no values in capitals."""

    def gettext(self, key):
        return key if "{" in key else key.upper()


def test_a_results_labels_are_translated_and_the_studys_own_phrases_are_not(tmp_path):
    study, data = opened(tmp_path, **SHORT, show_scores=True, words={"result": "How it went"})
    with seated(study, data) as (_, sitter):
        game = sitter.player.game
        game.catalogue = Shouting()
        sitter.go_on(until="TrialScene")
        sitter.sail()
        page = sitter.player.scene
        assert game.wording(page.title) == "How it went"
        labels = [line.split(":")[0] for line in game.wording(page.texts[0]).splitlines()]
        assert labels == ["TIME", "OFF TRACK, RMS", "OFF TRACK, WORST", "IN THE CORRIDOR"]
