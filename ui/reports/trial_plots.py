"""Pictures of sea trials."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sim.base.maths import KNOT_M_S, rotate
from sim.trials.sea_trial import TrialResult, TrialSamples
from sim.vessel.build import outline_m
from sim.vessel.spec import VesselSpec
from ui.reports.figure import COLOURS, new_figure

GREY = "#66737d"
_HULL_EVERY_LENGTHS = 1.4
_CYCLES_SHOWN = 3.2


def trial_figure(kind: str, title: str, vessel: VesselSpec, result: TrialResult) -> Figure:
    figures, track = result
    figure = new_figure(8.0, 4.4)
    figure.suptitle(title, fontweight="bold", parse_math=False)
    if kind == "zigzag":
        shown = int(np.searchsorted(track.t_s, _CYCLES_SHOWN * figures["period_s"]))
        draw_zigzag(figure.subplots(), track.part(0, shown), figures["switch_deg"])
    elif kind == "spiral":
        draw_spiral(figure.subplots(), figures)
    else:
        chart, history = figure.subplots(1, 2)
        if kind == "turning":
            track = first_turn(track, 540.0)
            _mark_turn(chart, figures)
        draw_track(chart, track, vessel)
        draw_speed(history, track)
    return figure


def first_turn(track: TrialSamples, angle_deg: float) -> TrialSamples:
    return track.part(
        0, int(np.searchsorted(track.t_s, track.at_heading_change(angle_deg, track.t_s)))
    )


def draw_track(
    axes: Axes, track: TrialSamples, vessel: VesselSpec, colour: str = COLOURS[0], label: str = ""
) -> None:
    """Draw the track of midship in ship lengths, with the hull's outline at intervals."""
    length_m, outline = vessel.length_m, outline_m(vessel)
    axes.plot(track.east_m / length_m, track.north_m / length_m, color=colour, label=label or None)
    # Outlines stop short of a full circle, where they would be drawn over one another.
    run_m = first_turn(track, 300.0).run_m
    stations_m = np.linspace(0.0, run_m[-1], 2 + int(run_m[-1] / length_m / _HULL_EVERY_LENGTHS))
    for row in np.searchsorted(run_m, stations_m[:: 1 + len(stations_m) // 40]):
        corners_m = np.array([rotate(x, y, track.heading_rad[row]) for x, y in outline])
        north, east = ((corners_m + np.array([track.north_m[row], track.east_m[row]])) / length_m).T
        axes.fill(east, north, facecolor=(colour, 0.15), edgecolor=colour, linewidth=0.6)
    axes.set(xlabel="To starboard (ship lengths)", ylabel="Ahead (ship lengths)")
    axes.set_aspect("equal", adjustable="datalim")


def _mark_turn(axes: Axes, figures: dict[str, Any]) -> None:
    side = 1.0 if figures["side"] == "starboard" else -1.0
    advance_l, diameter_l = figures["advance_l"], figures["tactical_diameter_l"]
    axes.axhline(advance_l, color=COLOURS[1], ls="--", lw=0.8, label=f"Advance {advance_l:.2f} L")
    label = f"Tactical diameter {diameter_l:.2f} L"
    axes.axvline(side * diameter_l, color=COLOURS[2], ls="--", lw=0.8, label=label)
    axes.legend(loc="lower left", bbox_to_anchor=(0.0, 1.0), ncols=2, fontsize=8, borderaxespad=0)


def draw_speed(axes: Axes, track: TrialSamples) -> None:
    axes.plot(track.t_s, track.surge_m_s / KNOT_M_S, label="Ahead")
    axes.plot(track.t_s, np.abs(track.sway_m_s) / KNOT_M_S, label="Sideways")
    axes.set(
        xlabel="Time (s)", ylabel="Speed through the water (kn)", xlim=(0, None), ylim=(0, None)
    )
    axes.legend()


def draw_zigzag(axes: Axes, track: TrialSamples, switch_deg: float) -> None:
    axes.plot(track.t_s, np.degrees(track.heading_rad), label="Heading")
    axes.plot(track.t_s, np.degrees(track.rudder_rad), label="Rudder", lw=1.0)
    for side in (1.0, -1.0):
        axes.axhline(side * switch_deg, color=GREY, ls=":", lw=0.8)
    axes.set(xlabel="Time (s)", ylabel="To starboard (deg)", xlim=(0.0, track.t_s[-1]))
    compact = {"borderaxespad": 0, "handlelength": 1.0, "columnspacing": 0.8, "fontsize": 8}
    axes.legend(loc="lower right", bbox_to_anchor=(1.0, 1.0), ncols=2, **compact)


def draw_spiral(axes: Axes, figures: dict[str, Any]) -> None:
    direct, turn = figures["direct"], len(figures["direct"]) // 2
    out, back = "<>" if direct[0]["rudder_deg"] > 0.0 else "><"
    curves: tuple[tuple[Any, dict[str, Any], str], ...] = (
        (figures["reverse"], {"color": GREY, "lw": 1.0}, "Rate of turn held (reverse spiral)"),
        (direct[: turn + 1], {"marker": out, "ls": "", "ms": 5}, "Rudder held, going over"),
        (direct[turn:], {"marker": back, "ls": "", "ms": 5}, "Rudder held, coming back"),
    )
    for points, style, label in curves:
        rudders_deg, rates = ([p[key] for p in points] for key in ("rudder_deg", "yaw_rate_deg_s"))
        axes.plot(rudders_deg, rates, label=label, **style)
    width_deg = figures["loop_width_deg"]
    title = None if figures["directionally_stable"] else f"The loop is {width_deg:.1f}° wide"
    axes.set(xlabel="Rudder to starboard (deg)", ylabel="Steady rate of turn (deg/s)")
    axes.legend(loc="upper left", title=title, alignment="left")
