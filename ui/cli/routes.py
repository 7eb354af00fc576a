"""The commands `import` and `export`, which exchange routes and tracks with other programs."""

from pathlib import Path
from typing import Annotated, Any

import typer

from ui.cli.output import JsonFlag, complain, print_json, print_table
from ui.cli.terminal import suggest

commands = typer.Typer()
_MOST_LEGS_SHOWN = 200


@commands.command("import")
def import_(
    route_file: Annotated[
        Path, typer.Argument(help="A GPX, RTZ, KML, KMZ or CSV file, or an NMEA log.")
    ],
    out: Annotated[
        Path | None, typer.Option(help="The scenario to write. By default, one in your own folder.")
    ] = None,
    route: Annotated[
        str | None, typer.Option(help="Which of the file's routes and tracks, by number or name.")
    ] = None,
    legs: Annotated[str | None, typer.Option(help="Which legs, such as 3 or 3-5.")] = None,
    coast: Annotated[Path | None, typer.Option(help="A GeoJSON file of land or water.")] = None,
    vessel: Annotated[
        str | None, typer.Option(help="Who will sail it: a vessel's name or file.")
    ] = None,
    smooth_m: Annotated[
        float | None,
        typer.Option(help="Smooth away wiggles of this many metres. 0 keeps every point."),
    ] = None,
    encoding: Annotated[
        str | None,
        typer.Option(help="The route file's encoding, such as cp1250, if names come out wrong."),
    ] = None,
    only_list: Annotated[
        bool, typer.Option("--list", help="Show its routes and legs, and write nothing.")
    ] = False,
    force: Annotated[bool, typer.Option("--force", help="Replace a file that you edited.")] = False,
    as_json: JsonFlag = False,
) -> None:
    """Turn a route or a track from a chart plotter into a scenario."""
    from sim.exchange.routes.importing import Choices, check_out, free_scenario_path, import_route
    from sim.files.text import save_text

    if only_list:
        _list_routes(route_file, route, encoding, as_json)
        return
    out = out or free_scenario_path(route_file)
    check_out(out, force)
    text, report = import_route(route_file, Choices(route, legs, coast, vessel, smooth_m, encoding))
    save_text(out, text)
    for warning in report["warnings"]:
        complain("warning", warning)
    if as_json:
        print_json({"out": str(out.resolve()), **report})
        return
    rows = [
        (
            f"The {report['kind']}",
            f"{report['waypoints']:,} points, {_distance(report['length_m'])}",
        ),
        (
            "The course",
            f"{report['course_waypoints']:,} waypoints, {_distance(report['course_length_m'])}",
        ),
        ("Starts at", _place(report["start_deg"], report["start_name"])),
        ("Ends at", _place(report["end_deg"], report["end_name"])),
        ("Speed", f"{report['speed_kn']:.1f} kn"),
        ("Corridor", f"{report['corridor_m']:g} m to each side"),
    ]
    if report["land_points"]:
        rows.append(("Land", f"{report['land_points']:,} points"))
    print_table(rows, title=report["title"])
    suggest("Sail it with", "play", out)


def _place(place_deg: list[float], name: str = "") -> str:
    from sim.exchange.routes.coordinates import position_text

    return position_text(*place_deg) + f" ({name})" * bool(name)


def _distance(length_m: float) -> str:
    from sim.course.globe import NAUTICAL_MILE_M

    return f"{length_m / 1000:,.2f} km ({length_m / NAUTICAL_MILE_M:,.2f} NM)"


def _list_routes(route_file: Path, wanted: str | None, encoding: str | None, as_json: bool) -> None:
    from sim.course.globe import leg_lengths_m
    from sim.exchange.routes.choosing import choose_route, length_m, places_deg
    from sim.exchange.routes.reading import read_routes

    routes, warnings = read_routes(route_file, encoding)
    for warning in warnings:
        complain("warning", warning)
    chosen = None if wanted is None else choose_route(routes, wanted, route_file)
    listing: list[dict[str, Any]] = []
    for number, route in enumerate(routes, start=1):
        if chosen is not None and route is not chosen:
            continue
        points = route.waypoints
        legs = [
            {
                "leg": leg,
                "from": points[leg - 1].name,
                "to": points[leg].name,
                "length_m": leg_m,
                "gap": points[leg].gap,
            }
            for leg, leg_m in enumerate(leg_lengths_m(places_deg(points)).tolist(), start=1)
        ]
        about = {
            "number": number,
            "name": route.name,
            "kind": route.kind,
            "start_deg": list(points[0].place_deg),
        }
        listing.append(
            {**about, "waypoints": len(points), "length_m": length_m(points), "legs": legs}
        )
    if as_json:
        print_json({"routes": listing, "warnings": warnings})
        return
    for entry in listing:
        print_table(
            _leg_rows(entry["legs"]),
            ("Legs", "From", "To", "Length"),
            f"{entry['number']}. {entry['name'] or 'Unnamed'}: a {entry['kind']} of "
            f"{entry['waypoints']:,} points, {_distance(entry['length_m'])}, "
            f"from {_place(entry['start_deg'])}",
        )


def _leg_rows(legs: list[dict[str, Any]]) -> list[tuple[str, ...]]:
    """A table row for each leg. A long track's legs are grouped, and a gap ends a group."""
    most = 1 if len(legs) <= _MOST_LEGS_SHOWN else len(legs) // 20
    groups: list[list[dict[str, Any]]] = []
    for leg in legs:
        if not groups or leg["gap"] or groups[-1][-1]["gap"] or len(groups[-1]) >= most:
            groups.append([])
        groups[-1].append(leg)
    return [
        (
            f"{group[0]['leg']}-{group[-1]['leg']}" if group[1:] else str(group[0]["leg"]),
            group[0]["from"],
            group[-1]["to"],
            _distance(sum(leg["length_m"] for leg in group)) + ", a gap" * group[0]["gap"],
        )
        for group in groups
    ]


@commands.command()
def export(
    run: Annotated[Path, typer.Argument(help="A recording's folder.")],
    out: Annotated[Path, typer.Option(help="The file to write: FILE.gpx or FILE.csv.")],
    every_s: Annotated[
        float | None,
        typer.Option(help="Seconds between points. By default 1 for GPX, and every step for CSV."),
    ] = None,
    origin: Annotated[
        str | None,
        typer.Option(metavar="LAT,LON", help="Where on Earth the scenario's north 0, east 0 lies."),
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Write a run as GPX for a plotter, or CSV for a spreadsheet."""
    from sim.course.spec import GeographySpec
    from sim.exchange.routes.coordinates import read_position
    from sim.exchange.routes.exporting import export_run
    from sim.records.recording import open_recording

    geography = None
    if origin is not None:
        latitude_deg, longitude_deg = read_position(origin, "--origin")
        geography = GeographySpec(latitude_deg=latitude_deg, longitude_deg=longitude_deg)
    report = export_run(open_recording(run), out, every_s, geography)
    for warning in report["warnings"]:
        complain("warning", warning)
    if as_json:
        print_json(report)
    else:
        print(f"Wrote {report['points']:,} points to {out}")
