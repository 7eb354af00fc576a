"""A track from a log of NMEA 0183 sentences."""

import bisect
import math
import re
import statistics
from collections import Counter
from collections.abc import Collection
from datetime import date
from itertools import accumulate, pairwise
from typing import NamedTuple

from pynmeagps import calc_checksum

from sim.base.errors import InputError
from sim.base.words import counted
from sim.exchange.routes.coordinates import packed_angle_deg
from sim.exchange.routes.route import Route, Waypoint, check_count, some_of
from sim.exchange.routes.route_file import RouteFile, RouteFormat
from sim.exchange.routes.table_layout import has_header
from sim.exchange.routes.times import DAY_S, across_midnight, nearest_day_s, time_order

# Whatever a logger writes before or after a sentence, such as a tag block or a time, is passed by.
_SENTENCE = re.compile(r"[$!]([A-Z][A-Z0-9]{3,6},[^$!*\r\n]{0,200})(\*[0-9A-Fa-f]{0,2})?")
_POSITION = re.compile(r"(\d{1,4}(?:\.\d*)?),([NS]),(\d{1,5}(?:\.\d*)?),([EW])")
_CLOCK = re.compile(r"([01]\d|2[0-3])([0-5]\d)([0-6]\d(?:\.\d+)?)")
_SAME_MOMENT_S = 10.0  # within this of the main receiver's fix, another receiver's is not needed
_GAP_S, _GAP_STEPS = 600.0, 10.0  # the logger was off, if it is silent for longer than both


class _Fields(NamedTuple):
    """Where a type of sentence has what. Its address is field 0."""

    latitude: int
    clock: int
    void: dict[int, str]  # patterns for the fields that can say that there is no fix
    date: int | None = None


_FIX_SENTENCES = {
    "RMC": _Fields(3, 1, {2: "V", 12: "N"}, date=9),
    "GGA": _Fields(2, 1, {6: "0"}),
    "GLL": _Fields(1, 5, {6: "V", 7: "N"}),
    "GNS": _Fields(2, 1, {6: "N+"}),
}


class _Fix(NamedTuple):
    talker: str
    point: Waypoint
    clock_s: float | None
    day: int | None


class OtherSentence(NamedTuple):
    """A sentence with no position, and so with no time."""

    kind: str
    fields: list[str]  # its address is field 0
    fixes_before: int


class TimedFixes(NamedTuple):
    """A log's fixes, for a reader that needs their times."""

    moments: list[tuple[Waypoint, float]]  # one receiver's, in the file's order
    every_t_s: list[float]  # of each fix that `OtherSentence.fixes_before` counts
    others: list[OtherSentence]


def read_timed_fixes(file: RouteFile, wanted: Collection[str]) -> TimedFixes:
    """The fixes that have a time, and the other sentences of the `wanted` kinds."""
    fixes, others = _fixes(file, wanted)
    timed = [fix for fix in fixes if fix.clock_s is not None]
    if not timed:
        raise InputError(f"{file.name}: is an NMEA log in which no fix has a time")
    counts = [0, *accumulate(fix.clock_s is not None for fix in fixes)]
    others = [each._replace(fixes_before=counts[each.fixes_before]) for each in others]
    return TimedFixes(_one_for_each_moment(timed, file.warnings), _times_s(timed), others)


def _recognises(file: RouteFile) -> bool:
    """A table of positions may keep the sentences in one of its columns."""
    found = _SENTENCE.search(file.start)
    return found is not None and found[1].count(",") > 1 and not has_header(file.start)


def _read(file: RouteFile) -> list[Route]:
    fixes, _ = _fixes(file, ())
    timed = [fix for fix in fixes if fix.clock_s is not None]
    if 3 * len(timed) < len(fixes):  # old receivers send GLL with no time
        (talker, _), *rest = Counter(fix.talker for fix in fixes).most_common()
        file.warnings += _note_on_receivers(talker, [name for name, _ in rest])
        return [Route("", "track", [fix.point for fix in fixes if fix.talker == talker])]
    if untimed := len(fixes) - len(timed):
        file.warnings.append(f"left out {counted(untimed, 'position')} with no time")
    points, times_s = zip(*_one_for_each_moment(timed, file.warnings), strict=True)
    order = time_order(points, times_s, file.warnings)
    steps_s = [abs(times_s[b] - times_s[a]) for a, b in pairwise(order)]
    gap_s = max(_GAP_S, _GAP_STEPS * statistics.median(steps_s or [0.0]))
    steps = zip(order, [0.0, *steps_s], strict=True)
    return [Route("", "track", [points[at]._replace(gap=step_s > gap_s) for at, step_s in steps])]


def _fixes(file: RouteFile, wanted: Collection[str]) -> tuple[list[_Fix], list[OtherSentence]]:
    """The valid fixes, of which there is at least one, and the sentences of the `wanted` kinds."""
    text = file.loose_text  # a serial line leaves stray bytes
    # The checksum was once optional. Where most sentences have one, one without it was cut short.
    first = _SENTENCE.findall(file.start)
    checked = {content[:5] for content, checksum in first if checksum}
    fixes: list[_Fix] = []
    kept: list[OtherSentence] = []
    others: Counter[str] = Counter()
    damaged = void = moments = 0
    for found in _SENTENCE.finditer(text):
        content, checksum = found.groups("")
        fields = content.strip().split(",")
        kind = fields[0] if fields[0].startswith("P") else fields[0][2:]
        if (checksum or content[:5] in checked) and checksum[1:].upper() != calc_checksum(content):
            damaged += 1
        elif kind in wanted:
            kept.append(OtherSentence(kind, fields, len(fixes)))
        elif kind not in _FIX_SENTENCES:
            others[kind] += 1
        else:
            try:
                fix = _fix(fields + [""] * 13, _FIX_SENTENCES[kind])
            except ValueError:
                damaged += 1
                continue
            if fix is None:
                void += 1
                continue
            moments += fix.clock_s is None or not fixes or fix.clock_s != fixes[-1].clock_s
            check_count(max(moments, len(fixes) // 10), file.name)
            fixes.append(fix)
    if damaged:
        file.warnings.append(
            f"left out {counted(damaged, 'sentence')} with a wrong checksum or other damage"
        )
    if void:
        file.warnings.append(f"left out {counted(void, 'sentence')} with no fix (void)")
    if others:
        kinds = [kind for kind, _ in others.most_common()]
        file.warnings.append(f"sentences that were not used: {some_of(kinds)}")
    if not fixes:
        holds = "; ".join(file.warnings) or "it holds no RMC, GGA, GLL or GNS sentence"
        if others.keys() & {"VDM", "VDO"}:
            holds += ". AIS messages are not read: decode them to CSV first"
        raise InputError(f"{file.name}: is an NMEA log with no fix: {holds}")
    return fixes, kept


def _fix(fields: list[str], at: _Fields) -> _Fix | None:
    """None if the receiver had no fix. Raises `ValueError` if the position is malformed."""
    place = fields[at.latitude : at.latitude + 4]
    if not place[0] or any(re.fullmatch(void, fields[index]) for index, void in at.void.items()):
        return None
    if (found := _POSITION.fullmatch(",".join(place))) is None:
        raise ValueError(place)
    latitude_deg = packed_angle_deg(float(found[1])) * (-1.0 if found[2] == "S" else 1.0)
    longitude_deg = packed_angle_deg(float(found[3])) * (-1.0 if found[4] == "W" else 1.0)
    if abs(latitude_deg) > 90.0 or abs(longitude_deg) > 180.0:
        raise ValueError(place)
    clock = _CLOCK.fullmatch(fields[at.clock])
    clock_s = 3600 * int(clock[1]) + 60 * int(clock[2]) + float(clock[3]) if clock else None
    day = _day_number(fields[at.date]) if at.date else None
    return _Fix(fields[0][:2], Waypoint(latitude_deg, longitude_deg), clock_s, day)


def _day_number(ddmmyy: str) -> int | None:
    try:
        year = int(ddmmyy[4:])
        return date(
            year + (1900 if year >= 80 else 2000), int(ddmmyy[2:4]), int(ddmmyy[:2])
        ).toordinal()
    except (ValueError, OverflowError):
        return None


def _times_s(fixes: list[_Fix]) -> list[float]:
    """Only RMC has a date. Another fix takes its day from the dated one before or after it."""
    clocks_s = [fix.clock_s or 0.0 for fix in fixes]
    dated = {at: DAY_S * fix.day + clocks_s[at] for at, fix in enumerate(fixes) if fix.day}
    unwrapped_s = [each or 0.0 for each in across_midnight(clocks_s)]
    if not (places := list(dated)):
        return unwrapped_s
    times_s = []
    for at, own_s in enumerate(unwrapped_s):
        after = bisect.bisect_left(places, at)
        near = min(places[max(after - 1, 0) : after + 1], key=lambda n: abs(unwrapped_s[n] - own_s))
        estimate_s = dated[near] + own_s - unwrapped_s[near]
        times_s.append(dated.get(at) or nearest_day_s(clocks_s[at], estimate_s))
    return times_s


def _one_for_each_moment(fixes: list[_Fix], warnings: list[str]) -> list[tuple[Waypoint, float]]:
    """Two antennas would make a zig-zag, so others only fill in where the main one is silent."""
    main = Counter(fix.talker for fix in fixes).most_common(1)[0][0]
    timed = list(zip(fixes, _times_s(fixes), strict=True))
    main_s = [-math.inf, *sorted(t_s for fix, t_s in timed if fix.talker == main), math.inf]
    kept: dict[float, Waypoint] = {}
    spare: dict[str, None] = {}
    for fix, t_s in timed:
        after = bisect.bisect_left(main_s, t_s)
        if (
            fix.talker != main
            and min(t_s - main_s[after - 1], main_s[after] - t_s) < _SAME_MOMENT_S
        ):
            spare[fix.talker] = None
        else:
            kept.setdefault(t_s, fix.point)
    warnings += _note_on_receivers(main, list(spare))
    return [(point, t_s) for t_s, point in kept.items()]


def _note_on_receivers(main: str, others: list[str]) -> list[str]:
    note = f"positions from the talker {main} were taken before those from {some_of(others)}"
    return [note] if others else []


NMEA_LOG = RouteFormat("an NMEA 0183 log", _recognises, _read)
