"""One engine's lever: neutral, a click to tick-over each way, and the throttle beyond that."""

from typing import NamedTuple

from sim.base.maths import clamp
from sim.plant.engine import Engine, gear_for, idle_throttle
from ui.input.easing import eased

_RATES = (0.3, 0.9)  # in shares of full travel a second
_DETENT_S = 0.4  # a push rests at tick-over for this long, which is longer than a slow tap
# A trigger, pedal or stick must be pushed past the first, and let go to under the second.
_PUSHED, _LET_GO = 0.08, 0.03
_REBOUND_S = 0.08  # a stick that is let go may swing past its centre for this long
# A key has no light touch, so it moves the lever more slowly this near to tick-over.
_FINE_BAND, _FINE_SHARE = 0.15, 0.4
# In shares of a real lever's travel: where the revs may begin to rise, how far before that the gear
# engages, and how much further back it lets go.
_RISE_BETWEEN, _NOTCH, _BACKLASH = (0.1, 0.2), 0.07, 0.02


class TickOver(NamedTuple):
    """The size of the throttle that is tick-over, in each gear. Both are 0 if there is none."""

    ahead: float
    astern: float

    @classmethod
    def of(cls, engine: Engine) -> "TickOver":
        return cls(abs(idle_throttle(engine, 1.0)), abs(idle_throttle(engine, -1.0)))

    def in_gear(self, gear: float) -> float:
        return self.ahead if gear > 0.0 else self.astern

    def holds(self, throttle: float) -> bool:
        """True in gear with the throttle closed. It allows for a recording's rounding."""
        return 0.0 < abs(throttle) <= self.in_gear(throttle) + 1e-5


class PlainLever:
    """The lever of an engine with no tick-over. It stays where it is put, and stops at neutral."""

    def __init__(self, throttle: float) -> None:
        self.throttle = throttle
        self.stopped_s = 0.0  # for how long it has been pushed against the stop at neutral
        self._held_s = 0.0
        self._stopped = False

    def to_neutral(self) -> None:
        self.throttle = 0.0
        self.wait_for_release()

    def wait_for_release(self) -> None:
        """A push that is being held does no more."""
        self._stopped = True

    def set_by_real_lever(self, travel: float) -> None:
        self.throttle = travel

    def push(self, push: float, analogue: bool, dt_s: float) -> bool:
        """One step of a push from −1 to 1. Returns whether the push has hold of the lever."""
        self._held_s = self._held_s + dt_s if push else 0.0
        self._stopped = self._stopped and push != 0.0
        self.stopped_s = self.stopped_s + dt_s if self._stopped else 0.0
        if not push or self._stopped:
            return False
        moved = self.throttle + push * eased(_RATES, self._held_s) * dt_s
        self._stopped = self.throttle != 0.0 and moved * self.throttle <= 0.0
        self.throttle = 0.0 if self._stopped else clamp(moved, 1.0)
        return True


class GearLever(PlainLever):
    """It also has a detent at tick-over, and is never between that and neutral."""

    def __init__(self, throttle: float, tick_over: TickOver) -> None:
        super().__init__(throttle)
        self._tick_over = tick_over
        self._way = self._last_way = 0.0  # of the present push, and of the one before
        self._let_go_s = self._resting_s = 0.0

    def set_by_real_lever(self, travel: float) -> None:
        """Past tick-over the throttle is the travel itself, unless that would waste much of it."""
        gear, idle = gear_for(travel), self._tick_over.in_gear(travel)
        rise = min(max(idle, _RISE_BETWEEN[0]), _RISE_BETWEEN[1])
        engages = rise - _NOTCH - (_BACKLASH if gear == gear_for(self.throttle) else 0.0)
        opened = max(abs(travel) - rise, 0.0) / (1.0 - rise)
        in_gear = gear * min(idle + opened * (1.0 - idle), 1.0)
        self.throttle = in_gear if abs(travel) >= engages else 0.0

    def push(self, push: float, analogue: bool, dt_s: float) -> bool:
        way = self._way_of(push, analogue)
        if way != self._way:
            self._stopped = self._stopped and not self._way
            self._last_way, self._way = self._way, way
            self._held_s = self._resting_s = self._let_go_s = 0.0
        if not way:
            self._let_go_s += dt_s
            self._stopped = False
        self.stopped_s = self.stopped_s + dt_s if self._stopped else 0.0
        if not way or self._stopped:
            return False
        if self._resting_s > 0.0:
            self._resting_s -= dt_s
        else:
            self._move(push, analogue, dt_s)
        return True

    def _way_of(self, push: float, analogue: bool) -> float:
        way = gear_for(push)
        if way == self._way:
            return way if abs(push) > _LET_GO else 0.0
        rebounds = way == -self._last_way and self._let_go_s < _REBOUND_S
        if analogue and (self._way or rebounds):
            return 0.0
        return way if abs(push) > _PUSHED else 0.0

    def _move(self, push: float, analogue: bool, dt_s: float) -> None:
        gear = gear_for(self.throttle)
        if not gear:
            self._rest_at_tick_over(self._way)
        elif gear != self._way and self._tick_over.holds(self.throttle):
            self.to_neutral()
        else:
            self._held_s += dt_s
            idle = self._tick_over.in_gear(gear)
            opened, rate = max(abs(self.throttle) - idle, 0.0), eased(_RATES, self._held_s)
            if not analogue:
                rate *= _FINE_SHARE + (1.0 - _FINE_SHARE) * min(opened / _FINE_BAND, 1.0)
            self.throttle = gear * min(idle + max(opened + gear * push * rate * dt_s, 0.0), 1.0)
            if gear != self._way and self._tick_over.holds(self.throttle):
                self._rest_at_tick_over(gear)

    def _rest_at_tick_over(self, gear: float) -> None:
        self.throttle = gear * self._tick_over.in_gear(gear)
        self._resting_s, self._held_s = _DETENT_S, 0.0


def lever_for(throttle: float, tick_over: TickOver) -> PlainLever:
    return GearLever(throttle, tick_over) if tick_over.ahead else PlainLever(throttle)
