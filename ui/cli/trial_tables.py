"""A sea trial's figures as tables for people."""

from typing import Any

from ui.cli.output import print_table

# For each figure that a person is shown: its label, and how it is written.
_LINES = {
    "advance_l": ("Advance", "{advance_l:.2f} L, {advance_m:,.0f} m"),
    "transfer_l": ("Transfer", "{transfer_l:.2f} L, {transfer_m:,.0f} m"),
    "tactical_diameter_l": (
        "Tactical diameter",
        "{tactical_diameter_l:.2f} L, {tactical_diameter_m:,.0f} m",
    ),
    "time_to_90_deg_s": (
        "Time to 90°, 180°",
        "{time_to_90_deg_s:.1f} s, {time_to_180_deg_s:.1f} s",
    ),
    "steady_radius_m": ("Steady radius", "{steady_radius_l:.2f} L, {steady_radius_m:,.0f} m"),
    "steady_drift_deg": ("Steady drift", "{steady_drift_deg:.1f}°"),
    "overshoots_deg": ("Overshoots", "{overshoots_deg[0]:.1f}°, {overshoots_deg[1]:.1f}°"),
    "nomoto_k_per_s": ("Nomoto's K and T", "{nomoto_k_per_s:.3g} /s, {nomoto_t_s:.3g} s"),
    "swing_deg": ("Settled swing", "{swing_deg:.1f}° from peak to peak"),
    "period_s": ("Period", "{period_s:.1f} s"),
    "mean_square_rudder_deg2": ("Mean square rudder", "{mean_square_rudder_deg2:.1f} deg²"),
    "mean_square_yaw_rate_deg2_s2": (
        "Mean square rate of turn",
        "{mean_square_yaw_rate_deg2_s2:.4g} (deg/s)²",
    ),
    "speed_loss": ("Speed loss", "{speed_loss:.1%}"),
    "track_reach_l": ("Track reach", "{track_reach_l:.2f} L, {track_reach_m:,.0f} m"),
    "head_reach_l": ("Head reach", "{head_reach_l:.2f} L, {head_reach_m:,.0f} m"),
    "lateral_deviation_l": ("To starboard", "{lateral_deviation_l:z.2f} L"),
    "heading_change_deg": ("Heading change", "{heading_change_deg:+z.0f}°"),
    "time_s": ("Time to stop", "{time_s:.1f} s"),
    "loop_width_deg": ("Loop width", "{loop_width_deg:.1f}° of rudder"),
    "loop_height_deg_s": ("Loop height", "{loop_height_deg_s:.3g} deg/s"),
}


def print_trial(title: str, figures: dict[str, Any]) -> None:
    shown = (line for key, line in _LINES.items() if key in figures)
    print_table([(label, form.format(**figures)) for label, form in shown], title=title)
    if direct := figures.get("direct"):
        turn = len(direct) // 2
        rows = [
            (f"{out['rudder_deg']:+z.0f}°", *(f"{p['yaw_rate_deg_s']:+z.3f}" for p in (out, back)))
            for out, back in zip(direct[: turn + 1], reversed(direct[turn:]), strict=True)
        ]
        print_table(rows, ("Rudder", "Going over, deg/s", "Coming back, deg/s"))
