"""Routes and tracks from KML, as Google Earth, My Maps and tracking apps write it."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from sim.base.errors import InputError
from sim.base.words import counted, listed
from sim.exchange.routes.coordinates import read_angle
from sim.exchange.routes.route import (
    MOST_PLANNED_POINTS,
    NoRouteError,
    Route,
    Waypoint,
    check_count,
    one_line,
)
from sim.exchange.routes.route_file import RouteFile, RouteFormat
from sim.exchange.routes.times import read_times, time_order
from sim.exchange.routes.xml_tree import Node

_NOT_ROUTES = {
    "polygon": "polygon",
    "linearring": "polygon",
    "model": "3D model",
    "groundoverlay": "picture",
    "networklink": "network link",
}
_FEWEST_JOINED_LEGS = 3  # two lines that meet are as likely to be the way out and the way back


def _read(file: RouteFile) -> list[Route]:
    """Its lines, then its tracks. If it has neither, the points of each folder."""
    routes: list[Route] = []
    pinned: list[tuple[Node, list[Node]]] = []
    for folder in (file.xml, *file.xml.descendants()):
        if marks := folder.all("placemark"):
            lines = [route for mark in marks for route in _routes_of(mark, folder, file)]
            routes += _with_legs_joined(lines, folder)
            pinned.append((folder, [mark for mark in marks if any(_found(mark, "point"))]))
    unused = Counter(_NOT_ROUTES[node.tag] for node in _found(file.xml, *_NOT_ROUTES))
    if routes:
        pins = [pin for _, marks in pinned for mark in marks for pin in _pins(mark, file)]
        routes = [_named_by(pins, route) for route in routes]
        on_a_line = {_spot(point) for route in routes for point in route.waypoints}
        unused["point"] = sum(_spot(pin) not in on_a_line for pin in pins)
    else:
        routes = [_through_points(marks, folder, file) for folder, marks in pinned if marks]
    holds = listed(counted(count, what) for what, count in unused.items() if count)
    if not routes:
        raise NoRouteError(
            f"{file.name}: is KML with no path, track or points: it holds "
            f"{holds if unused else 'nothing'}. Draw the route as a path, and save that"
        )
    if unused.total():
        file.warnings.append(f"left out {holds}: only paths and tracks are sailed")
    return sorted(routes, key=lambda route: route.kind == "track")


def _found(node: Node, *tags: str) -> Iterator[Node]:
    """The outermost nodes with these tags, at any depth."""
    for child in node.children:
        if child.tag in tags:
            yield child
        else:
            yield from _found(child, *tags)


def _name(*nodes: Node) -> str:
    return next(filter(None, (one_line(node.first("name").text) for node in nodes)), "")


def _point(parts: list[str], where: str) -> Waypoint:
    """The longitude comes first, and a height may follow."""
    if len(parts) not in (2, 3):
        raise InputError(
            f"{where}: `{one_line(','.join(parts))[:40]}` is not a KML position; write "
            "longitude,latitude with decimal points, and a space before the next"
        )
    return Waypoint(
        read_angle(parts[1], "latitude", where), read_angle(parts[0], "longitude", where)
    )


def _points(shape: Node, file: RouteFile) -> list[Waypoint]:
    node = shape.first("coordinates")
    check_count(node.text.count(",") // 2, file.name)
    text = " ".join(node.text.split()).replace(", ", ",").replace(" ,", ",")
    return [
        _point(each.rstrip(",").split(","), f"{file.name}, line {node.line}")
        for each in text.split()
    ]


def _pins(mark: Node, file: RouteFile) -> list[Waypoint]:
    points = (point for shape in _found(mark, "point") for point in _points(shape, file))
    return [point._replace(name=_name(mark)) for point in points]


def _in_time_order(points: list[Waypoint], whens: list[str], file: RouteFile) -> list[Waypoint]:
    if len(whens) != len(points) or (times := read_times(whens)) is None:
        return points
    return [points[at] for at in time_order(points, times.seconds, file.warnings)]


def _track_points(track: Node, file: RouteFile) -> list[Waypoint]:
    """An empty `coord` is a moment with no fix."""
    coords, whens = track.all("coord"), [when.text for when in track.all("when")]
    if lost := sum(not coord.text for coord in coords):
        file.warnings.append(f"left out {counted(lost, 'point')} with no fix")
        whens = [when for when, coord in zip(whens, coords, strict=False) if coord.text]
    points = [
        _point(re.split(r"[\s,]+", coord.text), f"{file.name}, line {coord.line}")
        for coord in coords
        if coord.text
    ]
    return _in_time_order(points, whens, file)


def _routes_of(mark: Node, folder: Node, file: RouteFile) -> Iterator[Route]:
    name = _name(mark, folder)
    if lines := [_points(line, file) for line in _found(mark, "linestring")]:
        yield _drawn(name, lines)
    if tracks := [_track_points(track, file) for track in _found(mark, "track")]:
        yield Route(name, "track", _joined(tracks))


def _drawn(name: str, parts: list[list[Waypoint]]) -> Route:
    points = _joined(parts)
    return Route(name, "track" if len(points) > MOST_PLANNED_POINTS else "route", points)


def _joined(parts: list[list[Waypoint]]) -> list[Waypoint]:
    """End to end, with a gap where a part does not start at the end of the one before."""
    points: list[Waypoint] = []
    for part in filter(None, parts):
        if not points or points[-1].place_deg != part[0].place_deg:
            points.append(part[0]._replace(gap=bool(points)))
        points += part[1:]
    return points


def _with_legs_joined(routes: list[Route], folder: Node) -> list[Route]:
    """Programs that colour a track by its speed write a placemark for each leg."""
    legs = [route.waypoints for route in routes]
    if len(legs) < _FEWEST_JOINED_LEGS or any(len(leg) != 2 for leg in legs):
        return routes
    if any(before[1].place_deg != after[0].place_deg for before, after in pairwise(legs)):
        return routes
    return [_drawn(_name(folder), legs)]


def _spot(point: Waypoint) -> tuple[float, float]:
    return round(point.latitude_deg, 5), round(point.longitude_deg, 5)


def _named_by(pins: list[Waypoint], route: Route) -> Route:
    """Plotters write a route as a line, with a named point on each of its corners."""
    names = {_spot(pin): pin.name for pin in pins}
    named = [point._replace(name=names.get(_spot(point), "")) for point in route.waypoints]
    return route._replace(waypoints=named)


def _through_points(marks: list[Node], folder: Node, file: RouteFile) -> Route:
    points = [pin for mark in marks for pin in _pins(mark, file)]
    whens = [mark.first("timestamp", "when").text for mark in marks]
    if all(whens):
        return Route(_name(folder), "track", _in_time_order(points, whens, file))
    note = "it has no path, so its points were joined in the file's order"
    if note not in file.warnings:
        file.warnings.append(note)
    return _drawn(_name(folder), [points])


KML = RouteFormat(
    "KML", lambda file: file.root_tag in ("kml", "document", "folder", "placemark"), _read
)
