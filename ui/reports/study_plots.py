"""The plots in a study's report."""

import math
import textwrap
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sim.course.course import locate, point_on
from sim.course.layout import lay_course
from sim.scenario.spec import Scenario
from sim.study.analysis import MeasureAnalysis
from sim.study.results import CompletedTrial
from ui.reports.figure import COLOURS, new_figure

_WIDTH_IN = 9.5
_LETTERS_A_PANEL = 42
_OFF_TRACK = "cross_track_m", "Off track (m)"
_RUDDER = "rudder_order_deg", "Rudder order (deg)"
_FAINT = "#b9c4cb"


def _plain(text: str) -> str:
    """Escape dollar signs, which Matplotlib would read as mathematics."""
    return text.replace("$", r"\$")


def _colour(index: int) -> str:
    return COLOURS[index % len(COLOURS)]


def _offsets(count: int) -> np.ndarray:
    """A small sideways shift for each participant, so that equal values do not overlap."""
    return np.linspace(-0.09, 0.09, count) * (count > 1)


def _name_conditions(axes: Axes, names: list[str]) -> None:
    """Label the x axis. Names are wrapped, or slanted if even one word is too wide."""
    room = max(_LETTERS_A_PANEL // len(names), 1)
    wrapped = [textwrap.wrap(name, room, break_long_words=False) for name in names]
    fits = all(len(line) <= room for lines in wrapped for line in lines)
    labels = map("\n".join, wrapped) if fits else names
    axes.set_xticks(range(len(names)), [_plain(label) for label in labels], fontsize=8)
    if not fits:
        for label in axes.get_xticklabels():
            label.set(rotation=30, horizontalalignment="right", rotation_mode="anchor")


def _draw_points(axes: Axes, outcome: MeasureAnalysis, within: bool) -> None:
    measure, names = outcome.measure, list(outcome.points)
    groups = [measure.shown_times * np.array([*each.values()]) for each in outcome.points.values()]
    places = [at + _offsets(len(group)) for at, group in enumerate(groups)]
    if within:
        axes.plot(np.array(places), np.array(groups), color=_FAINT, linewidth=0.6, zorder=1)
    for at, (place, group) in enumerate(zip(places, groups, strict=True)):
        axes.plot(place, group, "o", color=_colour(at), markersize=3.5, alpha=0.85)
        if len(group):
            axes.hlines(group.mean(), at - 0.24, at + 0.24, color="#16252f", linewidth=1.8)
    _name_conditions(axes, names)
    if measure.scale is not None:
        low, high = measure.scale
        axes.set_ylim(low - 0.04 * (high - low), high + 0.04 * (high - low))
    axes.set_xlim(-0.5, len(names) - 0.5)
    axes.grid(axis="x", visible=False)
    where = f" in {outcome.scenario}" if measure.is_rating and outcome.scenario else ""
    axes.set_title(_plain(measure.heading + where), fontsize=9)


def points_figure(outcomes: Sequence[MeasureAnalysis], within: bool) -> Figure:
    """A panel for each outcome: every participant's value, and each condition's mean."""
    rows = math.ceil(len(outcomes) / 3)
    figure = new_figure(_WIDTH_IN, 2.5 * rows)
    for index, outcome in enumerate(outcomes, start=1):
        _draw_points(figure.add_subplot(rows, 3, index), outcome, within)
    return figure


def primary_figure(outcome: MeasureAnalysis, within: bool) -> Figure:
    """Each participant's values, beside the differences between conditions and their intervals."""
    differences, times = outcome.comparison.differences, outcome.measure.shown_times
    figure = new_figure(_WIDTH_IN, max(3.3, 0.28 * len(differences)))
    _draw_points(figure.add_subplot(1, 2, 1), outcome, within)
    if differences:
        axes = figure.add_subplot(1, 2, 2)
        axes.axvline(0.0, color="#566873", linewidth=0.8)
        for at, each in enumerate(differences):
            if each.interval is not None:
                axes.plot([times * end for end in each.interval], [at, at], color=COLOURS[0])
            axes.plot(times * each.mean, at, "o", color=COLOURS[0])
        labels = [_plain(f"{each.second} − {each.first}") for each in differences]
        axes.set_yticks(range(len(labels)), labels, fontsize=8)
        axes.set_ylim(len(labels) - 0.4, -0.6)
        unit = outcome.measure.difference_unit
        axes.set_title(
            f"Differences{f' ({unit})' if unit else ''}, with 95 % intervals", fontsize=9
        )
    return figure


def tracks_figure(scenarios: dict[str, Scenario], trials: Sequence[CompletedTrial]) -> Figure:
    """A row for each condition: its tracks from above, and how far off the course they were.

    On a straight course those would be one picture, so the second is of the rudder ordered.
    """
    figure = new_figure(_WIDTH_IN, 0.6 + 1.45 * len(scenarios))
    grid = figure.subplots(len(scenarios), 2, sharex="col", sharey="col", squeeze=False)
    straight = all(len(each.course.waypoints_m) == 2 for each in scenarios.values())
    column, label = _RUDDER if straight else _OFF_TRACK
    for index, ((condition, scenario), (plan, trace)) in enumerate(
        zip(scenarios.items(), grid, strict=True)
    ):
        own = [trial.track for trial in trials if trial.step.condition == condition]
        course = lay_course(scenario.course.waypoints_m, scenario.course.turn_radius_m)
        sailed_m = max((track["progress_m"].max() for track in own), default=course.length_m)
        line = np.array(
            [
                point_on(course.segments[locate(course, 0, along_m)], along_m)
                for along_m in np.linspace(0.0, sailed_m, 200).tolist()
            ]
        )
        style = {"color": _colour(index), "linewidth": 0.7, "alpha": 0.6}
        for track in own:
            plan.plot(*_seen_from_the_start(line, track["north_m"], track["east_m"]), **style)
            trace.plot(track["t_s"], track[column], **style)
        dashed = {"color": "#16252f", "linewidth": 0.8, "linestyle": "--"}
        line_north_m, line_east_m, _ = line.T
        plan.plot(*_seen_from_the_start(line, line_north_m, line_east_m), **dashed)
        trace.axhline(0.0, **dashed)
        plan.set_title(_plain(condition), loc="left", fontsize=9, fontweight="bold")
        plan.set_ylabel("To starboard (m)", fontsize=8)
        trace.set_ylabel(label, fontsize=8)
    for axes, along in zip(grid[-1], ("Ahead of the start (m)", "Time (s)"), strict=True):
        axes.set_xlabel(along)
        axes.invert_yaxis()  # the vessel runs to the right, so starboard is down
    return figure


def _seen_from_the_start(
    line: np.ndarray, north_m: np.ndarray, east_m: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Convert places to distances ahead of the course's start, and to starboard of it."""
    start_north_m, start_east_m, direction_rad = line[0]
    turned = (north_m - start_north_m + 1j * (east_m - start_east_m)) * np.exp(-1j * direction_rad)
    return turned.real, turned.imag
