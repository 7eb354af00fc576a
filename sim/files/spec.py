"""The base class and the kinds of number from which every file format is built."""

import unicodedata
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

# Where a figure comes from. Any number may be written with one, as `{published: 12.5}`.
MARKS = ("published", "estimated", "calibrated", "assumed")


def plain_number(value: Any) -> Any:
    """A value without its mark (see `MARKS`), and with Unicode minus signs and digits as ASCII."""
    if isinstance(value, dict) and len(value) == 1 and next(iter(value)) in MARKS:
        value = next(iter(value.values()))
    if isinstance(value, str) and not value.isascii():
        return unicodedata.normalize("NFKC", value).replace("−", "-").replace("–", "-")
    return value


def plain_name(value: Any) -> Any:
    """`By_Wire` and `by wire` both mean `by-wire`."""
    if not isinstance(value, str):
        return value
    return "-".join(unicodedata.normalize("NFKC", value).lower().replace("_", " ").split())


def _usable_number(value: Any) -> Any:
    """A number so small that its square would vanish is 0, which each key allows or refuses."""
    value = plain_number(value)
    try:
        return 0.0 if 0.0 < abs(float(value)) < _SMALLEST else value
    except (TypeError, ValueError, OverflowError):
        return value  # for the schema to refuse


NUMERIC = BeforeValidator(_usable_number)
ANY_CASE = BeforeValidator(plain_name)

_LARGEST = 1e12  # far beyond any ship, and far below overflow
_SMALLEST = 1e-30


def between(low: float, high: float) -> Any:
    return Field(ge=low, le=high)


Number = Annotated[float, between(-_LARGEST, _LARGEST), NUMERIC]
Positive = Annotated[float, Field(gt=0, le=_LARGEST), NUMERIC]
NotNegative = Annotated[float, between(0, _LARGEST), NUMERIC]
Share = Annotated[float, between(0, 1), NUMERIC]
Bearing = Annotated[float, between(-360, 360), NUMERIC]
Coordinate = Annotated[float, between(-1e8, 1e8), NUMERIC]
Place = tuple[Coordinate, Coordinate]  # north, east


class Spec(BaseModel):
    """A checked, frozen section of a file. Its figures are in the file's units."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        use_attribute_docstrings=True,
        defer_build=True,
    )


class Preset(Spec):
    """A section that can also be a file of its own, and be asked for by name."""

    name: str = ""
    title: str = ""
    description: str = ""


Outline = Annotated[list[Place], Field(min_length=3)]


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


Degrees = Annotated[float, between(0, 180), NUMERIC]
Name = Annotated[str, ANY_CASE]
ONE_OR_MORE = BeforeValidator(_listed)
