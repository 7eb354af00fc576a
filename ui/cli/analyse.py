"""The `analyse` commands: control analyses of a vessel and her steering."""

import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer
from typer import Option

from sim.base.maths import KNOT_M_S
from sim.lab.autopilot_result import AutopilotResult
from sim.lab.phase_margin_result import PhaseMarginResult, SteeringMapResult
from sim.lab.stability_result import (
    StabilityResult,
)
from sim.lab.state_space_result import StateSpaceResult
from ui.cli import analyse_tables as tables
from ui.cli.output import JsonFlag, PlotOption, print_json
from ui.cli.working import plain_warnings, progress_bar

commands = typer.Typer()
analyse = typer.Typer(
    help="Who can steer this boat, with what helm, and at what cost?", no_args_is_help=True
)
commands.add_typer(analyse, name="analyse")

ResultT = TypeVar("ResultT")
_IN_KNOTS = "In place of --speed-m-s."
Speed = Annotated[float | None, Option(help="Her speed. By default, her service speed.")]
Knots = Annotated[float | None, Option(help=_IN_KNOTS)]
Vessel = Annotated[str | None, Option(help="A vessel's name or file.")]
NomotoK = Annotated[float | None, Option("--k", help="Nomoto's K, in 1/s.")]
NomotoT = Annotated[float | None, Option("--t", help="Nomoto's T, in s.")]


def _speed_m_s(speed_m_s: float | None, speed_kn: float | None) -> float | None:
    from sim.files.arguments import positive, refusal

    if speed_kn is None:
        return speed_m_s
    if speed_m_s is not None:
        raise refusal("speed_kn", None, "cannot be used with --speed-m-s")
    return positive("speed_kn", speed_kn) * KNOT_M_S


@contextmanager
def _refusing_in_knots(*speeds_kn: float | None) -> Iterator[None]:
    """A speed that was given in knots is refused in knots."""
    from sim.files.arguments import ArgumentError, refusal

    try:
        yield
    except ArgumentError as error:
        for speed_kn in speeds_kn if error.name == "speed_m_s" else ():
            if speed_kn is not None and error.value in (None, speed_kn * KNOT_M_S):
                raise refusal("speed_kn", speed_kn, error.problem) from None
        raise


def _show(
    work: Callable[[], ResultT],
    table: Callable[[ResultT], None],
    figure: str,
    plot: Path | None,
    as_json: bool,
    for_plot: Callable[[ResultT], ResultT] = lambda result: result,
) -> None:
    """Run an analysis, print its result, and save its picture if one is asked for.

    `figure` is `module.function` in ui.reports.lab, so that matplotlib loads only for a plot.
    `for_plot` adds to the result whatever more the picture needs.
    """
    if plot is not None:
        from ui.reports.figure import check_plot_path, save_figure

        check_plot_path(plot)
    with plain_warnings():
        result = work()
    if plot is not None:
        module, function = figure.split(".")
        draw = getattr(import_module(f"ui.reports.lab.{module}"), function)
        save_figure(draw(for_plot(result)), plot)
    (print_json if as_json else table)(result)


@analyse.command()
def stability(
    plant: Annotated[
        str, Option("--plant", "--vessel", help="published, nomoto, or a vessel's name or file.")
    ] = "published",
    speed_m_s: Annotated[
        list[float] | None,
        Option(help="Her speed. May be repeated. By default, her service speed."),
    ] = None,
    speed_kn: Annotated[list[float] | None, Option(help=_IN_KNOTS)] = None,
    pilot: Annotated[
        str | None,
        Option(help="Judge this human model, by name or file, in place of a gain, gaze and so on."),
    ] = None,
    gaze_m: Annotated[
        list[float] | None,
        Option(help="How far ahead the helmsman looks. May be repeated. By default, a whole map."),
    ] = None,
    slip: Annotated[float | None, Option(help="The published plant's propeller slip.")] = None,
    k: NomotoK = None,
    t: NomotoT = None,
    lead_s: Annotated[
        float, Option(help="The helmsman's lead time: how far they anticipate.")
    ] = 0.0,
    integral_s: Annotated[
        float | None, Option(help="The helmsman's integral time. By default, none.")
    ] = None,
    delay_s: Annotated[float, Option(help="The helmsman's delay.")] = 0.0,
    delay_form: Annotated[
        str, Option(help="How the delay is modelled: exact, pade or lag.")
    ] = "exact",
    lag_s: Annotated[float, Option(help="A further first-order lag.")] = 0.0,
    steering: Annotated[
        str | None, Option(help="A steering mechanism's name or file. By default, an ideal rudder.")
    ] = None,
    inshore: Annotated[
        bool, Option("--inshore", help="Use by-wire-assist's lead, not its lag.")
    ] = False,
    gain_rad_m: Annotated[float | None, Option(help="Judge this gain, and run it in time.")] = None,
    upset_m: Annotated[float | None, Option(help="How far off track that run starts.")] = None,
    nonlinear: Annotated[
        bool, Option("--nonlinear", help="Check the map by sailing the vessel all over it.")
    ] = False,
    paper: Annotated[
        bool, Option("--paper", help="Give the four maps of Ikeda and others.")
    ] = False,
    plot: PlotOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Find a helmsman's stable gains at each gaze distance.

    After Ikeda, Toyama, Ishiduki and Seta.
    """
    from sim.files.arguments import unused
    from sim.lab.stability import analyse_stability, paper_maps

    manner = {"lead_s": lead_s, "delay_s": delay_s, "lag_s": lag_s}
    chosen: dict[str, Any] = {
        "speed_m_s": [*(speed_m_s or ()), *(_speed_m_s(None, kn) for kn in speed_kn or ())] or None,
        "gaze_m": gaze_m or None,
        "pilot": pilot,
        "k": k,
        "t": t,
        "integral_s": integral_s,
        "steering": steering,
        "inshore": inshore,
        "gain_rad_m": gain_rad_m,
        "upset_m": upset_m,
        "nonlinear": nonlinear,
    }
    if paper:
        chosen |= {name: value != 0.0 for name, value in manner.items()}
        chosen |= {"plant": plant != "published", "delay_form": delay_form != "exact"}
        unused("cannot be used with --paper", speed_kn=speed_kn or None, **chosen)
        _show(lambda: paper_maps(slip), tables.paper_maps, "stability.paper_figure", plot, as_json)
        return
    chosen |= manner | {"slip": slip, "delay_form": delay_form}

    @_refusing_in_knots(*speed_kn or ())
    def work() -> StabilityResult:
        with progress_bar("Sailing") as progress:
            return analyse_stability(plant, progress=progress, **chosen)

    def with_whole_map(result: StabilityResult) -> StabilityResult:
        if nonlinear or not (gaze_m or pilot):
            return result
        wider: dict[str, Any] = dict.fromkeys(("gaze_m", "gain_rad_m", "upset_m", "pilot"))
        wider |= {name: result[name] for name in ("lead_s", "integral_s", "delay_s")}
        wider["speed_m_s"] = [curve["speed_m_s"] for curve in result["curves"]]
        with warnings.catch_warnings(action="ignore"):  # they have been given once
            return {**result, "curves": analyse_stability(plant, **(chosen | wider))["curves"]}

    figure = "stability.nonlinear_figure" if nonlinear else "stability.stability_figure"
    _show(work, tables.stability, figure, plot, as_json, with_whole_map)


@analyse.command()
def phase_margin(
    inverse_t1: Annotated[float | None, Option(help="1/T1′. Negative is unstable.")] = None,
    l_over_u: Annotated[float | None, Option(help="Length over speed, in s.")] = None,
    vessel: Vessel = None,
    speed_m_s: Speed = None,
    speed_kn: Knots = None,
    gear_s: Annotated[float | None, Option(help="The steering gear's time constant.")] = None,
    whole_map: Annotated[
        bool,
        Option("--map", help="Give the manual steering map, with the fleet or --vessel on it."),
    ] = False,
    alpha: Annotated[float | None, Option(help="The spiral's α′. By default, -30.")] = None,
    plot: PlotOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Judge whether a helmsman or a pilot can steer a ship.

    After Clarke, Cox and Fox. Give --vessel, or --inverse-t1 and --l-over-u, or --map.
    """
    from sim.lab.phase_margin import analyse_phase_margin

    @_refusing_in_knots(speed_kn)
    def work() -> PhaseMarginResult | SteeringMapResult:
        return analyse_phase_margin(
            inverse_t1=inverse_t1,
            l_over_u=l_over_u,
            vessel=vessel,
            speed_m_s=_speed_m_s(speed_m_s, speed_kn),
            gear_s=gear_s,
            alpha=alpha,
            map=whole_map,
        )

    figure = "phase_margin.steering_map_figure" if whole_map else "phase_margin.margin_figure"
    _show(work, tables.phase_margin, figure, plot, as_json)


@analyse.command()
def autopilot(
    k: NomotoK = None,
    t: NomotoT = None,
    drift_gain: Annotated[float | None, Option(help="Steady drift over rudder angle.")] = None,
    speed_m_s: Annotated[
        float | None, Option(help="With --k, for distances. By default, 5.")
    ] = None,
    speed_kn: Knots = None,
    vessel: Vessel = None,
    weight: Annotated[float, Option(help="λ: 4 to 5 for least time, 6 to 7 for least fuel.")] = 6.0,
    plot: PlotOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Find the autopilot that loses least time or fuel.

    After Hirota. Give --vessel, or --k and --t.
    """
    from sim.lab.autopilot_design import analyse_autopilot

    @_refusing_in_knots(speed_kn)
    def work() -> AutopilotResult:
        return analyse_autopilot(
            k=k,
            t=t,
            drift_gain=drift_gain,
            vessel=vessel,
            weight=weight,
            speed_m_s=_speed_m_s(speed_m_s, speed_kn),
        )

    _show(work, tables.autopilot, "autopilot.autopilot_figure", plot, as_json)


@analyse.command()
def state_space(
    vessel: Annotated[
        str | None, Option(help="A vessel's name or file. By default, the Mariner.")
    ] = None,
    derivatives: Annotated[Path | None, Option(help="A YAML file of a ship's derivatives.")] = None,
    speed_m_s: Speed = None,
    speed_kn: Knots = None,
    steering: Annotated[
        str | None, Option(help="A steering file of kind dc-servo, in place of the shipped one.")
    ] = None,
    method: Annotated[
        str | None, Option(help="transition, diagonalisation or differences. By default, all.")
    ] = None,
    step_s: Annotated[float | None, Option(help="The step of the forward differences.")] = None,
    duration_s: Annotated[
        float | None, Option("--duration-s", "--duration", help="The length of the responses.")
    ] = None,
    export: Annotated[
        list[Path] | None,
        Option(help="Write .py (python-control), .mat (MATLAB) or .cir (SPICE). May be repeated."),
    ] = None,
    plot: PlotOption = None,
    as_json: JsonFlag = False,
) -> None:
    """Model the steering servo and the ship as one system.

    After Soliman and El Iraki.
    """
    from sim.lab.state_space import analyse_state_space

    @_refusing_in_knots(speed_kn)
    def work() -> StateSpaceResult:
        return analyse_state_space(
            vessel=vessel,
            derivatives=derivatives,
            speed_m_s=_speed_m_s(speed_m_s, speed_kn),
            steering=steering,
            method=method,
            step_s=step_s,
            duration_s=duration_s,
            export=export or (),
        )

    _show(work, tables.state_space, "state_space.state_space_figure", plot, as_json)
