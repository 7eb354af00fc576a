"""A vessel's outline, and places moved between her axes and the world's."""

import math

import numpy as np
import shapely
from shapely import Polygon

from sim.files.scenario_spec import TrafficSpec
from sim.files.vessel_build import outline_m
from sim.files.vessel_spec import VesselSpec
from sim.maths import KNOT_M_S, rotate
from sim.plant.frames import Motion
from sim.world.course_layout import Point


def to_world(motion: Motion, point_m: Point) -> Point:
    north_m, east_m = rotate(*point_m, motion.heading_rad)
    return motion.north_m + north_m, motion.east_m + east_m


def to_body(motion: Motion, place_m: Point) -> Point:
    return rotate(place_m[0] - motion.north_m, place_m[1] - motion.east_m, -motion.heading_rad)


class Body:
    """The convex hull of a vessel's deck edge."""

    def __init__(self, vessel: VesselSpec) -> None:
        shape = shapely.orient_polygons(Polygon(outline_m(vessel)).convex_hull)
        self._corners_m = shapely.get_coordinates(shape)
        self.outline_m: list[Point] = [(x, y) for x, y in self._corners_m[:-1].tolist()]
        self.radius_m = max(math.hypot(*corner) for corner in self.outline_m)

    def placed(self, motion: Motion) -> Polygon:
        cos, sin = math.cos(motion.heading_rad), math.sin(motion.heading_rad)
        corners_m = self._corners_m @ np.array([[cos, sin], [-sin, cos]]) + motion[:2]
        shape: Polygon = shapely.polygons(corners_m)
        return shape


def traffic_motion(other: TrafficSpec, t_s: float) -> Motion:
    """Where another vessel is at this time. Her velocity is over the ground."""
    heading_rad, speed_m_s = math.radians(other.heading_deg), other.speed_kn * KNOT_M_S
    north_m, east_m = rotate(speed_m_s * t_s, 0.0, heading_rad)
    return Motion(other.at_m[0] + north_m, other.at_m[1] + east_m, heading_rad, speed_m_s, 0.0, 0.0)
