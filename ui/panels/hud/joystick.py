"""The joystick's panel: a plan of the vessel, with what the stick asks and what each drive does."""

import math

from pygame import FRect

from sim.base.messages import message
from sim.plant.drive import Drive
from sim.plant.propeller import thrust_n
from sim.steering.joystick import JoystickSpec
from sim.vessel.build import outline_m
from sim.vessel.joystick.actuators import docking_thrust_n
from ui.draw.canvas import Canvas
from ui.draw.sprites import Point, arrowhead, polar
from ui.draw.theme import Colour, mix
from ui.panels.hud.instrument import HudFrame
from ui.panels.hud.machinery import shaft_rpm

_HULL_LENGTH = 72
_ARROW, _SHORTEST_ARROW, _HEAD = 30, 8, 8
_LEAST_SHARE = 0.004  # of the most force: less is drawn as none
_LEAST_OFFSET = 8  # of twin drives from the centreline, so that their arrows stay apart
_STICK_RADIUS, _TWIST_RADIUS, _TWIST_RAD = 20, 28, math.radians(100.0)


def draw_joystick(canvas: Canvas, frame: HudFrame) -> None:
    """It shows while the joystick is in command. The bow is always up."""
    steering = frame.scenario.steering
    if not (frame.sample.joystick and isinstance(steering, JoystickSpec)):
        return
    box, theme = frame.layout.joystick, canvas.theme
    canvas.panel(box)
    canvas.label(message("Joystick"), (box.left + 12, box.top + 16), colour=theme.accent)
    _draw_stick(canvas, frame, (box.left + 44, box.centery + 2))
    plan = FRect(box.left + 84, box.top, box.width - 88, box.height)
    _draw_plan(canvas, frame, (plan.centerx, plan.centery - 14), steering)


def _draw_stick(canvas: Canvas, frame: HudFrame, centre: Point) -> None:
    """A knob where the stick is, and an arc for its twist."""
    theme, sample, (x, y) = canvas.theme, frame.sample, centre
    canvas.disc(centre, _STICK_RADIUS + 3, theme.faint, 1)
    reach = _STICK_RADIUS / max(math.hypot(sample.stick_ahead, sample.stick_starboard), 1.0)
    knob = x + reach * sample.stick_starboard, y - reach * sample.stick_ahead
    if knob != centre:
        canvas.lines([centre, knob], theme.accent, 2)
    canvas.disc(knob, 5, theme.accent)
    if turn_rad := sample.stick_turn * _TWIST_RAD:
        arc = [polar(centre, _TWIST_RADIUS, turn_rad * step / 10) for step in range(11)]
        onward_rad = turn_rad + math.copysign(0.5 * math.pi, turn_rad)
        canvas.lines(arc, theme.accent, 2)
        canvas.polygon(arrowhead(polar(arc[-1], 5, onward_rad), onward_rad, _HEAD), theme.accent)


def _draw_plan(canvas: Canvas, frame: HudFrame, centre: Point, steering: JoystickSpec) -> None:
    """Each arrow points the way that its drive or thruster pushes her."""
    theme, sample, spec, (x, y) = canvas.theme, frame.sample, frame.scenario.vessel, centre
    scale = _HULL_LENGTH / spec.length_m
    hull = [(x + scale * abeam_m, y - scale * ahead_m) for ahead_m, abeam_m in outline_m(spec)]
    canvas.polygon(hull, mix(theme.ink, theme.faint, 0.75))
    most_n = docking_thrust_n(steering, spec)
    for thruster in frame.vessel.thrusters:
        order = sample.stern_thruster if thruster.at_stern else sample.thruster
        # Drawn a little inboard, to be clear of the screws.
        at = x, y - 0.8 * scale * thruster.ahead_m
        _draw_push(canvas, at, 0.5 * math.pi, order, theme.info)
    for drive in frame.vessel.drives:
        at = (
            x - drive.side * max(scale * abs(drive.starboard_m), _LEAST_OFFSET),
            y + 0.5 * _HULL_LENGTH,
        )
        _draw_drive(canvas, frame, at, drive, most_n)


def _draw_drive(canvas: Canvas, frame: HudFrame, at: Point, drive: Drive, most_n: float) -> None:
    theme, sample, (x, y) = canvas.theme, frame.sample, at
    if not frame.snapshot.engine_runs(drive.side):
        for way in (-5, 5):
            canvas.lines([(x - 5, y - way), (x + 5, y + way)], theme.bad, 2)
        return
    bearing_rad = 0.0
    if drive.propeller.steerable:
        bearing_rad = -math.radians(sample.rudder_deg + drive.side * sample.rudder_split_deg)
        canvas.lines([polar(at, -8, bearing_rad), polar(at, 4, bearing_rad)], theme.dim, 3)
    share = thrust_n(drive.propeller, 0.0, shaft_rpm(sample, drive.side) / 60.0) / most_n
    _draw_push(canvas, at, bearing_rad, share, theme.good if share > 0.0 else theme.bad)


def _draw_push(canvas: Canvas, at: Point, bearing_rad: float, share: float, colour: Colour) -> None:
    """The length goes as the root of the force, so that a small one can be seen."""
    if abs(share) < _LEAST_SHARE:
        canvas.disc(at, 3, canvas.theme.dim)
        return
    bearing_rad += math.pi if share < 0.0 else 0.0
    length = _SHORTEST_ARROW + (_ARROW - _SHORTEST_ARROW) * math.sqrt(min(abs(share), 1.0))
    canvas.lines([at, polar(at, length - 0.6 * _HEAD, bearing_rad)], colour, 3)
    canvas.polygon(arrowhead(polar(at, length + 2, bearing_rad), bearing_rad, _HEAD + 2), colour)
