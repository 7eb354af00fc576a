"""Decorators that declare the step's data classes.

Classes with slots are read three times as fast as named tuples, and made half as fast again. The
compiled step hands numba a named tuple in place of each, so they hold fields and no methods.
"""

from dataclasses import dataclass
from typing import TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True)
def constants(cls: type[T]) -> type[T]:
    """Parameters, which are made once."""
    return dataclass(frozen=True, slots=True)(cls)


@dataclass_transform(frozen_default=True)
def per_step(cls: type[T]) -> type[T]:
    """State, which each step makes anew. Only mypy holds it frozen, as that is slow at run time."""
    return dataclass(slots=True, unsafe_hash=True)(cls)


def with_item(items: tuple[T, ...], index: int, item: T) -> tuple[T, ...]:
    """A copy with one item replaced. The compiled step may change a tuple in no other way."""
    return (*items[:index], item, *items[index + 1 :])
