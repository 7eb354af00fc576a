"""Hirota's autopilot: the law with the least fuel-loss index, made to follow a track."""

import math
from typing import Any, ClassVar

from sim.base.maths import clamp, lag_share, rotate, wrap_rad
from sim.base.structs import constants, per_step
from sim.course.course import direction_at, locate
from sim.files.spec import NotNegative, Positive
from sim.pilots.pilot import Helmsman, PilotSpec
from sim.pilots.present_handling import present_handling
from sim.vessel.handling import Handling, response_s
from sim.vessel.helm import order_rudder
from sim.vessel.physics import VesselState
from sim.vessel.step import RunModel, RunState

_SLOWEST_SHARE = 0.2  # of service speed: the gains stop growing below this
_TRIM_CLOSINGS = 11.0  # the least integral time, in the heading's time constants: as in the cruiser
_RELEARN_STEPS = 50
_MAX_TRIM_RAD = math.radians(15.0)
_OBSERVER_SHARE = 0.25  # of `trim_s`: much quicker, and it would react to waves and waste fuel


@constants
class Autopilot:
    """The autopilot's gains and time constants, for one vessel."""

    heading_gain: float
    rate_gain_s: float
    handling: Handling
    approach_m: float
    trim_s: float
    wave_filter_s: float
    anticipation_m: float


@per_step
class AutopilotMemory:
    """The autopilot's filters and integrators, carried from step to step."""

    handling: Handling  # as it is believed to be, at its own `speed_m_s`
    segment: int = 0
    filtered_rad: float = 0.0
    trim_rad: float = 0.0
    observed_rad: float = 0.0
    felt_helm_rad: float = 0.0


def optimal_gains(handling: Handling, rudder_weight: float) -> tuple[float, float]:
    """The heading gain, and the rate gain in seconds, that minimise the mean of ½(χ² + λδ²).

    This is the Riccati equation's closed form, written in 1/T so that it holds for unstable ships.
    """
    heading_gain = 1.0 / math.sqrt(rudder_weight)
    decay, power = 1.0 / handling.t_s, handling.k_per_s / handling.t_s
    drift = handling.drift_gain * decay * heading_gain
    root = math.sqrt(decay * decay + 2.0 * power * heading_gain + drift * drift)
    return heading_gain, (root - decay) / power


def _unexplained_rudder_rad(
    handling: Handling, speed_ratio: float, vessel_state: VesselState
) -> float:
    """The rudder angle beyond what T·ṙ + r = K·δ needs for the vessel's present turn."""
    turn_rate_rad_s = (
        handling.t_s / speed_ratio * vessel_state.response.yaw_rad_s2
        + vessel_state.motion.yaw_rate_rad_s
    )
    return vessel_state.steering.rudder_rad - turn_rate_rad_s / (handling.k_per_s * speed_ratio)


def decide(
    pilot: Autopilot, memory: AutopilotMemory, model: RunModel, state: RunState
) -> tuple[float, AutopilotMemory]:
    vessel_state, tracking = state.vessel, state.tracking
    step_s, course = model.physics.step_s, model.course
    motion, handling = vessel_state.motion, pilot.handling
    # K grows with speed and T shrinks, so all times follow the time to sail a length.
    speed_ratio = max(motion.surge_m_s / handling.speed_m_s, _SLOWEST_SHARE)
    believed, vessel = memory.handling, model.physics.vessel
    planes = vessel.running.grip > 0.0
    if planes and vessel_state.step % _RELEARN_STEPS == 0:
        believed = present_handling(vessel, vessel_state, handling)
    believed_ratio = max(motion.surge_m_s / believed.speed_m_s, _SLOWEST_SHARE)

    # The crab angle: how far the bow must point into the current to stay on the course.
    course_rad = direction_at(course.segments[tracking.segment], tracking.progress_m)
    current, speed_m_s = vessel_state.weather.current, speed_ratio * handling.speed_m_s
    along_m_s, across_m_s = rotate(current.north_m_s, current.east_m_s, -course_rad)
    crab_rad = math.asin(clamp(across_m_s / speed_m_s, 0.9))

    # The turn that the course asks for, averaged over the distance needed to start a turn.
    ahead_m = tracking.progress_m + pilot.anticipation_m
    index = locate(course, memory.segment, ahead_m)
    bend_rad = direction_at(course.segments[index], ahead_m) - course_rad
    turn_rad_s = bend_rad / pilot.anticipation_m * tracking.ground_speed_m_s
    # The crab angle changes in a bend: a following current turns the bow more than the track.
    turn_rad_s *= 1.0 + clamp(along_m_s / (speed_m_s * math.cos(crab_rad)), 0.9)
    turn_rudder_rad = turn_rad_s / (believed.k_per_s * believed_ratio)

    # Steer into the current and the drift, and back toward the track.
    return_rad = math.atan(tracking.cross_track_m / pilot.approach_m)
    drift_rad = believed.drift_gain * turn_rudder_rad
    error_rad = wrap_rad(tracking.heading_error_rad + crab_rad + return_rad - drift_rad)

    feedback_rad = -pilot.heading_gain * error_rad
    feedback_rad -= pilot.rate_gain_s / speed_ratio * (motion.yaw_rate_rad_s - turn_rad_s)
    filtered_rad = memory.filtered_rad
    filtered_rad += (feedback_rad - filtered_rad) * lag_share(step_s, pilot.wave_filter_s)
    # The integral removes the offset that sideways drift leaves. It acts only near the track.
    nearness = 1.0 / (1.0 + 400.0 * return_rad * return_rad)
    learnt_rad = pilot.heading_gain * return_rad * nearness * speed_ratio * step_s / pilot.trim_s
    if planes:  # so stiff a hull closes a heading slowly, and a quicker integral would weave
        closing_per_s = believed.k_per_s * believed_ratio * pilot.heading_gain
        learnt_rad *= min(closing_per_s * pilot.trim_s / _TRIM_CLOSINGS, 1.0)
    trim_rad = clamp(memory.trim_rad - learnt_rad, _MAX_TRIM_RAD)

    # Estimate the steady rudder that a wind needs, or a turn that K and T describe badly.
    learning = lag_share(step_s, _OBSERVER_SHARE * pilot.trim_s / speed_ratio)
    observed_rad = memory.observed_rad
    observed_rad += (
        _unexplained_rudder_rad(believed, believed_ratio, vessel_state) - observed_rad
    ) * learning
    observed_rad = clamp(observed_rad, _MAX_TRIM_RAD)

    wanted_rad = filtered_rad + trim_rad + observed_rad + turn_rudder_rad
    helm_input, felt_rad = order_rudder(
        model.physics, vessel_state, memory.felt_helm_rad, wanted_rad
    )
    return helm_input, AutopilotMemory(
        believed, index, filtered_rad, trim_rad, observed_rad, felt_rad
    )


class AutopilotSpec(PilotSpec):
    defaults: ClassVar[dict[str, Any]] = {"based_on": "autopilot"}
    scales: ClassVar[dict[str, tuple[int, int]]] = {
        "gaze_m": (1, 0),
        "approach_m": (1, 0),
        "trim_s": (0, 1),
        "wave_filter_s": (0, 1),
    }

    rudder_weight: Positive
    """The λ for which its gains are optimal."""
    approach_m: Positive | None
    """The cross-track term aims at the track this far ahead. Null holds the heading alone."""
    trim_s: Positive | None
    """The integral time of the cross-track term. Null for none, and to learn no rudder offset."""
    wave_filter_s: NotNegative
    """A low-pass filter that keeps wave-frequency yaw from moving the rudder."""

    def build_helmsman(self, handling: Handling, step_s: float, seed: int) -> Helmsman:
        pilot = Autopilot(
            *optimal_gains(handling, self.rudder_weight),
            handling,
            self.approach_m or math.inf,
            self.trim_s or math.inf,
            self.wave_filter_s,
            2.0 * response_s(handling) * handling.speed_m_s,
        )
        return Helmsman(decide, pilot, AutopilotMemory(handling))
