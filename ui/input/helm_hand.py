"""The hand on the wheel: turns keys, a stick or a real wheel into `Command.helm_input`."""

import math

from sim.base.maths import clamp, smoothstep
from sim.sailing.simulation import Simulation
from sim.vessel.physics import STEP_S
from ui.input.controls import Controls, HelmSource
from ui.input.easing import eased
from ui.settings.settings import Settings

# Rates are in shares of full travel a second.
_KEY_RATES = (0.5, 1.7)
_KEY_RETURN_RATE = 2.2
_SHIP_RATE = 0.75
_CENTRING_RATE = 2.5
# A plain wheel's, when slow and when fast: the same angle turns a fast boat much harder.
_PLAIN_RATES = (2.2, 1.3)
_PLAIN_TAP_RATES = (0.6, 0.12)
_SLOW_M_S, _FAST_M_S = 2.5, 11.0
_NOTCH_S = 0.2  # a plain wheel rests at midships for this long
_NOTCH_CLICK = 0.35


class HelmHand:
    """What a key or stick does depends on the kind of steering."""

    def __init__(self, controls: Controls, settings: Settings, simulation: Simulation) -> None:
        self._controls, self._settings, self._simulation = controls, settings, simulation
        steering, view = simulation.scenario.steering, simulation.view()
        self._wheel_return, self._plain = steering.wheel_return, steering.is_plain_wheel
        self._wheel = view.wheel
        self._position = 0.0 if self._wheel_return == "winds" else view.last_command.helm_input
        self._held_s = self._notch_left_s = self._click = self._way = 0.0
        self._source: HelmSource = "none"  # the last that was used
        self._centring = False

    def centre(self) -> None:
        self._centring = True

    def take_click(self) -> float:
        """How hard the wheel has dropped into its notch since the last call, from 0 to 1."""
        click, self._click = self._click, 0.0
        return click

    def helm_input(self, dt_s: float) -> float:
        _, held, source = self._controls.helm()
        sensitivity = self._settings.sensitivity
        self._held_s = self._held_s + dt_s if held else 0.0
        if held:
            self._source, self._centring = source, False
        if self._source == "wheel":
            # One to one, unless the real wheel is too short to reach the lock.
            reach_rad = max(
                0.5 * math.radians(self._settings.wheel_range_deg), self._wheel.lock_rad
            )
            return self._toward(clamp(held * reach_rad / self._wheel.lock_rad, 1.0))
        if source == "stick":  # fine near the middle, and still full at the edge
            held = math.copysign(abs(held) ** (1.0 + 0.8 / sensitivity), held)
        key_rate = sensitivity * eased(_KEY_RATES, self._held_s)
        if self._wheel_return == "winds":
            if self._centring:
                return self._toward(0.0)
            return held * min(key_rate / 1.2, 1.0) if source == "key" else held
        stick_sets_it = self._plain and self._settings.stick_sets_wheel
        if self._source == "stick" and (self._wheel_return == "centres" or stick_sets_it):
            self._position = held
        elif self._wheel_return == "centres":
            easing = held * self._position < 0.0 or not held
            rate = _KEY_RETURN_RATE + abs(held) * key_rate if easing else key_rate
            self._position += clamp(held - self._position, rate * dt_s)
        elif self._centring:
            self._position -= clamp(self._position, _CENTRING_RATE * dt_s)
        elif self._plain:
            self._turn_plain_wheel(held, source, dt_s)
        else:
            rate = _SHIP_RATE * (key_rate / _KEY_RATES[1] if source == "key" else sensitivity)
            self._position = clamp(self._position + held * rate * dt_s, 1.0)
        return self._position

    def _turn_plain_wheel(self, held: float, source: HelmSource, dt_s: float) -> None:
        if held * self._way <= 0.0:  # a fresh push
            self._held_s, self._notch_left_s = min(self._held_s, dt_s), 0.0
        self._way = held
        if not held or self._notch_left_s > 0.0:
            self._notch_left_s -= dt_s
            return
        fast = smoothstep(abs(self._simulation.observe().surge_m_s), _SLOW_M_S, _FAST_M_S)
        tap_rate, rate = (at[0] + fast * (at[1] - at[0]) for at in (_PLAIN_TAP_RATES, _PLAIN_RATES))
        if source == "key":  # squared, so that a slow tap is small too
            rate = tap_rate + (rate - tap_rate) * eased((0.0, 1.0), self._held_s) ** 2
        moved = clamp(self._position + held * rate * self._settings.sensitivity * dt_s, 1.0)
        if self._position and moved * self._position <= 0.0:
            moved, self._notch_left_s, self._click = 0.0, _NOTCH_S, _NOTCH_CLICK
        self._position = moved

    def _toward(self, position: float) -> float:
        """The input that takes the wheel to a share of its lock."""
        wheel = self._wheel
        if not wheel.winds:
            self._position = position
            return position
        gap_rad = position * wheel.lock_rad - self._simulation.view().helm_rad
        return clamp(gap_rad / (wheel.hand_rad_s * STEP_S), 1.0)
