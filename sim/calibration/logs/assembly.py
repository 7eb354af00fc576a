"""Makes a `MotionLog` from whatever channels a file had."""

import math

import numpy as np
from numpy.typing import NDArray
from scipy.ndimage import median_filter

from sim.base.errors import InputError
from sim.base.words import counted
from sim.calibration.log import Channel, EngineSource, Floats, MotionLog
from sim.course.globe import CHART_REACH_M, Projection
from sim.course.spec import GeographySpec

_FEWEST_READINGS = 5
_NEEDED = {"north_m": "position", "heading_deg": "heading", "rudder_deg": "rudder angle"}
_WILD_M, _WILD_RAD = 10.0, math.radians(10.0)
_PAUSE_MARGIN_S = 2.0
_LONGEST_S = 7 * 86_400.0


def assembled(
    name: str,
    channels: dict[str, Channel],
    engine: EngineSource,
    warnings: list[str],
    magnetic: bool = False,
) -> MotionLog:
    """The channels are named as in a `Sample`. `latitude` and `longitude` may give the place."""
    channels = {key: each for key, each in channels.items() if len(each.t_s)}
    place = [channels.pop(key, None) for key in ("latitude", "longitude")]
    true_north = None
    if place[0] is not None and place[1] is not None:
        channels["north_m"], channels["east_m"], true_north = _on_the_chart(
            name, place[0], place[1]
        )
    for key, what in _NEEDED.items():
        if key not in channels or len(channels[key].t_s) < _FEWEST_READINGS:
            raise InputError(f"{name}: is too short to fit: it has hardly any readings of {what}")
    heading = channels.pop("heading_deg")
    to_true_deg = 0.0 if true_north is None else true_north.at(heading.t_s)
    heading_rad = _unwrapped_rad(heading.values - to_true_deg)
    sane = _sane(heading_rad, _WILD_RAD)
    channels["heading_rad"] = Channel(heading.t_s[sane], heading_rad[sane])

    north, east = channels["north_m"], channels["east_m"]
    # A place that repeats is an old fix written again, or a simulator that was paused.
    moved = np.r_[True, (np.diff(north.values) != 0.0) | (np.diff(east.values) != 0.0)]
    if moved.sum() < _FEWEST_READINGS:
        raise InputError(f"{name}: has no turn in it: her position does not change")
    moved &= ~_near_a_pause(north.t_s, moved)
    if moved.sum() < _FEWEST_READINGS:
        raise InputError(f"{name}: is too short to fit: she is hardly ever moving")
    near = _sane(north.values[moved], _WILD_M) & _sane(east.values[moved], _WILD_M)
    for key, each in (("north_m", north), ("east_m", east)):
        channels[key] = Channel(each.t_s[moved][near], each.values[moved][near])
    if wild := int((~sane).sum() + (~near).sum()):
        warnings.append(f"left out {counted(wild, 'wild reading')} of position or heading")

    start_s = min(each.t_s[0] for each in channels.values())
    if north.t_s[-1] - start_s > _LONGEST_S:
        raise InputError(
            f"{name}: is over the limit of 7 days for a log. Are its times in seconds?"
        )
    channels = {key: each._replace(t_s=each.t_s - start_s) for key, each in channels.items()}
    north, east, heading = (channels.pop(key) for key in ("north_m", "east_m", "heading_rad"))
    rudder = channels.pop("rudder_deg")
    rudder = rudder._replace(values=np.radians(rudder.values))
    others = {key: each for key, each in channels.items() if each.values.any() or key == "throttle"}
    notes = [f"{name}: {each}" for each in warnings]
    return MotionLog(name, north, east, heading, rudder, others, engine, magnetic, notes)


def mean_and_split(port: Channel, starboard: Channel) -> tuple[Channel, Channel]:
    """Two levers or shafts as a `Sample` has them: port is mean + split."""
    t_s = np.union1d(port.t_s, starboard.t_s)
    left, right = port.at(t_s), starboard.at(t_s)
    return Channel(t_s, 0.5 * (left + right)), Channel(t_s, 0.5 * (left - right))


def _near_a_pause(t_s: Floats, moved: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Leaving these out widens even a short pause into a gap, which no fit reaches across."""
    rows, near = np.flatnonzero(moved), np.zeros(len(t_s), bool)
    waits_s = np.diff(t_s[rows])
    for at in np.flatnonzero((waits_s > 3.0 * np.median(waits_s)) & (np.diff(rows) > 1)):
        around_s = (t_s[rows[at]] - _PAUSE_MARGIN_S, t_s[rows[at + 1]] + _PAUSE_MARGIN_S)
        near[slice(*np.searchsorted(t_s, around_s))] = True
    return near


def _sane(values: Floats, allowed: float) -> NDArray[np.bool_]:
    """False for one or two readings that leap away from the rest and back."""
    allowed += 3.0 * float(np.percentile(np.abs(np.diff(values)), 90))
    return np.asarray(np.abs(values - median_filter(values, 5, mode="mirror")) <= allowed)


def _on_the_chart(name: str, latitude: Channel, longitude: Channel) -> tuple[Channel, ...]:
    """North, east, and what to add to a direction on that chart to make it true."""
    places_deg = np.c_[latitude.values, longitude.values]
    middle_deg = places_deg[np.argsort(latitude.values)[len(places_deg) // 2]].tolist()
    chart = Projection(GeographySpec(latitude_deg=middle_deg[0], longitude_deg=middle_deg[1]))
    places_m = chart.to_chart(places_deg)
    if np.median(np.hypot(*places_m.T)) > CHART_REACH_M:
        raise InputError(
            f"{name}: its positions are hundreds of kilometres apart. Are they in degrees?"
        )
    series = (*places_m.T, chart.convergence_deg(places_deg))
    return tuple(Channel(latitude.t_s, each) for each in series)


def _unwrapped_rad(heading_deg: Floats) -> Floats:
    """Headings with no jump at north. One wild reading does not add a turn to all that follow."""
    steps_deg = np.abs((np.diff(heading_deg) + 180.0) % 360.0 - 180.0)
    wild = np.r_[False, (steps_deg[1:] > 90.0) & (steps_deg[:-1] > 90.0), False]
    count = np.arange(len(heading_deg))
    steady_deg = np.interp(count, count[~wild], np.unwrap(heading_deg[~wild], period=360.0))
    return np.asarray(np.radians(steady_deg + (heading_deg - steady_deg + 180.0) % 360.0 - 180.0))
