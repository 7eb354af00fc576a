"""Plots of the servo's and the ship's responses to a step of helm and to a step of load."""

import math
from typing import Any, Literal

import numpy as np
from matplotlib.figure import Figure

from sim.lab.state_space_result import StateSpaceResult
from ui.reports.figure import new_figure
from ui.wording.analysis_titles import state_space_title, three_figures

_COLUMNS: dict[Literal["rudder_deg", "sway_m_s", "yaw_rate_deg_s"], str] = {
    "rudder_deg": "Rudder (deg)",
    "sway_m_s": "Sway (m/s)",
    "yaw_rate_deg_s": "Yaw rate (deg/s)",
}
_STYLES: dict[str, dict[str, Any]] = {
    "transition": {"label": "Transition matrix", "linewidth": 4, "alpha": 0.35},
    "diagonalisation": {"label": "Diagonalisation", "linestyle": "--"},
    "differences": {"label": "Forward differences", "linestyle": ":", "color": "black"},
}


def state_space_figure(result: StateSpaceResult) -> Figure:
    figure = new_figure(9.0, 5.4)
    responses, servo = result["responses"], result["servo"]
    times_s = np.array(responses["t_s"])
    loop_s = servo["friction_n_m_s_rad"] / (servo["torque_n_m_v"] * servo["feedback_v_rad"])
    causes: dict[Literal["helm", "load"], str] = {
        "helm": f"The wheel is put to {math.degrees(result['helm_step_rad']):.3g}°",
        "load": f"A load of {three_figures(result['load_step_n_m'])} N·m comes on",
    }
    for row, (cause, title) in zip(figure.subplots(2, 3), causes.items(), strict=True):
        row[1].set_title(title)
        for panel, (key, label) in zip(row, _COLUMNS.items(), strict=True):
            # The servo has finished long before the ship has begun.
            shown = times_s <= (8.0 * loop_s if key == "rudder_deg" else math.inf)
            for method, series in responses[cause].items():
                panel.plot(times_s[shown], np.array(series[key])[shown], **_STYLES[method])
            panel.set(xlabel="Time (s)", ylabel=label)
    figure.suptitle(state_space_title(result), parse_math=False)
    figure.legend(*panel.get_legend_handles_labels(), loc="outside lower center", ncols=3)
    return figure
