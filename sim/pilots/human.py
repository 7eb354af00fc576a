"""A model of a person at the wheel, after Ikeda.

The wanted rudder is δ = h·(τ_D·s + 1 + 1/(τ_I·s))·exp(−τ_L·s)·ε, plus noise (the remnant), where ε
is the preview error. A hand of limited speed turns the wheel toward it.
"""

import math
from typing import Annotated, Any, ClassVar

from sim.base.maths import clamp, lag_share
from sim.base.noise import stream_key, white
from sim.base.structs import constants, per_step
from sim.course.tracking import Tracking
from sim.files.spec import NUMERIC, NotNegative, Positive, between
from sim.pilots.pilot import Helmsman, PilotSpec
from sim.vessel.handling import Handling
from sim.vessel.helm import turn_wheel
from sim.vessel.step import RunModel, RunState

RATE_FILTER_S = 0.05
REMNANT_FILTER_S = 0.5
# Further from the course than the gaze distance, the paper's law would circle for ever.
_FARTHEST_SEEN_GAZES = 0.8


@constants
class Human:
    """The human model's constants."""

    gain_rad_m: float
    gaze_m: float
    lead_s: float
    integral_per_s: float  # 1/τ_I
    delay_steps: float
    remnant_rad: float
    hand_rad_s: float
    noise_key: int
    # The share of its gap that each filter closes in a step. Storing them saves 1 % of a step.
    rate_share: float
    remnant_share: float


@per_step
class HumanMemory:
    """The human model's delay line and filters, carried from step to step."""

    decisions_rad: list[float]  # the delay line: a ring, written in place
    error_m: float = 0.0
    error_rate_m_s: float = 0.0
    error_sum_m_s: float = 0.0
    remnant: float = 0.0  # of unit variance
    felt_helm_rad: float = 0.0


def _seen_error_m(gaze_m: float, tracking: Tracking) -> float:
    """The preview error, changed when far off or facing away so that it leads to the course."""
    off_m, heading_rad = tracking.cross_track_m, tracking.heading_error_rad
    error_m = tracking.preview_error_m + off_m - clamp(off_m, _FARTHEST_SEEN_GAZES * gaze_m)
    if abs(heading_rad) > 0.5 * math.pi:
        error_m -= gaze_m * (math.copysign(1.0, heading_rad) - math.sin(heading_rad))
    return error_m


def _delayed(ring: list[float], step: int, value: float, delay_steps: float) -> float:
    """Store this step's value, and return the one from `delay_steps` ago, interpolated."""
    size, whole = len(ring), int(delay_steps)
    ring[step % size] = value
    newer, older = ring[(step - whole) % size], ring[(step - whole - 1) % size]
    return newer + (older - newer) * (delay_steps - whole)


def decide(
    human: Human, memory: HumanMemory, model: RunModel, state: RunState
) -> tuple[float, HumanMemory]:
    step, step_s, wheel = state.vessel.step, model.physics.step_s, model.physics.wheel
    error_m = _seen_error_m(human.gaze_m, state.tracking)
    rate_m_s = memory.error_rate_m_s
    if step > 0:
        change_m_s = (error_m - memory.error_m) / step_s - rate_m_s
        rate_m_s += change_m_s * human.rate_share
    sum_m_s = memory.error_sum_m_s
    decision_rad = human.gain_rad_m * (
        error_m + human.lead_s * rate_m_s + human.integral_per_s * sum_m_s
    )
    if abs(decision_rad) < wheel.max_rudder_rad or decision_rad * error_m < 0.0:
        sum_m_s += error_m * step_s
    wanted_rad = _delayed(memory.decisions_rad, step, decision_rad, human.delay_steps)

    remnant = memory.remnant
    if human.remnant_rad > 0.0:
        kept = 1.0 - human.remnant_share
        remnant = kept * remnant + math.sqrt(1.0 - kept * kept) * white(human.noise_key, step)
        wanted_rad += human.remnant_rad * remnant

    helm_input, felt_rad = turn_wheel(
        wheel,
        memory.felt_helm_rad,
        wanted_rad,
        human.hand_rad_s,
        state.vessel.motion.surge_m_s,
        step_s,
    )
    return helm_input, HumanMemory(
        memory.decisions_rad, error_m, rate_m_s, sum_m_s, remnant, felt_rad
    )


class HumanSpec(PilotSpec):
    defaults: ClassVar[dict[str, Any]] = {
        "based_on": "expert",
        "integral_s": None,
        "remnant_deg": 0,
    }
    scales: ClassVar[dict[str, tuple[int, int]]] = {
        "gaze_m": (1, 0),
        "gain_rad_m": (-1, 0),
        "lead_s": (0, 1),
        "integral_s": (0, 1),
    }

    gain_rad_m: NotNegative
    """h: the rudder wanted for each metre of preview error."""
    lead_s: NotNegative
    integral_s: Positive | None
    """Null for no integral action."""
    delay_s: Annotated[float, between(0, 60), NUMERIC]
    remnant_deg: Annotated[float, between(0, 35), NUMERIC]
    """The RMS of the noise added to the wanted rudder, low-passed at 0.5 s."""
    hand_speed_deg_s: Positive
    """The fastest that this person turns a wheel."""

    def build_helmsman(self, handling: Handling, step_s: float, seed: int) -> Helmsman:
        human = Human(
            self.gain_rad_m,
            self.gaze_m,
            self.lead_s,
            0.0 if self.integral_s is None else 1.0 / self.integral_s,
            self.delay_s / step_s,
            math.radians(self.remnant_deg),
            math.radians(self.hand_speed_deg_s),
            stream_key(seed, "remnant"),
            lag_share(step_s, RATE_FILTER_S),
            lag_share(step_s, REMNANT_FILTER_S),
        )
        return Helmsman(decide, human, HumanMemory([0.0] * (int(human.delay_steps) + 2)))
