"""A plot of how a result, such as the score, changes from one attempt to the next."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from pygame import FRect

from sim.base.messages import Text
from ui.draw.canvas import Canvas
from ui.draw.sprites import Point
from ui.draw.theme import Colour

MOST_MARKS = 100  # more could not be told apart, and would slow the frame
_AXIS_WIDTH = 44


class ProgressPoint(NamedTuple):
    value: float | None  # None leaves a gap
    colour: Colour
    hollow: bool = False
    interval: tuple[float, float] | None = None


def round_top(highest: float) -> float:
    """The top for an axis: the least round number, with a round half, that reaches `highest`."""
    if highest <= 0.0:
        return 1.0
    power = 10.0 ** math.floor(math.log10(highest))
    return next(step * power for step in (1, 2, 3, 4, 6, 8, 10) if step * power >= 0.999 * highest)


def draw_progress(
    canvas: Canvas,
    box: FRect,
    title: Text,
    marks: Sequence[ProgressPoint],
    top: float,
    picked: int | None = None,
    first_number: int = 1,
) -> None:
    """The axis runs from 0 to `top`, and the first attempt is at the left."""
    theme = canvas.theme
    canvas.text(title, (box.left, box.top + 8), 13, theme.dim)
    frame = FRect(box.left + _AXIS_WIDTH, box.top + 22, box.width - _AXIS_WIDTH, box.height - 42)
    canvas.panel(frame, theme.well, 6)
    plot = frame.inflate(-32, -22)

    def height(value: float) -> float:
        return plot.bottom - min(max(value / top, 0.0), 1.0) * plot.height

    def across(index: int) -> float:
        return plot.left + plot.width * (index / (len(marks) - 1) if len(marks) > 1 else 0.5)

    for value in (0.0, top / 2, top):
        canvas.lines([(frame.left, height(value)), (frame.right, height(value))], theme.faint)
        canvas.text(f"{value:g}", (frame.left - 6, height(value)), 11, theme.dim, "midright")
    every = math.ceil(len(marks) * 40 / plot.width) or 1
    for index in range(0, len(marks), every):
        canvas.text(
            str(index + first_number), (across(index), frame.bottom + 11), 11, theme.dim, "center"
        )

    points: dict[int, Point] = {
        index: (across(index), height(mark.value))
        for index, mark in enumerate(marks)
        if mark.value is not None
    }
    for index, point in points.items():
        if interval := marks[index].interval:
            canvas.lines([(point[0], height(end)) for end in interval], theme.faint, 4)
        if index + 1 in points:
            canvas.lines([point, points[index + 1]], theme.dim, 1.5)
    radius = min(max(0.4 * plot.width / max(len(marks), 1), 2.0), 5.5)
    for index, point in points.items():
        canvas.disc(point, radius, theme.ink)
        canvas.disc(point, radius, marks[index].colour, border=1.5 * marks[index].hollow)
    if picked in points:
        canvas.disc(points[picked], radius + 4.5, theme.text, border=2)
