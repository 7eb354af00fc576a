import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp
from support.fleet import rates_of, vessel

from sim.plant.dynamics import NO_RESPONSE, advance_motion
from sim.plant.frames import NO_LOAD, Current, Motion
from sim.plant.trim import steady_rev_s
from sim.vessel.build import build_vessel
from sim.vessel.physics import STEP_S
from sim.vessel.propulsion import steady_shafts

STILL = Current(0.0, 0.0, 0.0)


def errors(name, step_s, lengths=20):
    """The worst errors in place, in lengths, and in heading, in degrees, on a hard slalom."""
    plant = build_vessel(vessel(name))
    speed_m_s, length_m = plant.service_speed_m_s, plant.hull.length_m
    shaft_rev_s, start = steady_rev_s(plant, speed_m_s), Motion(0.0, 0.0, 0.0, speed_m_s, 0.0, 0.0)

    def rudder_rad(t_s):
        return 0.6 * math.sin(0.7 * t_s * speed_m_s / length_m)

    def slopes(t_s, state):
        _, _, heading, u, v, r = state.tolist()
        cos, sin = math.cos(heading), math.sin(heading)
        rates = rates_of(plant, u, v, r, shaft_rev_s, rudder_rad(t_s), NO_LOAD, 0.0)
        return [u * cos - v * sin, u * sin + v * cos, r, *rates]

    times_s = step_s * np.arange(round(lengths * length_m / speed_m_s / step_s))
    exact = solve_ivp(slopes, times_s[[0, -1]], start, "DOP853", times_s, rtol=1e-10, atol=1e-12).y
    shafts = steady_shafts(plant, shaft_rev_s / plant.engine.max_rev_s)
    ours, last = [start], NO_RESPONSE
    for t_s in times_s[:-1].tolist():
        middle_rad = rudder_rad(t_s + 0.5 * step_s)
        motion, last = advance_motion(
            plant, ours[-1], last, shafts, middle_rad, 0.0, NO_LOAD, STILL, step_s
        )
        ours.append(motion)
    off = np.array(ours).T - exact
    return np.hypot(off[0], off[1]).max() / length_m, math.degrees(np.abs(off[2]).max())


@pytest.mark.parametrize("name", ["runabout", "twin-cruiser", "yacht", "cruiser", "fukae-maru"])
def test_a_higher_order_would_change_nothing_at_the_games_step(name):
    # A tenth of the tightest tolerances that any trial is held to: 1 % of 3 L, and 0.3°.
    place_l, heading_deg = errors(name, STEP_S)
    assert place_l < 0.003
    assert heading_deg < 0.03


def test_a_trials_long_step_changes_nothing_for_the_tanker():
    place_l, heading_deg = errors("kvlcc2", 0.2)
    assert place_l < 0.003
    assert heading_deg < 0.03


def test_halving_the_step_quarters_the_error():
    coarse, fine = errors("cruiser", 0.04), errors("cruiser", 0.02)
    # The ratio reaches 4 only as the step vanishes. Another order would give 2 or 8.
    assert np.divide(coarse, fine) == pytest.approx(4.0, rel=0.15)
