"""Decorators that declare the step's data classes.

Classes with slots are read three times as fast as named tuples. The compiled step hands numba a
named tuple in place of each, so they hold fields and no methods.
"""

from dataclasses import MISSING, Field, dataclass, fields
from typing import Any, TypeVar, cast, dataclass_transform

import msgspec

T = TypeVar("T")


@dataclass_transform(frozen_default=True)
def constants(cls: type[T]) -> type[T]:
    """Parameters, which are made once."""
    return dataclass(frozen=True, slots=True)(cls)


@dataclass_transform(frozen_default=True)
def per_step(cls: type[T]) -> type[T]:
    """State, which each step makes anew. The class is frozen, and works as a dataclass does.

    msgspec makes one four times as fast as a dataclass's `__init__`, which saves a tenth of a step.
    """
    model: Any = dataclass(cls)
    struct: Any = msgspec.defstruct(
        cls.__name__,
        [(each.name, each.type, _default_of(each)) for each in fields(model)],
        module=cls.__module__,
        namespace={"__doc__": cls.__doc__, "__dataclass_fields__": model.__dataclass_fields__},
        frozen=True,
    )
    return cast(type[T], struct)


def _default_of(each: Field[Any]) -> Any:
    if each.default_factory is not MISSING:
        return msgspec.field(default_factory=each.default_factory)
    return msgspec.NODEFAULT if each.default is MISSING else each.default


def with_item(items: tuple[T, ...], index: int, item: T) -> tuple[T, ...]:
    """A copy with one item replaced. The compiled step may change a tuple in no other way."""
    return (*items[:index], item, *items[index + 1 :])
