"""What the referee showed at any moment of a run that is over, for a replay to scrub through."""

from collections import deque
from collections.abc import Mapping, Sequence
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


class Board(NamedTuple):
    tasks: list[Task]
    shapes: list[Shape]
    score: float


class Hindsight:
    """Shows stored samples to a new referee. Nothing is sailed, so it outlives the physics."""

    def __init__(
        self,
        scenario: Scenario,
        samples: Mapping[str, NDArray[np.float64]],
        events: Sequence[Event],
    ) -> None:
        self._simulation, self._events = Simulation(scenario), deque(events)
        count = len(samples["t_s"])
        self._columns = [samples.get(name, np.zeros(count)) for name in Sample._fields]
        columns = Sample(*self._columns)  # type: ignore[arg-type]
        due = (np.arange(count) % TICK_STEPS == 0) | (columns.lookout != 0) | (columns.horn != 0)
        self._steps = deque(np.flatnonzero(due).tolist() if self._simulation.referee.scored else [])
        self._boards: list[Board] = []

    def at(self, t_s: float) -> Board:
        """Each moment is worked out once, when it or a later one is first asked for."""
        tick, referee = max(int(t_s / TICK_S + 1e-6), 0), self._simulation.referee
        while self._steps and len(self._boards) <= tick:
            step = self._steps.popleft()
            now = Sample(*(float(column[step]) for column in self._columns))  # type: ignore[arg-type]
            self._catch_up(now.t_s)
            if referee.review(step, now, None) is not None:
                self._steps.clear()
            if step % TICK_STEPS == 0:
                board = Board(referee.tasks(), referee.shapes(), referee.score)
                if self._boards and board.shapes == self._boards[-1].shapes:
                    board = board._replace(shapes=self._boards[-1].shapes)  # to save memory
                self._boards.append(board)
        if not self._boards:
            return Board([], [], referee.score)
        return self._boards[min(tick, len(self._boards) - 1)]

    def _catch_up(self, t_s: float) -> None:
        harbour = self._simulation.harbour
        while self._events and self._events[0].t_s < t_s - 1e-6:
            event = self._events.popleft()
            if event.event == "contact":
                harbour.events.append(event)
            elif event.event == "line_made_fast":
                harbour.mooring.lines[event.detail] = _ANY_LINE
            elif event.event in ("line_cast_off", "line_parted"):
                harbour.mooring.lines.pop(event.detail, None)
