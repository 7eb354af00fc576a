import numpy as np
import pytest
from support.fleet import VESSELS, sailed, vessel
from support.player import Player

from helmsway import Simulation
from sim.base.messages import english
from sim.lab.helm_loop import map_window
from ui.play.experiment import Experiment
from ui.screens.lab import LabScene


def swing_m(scene):
    """Over the later half of what the strip shows."""
    trace = list(scene.experiment.trace)
    return np.ptp([sample.cross_track_m for sample in trace[len(trace) // 2 :]])


def press(player, name, times):
    for _ in range(times):
        for down in (True, False):
            (player.pad.button if player.pad else player.key)(name, down)
            player.frame(draw=False)


@pytest.mark.parametrize(
    ("pad", "keys"),
    [(False, ("down", "right", "r", "escape")), (True, ("dpdown", "dpright", "back", "b"))],
)
def test_the_boat_weaves_once_the_dot_has_crossed_the_boundary(pad, keys):
    down, right, again, back = keys
    with Player(LabScene, size=(960, 540)) as player:
        if pad:
            player.plug_in()
        scene = player.scene
        player.wait(40, 0.1)
        assert english(scene.verdict().heading) == "Steady"
        assert swing_m(scene) < 0.5

        press(player, down, 3)
        press(player, right, 34)
        player.wait(40, 0.1)
        assert scene.experiment.pilot.delay_s == pytest.approx(2)
        assert english(scene.verdict().heading) == "Weaving"
        assert swing_m(scene) > 2

        player.tap(again)
        assert scene.experiment.sample.t_s < 1
        assert scene.experiment.pilot.delay_s == pytest.approx(2)
        player.tap(back)
        assert player.scene_name is None


def test_each_vessel_starts_with_a_helmsman_who_is_on_the_map_and_holds_it_steady():
    with Player(LabScene, size=(960, 540)) as player:
        press(player, "down", 5)
        seen = set()
        for _ in (*VESSELS, "kvlcc2-fitted"):
            player.tap("right")
            scenario = player.scene.experiment.scenario
            gazes_m, gains_rad_m = map_window(scenario.vessel)
            assert player.scene.steady
            assert gazes_m[0] < scenario.pilot.gaze_m < gazes_m[1]
            assert gains_rad_m[0] < scenario.pilot.gain_rad_m < gains_rad_m[1]
            seen.add(scenario.vessel.name)
        assert seen == {*VESSELS, "kvlcc2-fitted"}


def test_changed_settings_steer_as_a_scenario_with_those_settings_does():
    experiment = Experiment("cruiser", None)
    for key in ("gain_rad_m", "gaze_m", "lead_s", "delay_s"):
        experiment.adjust(key, 3)
    experiment.advance(40)
    # The first step was taken under the old settings, and by now that has died away.
    expected = sailed(Simulation(experiment.scenario), seconds=41)
    last = experiment.trace[-1]
    assert last.rudder_deg == pytest.approx(expected.rudder_deg[round(last.t_s * 50)], abs=0.03)
    assert last.preview_error_m == pytest.approx(
        expected.preview_error_m[round(last.t_s * 50)], abs=0.01
    )


def test_settings_stop_at_their_ends():
    experiment = Experiment("cruiser", None)
    for key in ("gain_rad_m", "lead_s", "delay_s"):
        experiment.adjust(key, -200)
    pilot = experiment.pilot
    assert (pilot.gain_rad_m, pilot.lead_s, pilot.delay_s) == (
        map_window(vessel("cruiser"))[1][0],
        0,
        0,
    )
