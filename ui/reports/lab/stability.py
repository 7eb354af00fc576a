"""Stability maps: the helmsman's stable gain against his gaze."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from sim.lab.stability_result import (
    GainLimits,
    NonlinearCase,
    PaperMaps,
    StabilityCurve,
    StabilityResult,
)
from ui.reports.figure import COLOURS, new_figure
from ui.wording.analysis_titles import stability_title

_GAZE, _GAIN = "Gaze distance $L$ (m)", "Gain $h$ (rad/m)"
_MARKS: dict[str, dict[str, Any]] = {
    "Settles": {"marker": "o", "color": COLOURS[0]},
    "Hunts": {"marker": "o", "color": COLOURS[0], "markerfacecolor": "white"},
    "Weaves after the large upset": {"marker": "^", "color": COLOURS[1]},
    "Weaves after the small one": {"marker": "x", "color": "#8a949c"},
}


def stability_figure(result: StabilityResult) -> Figure:
    """The map, with any one point marked on it, and its run in time beside it."""
    run = result.get("time_run")
    figure = new_figure(10.0 if run else 7.0)
    panels = figure.subplot_mosaic("ab;ac" if run else "a")
    chart = panels["a"]
    _draw_map(chart, result["curves"])
    chart.set_title(stability_title(result), parse_math=False)
    if "gain_rad_m" in result:
        chart.plot(result["gaze_m"], result["gain_rad_m"], "ko", label="The gain tried")
        low, high = chart.get_ylim()
        chart.set_ylim(min(low, result["gain_rad_m"] / 2), max(high, result["gain_rad_m"] * 2))
    elif "gaze_m" in result:
        chart.axvline(result["gaze_m"], color="black", linestyle=":", label="The gaze asked for")
    if "gaze_m" in result:
        low, high = chart.get_xlim()
        chart.set_xlim(min(low, result["gaze_m"] / 1.2), max(high, result["gaze_m"] * 1.2))
    chart.legend()
    if run:
        panels["b"].plot(run["t_s"], run["cross_track_m"])
        verdict = f"she {run['outcome']}"
        panels["b"].set(ylabel="Off track (m)", title=f"In time, nonlinear: {verdict}")
        panels["c"].plot(run["t_s"], run["rudder_deg"], color=COLOURS[1])
        panels["c"].set(xlabel="Time (s)", ylabel="Rudder (deg)")
    return figure


def paper_figure(result: PaperMaps) -> Figure:
    figure = new_figure(8.0, 6.0)
    panels = figure.subplots(2, 2, sharex=True, sharey=True).ravel()
    for panel, each in zip(panels, result["maps"], strict=True):
        _draw_map(panel, each["curves"])
        panel.set(title=each["title"], ylim=(1e-4, 0.1), ylabel="Highest stable $h$ (rad/m)")
        panel.label_outer()
    speeds = [f"{curve['speed_m_s']:g} m/s" for curve in result["maps"][0]["curves"]]
    lines = panels[0].get_legend_handles_labels()[0]
    figure.legend(lines, speeds, loc="outside lower center", ncols=len(speeds))
    return figure


def nonlinear_figure(result: StabilityResult) -> Figure:
    maps = result["nonlinear"]
    columns = min(len(maps), 3)
    rows = math.ceil(len(maps) / columns)
    figure = new_figure(max(3.3 * columns, 7.0), 3.2 * rows + (0.6 if rows > 1 else 1.8))
    for index, each in enumerate(maps):
        panel = figure.add_subplot(rows, columns, index + 1)
        _draw_band(panel, each["linear"], COLOURS[0], "Linear boundary")
        for label, style in _MARKS.items():
            cases = [(c["gaze_m"], c["gain_rad_m"]) for c in each["cases"] if _mark(c) == label]
            places = np.reshape(cases, (-1, 2)).T
            panel.plot(*places, linestyle="", markersize=4.5, label=label, **style)
        gains = [case["gain_rad_m"] for case in each["cases"]]
        _log_axes(panel, min(gains) / 1.4, max(gains) * 1.4)
        panel.set_title(each["steering"], parse_math=False)
        panel.label_outer()
    upsets = f"upsets of {maps[0]['small_upset_m']:.3g} m and {maps[0]['large_upset_m']:.3g} m"
    figure.suptitle(f"{stability_title({**result, 'steering': None})}; {upsets}", parse_math=False)
    entries = panel.get_legend_handles_labels()
    figure.legend(*entries, loc="outside lower center", ncols=5 if columns > 2 else 3)
    return figure


def _mark(case: NonlinearCase) -> str:
    small, large = case["small"]["outcome"], case["large"]["outcome"]
    settles, hunts, upset, weaves = _MARKS
    if "weaves" in (small, large):
        return weaves if small == "weaves" else upset
    return hunts if "hunts" in (small, large) else settles


def _draw_map(panel: Axes, curves: list[StabilityCurve]) -> None:
    points = [point for curve in curves for point in curve["points"]]
    tops = [p["max_gain_rad_m"] for p in points if p["max_gain_rad_m"] and not p["unbounded"]]
    low, high = (min(np.median(tops) / 100.0, 1e-3), 2.0 * max(tops)) if tops else (1e-3, 1.0)
    for index, curve in enumerate(curves):
        label = f"{curve['speed_m_s']:.3g} m/s"
        stable = any(point["bands_rad_m"] for point in curve["points"])
        label = f"Stable at {label}" if stable else f"None at {label}"
        colour = COLOURS[index % len(COLOURS)]
        _draw_band(panel, curve["points"], colour, label, 0.16 / len(curves))
    gazes_m = [point["gaze_m"] for point in points]
    _log_axes(panel, low, high)
    panel.set_xlim(min(gazes_m), max(gazes_m))


def _draw_band(
    panel: Axes,
    points: list[GainLimits],
    colour: str,
    label: str,
    shade: float = 0.14,
) -> None:
    gazes_m, lows, highs = (
        np.array([point[key] for point in points], dtype=float)
        for key in ("gaze_m", "min_gain_rad_m", "max_gain_rad_m")
    )
    lows = np.maximum(lows, 1e-15)  # a logarithmic axis has no 0
    panel.fill_between(gazes_m, lows, highs, color=colour, alpha=shade, linewidth=0)
    panel.plot(gazes_m, highs, color=colour, label=label)
    panel.plot(gazes_m, lows, color=colour)


def _log_axes(panel: Axes, low: float, high: float) -> None:
    panel.set(xscale="log", yscale="log", xlabel=_GAZE, ylabel=_GAIN, ylim=(low, high))
    panel.xaxis.set_major_locator(LogLocator(subs=(1.0, 2.0, 5.0)))
    for axis in (panel.xaxis, panel.yaxis):
        axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
        axis.set_minor_formatter(NullFormatter())
