"""Impulses that keep a hull out of solid things, while letting it slide along them.

Each touch is found before it happens and limits the closing speed to what the gap allows in one
step. So nothing is passed through, however thin it is or however fast she goes.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sim.maths import clamp
from sim.plant.vessel import Inertia, response

Vector = tuple[float, float]  # ahead, to starboard
Velocity = tuple[float, float, float]  # surge, sway and yaw rate, over the ground

_FRICTION = 0.2
_BOUNCE = 0.25
_BOUNCES_ABOVE_M_S = 0.05  # slower than this she settles against the fenders
_EASE_OUT_S = 0.5
_PASSES = 8


class Touch(NamedTuple):
    """A place where the hull is about to meet something, in body axes."""

    point_m: Vector
    normal: Vector  # the way that it can push her
    gap_m: float
    other_m_s: Vector = (0.0, 0.0)
    other_per_kg: float = 0.0  # 0 for what she cannot move


def speed_along(velocity: Velocity, point_m: Vector, direction: Vector) -> float:
    """How fast a point of the hull moves in a direction."""
    u, v, r = velocity
    return (u - r * point_m[1]) * direction[0] + (v + r * point_m[0]) * direction[1]


def pushed(
    inertia: Inertia, velocity: Velocity, point_m: Vector, direction: Vector, impulse_n_s: float
) -> Velocity:
    x, y = impulse_n_s * direction[0], impulse_n_s * direction[1]
    du, dv, dr = response(inertia, x, y, point_m[0] * y - point_m[1] * x)
    return velocity[0] + du, velocity[1] + dv, velocity[2] + dr


def closing_m_s(velocity: Velocity, touch: Touch) -> float:
    return -_parting_m_s(velocity, touch, touch.normal)


def _parting_m_s(velocity: Velocity, touch: Touch, direction: Vector) -> float:
    other_m_s = touch.other_m_s[0] * direction[0] + touch.other_m_s[1] * direction[1]
    return speed_along(velocity, touch.point_m, direction) - other_m_s


def resolve(
    inertia: Inertia, velocity: Velocity, touches: Sequence[Touch], step_s: float
) -> tuple[Velocity, list[float]]:
    """The velocity after all touches have pushed, and their impulses, by Gauss-Seidel passes."""
    least_m_s = [_least_parting_m_s(closing_m_s(velocity, t), t.gap_m, step_s) for t in touches]
    pushes, drags = [0.0] * len(touches), [0.0] * len(touches)

    def per_kg(touch: Touch, direction: Vector) -> float:
        nudged = pushed(inertia, (0.0, 0.0, 0.0), touch.point_m, direction, 1.0)
        return speed_along(nudged, touch.point_m, direction) + touch.other_per_kg

    for _ in range(_PASSES):
        before = velocity
        for i, touch in enumerate(touches):
            normal, along = touch.normal, (-touch.normal[1], touch.normal[0])
            parting_m_s = _parting_m_s(velocity, touch, normal) + pushes[i] * touch.other_per_kg
            if pushes[i] == 0.0 and parting_m_s >= least_m_s[i]:
                continue
            push = max(pushes[i] + (least_m_s[i] - parting_m_s) / per_kg(touch, normal), 0.0)
            drag = 0.0
            if touch.other_per_kg == 0.0:  # a buoy just rolls along the side
                drag = drags[i] - _parting_m_s(velocity, touch, along) / per_kg(touch, along)
                drag = clamp(drag, _FRICTION * push)
            velocity = pushed(inertia, velocity, touch.point_m, normal, push - pushes[i])
            velocity = pushed(inertia, velocity, touch.point_m, along, drag - drags[i])
            pushes[i], drags[i] = push, drag
        if velocity == before:
            break
    return velocity, pushes


def _least_parting_m_s(closing: float, gap_m: float, step_s: float) -> float:
    if closing > _BOUNCES_ABOVE_M_S and closing * step_s > gap_m:
        return _BOUNCE * closing
    return -gap_m / (step_s if gap_m > 0.0 else _EASE_OUT_S)


def nearest_on_hull(outline_m: Sequence[Vector], point_m: Vector) -> tuple[Vector, Vector, float]:
    """The hull's nearest point, its inward normal there, and the distance: negative inside.

    The outline is convex, and runs from the bow down the starboard side.
    """
    best: tuple[float, Vector, Vector] = (math.inf, point_m, (1.0, 0.0))
    inside = True
    for (ax, ay), (bx, by) in zip(outline_m, [*outline_m[1:], outline_m[0]], strict=True):
        x, y, length_m = point_m[0] - ax, point_m[1] - ay, math.hypot(bx - ax, by - ay)
        along_x, along_y = (bx - ax) / length_m, (by - ay) / length_m
        inside = inside and y * along_x - x * along_y >= 0.0
        run_m = min(max(x * along_x + y * along_y, 0.0), length_m)
        foot = (ax + run_m * along_x, ay + run_m * along_y)
        best = min(best, (math.dist(foot, point_m), foot, (-along_y, along_x)))
    distance_m, foot, inward = best
    if inside or distance_m < 1e-9:
        return foot, inward, -distance_m
    return (
        foot,
        ((foot[0] - point_m[0]) / distance_m, (foot[1] - point_m[1]) / distance_m),
        distance_m,
    )


def edge_touches(
    outline_m: Sequence[Vector], start_m: Vector, end_m: Vector, fender_m: float, reach_m: float
) -> list[Touch]:
    """The hull's corners against a solid edge, and the edge's first corner against the hull."""
    length_m = math.dist(start_m, end_m)
    along = ((end_m[0] - start_m[0]) / length_m, (end_m[1] - start_m[1]) / length_m)
    outward = (along[1], -along[0])
    touches = []
    for corner in outline_m:
        x, y = corner[0] - start_m[0], corner[1] - start_m[1]
        off_m = x * outward[0] + y * outward[1]
        # A corner well behind the edge is on the far side of a thin pier, not through this one.
        if -fender_m < off_m < reach_m and 0.0 <= x * along[0] + y * along[1] <= length_m:
            touches.append(Touch(corner, outward, off_m - fender_m))
    foot, normal, distance_m = nearest_on_hull(outline_m, start_m)
    if distance_m < reach_m:
        touches.append(Touch(foot, normal, distance_m - fender_m))
    return touches
