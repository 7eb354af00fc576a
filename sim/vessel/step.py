"""One step along a course: the boat, then where that leaves her, then the score.

But for `take_sample`, this module and all that it calls compile with numba as they stand.
"""

import math
from typing import NamedTuple

from sim.base.maths import compass_deg
from sim.base.structs import constants, per_step
from sim.course.course import Course
from sim.course.score import Score, Scoring, add_sample, fuel_loss_shares
from sim.course.tracking import Tracking, track
from sim.steering.mechanism import Steer, steering_ratio
from sim.vessel.physics import Command, PhysicsModel, Surroundings, VesselState, advance_vessel

_DEGREES = math.degrees(1.0)


@constants
class RunModel:
    """Everything about a run that stays the same."""

    physics: PhysicsModel
    course: Course
    scoring: Scoring


@per_step
class RunState:
    """Everything that changes. The score already counts this state."""

    vessel: VesselState
    tracking: Tracking
    score: Score


class Sample(NamedTuple):
    """The state at one step and the command applied from it: a row of samples.csv."""

    t_s: float
    north_m: float
    east_m: float
    heading_deg: float
    surge_m_s: float
    sway_m_s: float
    yaw_rate_deg_s: float
    helm_input: float
    helm_deg: float
    rudder_order_deg: float
    rudder_deg: float
    throttle: float
    reaction_torque_n_m: float
    cross_track_m: float
    heading_error_deg: float
    preview_error_m: float
    course_error_deg: float
    fuel_loss_index: float
    fuel_loss_path: float
    fuel_loss_rudder: float
    progress_m: float
    ground_speed_m_s: float
    shaft_rpm: float
    fuel_l: float
    thruster: float
    line_order: int
    lookout: int
    horn: int
    wind_north_m_s: float
    wind_east_m_s: float
    current_north_m_s: float
    current_east_m_s: float
    wave_m: float
    disturbance_yaw_deg: float
    disturbance_drift_m_s: float

    @property
    def place_m(self) -> tuple[float, float]:
        """North and east."""
        return self.north_m, self.east_m


def measure(model: RunModel, vessel_state: VesselState, last: Tracking, score: Score) -> RunState:
    """Place the boat against the course, and add that to the score."""
    scoring, motion = model.scoring, vessel_state.motion
    tracking = track(
        model.course,
        last,
        motion,
        vessel_state.elements.ground_m_s,
        scoring.gaze_m,
        model.physics.step_s,
    )
    score = add_sample(scoring, score, tracking, motion.surge_m_s, vessel_state.steering.rudder_rad)
    return RunState(vessel_state, tracking, score)


def advance(
    model: RunModel, steer: Steer, state: RunState, command: Command, surroundings: Surroundings
) -> RunState:
    vessel_state = advance_vessel(model.physics, steer, state.vessel, command, surroundings)
    return measure(model, vessel_state, state.tracking, state.score)


def take_sample(model: RunModel, state: RunState, command: Command) -> Sample:
    # Passing so many arguments to `Sample` itself would take four times as long.
    return tuple.__new__(Sample, sample_row(model, state, command))


def sample_row(model: RunModel, state: RunState, command: Command) -> tuple[float, ...]:
    """The fields of `Sample`, in its order."""
    vessel_state, tracking = state.vessel, state.tracking
    steering, elements = vessel_state.steering, vessel_state.elements
    north_m, east_m, heading_rad, u, v, r = vessel_state.motion
    helm_input, throttle, thruster, line_order, lookout, horn = command
    helm_deg = _DEGREES * steering.helm_rad
    path_loss, rudder_loss = fuel_loss_shares(state.score)
    return (
        vessel_state.step
        / (1.0 / model.physics.step_s),  # 0.06, where multiplying gives 0.060000000000000005
        north_m,
        east_m,
        compass_deg(heading_rad),
        u,
        v,
        _DEGREES * r,
        helm_input,
        helm_deg,
        helm_deg / steering_ratio(model.physics.wheel, u),
        _DEGREES * steering.rudder_rad,
        throttle,
        steering.reaction_n_m,
        tracking.cross_track_m,
        _DEGREES * tracking.heading_error_rad,
        tracking.preview_error_m,
        _DEGREES * tracking.course_error_rad,
        path_loss + rudder_loss,
        path_loss,
        rudder_loss,
        tracking.progress_m,
        tracking.ground_speed_m_s,
        60.0 * vessel_state.drive.shaft_rev_s,
        vessel_state.drive.fuel_l,
        thruster,
        line_order,
        lookout,
        horn,
        elements.wind_north_m_s,
        elements.wind_east_m_s,
        elements.current.north_m_s,
        elements.current.east_m_s,
        elements.wave_m,
        _DEGREES * elements.yaw_rad,
        elements.drift_m_s,
    )
