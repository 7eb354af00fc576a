"""The `calibrate` command, which fits a vessel to logs of her real motion."""

from pathlib import Path
from typing import Annotated

import typer

from sim.calibration.result import BeforeAndAfter, CalibrationResult, LogFigures
from ui.cli.output import JsonFlag, PlotOption, print_json, print_table
from ui.cli.terminal import suggest
from ui.cli.working import progress_bar, warn

commands = typer.Typer()


@commands.command()
def calibrate(
    vessel: Annotated[
        str, typer.Argument(metavar="VESSEL", help="The vessel to start from: a name or a file.")
    ],
    logs: Annotated[
        list[Path],
        typer.Argument(metavar="LOG...", help="Recordings' folders, NMEA logs or CSV files."),
    ],
    out: Annotated[Path, typer.Option(metavar="FILE.yaml", help="The fitted vessel's file.")],
    calm: Annotated[bool, typer.Option("--calm", help="There was no wind: look for none.")] = False,
    exact_rudder: Annotated[
        bool,
        typer.Option(
            "--exact-rudder",
            help="The rudder's sensor reads 0 amidships, so any pull to one side is her own.",
        ),
    ] = False,
    plot: PlotOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Fit a vessel's most telling figures to logs of her real motion."""
    from sim.calibration import calibration
    from sim.files.text import save_text

    if plot is not None:
        from ui.reports.calibration_plot import calibration_figure
        from ui.reports.figure import check_plot_path, save_figure

        check_plot_path(plot)
    with progress_bar("Fitting") as progress:
        done = calibration.calibrate(
            vessel, logs, out, calm=calm, exact_rudder=exact_rudder, progress=progress
        )
    if out.exists():
        done.figures["warnings"].append(f"{out}: was there already, and is replaced")
    save_text(out, done.file_text)
    if plot is not None:
        save_figure(calibration_figure(done), plot)
    warn(done.figures["warnings"])
    if as_json:
        print_json(done.figures)
        return
    _print_changes(done.title, done.figures)
    _print_effects(done.figures)
    for log in done.figures["logs"]:
        print(f"In {log['name']}: {_conditions(log)}.")
    print("\nThe logs cannot tell:", *done.figures["cannot_tell"], sep="\n- ")
    suggest(f"\nShe is in {out}. Try her with", "trial", "imo", "--vessel", out)


def _print_changes(title: str, figures: CalibrationResult) -> None:
    title = f"{title}, fitted to {figures['fitted']['duration_s']:.0f} s of her logs"
    if not figures["changed"]:
        print(f"{title}: no figure was changed.")
        return
    print(title)
    for each in figures["changed"]:
        values = (each["before"], each["after"])
        before, after = (f"{n:,.0f}" if n >= 1000.0 else f"{n:.4g}" for n in values)
        print(f"{each['key']}, for {each['meaning']}: {before} to {after}")
        if rivals := each["could_also_be"]:
            print(f"    the cause could also be in: {', '.join(rivals)}")
    print("These make her move as the logs did. They need not be the figures that were wrong.")


def _print_effects(figures: CalibrationResult) -> None:
    def row(label: str, pair: BeforeAndAfter, note: str = "") -> tuple[str, ...]:
        values = (pair["before"], pair["after"])
        return (label, *("none" if each is None else f"{each:,.1f}" for each in values), note)

    rows, left_out = [row("Top speed, kn", figures["top_speed_kn"])], figures["left_out"]
    for turn, side in zip(figures["turns"], ("starboard", "port"), strict=True):
        margin = "" if turn["margin_95"] is None else f"±{100 * turn['margin_95']:.1f} %"
        rows.append(row(f"Tactical diameter to {side}, m", turn["tactical_diameter_m"], margin))
    for label, errors in (("fitted", figures["fitted"]), ("left out", left_out)):
        rows.append(row(f"Position error where {label}, m", errors["position_m"]))
        rows.append(row(f"Heading error where {label}, deg", errors["heading_deg"]))
    print()
    print_table(rows, ("", "Before", "After", ""))
    print(f"Errors are RMS, over legs of about {figures['leg_s']:.0f} s.")
    print(
        f"Left out: {left_out['start_s']:.0f} to {left_out['end_s']:.0f} s of {left_out['log']}. "
        f"The fit is {'better' if left_out['better'] else 'no better'} there."
    )


def _conditions(log: LogFigures) -> str:
    found = {
        "a current of {current_kn:.1f} kn toward {current_toward_deg:03.0f}°": True,
        "a wind of {wind_kn:.0f} kn from {wind_from_deg:03.0f}°": log["wind_kn"],
        "GPS noise of {gps_noise_m:.1f} m, wandering {gps_wander_m:.1f} m": True,
        "compass noise of {compass_noise_deg:.1f}°, and a bias of {compass_bias_deg:+.1f}°": True,
        "a rudder bias of {rudder_bias_deg:+.1f}°": log["rudder_bias_deg"],
        "an antenna {antenna_ahead_m:+.1f} m ahead of midship": log["antenna_ahead_m"],
        "a compass delay of {compass_delay_s:+.2f} s": log["compass_delay_s"],
        "a rudder delay of {rudder_delay_s:+.2f} s": log["rudder_delay_s"],
    }
    return "; ".join(words.format(**log) for words, shown in found.items() if shown)
