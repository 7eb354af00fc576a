"""Gives hints, and reveals buoys and vessels that appear late. Neither affects the score."""

import math

from sim.base.events import EventKind, Thing, ThingKind
from sim.base.messages import Authored
from sim.drills.judge import JudgeContext, knots
from sim.drills.spec import HintSpec
from sim.vessel.step import Sample
from sim.world.outline import traffic_motion


class Prompter:
    """Logs each hint when it is due, and each hidden buoy or vessel when it comes into sight."""

    def __init__(self, context: JudgeContext) -> None:
        sections, self._context = context.world.sections, context
        self._hints = list(context.drill.hints)  # those not yet given
        self._objective: str | None = None
        self._timely: list[HintSpec] = []  # those of them that belong to this objective
        self._events_read = 0
        self._happened: set[str] = set()
        self.hidden = {
            *(
                Thing(ThingKind.BUOY, i)
                for i, buoy in enumerate(sections.buoys)
                if buoy.appears_within_m
            ),
            *(
                Thing(ThingKind.VESSEL, i)
                for i, other in enumerate(sections.traffic)
                if other.appears_within_m
            ),
        }

    def update(self, now: Sample, objective: str, objective_s: float) -> None:
        """`objective` is the name of the current objective, which began `objective_s` ago."""
        context = self._context
        for thing in sorted(self.hidden) if self.hidden else ():
            if self._in_sight(thing, now):
                self.hidden.remove(thing)
                context.log(EventKind.APPEARED, thing)
        if not self._hints:
            return
        events = context.events.entries
        if len(events) > self._events_read:
            self._happened.update(e.kind.replace("_", "-") for e in events[self._events_read :])
            self._events_read = len(events)
        if objective != self._objective:
            self._objective = objective
            self._timely = [h for h in self._hints if not h.during or objective in h.during]
        for hint in self._timely:
            if self._is_due(hint, now, objective_s):
                self._hints.remove(hint)
                self._timely.remove(hint)
                context.log(EventKind.HINT, Authored(hint.text))
                return

    def _in_sight(self, thing: Thing, now: Sample) -> bool:
        sections = self._context.world.sections
        if thing.kind is ThingKind.BUOY:
            buoy = sections.buoys[thing.number]
            place_m, within_m = buoy.at_m, buoy.appears_within_m
        else:
            other = sections.traffic[thing.number]
            place_m, within_m = traffic_motion(other, now.t_s).place_m, other.appears_within_m
        return within_m is None or math.dist(place_m, now.place_m) <= within_m

    def _is_due(self, hint: HintSpec, now: Sample, objective_s: float) -> bool:
        return (
            (objective_s if hint.during else now.t_s) >= hint.at_s - 1e-9
            and (hint.along_m is None or now.progress_m >= hint.along_m)
            and (hint.at_m is None or math.dist(hint.at_m, now.place_m) <= hint.within_m)
            and (hint.off_course_m is None or abs(now.cross_track_m) >= hint.off_course_m)
            and (hint.faster_than_kn is None or knots(now.surge_m_s) >= hint.faster_than_kn)
            and (hint.after is None or hint.after in self._happened)
        )
