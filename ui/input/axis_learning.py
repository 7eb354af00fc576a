"""Learns an axis's direction, rest and travel by watching a player move it."""

from typing import NamedTuple

_LEAST_TRAVEL = 0.2
_STILL = 0.02  # a reading that stays within this is being held still
_PAUSE_S = 0.4  # at an end
_SETTLE_S = 1.0  # at the centre, which has to be exact
_NEAR = 0.05
_AT_THE_STOP = 0.95


class AxisEnds(NamedTuple):
    """The readings of an axis: at rest, at the first end that was asked for, and at the other."""

    rest: float
    first: float
    second: float | None = None  # a pedal has one end

    def share(self, reading: float) -> float:
        """0 at rest, 1 at the first end, and −1 at the second."""
        share = (reading - self.rest) / (self.first - self.rest)
        if share < 0.0:
            return 0.0 if self.second is None else -min(self._toward(self.second, reading), 1.0)
        return min(share, 1.0)

    def _toward(self, end: float, reading: float) -> float:
        return (reading - self.rest) / (end - self.rest)


class AxisLearner:
    """Follows one axis through some moves. `ends` is set when the last has been made.

    The ends go on widening until then, so a pause to change grip does no harm.
    """

    def __init__(self, start: float) -> None:
        self.start = self.low = self.high = self._held_at = start
        self.moves_made = 0
        self.ends: AxisEnds | None = None
        self._still_s = 0.0

    def follow(self, reading: float, dt_s: float) -> None:
        self.low, self.high = min(self.low, reading), max(self.high, reading)
        if abs(reading - self._held_at) > _STILL:
            self._held_at, self._still_s = reading, 0.0
        else:
            self._still_s += dt_s
        self._judge(reading)

    def _judge(self, reading: float) -> None:
        raise NotImplementedError


class PedalLearner(AxisLearner):
    """Pressed all the way down, then let go."""

    def _judge(self, reading: float) -> None:
        pressed = max(self.low, self.high, key=lambda end: abs(end - self.start))
        travel = abs(pressed - self.start)
        if travel < _LEAST_TRAVEL:
            return
        paused = self._still_s >= _PAUSE_S
        if paused or abs(pressed) > _AT_THE_STOP:
            self.moves_made = 1
        if paused and abs(reading - self.start) < 0.2 * travel:
            self.ends = AxisEnds(reading, pressed)


class TwoWayLearner(AxisLearner):
    """A wheel or a lever: to one end, to the other, and then to its centre."""

    def __init__(self, start: float, off_centre: float) -> None:
        """Its centre may be `off_centre` of the travel away from half way."""
        super().__init__(start)
        self._off_centre = off_centre
        self._way = 1.0  # in which the readings go to the first end

    def _judge(self, reading: float) -> None:
        if self.moves_made == 0:
            self._way = 1.0 if reading - self.low > self.high - reading else -1.0
            self.moves_made += self._is_at_first_end(self._way * reading, self._way * self.start)
        elif self.moves_made == 1:
            self.moves_made += self._is_at_second_end(-self._way * reading, -self._way * self.start)
        elif self._still_s >= _SETTLE_S:
            off_centre = abs((reading - self.low) / (self.high - self.low) - 0.5)
            if off_centre < self._off_centre or (abs(reading) < _NEAR and off_centre < 0.4):
                ends = (self.high, self.low) if self._way > 0.0 else (self.low, self.high)
                self.ends = AxisEnds(reading, *ends)

    def _is_at_first_end(self, reached: float, start: float) -> bool:
        """The arguments rise toward that end, as they do for the second."""
        furthest = self.high if self._way > 0.0 else -self.low
        if self.high - self.low < _LEAST_TRAVEL or reached < furthest - _NEAR:
            return False
        if start < -_AT_THE_STOP:  # so far it may only have been brought to the middle
            return reached > _LEAST_TRAVEL and self._still_s >= _PAUSE_S
        return reached > _AT_THE_STOP or self._still_s >= _PAUSE_S

    def _is_at_second_end(self, reached: float, start: float) -> bool:
        # It has to pass where it started, unless that may have been this very end.
        goal = start - _NEAR if start > _LEAST_TRAVEL else max(start, -0.7) + _LEAST_TRAVEL
        return reached > _AT_THE_STOP or (reached > goal and self._still_s >= _PAUSE_S)
