"""Reads a route file. Its format is told from its content, and not from its name."""

import math
from pathlib import Path
from typing import NamedTuple

from sim.base.errors import InputError
from sim.base.words import counted
from sim.exchange.routes import unread
from sim.exchange.routes.archive import files_in
from sim.exchange.routes.kinds import FORMATS
from sim.exchange.routes.position_table import CSV
from sim.exchange.routes.route import NoRouteError, Route, check_count, some_of
from sim.exchange.routes.route_file import RouteFile, RouteFormat
from sim.exchange.routes.table_layout import has_header
from sim.files.text import CODE_PAGES, check_encoding

_NEAR_ZERO_DEG = 2.5  # a course that comes no nearer to 0° N, 0° E cannot have it on its chart


class RoutesRead(NamedTuple):
    routes: list[Route]  # every route and track that goes somewhere; there is at least one
    warnings: list[str]  # what was not used, and what was guessed


def read_routes(path: Path, encoding: str | None = None) -> RoutesRead:
    check_encoding(encoding)
    routes, warnings = _all_routes(path, encoding)
    placed = [_without_zeros(route) for route in routes]
    if zeros := sum(
        len(a.waypoints) - len(b.waypoints) for a, b in zip(routes, placed, strict=True)
    ):
        warnings.append(f"left out {counted(zeros, 'point')} at 0° N, 0° E, which means no fix")
    usable = [route for route in placed if _goes_somewhere(route)]
    if not usable:
        raise InputError(f"{path}: {_why_no_course(placed)}; a course needs two places")
    if still := [route.name or route.kind for route in placed if not _goes_somewhere(route)]:
        warnings.append(f"left out what has fewer than two places: {some_of(still)}")
    return RoutesRead(usable, warnings)


def _all_routes(path: Path, encoding: str | None) -> RoutesRead:
    files, passed_by = _route_files(path, encoding)
    routes: list[Route] = []
    warnings, refusals = [], []
    for file in files:
        if not file.start:
            raise InputError(f"{file.name}: is empty")
        member = "" if file.name == str(path) else file.name.removeprefix(f"{path}: ")
        try:
            found = format_of(file).read(file)
        except NoRouteError as error:  # such as a KMZ's index, which only links to its layers
            refusals.append(error)
            passed_by.append(member)
            continue
        notes = file.warnings + _note_on_encoding(file, found)
        warnings += [f"{member}: {note}" if member else note for note in notes]
        routes += found
        check_count(sum(len(route.waypoints) for route in routes), path)
    if refusals and not routes:
        raise refusals[-1]
    if passed_by:
        warnings.append(f"files in the ZIP that were not used: {some_of(passed_by)}")
    return RoutesRead(routes, warnings)


def format_of(file: RouteFile) -> RouteFormat:
    return next(each for each in FORMATS if each.recognises(file))


def known_format(file: RouteFile) -> RouteFormat | None:
    """Its format, if something in it says so. Any text at all would pass for CSV."""
    found = format_of(file)
    vague = found in (unread.BINARY, unread.JSON, unread.OTHER_XML)
    return None if vague or (found is CSV and not has_header(file.start)) else found


def _route_files(path: Path, encoding: str | None) -> tuple[list[RouteFile], list[str]]:
    """The file itself, or the members of a ZIP that hold routes, and the others' names."""
    files = files_in(path, encoding)
    if [file.name for file in files] == [str(path)]:
        return files, []
    names = {file.name: file.name.removeprefix(f"{path}: ") for file in files}
    known = [(file, found) for file in files if (found := known_format(file))]
    readable = [
        (file, found) for file, found in known if found not in (*unread.NAMED, unread.GEOJSON)
    ]
    # Beside a plotter's own route, a table or a log is an attachment.
    taken = [file for file, _ in readable if file.root_tag] or [file for file, _ in readable]
    if not taken and known:
        return [known[0][0]], []  # to be refused by its name
    if not taken:
        holds = some_of(list(names.values())) or "nothing"
        raise InputError(
            f"{path}: is a ZIP with no RTZ or GPX route, KML, log or table in it: it holds {holds}"
        )
    for file in taken:
        del names[file.name]
    others = [name for name in names.values() if not name.lower().endswith((".png", ".jpg"))]
    return taken, others


def _note_on_encoding(file: RouteFile, routes: list[Route]) -> list[str]:
    """A guessed code page matters only where a name has letters outside ASCII."""
    names = [route.name for route in routes]
    names += [point.name for route in routes for point in route.waypoints]
    name = next((name for name in names if not name.isascii()), None)
    if name is None or (guess := file.guessed_encoding) is None:
        return []
    return [
        f"the file is not UTF-8, and was read as {CODE_PAGES[guess]}; if `{name}` looks wrong, "
        "save it as UTF-8, or name its encoding, such as `--encoding cp1250`"
    ]


def _without_zeros(route: Route) -> Route:
    """Many loggers write 0, 0 while they have no fix."""
    others = [point for point in route.waypoints if point.place_deg != (0.0, 0.0)]
    if others and all(math.hypot(*point.place_deg) > _NEAR_ZERO_DEG for point in others):
        return route._replace(waypoints=others)
    return route


def _goes_somewhere(route: Route) -> bool:
    return len({point.place_deg for point in route.waypoints}) > 1


def _why_no_course(routes: list[Route]) -> str:
    if len(routes) != 1:
        return f"none of its {len(routes):,} routes and tracks goes anywhere"
    count = len(routes[0].waypoints)
    return f"its {routes[0].kind} has {counted(count, 'point')}" + ", all in one place" * (
        count > 1
    )
