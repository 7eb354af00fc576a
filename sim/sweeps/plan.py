"""What a sweep varies, and the scenario of each of its cases."""

import math
import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from uuid import UUID, uuid4

import numpy as np

from sim.base.errors import InputError
from sim.files.arguments import refusal
from sim.files.document import Origin, parse, plain_key
from sim.files.overrides import Change
from sim.files.spec import plain_number
from sim.pilots.user import UserPilot
from sim.scenario.loading import AnyScenario, read_scenario
from sim.scenario.spec import Scenario

MAX_CASES = 10_000_000
_MOST_VALUES = 100_000
# How many of a key's values are checked before any work; a longer list is sampled, ends included.
# Stored sweeps are recognised by these cases, so it cannot change.
_MOST_TRIED = 20
_RANGE = re.compile(r"([^:,\[{]*):([^:,]*):([^:,]*)(:\s*log)?", re.IGNORECASE)


@dataclass(frozen=True)
class SweepPlan:
    """A sweep's numbered cases. The seed changes fastest, and the first key slowest."""

    source: AnyScenario = field(compare=False)
    changes: Sequence[Change] = field(compare=False)
    axes: Mapping[str, Sequence[Any]] = field(compare=False)  # the last is always `seed`
    own_pilot: UserPilot | None
    folder: Path  # from which relative paths are taken
    identity: UUID = field(default_factory=uuid4)  # by which a worker knows its copies

    def __len__(self) -> int:
        return math.prod(map(len, self.axes.values()))

    def values(self, case: int) -> dict[str, Any]:
        places = map(int, np.unravel_index(case, [len(values) for values in self.axes.values()]))
        return {key: self.axes[key][place] for key, place in zip(self.axes, places, strict=True)}

    def read(self, values: Mapping[str, Any]) -> tuple[Scenario, list[str]]:
        # A preset is chosen before its own keys are changed, whatever order they were given in.
        changes = [*self.changes, *((key, value, "--vary") for key, value in values.items())]
        return read_scenario(self.source, sorted(changes, key=lambda change: change[0].count(".")))

    def tried(self) -> Iterator[tuple[Scenario, list[str]]]:
        """Scenarios to check, with warnings: each key's values, with the rest at their first."""
        first = self.values(0)
        yield self.read(first)
        for key, values in self.axes.items():
            count = 2 if isinstance(values, range) else _MOST_TRIED
            for place in np.unique(np.linspace(0, len(values) - 1, count).round().astype(int))[1:]:
                yield self.read({**first, key: values[place]})


def make_plan(
    source: AnyScenario,
    changes: Sequence[Change],
    vary: Iterable[tuple[str, Any]],
    seeds: int | None,
    own_pilot: UserPilot | None = None,
) -> SweepPlan:
    axes: dict[str, Sequence[Any]] = {}
    for typed, values in vary:
        key = ".".join(map(plain_key, typed.split(".")))
        if key in axes:
            raise InputError(f"--vary {key}: is given twice; list all of its values once")
        axes[key] = _values(key, values)
    if seeds is not None and "seed" in axes:
        raise refusal("seeds", None, "cannot be used with --vary seed=; keep one")
    if seeds is not None and not (isinstance(seeds, int) and 1 <= seeds <= MAX_CASES):
        raise refusal("seeds", seeds, f"must be a whole number from 1 to {MAX_CASES:,}")
    if not axes and seeds is None:
        raise InputError("nothing is varied: give --vary KEY.PATH=A,B,C, or --seeds N")
    plan = SweepPlan(source, changes, axes, own_pilot, Path.cwd())
    if "seed" in axes:
        axes["seed"] = axes.pop("seed")
    else:
        first = plan.read({key: values[0] for key, values in axes.items()})[0].seed
        axes["seed"] = range(first, first + (seeds or 1))
    if (cases := math.prod(map(len, axes.values()))) > MAX_CASES:
        raise InputError(f"--vary: {cases:,} cases are over the limit of {MAX_CASES:,} for a sweep")
    return plan


def _values(key: str, given: Any) -> list[Any]:
    if isinstance(given, str):
        given = _typed_values(key, given.strip())
    if not isinstance(given, Iterable) or isinstance(given, Mapping):
        raise InputError(f"--vary {key}: {given}: must be a list of values")
    values = [_plain(value) for value in given]
    if not values:
        raise InputError(f"--vary {key}: has no values; write {key}=A,B,C or {key}=FROM:TO:COUNT")
    return values


def _typed_values(key: str, text: str) -> list[Any]:
    """`A,B,C`, where each is YAML, or `FROM:TO:COUNT`, with `:log` for equal ratios."""
    where = f"--vary {key}={text}"
    match = _RANGE.fullmatch(text)
    if match is None:
        if re.fullmatch(r"[-+\d.eE\s]*:.*", text):
            raise InputError(f"{where}: a range is FROM:TO:COUNT, or FROM:TO:COUNT:log")
        values: list[Any] = parse(f"[{text}]", Origin(f"--vary {key}"), numbered=False)
        return values
    first, last, count = (_plain(part.strip()) for part in match.groups()[:3])
    if isinstance(first, str) or isinstance(last, str) or not isinstance(count, int):
        raise InputError(f"{where}: FROM and TO must be numbers, and COUNT a whole number")
    if count < 1 or (first == last and count > 1):
        raise InputError(f"{where}: this range is empty")
    if count > _MOST_VALUES:
        raise InputError(f"{where}: is over the limit of {_MOST_VALUES:,} values for a key")
    if match[4] and first * last <= 0:
        raise InputError(f"{where}: a log range cannot reach or cross 0")
    spaced = (np.geomspace if match[4] else np.linspace)(first, last, count)
    return [f"{value:.12g}" for value in spaced]  # 0.3, and not 0.30000000000000004


def _plain(value: Any) -> Any:
    """A value in built-in types, so that the table is the same however a number was given."""
    if isinstance(value, np.generic | np.ndarray):
        value = value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, str):
        for kind in (int, float):
            try:
                number = kind(plain_number(value))
            except ValueError:
                continue
            return _plain(number) if abs(number) < math.inf else value
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return (
        int(value)
        if isinstance(value, float) and value.is_integer() and abs(value) < 1e15
        else value
    )
