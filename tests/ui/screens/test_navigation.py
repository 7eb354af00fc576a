"""Screens that are opened by naming a destination."""

from dataclasses import replace

import pygame
import pytest
from support.player import Player

import helmsway
from sim.base.errors import InputError
from ui.draw.canvas import Hotspot
from ui.play.plan import RunPlan, TakeOver
from ui.play.result import RunResult
from ui.screens.destinations import ToBriefing, ToCoach, ToDebrief, ToReplay, ToSail
from ui.screens.navigation import open_screen
from ui.screens.replay import ReplayScene
from ui.shell.scene import Destination, Scene, ToDroppedFile, Transition, push

SMALL = (320, 180)


class Leaver(Scene):
    """Returns its transition once, from the one method that `way` names."""

    def __init__(self, game):
        super().__init__(game)
        self.way = self.transition = None
        self.closed = False

    def _leave(self, way):
        if way != self.way:
            return None
        self.way = None
        return self.transition

    def handle(self, action):
        return self._leave("handle")

    def update(self, dt_s):
        return self._leave("update")

    def notice(self, event, detail, interruption):
        return self._leave("notice")

    def draw(self, canvas):
        canvas.hotspots.append(Hotspot(canvas.rect, lambda _: self._leave("click")))

    def close(self, reason):
        self.closed = True


WAYS = {
    "handle": lambda player: player.tap("x"),
    "update": lambda player: player.frame(),
    "notice": lambda player: (player.post(pygame.WINDOWFOCUSLOST), player.frame()),
    "click": lambda player: player.click((50, 50)),
}


@pytest.fixture
def result(tmp_path):
    helmsway.run(helmsway.load_scenario("coach", overrides={"duration_s": 1}), out=tmp_path / "run")
    return RunResult.of_recording(helmsway.read_recording(tmp_path / "run"))


def test_each_destination_opens_its_screen(result, tmp_path):
    (path := tmp_path / "mine.yaml").write_text("course: {waypoints_m: [[0, 0], [99, 0]]}")
    screens = [
        (ToBriefing(result.plan), "BriefingScene"),
        (ToSail(result.plan), "SailScene"),
        (ToDebrief(result), "DebriefScene"),
        (ToReplay(result, 0.5), "ReplayScene"),
        (ToCoach(result), "CoachScene"),
        (ToDroppedFile(path), "BriefingScene"),
    ]
    assert {type(destination) for destination, _ in screens} == set(Destination.__subclasses__())
    with Player(Leaver, size=SMALL) as player:
        for destination, name in screens:
            player.app.go(push(destination))
            assert player.scene_name == name
            player.app.go(Transition(1))
        with pytest.raises(TypeError, match="no screen is known"):
            open_screen(player.game, Destination())


@pytest.mark.parametrize("way", WAYS)
def test_a_destination_that_fails_shows_a_dialog_and_closes_nothing(way, tmp_path):
    plan = RunPlan.load("swerve", take_over=TakeOver(tmp_path / "gone", 1.0))
    with Player(Leaver, Leaver, size=SMALL) as player:
        before = list(player.app.scenes)
        player.scene.way, player.scene.transition = way, Transition(2, ToSail(plan))
        WAYS[way](player)
        assert player.scene_name == "Dialog"
        assert "gone" in player.game.wording(player.scene.text)
        player.tap("return")
        assert player.app.scenes == before
        assert not any(scene.closed for scene in before)


def test_a_first_screen_that_fails_raises_and_closes_nothing(tmp_path):
    with Player(Leaver, size=SMALL) as player:
        with pytest.raises(InputError, match="gone"):
            player.app.go(Transition(1, ToDroppedFile(tmp_path / "gone.yaml")))
        assert not player.scene.closed


def test_a_run_that_was_not_recorded_cannot_be_taken_over(result):
    with Player(lambda game: ReplayScene(game, replace(result, folder=None)), size=SMALL) as player:
        player.tap("x")
        assert "nothing to take over from" in player.game.wording(player.scene.text)
        player.tap("return")
        assert player.scene_name == "ReplayScene"
