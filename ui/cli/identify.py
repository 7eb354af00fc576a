"""The `identify` command, which fits the human model to a helmsman's runs."""

from pathlib import Path
from typing import Annotated

import typer

from sim.coach.fit_result import FitResult
from ui.cli.output import JsonFlag, PlotOption, print_json, print_table
from ui.cli.working import warn

commands = typer.Typer()


@commands.command()
def identify(
    sources: Annotated[
        list[Path],
        typer.Argument(
            metavar="RUN_OR_CSV",
            help="Recordings' folders, or another rig's CSV files. Several are pooled.",
        ),
    ],
    twin: Annotated[
        Path | None, typer.Option(metavar="FILE.yaml", help="Save the fit as a pilot file.")
    ] = None,
    plot: PlotOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Measure a helmsman's gain, gaze, lead, integral time and delay."""
    from sim.coach.identify import fit_helmsman
    from sim.coach.twin import check_twin_path, save_twin, twin_of

    if plot is not None:
        from ui.reports.figure import check_plot_path, save_figure
        from ui.reports.fit_plot import fit_figure

        check_plot_path(plot)
    if twin is not None:
        check_twin_path(twin)
    fit = fit_helmsman(sources)
    figures = fit.figures()
    if twin is not None:
        save_twin(twin_of(fit), twin)
    if plot is not None:
        save_figure(fit_figure(fit), plot)
    warn(figures["warnings"])
    if as_json:
        print_json(figures)
        return
    _print_fit(figures)
    if twin is not None:
        print(f"The twin is in {twin}. Give it to `run` or `sweep` as the pilot.")


def _print_fit(figures: FitResult) -> None:
    from sim.base.messages import english
    from sim.base.words import counted
    from ui.wording.fit_words import parameter_rows

    rows = [tuple(map(english, row)) for row in parameter_rows(figures)]
    for label, share in (
        ("Steering explained (VAF)", figures["vaf"]),
        ("The same, for a run held out", figures["held_out_vaf"]),
        ("Hand at its speed limit", figures["hand_limited_share"]),
    ):
        if share is not None:
            rows.append((label, f"{100 * share:.1f} %", ""))
    if figures["remnant_deg"] is not None:
        rows.append(("Remnant (RMS)", f"{figures['remnant_deg']:.2f}°", ""))
    title = f"Fitted to {figures['fitted_s']:.0f} s of {counted(figures['runs'], 'run')}"
    print_table(rows, ("", "Estimate", "95 % interval"), title)
    if figures["delay_s"] is not None:
        print("A person's delay includes that of the display and the device.")
