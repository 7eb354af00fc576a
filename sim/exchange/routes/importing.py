"""Turns a route file into a scenario that is ready to play."""

import hashlib
import math
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely
import yaml

from sim.base.errors import InputError
from sim.base.maths import KNOT_M_S, compass_deg
from sim.base.version import FORMAT_VERSION
from sim.base.words import counted
from sim.course.globe import NAUTICAL_MILE_M, Projection, leg_lengths_m
from sim.course.layout import lay_course, trace
from sim.exchange.routes import choosing
from sim.exchange.routes.coast import land_from
from sim.exchange.routes.course_plan import planned_course, planned_speed_kn, smoothed_course
from sim.exchange.routes.geojson import CoastFile, read_coast, tally
from sim.exchange.routes.reading import read_routes
from sim.exchange.routes.route import Route, Waypoint, one_line
from sim.exchange.routes.smoothing import noise_m
from sim.files.document import MAX_MB
from sim.files.places import YAML_SUFFIXES, find, home, shipped_files, user_scenarios
from sim.files.spec import plain_name
from sim.files.text import read_text, save_text
from sim.scenario.checks import tight_corner_problem, top_speed_kn
from sim.scenario.loading import read_scenario
from sim.scenario.spec import MAX_DURATION_S, Scenario

_NOTICEABLE_CONVERGENCE_DEG = 2.0
_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


@dataclass(frozen=True)
class Choices:
    """The options of `helmsway import`."""

    route: str | None = None
    legs: str | None = None
    coast: Path | None = None
    vessel: str | None = None
    smooth_m: float | None = None
    encoding: str | None = None


class Imported(NamedTuple):
    """A route as a scenario file's text, with the report that `helmsway import` prints."""

    text: str  # the scenario's file
    report: dict[str, Any]


def import_route(path: Path, choices: Choices) -> Imported:
    routes, unused = read_routes(path, choices.encoding)
    route = choosing.choose_route(routes, choices.route, path)
    first, last = choosing.choose_legs(route, choices.legs, path)
    choosing.check_reach(route, first, last, path)
    waypoints = route.waypoints[first - 1 : last + 1]
    warnings = [choosing.note_on_others(routes)] if routes[1:] and choices.route is None else []
    warnings += unused + _note_on_gaps(route.kind, waypoints, first)

    crew = {} if choices.vessel is None else {"vessel": _vessel_reference(choices.vessel)}
    defaults = read_scenario({**crew, "course": {"waypoints_m": [[0, 0], [1, 0]]}})[0]
    origin = choosing.origin_of(waypoints)
    chart = Projection(origin)
    course = _course(route._replace(waypoints=waypoints), chart, defaults, choices.smooth_m, path)
    laid = lay_course(
        course["waypoints_m"], course.get("turn_radius_m", defaults.course.turn_radius_m)
    )
    title = route.name or one_line(path.stem)
    if len(waypoints) < len(route.waypoints):
        title += f", leg {first}" if first == last else f", legs {first} to {last}"
    document: dict[str, Any] = {
        "format": FORMAT_VERSION,
        "title": title,
        "description": f"{laid.length_m / NAUTICAL_MILE_M:.1f} nautical miles, "
        f"from the {route.kind} in {one_line(path.name)}.",
        **crew,
        "geography": origin.model_dump(exclude_defaults=True),
        "start": _start_speed(waypoints, defaults, warnings),
        "course": course,
    }
    if choices.coast is not None:
        line = shapely.LineString([(north_m, east_m) for _, north_m, east_m, _ in trace(laid)])
        _add_coast(document, choices.coast, chart, line, defaults.vessel.length_m, warnings)
    if not document["start"]:
        del document["start"]

    text = _as_yaml(document, path)
    try:
        scenario, checks = read_scenario(document)
    except InputError as error:
        raise InputError(f"{path}: does not make a usable {error}") from None
    tight = tight_corner_problem(scenario.vessel, laid)
    for check in checks:
        hint = "; `--smooth-m 5` eases such corners" if tight and check.endswith(tight) else ""
        warnings.append(check.removeprefix("scenario: ") + hint)
    warnings += _notes_on_size(scenario, chart, laid.length_m)
    report = {
        "title": title,
        "kind": route.kind,
        "waypoints": len(route.waypoints),
        "length_m": choosing.length_m(route.waypoints),
        "legs": [first, last],
        "legs_length_m": choosing.length_m(waypoints),
        "course_waypoints": len(course["waypoints_m"]),
        "course_length_m": laid.length_m,
        "origin_deg": list(waypoints[0].place_deg),
        "start_deg": list(waypoints[0].place_deg),
        "start_name": waypoints[0].name,
        "end_deg": list(waypoints[-1].place_deg),
        "end_name": waypoints[-1].name,
        "speed_kn": scenario.start.speed_kn,
        "corridor_m": scenario.course.corridor_m,
        "land_points": sum(len(land.outline_m) for land in scenario.land),
        "warnings": warnings,
    }
    return Imported(text, report)


class DroppedRoute(NamedTuple):
    """What came of a file that was dropped on the window."""

    scenario_path: Path
    warnings: list[str]
    start_deg: tuple[float, float]


def import_dropped(path: Path) -> DroppedRoute:
    """Import a file, with no options, into the user's own scenarios."""
    text, report = import_route(path, Choices())
    out = free_scenario_path(path)
    save_text(out, text)
    return DroppedRoute(out, report["warnings"], tuple(report["start_deg"]))


def free_scenario_path(route_file: Path) -> Path:
    """In the user's folder, under a name that no other scenario has."""
    stem = re.sub(r"[\W_]+", "-", route_file.stem.lower())[:60].strip("-") or "route"
    taken = {plain_name(name) for name in (*shipped_files("scenario"), *user_scenarios())}
    names = (stem if number == 1 else f"{stem}-{number}" for number in range(1, len(taken) + 2))
    return home() / "scenarios" / f"{next(name for name in names if name not in taken)}.yaml"


def check_out(out: Path, force: bool) -> None:
    """Refuse to overwrite a file, unless it is an earlier import that nobody has edited."""
    if out.suffix.lower() not in YAML_SUFFIXES:
        raise InputError(f"--out {out}: a scenario's name must end in .yaml")
    try:
        old = read_text(out) if not force and out.is_file() else ""
    except OSError:
        return  # saving it will say why
    if old.strip() and old != _stamped(old.partition("\n")[2]):
        raise InputError(f"{out}: exists, and holds work of yours; choose another, or add --force")


def _stamped(body: str) -> str:
    """The text under a comment with its checksum, by which `check_out` notices edits."""
    digest = hashlib.sha256(body.encode()).hexdigest()[:8]
    return f"# Made by `helmsway import` ({digest}). Edit it as you like.\n{body}"


def _as_yaml(document: dict[str, Any], path: Path) -> str:
    text = yaml.dump(
        document,
        Dumper=_DUMPER,
        sort_keys=False,
        allow_unicode=True,
        default_flow_style=None,
        width=100,
    )
    if len(text.encode()) > 0.99 * MAX_MB * 1e6:
        raise InputError(
            f"{path}: its scenario would be over the size limit of {MAX_MB} MB; pick fewer --legs"
        )
    return _stamped(text)


def _vessel_reference(name_or_path: str) -> str:
    """A vessel's file is named in full, as the scenario may be saved in another folder."""
    if plain_name(name_or_path) in shipped_files("vessel"):
        return str(plain_name(name_or_path))
    return str(find("vessel", name_or_path).absolute())


def _course(
    route: Route, chart: Projection, defaults: Scenario, smooth_m: float | None, path: Path
) -> dict[str, Any]:
    if smooth_m is not None and not 0.0 <= smooth_m <= 10_000.0:
        raise InputError(f"--smooth-m {smooth_m:g}: must be from 0 to 10,000 metres")
    places_m = chart.to_chart(choosing.places_deg(route.waypoints))
    if smooth_m is None and route.kind == "track":
        smooth_m = noise_m(places_m)
    if smooth_m:
        course = smoothed_course(places_m, smooth_m, defaults.vessel.length_m)
    else:
        default_radius_m = float(np.max(defaults.course.turn_radius_m))
        course = planned_course(route.waypoints, chart, default_radius_m)
    if np.ptp(course["waypoints_m"], axis=0).max() < 1.0:
        raise InputError(
            f"{path}: the {route.kind} stays within {np.linalg.norm(places_m, axis=1).max():.0f} m "
            f"of its start, which leaves {defaults.vessel.name} no course to sail"
        )
    if widths_m := [point.corridor_m for point in route.waypoints[1:] if point.corridor_m]:
        course["corridor_m"] = round(min(widths_m), 2)
    return course


def _start_speed(
    waypoints: list[Waypoint], defaults: Scenario, warnings: list[str]
) -> dict[str, Any]:
    if not (speed_kn := planned_speed_kn(waypoints)):
        return {}
    top_kn = math.floor(10.0 * top_speed_kn(defaults.vessel)) / 10.0
    if speed_kn > top_kn:
        warnings.append(
            f"the planned {speed_kn:g} kn is more than {defaults.vessel.name} can make; "
            f"she starts at {top_kn:g} kn"
        )
    return {"speed_kn": min(speed_kn, top_kn)}


def _add_coast(
    document: dict[str, Any],
    path: Path,
    chart: Projection,
    line: shapely.LineString,
    vessel_length_m: float,
    warnings: list[str],
) -> None:
    coast = read_coast(path)
    land, notes = land_from(coast, chart, shapely.get_coordinates(line))
    warnings += [f"{path.name}: {note}" for note in notes]
    if not land:
        return
    document["land"] = land
    if coast.attribution:
        document["geography"]["attribution"] = coast.attribution

    solid = shapely.union_all([shapely.Polygon(piece["outline_m"]) for piece in land])
    shapely.prepare(solid)
    # A real track often starts in a berth, where another hull would overlap the quay.
    runs_m = np.arange(0.0, 0.5 * line.length, 0.25 * vessel_length_m)
    places = shapely.line_interpolate_point(line, runs_m)
    clear = np.flatnonzero(~shapely.dwithin(solid, places, 0.6 * vessel_length_m))
    if not len(clear) or line.intersection(solid).length > 0.5 * line.length:
        raise InputError(f"{path}: puts most of the course on land. {_why_on_land(coast)}")
    if run_m := float(runs_m[clear[0]]):
        here, ahead = line.interpolate(run_m), line.interpolate(run_m + 1.0)
        document["start"].update(
            north_m=round(here.x, 2),
            east_m=round(here.y, 2),
            heading_deg=round(compass_deg(math.atan2(ahead.y - here.y, ahead.x - here.x)), 1),
        )
        warnings.append(
            f"the first waypoint is too near land, so she starts {run_m:.0f} m further on"
        )


def _why_on_land(coast: CoastFile) -> str:
    rules = (
        "A polygon is land unless it is tagged `natural=water`, and lines must run with the land "
        "on their left"
    )
    if all(feature.kind != "shore" for feature in coast.features):
        rules = "All that lies outside its water areas is land"
    if not coast.left_out:
        return rules
    return (
        "Lines and areas that are not tagged as coast, water or pier were left out "
        f"({tally(coast.left_out)}). If a bank is among them, tag it `natural=coastline`, or draw "
        f"the water as a polygon tagged `natural=water`. {rules}"
    )


def _note_on_gaps(kind: str, waypoints: list[Waypoint], first: int) -> list[str]:
    gaps = np.flatnonzero([waypoint.gap for waypoint in waypoints[1:]])
    if not len(gaps):
        return []
    lengths_m = leg_lengths_m(choosing.places_deg(waypoints))
    stretches = zip([0, *(gaps + 1)], [*gaps, len(lengths_m)], strict=True)
    start, end = max(stretches, key=lambda stretch: lengths_m[stretch[0] : stretch[1]].sum())
    note = (
        f"the {kind} has {counted(len(gaps), 'gap')}, {lengths_m[gaps].sum() / 1000:.1f} km in "
        "all, which the course crosses in straight lines"
    )
    if end > start:
        note += f"; its longest unbroken stretch is `--legs {first + start}-{first + end - 1}`"
    return [note]


def _notes_on_size(scenario: Scenario, chart: Projection, length_m: float) -> list[str]:
    notes = []
    turned_deg = np.abs(chart.convergence_deg(chart.to_globe(scenario.course.waypoints_m))).max()
    if turned_deg > _NOTICEABLE_CONVERGENCE_DEG:
        notes.append(
            f"far from the start, the game's compass will be up to {turned_deg:.0f}° from true "
            "north; fewer --legs make that less"
        )
    if (passage_s := length_m / (scenario.start.speed_kn * KNOT_M_S)) > MAX_DURATION_S:
        notes.append(
            f"it takes {passage_s / 3600:.0f} hours at {scenario.start.speed_kn:g} kn, and a run "
            f"ends after {MAX_DURATION_S / 3600:g}; --legs picks a part of it"
        )
    return notes
