"""One step along a course: the boat, then where that leaves her, then the score.

But for `take_sample`, this module and all that it calls compile with numba as they stand.
"""

import math
from typing import NamedTuple

from sim.boat import Boat, Command, Rig, Surroundings, advance_boat
from sim.maths import compass_deg
from sim.scoring.score import Score, Scoring, add_sample, fuel_loss_shares
from sim.scoring.tracking import Tracking, track
from sim.steering.mechanism import Steer, steering_ratio
from sim.structs import constants, per_step
from sim.world.course import Course

_DEGREES = math.degrees(1.0)


@constants
class Model:
    """Everything about a run that stays the same."""

    rig: Rig
    course: Course
    scoring: Scoring


@per_step
class State:
    """Everything that changes. The score already counts this state."""

    boat: Boat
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


def measure(model: Model, boat: Boat, last: Tracking, score: Score) -> State:
    """Place the boat against the course, and add that to the score."""
    scoring, motion = model.scoring, boat.motion
    tracking = track(
        model.course, last, motion, boat.elements.ground_m_s, scoring.gaze_m, model.rig.step_s
    )
    score = add_sample(scoring, score, tracking, motion.surge_m_s, boat.steering.rudder_rad)
    return State(boat, tracking, score)


def advance(
    model: Model, steer: Steer, state: State, command: Command, surroundings: Surroundings
) -> State:
    boat = advance_boat(model.rig, steer, state.boat, command, surroundings)
    return measure(model, boat, state.tracking, state.score)


def take_sample(model: Model, state: State, command: Command) -> Sample:
    # Passing so many arguments to `Sample` itself would take four times as long.
    return tuple.__new__(Sample, sample_row(model, state, command))


def sample_row(model: Model, state: State, command: Command) -> tuple[float, ...]:
    """The fields of `Sample`, in its order."""
    boat, tracking = state.boat, state.tracking
    steering, elements = boat.steering, boat.elements
    north_m, east_m, heading_rad, u, v, r = boat.motion
    helm_input, throttle, thruster, line_order, lookout, horn = command
    helm_deg = _DEGREES * steering.helm_rad
    path_loss, rudder_loss = fuel_loss_shares(state.score)
    return (
        boat.step / (1.0 / model.rig.step_s),  # 0.06, where multiplying gives 0.060000000000000005
        north_m,
        east_m,
        compass_deg(heading_rad),
        u,
        v,
        _DEGREES * r,
        helm_input,
        helm_deg,
        helm_deg / steering_ratio(model.rig.wheel, u),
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
        60.0 * boat.drive.shaft_rev_s,
        boat.drive.fuel_l,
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
