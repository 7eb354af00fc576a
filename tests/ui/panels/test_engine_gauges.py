import pytest
from support.at_sea import at_sea, press

import helmsway
from sim.vessel.build import build_vessel
from ui.panels.hud.machinery import fuel_flow_l_h


@pytest.mark.parametrize(
    ("vessel", "throttle", "split", "failed"),
    [
        ("runabout", 0.7, 0, None),
        ("cruiser", 0, 0, None),
        ("kvlcc2", 0.8, 0, None),
        ("twin-cruiser", 0.1, 0.4, None),
        ("twin-cruiser", 0.5, 0, "port"),
    ],
)
def test_fuel_flow_is_the_rate_at_which_fuel_is_burned(vessel, throttle, split, failed):
    faults = [{"what": "engine", "side": failed, "at_s": 0}] if failed else []
    keys = {"based_on": "straight-line", "vessel": vessel, "faults": faults}
    simulation, command = helmsway.Simulation(keys), helmsway.Command(0, throttle, split=split)
    for _ in range(400):
        simulation.step(command)
    snapshot = simulation.snapshot()
    simulation.step(command)
    burned_l_h = (simulation.observe().fuel_l - snapshot.sample.fuel_l) / 0.02 * 3600
    model = build_vessel(simulation.scenario.vessel)
    # The step uses the power of half a step before.
    assert fuel_flow_l_h(model, snapshot) == pytest.approx(burned_l_h, rel=0.01)


@pytest.mark.parametrize(("speed_kn", "word"), [(4, "DISPLACEMENT"), (12, "HUMP"), (25, "PLANING")])
def test_a_planing_boat_says_how_she_runs(shown, speed_kn, word):
    with at_sea("runabout", speed_kn) as player:
        assert word in shown(player)


def test_only_what_a_vessel_has_is_shown(shown):
    with at_sea("kvlcc2", 10) as player:
        assert not any(word in shown(player) for word in ("F N R", "BOW", "DISPLACEMENT"))
    with at_sea("twin-cruiser") as player:
        press(player, "u", "k")
        words = shown(player)
        assert words.count("F N R") == 2
        assert words.index("AHEAD") < words.index("ASTERN") < words.index("BOW STERN")


def test_a_failed_engine_shows_on_its_own_side_live_and_in_the_replay(shown):
    fault = {"what": "engine", "side": "starboard", "at_s": 1, "lasts_s": 2}

    def gears(player):
        return [word for word in shown(player).split() if word in ("AHEAD", "FAILED")]

    with at_sea("twin-cruiser", 6, faults=[fault], duration_s=4) as player:
        player.wait(2)
        assert gears(player) == ["AHEAD", "FAILED"]
        player.wait_for("DebriefScene")
        player.choose("Replay")
        for t_s, starboard in ((2, "FAILED"), (3.5, "AHEAD"), (0.5, "AHEAD")):
            player.scene.t_s = t_s
            assert gears(player) == ["AHEAD", starboard]
