"""Rules that cost points for as long as they are broken."""

import math
from typing import Self, TypeVar

from pydantic import model_validator

from sim.drills.area import Area
from sim.drills.handling import check_speed_range, outside_kn, speed_range_text
from sim.drills.judge import (
    TICK_S,
    Judge,
    JudgeContext,
    RuleSpec,
    Shape,
    beyond,
    compass,
    knots,
    motion_of,
    side_of,
    turn_deg,
)
from sim.drills.spec import Points
from sim.files.spec import Bearing, Degrees, NotNegative, Number, Outline, Positive
from sim.vessel.step import Sample


class LimitSpec(RuleSpec):
    points_per_s: Points = 1.0
    grace_s: NotNegative = 0.5
    """Each lapse is free for this long."""
    most_points: Points = 40.0
    """For all its lapses together."""


LimitT = TypeVar("LimitT", bound=LimitSpec)


class Limit(Judge[LimitT]):
    """Writes down one deduction for each lapse, as that ends."""

    _since_s: float | None = None
    _taken = 0.0

    def excess(self, now: Sample) -> float:
        """Above zero while the rule is broken; and the more, the worse."""
        raise NotImplementedError

    def severity(self, excess: float) -> float:
        """The share of `points_per_s` that this excess costs."""
        return 1.0

    def lapse(self, lasting: str, worst: Sample) -> str:
        raise NotImplementedError

    @property
    def broken(self) -> bool:
        return self._since_s is not None

    def update(self, now: Sample) -> None:
        excess = self.excess(now)
        if excess <= 0.0:
            self.end(now)
            return
        if self._since_s is None:
            self._since_s, self._worst, self._owed = now.t_s, (excess, now), 0.0
        elif excess > self._worst[0]:
            self._worst = excess, now
        spec = self.spec
        if now.t_s - self._since_s > spec.grace_s + 1e-6:
            self._owed += spec.points_per_s * self.severity(excess) * TICK_S
            self.pending = min(float(math.ceil(self._owed - 1e-6)), spec.most_points - self._taken)
            if spec.fails:
                self._write_down(now)

    def end(self, now: Sample) -> None:
        if self.pending > 0.0:
            self._write_down(now)
        self._since_s = None

    def _write_down(self, now: Sample) -> None:
        assert self._since_s is not None
        points, self.pending = self.pending, 0.0
        self._taken += points
        lasting = f"for {max(now.t_s - self._since_s, 1.0):.0f} s"
        self.deduct(points, self.lapse(lasting, self._worst[1]), self._since_s)


class CorridorSpec(LimitSpec):
    """Keep midship near the course. The full rate is paid from half as far again as allowed."""

    within_m: Positive | None = None
    """Null for the course's own `corridor_m`."""
    fail_m: Positive | None = None
    """Straying this far from the course fails the drill."""

    def judge(self, context: JudgeContext) -> "Corridor":
        return Corridor(self, context)


class Corridor(Limit[CorridorSpec]):
    def prepare(self) -> None:
        self._within_m = self.spec.within_m or self.context.drill.corridor_m

    def update(self, now: Sample) -> None:
        super().update(now)
        off_m, fail_m = now.cross_track_m, self.spec.fail_m
        if fail_m is not None and abs(off_m) > fail_m:
            self.end(now)
            self.deduct(0.0, f"Lost the course: over {fail_m:g} m to {side_of(off_m)}", fails=True)

    def excess(self, now: Sample) -> float:
        return abs(now.cross_track_m) - self._within_m

    def severity(self, excess: float) -> float:
        return min(2.0 * excess / self._within_m, 1.0)

    def lapse(self, lasting: str, worst: Sample) -> str:
        most = f"{abs(worst.cross_track_m):.1f} m to {side_of(worst.cross_track_m)}"
        return f"Over {self._within_m:g} m off the course {lasting}, as far as {most}"

    def text(self) -> str:
        return f"Keep within {self._within_m:g} m of the line"


class StayInSpec(LimitSpec):
    """Keep the whole hull inside an area."""

    area_m: Outline
    points_per_s: Points = 3.0

    def judge(self, context: JudgeContext) -> "StayIn":
        return StayIn(self, context)


class StayIn(Limit[StayInSpec]):
    def prepare(self) -> None:
        self._area = Area(self.spec.area_m)

    def excess(self, now: Sample) -> float:
        return 0.0 if self._area.holds(self.context.world.outline, motion_of(now)) else 1.0

    def lapse(self, lasting: str, worst: Sample) -> str:
        return f"Outside the marked area {lasting}"

    def text(self) -> str:
        return "Stay inside the marked area" if self.broken else ""

    def shapes(self) -> list[Shape]:
        return [Shape("area", self._area.outline_m, 0.0, "Stay inside", "waiting")]


class KeepOutSpec(LimitSpec):
    """Keep the whole hull out of an area."""

    area_m: Outline
    label: str = "Keep out"
    points_per_s: Points = 3.0

    def judge(self, context: JudgeContext) -> "KeepOut":
        return KeepOut(self, context)


class KeepOut(Limit[KeepOutSpec]):
    def prepare(self) -> None:
        self._area = Area(self.spec.area_m)

    def excess(self, now: Sample) -> float:
        return 1.0 if self._area.touches(self.context.world.outline, motion_of(now)) else 0.0

    def lapse(self, lasting: str, worst: Sample) -> str:
        return f"Inside the area marked “{self.spec.label}” {lasting}"

    def text(self) -> str:
        return "Get out of the marked area" if self.broken else ""

    def shapes(self) -> list[Shape]:
        return [Shape("area", self._area.outline_m, 0.0, self.spec.label, "failed")]


class SpeedLimitSpec(LimitSpec):
    """Keep her speed through the water within limits. Astern is negative."""

    min_kn: Number | None = None
    max_kn: Number | None = None
    area_m: Outline | None = None
    """Where the limit holds. Null for everywhere."""

    @model_validator(mode="after")
    def _is_a_range(self) -> Self:
        check_speed_range(self.min_kn, self.max_kn)
        return self

    def judge(self, context: JudgeContext) -> "SpeedLimit":
        return SpeedLimit(self, context)


class SpeedLimit(Limit[SpeedLimitSpec]):
    def prepare(self) -> None:
        self._area = None if self.spec.area_m is None else Area(self.spec.area_m)
        self._range = speed_range_text(self.spec.min_kn, self.spec.max_kn)

    def excess(self, now: Sample) -> float:
        excess_kn = outside_kn(now, self.spec.min_kn, self.spec.max_kn)
        if excess_kn > 0.0 and self._area is not None:
            return (
                excess_kn if self._area.touches(self.context.world.outline, motion_of(now)) else 0.0
            )
        return excess_kn

    def lapse(self, lasting: str, worst: Sample) -> str:
        speed_kn, max_kn = knots(worst.surge_m_s), self.spec.max_kn
        fast = max_kn is not None and speed_kn > max_kn
        how, limit_kn = ("fast", max_kn) if fast else ("slow", self.spec.min_kn)
        shown = beyond(speed_kn, limit_kn or 0.0, 1)
        return f"Too {how} {lasting}: {shown} kn, where the rule is {self._range}"

    def text(self) -> str:
        return "" if self._area and not self.broken else f"Keep to {self._range}"

    def shapes(self) -> list[Shape]:
        area = self._area
        return [Shape("area", area.outline_m, 0.0, self._range, "waiting")] if area else []


class RudderLimitSpec(LimitSpec):
    """Use no more rudder than this."""

    max_deg: Degrees

    def judge(self, context: JudgeContext) -> "RudderLimit":
        return RudderLimit(self, context)


class RudderLimit(Limit[RudderLimitSpec]):
    def excess(self, now: Sample) -> float:
        return abs(now.rudder_deg) - self.spec.max_deg

    def lapse(self, lasting: str, worst: Sample) -> str:
        most = f"{abs(worst.rudder_deg):.0f}° to {side_of(worst.rudder_deg)}"
        return f"Over {self.spec.max_deg:g}° of rudder {lasting}, as much as {most}"

    def text(self) -> str:
        return f"Use at most {self.spec.max_deg:g}° of rudder"


class HoldHeadingSpec(LimitSpec):
    """Keep her head steady, going ahead or astern."""

    heading_deg: Bearing | None = None
    """Null for the direction of the course."""
    within_deg: Degrees = 5.0

    def judge(self, context: JudgeContext) -> "HoldHeading":
        return HoldHeading(self, context)


class HoldHeading(Limit[HoldHeadingSpec]):
    def _off_deg(self, now: Sample) -> float:
        wanted_deg = self.spec.heading_deg
        return (
            now.heading_error_deg if wanted_deg is None else turn_deg(wanted_deg, now.heading_deg)
        )

    def excess(self, now: Sample) -> float:
        return abs(self._off_deg(now)) - self.spec.within_deg

    def lapse(self, lasting: str, worst: Sample) -> str:
        off_deg = self._off_deg(worst)
        most = f"{abs(off_deg):.0f}° to {side_of(off_deg)}"
        return f"Over {self.spec.within_deg:g}° off the heading {lasting}, as much as {most}"

    def text(self) -> str:
        wanted_deg = self.spec.heading_deg
        heading = "the course's heading" if wanted_deg is None else compass(wanted_deg)
        return f"Hold {heading}, within {self.spec.within_deg:g}°"
