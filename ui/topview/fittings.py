"""What is drawn afresh with a boat's picture in each frame: her shadow, mast and outboards."""

import cmath
import math

import pygame
import shapely
from pygame import gfxdraw

from sim.vessel.spec import VesselSpec
from ui.draw.sprites import Point, smooth_lines, smooth_polygon
from ui.draw.theme import mix
from ui.topview.stance import Placing, Stance
from ui.topview.vessel_painting import SHADOW, hulls_of, rgb

_FREEBOARD_B = 0.2
_MAST_FALL = 0.8  # shortens the mast's shadow, which would leave the screen
_SPAR, _WIRE = (226, 232, 236), (176, 188, 196)
# An outboard's starboard side, from the front, in lengths of its cowl about the pivot.
_COWL = (0.3 + 0.1j, 0.24 + 0.22j, 0.05 + 0.3j, -0.35 + 0.3j, -0.6 + 0.22j, -0.7 + 0.09j)
_PLATE = (-0.5 + 0.11j, -0.95 + 0.08j, -1.0 + 0.03j)
_BADGE = (0.1 + 0.06j, -0.5 + 0.05j)


def screw_sides(vessel: VesselSpec) -> list[tuple[float, float]]:
    """For each screw from port: its metres to starboard, and the sign of a split for it."""
    offset_m = vessel.propeller.offset_m
    return [(0.0, 0.0)] if vessel.screws == 1 else [(-offset_m, 1.0), (offset_m, -1.0)]


def _shade(surface: pygame.Surface, points: list[Point], alpha: int) -> None:
    gfxdraw.filled_polygon(surface, [(round(x), round(y)) for x, y in points], (*SHADOW, alpha))


class HullShadow:
    """The hull's shadow on the water. It draws away from a bow, or a side, that has lifted."""

    def __init__(self, vessel: VesselSpec) -> None:
        hulls = hulls_of(vessel)
        width_m = vessel.beam_m / len(hulls)
        self._freeboard_m, self._pivot_m = _FREEBOARD_B * width_m, -0.3 * vessel.length_m
        self._edges_m = [
            ([complex(*corner) for corner in shapely.get_coordinates(edge)[:-1].tolist()], alpha)
            for hull in hulls
            for grown, alpha in ((0.075, 46), (0.03, 90))
            if not (edge := hull.convex_hull.buffer(grown * width_m, 2).simplify(0.01)).is_empty
        ]

    def draw(self, surface: pygame.Surface, placing: Placing, stance: Stance) -> None:
        rise, dip = (math.sin(math.radians(deg)) for deg in (stance.trim_deg, stance.heel_deg))

        def fall_m(at_m: complex) -> float:
            lifted_m = 0.9 * rise * (at_m.real - self._pivot_m) - dip * at_m.imag
            return max(self._freeboard_m + lifted_m, 0.0)

        for edge_m, alpha in self._edges_m:
            _shade(surface, [placing.shadow(at_m, 0.0, fall_m(at_m)) for at_m in edge_m], alpha)


def draw_mast(surface: pygame.Surface, placing: Placing, vessel: VesselSpec) -> None:
    """The mast and its wires, which lean as she heels, and their shadow over deck and water."""
    mast, length_m = vessel.drawing.mast, vessel.length_m
    if mast is None or length_m * placing.px_per_m < 24.0:
        return
    foot_m, top_m = complex(mast.ahead * length_m), mast.height_l * length_m
    spar_px = 0.011 * length_m * placing.px_per_m

    def shadow(place_m: complex, up_m: float) -> Point:
        return placing.shadow(place_m, up_m, _MAST_FALL * up_m)

    def shade_spar(start: Point, end: Point, half_px: float) -> None:
        a, b = complex(*start), complex(*end)
        out = 1j * cmath.rect(half_px, cmath.phase(b - a))
        corners = (a + out, b + 0.6 * out, b - 0.6 * out, a - out)
        _shade(surface, [(each.real, each.imag) for each in corners], 88)

    stem_m, arm_m = complex(0.47 * length_m), 0.085j * length_m
    plates_m = [foot_m - 0.05 * length_m + side * 0.43j * vessel.beam_m for side in (-1, 1)]
    head = shadow(foot_m, top_m)
    shade_spar(shadow(foot_m, 0.0), head, spar_px)
    shade_spar(shadow(stem_m, 0.0), head, 0.35 * spar_px)  # the furled jib
    for up_m in (0.38 * top_m, 0.68 * top_m):
        shade_spar(shadow(foot_m - arm_m, up_m), shadow(foot_m + arm_m, up_m), 0.35 * spar_px)

    head = placing.point(foot_m, top_m)
    for plate_m in plates_m:
        pygame.draw.aaline(surface, _WIRE, placing.point(plate_m), head)
    smooth_lines(surface, _WIRE, [placing.point(stem_m), head], 0.9 * spar_px)
    arms = [placing.point(foot_m + side * arm_m, 0.5 * top_m) for side in (-1, 1)]
    smooth_lines(surface, (120, 132, 142), arms, 0.8 * spar_px)
    smooth_lines(surface, _SPAR, [placing.point(foot_m, 0.05 * top_m), head], 1.6 * spar_px)
    pygame.draw.aacircle(surface, (84, 96, 108), head, max(1.3 * spar_px, 1.0))
    pygame.draw.aacircle(surface, _SPAR, head, 0.7 * spar_px)


def cowl_m(vessel: VesselSpec) -> float:
    """The length of each outboard that is drawn, or 0 for none."""
    drawn = vessel.propeller.drive == "outboard" and vessel.drawing.outboard_colour is not None
    return drawn * min(2.1 * vessel.propeller.diameter_m, 0.16 * vessel.length_m)


def draw_outboards(
    surface: pygame.Surface, placing: Placing, vessel: VesselSpec, stance: Stance
) -> None:
    size_m = cowl_m(vessel)
    if size_m * placing.px_per_m < 2.0:
        return
    colour = rgb(vessel.drawing.outboard_colour or "")
    coats = ((_PLATE, (96, 110, 122)), (_COWL, colour), (_BADGE, mix(colour, _SPAR, 0.65)))
    fine = size_m * placing.px_per_m > 10.0
    for aside_m, side in screw_sides(vessel):
        pivot_m = complex(-0.495 * vessel.length_m, aside_m)
        turn = cmath.rect(size_m, -math.radians(stance.rudder_deg + side * stance.rudder_split_deg))
        for half, coat in coats if fine else coats[1:2]:
            edge = (*half, *(each.conjugate() for each in reversed(half)))
            smooth_polygon(surface, coat, [placing.point(pivot_m + turn * each) for each in edge])
