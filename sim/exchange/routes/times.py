"""Times as logs write them, read only far enough to put fixes in order."""

import math
import re
from collections.abc import Sequence
from datetime import date
from itertools import pairwise
from typing import NamedTuple

from sim.course.globe import leg_lengths_m
from sim.exchange.routes.route import NO_VALUE, Waypoint
from sim.files.spec import plain_number

DAY_S = 86_400.0
_LONGEST = 60  # characters
_MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec"
_CLOCK = re.compile(
    r"(?<![\d:])(\d{1,2}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?(?![\d:]) ?(?:([ap])\.?m\b\.?)?"
    r" ?(?:z|utc|gmt)? ?(?:([-+])(\d\d):?(\d\d)?)?"
)
_PACKED = re.compile(r"(?:(\d{8}|\d{6})[ t_]?)?([01]\d|2[0-3])([0-5]\d)([0-5]\d(?:\.\d+)?)z?")
_NUMBER = re.compile(r"-?\d+([.,]\d+)?(e\+?\d\d?)?")
_DETOUR = 1.5  # times that make the way this much longer are not one clock's


class Times(NamedTuple):
    """Seconds from some start, for each row. None where a row has no time."""

    seconds: list[float | None]
    dated: bool
    ambiguous: bool = False  # day and month could be swapped, and the order would differ


def read_times(cells: Sequence[str]) -> Times | None:
    """A column of times, all written in one way. None if they are not understood."""
    texts = [plain_number(cell[:_LONGEST]).strip().lstrip("'").lower() for cell in cells]
    texts = ["" if NO_VALUE.fullmatch(text) else text for text in texts]
    if not (written := [text for text in texts if text]):
        return None
    is_packed = (
        all(map(_PACKED.fullmatch, written)) and len({len(t.split(".")[0]) for t in written}) == 1
    )
    # Twelve digits in a row are as likely to be a count of milliseconds.
    if is_packed and not re.match(r"\d{12}(?!\d)", written[0]):
        texts = [_PACKED.sub(r"\1 \2:\3:\4", text) for text in texts]
    if all(_NUMBER.fullmatch(text) for text in texts if text):
        numbers = [float(text.replace(",", ".")) if text else None for text in texts]
        return Times(numbers, dated=False)
    split = [_date_and_clock(text) if text else None for text in texts]
    days = {each[0] for each in split if each}
    if days == {""}:
        return Times(across_midnight([each and each[1] for each in split]), dated=False)
    readings = []
    for order in ("ymd", "dmy", "mdy"):
        try:
            day_s = {day: DAY_S * _day_number(day, order) for day in days}
        except ValueError:
            continue
        readings.append([each and day_s[each[0]] + each[1] for each in split])
    if not readings:
        return None
    ranks = {
        tuple(sorted(range(len(split)), key=lambda row: each[row] or 0.0)) for each in readings
    }
    return Times(min(readings, key=_span_s), dated=True, ambiguous=len(ranks) > 1)


def _span_s(seconds: list[float | None]) -> float:
    known = [each for each in seconds if each is not None]
    return max(known) - min(known)


def _date_and_clock(text: str) -> tuple[str, float]:
    """What is left once the time of day is taken out, and that time in seconds."""
    if (found := _CLOCK.search(text)) is None:
        return text, 0.0
    hours, minutes, seconds, half, sign, zone_hours, zone_minutes = found.groups("0")
    hour = int(hours) if half == "0" else int(hours) % 12 + 12 * (half == "p")
    zone_min = (60 * int(zone_hours) + int(zone_minutes)) * (-1 if sign == "-" else 1)
    clock_s = 3600 * hour + 60 * (int(minutes) - zone_min) + float(seconds.replace(",", "."))
    return f"{text[: found.start()]} {text[found.end() :]}".strip(), clock_s


def _day_number(text: str, order: str) -> int:
    """Raises `ValueError` if it is no date in that order of year, month and day."""
    parts = re.findall(r"\d+", text)
    months = [
        n for n, name in enumerate(_MONTHS.split(), 1) if re.search(rf"(?<![a-z]){name}", text)
    ]
    if months:
        parts.insert(order.index("m"), str(months[0]))
    elif len(parts) == 1 and len(parts[0]) in (6, 8):
        widths = (len(parts[0]) - 4 if letter == "y" else 2 for letter in order)
        packed = re.fullmatch("".join(rf"(\d{{{width}}})" for width in widths), parts[0])
        parts = list(packed.groups()) if packed else []
    named = dict(zip(order, parts, strict=True))
    if len(named["y"]) not in (2, 4) or max(len(named["m"]), len(named["d"])) > 2:
        raise ValueError(text)
    year = int(named["y"]) + 2000 * (len(named["y"]) == 2)
    return date(year, int(named["m"]), int(named["d"])).toordinal()


def across_midnight(clocks_s: Sequence[float | None]) -> list[float | None]:
    """Times of day, each put on the day that brings it nearest to the one before."""
    seconds: list[float | None] = []
    last_s = None
    for clock_s in clocks_s:
        if clock_s is not None:
            last_s = clock_s if last_s is None else nearest_day_s(clock_s, last_s)
        seconds.append(None if clock_s is None else last_s)
    return seconds


def nearest_day_s(clock_s: float, near_s: float) -> float:
    return clock_s + DAY_S * round((near_s - clock_s) / DAY_S)


def runs_backwards(seconds: Sequence[float | None]) -> bool:
    known = [each for each in seconds if each is not None]
    return len(set(known)) > 1 and all(a >= b for a, b in pairwise(known))


def time_order(
    fixes: Sequence[Waypoint], seconds: Sequence[float | None], warnings: list[str]
) -> list[int]:
    """The indices of the fixes, earliest first. One with no time stays beside its neighbour."""
    as_written = list(range(len(fixes)))
    steps_s = [b - a for a, b in pairwise(each for each in seconds if each is not None)]
    if not (backward := sum(step_s < 0.0 for step_s in steps_s)):
        return as_written
    # Reversed first, so that rows of one minute in a log with no seconds are reversed too.
    newest_first = backward > sum(step_s > 0.0 for step_s in steps_s)
    filled_s, last_s = {}, -math.inf
    for row in as_written[::-1] if newest_first else as_written:
        filled_s[row] = last_s = last_s if (own_s := seconds[row]) is None else own_s
    order = sorted(filled_s, key=filled_s.__getitem__)

    def way_m(rows: list[int]) -> float:
        return float(leg_lengths_m([fixes[row].place_deg for row in rows]).sum())

    if way_m(order) > _DETOUR * way_m(as_written):
        note, order = "the clock jumps back, so the fixes are taken in the file's order", as_written
    else:
        note = "the fixes were not in order of time, and have been put in that order"
    if note not in warnings:
        warnings.append(note)
    return order
