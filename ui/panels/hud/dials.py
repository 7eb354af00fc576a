"""The wheel, and the round dials for rudder and rate of turn."""

import math
from functools import lru_cache

import pygame
from pygame import FRect

from sim.base.maths import KNOT_M_S, clamp
from sim.base.messages import Text, message, message_in, titled
from ui.draw.canvas import Canvas
from ui.draw.sprites import OVERSAMPLE, Point, arrowhead, polar, sheet, shrunk
from ui.draw.theme import Colour, Theme, mix
from ui.panels.hud.instrument import HudFrame
from ui.panels.hud.layout import DIAL_RADIUS

_TURN_SCALES_DEG_S = (0.25, 0.5, 1, 2, 5, 10, 20, 40, 60)
_SWEEP_RAD = math.radians(112)  # a needle's travel to each side
_FULL_REACTION_N_M = 6.0
_WOOD, _BRASS = (206, 156, 98), (255, 208, 96)


@lru_cache(maxsize=8)
def _face(radius_px: int, theme: Theme, ticks: int) -> pygame.Surface:
    radius = radius_px * OVERSAMPLE
    face, centre = sheet(2 * radius, 2 * radius, theme.ink), (radius, radius)
    pygame.draw.circle(face, theme.panel, centre, radius)
    pygame.draw.circle(face, theme.faint, centre, radius, max(radius // 48, 1))
    for tick in range(-ticks, ticks + 1) if ticks else ():
        colour = theme.port if tick < 0 else theme.starboard if tick else theme.text
        bearing_rad, inner = _SWEEP_RAD * tick / ticks, 0.85 if tick % 2 else 0.77
        corners = [(inner, -0.017), (0.93, -0.016), (0.93, 0.016), (inner, 0.017)]
        pygame.draw.polygon(
            face, colour, [polar(centre, r * radius, bearing_rad + by) for r, by in corners]
        )
    return shrunk(face)


def draw_turn_rate(canvas: Canvas, frame: HudFrame) -> None:
    """Its full scale suits the vessel. For one that turns slowly it reads in degrees a minute."""
    vessel, rate_deg_s = frame.scenario.vessel, frame.sample.yaw_rate_deg_s
    fastest_deg_s = math.degrees(0.45 * vessel.service_speed_kn * KNOT_M_S / vessel.length_m)
    full_deg_s = next((s for s in _TURN_SCALES_DEG_S if s >= fastest_deg_s), _TURN_SCALES_DEG_S[-1])
    if full_deg_s > 2:
        reading = message("{rate:.1f}°/s", rate=abs(rate_deg_s))
    else:
        reading = message("{rate:.0f}°/min", rate=abs(60 * rate_deg_s))
    centre = frame.layout.dial_centre(0)
    draw_dial(canvas, centre, message("Turn rate"), reading, rate_deg_s / full_deg_s, 10)


def draw_rudder_angle(canvas: Canvas, frame: HudFrame) -> None:
    """The needle is the rudder, and the pointer on the rim is the angle that was ordered."""
    if "rudder" not in frame.overlay.aids:
        return
    scenario, sample, centre = frame.scenario, frame.sample, frame.layout.dial_centre(1)
    name, most_deg = message("Rudder"), scenario.vessel.rudder.max_deg
    # A ship's rudder lags by seconds, so the player needs the ordered angle to set the wheel.
    lags = abs(sample.rudder_order_deg - sample.rudder_deg) > 1.0
    if lags and scenario.steering.wheel_return == "stays" and not scenario.steering.is_plain_wheel:
        name = message("Order {angle}", angle=_with_side(sample.rudder_order_deg))
    reading, share = _with_side(sample.rudder_deg), sample.rudder_deg / most_deg
    draw_dial(canvas, centre, name, reading, share, round(most_deg / 5))
    _draw_rim_pointer(canvas, centre, sample.rudder_order_deg / most_deg)


def _with_side(angle_deg: float) -> Text:
    whole_deg = round(angle_deg)
    if whole_deg < 0:
        return message_in("rudder to port", "P {angle}°", angle=-whole_deg)
    return message_in("rudder to starboard", "S {angle}°", angle=whole_deg) if whole_deg else "0°"


def draw_dial(
    canvas: Canvas, centre: Point, name: Text, reading: Text, share: float, ticks: int
) -> None:
    """A round dial. `share` is of full scale, positive to starboard; `ticks` is for each side."""
    theme = canvas.theme
    canvas.centred(_face(canvas.px(DIAL_RADIUS), theme, ticks), centre)
    bearing_rad = _SWEEP_RAD * clamp(share, 1.03)
    base = [polar(centre, 3.5, bearing_rad + side * math.pi / 2) for side in (-1, 1)]
    canvas.polygon([polar(centre, 0.76 * DIAL_RADIUS, bearing_rad), *base], theme.text)
    canvas.disc(centre, 5.5, theme.accent)
    canvas.figure(reading, (centre[0], centre[1] + 23), 17, anchor="center")
    canvas.text(
        canvas.words(name).upper(), (centre[0], centre[1] + 42), 10, theme.dim, "center", bold=True
    )


def _draw_rim_pointer(canvas: Canvas, centre: Point, share: float) -> None:
    bearing_rad = _SWEEP_RAD * clamp(share, 1.03)
    tip = polar(centre, 0.8 * DIAL_RADIUS, bearing_rad)
    canvas.polygon(arrowhead(tip, bearing_rad + math.pi, 15), canvas.theme.accent)


@lru_cache(maxsize=4)
def wheel_sprite(across_px: int) -> pygame.Surface:
    radius = across_px * OVERSAMPLE / 2
    wheel, centre = sheet(2 * radius, 2 * radius, _WOOD), (radius, radius)

    def spar(bearing_rad: float, start: float, end: float, half: float, colour: Colour) -> None:
        ends = polar(centre, start * radius, bearing_rad), polar(centre, end * radius, bearing_rad)
        sides = ((0, -1), (1, -1), (1, 1), (0, 1))
        corners = [polar(ends[i], half * radius, bearing_rad + s * math.pi / 2) for i, s in sides]
        pygame.draw.polygon(wheel, colour, corners)
        pygame.draw.circle(wheel, colour, ends[1], half * radius)

    for spoke in range(8):
        bearing_rad = spoke * math.tau / 8
        spar(bearing_rad, 0.1, 0.7, 0.035, mix(_WOOD, (70, 40, 16), 0.25) if spoke else _BRASS)
        spar(
            bearing_rad, 0.72, 0.92, 0.055 if spoke else 0.075, _WOOD if spoke else (255, 255, 255)
        )
    pygame.draw.circle(
        wheel, mix(_WOOD, (70, 40, 16), 0.4), centre, 0.75 * radius, round(0.18 * radius)
    )
    pygame.draw.circle(wheel, _WOOD, centre, 0.72 * radius, round(0.12 * radius))
    pygame.draw.circle(wheel, _BRASS, centre, 0.17 * radius)
    pygame.draw.circle(wheel, (120, 84, 36), centre, 0.07 * radius)
    return shrunk(wheel)


@lru_cache(maxsize=64)
def _turned_wheel(across_px: int, angle_deg: int) -> pygame.Surface:
    return pygame.transform.rotozoom(wheel_sprite(round(1.3 * across_px)), -angle_deg, 1 / 1.3)


def draw_wheel(canvas: Canvas, frame: HudFrame) -> None:
    """The steering wheel. An arc round it shows the torque that the wheel puts on the hand."""
    theme, steering = canvas.theme, frame.scenario.steering
    helm_deg, reaction_n_m = frame.sample.helm_deg, frame.sample.reaction_torque_n_m
    centre = frame.layout.dial_centre(2 if "rudder" in frame.overlay.aids else 1)
    title = canvas.words(titled(steering.title) if steering.title else steering.kind).upper()
    canvas.centred(_face(canvas.px(DIAL_RADIUS), theme, 0), centre)
    canvas.centred(_turned_wheel(canvas.px(1.66 * DIAL_RADIUS), round(helm_deg) % 360), centre)
    arc_rad = _SWEEP_RAD * clamp(reaction_n_m / _FULL_REACTION_N_M, 1.0)
    if abs(arc_rad) > 0.03:
        steps = math.ceil(abs(arc_rad) / 0.16)
        bearings = [arc_rad * step / steps for step in range(steps + 1)]
        canvas.lines([polar(centre, DIAL_RADIUS - 5, each) for each in bearings], theme.info, 3)
        way_rad = math.copysign(1.0, arc_rad)
        tip = polar(centre, DIAL_RADIUS - 5, arc_rad + 0.14 * way_rad)
        canvas.polygon(arrowhead(tip, arc_rad + way_rad * math.pi / 2, 11), theme.info)
    plate = FRect(0, 0, min(canvas.text_width(title, 10, True), 110) + 16, 17)
    canvas.panel(
        plate.move_to(center=(centre[0], centre[1] + DIAL_RADIUS - 7)), (*theme.ink[:3], 240), 8
    )
    canvas.text(title, (centre[0], centre[1] + DIAL_RADIUS - 7), 10, theme.dim, "center", True, 110)
