"""Checks an analysis's arguments. An error gives both the command's flag and the Python name."""

import math
from collections.abc import Iterable
from numbers import Real
from typing import Any

from sim.base.errors import InputError, suggestion
from sim.base.maths import KNOT_M_S
from sim.files.spec import plain_name

_SMALLEST, _LARGEST = 1e-6, 1e6  # beyond any ship, and well inside what the arithmetic can carry


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


class ArgumentError(InputError):
    """A refused argument. It keeps its parts, so that a command can reword it for another flag."""

    name: str
    value: Any
    problem: str


def refusal(name: str, value: Any, problem: str) -> ArgumentError:
    """`--delay-s (delay_s): -1: must be at least 0`."""
    spelt = f"{flag(name)} ({name})" if "_" in name else flag(name)
    shown = f"{value:g}" if isinstance(value, float) else value
    error = ArgumentError(f"{spelt}{'' if value is None else f': {shown}'}: {problem}")
    error.name, error.value, error.problem = name, value, problem
    return error


def too_fast(speed_m_s: float, most_m_s: float, who: str) -> ArgumentError:
    most = f"{most_m_s:.3g} m/s or {most_m_s / KNOT_M_S:.3g} kn"
    return refusal("speed_m_s", speed_m_s, f"is more than {who} can make, which is {most}")


def number(name: str, value: Any, largest: float = _LARGEST) -> float:
    if not isinstance(value, Real) or not math.isfinite(value):
        raise refusal(name, value, "is required" if value is None else "must be a finite number")
    if abs(float(value)) > largest:
        raise refusal(name, value, f"must be at most {largest:g} in size")
    if 0.0 < abs(float(value)) < _SMALLEST:
        raise refusal(name, value, f"is too near 0; the least size is {_SMALLEST:g}")
    return float(value)


def positive(name: str, value: Any, largest: float = _LARGEST) -> float:
    if (checked := number(name, value, largest)) <= 0.0:
        raise refusal(name, value, "must be more than 0")
    return checked


def not_negative(name: str, value: Any, largest: float = _LARGEST) -> float:
    if (checked := number(name, value, largest)) < 0.0:
        raise refusal(name, value, "must be at least 0")
    return checked


def not_zero(name: str, value: Any) -> float:
    if (checked := number(name, value)) == 0.0:
        raise refusal(name, value, "must not be 0")
    return checked


def one_of(name: str, value: Any, choices: Iterable[str]) -> str:
    known = list(choices)
    if (plain := plain_name(str(value))) not in known:
        raise refusal(name, value, f"is not known; {suggestion(plain, known)}")
    return str(plain)


def unused(why: str, **given: Any) -> None:
    """Refuse any of these arguments that was given, as it would be silently ignored."""
    for name, value in given.items():
        if value is not None and value is not False:
            raise refusal(name, None, why)
