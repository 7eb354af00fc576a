"""`list` and `check`."""

from enum import StrEnum
from typing import Annotated, Any

import typer

from ui.cli.output import BAD_INPUT, JsonFlag, complain, print_json, print_table


class Shelf(StrEnum):
    SCENARIOS = "scenarios"
    VESSELS = "vessels"
    STEERING = "steering"
    PILOTS = "pilots"
    STUDIES = "studies"


def list_shipped(
    what: Annotated[Shelf, typer.Argument(case_sensitive=False, help="What to list.")],
    as_json: JsonFlag = False,
) -> None:
    """List the scenarios, vessels, steering, pilots or studies."""
    from sim.files.catalogue import entries, own_entries

    found = entries("study" if what is Shelf.STUDIES else what.removesuffix("s"))
    found += own_entries() if what is Shelf.SCENARIOS else []
    if as_json:
        print_json([entry._asdict() for entry in found])
    else:
        rows = [(entry.name, entry.title, entry.error or entry.description) for entry in found]
        print_table(rows, ("Name", "Title", "Description"))


def check(
    files: Annotated[
        list[str],
        typer.Argument(help="Scenarios, vessels, steering, pilots, studies or recordings."),
    ],
    as_json: JsonFlag = False,
) -> None:
    """Check files for mistakes, without sailing them."""
    from sim.errors import InputError
    from sim.files.catalogue import check_file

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
    ok = all(report["ok"] for report in reports)
    if as_json:
        print_json({"ok": ok, "files": reports})
    if not ok:
        raise typer.Exit(BAD_INPUT)
