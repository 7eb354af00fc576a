"""A sweep's heat map: the first key across, the second up, and a panel for each of a third."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.colors import LogNorm, Normalize
from matplotlib.figure import Figure
from matplotlib.ticker import LogFormatter
from numpy.typing import NDArray

from ui.reports.figure import new_figure

_MOST_PANELS, _MOST_TICKS, _MOST_LABELLED_CELLS = 12, 12, 100
_LOG_RATIO = 20.0  # figures that span more than this get a logarithmic scale
_LABELS = {
    "duration_s": "Duration (s)",
    "rms_cross_track_m": "RMS cross-track error (m)",
    "max_cross_track_m": "Worst cross-track error (m)",
    "rms_preview_error_m": "RMS preview error (m)",
    "fuel_l": "Fuel burned (L)",
}


class _Dimension(NamedTuple):
    """A varied key that the heat map shows: across, up, or from panel to panel."""

    key: str
    values: Sequence[Any]


_UNUSED = _Dimension("", [""])


def sweep_figure(
    axes: Mapping[str, Sequence[Any]], rows: Iterable[Mapping[str, str]], metric: str
) -> Figure:
    """The heat map. Seeds and further keys are averaged, unless seeds are needed as an axis."""
    keys = [key for key, values in axes.items() if key != "seed" and len(values) > 1]
    keys = keys[:3] if len(keys) > 2 and len(axes[keys[2]]) <= _MOST_PANELS else keys[:2]
    keys = [*keys, "seed"] if len(keys) < 2 else keys
    means, flagged = _cells(axes, keys, rows, metric)
    across, up, panels, *_ = *(_Dimension(key, axes[key]) for key in keys), _UNUSED, _UNUSED
    columns = min(means.shape[2], 3)
    lines = math.ceil(means.shape[2] / columns)
    height_in = 2.8 if means.shape[1] == 1 else 4.5 if means.shape[2] == 1 else 3.2
    figure = new_figure(max(7.0, 3.4 * columns), height_in * lines)

    known = means[np.isfinite(means)]
    low, high = (known.min(), known.max()) if known.size else (0.0, 1.0)
    scale = (LogNorm if low > 0.0 and high > _LOG_RATIO * low else Normalize)(low, high)
    for index, value in enumerate(panels.values):
        panel = figure.add_subplot(lines, columns, index + 1)
        image = _draw(panel, means[..., index], flagged[..., index], scale, len(panels.values) == 1)
        _label(panel.xaxis, *across)
        _label(panel.yaxis, *up)
        if panels.key:
            panel.set_title(f"{panels.key} = {_text(value)}", parse_math=False)
    label = _LABELS.get(metric, metric.replace("_", " ").capitalize())
    plain = _PlainLog() if isinstance(scale, LogNorm) else None
    figure.colorbar(image, ax=figure.axes, label=label, format=plain)
    notes = [
        f"Mean of {len(values)} {'seeds' if key == 'seed' else f'values of {key}'}"
        for key, values in axes.items()
        if key not in keys and len(values) > 1
    ]
    notes += ["× has a flagged case"] * bool(flagged.any())
    notes += [f"no case has a {metric}"] * (not known.size)
    if notes:
        figure.supxlabel("; ".join(notes), fontsize=8, color="#555555")
    return figure


class _PlainLog(LogFormatter):
    def __call__(self, x: float, pos: int | None = None) -> str:
        return f"{x:g}"


def _cells(
    axes: Mapping[str, Sequence[Any]],
    keys: list[str],
    rows: Iterable[Mapping[str, str]],
    metric: str,
) -> tuple[NDArray[np.float64], NDArray[np.bool_]]:
    """Each cell's mean, and whether it has a flagged case. The table is never held in memory."""
    sizes = [len(values) for values in axes.values()]
    chosen = [list(axes).index(key) for key in keys]
    shape = (*(sizes[index] for index in chosen), 1, 1)[:3]
    sums, counts, flagged = np.zeros(shape), np.zeros(shape), np.zeros(shape, bool)
    for case, row in enumerate(rows):
        places = np.unravel_index(case, sizes)
        cell = (*(int(places[index]) for index in chosen), 0, 0)[:3]
        flagged[cell] |= row["flagged"] == "1"
        if row.get(metric):
            sums[cell] += float(row[metric])
            counts[cell] += 1
    return np.divide(sums, counts, out=np.full(shape, np.nan), where=counts > 0), flagged


def _draw(
    panel: Axes,
    means: NDArray[np.float64],
    flagged: NDArray[np.bool_],
    scale: Normalize,
    alone: bool,
) -> Any:
    image = panel.imshow(
        means.T, "viridis", scale, origin="lower", aspect="auto", interpolation="nearest"
    )
    panel.grid(False)
    roomy = alone or len(means) <= 5
    if means.size <= _MOST_LABELLED_CELLS and len(means) <= _MOST_TICKS and roomy:
        for (x, y), mean in np.ndenumerate(means):
            if np.isfinite(mean):
                ink = "black" if scale(mean) > 0.6 else "white"
                panel.text(x, y, _text(mean), ha="center", va="center", color=ink, fontsize=7.5)
    across, up = np.nonzero(flagged)
    panel.scatter(across + 0.3, up + 0.3, marker="x", color="#d55e00", s=24)
    return image


def _label(axis: Axis, key: str, values: Sequence[Any]) -> None:
    places = range(0, len(values), math.ceil(len(values) / _MOST_TICKS))
    texts = [_text(values[place]) for place in places]
    crowded = axis.axis_name == "x" and sum(map(len, texts)) > 30  # type: ignore[attr-defined]
    slant: dict[str, Any] = {"rotation": 35, "ha": "right"} if crowded else {}
    axis.set_ticks(places, texts, parse_math=False, **slant)
    axis.set_label_text(key)


def _text(value: Any) -> str:
    if isinstance(value, float):
        return f"{value:.3g}" if abs(value) < 1000.0 else f"{value:.0f}"
    return "null" if value is None else str(value)[:24]
