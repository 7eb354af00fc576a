"""The panel that shows how banks and passing ships push the vessel and turn her."""

import math

from pygame import FRect

from sim.base.maths import GRAVITY_M_S2
from sim.base.messages import message
from sim.plant.frames import BodyLoad
from sim.vessel.spec import VesselSpec
from ui.draw.canvas import Canvas
from ui.draw.sprites import Point, arrowhead, polar
from ui.panels.hud.instrument import HudFrame
from ui.panels.hud.layout import EDGE

_COLUMN, _HEIGHT = 84, 100
_BESIDE_WEATHER = 186
_HULL = ((0, -22), (6, -12), (6, 20), (-6, 20), (-6, -12))
# An arrow is half grown at these shares of her weight, and of her weight times her length.
_HALF_FORCE, _HALF_MOMENT = 6e-4, 1.5e-4
_LEAST_SHOWN = 0.1
_ARC_RADIUS = 32
_FULL_ARC_RAD = 1.2


def draw_water_push(canvas: Canvas, frame: HudFrame) -> None:
    """A plan of the hull, bow up, for each source. It is an aid, so a scenario can forbid it."""
    scenario, nearby = frame.scenario, frame.snapshot.nearby
    sources = (
        (scenario.environment.bank_effect, message("Banks"), nearby.banks),
        (scenario.environment.passing_ships, message("Ships"), nearby.ships),
    )
    shown = [(name, load) for is_on, name, load in sources if is_on]
    if not (shown and scenario.aids):
        return
    top = frame.layout.throttle.top - 6 - _HEIGHT
    box = FRect(EDGE + _BESIDE_WEATHER, top, _COLUMN * len(shown), _HEIGHT)
    canvas.panel(box)
    for index, (name, load) in enumerate(shown):
        x = box.left + _COLUMN * (index + 0.5)
        canvas.label(name, (x, box.bottom - 15), anchor="center")
        _draw_load(canvas, (x, box.top + 48), load, scenario.vessel)


def _draw_load(canvas: Canvas, centre: Point, load: BodyLoad, vessel: VesselSpec) -> None:
    """A straight arrow from midship for the force, and a curved one at the bow for the moment."""
    theme, weight_n = canvas.theme, vessel.mass_kg * GRAVITY_M_S2
    canvas.polygon([(centre[0] + x, centre[1] + y) for x, y in _HULL], theme.faint)
    push = _share(math.hypot(load.ahead_n, load.starboard_n), _HALF_FORCE * weight_n)
    if push > _LEAST_SHOWN:
        toward_rad, length = math.atan2(load.starboard_n, load.ahead_n), 10 + 28 * push
        canvas.lines([centre, polar(centre, length - 6, toward_rad)], theme.info, 3)
        canvas.polygon(arrowhead(polar(centre, length, toward_rad), toward_rad, 11), theme.info)
    turn = _share(load.yaw_n_m, _HALF_MOMENT * weight_n * vessel.length_m)
    if abs(turn) > _LEAST_SHOWN:
        arc = [polar(centre, _ARC_RADIUS, _FULL_ARC_RAD * turn * part / 8) for part in range(9)]
        along_rad = _FULL_ARC_RAD * turn + math.copysign(0.5 * math.pi, turn)
        canvas.lines(arc, theme.accent, 3)
        canvas.polygon(arrowhead(polar(arc[-1], 8, along_rad), along_rad, 11), theme.accent)


def _share(value: float, half: float) -> float:
    """From −1 to 1, so that both a light push and a violent one can be read."""
    return value / (abs(value) + half)
