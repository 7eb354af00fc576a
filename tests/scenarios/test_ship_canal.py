"""The canal drill's lessons are taught by the physics, and not by its rules."""

import math
from collections import deque

import pytest

from sim.sailing.stepper import Stepper
from sim.scenario.loading import load_scenario
from sim.vessel.command import Command


def steered_by_hand(throttle=None, over_tunnel=0.35, aside_m=0.0):
    """Two seconds late, in steps of 5° of rudder, and blind to the banks."""
    run, orders = Stepper(load_scenario("ship-canal")), deque([0.0] * 100)
    now = run.observe()
    while not run.done:
        off_m = now.cross_track_m - aside_m * (300 < now.north_m < 1000)
        error_deg = now.heading_error_deg + math.degrees(math.atan(off_m / 110))
        orders.append(5 * round(-(2.5 * error_deg + 22 * now.yaw_rate_deg_s) / 5) / 35)
        lever = over_tunnel if now.north_m > 1040 else throttle
        now = run.step(Command(orders.popleft(), lever or run.start_throttle))
    return run.summary()


def test_a_late_and_coarse_hand_passes():
    assert steered_by_hand()["outcome"] == "passed"


@pytest.mark.parametrize(
    ("mistake", "reason"),
    [
        ({"throttle": 1.0}, "aground by squat"),
        ({"over_tunnel": None}, "aground by squat"),
        ({"aside_m": 18.0}, "collision"),
    ],
)
def test_speed_or_hugging_the_bank_wrecks_her(mistake, reason):
    assert steered_by_hand(**mistake)["reason"] == reason
