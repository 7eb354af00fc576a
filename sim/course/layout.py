"""From waypoints to a course with rounded corners, and from a course back to points."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from sim.base.maths import wrap_rad
from sim.course.course import Course, Segment, point_on, project_onto_course, segment_from

Point = tuple[float, float]  # north, east

# An arc inside a sharper corner would turn back far short of the waypoint.
_SHARPEST_CUT_RAD = math.radians(135.1)
_SAME_POINT_M = 1e-3
_ALONG_RAD = math.radians(60.0)
_LOOP_BACK_RATIO = 0.25  # the distance across to an earlier stretch, over that along the course


def _distinct_indices(waypoints_m: Sequence[Point]) -> list[int]:
    kept: list[int] = []
    for index, point in enumerate(waypoints_m):
        if not kept or math.dist(point, waypoints_m[kept[-1]]) > _SAME_POINT_M:
            kept.append(index)
    return kept


def distinct(waypoints_m: Sequence[Point]) -> list[Point]:
    """The waypoints, without those that repeat the one before."""
    return [waypoints_m[index] for index in _distinct_indices(waypoints_m)]


class _Corner(NamedTuple):
    lead_radii: float  # how far before the waypoint it starts
    arcs_rad: list[float]


def _corner(turn_rad: float) -> _Corner:
    if abs(turn_rad) < 1e-9:
        return _Corner(0.0, [])
    if abs(turn_rad) <= _SHARPEST_CUT_RAD:
        return _Corner(math.tan(0.5 * abs(turn_rad)), [turn_rad])
    # Doubling back: swing out, loop through the waypoint, and swing in again.
    half_gap_rad = 0.5 * (math.pi - abs(turn_rad))
    swing_rad = math.acos(0.5 * (1.0 + math.sin(half_gap_rad)))
    reach = math.cos(half_gap_rad) + 2.0 * math.sin(swing_rad)
    swing_rad = math.copysign(swing_rad, turn_rad)
    return _Corner(reach, [-swing_rad, turn_rad + 2.0 * swing_rad, -swing_rad])


def _bearing_rad(start: Point, end: Point) -> float:
    return math.atan2(end[1] - start[1], end[0] - start[0])


def _turns_rad(points: Sequence[Point]) -> list[float]:
    bearings_rad = [_bearing_rad(a, b) for a, b in pairwise(points)]
    return [0.0, *(wrap_rad(b - a) for a, b in pairwise(bearings_rad)), 0.0]


def room_for_turns(points: Sequence[Point], radii_m: Sequence[float]) -> list[float]:
    """Each leg's length over what the turns at its two ends need. Under 1, they do not fit."""
    needs_m = [_corner(t).lead_radii * r for t, r in zip(_turns_rad(points), radii_m, strict=True)]
    return [
        math.dist(a, b) / max(needs_m[leg] + needs_m[leg + 1], 1e-12)
        for leg, (a, b) in enumerate(pairwise(points))
    ]


def lay_course(waypoints_m: Sequence[Point], turn_radius_m: float | Sequence[float]) -> Course:
    """A course through the waypoints, with corners rounded to one radius or each to its own.

    Two corners that would overlap both shrink.
    """
    kept = _distinct_indices(waypoints_m)
    points = [waypoints_m[index] for index in kept]
    wanted_m = [
        turn_radius_m[index] if isinstance(turn_radius_m, Sequence) else turn_radius_m
        for index in kept
    ]
    rooms = [0.0, *room_for_turns(points, wanted_m), 0.0]
    radii_m = [radius_m * min(1.0, *rooms[at : at + 2]) for at, radius_m in enumerate(wanted_m)]
    lengths_m = [math.dist(a, b) for a, b in pairwise(points)]
    turns_rad = _turns_rad(points)
    corners = [_corner(turn_rad) for turn_rad in turns_rad]

    segments: list[Segment] = []
    along_m, direction_rad = 0.0, _bearing_rad(*points[:2])
    for leg, length_m in enumerate(lengths_m):
        entry_m, exit_m = (corners[end].lead_radii * radii_m[end] for end in (leg, leg + 1))
        north_m = points[leg][0] + entry_m * math.cos(direction_rad)
        east_m = points[leg][1] + entry_m * math.sin(direction_rad)
        segments.append(segment_from(along_m, north_m, east_m, direction_rad, 0.0))
        along_m += max(length_m - entry_m - exit_m, 0.0)
        for arc_rad in corners[leg + 1].arcs_rad:
            curvature = math.copysign(1.0 / radii_m[leg + 1], arc_rad)
            segments.append(segment_from(along_m, *point_on(segments[-1], along_m), curvature))
            along_m += arc_rad / curvature
        direction_rad += turns_rad[leg + 1]
    return Course(segments, along_m)


def tightest_radius_m(course: Course) -> float:
    curvature = max(abs(segment.curvature_rad_m) for segment in course.segments)
    return 1.0 / curvature if curvature else math.inf


def _spans(course: Course) -> list[tuple[Segment, float]]:
    ends_m = [segment.start_m for segment in course.segments[1:]] + [course.length_m]
    return list(zip(course.segments, ends_m, strict=True))


class TracePoint(NamedTuple):
    along_m: float
    north_m: float
    east_m: float
    direction_rad: float

    @property
    def place_m(self) -> Point:
        return self.north_m, self.east_m


def trace(course: Course) -> list[TracePoint]:
    """Enough points of the course to draw it."""
    points = []
    for segment, end_m in _spans(course):
        span_m = end_m - segment.start_m
        pieces = math.ceil(abs(segment.curvature_rad_m) * span_m / math.radians(3.0)) or 1
        for piece in range(pieces if span_m > 1e-6 else 0):
            along_m = segment.start_m + span_m * piece / pieces
            points.append(TracePoint(along_m, *point_on(segment, along_m)))
    return [*points, TracePoint(course.length_m, *point_on(course.segments[-1], course.length_m))]


def join_course(
    course: Course, place: Point, tolerance_m: float, heading_rad: float | None = None
) -> tuple[int, float]:
    """The segment and distance along at which a vessel starting at `place` joins the course.

    Of stretches that are about equally near, the earliest wins, so a circuit starts at its start.
    If the vessel is not heading along that one, an earlier one that it is heading along wins,
    provided that the course has looped back close to it.
    """
    distances_m, alongs_m, heads_along = [], [], []  # of each segment's nearest point
    for index, (segment, end_m) in enumerate(_spans(course)):
        half_m = 0.5 * (end_m - segment.start_m)
        nearest = project_onto_course(course, index, segment.start_m + half_m, *place, half_m)
        distances_m.append(math.hypot(nearest.ahead_m, nearest.starboard_m))
        alongs_m.append(nearest.along_m)
        heads_along.append(
            heading_rad is None or abs(wrap_rad(heading_rad - nearest.direction_rad)) < _ALONG_RAD
        )
    near_m = min(distances_m) + tolerance_m
    index = next(index for index, distance_m in enumerate(distances_m) if distance_m <= near_m)
    while index + 1 < len(distances_m) and distances_m[index + 1] < distances_m[index]:
        index += 1
    if not heads_along[index]:
        earlier = [
            each
            for each in range(index)
            if heads_along[each]
            and distances_m[each] < _LOOP_BACK_RATIO * (alongs_m[index] - alongs_m[each])
        ]
        index = min(earlier, key=lambda each: distances_m[each], default=index)
    # Behind the start, this slides on to the course's straight extension.
    joined = project_onto_course(
        course, index, alongs_m[index], *place, math.inf if index == 0 else 0.0
    )
    return joined.segment, joined.along_m
