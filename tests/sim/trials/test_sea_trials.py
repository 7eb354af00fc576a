import math

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import fsolve
from support.fleet import STEERINGS, altered, fitted, rates_of, sailed, scenario, vessel

from benchmarks import measurements
from benchmarks.measurements import read_record, replayed
from sim.plant.dynamics import accelerations
from sim.plant.trim import steady_rev_s
from sim.plant.wind import wind_load
from sim.sailing.simulation import Simulation
from sim.trials.imo import assess, limits
from sim.trials.sea_trial import TrialConditions, TrialError, TrialSamples
from sim.trials.spiral import spiral
from sim.trials.turning import crash_stop, turning_circle
from sim.trials.zigzag import ZigZag, fit_nomoto
from sim.vessel.build import build_vessel
from sim.vessel.command import Command


def missed(comparisons):
    return [each for each in comparisons if not abs(each.error) <= each.tolerance]


def test_the_tanker_meets_the_independent_program_and_marins_model():
    computed, measured = measurements.tanker()
    assert (len(computed), len(measured)) == (12, 12)
    assert not missed(computed + measured)


def test_fukae_maru_meets_her_full_scale_trials():
    assert not missed(measurements.fukae_maru())


def test_fukae_maru_loses_speed_by_hirotas_law_on_zigzags_that_she_was_not_fitted_to():
    rows = [row for row in measurements.fukae_maru_unfitted() if "1.95" in row.name]
    assert [row.error for row in rows] == pytest.approx([0, 0, 0], abs=0.2)


def test_the_cruiser_has_her_published_k_and_t():
    assert not missed(measurements.cruiser())


@pytest.mark.parametrize("side", ["stbd", "port"])
def test_under_marins_rudder_the_tanker_follows_marins_track(reference_data, side):
    record = read_record(reference_data / "kvlcc2-marin" / f"turn35_{side}.csv").part(0, 360)
    ours = replayed(record)
    # Through the first half turn, to 7 % of the tactical diameter and of the heading.
    assert np.hypot(ours.north_m - record.north_m, ours.east_m - record.east_m).max() < 0.07 * 1040
    assert np.degrees(ours.heading_rad) == pytest.approx(
        np.degrees(record.heading_rad), abs=0.07 * 180
    )


def test_the_fit_recovers_a_first_order_ship_with_a_neutral_helm():
    t_s, (k, t, neutral) = np.linspace(0, 60, 3001), (0.2, 7.0, 0.01)
    heading = 0.3 * (1 - np.cos(0.2 * t_s))
    rate, swing = 0.06 * np.sin(0.2 * t_s), 0.012 * np.cos(0.2 * t_s)
    rudder = (t * swing + rate) / k + neutral
    track = TrialSamples(t_s, t_s, t_s, heading, t_s, t_s, rate, rudder)
    assert fit_nomoto(track) == pytest.approx((k, t, neutral), rel=1e-4)


def test_a_trial_steps_the_plant_that_the_game_steps():
    gear = fitted("direct", vessel("cruiser"))
    track = turning_circle(TrialConditions(vessel("cruiser"), gear), 35.0).track
    run = Simulation(scenario(steering="direct"))
    samples = sailed(run, Command(1.0, run.start_throttle), seconds=15)
    assert track.east_m[:750] == pytest.approx(samples.east_m, abs=1e-9)


def test_a_turn_to_port_mirrors_one_to_starboard():
    conditions = TrialConditions(vessel("runabout"), 45.0)
    starboard, port = (turning_circle(conditions, deg).figures for deg in (25.0, -25.0))
    assert (starboard.pop("side"), port.pop("side")) == ("starboard", "port")
    assert port == pytest.approx({**starboard, "rudder_deg": -25.0})


@pytest.mark.parametrize("steering", STEERINGS)
def test_any_gear_brings_her_to_the_same_steady_turn(steering):
    spec = vessel("runabout")
    ramp, geared = (
        turning_circle(TrialConditions(spec, gear), 20.0).figures["steady_radius_m"]
        for gear in (45.0, fitted(steering, spec))
    )
    assert geared == pytest.approx(ramp, rel=0.04)  # the servo gives about a degree under this load


def test_a_slower_rudder_overshoots_further():
    slow, quick = (
        ZigZag(TrialConditions(vessel("cruiser"), rate), 10.0, 10.0).swing(1).overshoots_deg[0]
        for rate in (5.0, 50.0)
    )
    assert slow > 2.0 * quick


def test_the_coasters_loop_is_where_her_equations_balance():
    spec = vessel("coaster")
    figures, plant = spiral(TrialConditions(spec, 3.0), 15.0).figures, build_vessel(spec)
    shaft_rev_s = steady_rev_s(plant, plant.service_speed_m_s)

    def steady_rudder_deg(rate_deg_s):
        def rates(unknowns):
            u, v, rudder_rad = unknowns
            air, r = wind_load(plant.windage, -u, -v), math.radians(rate_deg_s)
            return rates_of(plant, u, v, r, shaft_rev_s, rudder_rad, air, 0.0)

        return math.degrees(fsolve(rates, (5.0, -0.4, 0.0))[2])

    deepest_deg = min(map(steady_rudder_deg, np.linspace(0.5, 1.1, 13)))
    assert not figures["directionally_stable"]
    assert figures["loop_width_deg"] == pytest.approx(-2.0 * deepest_deg, abs=0.05)
    assert figures["loop_width_deg"] > 3.0
    # With the rudder amidships she goes on turning, whichever way she was.
    rates_deg_s = [p["yaw_rate_deg_s"] for p in figures["direct"] if p["rudder_deg"] == 0.0]
    half_deg_s = 0.5 * figures["loop_height_deg_s"]
    assert rates_deg_s == pytest.approx([half_deg_s, -half_deg_s], rel=0.01)


def test_a_straight_crash_stop_is_the_quadrature_of_her_deceleration():
    spec = altered("cruiser", engine={"lag_s": 0, "shift_s": 0}, propeller={"walk": 0})
    plant = build_vessel(spec)

    def seconds_a_m_s(u, power):
        air = wind_load(plant.windage, -u, 0.0)
        return -(u**power) / accelerations(plant, u, 0, 0, -0.7 * 950 / 60, 0, air, 0).surge_m_s2

    time_s, reach_m = (quad(seconds_a_m_s, 0, 7.8, (power,), epsabs=1e-3)[0] for power in (0, 1))
    figures = crash_stop(TrialConditions(spec, 30.0)).figures
    # The gear passes through neutral, which takes two steps.
    assert figures["time_s"] == pytest.approx(time_s, abs=0.05)
    assert figures["track_reach_m"] == pytest.approx(reach_m, abs=0.05 * 7.8)


@pytest.mark.parametrize(("span_s", "expected"), [(4, (10, 25)), (20, (15, 32.5)), (40, (20, 40))])
def test_the_overshoot_limits_follow_the_standard(span_s, expected):
    found = limits(span_s)
    assert (found["first_overshoot_10"].most, found["second_overshoot_10"].most) == expected


def test_a_swing_that_cannot_be_checked_stops_the_trial_and_fails_the_criterion():
    conditions = TrialConditions(
        altered("coaster", rudder={"area_m2": 1.2}), 3.0, steps_per_length=30
    )
    with pytest.raises(TrialError, match="could not check her swing"):
        ZigZag(conditions, 10.0, 10.0).swing(2)
    criteria = {each["name"]: each for each in assess(conditions).figures["criteria"]}
    assert criteria["second_overshoot_10"]["value"] is None
    assert not criteria["second_overshoot_10"]["passed"]
    assert criteria["track_reach"]["passed"]
