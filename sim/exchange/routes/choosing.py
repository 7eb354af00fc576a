"""Picks the route and the legs that the user asked for, from those in a file."""

import re
from collections.abc import Sequence

import numpy as np

from sim.base.errors import InputError
from sim.base.words import counted
from sim.course.globe import CHART_REACH_M, Floats, Projection, leg_lengths_m
from sim.course.spec import GeographySpec
from sim.exchange.routes.route import Route, Waypoint
from sim.files.spec import plain_number


def places_deg(waypoints: Sequence[Waypoint]) -> Floats:
    return np.array([waypoint.place_deg for waypoint in waypoints], dtype=float)


def length_m(waypoints: Sequence[Waypoint]) -> float:
    """On WGS84, leaving out the gaps between a track's segments."""
    logged = [not waypoint.gap for waypoint in waypoints[1:]]
    return float(leg_lengths_m(places_deg(waypoints))[logged].sum())


def origin_of(waypoints: Sequence[Waypoint]) -> GeographySpec:
    return GeographySpec(
        latitude_deg=waypoints[0].latitude_deg, longitude_deg=waypoints[0].longitude_deg
    )


def _listed(routes: Sequence[Route]) -> str:
    names = [f"{number}, {route.name or route.kind}" for number, route in enumerate(routes, 1)]
    return "; ".join(names[:10]) + "; …" * (len(names) > 10)


def choose_route(routes: Sequence[Route], wanted: str | None, source: object) -> Route:
    """By its number from 1, its name, or a part of its name. By default, the first."""
    if wanted is None:
        return routes[0]
    typed = plain_number(wanted).strip().casefold()
    names = [plain_number(route.name).casefold() for route in routes]
    for matches in (
        [index for index in range(len(routes)) if typed == str(index + 1)],
        [index for index, name in enumerate(names) if typed == name],
        [index for index, name in enumerate(names) if typed in name and not typed.isdecimal()],
        [index for index, name in enumerate(names) if name.endswith(f"({typed})")],  # an MMSI
    ):
        if len(matches) == 1:
            return routes[matches[0]]
    raise InputError(f"{source}: --route {wanted}: must pick one of: {_listed(routes)}")


def note_on_others(routes: Sequence[Route]) -> str:
    return f"the first of its routes and tracks was taken; --route picks from: {_listed(routes)}"


def choose_legs(route: Route, wanted: str | None, source: object) -> tuple[int, int]:
    """The first and last leg, from `3`, `3-5`, `3-` or `-5`. Leg 1 leaves the first waypoint."""
    count = len(route.waypoints) - 1
    if wanted is None:
        return 1, count
    match = re.fullmatch(r"(\d{0,9})(-|:|\.\.)?(\d{0,9})", "".join(plain_number(wanted).split()))
    if match is None or not (match[1] or match[3]):
        raise InputError(f"--legs {wanted}: give one leg or a range, such as 3 or 3-5")
    first = int(match[1] or 1)
    last = int(match[3] or count) if match[2] else first
    if not 1 <= first <= last <= count:
        raise InputError(
            f"{source}: --legs {wanted}: the {route.kind} has {counted(count, 'leg')}; "
            f"give a first and a last from 1 to {count}"
        )
    return first, last


def check_reach(route: Route, first: int, last: int, source: object) -> None:
    """Refuse legs that a flat chart cannot hold, and offer some that it can."""
    places = places_deg(route.waypoints)

    def reaches_m(start: int) -> Floats:
        chart = Projection(origin_of(route.waypoints[start - 1 : start]))
        return np.asarray(np.linalg.norm(chart.to_chart(places[start : last + 1]), axis=1))

    if (furthest_m := reaches_m(first).max()) <= CHART_REACH_M:
        return
    advice = "--legs picks a part of a route, but each of these legs is too long on its own"
    short = np.flatnonzero(leg_lengths_m(places[first - 1 : last + 1]) < 0.999 * CHART_REACH_M)
    if len(short):
        start = first + int(short[0])
        end = start + int(np.cumprod(reaches_m(start) <= CHART_REACH_M).sum()) - 1
        legs = f"{start}-{end}" if end > start else start
        advice = f"Pick a part of it with --legs, such as `--legs {legs}`; --list shows them all"
    raise InputError(
        f"{source}: the {route.kind} is too long for a flat chart: it goes "
        f"{furthest_m / 1000:,.0f} km from its start, and the limit is "
        f"{CHART_REACH_M / 1000:g} km. {advice}"
    )
