"""The command `report`, which writes recorded runs as an HTML page."""

from pathlib import Path
from typing import Annotated

import typer

from ui.cli.output import JsonFlag, print_json
from ui.cli.working import warn

commands = typer.Typer()


@commands.command()
def report(
    runs: Annotated[list[Path], typer.Argument(help="One recording's folder, or several.")],
    out: Annotated[Path, typer.Option(metavar="FILE.html", help="The HTML file to write.")],
    as_json: JsonFlag = False,
) -> None:
    """Write a printable page for a run, or several side by side."""
    from sim.records.recording import open_recording
    from ui.reports.page import check_page_path

    check_page_path(out)
    recordings = [open_recording(run) for run in runs]
    warn(problem for each in recordings for problem in each.damage)
    from ui.reports.run_report import save_run_report

    save_run_report(recordings, out)
    if as_json:
        summaries = [
            {"run_dir": str(each.folder.resolve()), **each.summary, "damage": each.damage}
            for each in recordings
        ]
        print_json({"report": str(out.resolve()), "runs": summaries})
    else:
        print(f"Wrote {out}")
