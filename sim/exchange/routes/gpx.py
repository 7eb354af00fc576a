"""Routes and tracks from GPX 1.0 and 1.1."""

from sim.base.errors import InputError
from sim.base.words import counted
from sim.exchange.routes.coordinates import read_angle
from sim.exchange.routes.route import Route, Waypoint, one_line, stated_figure
from sim.exchange.routes.route_file import RouteFile, RouteFormat
from sim.exchange.routes.xml_tree import Node


def _read(file: RouteFile) -> list[Route]:
    """Its routes, then its tracks."""
    root, source = file.xml, file.name
    routes = [_route(node, source) for node in root.all("rte")]
    routes += [_track(node, source) for node in root.all("trk")]
    if not any(route.waypoints for route in routes):
        loose = len(root.all("wpt"))
        holds = f"only {counted(loose, 'loose waypoint')}" if loose else "no points at all"
        raise InputError(
            f"{source}: has no route or track: it holds {holds}. "
            "Join waypoints into a route in your plotter, and export that"
        )
    return routes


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
    waypoints = []
    for point in node.all("rtept"):
        leg = point.first("extensions", "rte_properties")
        leg_kn = knots(leg.attributes.get("planned_speed"), leg)
        waypoints.append(_point(point, source, leg_kn or route_kn))
    return Route(one_line(node.first("name").text), "route", waypoints)


def _track(node: Node, source: str) -> Route:
    waypoints = [
        _point(point, source, gap=index == 0)
        for segment in node.all("trkseg")
        for index, point in enumerate(segment.all("trkpt"))
    ]
    return Route(one_line(node.first("name").text), "track", waypoints)


GPX = RouteFormat("GPX", lambda file: file.xml.tag == "gpx", _read)
