"""Routes and tracks from GPX 1.0 and 1.1."""

from sim.base.errors import InputError
from sim.base.words import counted
from sim.exchange.routes.coordinates import read_angle
from sim.exchange.routes.route import (
    NoRouteError,
    Route,
    Waypoint,
    one_line,
    some_of,
    stated_figure,
)
from sim.exchange.routes.route_file import RouteFile, RouteFormat
from sim.exchange.routes.times import read_times, runs_backwards
from sim.exchange.routes.xml_tree import Node


def _read(file: RouteFile) -> list[Route]:
    """Its routes, then its tracks."""
    root, source = file.xml, file.name
    routes = [_route(node, source) for node in root.all("rte")]
    routes += [_track(node, file) for node in root.all("trk")]
    if not any(route.waypoints for route in routes):
        loose = len(root.all("wpt"))
        holds = f"only {counted(loose, 'loose waypoint')}" if loose else "no points at all"
        raise NoRouteError(
            f"{source}: has no route or track: it holds {holds}. "
            "Join waypoints into a route in your plotter, and export that"
        )
    file.warnings += _note_on_unused(root, routes)
    return routes


def _note_on_unused(root: Node, routes: list[Route]) -> list[str]:
    """Plotters also write a route's own points as loose waypoints, and those are not lost."""
    places = {point.place_deg for route in routes for point in route.waypoints}
    loose = [node for node in root.all("wpt") if _written_place(node) not in places]
    notes = []
    if loose:
        names = some_of([name for node in loose if (name := one_line(node.first("name").text))], 3)
        notes.append(
            f"left out {counted(len(loose), 'loose waypoint')}" + f": {names}" * bool(names)
        )
    strays = [
        node.tag
        for route in root.all("rte")
        for node in route.descendants()
        if "lat" in node.attributes and node.tag not in ("rtept", "rpt")
    ]
    if strays:
        notes.append(
            f"left out {counted(len(strays), 'point')} in `<{strays[0][:40]}>` extensions, "
            "which may shape the route"
        )
    return notes


def _written_place(node: Node) -> tuple[float, float] | None:
    try:
        return _point(node, "").place_deg
    except InputError:
        return None


def _point(node: Node, source: str, speed_kn: float | None = None, gap: bool = False) -> Waypoint:
    where = f"{source}, line {node.line}"
    return Waypoint(
        read_angle(node.attributes.get("lat"), "latitude", where),
        read_angle(node.attributes.get("lon"), "longitude", where),
        one_line(node.first("name").text),
        speed_kn=speed_kn,
        gap=gap,
    )


def _route(node: Node, source: str) -> Route:
    """OpenCPN plans a speed for the route, and may plan another for any leg."""

    def knots(text: str | None, holder: Node) -> float | None:
        return stated_figure(text, f"{source}, line {holder.line}: planned_speed")

    planned = node.first("extensions", "planned_speed")
    route_kn = knots(planned.text, planned)
    waypoints: list[Waypoint] = []
    shaping: list[Node] = []
    for point in node.all("rtept"):
        leg = point.first("extensions", "rte_properties")
        leg_kn = knots(leg.attributes.get("planned_speed"), leg)
        end = _point(point, source, leg_kn or route_kn)
        for bend in (_point(each, source, end.speed_kn) for each in shaping):
            if bend.place_deg not in (waypoints[-1].place_deg, end.place_deg):
                waypoints.append(bend)
        waypoints.append(end)
        # Garmin lists the bends of a leg under the waypoint that the leg leaves.
        shaping = [each for each in point.descendants() if each.tag == "rpt"]
    return Route(one_line(node.first("name").text), "route", waypoints)


def _track(node: Node, file: RouteFile) -> Route:
    segments = [segment.all("trkpt") for segment in node.all("trkseg")]
    stamps = [point.first("time").text for segment in segments for point in segment]
    # The first comparison spares a long track in the usual order from having its times read.
    times = read_times(stamps) if stamps and stamps[0] > stamps[-1] else None
    if times and times.dated and runs_backwards(times.seconds):
        segments = [segment[::-1] for segment in segments[::-1]]
        file.warnings.append("a track had its newest point first, and has been turned round")
    waypoints = [
        _point(point, file.name, gap=index == 0)
        for segment in segments
        for index, point in enumerate(segment)
    ]
    return Route(one_line(node.first("name").text), "track", waypoints)


GPX = RouteFormat("GPX", lambda file: file.root_tag == "gpx", _read)
