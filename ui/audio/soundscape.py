"""Works out from a run's samples what can be heard aboard, and gives captions for it."""

import math

from sim.base.maths import KNOT_M_S, clamp, lag_share, rotate
from sim.base.messages import Message, message
from sim.plant.engine import gear_for, ordered_rev_s
from sim.scenario.spec import Scenario
from sim.vessel.build import build_vessel
from sim.vessel.step import Sample
from ui.audio.voices import Levels

GEAR_CAPTIONS = {
    1.0: message("[gear clunks ahead]"),
    0.0: message("[gear to neutral]"),
    -1.0: message("[gear clunks astern]"),
}
_GALE_M_S = 20.0
_NOTABLE_SHAFT = 0.3  # a change of this much of full speed is worth a caption
_HOWLS_ABOVE, _EASES_BELOW = 0.8, 0.55


class Soundscape:
    """The sound levels of one run. They come only from samples, so a replay sounds the same."""

    def __init__(self, scenario: Scenario, first: Sample) -> None:
        self.scenario = scenario
        self.last = first
        self.levels = Levels(running=1.0)
        self._engine = build_vessel(scenario.vessel, math.inf).engine
        self._has_thruster = scenario.vessel.thruster.force_n > 0.0
        self._may_fail = any(fault.what == "engine" for fault in scenario.faults)
        self._gear = gear_for(first.throttle)
        self._lever_moved_s = -math.inf
        self._running, self._howling = True, False
        self._captioned_shaft = self._shaft(first)

    def hear(self, now: Sample, dt_s: float) -> list[Message]:
        """Bring `levels` up to date. Returns a caption for each sound that has just begun."""
        captions = self._gear_captions(now) + self._engine_captions(now)
        if now.horn and not self.last.horn:
            captions.append(message("[horn sounds]"))
        if now.thruster and not self.last.thruster and self._has_thruster:
            captions.append(message("[bow thruster whirs]"))
        self.levels = self._levels(now, dt_s)
        if self.levels.wind > _HOWLS_ABOVE and not self._howling:
            captions.append(message("[wind howls]"))
        self._howling = self.levels.wind > (_EASES_BELOW if self._howling else _HOWLS_ABOVE)
        self.last = now
        return captions

    def _shaft(self, now: Sample) -> float:
        return min(abs(now.shaft_rpm) / (60.0 * self._engine.max_rev_s), 1.2)

    def _gear_captions(self, now: Sample) -> list[Message]:
        lever = gear_for(now.throttle)
        if lever != gear_for(self.last.throttle):
            self._lever_moved_s = now.t_s
        shifted = now.t_s - self._lever_moved_s >= self._engine.shift_s
        gear = lever if shifted and lever * now.shaft_rpm > 0.0 else 0.0
        was, self._gear = self._gear, gear
        return [] if gear == was else [GEAR_CAPTIONS[gear]]

    def _engine_captions(self, now: Sample) -> list[Message]:
        shaft, before = self._shaft(now), self._shaft(self.last)
        if not self._running:
            self._running, self._captioned_shaft = shaft > before, shaft
            return [message("[engine starts]")] if self._running else []
        # In gear, only a dead engine lets the shaft run down below what the lever asks.
        ordered = abs(ordered_rev_s(self._engine, now.throttle)) / self._engine.max_rev_s
        if self._may_fail and self._gear and shaft < min(before, 0.8 * ordered):
            self._running = False
            return [message("[engine stops]")]
        change = shaft - self._captioned_shaft
        if abs(change) < _NOTABLE_SHAFT or abs(shaft - ordered) > 0.5 * _NOTABLE_SHAFT:
            return []
        self._captioned_shaft = ordered
        return [message("[engine speeds up]") if change > 0.0 else message("[engine slows]")]

    def _levels(self, now: Sample, dt_s: float) -> Levels:
        def eased(old: float, new: float, lag_s: float) -> float:
            return new if abs(new - old) < 1e-3 else old + (new - old) * lag_share(dt_s, lag_s)

        north_m_s, east_m_s = rotate(now.surge_m_s, now.sway_m_s, math.radians(now.heading_deg))
        air_m_s = math.hypot(
            now.wind_north_m_s - now.current_north_m_s - north_m_s,
            now.wind_east_m_s - now.current_east_m_s - east_m_s,
        )
        service_m_s = self.scenario.vessel.service_speed_kn * KNOT_M_S
        old, shaft, lever = self.levels, self._shaft(now), abs(now.throttle)
        return Levels(
            running=eased(old.running, float(self._running), 0.5),
            shaft=shaft,
            # The engine sounds loaded as soon as the lever moves, before the shaft speeds up.
            load=eased(old.load, 0.5 + clamp(1.6 * lever - 0.8 * shaft - 0.5, 0.5), 0.08),
            thruster=eased(old.thruster, abs(now.thruster) * self._has_thruster, 0.15),
            speed=min(math.hypot(now.surge_m_s, now.sway_m_s) / service_m_s, 1.3),
            swell=min(abs(now.wave_m), 1.5),
            wind=min(air_m_s / _GALE_M_S, 1.3),
            horn=float(now.horn),
        )
