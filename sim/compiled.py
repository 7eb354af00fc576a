"""The step's own source, compiled by numba. Needs the `fast` extra; the game never imports this."""

import inspect
from collections import namedtuple
from collections.abc import Callable
from dataclasses import astuple, fields, is_dataclass
from functools import cache
from types import CellType, FunctionType
from typing import Any, get_args, get_type_hints

import numba
import numpy as np
from numba import literal_unroll
from numba.extending import register_jitable
from numpy.typing import NDArray

from sim.boat import Command, Surroundings
from sim.files.scenario_spec import Scenario
from sim.pilots.pilot import Decide
from sim.simulation import Simulation
from sim.steering.mechanism import Steer
from sim.step import Model, Sample, State, advance, take_sample

_COLUMNS = len(Sample._fields)


def compiles(scenario: Scenario) -> bool:
    """Contact, lines, shoals and faults stay in plain Python, and so does a run that needs them."""
    things = (scenario.land, scenario.buoys, scenario.traffic, scenario.bollards_m, scenario.faults)
    return not any((*things, scenario.environment.shoals))


def compiled_samples(scenario: Scenario) -> NDArray[np.float64]:
    """A whole run under the scenario's pilot: a row a sample, in the order of `Sample`."""
    if not compiles(scenario):
        raise ValueError("only open water with no faults can be sailed by the compiled step")
    start = Simulation(scenario)
    decide, constants, memory = start.helmsman
    rows = np.empty((start.last_step + 1, _COLUMNS))
    count = _loop(start.mechanism.steer, decide)(
        *map(_for_numba, (start.model, start.state, constants, memory)),
        start.start_throttle,
        _for_numba(start.harbour.surroundings),
        rows,
    )
    return rows[:count]


@cache
def _loop(steer: Steer, decide: Decide) -> Callable[..., int]:
    def sail(
        model: Model,
        state: State,
        constants: Any,
        memory: Any,
        throttle: float,
        surroundings: Surroundings,
        rows: NDArray[np.float64],
    ) -> int:
        for step in range(len(rows)):
            helm_input, memory = decide(constants, memory, model, state)
            command = Command(helm_input, throttle, 0.0, 0, 0, 0)
            column = 0
            for value in literal_unroll(take_sample(model, state, command)):
                rows[step, column] = value
                column += 1  # noqa: SIM113  (numba cannot enumerate a mixed tuple)
            if state.tracking.progress_m >= model.course.length_m:
                return step + 1
            state = advance(model, steer, state, command, surroundings)
        return len(rows)

    compiled: Callable[..., int] = numba.njit(_rebound(sail))
    return compiled


def _rebound(function: Any) -> Any:
    """A copy of a function, with the same code, whose names lead to things that numba can take."""
    names = {
        name: _twin(function.__globals__[name])
        for name in function.__code__.co_names
        if name in function.__globals__
    }
    cells = tuple(CellType(_twin(cell.cell_contents)) for cell in function.__closure__ or ())
    return FunctionType(
        function.__code__, {"__name__": function.__module__, **names}, closure=cells
    )


def _twin(thing: Any) -> Any:
    if inspect.isfunction(thing) and thing.__module__.startswith("sim."):
        return _function_twin(thing)
    return _tuple_twin(thing) if isinstance(thing, type) and is_dataclass(thing) else thing


@cache
def _function_twin(function: Callable[..., Any]) -> Any:
    return register_jitable(_rebound(function))


@cache
def _tuple_twin(kind: type) -> Any:
    return namedtuple(kind.__name__, get_type_hints(kind))


def _for_numba(value: Any, hint: Any = None) -> Any:
    """Structs become named tuples, and lists become arrays: of records, if they hold structs."""
    if isinstance(value, list):
        (item,) = get_args(hint)
        if item is float:
            return np.array(value, np.float64)
        return np.array(
            list(map(astuple, value)), [(each.name, np.float64) for each in fields(item)]
        )
    if is_dataclass(value) or hasattr(value, "_fields"):
        kind: Any = type(value)
        members = (
            _for_numba(getattr(value, name), of) for name, of in get_type_hints(kind).items()
        )
        return (_tuple_twin(kind) if is_dataclass(value) else kind)(*members)
    return value
