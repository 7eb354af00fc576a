import math

import numpy as np
import pytest
from support.fleet import sailed
from support.puppet import drill

from sim.course.score import Score, Scoring, add_sample, fuel_loss_shares
from sim.course.tracking import Tracking
from sim.sailing.simulation import Simulation
from sim.vessel.command import Command

SCORING = Scoring(gaze_m=30, corridor_m=5, rudder_weight=6, under_way_m_s=1)


def off_by(course_error_rad):
    return Tracking(0, 0, 0, 0, 0, course_error_rad, 0, 5)


def test_the_fuel_loss_of_a_sinusoidal_yaw_is_a_quarter_of_its_squared_amplitudes():
    score = Score()
    for phase in np.arange(360) * math.tau / 360:
        score = add_sample(SCORING, score, off_by(0.1 * math.sin(phase)), 5, 0.2 * math.cos(phase))
    assert fuel_loss_shares(score) == pytest.approx((0.1**2 / 4, 6 * 0.2**2 / 4))


@pytest.mark.parametrize("surge_m_s", [0.9, -3])
def test_samples_nearly_stopped_or_going_astern_are_left_out(surge_m_s):
    score = add_sample(SCORING, Score(), off_by(0.1), 5, 0)
    score = add_sample(SCORING, score, off_by(3), surge_m_s, 0.6)
    assert fuel_loss_shares(score) == pytest.approx((0.005, 0))


def test_a_boat_set_sideways_by_a_current_has_the_errors_of_a_straight_line():
    # With the air carried along too she feels nothing, and moves 1 m across for each 10 ahead.
    sea = {
        "current": {"speed_kn": 1, "toward_deg": 90},
        "wind": {"speed_kn": 1, "from_deg": 270},
    }
    plan = drill(
        vessel="runabout",
        start={"speed_kn": 10},
        environment=sea,
        duration_s=20,
        course={"waypoints_m": [[0, 0], [5000, 0]], "corridor_m": 2},
    )
    simulation = Simulation(plan)
    samples = sailed(simulation, Command(0, simulation.start_throttle))
    summary, off_m = simulation.summary(), 20 * 1852 / 3600
    assert summary["fuel_loss_index"] == pytest.approx(math.atan(0.1) ** 2 / 2, rel=1e-3)
    assert summary["max_cross_track_m"] == pytest.approx(off_m, rel=1e-3)
    assert summary["rms_cross_track_m"] == pytest.approx(off_m / math.sqrt(3), rel=1e-3)
    assert summary["share_in_corridor"] == pytest.approx(2 / off_m, abs=1e-3)
    assert samples.preview_error_m == pytest.approx(-samples.cross_track_m, abs=0.01)
    # What the index stands for: the share by which her path is longer than her progress.
    longer = math.hypot(samples.north_m[-1], samples.east_m[-1]) / samples.north_m[-1] - 1
    assert summary["fuel_loss_path"] == pytest.approx(longer, rel=0.01)


def test_the_summary_is_the_mean_of_the_recorded_columns():
    simulation = Simulation(
        drill(start={"east_m": 15}, duration_s=20, scoring={"rudder_weight": 4})
    )
    samples = sailed(simulation)
    losses = np.radians(samples.course_error_deg) ** 2 + 4 * np.radians(samples.rudder_deg) ** 2
    assert simulation.summary()["fuel_loss_index"] == pytest.approx(losses.mean() / 2)
