"""A control that does not do what the player expects says why, and a stray press costs little."""

import pytest
from support.player import Player

from ui.play.plan import RunPlan
from ui.screens.sail import SailScene
from ui.settings.actions import Action


def sailing(drill, **terms):
    return Player(lambda game: SailScene(game, RunPlan.load(drill, **terms)), size=(640, 360))


@pytest.mark.parametrize("label", ["S", "LT"])
def test_holding_astern_against_neutral_says_why_and_what_to_do(shown, label):
    with sailing("disturbed-straight") as player:
        pad = player.plug_in()

        def astern(down):
            player.key("s", down) if label == "S" else pad.axis("lefttrigger", down)

        astern(True)
        assert "neutral" not in shown(player)
        player.wait(3)
        assert player.scene.live.sample.throttle == 0
        assert f"go astern by mistake. Let go of [{label}], then press it again" in shown(player)
        astern(False)
        assert "neutral" not in shown(player)
        player.wait(0.1)
        astern(True)
        player.wait(1)
        assert player.scene.live.sample.throttle < 0
        assert "neutral" not in shown(player)


@pytest.mark.parametrize("paused", [False, True])
@pytest.mark.parametrize(("drill", "sailed_s"), [("free-sailing", 25), ("mock-exam", 1)])
def test_a_long_run_or_an_exam_needs_a_second_press_of_retry(shown, drill, sailed_s, paused):
    with sailing(drill) as player:
        first = player.scene
        player.wait(sailed_s, dt_s=0.25)
        player.tap(*["escape"] * paused, "r")
        assert "Press [R] again" in shown(player)
        player.wait(4, dt_s=0.25)
        assert "again" not in shown(player)
        player.tap("r")
        assert player.app.scenes[0] is first
        player.tap("r")
        assert player.scene_name == "SailScene"
        assert player.scene is not first


@pytest.mark.parametrize(("sailed_s", "person_steers"), [(10, True), (25, False)])
def test_an_early_retry_or_that_of_a_demonstration_takes_one_press(sailed_s, person_steers):
    with sailing("disturbed-straight", person_steers=person_steers) as player:
        first = player.scene
        player.wait(sailed_s, dt_s=0.25)
        player.tap("r")
        assert player.scene is not first


def test_a_retry_after_the_end_of_an_exam_takes_one_press():
    with sailing("mock-exam", changes=[("duration_s", 1, "the test")]) as player:
        first = player.scene
        player.wait(1.4)
        assert first.live.run.done
        player.tap("r")
        assert player.scene_name == "SailScene"
        assert player.scene is not first


def test_the_name_of_a_pedal_held_against_neutral_is_not_split_over_two_lines(shown):
    with sailing("disturbed-straight") as player:
        player.game.settings.bindings = {"wheel": {Action.ASTERN: ["pedal1-@Test wheel"]}}
        player.glide(player.plug_in(wheel=True, rests={1: 1.0}), 1, 1.0, -1.0)
        player.wait(3)
        assert "[Pedal\N{NO-BREAK SPACE}2\N{NO-BREAK SPACE}−]" in shown(player)
