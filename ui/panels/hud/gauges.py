"""The throttle lever, and the panel of figures for speed, distance off track and fuel."""

from pygame import FRect

from sim.base.messages import Text, message, message_in
from sim.scenario.spec import Scenario
from sim.vessel.step import Sample
from ui.draw.canvas import Canvas
from ui.panels.hud.instrument import HudFrame
from ui.wording import units
from ui.wording.figures import litres, percent

_FULL_FUEL_LOSS = 0.05  # the least index that fills the bar
_AHEAD = message_in("gear", "ahead")
_ASTERN = message_in("gear", "astern")
_NEUTRAL = message_in("gear", "neutral")


def judged_on_course(scenario: Scenario) -> bool:
    """True if the task is to follow the course line.

    In other drills the distance off track and the fuel-loss index mean nothing, and are not shown.
    """
    return scenario.show_course and scenario.series != "licence"


def draw_throttle(canvas: Canvas, frame: HudFrame) -> None:
    """The knob shows the lever's position, and the bar shows the shaft's speed."""
    theme, box, sample = canvas.theme, frame.layout.throttle, frame.sample
    full_rpm = frame.scenario.vessel.engine.max_rpm or 1.0
    canvas.panel(box)
    slot = FRect(box.centerx - 4, box.top + 27, 8, box.height - 54)
    canvas.panel(slot, theme.well, 4)
    colour = theme.good if sample.throttle > 0.0 else theme.bad if sample.throttle else theme.text
    turning = sample.shaft_rpm / full_rpm * slot.height / 2
    if abs(turning) > 1.0:
        bar = FRect(slot.left, slot.centery - max(turning, 0.0), slot.width, abs(turning))
        canvas.panel(bar, theme.good if turning > 0.0 else theme.bad, 3)
    canvas.lines([(box.left + 9, slot.centery), (box.right - 9, slot.centery)], theme.faint)
    knob = FRect(0, 0, 32, 10).move_to(
        center=(slot.centerx, slot.centery - sample.throttle * slot.h / 2)
    )
    canvas.panel(knob, theme.text, 4)
    gear = _AHEAD if sample.throttle > 0.0 else _ASTERN if sample.throttle else _NEUTRAL
    canvas.text(
        canvas.words(gear).upper(), (box.centerx, box.top + 14), 10, colour, "center", bold=True
    )
    canvas.figure(
        f"{abs(100 * sample.throttle):.0f} %",
        (box.centerx, box.bottom - 13),
        12,
        theme.dim,
        "center",
    )


def draw_figures(canvas: Canvas, frame: HudFrame) -> None:
    box, scenario, sample = frame.layout.figures, frame.scenario, frame.sample
    unit, hide_score = frame.status.unit, frame.status.hide_score
    theme, left, middle, right = canvas.theme, box.left + 14, box.centerx + 4, box.right - 14
    canvas.panel(box)
    name = message("Speed astern") if sample.surge_m_s < -0.02 else message("Speed")
    canvas.label(name, (left, box.top + 17))
    size = 21 if unit == "km/h" else 24  # the longest symbol needs a smaller size
    canvas.figure(units.speed(sample.surge_m_s, unit), (left, box.top + 41), size)
    if judged_on_course(scenario):
        off_m, corridor_m = sample.cross_track_m, scenario.course.corridor_m
        colour = theme.text if abs(off_m) <= corridor_m else theme.bad
        canvas.label(_off_track_name(off_m), (middle, box.top + 17))
        canvas.figure(units.distance(off_m, unit), (middle, box.top + 41), 24, colour)
        track = FRect(middle, box.top + 60, right - middle, 6)
        canvas.panel(track, theme.well, 3)
        canvas.bar(track, 0.25, 0.75, theme.faint)
        share = 0.5 + min(max(0.25 * off_m / corridor_m, -0.5), 0.5)
        canvas.disc((track.left + share * track.width, track.centery), 5, colour)
    else:
        canvas.label(message("Sideways"), (middle, box.top + 17))
        way = "" if abs(sample.sway_m_s) < 0.03 else " →" if sample.sway_m_s > 0.0 else " ←"
        canvas.figure(
            canvas.words(units.speed(sample.sway_m_s, unit)) + way, (middle, box.top + 41), 20
        )
    if abs(sample.ground_speed_m_s - abs(sample.surge_m_s)) > 0.1 and (
        sample.current_north_m_s or sample.current_east_m_s
    ):
        canvas.figure(
            message("{speed} ground", speed=units.speed(sample.ground_speed_m_s, unit)),
            (left, box.top + 63),
            11,
            theme.dim,
        )
    if judged_on_course(scenario) and not hide_score:
        _draw_fuel(canvas, FRect(left, box.top + 80, right - left, 34), sample)
    elif not hide_score:  # with no course to follow, the index means nothing
        canvas.label(message("Fuel burned"), (left, box.top + 86))
        canvas.figure(litres(sample.fuel_l), (left, box.top + 105), 16)
        canvas.label(message("Shaft"), (middle, box.top + 86))
        canvas.figure(
            message("{rpm:,.0f} rpm", rpm=abs(sample.shaft_rpm)), (middle, box.top + 105), 16
        )


def _off_track_name(off_m: float) -> Text:
    if abs(off_m) < 0.05:
        return message("Off track")
    return message("Off track stbd") if off_m > 0.0 else message("Off track port")


def _draw_fuel(canvas: Canvas, box: FRect, sample: Sample) -> None:
    theme, y = canvas.theme, box.top + 8
    heading = canvas.label(message("Fuel loss"), (box.left, y))
    canvas.figure(percent(sample.fuel_loss_index), (heading.right + 8, y), 14)
    canvas.figure(
        message("{fuel} burned", fuel=litres(sample.fuel_l)),
        (box.right, y),
        11,
        theme.dim,
        "midright",
    )
    track = FRect(box.left, box.top + 22, box.width - 84, 7)
    canvas.panel(track, theme.well, 3)
    full = max(_FULL_FUEL_LOSS, sample.fuel_loss_index)
    canvas.bar(track, 0.0, sample.fuel_loss_index / full, theme.accent)
    canvas.bar(track, 0.0, sample.fuel_loss_path / full, theme.info)
    path = canvas.text(
        message_in("cause of fuel loss", "path"), (track.right + 8, track.centery), 11, theme.info
    )
    canvas.text(
        message_in("cause of fuel loss", "rudder"),
        (path.right + 8, track.centery),
        11,
        theme.accent,
    )
