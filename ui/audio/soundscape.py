"""Works out from a run's snapshots what can be heard aboard, and gives captions for it."""

import math
from typing import NamedTuple

from sim.base.maths import KNOT_M_S, rotate
from sim.base.messages import Message, message
from sim.plant.running import running_at
from sim.sailing.snapshot import Snapshot
from sim.vessel.build import build_vessel
from sim.vessel.step import Sample
from ui.audio.engines import HeardEngine, eased
from ui.audio.voices import Levels

# These are by the engine's side: 0 for a single screw, 1 for port and −1 for starboard.
_GEAR_CAPTIONS = {
    (0.0, 1.0): message("[gear clunks ahead]"),
    (0.0, 0.0): message("[gear to neutral]"),
    (0.0, -1.0): message("[gear clunks astern]"),
    (1.0, 1.0): message("[port gear clunks ahead]"),
    (1.0, 0.0): message("[port gear to neutral]"),
    (1.0, -1.0): message("[port gear clunks astern]"),
    (-1.0, 1.0): message("[starboard gear clunks ahead]"),
    (-1.0, 0.0): message("[starboard gear to neutral]"),
    (-1.0, -1.0): message("[starboard gear clunks astern]"),
}
_RUNNING_CAPTIONS = {
    (0.0, True): message("[engine starts]"),
    (0.0, False): message("[engine stops]"),
    (1.0, True): message("[port engine starts]"),
    (1.0, False): message("[port engine stops]"),
    (-1.0, True): message("[starboard engine starts]"),
    (-1.0, False): message("[starboard engine stops]"),
}
_GALE_M_S = 20.0
_NOTABLE_SHAFT = 0.3  # a change of this much of full speed is worth a caption
_HOWLS_ABOVE, _EASES_BELOW = 0.8, 0.55


class Clunk(NamedTuple):
    side: float  # as for `Drive`
    gear: float


class Soundscape:
    """The sound levels of one run. They come from snapshots, so a replay sounds the same."""

    def __init__(self, first: Snapshot) -> None:
        self.scenario, self.last = first.site.scenario, first.sample
        self.clunks: list[Clunk] = []  # in the last call of `hear`
        vessel = build_vessel(self.scenario.vessel, math.inf)
        self._engines = [HeardEngine(vessel.engine, drive, first) for drive in vessel.drives]
        self.levels = Levels(tuple(engine.levels for engine in self._engines))
        self._table = vessel.running
        self._has_bow = any(not each.at_stern for each in vessel.thrusters)
        self._has_stern = any(each.at_stern for each in vessel.thrusters)
        self._howling = False
        self._captioned_shaft = max(abs(engine.shaft(self.last)) for engine in self._engines)

    def hear(self, snapshot: Snapshot, dt_s: float) -> list[Message]:
        """Bring `levels` up to date. Returns a caption for each sound that has just begun."""
        now, last, captions = snapshot.sample, self.last, self._hear_engines(snapshot, dt_s)
        if now.horn and not last.horn:
            captions.append(message("[horn sounds]"))
        if now.thruster and not last.thruster and self._has_bow:
            captions.append(message("[bow thruster whirs]"))
        if now.stern_thruster and not last.stern_thruster and self._has_stern:
            captions.append(message("[stern thruster whines]"))
        self.levels = self._levels(now, dt_s)
        if self.levels.wind > _HOWLS_ABOVE and not self._howling:
            captions.append(message("[wind howls]"))
        self._howling = self.levels.wind > (_EASES_BELOW if self._howling else _HOWLS_ABOVE)
        self.last = now
        return captions

    def _hear_engines(self, snapshot: Snapshot, dt_s: float) -> list[Message]:
        captions, self.clunks = [], []
        for engine in self._engines:
            gear, running = engine.gear, engine.running
            engine.hear(self.last, snapshot, dt_s)
            if engine.running != running:
                captions.append(_RUNNING_CAPTIONS[engine.side, engine.running])
            elif engine.gear != gear:
                self.clunks.append(Clunk(engine.side, engine.gear))
        if len(self.clunks) > 1 and self.clunks[0].gear == self.clunks[1].gear:
            captions.append(_GEAR_CAPTIONS[0.0, self.clunks[0].gear])
        else:
            captions += [_GEAR_CAPTIONS[clunk] for clunk in self.clunks]
        return captions + self._speed_captions(snapshot.sample)

    def _speed_captions(self, now: Sample) -> list[Message]:
        """Of the faster engine, once it has all but answered its lever."""
        running = [engine for engine in self._engines if engine.running]
        shaft = max((abs(engine.shaft(now)) for engine in running), default=self._captioned_shaft)
        change = shaft - self._captioned_shaft
        if abs(change) < _NOTABLE_SHAFT:
            return []
        ordered = max(abs(engine.reachable(now)) for engine in running)
        if abs(shaft - ordered) > 0.5 * _NOTABLE_SHAFT:
            return []
        self._captioned_shaft = ordered
        return [message("[engine speeds up]") if change > 0.0 else message("[engine slows]")]

    def _levels(self, now: Sample, dt_s: float) -> Levels:
        north_m_s, east_m_s = rotate(now.surge_m_s, now.sway_m_s, math.radians(now.heading_deg))
        air_m_s = math.hypot(
            now.wind_north_m_s - now.current_north_m_s - north_m_s,
            now.wind_east_m_s - now.current_east_m_s - east_m_s,
        )
        old, service_m_s = self.levels, self.scenario.vessel.service_speed_kn * KNOT_M_S
        stern = abs(now.stern_thruster) * self._has_stern
        return Levels(
            engines=tuple(engine.levels for engine in self._engines),
            thruster=eased(old.thruster, abs(now.thruster) * self._has_bow, dt_s, 0.15),
            stern_thruster=eased(old.stern_thruster, stern, dt_s, 0.15),
            speed=min(math.hypot(now.surge_m_s, now.sway_m_s) / service_m_s, 1.3),
            planing=running_at(self._table, now.surge_m_s).planing,
            swell=min(abs(now.wave_m), 1.5),
            wind=min(air_m_s / _GALE_M_S, 1.3),
            horn=float(now.horn),
        )
