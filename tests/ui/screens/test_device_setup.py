import json
import random
from itertools import pairwise

import pytest
from support.player import Player

from ui.input.rig_setup import RigPart
from ui.play.plan import RunPlan
from ui.screens.device_setup import DeviceSetupScene
from ui.screens.sail import SailScene
from ui.screens.settings import SettingsScene
from ui.screens.title import TitleScene
from ui.settings.actions import Action
from ui.settings.settings import Settings

SMALL = (320, 180)


def setting_up():
    return Player(TitleScene, DeviceSetupScene, size=SMALL)


def plug(player, name, **kind):
    device = player.plug_in(wheel=True, name=name, **kind)
    player.pad = None
    return device


def move(player, device, axis, *readings):
    """Through these readings, with a pause at each."""
    for start, end in pairwise(readings):
        player.glide(device, axis, start, end)
        player.wait(1.2, dt_s=0.2)


def skip(player, steps):
    for _ in range(steps):
        player.choose("Skip")


def save(player):
    if player.scene.setup.part is not None:
        player.choose("Finish here")
    player.choose("Save")


def advice(player):
    return player.game.wording(player.scene.advice()[0])


def throttle_keys(player):
    return [player.game.controls.value(action) for action in (Action.AHEAD, Action.ASTERN)]


def test_a_whole_rig_is_learned_and_works_after_a_restart():
    def rig(player):
        return (
            plug(player, "Pedals", rests={0: 1.0, 1: -1.0}),
            plug(player, "Lever", rests={0: 0.1}),
            plug(player, "Lever"),
            plug(player, "Wheel"),
        )

    with setting_up() as player:
        pedals, port, starboard, wheel = rig(player)
        move(player, wheel, 3, 0, 1, -1, 0.01)  # reversed, and not on axis 0
        move(player, pedals, 0, 1, -1, 1)
        move(player, pedals, 1, -1, 0.2, -1)  # rests at the other end, and has a short travel
        move(player, port, 0, 0.1, -0.7, 0.6, 0.1)
        move(player, starboard, 0, 0, 1, -1, 0)
        save(player)
    with Player(size=SMALL) as player:
        pedals, port, starboard, wheel = rig(player)
        controls = player.game.controls
        assert player.scene_name == "TitleScene"
        assert (controls.helm().shaped, controls.lever(), throttle_keys(player)) == (
            0,
            None,
            [0, 0],
        )
        move(player, pedals, 0, 1, -1)
        assert throttle_keys(player) == [1, 0]
        move(player, pedals, 0, -1, 1)
        move(player, pedals, 1, -1, 0.2)
        assert throttle_keys(player) == [0, 1]
        move(player, port, 0, 0.1, -0.7)
        assert (controls.levers(), controls.lever()) == ((1, 0), 0.5)
        move(player, starboard, 0, 0, -1)
        move(player, wheel, 0, 0, 0.5)
        assert (controls.levers(), controls.lever(), controls.helm().shaped) == ((1, -1), 0, 0)
        move(player, wheel, 3, 0, -0.5)
        assert controls.helm().raw == pytest.approx(0.5, abs=1e-3)


@pytest.mark.parametrize("way", [1, -1])
def test_combined_pedals_share_an_axis(way):
    with setting_up() as player:
        wheel = plug(player, "Wheel")
        skip(player, 1)
        move(player, wheel, 1, 0, way, 0)
        move(player, wheel, 1, 0, way)  # the same pedal again
        assert "already set up as “Pedal for ahead”" in advice(player)
        move(player, wheel, 1, way, 0, -way, 0)
        save(player)
        for reading, held in ((way, [1, 0]), (0.02, [0, 0]), (-way, [0, 1])):
            move(player, wheel, 1, 0, reading)
            assert throttle_keys(player) == held
        move(player, wheel, 0, 0, 0.5)  # the step that was skipped keeps its default
        assert player.game.controls.helm().raw == 0.5


@pytest.mark.parametrize(
    "readings",
    [
        (-1, 1, -1, 0),  # it was left full astern
        (1, 0, 1, -1, 0),  # it was left full ahead
        (0, 0.5, 1, 0, -0.5, -1, 0),  # with pauses on the way
    ],
)
def test_a_lever_is_learned_from_wherever_it_was_left(readings):
    with setting_up() as player:
        lever = plug(player, "Lever", rests={2: readings[0]})
        skip(player, 3)
        move(player, lever, 2, *readings)
        save(player)
        for reading in (1, 0, -1):
            move(player, lever, 2, 0, reading)
            assert player.game.controls.levers() == (reading, reading)


def test_a_wrong_axis_is_harmless():
    with setting_up() as player:
        wheel = plug(player, "Wheel", rests={2: 1.0})
        move(player, wheel, 2, 1, -1, 1)  # a pedal, when the wheel is asked for
        move(player, wheel, 0, 0, -1, 1, 0)
        move(player, wheel, 0, 0, 1, 0)  # the wheel, when a pedal is asked for
        assert "already set up as “Wheel”" in advice(player)
        move(player, wheel, 2, 1, -1, 1)
        save(player)
        saved = player.game.settings.bindings["wheel"]
        assert saved[Action.PORT] == ["axis0-@Wheel"]
        assert saved[Action.AHEAD] == ["pedal2-@Wheel", "button4"]


def test_a_device_that_is_unplugged_midway_loses_only_that_step():
    with setting_up() as player:
        wheel, pedals = plug(player, "Wheel"), plug(player, "Pedals", rests={0: 1.0})
        move(player, wheel, 0, 0, -1, 1, 0)
        move(player, pedals, 0, 1, -1)
        pedals.unplug()
        player.wait(2)
        assert "unplugged" in advice(player)
        assert len(player.scene.setup.learned) == 1
        pedals = plug(player, "Pedals", rests={0: 1.0})
        move(player, pedals, 0, 1, -1, 1)
        assert "unplugged" not in advice(player)
        wheel.unplug()
        save(player)
        move(player, plug(player, "Wheel"), 0, 0, -0.5)
        move(player, pedals, 0, 1, -1)
        assert (player.game.controls.helm().raw, throttle_keys(player)) == (-0.5, [1, 0])


def test_it_says_when_nothing_is_plugged_in_or_nothing_moves():
    with setting_up() as player:
        assert "No wheel, pedals or lever" in advice(player)
        lever = plug(player, "Lever")
        for steps in (1, -1, 2, 0) * 4:
            lever.axis(0, steps / 128)
            player.wait(2, dt_s=0.5)
        assert "Nothing has moved" in advice(player)


@pytest.mark.parametrize("skipped", range(5))
@pytest.mark.parametrize("leave", [lambda p: p.tap("escape"), lambda p: p.choose("Cancel")])
def test_cancelling_at_any_step_changes_no_control(home, skipped, leave):
    home.mkdir()
    bindings = {"wheel": {"port": ["axis1+@Wheel"], "accept": ["axis0-@Wheel"]}}
    (home / "settings.json").write_text(json.dumps({"bindings": bindings}))
    with setting_up() as player:
        move(player, plug(player, "Wheel"), 0, 0, -1, 1, 0)
        assert len(player.scene.setup.learned) == 1
        skip(player, min(skipped, 3))
        if skipped == 4:
            player.choose("Go back")
        leave(player)
        player.frame()
        assert player.scene_name == "TitleScene"
    saved = json.loads((home / "settings.json").read_text())
    assert (saved["bindings"], saved["devices"]["Wheel"]["axes"]) == (bindings, {})


def test_whatever_is_moved_the_result_can_be_saved():
    chance, learned = random.Random(1), set()
    with setting_up() as player:
        wheel, setup = plug(player, "Wheel", axes=2), player.scene.setup
        for _ in range(4000):
            wheel.axis(chance.randrange(2), chance.choice([-1, 0, 0, 1, chance.uniform(-1, 1)]))
            for _ in range(chance.choice([1, 3])):
                player.frame(0.6, draw=False)
            if chance.random() < 0.04:
                setup.next_step()
            if setup.part is None:
                setup.save(player.game.settings)
                learned |= set(setup.learned)
                setup.go_to(RigPart.WHEEL)
        Settings.model_validate(player.game.settings.model_dump(mode="json"))
    assert learned == set(RigPart)


def test_a_step_can_be_done_again():
    with setting_up() as player:
        wheel = plug(player, "Wheel")
        move(player, wheel, 0, 0, 1, -1, 0)  # right first, by mistake
        player.choose("Go back")
        move(player, wheel, 0, 0, -1, 1, 0)
        save(player)
        assert player.game.settings.bindings["wheel"][Action.PORT] == ["axis0-@Wheel"]


def test_it_is_offered_once_for_a_new_device_and_never_for_a_gamepad():
    with Player(size=SMALL) as player:
        player.plug_in()
        assert player.scene_name == "TitleScene"
        plug(player, "Wheel").unplug()
        assert player.scene_name == "SetUpOffer"
        player.frame()
        assert player.scene_name == "TitleScene"
        plug(player, "Wheel")
        player.choose("Not now")
    with Player(SettingsScene, size=SMALL) as player:
        plug(player, "Wheel")
        player.tap("e", "e")
        player.choose("Set up")
        assert player.scene_name == "DeviceSetupScene"


def test_a_run_is_not_interrupted_and_its_pause_menu_offers_the_set_up():
    with Player(lambda game: SailScene(game, RunPlan.load("swerve")), size=SMALL) as player:
        plug(player, "Wheel")
        assert player.scene_name == "SailScene"
        assert "pause the run" in player.game.toasts[-1].text
        player.tap("escape")
        player.choose("Set up")
        assert player.scene_name == "DeviceSetupScene"


def test_a_wheel_alone_can_do_it_all():
    with Player(size=SMALL) as player:
        wheel = player.plug_in(wheel=True, name="Wheel")
        player.tap(0)
        move(player, wheel, 1, 0, -1, 1, 0)
        player.tap(0, 0, 0, 0)
        assert player.scene_name == "TitleScene"
        assert player.game.settings.bindings["wheel"][Action.PORT] == ["axis1-@Wheel"]


def test_a_lever_with_no_buttons_can_do_it_all_by_waiting():
    with Player(size=SMALL) as player:
        lever = plug(player, "Lever", axes=1, buttons=0, joystick_type=0)
        move(player, lever, 0, 0, 0.05, 0)
        player.wait(36, dt_s=0.5)
        move(player, lever, 0, 0, -1, 1, 0)
        player.wait_for("TitleScene", within_s=30, dt_s=0.5)
        move(player, lever, 0, 0, -1)
        assert (player.game.controls.lever(), player.game.controls.helm().shaped) == (1, 0)


def test_the_mouse_alone_can_skip_and_save():
    with setting_up() as player:
        move(player, plug(player, "Wheel"), 1, 0, -1, 1, 0)
        for row in (0, 2, 0):
            player.click(player.app.canvas.hotspots[row].rect.center)
        assert player.game.settings.bindings["wheel"][Action.PORT] == ["axis1-@Wheel"]


def test_two_devices_of_one_long_name_can_be_told_apart(shown):
    name = "Saitek Pro Flight Throttle Quadrant, with a name too long for any column"
    with Player() as player:
        _, second = plug(player, name), plug(player, name)
        assert "New devices" in shown(player)
        player.choose("Set it up")
        assert "#2 Saitek" in shown(player)
        move(player, second, 0, 0, -1, 1, 0)
        assert "Axis 1 of #2 Saitek" in shown(player)
