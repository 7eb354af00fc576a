"""A route or track from a CSV of latitudes and longitudes, with or without a header."""

import csv
import re
import unicodedata
from collections.abc import Iterator

from sim.base.errors import InputError
from sim.exchange.routes.coordinates import parse_angle, read_angle, read_position
from sim.exchange.routes.route import Route, Waypoint, check_count, one_line, stated_figure
from sim.exchange.routes.route_file import RouteFormat

Columns = dict[str, list[int]]
Row = tuple[int, list[str]]

_SEPARATORS = "\t;|,"  # the comma last, since it may be a decimal sign
_LONGEST_PREAMBLE = 20
_MOST_LINES = 2_000_000  # room for a whole sheet of empty rows
_LONGEST_LINE = 50_000  # and for a whole row of empty cells
_MOST_PLANNED_POINTS = 200  # a longer list with no names was logged, not typed
_UNIT = r"( (deg|degs|degrees?|decimal|dd|ddm|dm|dms|wgs ?84|度))*"
_HEADINGS = {
    "latitude": rf"(gps |position )?(lat|latitude|緯度){_UNIT}( n)?",
    "longitude": rf"(gps |position )?(lon|long|lng|longitude|経度){_UNIT}( e)?",
    "position": r"position|pos|coordinates|lat(itude)? ?lo?ng?(itude)?|位置|緯度 ?経度",
    "name": r"((waypoint|wpt?) )?name|label|名前|名称",
    "waypoint": r"waypoint|wpt?|地点",
    "time": r".*\b(time|timestamp|datetime|utc)\b.*|t s|時刻|日時",
    "turn_radius_m": r"(turn )?radius m",
    "corridor_m": r"corridor m",
    "speed_kn": r"(planned )?speed (kn|kts?|knots)",
}
# The columns that carry on an angle which the one before began.
_REST_OF_ANGLE = (
    r"((lat|latitude|lon|long|longitude) )?"
    r"(min|minutes|sec|seconds|hem|hemisphere|dir|ref|n ?s|e ?w|分|秒)"
)
_COMMENT = re.compile(r"#+( |$)")  # not a buoy named #4, nor a spreadsheet's #N/A
_HEMISPHERE = re.compile(r"\s*[NSEW]\s*", re.IGNORECASE)


def table_route(text: str, source: str) -> Route:
    if text.count("\n") > _MOST_LINES:
        raise InputError(f"{source}: is over the limit of {_MOST_LINES:,} lines; export a part")
    lines = text.split("\n")
    if max(map(len, lines)) > _LONGEST_LINE:
        raise InputError(f"{source}: has a line over the limit of {_LONGEST_LINE:,} characters")
    first, separator, columns, width = _find_table(lines, source)
    waypoints = []
    for line, cells in _rows(lines, first, separator, source):
        where = f"{source}, line {line}"
        if "".join(cells[width:]).strip():
            raise InputError(
                f"{where}: has {len(cells)} cells for {width} columns; "
                "put a cell that holds a comma in quotes"
            )
        waypoints.append(_waypoint(cells + [""] * (width - len(cells)), columns, where))
        check_count(len(waypoints), source)
    named = len({waypoint.name for waypoint in waypoints}) > 1
    logged = not named and ("time" in columns or len(waypoints) > _MOST_PLANNED_POINTS)
    if logged:  # its speeds are measured ones, stops included, and not a plan
        return Route("", "track", [waypoint._replace(speed_kn=None) for waypoint in waypoints])
    return Route("", "route", waypoints)


def _rows(lines: list[str], first: int, separator: str, source: str) -> Iterator[Row]:
    ended = ("\n" if _COMMENT.match(line) else f"{line}\n" for line in lines[first:])
    reader = csv.reader(ended, delimiter=separator, skipinitialspace=True)
    try:
        for cells in reader:
            if "".join(cells).strip():
                yield first + reader.line_num, cells
    except csv.Error as error:
        raise InputError(f"{source}, line {first + reader.line_num}: {error}") from None


def _find_table(lines: list[str], source: str) -> tuple[int, str, Columns, int]:
    """The index of the first line of data, the separator, the columns, and how many there are."""
    heads = []
    for index, line in enumerate(lines[:_LONGEST_PREAMBLE]):
        for separator in [mark for mark in _SEPARATORS if mark in line] or ["\t"]:
            heads += [
                (index, separator, cells)
                for _, cells in _rows([line.lstrip("# ")], 0, separator, source)
            ]
    for index, separator, cells in heads:
        if columns := _named_columns(cells, f"{source}, line {index + 1}"):
            return index + 1, separator, columns, len(cells)
    for index, separator, cells in heads:
        if _COMMENT.match(lines[index]):
            continue
        if columns := _guessed_columns(cells, f"{source}, line {index + 1}"):
            _check_nothing_is_skipped(lines[:index], source)
            return index, separator, columns, len(cells) + 1  # a later row may add a name
    start = one_line(next((line for line in lines if line.strip()), ""))[:60]
    raise InputError(
        f"{source}: has no route: it is not GPX or RTZ, and has no `latitude` and `longitude` "
        f"columns. It starts `{start}`"
    )


def _check_nothing_is_skipped(preamble: list[str], source: str) -> None:
    """Refuse a mistyped first position, which would otherwise be skipped as a title."""
    for number, line in enumerate(preamble, start=1):
        if not _COMMENT.match(line) and len(re.findall(r"\d[.°]\d", line)) > 1:
            read_position(line, f"{source}, line {number}")


def _named_columns(cells: list[str], where: str) -> Columns | None:
    names = [
        " ".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", cell[:80]).lower()))
        for cell in cells
    ]
    columns: Columns = {}
    for role, heading in _HEADINGS.items():
        found = [index for index, name in enumerate(names) if re.fullmatch(heading, name)]
        if role in ("latitude", "longitude") and found:
            if [names[index] for index in found].count(names[found[0]]) > 1:
                raise InputError(f"{where}: has two `{role}` columns; keep one")
            found = found[:1]
            while found[-1] + 1 < len(names) and re.fullmatch(_REST_OF_ANGLE, names[found[-1] + 1]):
                found.append(found[-1] + 1)
            columns[role] = found
        elif found:
            columns[role] = found[:1]
    return columns if {"latitude", "longitude"} <= set(columns) or "position" in columns else None


def _is_angle(cell: str) -> bool:
    for axis in ("latitude", "longitude"):
        try:
            parse_angle(cell, axis)
        except ValueError:
            continue
        return True
    return False


def _guessed_columns(cells: list[str], where: str) -> Columns | None:
    """With no header: a latitude, then a longitude, and perhaps a name before or after."""
    spans = [[at, at + 1] if _is_hemisphere(cells, at + 1) else [at] for at in range(len(cells))]
    angles = [span for span in spans if _is_angle(" ".join(cells[at] for at in span))]
    if len(angles) > 2:
        raise InputError(
            f"{where}: has {len(angles)} numbers, and nothing says which is which; "
            "add a header row that names the `latitude` and `longitude` columns"
        )
    if len(angles) == 2:
        columns = {"latitude": angles[0], "longitude": angles[1]}
    else:
        positions = [index for index, cell in enumerate(cells) if _is_position(cell)]
        if not positions:
            return None
        columns = {"position": positions[:1]}
    used = {index for indices in columns.values() for index in indices}
    return {**columns, "name": [min(set(range(len(cells) + 1)) - used)]}


def _is_position(cell: str) -> bool:
    try:
        read_position(cell, "")
    except InputError:
        return False
    return True


def _is_hemisphere(cells: list[str], index: int) -> bool:
    """A lone letter after both angles. After only one, it is a waypoint's name."""
    return any(
        all(0 <= at < len(cells) and _HEMISPHERE.fullmatch(cells[at]) for at in (index, other))
        for other in (index - 2, index + 2)
    )


def _waypoint(cells: list[str], columns: Columns, where: str) -> Waypoint:
    def cell(role: str) -> str:
        return " ".join(cells[index] for index in columns.get(role, ()))

    if "latitude" in columns and "longitude" in columns:
        latitude_deg = read_angle(cell("latitude"), "latitude", where)
        longitude_deg = read_angle(cell("longitude"), "longitude", where)
    else:
        latitude_deg, longitude_deg = read_position(cell("position"), where)
    radius_m, corridor_m, speed_kn = (
        stated_figure(cell(role), f"{where}: {role}")
        for role in ("turn_radius_m", "corridor_m", "speed_kn")
    )
    name = one_line(cell("name") or cell("waypoint"))
    return Waypoint(latitude_deg, longitude_deg, name, radius_m, corridor_m, speed_kn)


CSV = RouteFormat("CSV", lambda _: True, lambda file: [table_route(file.text, file.name)])
