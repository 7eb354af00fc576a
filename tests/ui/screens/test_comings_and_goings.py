"""What a screen leaves behind it, and what a run may be given."""

import weakref

import pygame
import pytest
from support.player import Player

import helmsway
from sim.scenario.spec import MAX_DURATION_S
from ui.play.plan import RunPlan, TakeOver
from ui.play.result import RunResult
from ui.screens.free_sailing import FreeSailingScene
from ui.screens.remap import RemapScene
from ui.screens.sail import SailScene
from ui.settings.actions import Action
from ui.shell.scene import push

SMALL = (320, 180)
EASY = "course: {waypoints_m: [[0, 0], [12, 0]]}\nobjectives: [follow]\n"


def sailing(source, **terms):
    return Player(lambda game: SailScene(game, RunPlan.load(str(source), **terms)), size=SMALL)


def test_a_closed_screen_is_freed():
    with Player(size=SMALL) as player:
        player.tap("return")
        briefing = weakref.ref(player.scene)
        player.tap("escape", "return", "escape")
        assert briefing() is None


@pytest.mark.parametrize(
    ("name", "terms", "medal"),
    [
        ("mine", {}, "gold"),
        ("swerve", {}, None),  # or it would stand for the shipped drill of that name
        ("mine", {"changes": [("steering", "direct", "a test")]}, None),
        ("mine", {"person_steers": False}, None),
    ],
)
def test_the_debrief_and_the_logbook_give_the_same_medal(tmp_path, name, terms, medal):
    (path := tmp_path / f"{name}.yaml").write_text(EASY)
    with sailing(path, **terms) as player:
        player.wait_for("DebriefScene")
        result = player.scene.result
        assert result.summary["score"] == 100
        assert result.medal == player.game.logbook.medal(name) == medal
    assert RunResult.of_recording(helmsway.read_recording(result.folder)).medal == medal


def test_a_retry_at_the_finish_has_that_run_as_its_ghost(tmp_path):
    (path := tmp_path / "mine.yaml").write_text(EASY)
    with sailing(path) as player:
        while not player.scene.live.run.done:
            player.frame(0.2, draw=False)
        player.tap("r")
        assert "best-ghost" in player.scene.live.ghosts


def test_a_run_starts_before_its_ghost_has_been_read(tmp_path):
    (path := tmp_path / "mine.yaml").write_text(EASY)
    with sailing(path) as player:
        player.wait_for("DebriefScene")
    jobs = []
    with Player(
        lambda game: SailScene(game, RunPlan.load(str(path))), size=SMALL, start_job=jobs.append
    ) as player:
        player.wait(0.4)
        live = player.scene.live
        assert live.sample.t_s > 0.3
        assert live.ghosts["best-ghost"].pose(live.sample.t_s) is None
        (read,) = jobs
        read()
        ghost = live.ghosts["best-ghost"].pose(live.sample.t_s)
        assert ghost.north_m == pytest.approx(live.sample.north_m, abs=0.01)


def test_a_gentle_push_takes_over_and_one_held_from_the_replay_does_not(tmp_path):
    helmsway.run(helmsway.load_scenario("swerve", overrides={"duration_s": 1}), out=tmp_path / "r")
    plan = RunPlan.load("swerve", take_over=TakeOver(tmp_path / "r", 0.5))
    with Player(size=SMALL) as player:
        pad = player.plug_in()
        pad.axis("leftx", 0.4)
        player.app.go(push(SailScene(player.game, plan)))
        live = player.scene.live
        for stick, sails in ((0.4, False), (0.0, False), (0.25, True)):
            pad.axis("leftx", stick)
            player.wait(0.4)
            assert (live.sample.t_s > 0.6) == sails


def test_whatever_pauses_also_resumes_and_the_menu_keeps_its_keys():
    with sailing("straight-line") as player:
        player.tap("p", "p")
        assert player.scene_name == "SailScene"
        player.post(pygame.MOUSEBUTTONDOWN, pos=(5, 5), button=pygame.BUTTON_RIGHT)
        player.game.settings.bindings["keyboard"] = {Action.PAUSE: ["down"]}
        player.tap("down")
        assert player.selected_label == "Retry"


def test_a_dropped_file_cannot_cover_a_screen_that_waits_for_a_key(tmp_path):
    (path := tmp_path / "mine.yaml").write_text(EASY)
    with Player(lambda game: RemapScene(game, "keyboard"), size=SMALL) as player:
        player.tap("return")
        player.post(pygame.DROPFILE, file=str(path))
        player.tap("j")
        assert player.game.settings.bindings["keyboard"][Action.PORT] == ["j"]


def test_a_wheel_alone_can_cast_off():
    with sailing("leaving-a-berth") as player:
        player.plug_in(wheel=True)
        player.tap(10, 13)
        player.wait(0.2)
        assert not player.scene.live.simulation.view().lines_fast


def test_free_sailing_lasts_all_day_and_gives_a_tanker_room_to_turn():
    plan = RunPlan.load("free-sailing")
    assert plan.scenario.duration_s == MAX_DURATION_S
    with Player(lambda game: FreeSailingScene(game, plan), size=SMALL) as player:
        player.scene._choose("vessel", "kvlcc2")
        scenario = player.scene.plan.scenario
    start = complex(scenario.start.north_m, scenario.start.east_m)
    shore = [complex(*place) for land in scenario.land for place in land.outline_m]
    assert min(abs(place - start) for place in shore) > scenario.vessel.length_m
