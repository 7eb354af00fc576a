"""Where a vessel is, measured against the course."""

import math

from sim.base.maths import wrap_rad
from sim.base.structs import per_step
from sim.course.course import Course, locate, project_onto_course
from sim.plant.frames import Motion

# Inside a bend the nearest point outruns the vessel, without bound at the bend's centre.
MAX_PROGRESS_RATIO = 4.0


@per_step
class Tracking:
    """A vessel's progress along the course, and its errors from it."""

    segment: int
    gaze_segment: int
    progress_m: float
    cross_track_m: float  # positive when the vessel is to starboard of the course
    heading_error_rad: float
    course_error_rad: float  # χ: the direction of travel over the ground, less the course's
    preview_error_m: float  # ε: positive when the course is to starboard of the gaze point
    ground_speed_m_s: float


def tracking_from(segment: int, progress_m: float) -> Tracking:
    """A `Tracking` that holds only a place on the course, for the first call of `track`."""
    return Tracking(segment, segment, progress_m, 0.0, 0.0, 0.0, 0.0, 0.0)


def gaze_point(motion: Motion, gaze_m: float) -> tuple[float, float]:
    """North and east of the spot that lies `gaze_m` ahead of midship, along the bow."""
    return (
        motion.north_m + gaze_m * math.cos(motion.heading_rad),
        motion.east_m + gaze_m * math.sin(motion.heading_rad),
    )


def track(
    course: Course,
    last: Tracking,
    motion: Motion,
    ground_north_m_s: float,
    ground_east_m_s: float,
    gaze_m: float,
    step_s: float,
) -> Tracking:
    """Measure a vessel against the course, searching near where it was at the `last` step."""
    heading_rad = motion.heading_rad
    speed_m_s = math.sqrt(ground_north_m_s * ground_north_m_s + ground_east_m_s * ground_east_m_s)
    travel_rad = math.atan2(ground_east_m_s, ground_north_m_s) if speed_m_s > 1e-6 else heading_rad

    reach_m = MAX_PROGRESS_RATIO * speed_m_s * step_s
    midship = project_onto_course(
        course, last.segment, last.progress_m, motion.north_m, motion.east_m, reach_m
    )
    progress_m, ahead_m, aside_m = midship.along_m, midship.ahead_m, midship.starboard_m
    north_m, east_m = gaze_point(motion, gaze_m)
    gaze_index = locate(course, last.gaze_segment, progress_m + gaze_m)
    gaze = project_onto_course(
        course, gaze_index, progress_m + gaze_m, north_m, east_m, 0.5 * gaze_m
    )
    return Tracking(
        midship.segment,
        gaze_index,
        progress_m,
        math.copysign(math.sqrt(ahead_m * ahead_m + aside_m * aside_m), aside_m),
        wrap_rad(heading_rad - midship.direction_rad),
        wrap_rad(travel_rad - midship.direction_rad),
        0.0 - gaze.starboard_m,
        speed_m_s,
    )
