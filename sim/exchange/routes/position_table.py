"""Routes and tracks from a CSV of latitudes and longitudes, with or without a header."""

from collections.abc import Iterable
from itertools import pairwise

from sim.base.errors import InputError
from sim.base.words import counted
from sim.exchange.routes.route import (
    MOST_PLANNED_POINTS,
    Route,
    Waypoint,
    check_count,
    one_line,
    some_of,
)
from sim.exchange.routes.route_file import RouteFile, RouteFormat
from sim.exchange.routes.table_columns import lacks_unit
from sim.exchange.routes.table_layout import Layout, Row, find_layout, lines_of, rows_of
from sim.exchange.routes.table_row import TableRow
from sim.exchange.routes.times import Times, read_times, runs_backwards, time_order

_LOG_ROLES = {"time", "date", "vessel"}


def _read(file: RouteFile) -> list[Route]:
    lines = lines_of(file.text, file.name)
    layout = find_layout(lines, file.name, file.warnings)
    rows = list(_counted(rows_of(lines, layout.first, layout.separator, file.name), file.name))
    is_log = "time" in layout.columns and any(layout.headings)
    if is_log and rows[1:] and rows[-1][0] == len(lines) and len(rows[-1][1]) < len(rows[-2][1]):
        file.warnings.append(f"line {rows.pop()[0]} was left out, as it is cut short")
    return routes_in_rows(rows, layout, file)


def _counted(rows: Iterable[Row], source: str) -> Iterable[Row]:
    for count, row in enumerate(rows, start=1):
        check_count(count, source)
        yield row


def routes_in_rows(written: Iterable[Row], layout: Layout, file: RouteFile) -> list[Route]:
    """One route or track for each vessel in the rows."""
    rows = [
        _padded(line, cells, layout, file.name)
        for line, cells in _counted(written, file.name)
        if cells != layout.headings  # logs that were joined repeat their header
    ]
    fixed = _with_a_fix(rows, layout, file)
    if not fixed:
        return [Route("", "route", [])]
    used = set(layout.columns) - {"id", "validity"}
    if "geometry" in used and any("LINE" in row.text("geometry").upper() for row in fixed):
        routes = [_drawn_line(row) for row in fixed]
    else:
        routes = _by_vessel(fixed, used, file.warnings)
    if not any(point.speed_kn for route in routes for point in route.waypoints):
        used.discard("speed_kn")
    file.warnings += _note_on_unused(rows, layout, used, planned=routes[0].kind == "route")
    return routes


def _padded(line: int, cells: list[str], layout: Layout, source: str) -> TableRow:
    width = len(layout.headings)
    if "".join(cells[width:]).strip():
        raise InputError(
            f"{source}, line {line}: has {len(cells)} cells for {width} columns; "
            "put a cell that holds a comma in quotes"
        )
    return TableRow(layout, source, line, cells + [""] * (width - len(cells)))


def _with_a_fix(rows: list[TableRow], layout: Layout, file: RouteFile) -> list[TableRow]:
    in_log = bool(_LOG_ROLES & set(layout.columns)) or len(rows) > MOST_PLANNED_POINTS
    lost = {row.line for row in rows if row.has_no_fix(in_log)}
    if rows and len(lost) == len(rows):
        raise InputError(f"{file.name}: none of its {counted(len(rows), 'row')} has a position")
    if lost:
        lines = "line" + "s" * (len(lost) > 1) + " " + some_of([str(n) for n in sorted(lost)], 3)
        file.warnings.append(f"left out {counted(len(lost), 'row')} with no fix: {lines}")
    return [row for row in rows if row.line not in lost]


def _drawn_line(row: TableRow) -> Route:
    waypoints = row.waypoints(with_speed=True)
    return Route(row.name, "track" if len(waypoints) > MOST_PLANNED_POINTS else "route", waypoints)


def _by_vessel(rows: list[TableRow], used: set[str], warnings: list[str]) -> list[Route]:
    times = _times(rows, warnings)
    if times is None:
        used -= {"time", "date"}
    seconds = dict(zip((row.line for row in rows), times.seconds, strict=True)) if times else {}
    if len({row.text("track") for row in rows}) == len(rows):  # it numbers the points
        used.discard("track")
    roles: list[str] = [role for role in ("vessel", "track") if role in used]
    if not roles:
        roles = [role for role in ("name", "id") if _tells_vessels(rows, role, seconds)][:1]
        used.update(roles)
    groups = _grouped(rows, roles)
    routes = []
    for key, group in groups.items():
        route = _route(group, seconds, bool(times and times.dated), warnings)
        routes.append(route._replace(name=_group_name(key, group)) if len(groups) > 1 else route)
    return routes


def _times(rows: list[TableRow], warnings: list[str]) -> Times | None:
    """From the date and time columns together, or else from either."""
    dates, clocks = ([row.text(role) for row in rows] for role in ("date", "time"))
    both = [
        f"{day} {clock}" if day and clock else "" for day, clock in zip(dates, clocks, strict=True)
    ]
    times = read_times(both) or read_times(clocks) or read_times(dates)
    if times is None and (example := next(filter(None, both + clocks + dates), "")):
        warnings.append(
            f"its times, such as `{one_line(example)[:40]}`, are not all understood, so the rows "
            "are taken in the file's order; write times as 2024-05-01 10:00:00"
        )
    if times and times.ambiguous:
        warnings.append(
            "its dates could have the day or the month first, and were read in the way that makes "
            "the trip shortest; write them as 2024-05-01 to be sure"
        )
    return times


def _grouped(rows: list[TableRow], roles: list[str]) -> dict[tuple[str, ...], list[TableRow]]:
    """An empty cell repeats the one above, as people leave it in a spreadsheet."""
    groups: dict[tuple[str, ...], list[TableRow]] = {}
    key = tuple(next((row.text(role) for row in rows if row.text(role)), "") for role in roles)
    for row in rows:
        key = tuple(row.text(role) or above for role, above in zip(roles, key, strict=True))
        groups.setdefault(key, []).append(row)
    return groups


def _tells_vessels(rows: list[TableRow], role: str, seconds: dict[int, float | None]) -> bool:
    """A plain `name` or `id` is a vessel's if each one moves, and two are under way at once."""
    if not all(row.text(role) for row in rows):
        return False
    spans_s = []
    for group in _grouped(rows, [role]).values():
        known_s = [each for row in group if (each := seconds.get(row.line)) is not None]
        if len({row.waypoints(False)[0].place_deg for row in group}) > 1 and known_s:
            spans_s.append((min(known_s), max(known_s), len(group)))
    at_once = any(later[0] < earlier[1] for earlier, later in pairwise(sorted(spans_s)))
    return at_once and 2 * sum(count for *_, count in spans_s) > len(rows)


def _group_name(key: tuple[str, ...], rows: list[TableRow]) -> str:
    """Such as `ALFA (111000001)`."""
    called = {row.text("vessel_name") or row.name for row in rows} - {"", *key}
    known_as = one_line(", ".join(key))
    return one_line(f"{called.pop()} ({known_as})") if len(called) == 1 else known_as


def _route(
    rows: list[TableRow], seconds: dict[int, float | None], dated: bool, warnings: list[str]
) -> Route:
    columns, names = rows[0].layout.columns, {row.name for row in rows}
    if "vessel" in columns:  # AIS gives her name in only some of her rows
        names.discard("")
    logged = len(names) < 2 and ("time" in columns or len(rows) > MOST_PLANNED_POINTS)
    # A log's speeds are measured ones, stops included, and not a plan.
    points: list[Waypoint] = [row.waypoints(with_speed=not logged)[0] for row in rows]
    times_s = [seconds.get(row.line) for row in rows]
    if len(names) < 2 or (dated and runs_backwards(times_s)):
        points = [points[at] for at in time_order(points, times_s, warnings)]
    elif dated and (known_s := [t for t in times_s if t is not None]) != sorted(known_s):
        warnings.append("its named waypoints are taken in the file's order, not by their times")
    return Route("", "track" if logged else "route", points)


def _note_on_unused(
    rows: list[TableRow], layout: Layout, used: set[str], planned: bool
) -> list[str]:
    """A column that is empty, or only counts the rows, holds nothing to lose."""
    taken = {at for role in used for at in layout.columns[role].cells}
    counts = [[str(first + row) for row in range(len(rows))] for first in (0, 1)]
    unused = []
    for at, heading in enumerate(layout.headings):
        cells = [] if at in taken else [row.cells[at].strip() for row in rows]
        if set(cells) - {"", "0"} and cells not in counts:
            unused.append(one_line(heading)[:30] or f"column {at + 1}")
    if not unused:
        return []
    note = f"columns that were not used: {some_of(unused)}"
    if planned and (bare := next(filter(lacks_unit, unused), None)):
        note += f"; `{bare}` needs a known unit in its heading, such as (kn), (km/h), (m) or (NM)"
    return [note]


CSV = RouteFormat("CSV", lambda _: True, _read)
