"""A vessel's manoeuvring poster, on one A4 page."""

from collections.abc import Sequence
from contextlib import suppress

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sim.base.maths import KNOT_M_S
from sim.plant.engine import ordered_rev_s
from sim.plant.trim import steady_speed_m_s
from sim.trials.imo import SIDES, Assessment, caveat, verdict_rows
from sim.trials.sea_trial import SeaTrial, TrialConditions, TrialError
from sim.trials.turning import turning_circle
from sim.vessel.build import build_vessel
from sim.vessel.spec import VesselSpec
from ui.reports.figure import COLOURS, new_figure
from ui.reports.trial_plots import GREY, draw_track, draw_zigzag, first_turn

_SHALLOW_DRAUGHTS = 1.5
_LEVER = (1.0, 0.75, 0.5, 0.25, -0.5, -1.0)
_VERDICT_COLOURS = {"met": "#007a58", "NOT MET": "#c23b00"}


def poster(conditions: TrialConditions, assessment: Assessment, guessed: bool) -> Figure:
    """The poster. It is read without the command's warnings, so it says if the hull is a guess."""
    vessel, figure = conditions.vessel, new_figure(8.27, 11.69)
    figure.set_layout_engine("constrained", rect=(0.04, 0.06, 0.92, 0.87))
    speed_kn = SeaTrial(conditions).speed_m_s / KNOT_M_S
    title = f"{vessel.title or vessel.name}: manoeuvring at {speed_kn:.1f} kn"
    figure.text(0.045, 0.945, title, fontsize=17, fontweight="bold", parse_math=False)
    bands = figure.subfigures(4, height_ratios=(1.5, 3.7, 2.3, 2.2), squeeze=False)
    top, middle, bottom, verdicts = bands.flat
    particulars, lever = top.subplots(1, 2, width_ratios=(3, 2))
    _table(particulars, _particulars(vessel), (0.0, 0.36))
    _table(lever, _lever_rows(vessel), (0.0, 0.45, 0.75))
    turns, stop = middle.subplots(1, 2, width_ratios=(5, 2))
    _draw_turns(turns, conditions, assessment)
    _draw_stop(stop, vessel, assessment)
    for axes, angle_deg in zip(bottom.subplots(1, 2), (10.0, 20.0), strict=True):
        axes.set_title(f"{angle_deg:g}/{angle_deg:g} zig-zag", loc="left", fontweight="bold")
        if angle_deg in assessment.zigzags:
            draw_zigzag(axes, assessment.zigzags[angle_deg], angle_deg)
        else:
            _say_not_completed(axes)
    axes = verdicts.subplots()
    axes.set_title("IMO criteria, MSC.137(76)", loc="left", fontweight="bold")
    _table(axes, verdict_rows(assessment.figures), (0.0, 0.36, 0.53, 0.7, 0.85))
    note = f"{caveat(assessment.figures)}\nSimulated by Helmsway in calm water. Not for navigation."
    note += " Her hull is outside the regression's range, so this is a guess." * guessed
    figure.text(0.045, 0.03, note, fontsize=8, color=GREY)
    return figure


def _particulars(vessel: VesselSpec) -> list[tuple[str, ...]]:
    screw, blade, each = vessel.propeller, vessel.rudder, "2 × " * (vessel.screws > 1)
    drive = "screw" if screw.drive == "shaft" else screw.drive
    hand = "" if vessel.screws > 1 or screw.hand == "none" else f"{screw.hand}-handed "
    power = f", {vessel.power_kw:,.0f} kW" if vessel.power_kw else ""
    bow_n, stern_n = (t.force_n if t else 0.0 for t in (vessel.thruster, vessel.stern_thruster))
    thrusters = f"{bow_n / 1000.0:.3g} kN" if bow_n else "none"
    thrusters += f"; stern {stern_n / 1000.0:.3g} kN" * bool(stern_n)
    return [
        ("Particulars", ""),
        ("Length × beam", f"{vessel.length_m:g} × {vessel.beam_m:g} m"),
        ("Draught", f"{vessel.draught_m:g} m"),
        ("Displacement", f"{vessel.mass_kg / 1000.0:,.1f}".removesuffix(".0") + " t"),
        ("Drive", f"{each}{screw.diameter_m:.3g} m {hand}{drive}{power}"),
        ("Rudder", f"{each}{blade.area_m2:.4g} m², to {blade.max_deg:g}° each way"),
        ("Bow thruster", thrusters),
    ]


def _lever_rows(spec: VesselSpec) -> list[tuple[str, str, str]]:
    vessel = build_vessel(spec)
    return [("Throttle", "rpm", "kn")] + [
        (
            f"{abs(lever):.0%} {'ahead' if lever > 0.0 else 'astern'}",
            f"{60.0 * abs(ordered_rev_s(vessel.engine, lever)):,.0f}",
            f"{abs(steady_speed_m_s(vessel, lever)) / KNOT_M_S:.1f}",
        )
        for lever in _LEVER
    ]


def _table(axes: Axes, rows: Sequence[Sequence[str]], lefts: Sequence[float]) -> None:
    axes.set(xlim=(0.0, 1.0), ylim=(len(rows) - 0.4, -0.6))
    axes.set_axis_off()
    axes.axhline(0.5, color=GREY, lw=0.6)
    for line, row in enumerate(rows):
        for left, cell in zip(lefts, row, strict=True):
            weight = "bold" if line == 0 or cell in _VERDICT_COLOURS else "normal"
            colour = _VERDICT_COLOURS.get(cell, "black")
            axes.text(left, line, cell, va="center", fontweight=weight, color=colour)


def _draw_turns(axes: Axes, conditions: TrialConditions, assessment: Assessment) -> None:
    vessel = conditions.vessel
    axes.set_title("Turning circles", loc="left", fontweight="bold")
    if not assessment.turns:
        _say_not_completed(axes)
        return
    shallow = conditions._replace(depth_m=_SHALLOW_DRAUGHTS * vessel.draught_m)
    for colour, side in zip((COLOURS[2], COLOURS[1]), SIDES, strict=True):
        if side not in assessment.turns:
            continue
        figures, track = assessment.turns[side]
        label = (
            "{rudder_deg:+g}°: advance {advance_m:,.0f} m, tactical diameter "
            "{tactical_diameter_m:,.0f} m, 180° in {time_to_180_deg_s:.0f} s"
        )
        draw_track(axes, first_turn(track, 400.0), vessel, colour, label.format(**figures))
        with suppress(TrialError):
            wide = first_turn(turning_circle(shallow, figures["rudder_deg"]).track, 200.0)
            label = f"In {shallow.depth_m:.3g} m of water (qualitative)" if side == "port" else "_"
            east, north = wide.east_m / vessel.length_m, wide.north_m / vessel.length_m
            axes.plot(east, north, color=GREY, ls="--", lw=0.8, label=label)
    axes.legend(loc="upper left", bbox_to_anchor=(0.0, -0.14), fontsize=8)


def _draw_stop(axes: Axes, vessel: VesselSpec, assessment: Assessment) -> None:
    axes.set_title("Crash stop", loc="left", fontweight="bold")
    if assessment.stop is None:
        _say_not_completed(axes)
        return
    figures, track = assessment.stop
    label = "{track_reach_m:,.0f} m in {time_s:.0f} s,\nturning {heading_change_deg:+.0f}°"
    draw_track(axes, track, vessel, label=label.format(**figures))
    axes.set(xlabel="To starboard", ylabel="")
    axes.legend(loc="upper left", bbox_to_anchor=(-0.1, -0.14), fontsize=8)


def _say_not_completed(axes: Axes) -> None:
    axes.set_axis_off()
    axes.text(0.5, 0.5, "She did not complete this trial.", ha="center", color=GREY, wrap=True)
