"""What the referee showed at any moment of a run that is over, for a replay to scrub through."""

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sim.events import Event
from sim.files.scenario_spec import Scenario
from sim.scoring.judge import TICK_S, TICK_STEPS, Shape, Task
from sim.simulation import Simulation
from sim.step import Sample
from sim.world.mooring import Line

_ANY_LINE = Line((0.0, 0.0), (0.0, 0.0), 0.0)  # a judge asks only whether a line is fast
_SOON_S = 1e-6


class Board(NamedTuple):
    tasks: list[Task]
    shapes: list[Shape]
    score: float | None


_UNSCORED = Board([], [], None)


class Hindsight:
    """Shows stored samples to a new referee. Nothing is sailed, so it outlives the physics.

    `rows` are samples, and may have been thinned. Where that hides the moment at which an
    objective was met, the run's `events` have the last word.
    """

    def __init__(
        self, scenario: Scenario, rows: NDArray[np.float64], events: Sequence[Event]
    ) -> None:
        self._simulation, self._rows, self._events = Simulation(scenario), rows, deque(events)
        self._times_s = np.ascontiguousarray(rows[:, 0])
        self._over = not self._simulation.referee.scored
        self._tasks_done, self._lost = 0, 0.0
        self._boards: list[Board] = []

    def at(self, t_s: float) -> Board:
        """Each moment is worked out once, when it or a later one is first asked for."""
        tick = max(int((min(t_s, self._times_s[-1]) + _SOON_S) / TICK_S), 0)
        while not self._over and len(self._boards) <= tick:
            self._boards.append(self._judged(len(self._boards)))
        return self._boards[min(tick, len(self._boards) - 1)] if self._boards else _UNSCORED

    def _judged(self, tick: int) -> Board:
        referee, t_s = self._simulation.referee, tick * TICK_S
        row = max(int(self._times_s.searchsorted(t_s + _SOON_S)) - 1, 0)
        now = Sample(*self._rows[row].tolist())._replace(t_s=t_s)
        self._catch_up(t_s)
        self._over = referee.review(tick * TICK_STEPS, now, None) is not None
        if not self._over:
            referee.concede(self._tasks_done)
        shapes = referee.shapes()
        if self._boards and shapes == self._boards[-1].shapes:
            shapes = self._boards[-1].shapes  # to save memory
        return Board(referee.tasks(), shapes, referee.score_after(self._lost))

    def _catch_up(self, t_s: float) -> None:
        lines = self._simulation.harbour.mooring.lines
        while self._events and self._events[0].t_s < t_s + _SOON_S:
            _, event, detail, value = self._events.popleft()
            if event == "task_done":
                self._tasks_done += 1
            elif event == "deduction":
                self._lost += value or 0.0
            elif event == "line_made_fast":
                lines[detail] = _ANY_LINE
            elif event in ("line_cast_off", "line_parted"):
                lines.pop(detail, None)
