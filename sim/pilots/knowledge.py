"""What the simulated skipper knows of a vessel in advance. It changes only with the depth."""

import math

from sim.plant.dynamics import accelerations
from sim.plant.engine import Engine, idle_throttle, ordered_rev_s
from sim.plant.frames import NO_LOAD
from sim.plant.trim import idle_speed_m_s
from sim.plant.vessel import VesselModel
from sim.vessel.handling import Handling, response_s

_NOTCHES = 50  # the lever is set no more finely than this, in each gear
_FIRST_NOTCH = 3  # for an engine with no tick-over of its own
_DRAG_RELIED_ON = 1.0 / 1.8
_STOPPING_STEP_M_S = 0.25


def _notches(engine: Engine, gear: float) -> list[float]:
    """The sizes of throttle that the skipper uses in a gear, from the least."""
    if engine.idle_rev_s == 0.0:
        return [notch / _NOTCHES for notch in range(_FIRST_NOTCH, _NOTCHES + 1)]
    tick_over = abs(idle_throttle(engine, gear))
    above = range(math.floor(tick_over * _NOTCHES) + 1, _NOTCHES + 1)
    return [tick_over, *(notch / _NOTCHES for notch in above)]


class VesselKnowledge:
    """The skipper's feel for one vessel: her lever, her pace, and how far she carries her way."""

    def __init__(self, vessel: VesselModel, handling: Handling, delay_s: float) -> None:
        self.vessel, self.delay_s = vessel, delay_s
        self.correction_s = 0.3 * response_s(handling) + 2.0 * delay_s + 0.2
        self.notches = {gear: _notches(vessel.engine, gear) for gear in (1.0, -1.0)}
        self.tick_over_m_s = idle_speed_m_s(vessel)
        self.astern_m_s2 = self._slowing_m_s2(0.0, ordered_rev_s(vessel.engine, -1.0))
        # Drag goes as speed squared, and the skipper relies on about half of it.
        self._coast_m = 0.9 / self._slowing_m_s2(1.0, 0.0)
        # On the plane drag grows far more slowly, so there it is looked up, speed by speed.
        rows = vessel.running.rows
        self.planes = any(row.planing for row in rows)
        top_m_s = len(rows) * vessel.running.step_m_s if self.planes else 0.0
        self._drags_m_s2 = [
            self._slowing_m_s2((index + 0.5) * _STOPPING_STEP_M_S, 0.0)
            for index in range(round(top_m_s / _STOPPING_STEP_M_S))
        ]

    def stoppable_square_m2_s2(self, distance_m: float, brake_m_s2: float) -> float:
        """The square of the speed that drag and this much braking take off in a distance."""
        coast_m = self._coast_m
        square = brake_m_s2 * coast_m * math.expm1(min(distance_m / coast_m, 50.0))
        for index, drag_m_s2 in enumerate(self._drags_m_s2):
            slowing_m_s2 = brake_m_s2 + _DRAG_RELIED_ON * drag_m_s2
            slower = (index * _STOPPING_STEP_M_S) ** 2
            gain = (2 * index + 1) * _STOPPING_STEP_M_S**2
            step_m = 0.5 * gain / slowing_m_s2
            if slowing_m_s2 > 3.0 * brake_m_s2:  # the lever follows so quick a slowing late
                step_m += 3.0 * self.correction_s * _STOPPING_STEP_M_S
            if distance_m < step_m:
                return min(square, slower + gain * distance_m / step_m)
            distance_m -= step_m
        return square

    def _slowing_m_s2(self, speed_m_s: float, rev_s: float) -> float:
        return -accelerations(self.vessel, speed_m_s, 0.0, 0.0, rev_s, 0.0, NO_LOAD, 0.0).surge_m_s2
