"""Plots a run's cross-track error, wheel, rudder and speed against time."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MultipleLocator
from numpy.typing import NDArray

from sim.base.maths import KNOT_M_S
from sim.base.words import clock
from ui.reports.figure import new_figure
from ui.reports.shown_run import ShownRun, pin

_STRIPS = 700  # across the plot: about as many as a printer can tell apart
_TICKS_S = (1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 1800, 3600, 7200, 14400)
# For each plot: its column, its label, the column's factor, and the least span to show.
_PLOTS = (
    ("cross_track_m", "Off track (m)", 1.0, 2.0),
    ("helm_deg", "Wheel (deg)", 1.0, 10.0),
    ("rudder_deg", "Rudder (deg)", 1.0, 4.0),
    ("surge_m_s", "Speed (kn)", 1.0 / KNOT_M_S, 2.0),
)


def thinned(values: NDArray[np.float64]) -> NDArray[Any]:
    """The rows to draw: the lowest and highest of each short stretch, so no peak is lost."""
    size = len(values) // _STRIPS
    if size < 3:
        return np.arange(len(values))
    starts = np.arange(0, len(values), size)
    strips = np.pad(values, (0, -len(values) % size), mode="edge").reshape(-1, size)
    ends = [0, len(values) - 1]
    return np.unique([*ends, *(starts + strips.argmin(axis=1)), *(starts + strips.argmax(axis=1))])


def history_figure(runs: Sequence[ShownRun]) -> Figure:
    figure = new_figure(9.0, 5.2)
    plots = figure.subplots(len(_PLOTS), sharex=True, height_ratios=(1.5, 1, 1, 1))
    for axes, (column, label, factor, least_span) in zip(plots, _PLOTS, strict=True):
        for run in runs:
            rows, t_s = thinned(run.samples[column]), run.samples["t_s"]
            style = {"color": run.colour, "linestyle": run.dashes, "linewidth": 1.1}
            axes.plot(t_s[rows], factor * run.samples[column][rows], label=run.name, **style)
            for _, deduction in run.deductions:
                axes.axvline(deduction["t_s"], color=run.colour, linewidth=0.6, alpha=0.4)
        low, high = axes.get_ylim()
        spare = max(least_span - (high - low), 0.0) / 2.0
        axes.set(ylabel=label, ylim=(low - spare, high + spare))
    error, _, rudder, speed = plots

    scenario, samples = runs[0].scenario, runs[0].samples
    if scenario.show_course:
        corridor_m, limits = scenario.course.corridor_m, error.get_ylim()
        error.axhspan(-corridor_m, corridor_m, color="#009e73", alpha=0.07, linewidth=0)
        error.set_ylim(min(limits[0], -1.15 * corridor_m), max(limits[1], 1.15 * corridor_m))
    if len(runs) == 1:
        rows = thinned(samples["rudder_order_deg"])
        ordered = rudder.plot(
            samples["t_s"][rows], samples["rudder_order_deg"][rows], "--", color="#566873", lw=0.8
        )
        low, high = rudder.get_ylim()
        rudder.set_ylim(min(low, rudder.dataLim.y0 - 0.5), max(high, rudder.dataLim.y1 + 0.5))
        rudder.legend(
            [rudder.lines[0], *ordered],
            ["Actual", "Ordered"],
            ncols=2,
            loc="lower right",
            bbox_to_anchor=(1, 0.95),
            fontsize=8,
        )
    else:
        figure.legend(
            *error.get_legend_handles_labels(), ncols=len(runs), loc="outside upper center"
        )

    last_s = max(1.0, *(float(run.samples["t_s"][-1]) for run in runs))
    speed.xaxis.set_major_locator(
        MultipleLocator(next((s for s in _TICKS_S if 12 * s >= last_s), last_s))
    )
    speed.xaxis.set_major_formatter(FuncFormatter(lambda t_s, _: clock(max(t_s, 0.0))))
    speed.set(xlabel="Time", xlim=(0.0, 1.01 * last_s))
    figure.align_ylabels()
    for run in runs:
        for number, deduction in run.deductions:
            off_m = float(run.samples["cross_track_m"][run.row_at(deduction["t_s"])])
            pin(error, (deduction["t_s"], off_m), number, run.colour)
    return figure
