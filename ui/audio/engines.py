"""Works out from a run's snapshots what one engine and its gear are doing."""

import math

from sim.base.maths import clamp, lag_share
from sim.plant.drive import Drive
from sim.plant.engine import Engine, gear_for, lever_of, loaded_rev_s, most_thrust_n, ordered_rev_s
from sim.plant.propeller import thrust_n
from sim.sailing.snapshot import Snapshot
from sim.vessel.step import Sample
from ui.audio.voices import EngineLevels


def eased(old: float, new: float, dt_s: float, lag_s: float) -> float:
    return new if abs(new - old) < 1e-3 else old + (new - old) * lag_share(dt_s, lag_s)


class HeardEngine:
    """Shaft speeds here are shares of full speed, and are negative astern."""

    def __init__(self, engine: Engine, drive: Drive, first: Snapshot) -> None:
        self.side, self._engine, self._propeller = drive.side, engine, drive.propeller
        self._lever_moved_s = -math.inf
        self.gear = gear_for(self._lever(first.sample))
        self.running = first.engine_runs(drive.side)
        self.levels = EngineLevels(running=float(self.running))

    def _lever(self, now: Sample) -> float:
        return lever_of(self.side, now.throttle, now.split)

    def _inflow_m_s(self, now: Sample) -> float:
        return now.surge_m_s * (1.0 - self._propeller.wake)

    def shaft(self, now: Sample) -> float:
        return (now.shaft_rpm + self.side * now.shaft_split_rpm) / (60.0 * self._engine.max_rev_s)

    def reachable(self, now: Sample) -> float:
        """The speed that the lever orders, or the lower one to which the load holds the engine."""
        engine = self._engine
        rev_s = ordered_rev_s(engine, self._lever(now), now.joystick != 0)
        if engine.rated_thrust_n < math.inf:
            rev_s = loaded_rev_s(engine, self._propeller, rev_s, self._inflow_m_s(now))
        return rev_s / engine.max_rev_s

    def hear(self, last: Sample, snapshot: Snapshot, dt_s: float) -> None:
        now, self.running = snapshot.sample, snapshot.engine_runs(self.side)
        lever, shaft = gear_for(self._lever(now)), self.shaft(now)
        if lever != gear_for(self._lever(last)):
            self._lever_moved_s = now.t_s
        held_s = now.t_s - self._lever_moved_s - self._engine.shift_s
        if self.running:
            self.gear = lever if held_s >= 0.0 and lever * shaft > 0.0 else 0.0
        idle = self._engine.idle_rev_s / self._engine.max_rev_s
        self.levels = EngineLevels(
            running=eased(self.levels.running, float(self.running), dt_s, 0.5),
            revs=min(max(abs(shaft) - idle, 0.0) / max(1.0 - idle, 0.1), 1.2),
            load=eased(self.levels.load, self._load(now), dt_s, 0.08),
        )

    def _load(self, now: Sample) -> float:
        """The engine sounds loaded as soon as the lever moves, before the shaft speeds up."""
        engine, lever, shaft = self._engine, abs(self._lever(now)), self.shaft(now)
        if engine.rated_thrust_n == math.inf:
            return 0.5 + clamp(1.6 * lever - 0.8 * abs(shaft) - 0.5, 0.5)
        if not lever:
            return 0.0
        push_n = thrust_n(self._propeller, self._inflow_m_s(now), shaft * engine.max_rev_s)
        behind = abs(ordered_rev_s(engine, self._lever(now))) / engine.max_rev_s - abs(shaft)
        torque = max(push_n * gear_for(shaft), 0.0) / most_thrust_n(engine, 0.0)
        return min(0.1 + torque * math.sqrt(torque) + max(behind, 0.0), 1.0)
