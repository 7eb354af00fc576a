"""The panel that shows how a planing boat runs: on the plane or not, her trim and her heel."""

import math
from collections.abc import Sequence

from sim.base.maths import rotate
from sim.base.messages import message_in
from sim.drills.planing import hump_of
from ui.draw.canvas import Canvas
from ui.draw.sprites import Point
from ui.panels.hud.instrument import HudFrame, Instrument
from ui.topview.view import WorldView

_TRIM_GAIN = 2.0  # a few degrees would not show in so small a picture
_FROM_THE_SIDE = ((-14, -4), (-3, -4), (-1, -8), (4, -8), (7, -4), (16, -5), (9, 2), (-14, 2))
_FROM_ASTERN = ((-10, -5), (-4, -5), (-3, -9), (3, -9), (4, -5), (10, -5), (8, 1), (0, 3), (-8, 1))


class AttitudePanel(Instrument):
    def __init__(self, view: WorldView) -> None:
        super().__init__(view)
        vessel = view.site.scenario.vessel
        self._hump = hump_of(vessel) if vessel.planing else None  # the one that drills judge by

    def draw(self, canvas: Canvas, frame: HudFrame) -> None:
        box, theme, sample = frame.layout.attitude, canvas.theme, frame.sample
        if box is None or self._hump is None:
            return
        canvas.panel(box)
        if sample.surge_m_s >= self._hump.to_m_s:
            name, colour = message_in("how a hull runs", "Planing"), theme.good
        elif sample.surge_m_s >= self._hump.from_m_s:
            name, colour = message_in("how a hull runs", "Hump"), theme.accent
        else:
            name, colour = message_in("how a hull runs", "Displacement"), theme.dim
        canvas.label(name, (box.centerx, box.top + 11), "center", colour)
        y = box.bottom - 12
        for x, outline, drawn_deg, angle_deg in (
            (box.left + 28, _FROM_THE_SIDE, -_TRIM_GAIN * sample.trim_deg, sample.trim_deg),
            (box.centerx + 24, _FROM_ASTERN, sample.heel_deg, sample.heel_deg),
        ):
            _draw_hull(canvas, (x, y), outline, math.radians(drawn_deg))
            canvas.figure(f"{abs(angle_deg):.0f}°", (x + 22, y - 2), 13)


def _draw_hull(canvas: Canvas, at: Point, outline: Sequence[Point], clockwise_rad: float) -> None:
    turned = (rotate(x, y, clockwise_rad) for x, y in outline)
    canvas.polygon([(at[0] + x, at[1] + y) for x, y in turned], canvas.theme.text)
    canvas.lines([(at[0] - 17, at[1] + 1), (at[0] + 17, at[1] + 1)], canvas.theme.info)
