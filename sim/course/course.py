"""A course as straights and arcs, and how to find a place along it."""

import math

from sim.base.maths import clamp, rotate
from sim.base.structs import constants


@constants
class Segment:
    start_m: float  # along the course
    north_m: float
    east_m: float
    direction_rad: float  # never wrapped, so that a difference is the angle turned
    curvature_rad_m: float  # positive to starboard


@constants
class Course:
    """The first and last segments are straight, and go on for ever beyond the course's ends."""

    segments: list[Segment]
    length_m: float


def locate(course: Course, index: int, along_m: float) -> int:
    """The segment that holds `along_m`, walking from `index`: cheap on a course of any length."""
    segments = course.segments
    while index > 0 and along_m < segments[index].start_m:
        index -= 1
    while index + 1 < len(segments) and along_m >= segments[index + 1].start_m:
        index += 1
    return index


def point_on(segment: Segment, along_m: float) -> tuple[float, float, float]:
    """North, east and direction at `along_m` from the course's start."""
    run_m = along_m - segment.start_m
    half_turn_rad = 0.5 * segment.curvature_rad_m * run_m
    chord_m = run_m if half_turn_rad == 0.0 else run_m * math.sin(half_turn_rad) / half_turn_rad
    chord_rad = segment.direction_rad + half_turn_rad
    return (
        segment.north_m + chord_m * math.cos(chord_rad),
        segment.east_m + chord_m * math.sin(chord_rad),
        chord_rad + half_turn_rad,
    )


def slide_abeam(
    course: Course, index: int, along_m: float, north_m: float, east_m: float, limit_m: float
) -> tuple[int, float, float, float, float]:
    """Slide from `along_m` on segment `index`, by at most `limit_m`, to be abeam of a place.

    Returns the segment and the distance along that it reached, and `offset_from` there. Looking
    only near the last answer is what keeps a crossing or a return leg from capturing it.
    """
    segment = course.segments[index]
    curvature = segment.curvature_rad_m
    if curvature == 0.0:  # most steps are on a straight, and stay on it
        direction_rad = segment.direction_rad
        run_m, starboard_m = rotate(
            north_m - segment.north_m, east_m - segment.east_m, -direction_rad
        )
        abeam_m = segment.start_m + run_m
        if abs(abeam_m - along_m) <= limit_m and locate(course, index, abeam_m) == index:
            return index, abeam_m, 0.0, starboard_m, direction_rad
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
        return index, along_m, 0.0, starboard_m, direction_rad
    offset = offset_from(course.segments[reached], along_m, north_m, east_m)
    return reached, along_m, offset[0], offset[1], offset[2]


def offset_from(
    segment: Segment, along_m: float, north_m: float, east_m: float
) -> tuple[float, float, float]:
    """How far a place lies ahead and to starboard of the course at `along_m`; and its direction."""
    point_north_m, point_east_m, direction_rad = point_on(segment, along_m)
    ahead_m, starboard_m = rotate(north_m - point_north_m, east_m - point_east_m, -direction_rad)
    return ahead_m, starboard_m, direction_rad
