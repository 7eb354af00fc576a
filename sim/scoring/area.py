"""A patch of water that a hull is to be inside or outside."""

import math

import shapely

from sim.plant.frames import Motion
from sim.world.body import Body
from sim.world.chart import PlacingError
from sim.world.course_layout import Point


class Area:
    def __init__(self, outline_m: list[Point]) -> None:
        self.outline_m = tuple(outline_m)
        self._shape = shapely.Polygon(outline_m)
        if not self._shape.is_valid or self._shape.area == 0.0:
            raise PlacingError("crosses itself or has no area; list its corners in order", "area_m")
        shapely.prepare(self._shape)
        self._centre_m = self._shape.centroid.coords[0]
        self._radius_m = max(math.dist(self._centre_m, corner) for corner in outline_m)

    def __deepcopy__(self, memo: object) -> "Area":
        return self  # nothing in it changes

    def holds(self, body: Body, motion: Motion) -> bool:
        return self._is_near(body, motion) and self._shape.covers(body.placed(motion))

    def touches(self, body: Body, motion: Motion) -> bool:
        return self._is_near(body, motion) and self._shape.intersects(body.placed(motion))

    def _is_near(self, body: Body, motion: Motion) -> bool:
        return math.dist(self._centre_m, motion[:2]) <= self._radius_m + body.radius_m
