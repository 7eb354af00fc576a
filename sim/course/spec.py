"""A scenario's course, and where on Earth it lies."""

from typing import Annotated, Any

from pydantic import Field, TypeAdapter, ValidationInfo, field_validator

from sim.course.layout import distinct
from sim.files.spec import (
    NUMERIC,
    Place,
    Positive,
    Spec,
    between,
)

MAX_WAYPOINTS = 100_000
TurnRadius = Annotated[float, between(0.1, 1e6), NUMERIC]
_ONE_RADIUS, _RADII = TypeAdapter[float](TurnRadius), TypeAdapter(list[TurnRadius])


class CourseSpec(Spec):
    waypoints_m: Annotated[list[Place], Field(min_length=2, max_length=MAX_WAYPOINTS)]
    """Each is [north, east]."""
    turn_radius_m: TurnRadius | list[TurnRadius]
    """One for every corner, or a list with one for each waypoint. By default, eight ship lengths.
    A corner whose legs are too short gets less."""
    corridor_m: Positive
    """To each side of the course. By default, 0.6 ship lengths."""
    names: list[str] = []
    """One for each waypoint, with "" for those that have none."""

    @field_validator("waypoints_m")
    @classmethod
    def _has_two_places(cls, waypoints_m: list[Place]) -> list[Place]:
        if len(distinct(waypoints_m)) < 2:
            raise ValueError("needs two waypoints that are not the same place")
        return waypoints_m

    @field_validator("turn_radius_m", mode="before")
    @classmethod
    def _one_radius_or_a_list(cls, given: Any) -> Any:
        """Left to itself, the union would report a mistake once for each of its forms."""
        return (_RADII if isinstance(given, list | tuple) else _ONE_RADIUS).validate_python(given)

    @field_validator("turn_radius_m", "names")
    @classmethod
    def _one_for_each_waypoint(cls, given: Any, info: ValidationInfo) -> Any:
        count = len(info.data.get("waypoints_m", ()))
        no_names = info.field_name == "names" and not given
        if isinstance(given, list) and count and len(given) != count and not no_names:
            raise ValueError(f"has {len(given)} entries for {count} waypoints; give one for each")
        return given


class GeographySpec(Spec):
    """The place that north 0, east 0 stands for, on WGS84."""

    latitude_deg: Annotated[float, between(-90, 90), NUMERIC]
    longitude_deg: Annotated[float, between(-180, 180), NUMERIC]
    attribution: str = ""
    """Credit for the coastline, which the game shows on the chart."""
