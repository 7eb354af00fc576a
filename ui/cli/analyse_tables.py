"""The analyses' results as tables for people."""

import math
from collections.abc import Sequence
from typing import Final

from sim.lab.autopilot_result import AutopilotResult
from sim.lab.phase_margin_result import (
    FamilyMarginResult,
    PhaseMarginResult,
    SteeringMapResult,
    VesselMarginResult,
)
from sim.lab.stability_result import (
    GainLimits,
    NonlinearMap,
    PaperMaps,
    StabilityCurve,
    StabilityResult,
)
from sim.lab.state_space_result import StateSpaceResult
from ui.cli.output import print_table
from ui.wording.analysis_titles import (
    autopilot_title,
    margin_title,
    stability_title,
    state_space_title,
    three_figures,
)

_MOST_GAZES = 12
_TRADE_COLUMNS: Final = ("weight", "heading_gain", "rate_gain_s", "path_deg2_s", "rudder_deg2_s")
_OUTCOMES = {
    "settles": "settles on the line",
    "hunts": "hunts: she stays near the line, but never rests on it",
    "weaves": "weaves from side to side",
}


def _figure(value: float | None, form: str = ".4g", unit: str = "") -> str:
    return "none" if value is None else f"{value:{form}}{unit}"


def _yes(holds: bool) -> str:
    return "yes" if holds else "no"


def _section(title: str, rows: Sequence[Sequence[str]], headings: Sequence[str] = ()) -> None:
    print()
    print_table(rows, headings, title)


def _gains(point: GainLimits) -> str:
    low, high = point["min_gain_rad_m"], point["max_gain_rad_m"]
    if low is None or high is None:
        return "none"
    if point["unbounded"]:
        return f"over {three_figures(low)}" if low else "any"
    return f"{three_figures(low) + ' to' if low else 'under'} {three_figures(high)}"


def _map(title: str, curves: list[StabilityCurve]) -> None:
    count = len(curves[0]["points"])
    places = (
        range(count)
        if count <= 50
        else [round(n * (count - 1) / _MOST_GAZES) for n in range(_MOST_GAZES + 1)]
    )
    rows = [
        (
            three_figures(curves[0]["points"][n]["gaze_m"]),
            *(_gains(each["points"][n]) for each in curves),
        )
        for n in places
    ]
    headings = ("Gaze, m", *(f"{curve['speed_m_s']:.3g} m/s" for curve in curves))
    print_table(rows, headings, f"Stable gains in rad/m: {title}")


def stability(result: StabilityResult) -> None:
    _map(stability_title(result), result["curves"])
    if "stable" in result:
        rows = [("Stable, by the linear model", _yes(result["stable"]))]
        if run := result["time_run"]:
            rows += [
                (f"Sailed from {run['upset_m']:g} m off, she", _OUTCOMES[run["outcome"]]),
                (f"Swing of her track by {run['t_s'][-1]:.0f} s", f"{run['final_swing_m']:.3f} m"),
                ("Swing of her rudder", f"{run['final_rudder_swing_deg']:.2f}°"),
            ]
        _section(f"At {three_figures(result['gain_rad_m'])} rad/m", rows)
        if result["stable"] and run and run["outcome"] != "settles":
            print("The linear model leaves out backlash and rate limits, so trust the run.")
    if maps := result.get("nonlinear"):
        sizes_m = maps[0]["small_upset_m"], maps[0]["large_upset_m"]
        upsets = (f"Those held from {size_m:.3g} m" for size_m in sizes_m)
        title = f"Of {len(maps[0]['cases'])} pairs of gaze and gain"
        _section(title, list(map(_counts, maps)), ("Steering", "Stable, linear", *upsets))


def _counts(each: NonlinearMap) -> list[str]:
    stable = [case for case in each["cases"] if case["stable"]]
    held = (
        sum(case[size]["outcome"] != "weaves" for case in stable) for size in ("small", "large")
    )
    return [each["steering"], str(len(stable)), *map(str, held)]


def paper_maps(result: PaperMaps) -> None:
    for each in result["maps"]:
        _map(each["title"].lower(), each["curves"])
        print()


def _margin_rows(result: PhaseMarginResult) -> list[tuple[str, str]]:
    from sim.lab.phase_margin import HELMSMAN_LEAD_DEG, PILOT_LEAD_DEG

    def verdict(can_steer: bool, lead_deg: float) -> str:
        return f"{_yes(can_steer)}: that takes a reachable margin of -{lead_deg:g}° or more"

    best = "none: the phase has no peak"
    if result["best_margin_deg"] is not None:
        best = "{best_margin_deg:.2f}°, at a gain of {best_margin_gain_db:.2f} dB".format(**result)
    return [
        ("Margin at unit gain", _figure(result["phase_margin_deg"], ".2f", "°")),
        ("Best margin", best),
        ("Reachable margin", _figure(result["reachable_margin_deg"], ".2f", "°")),
        ("A helmsman can steer", verdict(result["helmsman_can_steer"], HELMSMAN_LEAD_DEG)),
        ("A pilot can, by spoken orders", verdict(result["pilot_can_steer"], PILOT_LEAD_DEG)),
        ("Spiral loop width", f"{result['loop_width_deg']:.2f}°"),
    ]


def phase_margin(result: FamilyMarginResult | VesselMarginResult | SteeringMapResult) -> None:
    if "nichols" in result:
        print_table(_margin_rows(result), title=margin_title(result))
    else:
        _steering_map(result)


def _steering_map(result: SteeringMapResult) -> None:
    rows = []
    for column in range(0, len(result["l_over_u_s"]), 5):
        widest = (
            _widest_loop_deg(result, can_steer, column)
            for can_steer in (result["helmsman_can_steer"], result["pilot_can_steer"])
        )
        rows.append(
            (f"{result['l_over_u_s'][column]:.3g}", *(_figure(w, ".1f", "°") for w in widest))
        )
    title = f"The widest spiral loop that can be steered, at α′ {result['alpha']:g}"
    print_table(rows, ("L/U, s", "Helmsman", "Pilot"), title)
    fleet = [
        (
            each["vessel_title"],
            f"{each['l_over_u_s']:.3g}",
            f"{each['inverse_t1']:.3f}",
            f"{each['loop_width_deg']:.1f}°",
            f"{each['reachable_margin_deg']:.1f}°",
            _yes(each["helmsman_can_steer"]),
            _yes(each["pilot_can_steer"]),
        )
        for each in result["fleet"]
    ]
    _section(
        "On the map", fleet, ("Vessel", "L/U, s", "1/T1′", "Loop", "Reachable", "Helmsman", "Pilot")
    )


def _widest_loop_deg(
    result: SteeringMapResult, can_steer: list[list[bool]], column: int
) -> float | None:
    rows = zip(result["loop_width_deg"], can_steer, strict=True)
    return max((width for width, row in rows if row[column]), default=None)


def autopilot(result: AutopilotResult) -> None:
    rows = [
        ("Heading gain", f"{result['heading_gain']:.5g}"),
        ("Rate gain", f"{result['rate_gain_s']:.5g} s"),
        (
            f"Heading error under {result['disturbance_deg']:g}° of steady helm",
            f"{result['steady_heading_error_deg']:.3g}°",
        ),
        ("  with the cross-track term", f"0°, {result['steady_cross_track_m']:.3g} m off track"),
    ]
    if "vessel" in result:
        rows += [
            ("Speed-loss factor, from her trials", f"{result['speed_loss_factor']:.2f}"),
            ("  so λ for least time", f"{result['least_time_weight']:.2f}"),
        ]
    print_table(rows, title=autopilot_title(result))
    if not result.get("course_stable", True) and result["t_s"] > 0.0:
        print(
            "She is unstable on a straight course, which this K and T do not show: a zig-zag's are"
            "\nan average over large swings. For small ones, see `analyse phase-margin`."
        )
    shown = {0.25, 1, 2, 4, 8, 16, 64, result["weight"]}
    trade = [
        [_figure(row[key]) for key in _TRADE_COLUMNS]
        for row in result["trade"]
        if row["weight"] in shown
    ]
    headings = ("λ", "Heading gain", "Rate gain, s", "∫χ² dt, deg²·s", "∫δ² dt, deg²·s")
    _section(
        f"Path against rudder, after a turn of {result['heading_step_deg']:g}°", trade, headings
    )


def _polynomial(coefficients: list[float]) -> str:
    powers = [f" s^{n}" if n > 1 else " s" * n for n in range(len(coefficients))][::-1]
    terms = (f"{value:.5g}{power}" for value, power in zip(coefficients, powers, strict=True))
    return " + ".join(terms).replace("+ -", "- ")


def state_space(result: StateSpaceResult) -> None:
    times_s = {"T1": result["t1_s"], "T2": result["t2_s"], "T3": result["t3_s"]}
    poles = (f"{complex(*pole):.4g}".removesuffix("+0j") for pole in result["poles"])
    rows = [
        ("K", _figure(result["k_per_s"], unit=" /s")),
        *((name, _figure(time_s, unit=" s")) for name, time_s in times_s.items()),
        ("Poles, 1/s", ", ".join(poles)),
        ("Stable", _yes(result["stable"])),
        (
            "Controllable",
            f"{_yes(result['controllable'])}: rank {result['controllability_rank']} of 5",
        ),
        ("  by the helm alone", f"rank {result['controllability_rank_helm']}"),
        ("Observable from v and r", f"rank {result['observability_rank']}"),
    ]
    print_table(rows, title=state_space_title(result))
    matrix = [list(map(_figure, a + b)) for a, b in zip(result["A"], result["B"], strict=True)]
    _section("A and B", matrix, ("x1", "x2", "x3", "v", "r", "helm", "load"))
    transfers = [
        (f"{output}/{cause}", _polynomial(numerator))
        for output, row in zip("vr", result["transfer_numerators"], strict=True)
        for cause, numerator in zip(("helm", "load"), row, strict=True)
    ]
    _section(
        "Transfer matrix", [*transfers, ("all over", _polynomial(result["transfer_denominator"]))]
    )
    responses, errors = result["responses"], result["method_errors"]
    ends = [
        (
            method,
            *(
                f"{responses[cause][method]['yaw_rate_deg_s'][-1]:.5g}"
                for cause in ("helm", "load")
            ),
            f"{error:.1e}",
        )
        for method, error in errors.items()
    ]
    helm, load = math.degrees(result["helm_step_rad"]), result["load_step_n_m"]
    headings = (
        "Method",
        f"Helm {helm:.3g}°",
        f"Load {three_figures(load)} N·m",
        "Error, of the peak",
    )
    _section(f"Yaw rate in deg/s, {responses['t_s'][-1]:.4g} s after a step", ends, headings)
    if result["repeated_poles"]:
        print("A pole is repeated, so the system is not diagonalised.")
