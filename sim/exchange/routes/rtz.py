"""A route from RTZ, the exchange format of IEC 61174. Its distances are in nautical miles."""

from sim.course.globe import NAUTICAL_MILE_M
from sim.exchange.routes.coordinates import read_angle
from sim.exchange.routes.route import Route, Waypoint, one_line, stated_figure
from sim.exchange.routes.route_file import RouteFile, RouteFormat
from sim.exchange.routes.xml_tree import Node


def _read(file: RouteFile) -> list[Route]:
    root, source = file.xml, file.name
    listed, scheduled_kn = root.first("waypoints"), _scheduled_speeds_kn(root, source)
    default = listed.first("defaultwaypoint")
    waypoints = [_waypoint(node, default, scheduled_kn, source) for node in listed.all("waypoint")]
    if others := len(root.first("schedules").all("schedule")[1:]):
        file.warnings.append(f"speeds come from its first schedule, and not from {others} more")
    name = root.first("routeinfo").attributes.get("routename", "")
    return [Route(one_line(name), "route", waypoints)]


def _figure(name: str, source: str, *nodes: Node) -> float | None:
    """From the first of the nodes that states it."""
    for node in nodes:
        if text := node.attributes.get(name.lower()):
            return stated_figure(text, f"{source}, line {node.line}: {name}")
    return None


def _scheduled_speeds_kn(root: Node, source: str) -> dict[str, float]:
    """By waypoint id, from the first schedule. What the navigator typed beats what was computed."""
    schedule = root.first("schedules", "schedule")
    return {
        node.attributes["waypointid"]: speed_kn
        for part in ("calculated", "manual")
        for node in schedule.first(part).children  # whatever their tag: RTZ 1.0 misspelt it
        if "waypointid" in node.attributes and (speed_kn := _figure("speed", source, node))
    }


def _waypoint(node: Node, default: Node, scheduled_kn: dict[str, float], source: str) -> Waypoint:
    position, legs = node.first("position"), (node.first("leg"), default.first("leg"))
    where = f"{source}, line {position.line}"
    radius_nm = _figure("radius", source, node, default)
    sides_nm = [
        nm for side in ("portside", "starboard") if (nm := _figure(f"{side}XTD", source, *legs))
    ]
    limits_kn = [kn for end in ("Min", "Max") if (kn := _figure(f"speed{end}", source, *legs))]
    between_kn = sum(limits_kn) / len(limits_kn) if limits_kn else None
    geometry = next(filter(None, (leg.attributes.get("geometrytype") for leg in legs)), "")
    return Waypoint(
        read_angle(position.attributes.get("lat"), "latitude", where),
        read_angle(position.attributes.get("lon"), "longitude", where),
        one_line(node.attributes.get("name", "")),
        turn_radius_m=radius_nm and radius_nm * NAUTICAL_MILE_M,
        corridor_m=min(sides_nm) * NAUTICAL_MILE_M if sides_nm else None,
        speed_kn=scheduled_kn.get(node.attributes.get("id", ""), between_kn),
        great_circle=geometry.strip().lower() == "orthodrome",
    )


RTZ = RouteFormat("RTZ", lambda file: file.root_tag == "route", _read)
