"""The commands `list` and `check`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from ui.cli.output import BAD_INPUT, JsonFlag, complain, print_json, print_table


class ListKind(StrEnum):
    """The kinds of file that `list` can show."""

    SCENARIOS = "scenarios"
    VESSELS = "vessels"
    STEERING = "steering"
    PILOTS = "pilots"
    STUDIES = "studies"


_CATALOGUE_KINDS = {
    ListKind.SCENARIOS: "scenario",
    ListKind.VESSELS: "vessel",
    ListKind.STEERING: "steering",
    ListKind.PILOTS: "pilot",
    ListKind.STUDIES: "study",
}


def list_shipped(
    what: Annotated[ListKind, typer.Argument(case_sensitive=False, help="What to list.")],
    as_json: JsonFlag = False,
) -> None:
    """List the scenarios, vessels, steering, pilots or studies."""
    from sim.library.catalogue import entries, own_entries

    found = entries(_CATALOGUE_KINDS[what])
    found += own_entries() if what is ListKind.SCENARIOS else []
    if as_json:
        print_json([entry._asdict() for entry in found])
    else:
        rows = [(entry.name, entry.title, entry.error or entry.description) for entry in found]
        print_table(rows, ("Name", "Title", "Description"))


def check(
    files: Annotated[
        list[str],
        typer.Argument(
            help="Scenarios, vessels, steering, pilots, studies, recordings, routes or coasts."
        ),
    ],
    plot: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="Draw a scenario's chart, with a grid in metres, as PNG, SVG or PDF.",
        ),
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Check files for mistakes, without sailing them."""
    from sim.base.errors import InputError
    from sim.library.checking import check_file, describe_vessel

    reports: list[dict[str, Any]] = []
    for file in files:
        try:
            kind, warnings = check_file(file)
        except InputError as error:
            complain("error", error)
            errors = str(error).splitlines()
            reports.append(
                {"file": file, "ok": False, "kind": None, "errors": errors, "warnings": []}
            )
            continue
        reports.append({"file": file, "ok": True, "kind": kind, "errors": [], "warnings": warnings})
        for warning in warnings:
            complain("warning", warning)
        if not as_json:
            print(f"{file}: ok ({kind})")
            if kind == "vessel" and (figures := describe_vessel(file)):
                print(f"  {figures}")
    ok = all(report["ok"] for report in reports)
    if ok and plot is not None:
        if [report["kind"] for report in reports] != ["scenario"]:
            raise InputError("--plot: draws a chart, so it needs just one file, a scenario")
        _draw_chart(files[0], plot)
    if as_json:
        print_json({"ok": ok, "files": reports})
    if not ok:
        raise typer.Exit(BAD_INPUT)


def _draw_chart(source: str, plot: Path) -> None:
    from sim.scenario.loading import read_scenario
    from ui.reports.figure import save_figure
    from ui.reports.run_chart import plan_figure

    scenario, _ = read_scenario(source)
    save_figure(plan_figure(scenario), plot)
