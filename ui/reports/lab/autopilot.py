"""The optimal autopilot's plots: its responses, its trade of path for rudder, and speed loss."""

from typing import Literal

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from sim.lab.autopilot_result import AutopilotResult
from ui.reports.figure import COLOURS, new_figure
from ui.wording.analysis_titles import autopilot_title

_SERIES: dict[Literal["heading_error_deg", "rudder_deg", "cross_track_m"], str] = {
    "heading_error_deg": "Heading error (deg)",
    "rudder_deg": "Rudder (deg)",
    "cross_track_m": "Off track (m)",
}
_LAWS: dict[Literal["heading_only", "with_cross_track"], tuple[str, str]] = {
    "heading_only": ("Heading only", "-"),
    "with_cross_track": ("With the cross-track term", "--"),
}


def autopilot_figure(result: AutopilotResult) -> Figure:
    figure = new_figure(9.0, 7.6)
    figure.suptitle(autopilot_title(result), parse_math=False)
    panels = figure.subplot_mosaic(
        "aabbcc;ddeeff;" + ("ggghhh" if "vessel" in result else "gggggg")
    )
    responses = result["responses"]
    causes: dict[Literal["heading_step", "disturbance"], tuple[str, str]] = {
        "heading_step": ("abc", f"The course turns by {result['heading_step_deg']:g}°"),
        "disturbance": ("def", f"A steady moment worth {result['disturbance_deg']:g}° of rudder"),
    }
    for cause, (names, title) in causes.items():
        panels[names[1]].set_title(title)
        for name, (key, label) in zip(names, _SERIES.items(), strict=True):
            for law, (text, style) in _LAWS.items():
                panels[name].plot(responses["t_s"], responses[cause][law][key], style, label=text)
            panels[name].set(xlabel="Time (s)", ylabel=label)
    panels["a"].legend(fontsize=8, loc="lower right")
    _draw_trade(panels["g"], result)
    if "vessel" in result:
        _draw_speed_loss(panels["h"], result)
    return figure


def _draw_trade(panel: Axes, result: AutopilotResult) -> None:
    places = {row["weight"]: (row["rudder_deg2_s"], row["path_deg2_s"]) for row in result["trade"]}
    panel.plot(*zip(*places.values(), strict=True))
    for weight in places.keys() & {0.25, 1, 16, 64, result["weight"]}:
        panel.plot(*places[weight], "o", color=COLOURS[weight == result["weight"]])
        panel.annotate(f"λ {weight:g}", places[weight], (5, 4), textcoords="offset points")
    panel.margins(0.12)
    panel.set(
        title="Path against rudder, after the turn",
        xlabel=r"$\int δ^2\,dt$ (deg²·s)",
        ylabel=r"$\int χ^2\,dt$ (deg²·s)",
    )


def _draw_speed_loss(panel: Axes, result: AutopilotResult) -> None:
    trials, factor = result["trials"], result["speed_loss_factor"]
    for kind, marker in (("turn", "o"), ("zig-zag", "s")):
        chosen = [trial for trial in trials if kind in trial["trial"]]
        squares = [trial["mean_square_rudder_deg2"] for trial in chosen]
        panel.plot(
            squares,
            [100 * trial["speed_loss"] for trial in chosen],
            marker,
            label=f"{kind.capitalize()}s",
        )
    ends = np.array([0.0, max(trial["mean_square_rudder_deg2"] for trial in trials)])
    panel.plot(ends, 100 * factor * np.radians(np.radians(ends)), "k:", label=f"{factor:.2f} $δ^2$")
    panel.set(title="Her own trials", xlabel="Mean square rudder (deg²)", ylabel="Speed lost (%)")
    panel.legend(fontsize=8)
