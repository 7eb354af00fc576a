"""The scenario file's schema. Only `course` is required."""

from typing import Annotated, Literal, Self

from pydantic import Field, SerializeAsAny, field_validator, model_validator

from sim.files.spec import (
    ANY_CASE,
    NUMERIC,
    Bearing,
    Coordinate,
    NotNegative,
    Place,
    Positive,
    Preset,
    Spec,
    between,
)
from sim.files.vessel_spec import VesselSpec
from sim.pilots.pilot import PilotSpec
from sim.steering.mechanism import SteeringSpec
from sim.version import FORMAT_VERSION
from sim.world.course_layout import distinct

MAX_DURATION_S = 24 * 3600.0
MAX_WAYPOINTS = 100_000
MAX_TRAFFIC = 100
LineName = Literal["bow-line", "fore-spring", "aft-spring", "stern-line"]
Outline = Annotated[list[Place], Field(min_length=3)]
CurrentSpeed = Annotated[float, between(0, 20), NUMERIC]
WindSpeed = Annotated[float, between(0, 100), NUMERIC]


class StartSpec(Spec):
    """By default she starts at the first waypoint, along the course, at her service speed."""

    north_m: Coordinate
    east_m: Coordinate
    heading_deg: Bearing
    speed_kn: Annotated[float, between(-100, 100), NUMERIC]
    """Through the water. The throttle starts set for this speed."""
    lines: list[Annotated[LineName, ANY_CASE]] = []
    """The mooring lines that are already made fast."""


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


class CurrentSpec(Spec):
    speed_kn: CurrentSpeed
    toward_deg: Bearing


class StreamSpec(Spec):
    """A band of current, added to the uniform one."""

    from_m: Place
    to_m: Place
    width_m: Positive
    """Its middle half runs at full speed, and it fades to nothing at the edges."""
    speed_kn: CurrentSpeed

    @model_validator(mode="after")
    def _has_a_direction(self) -> Self:
        if len(distinct([self.from_m, self.to_m])) < 2:
            raise ValueError("`from_m` and `to_m` must be different places")
        return self


class WindSpec(Spec):
    speed_kn: WindSpeed
    from_deg: Bearing
    gust_kn: WindSpeed | None = None
    """The speed that gusts reach, as a forecast gives it. Null for a steady wind."""

    @model_validator(mode="after")
    def _gusts_are_stronger(self) -> Self:
        if self.gust_kn is not None and self.gust_kn < self.speed_kn:
            raise ValueError(
                "`gust_kn` is the speed that gusts reach: it must be at least `speed_kn`"
            )
        return self


class WavesSpec(Spec):
    height_m: Annotated[float, between(0, 20), NUMERIC]
    """The significant height."""
    period_s: Annotated[float, between(1, 30), NUMERIC]
    """Of the spectrum's peak."""
    from_deg: Bearing

    @model_validator(mode="after")
    def _would_not_break(self) -> Self:
        steepest_m = 1.56 * self.period_s**2 / 7.0  # a seventh of the wavelength
        if self.height_m > steepest_m:
            raise ValueError(
                f"waves of this `period_s` break at a `height_m` of {steepest_m:.2g}; "
                "make them lower or longer"
            )
        return self


class ShoalSpec(Spec):
    outline_m: Outline
    depth_m: NotNegative
    slope_m: Positive = 40.0
    """How far outside its outline the bottom takes to fall away."""


class EnvironmentSpec(Spec):
    current: CurrentSpec | None = None
    streams: Annotated[list[StreamSpec], Field(max_length=100)] = []
    wind: WindSpec | None = None
    waves: WavesSpec | None = None
    depth_m: Positive | None = None
    """Null for deep water."""
    shoals: list[ShoalSpec] = []


class LandSpec(Spec):
    kind: Annotated[Literal["shore", "rock", "quay", "pontoon"], ANY_CASE] = "shore"
    outline_m: Outline
    natural: bool = False
    """Round and roughen the outline, so that a few points make a coast."""


class BuoySpec(Spec):
    kind: Annotated[Literal["port", "starboard", "danger", "special"], ANY_CASE] = "special"
    at_m: Place


class TrafficSpec(Spec):
    """Another vessel. She holds her course and speed over the ground."""

    vessel: VesselSpec
    at_m: Place
    heading_deg: Bearing = 0.0
    speed_kn: Annotated[float, between(0, 60), NUMERIC] = 0.0


class FaultSpec(Spec):
    what: Annotated[Literal["steering", "engine"], ANY_CASE]
    at_s: NotNegative | None = None
    at_m: Place | None = None
    within_m: Positive = 50.0
    """It strikes when she first comes this near to `at_m`."""
    lasts_s: Positive | None = None
    """Null for the rest of the run."""
    rudder_rate_deg_s: NotNegative = 0.0
    """What failed steering can still do: 0 jams it, and 0.5 is a ship's auxiliary gear."""

    @model_validator(mode="after")
    def _has_one_trigger(self) -> Self:
        if (self.at_s is None) == (self.at_m is None):
            raise ValueError("needs a time `at_s` or a place `at_m`, and not both")
        return self


class ScoringSpec(Spec):
    rudder_weight: NotNegative = 6.0
    """Hirota's λ in the fuel-loss index: 4 to 5 for least time, 6 to 7 for least fuel."""
    grounding_speed_m_s: NotNegative = 0.5
    """Touching shore or rock faster than this puts her aground."""
    collision_speed_m_s: NotNegative = 2.0
    """Hitting a quay, a pontoon or a vessel faster than this ends the run."""


class Scenario(Preset):
    """A scenario with every name looked up and every default filled in. It cannot be changed."""

    format: Annotated[int, NUMERIC] = FORMAT_VERSION
    subtitle: str = ""
    order: Annotated[int, NUMERIC] = 1000
    """Its place in the game's list."""
    vessel: VesselSpec
    steering: SerializeAsAny[SteeringSpec]
    pilot: SerializeAsAny[PilotSpec]
    seed: Annotated[int, Field(ge=0, lt=2**63), NUMERIC] = 0
    duration_s: Annotated[float, Field(gt=0), NUMERIC] | None = None
    """The run ends then, or sooner with the course. Null sets a generous limit."""
    start: StartSpec
    course: CourseSpec
    environment: EnvironmentSpec = Field(default_factory=EnvironmentSpec)
    land: list[LandSpec] = []
    buoys: list[BuoySpec] = []
    bollards_m: list[Place] = []
    traffic: Annotated[list[TrafficSpec], Field(max_length=MAX_TRAFFIC)] = []
    faults: Annotated[list[FaultSpec], Field(max_length=100)] = []
    scoring: ScoringSpec = Field(default_factory=ScoringSpec)

    @field_validator("duration_s")
    @classmethod
    def _within_the_limit(cls, duration_s: float | None) -> float | None:
        if duration_s is not None and duration_s > MAX_DURATION_S:
            raise ValueError(f"is over the limit of 24 hours ({MAX_DURATION_S:.0f} s) for a run")
        return duration_s
