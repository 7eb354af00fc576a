"""A calibration's picture: the vessel before and after, beside her logs."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from sim.calibration.calibration import Calibration
from sim.calibration.judging import Replayed
from sim.calibration.prediction import errors
from ui.reports.figure import COLOURS, new_figure

_BEFORE, _AFTER, _LOGGED, _SHADE = COLOURS[1], COLOURS[0], "#39444d", "#00000014"


def calibration_figure(done: Calibration) -> Figure:
    figure = new_figure(10.0, 8.0)
    panels = figure.subplot_mosaic("tc;rr;hh;pp", height_ratios=(3.6, 1, 1.2, 1.2))
    _draw_left_out(panels["t"], done)
    _draw_circles(panels["c"], done)
    _draw_errors(panels["r"], panels["h"], panels["p"], done)
    handles = [
        Line2D([], [], color=_LOGGED, marker=".", linestyle="", label="Logged"),
        Line2D([], [], color=_BEFORE, linestyle="--", label="Before"),
        Line2D([], [], color=_AFTER, label="After"),
        Patch(color=_SHADE, label="Left out of the fit"),
    ]
    figure.legend(handles=handles, loc="outside lower center", ncols=4)
    figure.suptitle(
        f"{done.title}, before and after the fit. "
        f"She is put back on her track about every {done.figures['leg_s']:.0f} s",
        parse_math=False,
    )
    return figure


def _draw_left_out(axes: Axes, done: Calibration) -> None:
    stretch, before, after = done.left_out
    north, east = (stretch.readings(each) for each in (stretch.log.north_m, stretch.log.east_m))
    north_m, east_m = north.values[0], east.values[0]
    axes.plot(east.values - east_m, north.values - north_m, ".", color=_LOGGED, markersize=3)
    for legs, style, colour in ((before, "--", _BEFORE), (after, "-", _AFTER)):
        for leg in legs:
            track = (leg.east_m.values - east_m, leg.north_m.values - north_m)
            axes.plot(*track, style, color=colour, linewidth=1.2)
    verdict = "better" if done.figures["left_out"]["better"] else "no better"
    axes.set(title=f"The stretch left out: {verdict}", xlabel="East (m)", ylabel="North (m)")
    axes.set_aspect("equal", adjustable="datalim")


def _draw_circles(axes: Axes, done: Calibration) -> None:
    for before, after, _ in done.turns:
        for turn, style, colour in ((before, "--", _BEFORE), (after, "-", _AFTER)):
            if turn is not None:
                track = turn.track.part(0, int((np.abs(turn.track.heading_rad) < 5.0).sum()))
                axes.plot(track.east_m, track.north_m, style, color=colour, linewidth=1.2)
    title = f"Turning trials, with {done.turns[0].figures['rudder_deg']:g}° of rudder"
    axes.set(title=title, xlabel="To starboard (m)", ylabel="Ahead (m)")
    axes.set_aspect("equal", adjustable="datalim")


def _draw_errors(rudder: Axes, heading: Axes, position: Axes, done: Calibration) -> None:
    """The logs follow one another along the time axis."""
    by_log: dict[str, list[Replayed]] = {}
    for each in (*done.fitted, done.left_out):
        by_log.setdefault(each.stretch.log.name, []).append(each)
    end_s = 0.0
    for replays in by_log.values():
        shift_s = end_s - min(each.stretch.start_s for each in replays)
        end_s = shift_s + max(each.stretch.end_s for each in replays)
        for stretch, before, after in replays:
            t_s, rudder_rad = stretch.readings(stretch.log.rudder_rad)
            rudder.plot(shift_s + t_s, np.degrees(rudder_rad), color=_LOGGED, linewidth=0.9)
            for legs, style, colour in ((before, "--", _BEFORE), (after, "-", _AFTER)):
                for north, east, turned in (errors(stretch, leg) for leg in legs):
                    off_m, off_deg = np.hypot(north.values, east.values), np.degrees(turned.values)
                    heading.plot(shift_s + turned.t_s, off_deg, style, color=colour, linewidth=0.9)
                    position.plot(shift_s + north.t_s, off_m, style, color=colour, linewidth=0.9)
        for axes in (rudder, heading, position):
            axes.axvline(end_s, color="#9aa7b1", linewidth=0.8)
            if (unseen := done.left_out.stretch).log is replays[0].stretch.log:
                axes.axvspan(shift_s + unseen.start_s, shift_s + unseen.end_s, color=_SHADE, lw=0)
    for axes, label in ((rudder, "Rudder\n(deg)"), (heading, "Heading error\n(deg)")):
        axes.set(ylabel=label, xlim=(0.0, end_s), xticklabels=[])
    position.set(ylabel="Position error\n(m)", xlabel="Time (s)", xlim=(0.0, end_s))
