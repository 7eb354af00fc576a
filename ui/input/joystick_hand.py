"""The hand on the docking joystick: turns keys, sticks and a real joystick into its three axes."""

import math

from sim.base.maths import clamp
from sim.vessel.command import Command
from ui.input.controls import Controls, past_dead_zone
from ui.input.easing import eased
from ui.settings.actions import BOW_THRUSTER, HELM, STICK, THROTTLE, TWIST, Action

_KEY_PUSHES = (0.3, 1.0)  # a tap is a nudge
_FINENESS = 1.5  # fine near the middle, and still full at the edge
_DEAD_ZONE = 0.05  # a wheel's axis has none of its own, and a real joystick never quite centres

_Pair = tuple[Action, Action]  # less, more
_AHEAD: tuple[_Pair, ...] = ((STICK[1], STICK[0]), (THROTTLE[1], THROTTLE[0]))
_AXES = (_AHEAD, (HELM,), (TWIST, BOW_THRUSTER))


class JoystickHand:
    """The throttle's, the helm's and the bow thruster's controls also work the joystick."""

    def __init__(self, controls: Controls) -> None:
        self._controls = controls
        self._held_s = [0.0] * len(_AXES)

    @property
    def pushed(self) -> float:
        return sum(abs(self._push(pairs)) for pairs in _AXES)

    def command(self, dt_s: float) -> Command:
        """The next step's, with only the joystick's fields set."""
        pushes = []
        for index, pairs in enumerate(_AXES):
            push = self._push(pairs)
            self._held_s[index] = self._held_s[index] + dt_s if push else 0.0
            if not any(self._controls.is_analogue(*pair) for pair in pairs):
                push *= eased(_KEY_PUSHES, self._held_s[index])
            pushes.append(push)
        ahead, starboard, turn = pushes
        fine = min(math.hypot(ahead, starboard), 1.0) ** (_FINENESS - 1.0)  # keeps its direction
        return Command(
            0.0,
            0.0,
            joystick=1,
            stick_ahead=ahead * fine,
            stick_starboard=starboard * fine,
            stick_turn=turn * abs(turn) ** (_FINENESS - 1.0),
        )

    def _push(self, pairs: tuple[_Pair, ...]) -> float:
        push = clamp(sum(self._controls.axis(*pair) for pair in pairs), 1.0)
        return math.copysign(past_dead_zone(abs(push), _DEAD_ZONE), push) + 0.0  # never −0
