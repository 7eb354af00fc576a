"""The sharing of a load among drives, against Fossen's formula and figures worked out apart."""

import math

import numpy as np
import pytest

from sim.plant.frames import BodyLoad
from sim.vessel.joystick.allocation import Actuator, Allocator, Push, overload
from sim.vessel.joystick.demand import Demand
from sim.vessel.joystick.saturation import pushes_within_limits

TUNNEL = Actuator(4.75, 0.0, 1000.0, 1000.0, is_tunnel=True)
LOADS = np.random.default_rng(1).normal(0, (800, 400, 2000), (200, 3))


def twins(travel_deg, most_n=1000.0, astern=1.0, walk=0.0):
    """Outward-turning. A travel of 90° is a pod's: reversing covers the other half."""
    return [
        Actuator(-5.0, 0.9 * side, most_n, astern * most_n, math.radians(travel_deg), walk * side)
        for side in (-1, 1)
    ]


def force_of(actuator, push):
    if actuator.is_tunnel:
        return 0.0, push.thrust_n
    return push.thrust_n * math.cos(push.angle_rad), push.thrust_n * math.sin(push.angle_rad)


def load_of(actuators, pushes):
    total = np.zeros(3)
    for each, push in zip(actuators, pushes, strict=True):
        x, y = force_of(each, push)
        y += each.walk * min(x, 0.0)
        total += x, y, each.ahead_m * y - each.starboard_m * x
    return total


def shared(actuators, load, last=()):
    return Allocator(actuators, 12.5).share(BodyLoad(*load), last)


@pytest.mark.parametrize(
    ("actuators", "asked_n", "forces_n"),
    [
        (twins(90), 1000, [(2777.8, 500), (-2777.8, 500)]),
        ([*twins(90), TUNNEL], 1000, [(24.2, 245.8), (-24.2, 245.8), (0, 508.3)]),
        ([*twins(0), TUNNEL], 500, [(-1319.4, 0), (1319.4, 0), (0, 500)]),
    ],
)
def test_three_layouts_share_a_sideways_force_as_a_separate_program_does(
    actuators, asked_n, forces_n
):
    pushes = shared(actuators, (0, asked_n, 0)).pushes
    # The figures are given to 0.1 N.
    assert np.array(list(map(force_of, actuators, pushes))) == pytest.approx(
        np.array(forces_n), abs=0.05
    )


def test_unequal_actuators_are_weighted_by_the_square_of_their_most_thrust():
    actuators = [*twins(0, 6000.0), TUNNEL, Actuator(-6.0, 0.0, 700.0, 700.0, is_tunnel=True)]
    b = np.array([[1, 1, 0, 0], [0, 0, 1, 1], [0.9, -0.9, 4.75, -6.0]])
    inverse_w = np.diag([each.most_n**2 for each in actuators])
    for load in LOADS[:10]:
        fossen = inverse_w @ b.T @ np.linalg.solve(b @ inverse_w @ b.T, load)
        assert [push.thrust_n for push in shared(actuators, load).pushes] == pytest.approx(fossen)


@pytest.mark.parametrize("travel_deg", [0, 30, 90])
def test_the_pushes_make_the_load_in_spite_of_walk_stops_and_weakness_astern(travel_deg):
    actuators = [*twins(travel_deg, 4000.0, 0.76, 0.1), TUNNEL]
    allocator, last = Allocator(actuators, 12.5), ()
    for load in LOADS:
        last, is_exact = allocator.share(BodyLoad(*load), last)
        assert is_exact
        assert load_of(actuators, last) == pytest.approx(load, abs=1e-6)
        assert max(abs(push.angle_rad) for push in last) <= math.radians(travel_deg) + 1e-8


def test_two_legs_walk_her_sideways_with_their_lines_crossing_at_midship():
    port, starboard = shared(twins(30), (0, 200, 0)).pushes
    angle_rad = math.atan(0.9 / 5.0)
    assert port == pytest.approx((100 / math.sin(angle_rad), angle_rad))
    assert starboard == pytest.approx(
        (-100 / math.sin(angle_rad), -angle_rad)
    )  # reversed, not turned round


def test_legs_that_would_point_abeam_are_held_at_their_stops():
    port, starboard, _ = shared([*twins(30), TUNNEL], (0, 1000, 0)).pushes
    assert sorted(np.degrees([port.angle_rad, starboard.angle_rad])) == pytest.approx([-30, 30])


def test_legs_are_not_swung_across_to_save_a_little_effort():
    actuators = [*twins(30), TUNNEL]
    toed_in = shared(actuators, (0, 1000, 200)).pushes

    for last in (toed_in, [Push(-p.thrust_n, -p.angle_rad) for p in toed_in]):
        kept = shared(actuators, (0, 1000, 0), last).pushes
        assert [p.angle_rad for p in kept] == pytest.approx([p.angle_rad for p in last])


@pytest.mark.parametrize("travel_deg", [0, 30])
def test_too_large_a_force_is_scaled_and_keeps_its_direction(travel_deg):
    actuators = [*twins(travel_deg, 4000.0, 0.76, 0.1), TUNNEL]
    allocator, nothing = Allocator(actuators, 12.5), BodyLoad(0.0, 0.0, 0.0)
    large = BodyLoad(9000.0, -12000.0, 0.0)
    for wanted in (Demand(large, nothing), Demand(nothing, large)):
        pushes = pushes_within_limits(allocator, actuators, wanted, ())
        ahead_n, starboard_n, yaw_n_m = load_of(actuators, pushes)
        assert overload(actuators, pushes) == pytest.approx(1.0)
        assert (starboard_n / ahead_n, yaw_n_m) == pytest.approx((-4 / 3, 0), abs=1e-6)


def test_a_rank_under_three_is_told():
    assert not shared(twins(0, walk=0.1), (0, 500, 0)).is_exact
    assert shared(twins(0, walk=0.1), (500, 0, 0)).is_exact
