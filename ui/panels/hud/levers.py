"""The engine levers. A knob shows a lever's position, and a bar shows its shaft's speed."""

from pygame import FRect

from sim.base.maths import clamp
from sim.base.messages import message, message_in
from sim.plant.engine import gear_for, lever_of, ordered_rev_s
from sim.plant.vessel import VesselModel
from ui.draw.canvas import Canvas
from ui.draw.theme import Colour, Theme
from ui.input.gear_lever import TickOver
from ui.panels.hud.instrument import HudFrame
from ui.panels.hud.machinery import shaft_rpm

_DETENT = 0.3  # tick-over's place, as a share of the slot from neutral to either end
_GEARS = {
    1.0: message_in("gear", "ahead"),
    0.0: message_in("gear", "neutral"),
    -1.0: message_in("gear", "astern"),
}
_LETTERS = {
    1.0: message_in("gear letter, for forward", "F"),
    0.0: message_in("gear letter, for neutral", "N"),
    -1.0: message_in("gear letter, for reverse", "R"),
}


def draw_levers(canvas: Canvas, frame: HudFrame) -> None:
    box, vessel = frame.layout.throttle, frame.vessel
    canvas.panel(box)
    width = box.width / len(vessel.drives)
    for index, drive in enumerate(vessel.drives):
        _draw_lever(
            canvas, frame, FRect(box.left + index * width, box.top, width, box.h), drive.side
        )


def _draw_lever(canvas: Canvas, frame: HudFrame, box: FRect, side: float) -> None:
    theme, sample, tick_over = canvas.theme, frame.sample, TickOver.of(frame.vessel.engine)
    throttle, rpm = lever_of(side, sample.throttle, sample.split), shaft_rpm(sample, side)
    failed, gear = not frame.snapshot.engine_runs(side), gear_for(throttle)
    slot = FRect(box.centerx - 4, box.top + 29, 8, box.height - 72)
    if failed:
        canvas.panel(box, (*theme.bad[:3], 70))
        canvas.panel(box, theme.bad, border=2)
    canvas.panel(slot, theme.well, 4)
    turning = _place(_as_throttle(frame.vessel, rpm), tick_over) * slot.height / 2
    if abs(turning) > 1.0:
        bar = FRect(slot.left, slot.centery - max(turning, 0.0), slot.width, abs(turning))
        canvas.panel(bar, _gear_colour(theme, turning), 3)
    knob = FRect(0, 0, 24 if tick_over.ahead else 32, 10)
    idling = tick_over.holds(throttle) and not sample.joystick  # a joystick slips the clutch
    place = gear * _DETENT if idling else _place(throttle, tick_over)
    knob.center = slot.centerx, slot.centery - place * slot.height / 2
    if tick_over.ahead:
        _draw_detents(canvas, slot, gear)
    else:
        canvas.lines([(box.left + 9, slot.centery), (box.right - 9, slot.centery)], theme.faint)
    canvas.panel(knob, theme.text, 4)

    name = message_in("engine", "failed") if failed else _GEARS[gear]
    colour = theme.text if failed else _gear_colour(theme, gear)
    canvas.text(canvas.words(name).upper(), (box.centerx, box.top + 14), 10, colour, "center", True)
    opening = message("Tick-over") if idling else f"{abs(100 * throttle):.0f} %"
    if not failed:
        canvas.figure(opening, (box.centerx, slot.bottom + 15), 11, theme.dim, "center")
    speed = message("{rpm:.0f} rpm", rpm=abs(rpm))
    canvas.figure(speed, (box.centerx, box.bottom - 13), 11, anchor="center")


def _draw_detents(canvas: Canvas, slot: FRect, engaged: float) -> None:
    theme = canvas.theme
    for gear, letter in _LETTERS.items():
        y = slot.centery - gear * _DETENT * slot.height / 2
        colour = _gear_colour(theme, gear) if gear == engaged else theme.faint
        canvas.panel(FRect(slot.centerx - 14, y - 1, 28, 2), theme.faint, 1)
        if gear == engaged:  # a lamp, so that it is not told by colour alone
            canvas.disc((slot.centerx - 21, y), 7, colour)
        ink = theme.ink if gear == engaged else theme.dim
        canvas.text(letter, (slot.centerx - 21, y), 10, ink, "center", bold=True)


def _gear_colour(theme: Theme, way: float) -> Colour:
    return theme.good if way > 0.0 else theme.bad if way else theme.text


def _as_throttle(vessel: VesselModel, rpm: float) -> float:
    """The throttle that orders this shaft speed."""
    return clamp(rpm / 60.0 / abs(ordered_rev_s(vessel.engine, gear_for(rpm) or 1.0)), 1.0)


def _place(throttle: float, tick_over: TickOver) -> float:
    """Where a throttle is drawn, from −1 to 1. Tick-over is at its detent on every vessel."""
    idle = tick_over.in_gear(throttle)
    if not 0.0 < idle < 1.0:
        return throttle
    opened = max(abs(throttle) - idle, 0.0) / (1.0 - idle)
    return _DETENT * clamp(throttle / idle, 1.0) + gear_for(throttle) * (1.0 - _DETENT) * opened
