"""A scenario's course, and where on Earth it lies."""

from typing import Annotated

from pydantic import Field, field_validator

from sim.files.spec import (
    NUMERIC,
    Place,
    Positive,
    Spec,
    between,
)
from sim.world.course_layout import distinct

MAX_WAYPOINTS = 100_000


class CourseSpec(Spec):
    waypoints_m: Annotated[list[Place], Field(min_length=2, max_length=MAX_WAYPOINTS)]
    """Each is [north, east]."""
    turn_radius_m: Annotated[float, between(0.1, 1e6), NUMERIC]
    """By default, eight ship lengths. A corner whose legs are too short gets less."""
    corridor_m: Positive
    """To each side of the course. By default, 0.6 ship lengths."""

    @field_validator("waypoints_m")
    @classmethod
    def _goes_somewhere(cls, waypoints_m: list[Place]) -> list[Place]:
        if len(distinct(waypoints_m)) < 2:
            raise ValueError("needs two waypoints that are not the same place")
        return waypoints_m


class GeographySpec(Spec):
    """The place that north 0, east 0 stands for, on WGS84."""

    latitude_deg: Annotated[float, between(-90, 90), NUMERIC]
    longitude_deg: Annotated[float, between(-180, 180), NUMERIC]
