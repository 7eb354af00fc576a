"""Recordings that are damaged, packed or growing, and the logbook's page that tidies them."""

import pytest
from support.attempts import aged, record
from support.damage import spoil
from support.player import Player
from support.studies import files_under

import helmsway
from sim.base.messages import english
from sim.files.locks import locked
from sim.records import disk_use
from sim.records.packing import pack_samples
from sim.records.tidying import LOCK_FILE
from ui.play.live_run import LiveRun
from ui.play.plan import RunPlan, TakeOver
from ui.screens.logbook import LogbookScene, LogbookTab

SMALL = (512, 288)
SCENARIO = {"based_on": "straight-line", "name": "drill", "duration_s": 2}


def recordings_page(game):
    return LogbookScene(game, LogbookTab.RECORDINGS)


def sailed():
    with helmsway.Run(SCENARIO, device="keyboard", labels={"profile": "Ann"}) as run:
        while not run.done:
            run.step()
    return run.folder


def plan(**more):
    return RunPlan(helmsway.load_scenario(SCENARIO), **more)


def test_old_runs_are_packed_and_then_removed_by_pad_alone(home, shown):
    best, worse, recent = aged(record(score=90), 9), aged(record(score=80), 8), record(score=70)
    with Player(LogbookScene) as player:
        player.plug_in()
        total_kb = sum(map(len, files_under(home / "runs").values())) / 1000
        assert f"Recordings: {total_kb:.0f} kB" in shown(player)
        player.tap("rightshoulder", "rightshoulder", "a")
        assert "Packed 2 runs." in shown(player)
        assert [(each / "samples.csv.gz").exists() for each in (best, worse, recent)] == [1, 1, 0]
        before = files_under(home / "runs")
        player.tap("a", "dpdown", "a")
        assert "Remove 1 run?" in shown(player)
        player.tap("a")  # the first row of the question is the safe one
        assert files_under(home / "runs") == before
        player.tap("a", "dpdown", "a")
        assert "Removed 1 run." in shown(player)
        player.tap("b", "leftshoulder", "leftshoulder", "dpdown")
        rows = [english(row.value) for row in player.scene.drills._rows_of_attempts()]
        assert f" {sum(map(len, files_under(recent).values())) / 1000:.0f} kB " in rows[0]
        assert ("recording removed" in rows[1], "kB packed" in rows[2]) == (True, True)
        player.tap("a", "dpup", "a")
        assert player.scene.result.folder == best


def test_left_and_right_set_the_age():
    folder = record()
    with Player(recordings_page, size=SMALL) as player:
        player.tap("return")
        assert player.scene_name == "LogbookScene"
        player.tap("up", "left", "left", "down", "return")
    assert (folder / "samples.csv.gz").exists()


def test_frames_go_on_while_it_packs_and_it_can_be_stopped(shown):
    folder, jobs = aged(record(), 9), []
    with Player(recordings_page, start_job=jobs.append) as player:
        assert "Measuring" in shown(player)
        while jobs:
            jobs.pop()()
        player.tap("return")
        player.wait(0.2)
        assert "Runs done: 0 of 1" in shown(player)
        player.tap("escape")
        jobs.pop()()
        assert "Stopped Nothing was changed." in shown(player)
    assert (folder / "samples.csv").exists()


def test_it_says_when_another_program_is_tidying(home):
    aged(record(), 9)
    with locked(home / LOCK_FILE, ""), Player(recordings_page, size=SMALL) as player:
        player.tap("return")
        assert "another Helmsway" in player.scene.text


def test_the_debrief_and_then_the_logbook_say_that_a_recording_is_damaged(shown):
    words = spoil(sailed())
    with Player(LogbookScene) as player:
        player.tap("down", "return", "return")
        assert f"This recording is damaged samples.csv: {words}" in shown(player)
        # The replay keeps its time on the far side of the hole.
        assert player.scene.result.track.at(1.0).t_s == pytest.approx(1.0)
        player.tap("escape")
        assert "recording damaged" in shown(player)


def test_a_damaged_ghost_is_named_and_the_next_best_takes_its_place():
    best, second = sailed(), sailed()
    words = spoil(best)
    pack_samples(second, lambda _: None)
    with Player(size=SMALL) as player:
        player.game.settings.aids = ["best-ghost"]
        poses = []
        for _ in range(2):
            live = LiveRun(player.game, plan())
            poses.append(live.ghosts["best-ghost"].pose(1.0))
            live.close("stopped early")
        player.frame()
        assert [pose is not None for pose in poses] == [False, True]
        assert [words in toast.text for toast in player.game.toasts] == [True]


def test_a_packed_run_can_be_taken_over_and_a_damaged_one_cannot():
    packed, damaged = sailed(), sailed()
    north_m = helmsway.read_recording(packed).samples["north_m"][50]
    pack_samples(packed, lambda _: None)
    words = spoil(damaged)
    with Player(size=SMALL) as player:
        live = LiveRun(player.game, plan(take_over=TakeOver(packed, 1.0)))
        live.advance(0.0)
        assert live.simulation.observe().north_m == north_m
        live.close("stopped early")
        with pytest.raises(helmsway.InputError, match=words):
            LiveRun(player.game, plan(take_over=TakeOver(damaged, 1.0)))


@pytest.mark.parametrize(("locked_in_a_study", "count"), [(False, 1), (True, 0)])
def test_growth_is_told_once_and_never_to_a_participant(monkeypatch, locked_in_a_study, count):
    monkeypatch.setattr(disk_use, "RUN_MARKS", (5_000,))
    monkeypatch.setattr(disk_use, "FOLDER_MARKS", (5_000,))
    with Player(size=SMALL) as player:
        said = []
        monkeypatch.setattr(player.game, "show_toast", lambda words: said.append(english(words)))
        live = LiveRun(player.game, plan(locked=locked_in_a_study))
        while not live.run.done:
            live.advance(0.04)
        live.close("stopped early")
        LiveRun(player.game, plan(locked=locked_in_a_study)).close("stopped early")
        player.frame()
    assert sum("recording has reached" in each for each in said) == count
    assert sum("open Recordings in the logbook" in each for each in said) == count
