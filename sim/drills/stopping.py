"""The objectives `stop`, `berth` (come alongside) and `leave` (cast off and get clear)."""

import math
from typing import Annotated, Self

from pydantic import model_validator

from sim.base.messages import (
    Message,
    Text,
    in_m,
    message,
    message_in,
)
from sim.drills.area import Area
from sim.drills.judge import (
    SIDE_WORDS,
    Judge,
    JudgeContext,
    ObjectiveSpec,
    Shape,
    compass,
    knots,
    motion_of,
    turn_deg,
)
from sim.drills.spec import Points, Side
from sim.files.spec import ANY_CASE, Bearing, Degrees, NotNegative, Outline, Place, Positive
from sim.plant.frames import Motion
from sim.vessel.step import Sample
from sim.world.chart import PlacingError
from sim.world.outline import to_body, to_starboard_m, to_world
from sim.world.spec import LineName

_APPROACH_LENGTHS = 1.5  # from the face of the berth, where the angle of approach is read
_APPROACH_ALONG_LENGTHS = 12.0
_ABREAST_LENGTHS = 0.1  # nearer to the mark than this cannot be judged by eye
_MAKE_FAST: dict[LineName, Message] = {
    "bow-line": message("Make fast the bow line"),
    "fore-spring": message("Make fast the fore spring"),
    "aft-spring": message("Make fast the aft spring"),
    "stern-line": message("Make fast the stern line"),
}


class StopSpec(ObjectiveSpec):
    """Stop over the ground."""

    area_m: Outline | None = None
    """The whole hull must lie inside. Null for anywhere."""
    heading_deg: Bearing | None = None
    within_deg: Degrees = 15.0
    under_kn: Positive = 0.5
    hold_s: NotNegative = 2.0

    def judge(self, context: JudgeContext) -> "StopJudge":
        return StopJudge(self, context)


class StopJudge(Judge[StopSpec]):
    def prepare(self) -> None:
        self._area = None if self.spec.area_m is None else Area(self.spec.area_m)

    def update(self, now: Sample) -> None:
        spec, area, outline = self.spec, self._area, self.context.world.outline
        met, self.lacking = knots(now.ground_speed_m_s) < spec.under_kn, ""
        if met and area is not None and not area.holds(outline, motion_of(now)):
            met = False
            if area.touches(outline, motion_of(now)):
                self.lacking = message("Get her whole hull inside")
        elif (
            met
            and spec.heading_deg is not None
            and abs(turn_deg(now.heading_deg, spec.heading_deg)) > spec.within_deg
        ):
            met = False
            self.lacking = message("Bring her head to {heading}", heading=compass(spec.heading_deg))
        if self.has_held(met, spec.hold_s):
            self.state = "done"

    def text(self) -> Text:
        return message("Stop in the box") if self._area else message("Stop")

    def shapes(self) -> list[Shape]:
        area = self._area
        return [Shape("area", area.outline_m, 0.0, message("Stop"), self.state)] if area else []


class BerthSpec(ObjectiveSpec):
    """Lie stopped alongside, with midship abreast of a mark."""

    at_m: Place
    """The mark, on the face of the quay or pontoon."""
    heading_deg: Bearing
    """Along that face, as she is to lie."""
    side: Side
    """Her side that is to be against it."""
    gap_m: Positive = 1.5
    abreast_m: Positive = 2.0
    within_deg: Degrees = 10.0
    under_kn: Positive = 0.3
    hold_s: NotNegative = 2.0
    lines: list[Annotated[LineName, ANY_CASE]] = []
    """The lines that must be made fast."""
    approach_deg: tuple[Degrees, Degrees] | None = None
    """The least and greatest angle to the face, as she comes within a length and a half of it."""
    points: Points = 5.0
    """For approaching at another angle."""
    points_per_m: Points = 0.0
    """For each metre by which she ends ahead or astern of the mark, past a tenth of her length."""

    @model_validator(mode="after")
    def _least_first(self) -> Self:
        if self.approach_deg is not None and self.approach_deg[0] >= self.approach_deg[1]:
            raise ValueError("`approach_deg` must be the least angle, then the greatest")
        return self

    def judge(self, context: JudgeContext) -> "BerthJudge":
        return BerthJudge(self, context)


class BerthJudge(Judge[BerthSpec]):
    def prepare(self) -> None:
        spec, sections = self.spec, self.context.world.sections
        if spec.lines and not sections.bollards_m:
            raise PlacingError("need bollards to be made fast to; add `bollards_m`", "lines")
        self._mark = Motion(*spec.at_m, math.radians(spec.heading_deg), 0.0, 0.0, 0.0)
        self._seaward = 1.0 if spec.side == "port" else -1.0
        half_m = 0.5 * sections.vessel.length_m + spec.abreast_m
        out_m = self._seaward * (sections.vessel.beam_m + spec.gap_m)
        corners = ((-half_m, 0.0), (half_m, 0.0), (half_m, out_m), (-half_m, out_m))
        self._box_m = tuple(to_world(self._mark, corner) for corner in corners)
        self._standing_off = False
        self._approach: tuple[float, float] | None = None  # when, and at what angle

    def update(self, now: Sample) -> None:
        spec, length_m = self.spec, self.context.vessel.length_m
        ahead_m, aside_m = to_body(self._mark, now.place_m)
        off_m = aside_m * self._seaward
        angle_deg = self._seaward * turn_deg(now.heading_deg, spec.heading_deg)
        if off_m > _APPROACH_LENGTHS * length_m:
            self._standing_off = True
        elif self._standing_off and abs(ahead_m) < _APPROACH_ALONG_LENGTHS * length_m:
            self._standing_off, self._approach = False, (now.t_s, angle_deg)
        near = (
            0.0 < off_m <= _APPROACH_LENGTHS * length_m + spec.gap_m
            and abs(ahead_m) <= _APPROACH_LENGTHS * length_m + spec.abreast_m
        )
        self.lacking = self._first_unmet(now, ahead_m, angle_deg) if near else ""
        if self.has_held(near and not self.lacking, spec.hold_s):
            self.state = "done"
            self._deduct_for_berthing(ahead_m)

    def _first_unmet(self, now: Sample, ahead_m: float, angle_deg: float) -> Text:
        spec, fast = self.spec, self.context.world.mooring.lines
        if abs(angle_deg) > 90.0:
            return message("Turn her {side} side to it", side=SIDE_WORDS[spec.side])
        if abs(ahead_m) > spec.abreast_m:
            if ahead_m > 0.0:
                return message("The mark is {distance:.1f} astern", distance=in_m(ahead_m))
            return message("The mark is {distance:.1f} ahead", distance=in_m(-ahead_m))
        if abs(angle_deg) > spec.within_deg:
            return message("Bring her stern in") if angle_deg > 0.0 else message("Bring her bow in")
        if (gap_m := self._gap_m(now)) > spec.gap_m:
            return message("Close the gap of {gap:.1f}", gap=in_m(gap_m))
        if knots(now.ground_speed_m_s) >= spec.under_kn:
            return message("Stop her")
        return next((_MAKE_FAST[name] for name in spec.lines if name not in fast), "")

    def _gap_m(self, now: Sample) -> float:
        motion, outline_m = motion_of(now), self.context.world.outline.outline_m
        return min(
            self._seaward * to_starboard_m(self._mark, to_world(motion, p)) for p in outline_m
        )

    def _deduct_for_berthing(self, ahead_m: float) -> None:
        spec = self.spec
        if spec.approach_deg is not None and self._approach is not None:
            (least, most), (t_s, angle_deg) = spec.approach_deg, self._approach
            if not least <= angle_deg <= most:
                came = message(
                    "Approached the berth at {angle:.0f}°; aim for {least:g}° to {most:g}°",
                    angle=angle_deg,
                    least=least,
                    most=most,
                )
                self.deduct(spec.points, came, t_s)
        free_m = _ABREAST_LENGTHS * self.context.vessel.length_m
        if (points := spec.points_per_m * (abs(ahead_m) - free_m)) >= 0.5:
            if ahead_m > 0.0:
                stopped = message("Stopped {distance:.1f} past the mark", distance=in_m(ahead_m))
            else:
                stopped = message(
                    "Stopped {distance:.1f} short of the mark", distance=in_m(-ahead_m)
                )
            self.deduct(points, stopped)

    def text(self) -> Text:
        side = SIDE_WORDS[self.spec.side]
        if self.spec.lines:
            return message("Berth {side} side to, and make fast", side=side)
        return message("Berth {side} side to", side=side)

    def shapes(self) -> list[Shape]:
        return [
            Shape("area", self._box_m, 0.0, message_in("place", "Berth"), self.state),
            Shape("circle", (self.spec.at_m,), 0.4, "", self.state),
        ]


class LeaveSpec(ObjectiveSpec):
    """Cast off every line, and get clear."""

    clear_m: Positive = 5.0
    """Between her hull and the nearest land, quay or pontoon."""

    def judge(self, context: JudgeContext) -> "LeaveJudge":
        return LeaveJudge(self, context)


class LeaveJudge(Judge[LeaveSpec]):
    def update(self, now: Sample) -> None:
        world = self.context.world
        if world.mooring.lines:
            self.progress = 0.0
            return
        gap_m = world.chart.distance_m(world.outline.placed(motion_of(now)))
        self.progress = min(gap_m / self.spec.clear_m, 1.0)
        if gap_m >= self.spec.clear_m:
            self.state = "done"

    def text(self) -> Text:
        return message("Cast off and get clear of the berth")
