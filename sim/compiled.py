"""The step's own source, compiled by numba. Needs the `fast` extra; the game never imports this."""

import inspect
import sys
from collections.abc import Callable
from functools import cache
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
_registered: set[Callable[..., Any]] = set()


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
        *map(_with_arrays, (start.model, start.state, constants, memory)),
        start.start_throttle,
        start.harbour.surroundings,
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
            command = Command(helm_input, throttle, 0.0, 0)
            column = 0
            for value in literal_unroll(take_sample(model, state, command)):
                rows[step, column] = value
                column += 1  # noqa: SIM113  (numba cannot enumerate a mixed tuple)
            if state.tracking.progress_m >= model.course.length_m:
                return step + 1
            state = advance(model, steer, state, command, surroundings)
        return len(rows)

    for function in (steer, decide, advance, take_sample):
        _register(function)
    compiled: Callable[..., int] = numba.njit(sail)
    return compiled


def _register(function: Callable[..., Any]) -> None:
    """Let numba compile a function of ours, and all that it calls, without changing any of them."""
    if function in _registered:
        return
    _registered.add(function)
    register_jitable(function)
    names = vars(sys.modules[function.__module__])
    for name in function.__code__.co_names:
        called = names.get(name)
        if inspect.isfunction(called) and called.__module__.startswith("sim."):
            _register(called)


def _with_arrays(value: Any, hint: Any = None) -> Any:
    """Lists become arrays: of records, where they hold named tuples."""
    if isinstance(value, list):
        (item,) = get_args(hint)
        fields = [(name, np.float64) for name in getattr(item, "_fields", ())]
        return np.array([tuple(each) for each in value] if fields else value, fields or np.float64)
    if isinstance(value, tuple) and hasattr(value, "_fields"):
        hints = get_type_hints(type(value))
        return type(value)(*map(_with_arrays, value, hints.values()))
    return value
