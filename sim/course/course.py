"""A course as straights and arcs, and how to find a place along it."""

import math
from typing import NamedTuple

from sim.base.maths import clamp, rotate
from sim.base.structs import constants, per_step


@constants
class Segment:
    """One straight or arc of a course, given by its first point."""

    start_m: float  # along the course
    north_m: float
    east_m: float
    direction_rad: float  # never wrapped, so that a difference is the angle turned
    curvature_rad_m: float  # positive to starboard
    toward_north: float  # the direction as a unit vector, which saves 1 % of a step
    toward_east: float


def segment_from(
    start_m: float, north_m: float, east_m: float, direction_rad: float, curvature_rad_m: float
) -> Segment:
    toward = math.cos(direction_rad), math.sin(direction_rad)
    return Segment(start_m, north_m, east_m, direction_rad, curvature_rad_m, *toward)


@constants
class Course:
    """A line to follow. Its first and last segments are straight, and go on beyond its ends."""

    segments: list[Segment]
    length_m: float


class CoursePoint(NamedTuple):
    """A point of a course, and the course's direction there."""

    north_m: float
    east_m: float
    direction_rad: float

    @property
    def place_m(self) -> tuple[float, float]:
        return self.north_m, self.east_m


@per_step
class CourseOffset:
    """A point of a course, and where some place lies from it."""

    segment: int
    along_m: float
    ahead_m: float  # 0 when the place is exactly abeam: square to the course
    starboard_m: float
    direction_rad: float  # the course's


def locate(course: Course, index: int, along_m: float) -> int:
    """The segment that holds `along_m`, walking from `index`: cheap on a course of any length."""
    segments = course.segments
    while index > 0 and along_m < segments[index].start_m:
        index -= 1
    while index + 1 < len(segments) and along_m >= segments[index + 1].start_m:
        index += 1
    return index


def point_on(segment: Segment, along_m: float) -> CoursePoint:
    """The point that is `along_m` from the course's start."""
    north_m, east_m, direction_rad = _point_on(segment, along_m)
    return CoursePoint(north_m, east_m, direction_rad)


def _point_on(segment: Segment, along_m: float) -> tuple[float, float, float]:
    """`point_on` as a plain tuple. Making a `CoursePoint` would add 2 % to a step on a bend."""
    run_m = along_m - segment.start_m
    half_turn_rad = 0.5 * segment.curvature_rad_m * run_m
    chord_m = run_m if half_turn_rad == 0.0 else run_m * math.sin(half_turn_rad) / half_turn_rad
    chord_rad = segment.direction_rad + half_turn_rad
    return (
        segment.north_m + chord_m * math.cos(chord_rad),
        segment.east_m + chord_m * math.sin(chord_rad),
        chord_rad + half_turn_rad,
    )


def direction_at(segment: Segment, along_m: float) -> float:
    """Exactly the direction of `point_on`. Not finding the place saves 5 % of a step."""
    half_turn_rad = 0.5 * segment.curvature_rad_m * (along_m - segment.start_m)
    return segment.direction_rad + half_turn_rad + half_turn_rad


def project_onto_course(
    course: Course, index: int, along_m: float, north_m: float, east_m: float, limit_m: float
) -> CourseOffset:
    """The point of the course that is nearest to a place, within `limit_m` of `along_m`.

    `index` is the segment that holds `along_m`. Only this part of the course is searched, so that
    the answer cannot jump to a leg that crosses this one or comes back beside it.
    """
    segments = course.segments
    segment = segments[index]
    curvature = segment.curvature_rad_m
    if curvature == 0.0:  # most steps stay on a straight, and this branch saves them 5 %
        from_north_m, from_east_m = north_m - segment.north_m, east_m - segment.east_m
        run_m = from_north_m * segment.toward_north + from_east_m * segment.toward_east
        starboard_m = from_east_m * segment.toward_north - from_north_m * segment.toward_east
        abeam_m = segment.start_m + run_m
        if (
            -limit_m <= abeam_m - along_m <= limit_m
            and (abeam_m >= segment.start_m or index == 0)
            and (index + 1 == len(segments) or abeam_m < segments[index + 1].start_m)
        ):
            return CourseOffset(index, abeam_m, 0.0, starboard_m, segment.direction_rad)
    shift_m, starboard_m, direction_rad = offset_from(segment, along_m, north_m, east_m)
    if curvature != 0.0:  # the same, as an angle and a radius about the arc's centre
        ahead, inward = curvature * shift_m, 1.0 - curvature * starboard_m
        shift_m = math.atan2(ahead, inward) / curvature
        starboard_m = (1.0 - math.sqrt(ahead * ahead + inward * inward)) / curvature
        direction_rad += curvature * shift_m
    slid_m = clamp(shift_m, limit_m)
    along_m += slid_m
    reached = locate(course, index, along_m)
    if reached == index and slid_m == shift_m:
        return CourseOffset(index, along_m, 0.0, starboard_m, direction_rad)
    ahead_m, starboard_m, direction_rad = offset_from(
        course.segments[reached], along_m, north_m, east_m
    )
    return CourseOffset(reached, along_m, ahead_m, starboard_m, direction_rad)


def offset_from(
    segment: Segment, along_m: float, north_m: float, east_m: float
) -> tuple[float, float, float]:
    """How far a place lies ahead and to starboard of the course at `along_m`; and its direction."""
    point_north_m, point_east_m, direction_rad = _point_on(segment, along_m)
    ahead_m, starboard_m = rotate(north_m - point_north_m, east_m - point_east_m, -direction_rad)
    return ahead_m, starboard_m, direction_rad
