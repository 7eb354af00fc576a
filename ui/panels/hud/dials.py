"""The wheel, and the round dials for rudder and rate of turn."""

import math
from functools import lru_cache

import pygame
from pygame import FRect

from sim.base.maths import clamp
from ui.draw.canvas import Canvas
from ui.draw.sprites import OVERSAMPLE, Point, arrowhead, polar, sheet, shrunk
from ui.draw.theme import Colour, Theme, mix

RADIUS = 62
_SWEEP_RAD = math.radians(112)  # to each side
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


def draw_dial(
    canvas: Canvas, centre: Point, name: str, reading: str, share: float, ticks: int
) -> None:
    """`share` is of full scale, to starboard."""
    theme = canvas.theme
    canvas.centred(_face(canvas.px(RADIUS), theme, ticks), centre)
    bearing_rad = _SWEEP_RAD * clamp(share, 1.03)
    base = [polar(centre, 3.5, bearing_rad + side * math.pi / 2) for side in (-1, 1)]
    canvas.polygon([polar(centre, 0.76 * RADIUS, bearing_rad), *base], theme.text)
    canvas.disc(centre, 5.5, theme.accent)
    canvas.figure(reading, (centre[0], centre[1] + 23), 17, anchor="center")
    canvas.text(name.upper(), (centre[0], centre[1] + 42), 10, theme.dim, "center", bold=True)


def draw_order(canvas: Canvas, centre: Point, share: float) -> None:
    """A pointer on a dial's rim, for what has been asked."""
    bearing_rad = _SWEEP_RAD * clamp(share, 1.03)
    tip = polar(centre, 0.8 * RADIUS, bearing_rad)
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


def draw_wheel(
    canvas: Canvas, centre: Point, helm_deg: float, reaction_n_m: float, title: str
) -> None:
    """The arc round it is the torque that it puts on the hand."""
    theme = canvas.theme
    canvas.centred(_face(canvas.px(RADIUS), theme, 0), centre)
    canvas.centred(_turned_wheel(canvas.px(1.66 * RADIUS), round(helm_deg) % 360), centre)
    arc_rad = _SWEEP_RAD * clamp(reaction_n_m / _FULL_REACTION_N_M, 1.0)
    if abs(arc_rad) > 0.03:
        steps = math.ceil(abs(arc_rad) / 0.16)
        bearings = [arc_rad * step / steps for step in range(steps + 1)]
        canvas.lines([polar(centre, RADIUS - 5, each) for each in bearings], theme.info, 3)
        way_rad = math.copysign(1.0, arc_rad)
        tip = polar(centre, RADIUS - 5, arc_rad + 0.14 * way_rad)
        canvas.polygon(arrowhead(tip, arc_rad + way_rad * math.pi / 2, 11), theme.info)
    plate = FRect(0, 0, min(canvas.text_width(title.upper(), 10, True), 110) + 16, 17)
    canvas.panel(
        plate.move_to(center=(centre[0], centre[1] + RADIUS - 7)), (*theme.ink[:3], 240), 8
    )
    canvas.text(
        title.upper(), (centre[0], centre[1] + RADIUS - 7), 10, theme.dim, "center", True, 110
    )
