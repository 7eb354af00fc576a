"""Clarke's pictures: the Nichols chart, the spiral curve and the manual steering map."""

import math
from typing import Any, Literal, NamedTuple

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle
from matplotlib.ticker import FuncFormatter

from sim.lab.phase_margin import HELMSMAN_LEAD_DEG, PILOT_LEAD_DEG, REACH_DB
from sim.lab.phase_margin_result import PhaseMarginResult, SteeringMapResult
from sim.lab.steady_turns import loop_width_rad
from ui.reports.figure import COLOURS, new_figure
from ui.wording.analysis_titles import margin_title

_HELMSMAN, _PILOT = "#fbe9c4", "#cfe9dd"


class _Contours(NamedTuple):
    """How one grid of the steering map is drawn as contour lines."""

    key: Literal["best_margin_deg", "best_margin_gain_db", "phase_margin_deg"]
    label: str
    levels: list[float]
    label_format: str
    colour: str
    line_style: Literal["solid", "dashed", "dotted"]


_CONTOURS = (
    _Contours("best_margin_deg", "Best margin", [-40, -20, -5, 10], "%d°", COLOURS[0], "solid"),
    _Contours(
        "best_margin_gain_db", "Gain at the best margin", [6, 12, 18], "%d dB", COLOURS[1], "dashed"
    ),
    _Contours(
        "phase_margin_deg", "Margin at unit gain", [-40, -20, 0, 20, 40], "%d°", "#555555", "dotted"
    ),
)


def margin_figure(result: PhaseMarginResult) -> Figure:
    figure = new_figure(9.0, 4.4)
    chart, spiral = figure.subplots(1, 2)
    figure.suptitle(margin_title(result), parse_math=False)
    for who, lead_deg, fill, edge in (
        ("Helmsman", HELMSMAN_LEAD_DEG, _HELMSMAN, COLOURS[4]),
        ("Pilot", PILOT_LEAD_DEG, _PILOT, COLOURS[2]),
    ):
        label = f"{who}: {lead_deg:g}°, {REACH_DB:g} dB"
        corner = (-180.0 - lead_deg, -REACH_DB)
        chart.add_patch(Rectangle(corner, lead_deg, REACH_DB, fc=fill, ec=edge, label=label))
    chart.axvline(-180.0, color="black", linewidth=0.6)
    chart.axhline(0.0, color="black", linewidth=0.6)
    chart.plot(
        result["nichols"]["phase_deg"], result["nichols"]["magnitude_db"], label="Ship and gear"
    )
    margin_deg, best_deg = result["phase_margin_deg"], result["best_margin_deg"]
    chart.plot(margin_deg - 180.0, 0.0, "ko", label=f"At unit gain: {margin_deg:.1f}°")
    if best_deg is not None and (best_db := result["best_margin_gain_db"]) is not None:
        peak = best_deg - 180.0, -best_db
        chart.plot(*peak, "D", color=COLOURS[1], label=f"Best: {best_deg:.1f}°")
    chart.set(xlim=(-275, -85), ylim=(-40, 30), xticks=range(-270, -89, 30))
    chart.set(title="Nichols chart", xlabel="Phase (deg)", ylabel="Magnitude (dB)")
    chart.legend(loc="upper right" if result["inverse_t1"] < 0 else "upper left", fontsize=8)

    rudders_deg, turns = (np.array(result["spiral"][key]) for key in ("rudder_deg", "turn_rate"))
    falling = np.gradient(rudders_deg) < 0.0
    spiral.plot(np.where(falling, np.nan, rudders_deg), turns, label="Steady turns")
    if falling.any():
        label = f"Unstable: a loop {result['loop_width_deg']:.1f}° wide"
        spiral.plot(np.where(falling, rudders_deg, np.nan), turns, "--", label=label)
    spiral.set(title="Spiral curve", xlabel="Rudder (deg)", ylabel="Rate of turn $r′ = rL/U$")
    spiral.legend(loc="upper left", fontsize=8)
    return figure


def steering_map_figure(result: SteeringMapResult) -> Figure:
    figure = new_figure(8.0, 5.8)
    chart = figure.add_subplot()
    times_s, up = result["l_over_u_s"], -np.array(result["inverse_t1"])
    bounds = [-HELMSMAN_LEAD_DEG, -PILOT_LEAD_DEG, 180.0]
    chart.contourf(times_s, up, result["reachable_margin_deg"], bounds, colors=[_HELMSMAN, _PILOT])
    chart.axhline(0.0, color="black", linewidth=0.6)
    chart.set(xscale="log", xlabel=f"$L/U$ (s), for gear with a lag of {result['gear_s']:g} s")
    chart.set_xticks([2, 5, 10, 20, 50, 100])
    key: list[Any] = [
        Patch(fc=_PILOT, label="A pilot or a helmsman can steer"),
        Patch(fc=_HELMSMAN, label="Only a helmsman can"),
    ]
    for name, label, levels, form, colour, style in _CONTOURS:
        values = np.array(result[name], dtype=float)
        if name != "phase_margin_deg":
            values[up < 0.0] = np.nan  # a stable ship's peak, where she has one, decides nothing
        lines = chart.contour(
            times_s, up, values, levels, colors=colour, linestyles=style, linewidths=1
        )
        chart.clabel(lines, fmt=form, fontsize=7)
        key.append(Line2D([], [], color=colour, linestyle=style, label=label))
    for vessel in result["fleet"]:
        height = min(max(-vessel["inverse_t1"], up.min()), up.max())
        off_the_map = height != -vessel["inverse_t1"]
        place = max(vessel["map_l_over_u_s"], times_s[0]), height
        chart.plot(*place, "kv" if off_the_map else "ko", clip_on=False, zorder=5)
        text = f"{vessel['vessel_title']}\n{vessel['reachable_margin_deg']:+.0f}°"
        note = chart.annotate(text, place, (6, 4), textcoords="offset points")
        note.set(fontsize=8, weight="bold", parse_math=False)
    key.append(
        Line2D([], [], color="k", marker="o", ls="", label="A vessel, and her reachable margin")
    )
    chart.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    chart.set(ylabel="Instability, $−1/T_1′$", title="Manual steering map")
    width_deg = math.degrees(loop_width_rad(-1.0, result["alpha"]))
    to_and_from_width = (lambda y: y * width_deg, lambda w: w / width_deg)
    right = chart.secondary_yaxis("right", functions=to_and_from_width)
    right.set_ticks(
        [
            tick
            for tick in right.yaxis.get_major_locator().tick_values(0, width_deg)
            if tick <= width_deg
        ]
    )
    right.set_ylabel(f"Spiral loop width (deg), at $α′$ = {result['alpha']:g}", loc="top")
    figure.legend(handles=key, loc="outside lower center", ncols=3, fontsize=8)
    return figure
