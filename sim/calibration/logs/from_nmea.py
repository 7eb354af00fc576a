"""A log from NMEA 0183 sentences: fixes, HDT or HDG, RSA, and RPM if it is there."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from itertools import groupby

import numpy as np

from sim.base.errors import InputError
from sim.base.words import counted
from sim.calibration.log import Channel, EngineSource, MotionLog
from sim.calibration.logs.assembly import assembled, mean_and_split
from sim.exchange.routes.nmea_log import TimedFixes, read_timed_fixes
from sim.exchange.routes.route import some_of
from sim.exchange.routes.route_file import RouteFile

Readings = Iterator[tuple[str, float]]  # each with the name of its instrument
_SOURCES: dict[EngineSource, str] = {"shaft": "S", "engine": "E"}


def _true_heading(fields: list[str]) -> Readings:
    if fields[0].endswith("HDT") or fields[2] != "V":
        yield "true heading", float(fields[1])


def _magnetic_heading(fields: list[str]) -> Readings:
    """HDG may give the deviation and the variation, which count as positive to the east."""
    heading_deg, has_variation = float(fields[1]), False
    if fields[0].endswith("HDG"):
        for size, side in (fields[2:4], fields[4:6]):
            heading_deg += float(size or 0.0) * (-1.0 if side == "W" else 1.0)
        has_variation = bool(fields[4])
    yield "corrected heading" if has_variation else "magnetic heading", heading_deg


def _rudder(fields: list[str]) -> Readings:
    """The first sensor is the starboard one, or the only one."""
    angles_deg = [float(fields[at]) for at in (1, 3) if fields[at] and fields[at + 1] != "V"]
    if angles_deg:
        yield "rudder", sum(angles_deg) / len(angles_deg)


def _revolutions(fields: list[str]) -> Readings:
    """Odd numbers are to starboard, and even ones to port. 0 is on the centreline."""
    if fields[5] != "V":
        yield f"RPM {fields[1]} {int(fields[2] or 0)}", float(fields[3])


_READERS: dict[str, Callable[[list[str]], Readings]] = {
    "HDT": _true_heading,
    "THS": _true_heading,
    "HDG": _magnetic_heading,
    "HDM": _magnetic_heading,
    "RSA": _rudder,
    "RPM": _revolutions,
}
_HEADINGS = ("true heading", "corrected heading", "magnetic heading")


def nmea_log(file: RouteFile) -> MotionLog:
    fixes = read_timed_fixes(file, _READERS)
    heard = _instruments(fixes, file.warnings)
    most = max((len(heard[name].t_s) for name in _HEADINGS if name in heard), default=0)
    compass = next((n for n in _HEADINGS if n in heard and 5 * len(heard[n].t_s) >= most), None)
    for name, lack in ((compass, "heading (HDT or HDG)"), ("rudder", "rudder angle (RSA)")):
        if name not in heard:
            raise InputError(f"{file.name}: is an NMEA log with no {lack}, which a fit needs")
    t_s, *place = np.array(sorted((t_s, *point.place_deg) for point, t_s in fixes.moments)).T
    channels = {
        "latitude": Channel(t_s, place[0]),
        "longitude": Channel(t_s, place[1]),
        "heading_deg": heard.pop(compass or ""),
        "rudder_deg": heard.pop("rudder"),
    }
    engine = _take_engines(heard, channels)
    if heard:
        file.warnings.append(f"readings that were not used: {some_of(list(heard))}")
    return assembled(file.name, channels, engine, file.warnings, compass == "magnetic heading")


def _take_engines(heard: dict[str, Channel], channels: dict[str, Channel]) -> EngineSource:
    for source, letter in _SOURCES.items():
        numbers = sorted(
            int(name.split()[2]) for name in heard if name.startswith(f"RPM {letter} ")
        )
        shafts = [heard.pop(f"RPM {letter} {number}") for number in numbers[:2]]
        if len(shafts) == 1:
            channels["shaft_rpm"] = shafts[0]
        elif shafts:
            port, starboard = shafts if numbers[0] % 2 == 0 else shafts[::-1]
            channels["shaft_rpm"], channels["shaft_split_rpm"] = mean_and_split(port, starboard)
        if shafts:
            return source
    return "none"


def _instruments(fixes: TimedFixes, warnings: list[str]) -> dict[str, Channel]:
    """Each instrument's readings. Of two talkers that give the same thing, the busier is taken."""
    found: dict[tuple[str, str], list[tuple[int, float]]] = defaultdict(list)
    unread = 0
    for sentence in fixes.others:
        fields = [field.strip().upper() for field in sentence.fields] + [""] * 6
        try:
            readings = [each for each in _READERS[sentence.kind](fields) if math.isfinite(each[1])]
        except ValueError:
            readings = []
        unread += not readings
        for name, value in readings:
            found[name, fields[0][:2]].append((sentence.fixes_before, value))
    if unread:
        warnings.append(f"left out {counted(unread, 'sentence')} with no valid reading")
    channels: dict[str, Channel] = {}
    for (name, talker), _ in Counter({key: len(each) for key, each in found.items()}).most_common():
        label = f"{name} from the talker {talker}" if name in channels else name
        channels[label] = _timed(found[name, talker], fixes.every_t_s)
    return {name: each for name, each in channels.items() if len(each.t_s)}


def _timed(readings: list[tuple[int, float]], fixes_s: list[float]) -> Channel:
    """These sentences carry no time. Those that follow one fix are spread evenly to the next."""
    moments_s = np.unique(fixes_s)
    steps_s = np.diff(moments_s, append=np.inf)
    usual_s = float(np.median(steps_s)) if len(moments_s) > 2 else 1.0
    placed = ((fixes_s[before - 1], value) for before, value in readings if before)
    groups = [(t_s, [value for _, value in each]) for t_s, each in groupby(placed, lambda x: x[0])]
    usual_count = float(np.median([len(values) for _, values in groups] or [1]))
    timed: dict[float, float] = {}
    for t_s, values in groups:
        # Where fixes are missing, the other instruments may have been silent too, or not.
        span_s = min(steps_s[np.searchsorted(moments_s, t_s)], usual_s * len(values) / usual_count)
        for index, value in enumerate(values):
            timed.setdefault(t_s + span_s * index / len(values), value)
    return Channel(*np.array(sorted(timed.items()), float).reshape(-1, 2).T)
