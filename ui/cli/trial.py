"""The `trial` commands: standard manoeuvres that measure how a vessel handles."""

import math
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ui.cli.output import CHECK_FAILED, JsonFlag, PlotOption, print_json, print_table
from ui.cli.trial_tables import print_trial
from ui.cli.working import warn

if TYPE_CHECKING:
    from sim.trials.sea_trial import TrialConditions, TrialResult

commands = typer.Typer()
trial = typer.Typer(help="Put a vessel through a sea trial.", no_args_is_help=True)
commands.add_typer(trial, name="trial")

Vessel = Annotated[str, typer.Option(help="A vessel's name or file.")]
Steering = Annotated[
    str | None, typer.Option(help="A steering mechanism's name or file, in place of her own.")
]
Speed = Annotated[
    float | None, typer.Option(help="The approach speed. By default, her service speed.")
]
Rate = Annotated[
    float | None,
    typer.Option(metavar="DEG_S", help="Replace her steering gear by a plain ramp at this rate."),
]
Depth = Annotated[float, typer.Option(show_default="deep", help="The depth of the water.")]


def _rudder(default: str) -> Any:
    words = "The rudder's angle. Negative is to port first."
    return typer.Option(metavar="DEG", help=words, show_default=default)


def _conditions(
    vessel: str,
    steering: str | None,
    speed_kn: float | None,
    rudder_rate: float | None,
    depth_m: float,
    plot: Path | None,
) -> "TrialConditions":
    from sim.base.errors import InputError
    from sim.base.maths import KNOT_M_S
    from sim.files.document import Origin
    from sim.files.validation import Where
    from sim.scenario.crew import resolve_steering
    from sim.scenario.vessels import load_vessel
    from sim.trials.sea_trial import TrialConditions
    from sim.vessel.build import fitting_for
    from sim.vessel.joystick.actuators import check_fit

    if plot is not None:
        from ui.reports.figure import check_plot_path

        check_plot_path(plot)
    if steering is not None and rudder_rate is not None:
        raise InputError("--rudder-rate replaces the steering gear: give it or --steering")
    spec, warnings = load_vessel(vessel)
    warn(warnings)
    speed_m_s = None if speed_kn is None else speed_kn * KNOT_M_S
    if rudder_rate is not None:
        return TrialConditions(spec, rudder_rate, speed_m_s, depth_m)
    where = Where(steering or spec.steering, Origin("--steering" if steering else vessel))
    gear = resolve_steering(where)
    check_fit(gear, spec)
    return TrialConditions(spec, gear.fit(fitting_for(spec)), speed_m_s, depth_m)


def _condition_keys(conditions: "TrialConditions") -> dict[str, Any]:
    from sim.base.maths import KNOT_M_S

    spec, speed_m_s, depth_m = conditions.vessel, conditions.speed_m_s, conditions.depth_m
    return {
        "vessel": spec.name,
        "length_m": spec.length_m,
        "speed_kn": spec.service_speed_kn if speed_m_s is None else round(speed_m_s / KNOT_M_S, 9),
        "depth_m": depth_m if math.isfinite(depth_m) else None,
    }


def _title(conditions: "TrialConditions", what: str) -> str:
    spec, keys = conditions.vessel, _condition_keys(conditions)
    water = f", in {keys['depth_m']:g} m of water" if keys["depth_m"] else ""
    return f"{spec.title or spec.name}: {what} at {keys['speed_kn']:.1f} kn{water}"


def _report(
    kind: str,
    what: str,
    conditions: "TrialConditions",
    result: "TrialResult",
    as_json: bool,
    plot: Path | None,
) -> None:
    title = _title(conditions, what)
    if plot is not None:
        from ui.reports.figure import save_figure
        from ui.reports.trial_plots import trial_figure

        save_figure(trial_figure(kind, title, conditions.vessel, result), plot)
    if as_json:
        print_json({"trial": kind, **_condition_keys(conditions), **result.figures})
        return
    print_trial(title, result.figures)


@trial.command()
def turning(
    vessel: Vessel = "cruiser",
    rudder: Annotated[float | None, _rudder("35, or hard over")] = None,
    speed_kn: Speed = None,
    rudder_rate: Rate = None,
    steering: Steering = None,
    depth_m: Depth = math.inf,
    as_json: JsonFlag = False,
    plot: PlotOption = None,
) -> None:
    """Hold the rudder over until she circles steadily."""
    from sim.trials.turning import turning_circle

    conditions = _conditions(vessel, steering, speed_kn, rudder_rate, depth_m, plot)
    rudder = min(35.0, conditions.vessel.rudder.max_deg) if rudder is None else rudder
    result = turning_circle(conditions, rudder)
    what = f"{abs(rudder):g}° turn to {result.figures['side']}"
    _report("turning", what, conditions, result, as_json, plot)


@trial.command()
def zigzag(
    vessel: Vessel = "cruiser",
    rudder: Annotated[float, _rudder("10")] = 10.0,
    switch: Annotated[
        float | None,
        typer.Option(metavar="DEG", help="The change of heading. By default, the rudder's angle."),
    ] = None,
    speed_kn: Speed = None,
    rudder_rate: Rate = None,
    steering: Steering = None,
    depth_m: Depth = math.inf,
    as_json: JsonFlag = False,
    plot: PlotOption = None,
) -> None:
    """Reverse the rudder at each set change of heading."""
    from sim.trials import zigzag as manoeuvre

    conditions = _conditions(vessel, steering, speed_kn, rudder_rate, depth_m, plot)
    switch = abs(rudder if switch is None else switch)
    result = manoeuvre.zigzag(conditions, rudder, switch)
    _report("zigzag", f"{rudder:g}/{switch:g} zig-zag", conditions, result, as_json, plot)


@trial.command()
def spiral(
    vessel: Vessel = "cruiser",
    rudder: Annotated[float | None, _rudder("up to 25")] = None,
    speed_kn: Speed = None,
    rudder_rate: Rate = None,
    depth_m: Depth = math.inf,
    as_json: JsonFlag = False,
    plot: PlotOption = None,
) -> None:
    """Find her steady turn at each rudder angle, and any loop."""
    from sim.trials import spiral as manoeuvre

    conditions = _conditions(vessel, None, speed_kn, rudder_rate, depth_m, plot)
    blade = conditions.vessel.rudder
    if rudder_rate is None:  # steady turns do not depend on the gear
        conditions = conditions._replace(gear=blade.rate_deg_s)
    result = manoeuvre.spiral(conditions, min(25.0, blade.max_deg) if rudder is None else rudder)
    verdict = "stable" if result.figures["directionally_stable"] else "unstable"
    _report("spiral", f"directionally {verdict} in a spiral", conditions, result, as_json, plot)


@trial.command()
def stop(
    vessel: Vessel = "cruiser",
    rudder: Annotated[float, _rudder("0")] = 0.0,
    speed_kn: Speed = None,
    rudder_rate: Rate = None,
    steering: Steering = None,
    depth_m: Depth = math.inf,
    as_json: JsonFlag = False,
    plot: PlotOption = None,
) -> None:
    """Order full astern, and run on until she has no headway."""
    from sim.trials.turning import crash_stop

    conditions = _conditions(vessel, steering, speed_kn, rudder_rate, depth_m, plot)
    _report("stop", "crash stop", conditions, crash_stop(conditions, rudder), as_json, plot)


@trial.command()
def imo(
    vessel: Vessel = "cruiser",
    speed_kn: Speed = None,
    rudder_rate: Rate = None,
    steering: Steering = None,
    as_json: JsonFlag = False,
    plot: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Save her one-page poster as PNG, SVG or PDF."),
    ] = None,
) -> None:
    """Judge her by the IMO criteria, MSC.137(76). The exit status is 1 if any is not met."""
    from sim.trials.imo import assess, caveat, verdict_rows

    conditions = _conditions(vessel, steering, speed_kn, rudder_rate, math.inf, plot)
    assessment = assess(conditions)
    figures = assessment.figures
    if plot is not None:
        from sim.scenario.vessels import load_vessel
        from ui.reports.figure import save_figure
        from ui.reports.poster import poster

        _, warnings = load_vessel(vessel)
        save_figure(poster(conditions, assessment, guessed=bool(warnings)), plot)
    if as_json:
        print_json({"trial": "imo", **_condition_keys(conditions), **figures})
    else:
        headings, *rows = verdict_rows(figures)
        print_table(rows, headings, _title(conditions, "IMO manoeuvring criteria"))
        print(caveat(figures))
    if not figures["passed"]:
        raise typer.Exit(CHECK_FAILED)
