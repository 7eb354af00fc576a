"""A pilot's wheel orders, and whether the helmsman carried them out."""

import math
import re
from typing import Annotated, Literal, NamedTuple

from pydantic import Field, field_validator

from sim.base.events import (
    EventKind,
)
from sim.drills.judge import TICK_S, Judge, JudgeContext, ObjectiveSpec, compass, side_of, turn_deg
from sim.drills.spec import Points
from sim.files.spec import Bearing, Degrees, NotNegative, Positive, Spec
from sim.vessel.step import Sample
from sim.world.chart import PlacingError

_SLIP_S = 1.0  # a wheel that is wrong for less than this was only on its way


class Order(NamedTuple):
    """An order in force: a rudder angle, a heading to steer, or to stop the swing."""

    kind: Literal["rudder", "heading", "steady"]
    value_deg: float


def parse_order(words: str, rudder_deg: float, heading_deg: float, hard_deg: float) -> Order:
    """`rudder_deg` is the angle last ordered, and `heading_deg` her heading now."""
    words = " ".join(words.lower().replace("-", " ").split())
    if words == "midships":
        return Order("rudder", 0.0)
    if words == "steady":
        return Order("steady", 0.0)
    if words == "steady as she goes":
        return Order("heading", heading_deg)
    if match := re.fullmatch(r"hard (?:a |to )?(port|starboard)", words):
        return Order("rudder", hard_deg if match[1] == "starboard" else -hard_deg)
    if match := re.fullmatch(r"(port|starboard|ease to) (\d\d?)", words):
        side = side_of(rudder_deg) if match[1] == "ease to" else match[1]
        return Order("rudder", float(match[2]) if side == "starboard" else -float(match[2]))
    if (match := re.fullmatch(r"steer (\d{1,3})", words)) and int(match[1]) <= 360:
        return Order("heading", float(match[1]))
    raise ValueError(
        "is not a wheel order; write one like `port 10`, `hard to starboard`, `ease to 5`, "
        "`midships`, `steady`, `steady as she goes` or `steer 045`"
    )


class OrderSpec(Spec):
    order: str
    for_s: Positive
    """Until the next order."""
    until_deg: Bearing | None = None
    """The next order comes sooner if her head swings through this."""

    @field_validator("order")
    @classmethod
    def _is_an_order(cls, order: str) -> str:
        parse_order(order, 0.0, 0.0, 0.0)
        return order


class OrdersSpec(ObjectiveSpec):
    """Carry out wheel orders. A heading, or `steady`, is judged as its time runs out."""

    orders: Annotated[list[OrderSpec], Field(min_length=1, max_length=500)]
    answer_s: NotNegative = 5.0
    """The time allowed to put the wheel to an ordered angle."""
    rudder_within_deg: Degrees = 2.0
    heading_within_deg: Degrees = 2.0
    steady_deg_s: Positive = 0.15
    """The swing that counts as stopped."""
    points: Points = 8.0
    """For each order that is not carried out."""

    def judge(self, context: JudgeContext) -> "WheelOrders":
        return WheelOrders(self, context)


class WheelOrders(Judge[OrdersSpec]):
    def prepare(self) -> None:
        self.order = Order("rudder", 0.0)
        self._index = 0
        self._hard_deg = self.context.vessel.rudder.max_deg
        last = self.order
        for index, given in enumerate(self.spec.orders):
            order = parse_order(given.order, last.value_deg, 0.0, self._hard_deg)
            keys = "orders", index, "order"
            if order.kind == "rudder" and abs(order.value_deg) > self._hard_deg:
                raise PlacingError(f"is more than her rudder's {self._hard_deg:g}°", *keys)
            eases = last.kind == "rudder" and abs(last.value_deg) > abs(order.value_deg)
            if "ease" in given.order.lower() and not eases:
                raise PlacingError("must follow an order for more rudder than that", *keys)
            last = order

    def begin(self, now: Sample) -> None:
        words = self.spec.orders[self._index].order
        self.order = parse_order(words, self.order.value_deg, now.heading_deg, self._hard_deg)
        self._given_s, self._wrong_s, self._was_deg = now.t_s, 0.0, now.heading_deg
        self._charged = False
        self.progress = self._index / len(self.spec.orders)
        self.context.log(EventKind.ORDER, self.text(), self.order.value_deg)

    def update(self, now: Sample) -> None:
        spec, given, since_s = self.spec, self.spec.orders[self._index], now.t_s - self._given_s
        if self.order.kind == "rudder" and since_s >= spec.answer_s:
            wheel_deg = now.rudder_order_deg
            wrong = abs(wheel_deg - self.order.value_deg) > spec.rudder_within_deg
            self._wrong_s = self._wrong_s + TICK_S if wrong else 0.0
            if self._wrong_s > _SLIP_S:
                angle = f"{side_of(wheel_deg)} {abs(wheel_deg):.0f}"
                stood = "midships" if abs(wheel_deg) < 0.5 else angle
                self._charge(f"the wheel was at {stood} after {since_s:.0f} s")
        was_deg, self._was_deg = self._was_deg, now.heading_deg
        swung = False
        if given.until_deg is not None:
            before, after = (turn_deg(h, given.until_deg) for h in (was_deg, now.heading_deg))
            swung = before * after <= 0.0 and abs(before) < 90.0
        if swung or since_s >= given.for_s - 1e-9:
            self._next(now)

    def _next(self, now: Sample) -> None:
        spec, (kind, value_deg) = self.spec, self.order
        off_deg = math.fabs(turn_deg(now.heading_deg, value_deg))
        if kind == "heading" and off_deg > spec.heading_within_deg:
            self._charge(f"her head was {off_deg:.1f}° off, at {compass(now.heading_deg)}")
        elif kind != "rudder" and abs(now.yaw_rate_deg_s) > spec.steady_deg_s:
            self._charge(f"she was still swinging at {abs(now.yaw_rate_deg_s):.2f}°/s")
        if self._index + 1 < len(spec.orders):
            self._index += 1
            self.begin(now)
        else:
            self.state, self.progress = "done", 1.0

    def _charge(self, what_happened: str) -> None:
        if not self._charged:
            self._charged = True
            self.deduct(self.spec.points, f"“{self.text()}”: {what_happened}")

    def brief(self) -> Order:
        return self.order

    def text(self) -> str:
        if self.state != "active":
            return "Carry out the wheel orders"
        words = self.spec.orders[self._index].order.capitalize()
        return f"{words}: {compass(self.order.value_deg)}" if "goes" in words else words
