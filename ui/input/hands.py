"""Turns the controls that a player holds into the `Command` for each step."""

import math

from sim.base.maths import clamp
from sim.sailing.simulation import Simulation
from sim.vessel.command import Command
from sim.vessel.physics import STEP_S
from sim.world.mooring import LINE_NAMES
from ui.input.controls import Controls
from ui.settings.actions import LINES, Action
from ui.settings.settings import Settings

LOOK_S = 1.4
# In shares of full travel a second. A key starts gently, so that a tap is a small correction.
_KEY_RATES = (0.5, 1.7)
_KEY_EASE_S = 0.45
_KEY_RETURN_RATE = 2.2
_SET_RATE = 0.75  # of a wheel that stays where it is put
_THROTTLE_RATES = (0.3, 0.9)
_CENTRING_RATE = 2.5
_LEVER_MOVE = 0.06  # of full ahead: well over a lever's jitter
_EXPLAIN_STOP_AFTER_S = 0.35  # someone who only wanted neutral has let go by then


def _eased(rates: tuple[float, float], held_s: float) -> float:
    return rates[0] + (rates[1] - rates[0]) * min(held_s / _KEY_EASE_S, 1.0)


class Hands:
    """The player's helm, throttle and other orders during one run."""

    def __init__(self, controls: Controls, settings: Settings, simulation: Simulation) -> None:
        self._controls, self._settings, self._simulation = controls, settings, simulation
        self._wheel_return = simulation.scenario.steering.wheel_return
        view = simulation.view()
        self._wheel = view.wheel
        self.throttle = view.last_command.throttle
        self._position = 0.0 if self._wheel_return == "winds" else view.last_command.helm_input
        self._helm_held_s = self._throttle_held_s = 0.0
        self._helm_source = "none"
        self._in_detent = self._centring = False
        self._stopped_s = 0.0
        # The lever has the throttle from when it is moved until a key or button takes it.
        self._lever_rules, self._lever_left_at = False, controls.lever()
        self._line_orders: list[int] = []
        self._looking_s = 0.0

    @property
    def held_at_neutral(self) -> Action | None:
        """Ahead or astern, if the player is still holding it against the stop at neutral."""
        push = self._controls.axis(Action.ASTERN, Action.AHEAD)
        if self._stopped_s < _EXPLAIN_STOP_AFTER_S or not push:
            return None
        return Action.AHEAD if push > 0.0 else Action.ASTERN

    def press(self, action: Action) -> None:
        if action is Action.NEUTRAL:
            self.throttle, self._in_detent = 0.0, True
            self._leave_lever()
        elif action is Action.MIDSHIPS:
            self._centring = True
        elif action is Action.LOOKOUT and self._looking_s <= 0.0:
            self._looking_s = LOOK_S
        elif action in LINES:
            number = LINES.index(action) + 1
            fast = LINE_NAMES[number - 1] in self._simulation.view().lines_fast
            self._line_orders.append(-number if fast else number)

    def command(self, pace: float) -> Command:
        """The next step's command. The helm and throttle move in real time, whatever the pace."""
        dt_s, controls = STEP_S / pace, self._controls
        looking, self._looking_s = self._looking_s > 0.0, self._looking_s - STEP_S
        return Command(
            self._helm_input(dt_s),
            self._throttle(dt_s),
            controls.axis(Action.THRUST_PORT, Action.THRUST_STARBOARD),
            self._line_orders.pop(0) if self._line_orders else 0,
            int(looking),
            int(controls.value(Action.HORN) > 0.5),
        )

    def _helm_input(self, dt_s: float) -> float:
        _, held, source = self._controls.helm()
        sensitivity = self._settings.sensitivity
        self._helm_held_s = self._helm_held_s + dt_s if held else 0.0
        if held:
            self._helm_source, self._centring = source, False
        if self._helm_source == "wheel":
            # One to one, unless the real wheel is too short to reach the lock.
            reach_rad = max(
                0.5 * math.radians(self._settings.wheel_range_deg), self._wheel.lock_rad
            )
            return self._toward(clamp(held * reach_rad / self._wheel.lock_rad, 1.0))
        if source == "stick":  # fine near the middle, and still full at the edge
            held = math.copysign(abs(held) ** (1.0 + 0.8 / sensitivity), held)
        key_rate = sensitivity * _eased(_KEY_RATES, self._helm_held_s)
        if self._wheel_return == "winds":
            if self._centring:
                return self._toward(0.0)
            return held * min(key_rate / 1.2, 1.0) if source == "key" else held
        if self._wheel_return == "stays":
            rate = _SET_RATE * (key_rate / _KEY_RATES[1] if source == "key" else sensitivity)
            self._position = clamp(self._position + held * rate * dt_s, 1.0)
            if self._centring:
                self._position -= clamp(self._position, _CENTRING_RATE * dt_s)
        elif self._helm_source == "stick":
            self._position = held
        else:
            easing = held * self._position < 0.0 or not held
            rate = _KEY_RETURN_RATE + abs(held) * key_rate if easing else key_rate
            self._position += clamp(held - self._position, rate * dt_s)
        return self._position

    def _toward(self, position: float) -> float:
        """The input that takes the wheel to a share of its lock."""
        wheel = self._wheel
        if not wheel.winds:
            self._position = position
            return position
        gap_rad = position * wheel.lock_rad - self._simulation.view().helm_rad
        return clamp(gap_rad / (wheel.hand_rad_s * STEP_S), 1.0)

    def _throttle(self, dt_s: float) -> float:
        """The throttle stays where it is put, and stops at neutral until the key is let go."""
        self._follow_lever()
        push = self._controls.axis(Action.ASTERN, Action.AHEAD)
        self._throttle_held_s = self._throttle_held_s + dt_s if push else 0.0
        self._in_detent = self._in_detent and push != 0.0
        self._stopped_s = self._stopped_s + dt_s if self._in_detent else 0.0
        if push and not self._in_detent:
            self._leave_lever()
            moved = self.throttle + push * _eased(_THROTTLE_RATES, self._throttle_held_s) * dt_s
            self._in_detent = self.throttle != 0.0 and moved * self.throttle <= 0.0
            self.throttle = 0.0 if self._in_detent else clamp(moved, 1.0)
        return self.throttle

    def _follow_lever(self) -> None:
        lever, left_at = self._controls.lever(), self._lever_left_at
        if lever is None:
            self._leave_lever()
        elif self._lever_rules or left_at is None or abs(lever - left_at) > _LEVER_MOVE:
            self._lever_rules, self.throttle = True, lever

    def _leave_lever(self) -> None:
        self._lever_rules, self._lever_left_at = False, self._controls.lever()
