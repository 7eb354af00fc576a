import numpy as np
import pytest
from scipy.linalg import solve_continuous_are
from support.fleet import STEERINGS, VESSELS, piloted, scenario, vessel

from sim.pilots.autopilot import optimal_gains
from sim.vessel.handling import Handling

# In ship lengths, with corners of five lengths' radius.
COURSES = {
    "right angle": [[0, 0], [15, 0], [15, 25]],
    "hairpin": [[0, 0], [15, 0], [15, -10], [-10, -10]],
}


def rounding(name, shape, toward_deg=70, **keys):
    length_m = vessel(name).length_m
    course = {
        "waypoints_m": (length_m * np.array(COURSES[shape])).tolist(),
        "turn_radius_m": 5 * length_m,
    }
    current = {"current": {"speed_kn": 1.5, "toward_deg": toward_deg}}
    samples = piloted(
        scenario(vessel=name, pilot="autopilot", course=course, environment=current, **keys)
    )
    return samples, np.abs(samples.cross_track_m) / length_m


def test_the_gains_for_fukae_maru_are_those_computed_from_hirotas_law():
    assert optimal_gains(Handling(0.11, 5.5, 0.34, 5.0), 6.0) == pytest.approx(
        (0.40825, 2.0922), abs=5e-5
    )


@pytest.mark.parametrize(("k", "t", "drift"), [(0.888, 3.46, 0.55), (-0.1, -40.0, -0.9)])
def test_the_gains_solve_the_riccati_equation_for_stable_and_unstable_ships(k, t, drift):
    a, b, course = (
        np.array([[0, 1], [0, -1 / t]]),
        np.array([[0], [k / t]]),
        np.array([[1, -drift / k]]),
    )
    gains = b.T @ solve_continuous_are(a, b, course.T @ course, [[4.0]]) / 4.0
    assert optimal_gains(Handling(k, t, drift, 5.0), 4.0) == pytest.approx(gains[0])


@pytest.mark.parametrize("shape", COURSES)
@pytest.mark.parametrize("name", VESSELS)
def test_it_takes_every_vessel_round_in_a_cross_current(name, shape):
    samples, off_l = rounding(name, shape)
    end_m = vessel(name).length_m * np.array(COURSES[shape][-1])
    assert (samples.north_m[-1], samples.east_m[-1]) == pytest.approx(
        end_m, abs=0.2 * vessel(name).length_m
    )
    assert off_l.max() < 1.0


@pytest.mark.parametrize("speed_kn", [5, 12, 26])
@pytest.mark.parametrize("name", ["runabout", "twin-cruiser"])
@pytest.mark.parametrize(("pilot", "most_m"), [("autopilot", 1.5), ("expert", 3.5)])
def test_a_planing_boat_is_steered_below_on_and_over_her_hump(pilot, most_m, name, speed_kn):
    step_aside = {"waypoints_m": [[0, 0], [50, 0], [130, 20], [220, 20]], "turn_radius_m": 140}
    plan = scenario(vessel=name, pilot=pilot, course=step_aside, start={"speed_kn": speed_kn})
    samples = piloted(plan)
    assert samples.north_m[-1] > 215
    assert np.abs(samples.cross_track_m).max() < most_m


@pytest.mark.parametrize("toward_deg", [160, 250, 340])
def test_it_takes_an_unstable_ship_round_whichever_way_the_current_sets(toward_deg):
    assert rounding("coaster", "hairpin", toward_deg)[1].max() < 1.0


@pytest.mark.parametrize("steering", STEERINGS)
def test_it_steers_through_every_mechanism(steering):
    _, off_l = rounding("cruiser", "right angle", steering=steering)
    assert off_l.max() < 1.0
    assert off_l[-1] < 0.2


def test_the_cross_track_term_and_its_trim_cure_a_steady_wind():
    def off_m(**changes):
        wind = {"wind": {"speed_kn": 30, "from_deg": 270}}
        pilot = {"based_on": "autopilot", **changes}
        return abs(
            piloted(scenario(pilot=pilot, environment=wind, duration_s=120)).cross_track_m[-1]
        )

    assert off_m(approach_m=None) > 5.0 * off_m(trim_s=None) > 25.0 * off_m()


def test_the_wave_filter_spares_the_rudder():
    def travel_deg(filter_s):
        sea = {"waves": {"height_m": 0.8, "period_s": 4, "from_deg": 40}}
        pilot = {"based_on": "autopilot", "wave_filter_s": filter_s}
        return np.abs(
            np.diff(piloted(scenario(pilot=pilot, environment=sea, duration_s=30)).rudder_deg)
        ).sum()

    assert travel_deg(0.3) < 0.8 * travel_deg(0.0)
