"""Steering gear and engines that fail at a time or a place."""

import math
from collections.abc import Sequence

from sim.base.events import (
    EventKind,
    EventLog,
    Machinery,
    RunEvent,
)
from sim.plant.frames import Motion
from sim.world.spec import FaultSpec


class Faults:
    """The faults of one run: those that are waiting to start, and those that are active."""

    def __init__(self, specs: Sequence[FaultSpec], screws: int, log: EventLog) -> None:
        self._screws, self._log = screws, log
        self.waiting = list(specs)
        self.active: list[tuple[FaultSpec, float]] = []  # with the time at which each clears

    def update(self, motion: Motion, t_s: float) -> bool:
        """Start and clear the faults that are due. Returns whether there were any."""
        events = []
        for fault, clears_s in list(self.active):
            if t_s >= clears_s - 1e-9:
                self.active.remove((fault, clears_s))
                events.append(RunEvent(t_s, EventKind.FAULT_CLEARED, self._part(fault)))
        for fault in list(self.waiting):
            due = fault.at_s is not None and t_s >= fault.at_s - 1e-9
            if due or (
                fault.at_m is not None and math.dist(fault.at_m, motion.place_m) <= fault.within_m
            ):
                self.waiting.remove(fault)
                self.active.append((fault, t_s + (fault.lasts_s or math.inf)))
                events.append(RunEvent(t_s, EventKind.FAULT, self._part(fault)))
        for event in events:
            self._log.add(event)
        return bool(events)

    def _part(self, fault: FaultSpec) -> Machinery:
        if fault.what == "engine" and fault.side is not None and self._screws == 2:
            return Machinery(f"{fault.side}_engine")
        return Machinery(fault.what)

    def engine_runs(self, side: str) -> bool:
        return not any(
            fault.what == "engine" and fault.side in (None, side) for fault, _ in self.active
        )

    @property
    def rudder_rate_limit_rad_s(self) -> float:
        rates = [fault.rudder_rate_deg_s for fault, _ in self.active if fault.what == "steering"]
        return math.radians(min(rates, default=math.inf))
