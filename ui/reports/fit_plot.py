"""A fit's picture: what the helmsman ordered, what the model would have, and what is left."""

import numpy as np
from matplotlib.figure import Figure

from sim.base.messages import english
from sim.coach.identify import Identification
from ui.reports.figure import COLOURS, new_figure
from ui.wording.fit_words import parameter_rows


def fit_figure(fit: Identification) -> Figure:
    """Pooled runs follow one another along the time axis."""
    figure = new_figure(9.0, 5.5)
    track, orders, residuals = figure.subplots(3, sharex=True, height_ratios=(1, 2, 1))
    start_s = 0.0
    for record in fit.records:
        t_s, order_deg = start_s + record.t_s, np.degrees(record.order_rad)
        track.plot(t_s, record.cross_track_m, color=COLOURS[2], linewidth=1.2)
        orders.plot(t_s, order_deg, color=COLOURS[0], linewidth=0.7, label="Ordered")
        run = next((run for run in fit.runs if run.record.t_s is record.t_s), None)
        judged = np.zeros_like(record.judged) if run is None else run.record.judged
        if run is not None and fit.point is not None:
            model_deg = np.degrees(
                run.model_order_rad(fit.point, record.t_s) + run.residuals_rad(fit.point).mean()
            )
            model_deg[~judged] = np.nan
            orders.plot(t_s, model_deg, color=COLOURS[1], linewidth=1.3, label="Model")
            residuals.plot(t_s, order_deg - model_deg, color="#667079", linewidth=0.6)
        for axes in (track, orders, residuals):
            axes.fill_between(
                t_s,
                0,
                1,
                where=~judged,
                transform=axes.get_xaxis_transform(),
                color="#00000014",
                linewidth=0,
                label="Left out",
            )
        start_s = t_s[-1]
    track.set_ylabel("Off track (m)")
    orders.set_ylabel("Rudder (deg)")
    residuals.set(ylabel="Remnant (deg)", xlabel="Time (s)", xlim=(0.0, start_s))
    lines, labels = orders.get_legend_handles_labels()
    once = dict(zip(labels, lines, strict=True))
    figure.legend(once.values(), once.keys(), loc="outside lower center", ncols=3)
    words = [
        f"{english(row.label)}: {english(row.estimate)}" for row in parameter_rows(fit.figures())
    ]
    if fit.vaf is not None:
        words.append(f"VAF: {100 * fit.vaf:.0f} %")
    figure.suptitle("     ".join(words), fontsize=9)
    return figure
