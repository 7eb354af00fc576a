"""The types that every route reader returns, and the limits that the readers share."""

import math
import re
import unicodedata
from collections.abc import Sequence
from typing import Literal, NamedTuple

from sim.base.errors import InputError
from sim.course.spec import MAX_WAYPOINTS
from sim.files.spec import plain_number

MAX_MB = 100
MOST_PLANNED_POINTS = 200  # a longer list with no names was logged, not typed
NO_VALUE = re.compile(r"|-+|\?|na[nt]|#?n/?a|null|none|\\n|no fix|-9999?(\.0*)?", re.IGNORECASE)
_UNPRINTABLE = re.compile("[\0-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class NoRouteError(InputError):
    """A sound file that holds no route. In a ZIP, another member may hold one."""


class Waypoint(NamedTuple):
    latitude_deg: float
    longitude_deg: float
    name: str = ""
    turn_radius_m: float | None = None
    # The rest describe the leg that arrives here.
    corridor_m: float | None = None
    speed_kn: float | None = None
    great_circle: bool = False  # otherwise a rhumb line, as plotters draw it
    gap: bool = False  # the logger was off: it is not part of the track

    @property
    def place_deg(self) -> tuple[float, float]:
        return self.latitude_deg, self.longitude_deg


class Route(NamedTuple):
    name: str
    kind: Literal["route", "track"]  # planned, or recorded
    waypoints: list[Waypoint]


def one_line(text: str) -> str:
    """A name that is safe to print and to write into YAML or XML."""
    return " ".join(_UNPRINTABLE.sub(" ", unicodedata.normalize("NFC", text)).split())[:200]


def some_of(names: Sequence[str], most: int = 6) -> str:
    """`a, b, c and 4 more`, so that a warning stays short."""
    return ", ".join(names[:most]) + f" and {len(names) - most:,} more" * (len(names) > most)


def check_count(count: int, source: object) -> None:
    if count > MAX_WAYPOINTS:
        raise InputError(
            f"{source}: is over the limit of {MAX_WAYPOINTS:,} waypoints; export a part of it"
        )


def stated_figure(text: str | None, where: str) -> float | None:
    """A speed, radius or width. Programs write nothing, or 0, for one that is not set."""
    if text is None or not text.strip():
        return None
    try:
        figure = float(plain_number(text).replace(",", "."))
    except ValueError:
        figure = math.nan
    if not 0.0 <= figure < 1e9:
        raise InputError(f"{where}: `{one_line(text)[:40]}` must be a number, and not negative")
    return figure or None
