"""What every built-in pilot is, and the hand with which it turns the wheel."""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, Protocol

from sim.boat import Command
from sim.files.spec import Positive, Preset
from sim.maths import clamp
from sim.steering.mechanism import Wheel, steering_ratio
from sim.step import Model, State

if TYPE_CHECKING:
    from sim.files.scenario_spec import Scenario
    from sim.simulation import Simulation

# (constants, memory, model, state) -> (helm_input, the memory one step later)
Decide = Callable[[Any, Any, Model, State], tuple[float, Any]]


class Handling(NamedTuple):
    """Nomoto's T·ṙ + r = K·δ at service speed, with drift β = K_β·r/K.

    K and T are both negative for a directionally unstable vessel.
    """

    k_per_s: float
    t_s: float
    drift_gain: float
    speed_m_s: float


class Helmsman(NamedTuple):
    """A pilot, ready to steer one vessel."""

    decide: Decide
    constants: Any
    memory: Any


class Skipper(Protocol):
    """A pilot who works every control, not only the wheel. It is never compiled."""

    def orders(self, simulation: "Simulation", helm_input: float) -> Command:
        """This step's command. `helm_input` is what would follow the course."""


class PilotSpec(Preset):
    kind: str
    gaze_m: Positive
    """How far ahead of midship the preview error is measured."""

    # What `kind` alone means, before any other key is given.
    defaults: ClassVar[dict[str, Any]]
    # The powers of (distance, time) with which a preset's keys follow a vessel's responsiveness.
    scales: ClassVar[dict[str, tuple[int, int]]] = {"gaze_m": (1, 0)}

    def board(self, handling: Handling, step_s: float, seed: int) -> Helmsman:
        raise NotImplementedError

    def take_command(self, scenario: "Scenario") -> Skipper | None:
        """None for a pilot who only steers, and leaves the throttle as it was set."""
        return None


def response_s(handling: Handling) -> float:
    """√(T/K): how long a rudder takes to tell on the heading, stable or not."""
    return math.sqrt(handling.t_s / handling.k_per_s)


def turn_wheel(
    wheel: Wheel,
    felt_rad: float,
    wanted_rudder_rad: float,
    hand_rad_s: float,
    speed_m_s: float,
    step_s: float,
) -> tuple[float, float]:
    """The `helm_input` that moves toward a rudder angle, and where the hand then feels the wheel.

    The hand goes by how far it has turned. It never sees the true rudder, so slip misleads it.
    """
    wanted_rad = clamp(wanted_rudder_rad * steering_ratio(wheel, speed_m_s), wheel.lock_rad)
    turn_rad = clamp(clamp(wanted_rad - felt_rad, hand_rad_s * step_s), wheel.hand_rad_s * step_s)
    felt_rad += turn_rad
    helm_input = (
        turn_rad / (wheel.hand_rad_s * step_s) if wheel.winds else felt_rad / wheel.lock_rad
    )
    return clamp(helm_input, 1.0), felt_rad
