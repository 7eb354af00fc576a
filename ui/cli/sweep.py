"""The `sweep` command."""

import math
import signal
import sys
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from pathlib import Path
from statistics import fmean
from typing import Annotated, Any

import typer

from sim.base.errors import InputError
from ui.cli.output import JsonFlag, PlotOption, complain, print_json, print_table
from ui.cli.sailing import (
    PilotOption,
    ScenarioArgument,
    SeedOption,
    SetOption,
    SteeringOption,
    VesselOption,
    changes_from,
    split_pilot,
)
from ui.cli.working import plain_warnings, progress_bar

commands = typer.Typer()
_MOST_LINES = 24
_INTERRUPTED = 128 + signal.SIGINT


@commands.command()
def sweep(
    scenario: ScenarioArgument,
    out: Annotated[
        Path, typer.Option(metavar="DIR", help="The folder for the table and the heat map.")
    ],
    vary: Annotated[
        list[str] | None,
        typer.Option(
            metavar="KEY.PATH=VALUES",
            help="A scenario key, with A,B,C or FROM:TO:COUNT[:log]. May be repeated.",
        ),
    ] = None,
    seeds: Annotated[int | None, typer.Option(help="Sail each case with this many seeds.")] = None,
    vessel: VesselOption = None,
    steering: SteeringOption = None,
    pilot: PilotOption = None,
    seed: SeedOption = None,
    settings: SetOption = None,
    duration: Annotated[
        float | None, typer.Option(metavar="S", help="Stop each case after this many seconds.")
    ] = None,
    metric: Annotated[
        str, typer.Option(help="The figure of a run's summary to map.")
    ] = "rms_cross_track_m",
    jobs: Annotated[int | None, typer.Option(help="Processes. By default, one a core.")] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Send the work to this Dask scheduler.")
    ] = None,
    plain: Annotated[bool, typer.Option("--plain", help="Do not compile with numba.")] = False,
    plot: PlotOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Sail every combination of some scenario keys. The same command resumes it."""
    from sim.base.errors import suggestion
    from sim.sweeps.case import FIGURES
    from sim.sweeps.plan import make_plan
    from sim.sweeps.sweep import run_plan
    from ui.reports.figure import check_plot_path, save_figure
    from ui.reports.lab.sweep import sweep_figure

    check_plot_path(plot)
    if metric not in FIGURES:
        raise InputError(f"--metric: {metric}: is not a figure; {suggestion(metric, FIGURES)}")
    preset, own_pilot = split_pilot(pilot)
    flags = {"vessel": vessel, "steering": steering, "pilot": preset, "seed": seed}
    changes = changes_from(settings, **flags, duration_s=duration)
    plan = make_plan(scenario, changes, map(_key_and_values, vary or ()), seeds, own_pilot)
    # Being told to stop must end the workers too, as Ctrl+C does.
    handler = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with plain_warnings(), progress_bar("Sweeping") as progress:
            summary, table = run_plan(plan, out, jobs, scheduler, plain, progress)
    except KeyboardInterrupt:
        complain("interrupted", "the cases so far are kept, and the same command will resume")
        sys.exit(_INTERRUPTED)
    finally:
        signal.signal(signal.SIGTERM, handler)
    plot = plot or out / "sweep.png"
    save_figure(sweep_figure(plan.axes, table.rows(), metric), plot)
    if failed := sum(row["outcome"] == "failed" for row in table.rows()):
        complain("warning", f"{failed:,} failed, and their figures cover only what was sailed")
    if not as_json:
        _print_means(plan.axes, table.rows(), metric)
    _report({**summary, "plot": str(plot.resolve())}, as_json)


def _print_means(
    axes: Mapping[str, Sequence[Any]], rows: Iterator[dict[str, str]], metric: str
) -> None:
    """Print a small sweep's means, so that there is no need to open its table."""
    *keys, seeds = axes
    combinations = [axes[key] for key in keys]
    if math.prod(map(len, combinations)) > _MOST_LINES:
        return
    lines = []
    for values in product(*combinations):
        own = islice(rows, len(axes[seeds]))
        figures = [float(row[metric]) for row in own if row.get(metric)]
        mean = f"{fmean(figures):.4g}" if figures else "–"
        lines.append([*map(str, values), mean, str(len(figures))])
    print_table(lines, [*keys, f"Mean {metric}", "Seeds"])
    print()


def _key_and_values(text: str) -> tuple[str, str]:
    key, equals, values = text.partition("=")
    if not equals or not key.strip():
        raise InputError(f"--vary {text}: must be KEY.PATH=A,B,C or KEY.PATH=FROM:TO:COUNT")
    return key.strip(), values


def _report(summary: dict[str, Any], as_json: bool) -> None:
    for why, count in summary["fallbacks"].items():
        complain("note", f"{count:,} of the cases fell back to plain Python: {why}")
    if summary["flagged_cases"]:
        complain("warning", f"{summary['flagged_cases']:,} flagged; the `reason` column says why")
    if as_json:
        print_json(summary)
        return
    counts = {"Cases": "cases", "  done before": "resumed_cases", "  flagged": "flagged_cases"}
    print_table((label, f"{summary[key]:,}") for label, key in counts.items())
    print(f"Table: {summary['table']}\nPlot: {summary['plot']}")
