"""The throttle lever, the panel of figures, the weather's instruments and the scale bar."""

import math

from pygame import FRect

from sim.scenario.spec import Scenario
from sim.vessel.step import Sample
from ui.draw.canvas import Canvas
from ui.draw.sprites import Point, arrowhead, polar
from ui.topview.camera import Camera
from ui.wording import units
from ui.wording.figures import litres, percent

_FULL_FUEL_LOSS = 0.05


def judged_on_course(scenario: Scenario) -> bool:
    """In a manoeuvre, the distance off track and the fuel-loss index are only noise."""
    return scenario.show_course and scenario.series != "licence"


def draw_throttle(canvas: Canvas, box: FRect, sample: Sample, full_rpm: float) -> None:
    """The knob is the lever, and the bar is the shaft that follows it."""
    theme = canvas.theme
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
    gear = "ahead" if sample.throttle > 0.0 else "astern" if sample.throttle else "neutral"
    canvas.text(gear.upper(), (box.centerx, box.top + 14), 10, colour, "center", bold=True)
    canvas.figure(
        f"{abs(100 * sample.throttle):.0f} %",
        (box.centerx, box.bottom - 13),
        12,
        theme.dim,
        "center",
    )


def draw_figures(
    canvas: Canvas, box: FRect, scenario: Scenario, sample: Sample, unit: str, hide_score: bool
) -> None:
    theme, left, middle, right = canvas.theme, box.left + 14, box.centerx + 4, box.right - 14
    canvas.panel(box)
    canvas.label("Speed astern" if sample.surge_m_s < -0.02 else "Speed", (left, box.top + 17))
    size = 21 if unit == "km/h" else 24  # whose name is long
    canvas.figure(units.speed(sample.surge_m_s, unit), (left, box.top + 41), size)
    if judged_on_course(scenario):
        off_m, corridor_m = sample.cross_track_m, scenario.course.corridor_m
        side = "" if abs(off_m) < 0.05 else " stbd" if off_m > 0.0 else " port"
        colour = theme.text if abs(off_m) <= corridor_m else theme.bad
        canvas.label(f"Off track{side}", (middle, box.top + 17))
        canvas.figure(units.distance(off_m, unit), (middle, box.top + 41), 24, colour)
        track = FRect(middle, box.top + 60, right - middle, 6)
        canvas.panel(track, theme.well, 3)
        canvas.bar(track, 0.25, 0.75, theme.faint)
        share = 0.5 + min(max(0.25 * off_m / corridor_m, -0.5), 0.5)
        canvas.disc((track.left + share * track.width, track.centery), 5, colour)
    else:
        canvas.label("Sideways", (middle, box.top + 17))
        way = "" if abs(sample.sway_m_s) < 0.03 else " →" if sample.sway_m_s > 0.0 else " ←"
        canvas.figure(units.speed(sample.sway_m_s, unit) + way, (middle, box.top + 41), 20)
    if abs(sample.ground_speed_m_s - abs(sample.surge_m_s)) > 0.1 and (
        sample.current_north_m_s or sample.current_east_m_s
    ):
        canvas.figure(
            units.speed(sample.ground_speed_m_s, unit) + " ground",
            (left, box.top + 63),
            11,
            theme.dim,
        )
    if judged_on_course(scenario) and not hide_score:
        _draw_fuel(canvas, FRect(left, box.top + 80, right - left, 34), sample)
    elif not hide_score:  # with no course to follow, the index means nothing
        canvas.label("Fuel burned", (left, box.top + 86))
        canvas.figure(litres(sample.fuel_l), (left, box.top + 105), 16)
        canvas.label("Shaft", (middle, box.top + 86))
        canvas.figure(f"{abs(sample.shaft_rpm):,.0f} rpm", (middle, box.top + 105), 16)


def _draw_fuel(canvas: Canvas, box: FRect, sample: Sample) -> None:
    theme, y = canvas.theme, box.top + 8
    heading = canvas.label("Fuel loss", (box.left, y))
    canvas.figure(percent(sample.fuel_loss_index), (heading.right + 8, y), 14)
    canvas.figure(f"{litres(sample.fuel_l)} burned", (box.right, y), 11, theme.dim, "midright")
    track = FRect(box.left, box.top + 22, box.width - 84, 7)
    canvas.panel(track, theme.well, 3)
    full = max(_FULL_FUEL_LOSS, sample.fuel_loss_index)
    canvas.bar(track, 0.0, sample.fuel_loss_index / full, theme.accent)
    canvas.bar(track, 0.0, sample.fuel_loss_path / full, theme.info)
    path = canvas.text("path", (track.right + 8, track.centery), 11, theme.info)
    canvas.text("rudder", (path.right + 8, track.centery), 11, theme.accent)


def draw_weather(
    canvas: Canvas,
    foot: Point,
    scenario: Scenario,
    sample: Sample,
    depth_m: float,
    up_rad: float,
    unit: str,
) -> None:
    """A row for each element that is present, above `foot`. Arrows point the way that each goes."""
    rows: list[tuple[str, str, float | None, bool]] = []
    around = scenario.environment
    flows = (
        ("Wind", around.wind, sample.wind_north_m_s, sample.wind_east_m_s, 0),
        (
            "Current",
            around.current or around.streams,
            sample.current_north_m_s,
            sample.current_east_m_s,
            1,
        ),
    )
    for name, present, north_m_s, east_m_s, decimals in flows:
        if present:
            speed_m_s = math.hypot(north_m_s, east_m_s)
            way_rad = math.atan2(east_m_s, north_m_s) if speed_m_s > 0.02 else None
            rows.append((name, units.speed(speed_m_s, unit, decimals), way_rad, False))
    if around.waves:
        way_rad = math.radians(around.waves.from_deg + 180.0)
        rows.append(("Waves", units.distance(around.waves.height_m, unit), way_rad, False))
    if around.depth_m or around.shoals:
        under_m = depth_m - scenario.vessel.draught_m
        reading = "deep" if math.isinf(under_m) else units.distance(max(under_m, 0.0), unit)
        rows.append(("Under keel", reading, None, under_m < 0.25 * scenario.vessel.draught_m))
    if not rows:
        return
    theme, box = (
        canvas.theme,
        FRect(foot[0], foot[1] - 12 - 26 * len(rows), 180, 12 + 26 * len(rows)),
    )
    canvas.panel(box)
    for index, (name, reading, way_rad, warns) in enumerate(rows):
        y = box.top + 19 + 26 * index
        canvas.label(name, (box.left + 14, y))
        canvas.figure(
            reading, (box.right - 12, y), 14, theme.bad if warns else theme.text, "midright"
        )
        if way_rad is not None:
            centre, bearing_rad = (box.left + 90, y), way_rad - up_rad
            canvas.lines([polar(centre, -9, bearing_rad), centre], theme.info, 2)
            canvas.polygon(arrowhead(polar(centre, 10, bearing_rad), bearing_rad, 12), theme.info)


def draw_scale_bar(canvas: Canvas, right_end: Point, camera: Camera, unit: str) -> None:
    unit_m, name = units.length_unit(unit)
    most = 110 * canvas.scale / camera.px_per_m / unit_m
    decade = 10.0 ** math.floor(math.log10(most))
    count = max(step * decade for step in (1, 2, 5) if step * decade <= most * 1.0001)
    (right, y), span = right_end, count * unit_m * camera.px_per_m / canvas.scale
    reading = f"{count:,g} {name}"
    width = span + canvas.text_width(reading, 12, True) + 28
    canvas.panel(FRect(right - width, y - 11, width, 22), radius=8)
    left = right - 10 - span
    canvas.lines(
        [(left, y - 4), (left, y + 3), (right - 10, y + 3), (right - 10, y - 4)], canvas.theme.text
    )
    canvas.text(reading, (left - 8, y), 12, anchor="midright", bold=True)
