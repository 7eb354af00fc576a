"""A log from a CSV file. An empty cell means that its instrument was not read then."""

import math
from pathlib import Path

import numpy as np

from sim.base.errors import InputError
from sim.base.words import counted
from sim.calibration.log import Channel, EngineSource, Floats, MotionLog
from sim.calibration.logs.assembly import assembled, mean_and_split
from sim.exchange.routes.coordinates import read_angle
from sim.exchange.routes.route import NO_VALUE, some_of
from sim.exchange.routes.times import runs_backwards
from sim.files.table import Table

NEEDS = (
    "A log needs t_s, north_m and east_m (or latitude and longitude), heading_deg, rudder_deg, "
    "and throttle or shaft_rpm"
)
_ALSO_CALLED = {
    **dict.fromkeys(("lat", "lat_deg", "latitude_deg"), "latitude"),
    **dict.fromkeys(("lon", "lon_deg", "lng", "long", "longitude_deg"), "longitude"),
}
_PLACES = (("north_m", "east_m"), ("latitude", "longitude"))
# From the surest to the least sure. A split may go with each.
_ENGINES = (
    ("shaft_rpm",),
    ("port_shaft_rpm", "starboard_shaft_rpm"),
    ("throttle",),
    ("port_throttle", "starboard_throttle"),
)
_SPLITS = {"shaft_rpm": "shaft_split_rpm", "throttle": "split"}
OPTIONAL = ("thruster", "stern_thruster", "rudder_split_deg", "wind_north_m_s", "wind_east_m_s")
_LARGEST = {"t_s": 1e11, "north_m": 1e8, "east_m": 1e8, "rudder_deg": 90.0}
_LEVER_ENDINGS = ("throttle", "thruster", "split")


def table_log(table: Table) -> MotionLog:
    names = [_ALSO_CALLED.get(name, name) for name in table.columns]
    if twice := [name for name in names if names.count(name) > 1]:
        raise InputError(f"{table.path}: has two columns for the {twice[0]}")
    place, engine = (_first_present(table, names, each) for each in (_PLACES, _ENGINES))
    used = ["t_s", *place, *_first_present(table, names, (("heading_deg", "rudder_deg"),)), *engine]
    mean = "shaft_rpm" if engine[0].endswith("rpm") else "throttle"
    used += [name for name in (*OPTIONAL, *[_SPLITS[mean]] * (len(engine) == 1)) if name in names]
    unused = [name for name in names if name not in used]
    warnings = [f"columns that were not used: {some_of(unused, 40)}"] if unused else []

    lines, values = _numbers(table, {name: names.index(name) for name in used}, warnings)
    values = _in_order(table.path, lines, values, warnings)
    if lost := int(
        np.isnan(values[:, 1:3]).any(axis=1).sum() - np.isnan(values[:, 1:3]).all(1).sum()
    ):
        warnings.append(f"left out {counted(lost, 'position')} with only one coordinate")
    no_fix = np.isnan(values[:, 1:3]).any(axis=1)
    if place[0] == "latitude":
        no_fix |= (values[:, 1:3] == 0.0).all(axis=1)  # as loggers write it before their first fix
    values[no_fix, 1:3] = math.nan
    channels = {name: _channel(values[:, 0], values[:, at]) for at, name in enumerate(used) if at}
    if empty := [name for name in engine if not len(channels[name].t_s)] if len(values) else []:
        raise InputError(f"{table.path}: its `{empty[0]}` column is empty. {NEEDS}")
    if len(engine) == 2 and len(values):
        channels[mean], channels[_SPLITS[mean]] = mean_and_split(*map(channels.pop, engine))
    source: EngineSource = "shaft" if mean == "shaft_rpm" else "lever"
    return assembled(str(table.path), channels, source, warnings)


def _first_present(
    table: Table, names: list[str], choices: tuple[tuple[str, ...], ...]
) -> tuple[str, ...]:
    for choice in choices:
        if all(name in names for name in choice):
            return choice
    nearest = max(choices, key=lambda choice: sum(name in names for name in choice))
    missing = next(name for name in nearest if name not in names)
    raise InputError(
        f"{table.path}: has no `{missing}` column. {NEEDS}; this file has {some_of(names, 12)}"
    )


def _numbers(
    table: Table, columns: dict[str, int], warnings: list[str]
) -> tuple[list[int], Floats]:
    """Each row's line, and its values. NaN stands for none."""
    lines, rows, untimed = [], [], 0
    for line, cells in table.rows:
        if [cells[at] for at in columns.values()] == [table.columns[at] for at in columns.values()]:
            continue  # the header again, where two files were joined
        row = [_number(table, line, name, at, cells[at]) for name, at in columns.items()]
        if math.isnan(row[0]):
            untimed += 1
        else:
            lines.append(line)
            rows.append(row)
    if untimed:
        warnings.append(f"left out {counted(untimed, 'row')} with no t_s")
    return lines, np.array(rows, float).reshape(-1, len(columns))


def _number(table: Table, line: int, name: str, column: int, cell: str) -> float:
    # -999 means no value, unless it could be one.
    if NO_VALUE.fullmatch(cell.strip()) and not ("9" in cell and name.endswith(("_m", "_rpm"))):
        return math.nan
    if name in _PLACES[1]:
        axis = "latitude" if name == "latitude" else "longitude"
        return read_angle(cell, axis, f"{table.path}, line {line}")  # type: ignore[arg-type]
    value, is_lever = table.number(line, column, cell), name.endswith(_LEVER_ENDINGS)
    largest = 1.0 if is_lever else _LARGEST.get(name, 1e5)
    if not abs(value) <= largest:
        hint = "; a lever goes from -1 to 1, so divide a percentage by 100" * is_lever
        raise InputError(
            f"{table.path}, line {line}: {name}: `{value:g}` is not within ±{largest:g}{hint}"
        )
    return value


def _in_order(path: Path, lines: list[int], values: Floats, warnings: list[str]) -> Floats:
    if runs_backwards(values[:, 0].tolist()):
        return values[::-1]
    t_s = values[:, 0]
    if len(back := np.flatnonzero(np.diff(t_s) < 0.0)):
        row = back[0] + 1
        raise InputError(
            f"{path}, line {lines[row]}: t_s goes back from {t_s[row - 1]:.12g} to "
            f"{t_s[row]:.12g}. Sort the rows by t_s, or give each run as a file of its own"
        )
    repeats = (np.diff(t_s) == 0.0) & ~np.isnan(values[1:, 1]) & ~np.isnan(values[:-1, 1])
    if repeats.any():
        warnings.append(f"left out {counted(int(repeats.sum()), 'row')} with the t_s of the last")
    return values


def _channel(t_s: Floats, values: Floats) -> Channel:
    """The first value at each time."""
    known = ~np.isnan(values)
    t_s, first = np.unique(t_s[known], return_index=True)
    return Channel(t_s, values[known][first])
