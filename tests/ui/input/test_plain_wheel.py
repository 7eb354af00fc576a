import pytest
from support.at_sea import at_sea, press, push

from sim.study.spec import SettingsSpec
from ui.settings.settings import Settings


def test_it_is_quick_when_slow_and_stays_where_it_is_left():
    with at_sea("runabout", 3) as player:
        assert press(player, "right", seconds=0.8).helm_input == 1
        player.wait(1)
        assert player.scene.live.sample.helm_input == 1
        player.tap("c")
        player.wait(0.5)
        assert player.scene.live.sample.helm_input == 0


def test_a_tap_is_under_a_degree_at_25_kn_and_taps_back_find_midships():
    with at_sea("runabout", 25) as player:
        assert 0.3 < press(player, "right").rudder_order_deg < 1
        press(player, "right", seconds=0.2)
        assert 0 in [press(player, "left").helm_input for _ in range(4)]


def test_it_rests_at_midships_with_a_tick_and_then_goes_on():
    with at_sea("runabout", 3) as player:
        pad = player.plug_in()
        assert push(player, 0.2, leftx=1).helm_input > 0.3
        pad.axis("leftx", -1)
        seen = []
        for _ in range(50):
            player.frame(0.02, draw=False)
            seen.append(player.scene.live.sample.helm_input)
        assert 8 <= seen.count(0) <= 13
        assert seen[-1] == -1
        assert max(heavy for heavy, _ in pad.rumbles) > 0


@pytest.mark.parametrize(("vessel", "follows"), [("runabout", True), ("kvlcc2", False)])
def test_a_setting_makes_the_sticks_position_a_plain_wheels(vessel, follows):
    with at_sea(vessel, 3) as player:
        player.game.settings.stick_sets_wheel = True
        player.plug_in().axis("leftx", -1)
        player.wait(0.12)
        assert (player.scene.live.sample.helm_input == -1) == follows
        assert (push(player, leftx=-1).helm_input == 0) == follows


def test_a_study_fixes_that_setting():
    station = Settings(stick_sets_wheel=True)
    assert not station.model_copy(update=SettingsSpec().model_dump()).stick_sets_wheel
