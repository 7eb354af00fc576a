"""Plots of values against time, and the numbered pin that marks a deduction."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from pygame import FRect

from sim.base.messages import Text
from ui.draw.canvas import Canvas
from ui.draw.theme import Colour


def draw_trace(
    canvas: Canvas,
    box: FRect,
    shares: NDArray[np.float64],
    values: NDArray[np.float64],
    full: float,
    colour: Colour,
) -> None:
    """One line of a plot. `shares` run from 0 to 1 across the box, and `full` is at its top.

    A long trace is thinned in a way that keeps every peak.
    """
    if len(values) > 2 * box.width:
        starts = np.linspace(0, len(values), int(box.width), endpoint=False).astype(int)
        peaks = np.column_stack(
            [np.minimum.reduceat(values, starts), np.maximum.reduceat(values, starts)]
        )
        falling = np.diff(values[starts], append=values[-1]) < 0.0
        peaks[falling] = peaks[falling, ::-1]
        shares, values = np.repeat(shares[starts], 2), peaks.ravel()
    heights = box.centery - np.clip(values / full, -1.0, 1.0) * box.height / 2
    canvas.lines(np.column_stack([box.left + shares * box.width, heights]).tolist(), colour)


def draw_strip(
    canvas: Canvas,
    box: FRect,
    shares: NDArray[np.float64],
    traces: Sequence[tuple[Text, NDArray[np.float64], Colour]],
    unit: Text,
    least: float,
) -> None:
    """One plot of named traces, with its legend above. It spans at least ±`least`."""
    theme, x = canvas.theme, box.left
    full = max(least, *(float(np.abs(values).max()) for _, values, _ in traces))
    for name, _, colour in traces:
        x = canvas.label(name, (x, box.top + 7), colour=colour).right + 10
    span = f"±{full:,.{int(full < 10)}f}{canvas.words(unit)}"
    canvas.text(span, (box.right, box.top + 7), 11, theme.dim, "midright")
    plot = FRect(box.left, box.top + 17, box.width, box.height - 21)
    canvas.panel(plot, theme.well, 4)
    canvas.lines([plot.midleft, plot.midright], theme.faint)
    for _, values, colour in reversed(traces):
        draw_trace(canvas, plot.inflate(0, -4), shares, values, full, colour)


def draw_pin(canvas: Canvas, at: tuple[float, float], number: int, selected: bool = False) -> None:
    """A deduction's number, the same on the list, the chart and the time line."""
    canvas.disc(at, 10 if selected else 9, canvas.theme.accent if selected else canvas.theme.bad)
    canvas.text(str(number), at, 11, canvas.theme.ink, "center", bold=True)
