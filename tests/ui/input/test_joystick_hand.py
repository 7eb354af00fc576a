import math
from dataclasses import replace

import pygame
import pytest
from support.at_sea import at_sea, levers, press
from support.player import Player

from ui.play.plan import RunPlan, TakeOver
from ui.play.result import RunResult
from ui.screens.free_sailing import FreeSailingScene
from ui.screens.lab import LabScene
from ui.screens.replay import ReplayScene
from ui.screens.sail import SailScene
from ui.screens.study.trial import HelmOnly
from ui.settings.actions import Action


def with_joystick(**keys):
    return at_sea("twin-cruiser", steering="joystick", **keys)


def stick(player):
    player.wait(0.7)
    sample = player.scene.live.sample
    return sample.stick_ahead, sample.stick_starboard, sample.stick_turn


def test_one_key_takes_the_joystick_and_hands_her_back_in_neutral(shown):
    with with_joystick(size=(1280, 720)) as player:
        press(player, "up", seconds=0.6)
        assert press(player, "b").joystick == 1
        assert "Sideways" in shown(player)
        for key in ("up", "left", "e"):
            player.key(key, True)
        assert stick(player) == (1, -1, 1)
        sample = press(player, "b")  # the keys are still held
        assert (sample.joystick, levers(player)) == (0, (0, 0))


def test_without_that_steering_the_key_does_nothing():
    with at_sea("twin-cruiser") as player:
        press(player, "b")
        assert press(player, "up").throttle > 0


def test_a_pads_left_stick_points_any_way_and_its_right_stick_twists():
    with with_joystick() as player:
        pad = player.plug_in()
        player.tap("leftstick")
        for axis, value in (("leftx", 0.6), ("lefty", 0.6), ("rightx", -1)):
            pad.axis(axis, value)
        ahead, starboard, turn = stick(player)
        assert -ahead == pytest.approx(starboard, abs=1e-3)
        assert (0.2 < starboard < 0.6, turn, player.scene.live.pace) == (True, -1, 1)
        player.tap("leftstick")
        assert stick(player) == (0, 0, 0)
        assert levers(player) == (0, 0)


def test_a_real_stick_with_three_axes_can_be_bound():
    with with_joystick() as player:
        own = {
            Action.STICK_AHEAD: "axis1-",
            Action.TWIST_STARBOARD: "axis2+",
            Action.JOYSTICK: "button14",
        }
        player.game.settings.bindings = {"wheel": {a: [f"{c}@Test wheel"] for a, c in own.items()}}
        device = player.plug_in(wheel=True)
        player.tap(14)
        for axis, value in enumerate((0.02, -1, 1)):
            player.glide(device, axis, 0, value)
        assert stick(player) == pytest.approx((1, 0, 1), abs=1e-3)


def test_a_study_that_locks_the_throttle_has_no_joystick():
    with with_joystick() as player:
        hands = HelmOnly(player.game.controls, player.game.settings, player.scene.live.simulation)
        hands.press(Action.JOYSTICK)
        assert not hands.command(1).joystick


def thruster_arrow_px(player):
    """How much of the panel's place is in the colour of a thruster's arrow."""
    player.frame()
    canvas = player.app.canvas
    place = canvas.surface.subsurface((canvas.width - 110, 300, 90, 160))
    return pygame.mask.from_threshold(place, canvas.theme.info, (3, 3, 3)).count()


def test_the_panel_shows_in_the_run_and_its_replay_and_a_take_over_keeps_the_joystick():
    with with_joystick() as player:
        player.wait(0.5)
        assert thruster_arrow_px(player) == 0
        press(player, "b")
        player.key("right", True)
        player.wait(2.5)
        assert thruster_arrow_px(player) > 40
        live = player.scene.live
    result = RunResult.of_live_run(live)
    with Player(lambda game: ReplayScene(game, result, 2.5), size=(1024, 576)) as player:
        assert thruster_arrow_px(player) > 40
    plan = replace(live.plan, take_over=TakeOver(live.run.folder, 2.5))
    with Player(lambda game: SailScene(game, plan)) as player:
        player.wait(0.2)
        sample = press(player, "left")
        assert (sample.t_s > 2.6, sample.joystick) == (True, 1)


@pytest.mark.parametrize(
    "screen", [LabScene, lambda game: FreeSailingScene(game, RunPlan.load("free-sailing"))]
)
def test_menus_offer_it_only_to_a_boat_that_can_take_it(screen):
    def turn(label, until):
        """Whether going round a row's choices comes to this one."""
        while player.selected_label != label:
            player.tap("down")
        seen = set()
        while (value := player.game.wording(player.scene.menu.selected.value)) not in seen:
            if value == until:
                return True
            seen.add(value)
            player.tap("right")
        return False

    with Player(screen, size=(1024, 576)) as player:
        scene = player.scene
        assert not turn("Steering", "Joystick")
        assert turn("Vessel", "Twin cruiser")
        assert turn("Steering", "Joystick")
        assert turn("Vessel", "Yacht")
        assert player.scene is scene  # no error was shown


@pytest.mark.parametrize(("lets_go_m", "medal"), [(1.8, "gold"), (0, None)])
def test_the_drill_by_keys_is_won_by_letting_go_in_time(lets_go_m, medal):
    """The player looks twice a second, and a key is either down or up."""
    with Player(lambda game: SailScene(game, RunPlan.load("joystick-docking"))) as player:
        live = player.scene.live
        player.tap("b")
        while not live.run.done and live.sample.t_s < 90:
            now, boxed = live.sample, live.snapshot().tasks[0].state == "done"
            heading_rad, turn_deg = (
                math.radians(now.heading_deg),
                (now.heading_deg + 180) % 360 - 180,
            )
            north_m, east_m = -now.north_m, (-1.7 - lets_go_m if boxed else -10) - now.east_m
            ahead_m = north_m * math.cos(heading_rad) + east_m * math.sin(heading_rad)
            aside_m = east_m * math.cos(heading_rad) - north_m * math.sin(heading_rad)
            ahead_m, turn_deg = ahead_m - 2 * now.surge_m_s, turn_deg + 1.5 * now.yaw_rate_deg_s
            keys = {"up": ahead_m > 1, "down": ahead_m < -1, "q": turn_deg > 4, "e": turn_deg < -4}
            keys |= {"right": aside_m > (0 if boxed else 1), "left": aside_m < -1 and not boxed}
            for key, down in keys.items():
                player.key(key, down)
            for _ in range(5):
                player.frame(0.1, draw=False)
        summary = live.simulation.summary()
        assert summary["outcome"] == "passed"
        assert (summary["medal"] == "gold") == (medal == "gold")
