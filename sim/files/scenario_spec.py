"""The scenario file's schema. Only `course` is required."""

from typing import Annotated, Literal, Self

from pydantic import Field, SerializeAsAny, field_validator, model_validator

from sim.files.course_spec import CourseSpec, GeographySpec
from sim.files.drill_spec import HintSpec, MedalsSpec, ObjectiveSpec, Points, RuleSpec
from sim.files.environment_spec import EnvironmentSpec, FaultSpec, Outline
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
MAX_TRAFFIC = 100
MAX_CLAUSES = 500
LineName = Literal["bow-line", "fore-spring", "aft-spring", "stern-line"]
BuoyKind = Literal[
    "port",
    "starboard",
    "north",
    "east",
    "south",
    "west",
    "danger",
    "safe-water",
    "special",
    "plain",
]


class StartSpec(Spec):
    """By default she starts at the first waypoint, along the course, at her service speed."""

    north_m: Coordinate
    east_m: Coordinate
    heading_deg: Bearing
    speed_kn: Annotated[float, between(-100, 100), NUMERIC]
    """Through the water. The throttle starts set for this speed."""
    lines: list[Annotated[LineName, ANY_CASE]] = []
    """The mooring lines that are already made fast."""


class LandSpec(Spec):
    kind: Annotated[Literal["shore", "rock", "quay", "pontoon"], ANY_CASE] = "shore"
    outline_m: Outline
    natural: bool = False
    """Round and roughen the outline, so that a few points make a coast."""


class BuoySpec(Spec):
    kind: Annotated[BuoyKind, ANY_CASE] = "special"
    """An IALA mark, or `plain` for a slalom or mooring buoy."""
    at_m: Place
    label: str = ""
    appears_within_m: Positive | None = None
    """It is not shown until she first comes this near."""


class LandmarkSpec(Spec):
    """Scenery. Nothing can hit it, so stand it on land."""

    kind: Annotated[Literal["lighthouse", "beacon", "house", "shed", "crane", "tank"], ANY_CASE]
    at_m: Place
    heading_deg: Bearing = 0.0
    size_m: Annotated[float, between(0.5, 1000), NUMERIC] | None = None
    """Its length or diameter. Null for the usual size of its kind."""


class TrafficSpec(Spec):
    """Another vessel. She keeps to her script, over the ground, whatever the boat does."""

    vessel: VesselSpec
    at_m: Place
    heading_deg: Bearing = 0.0
    speed_kn: Annotated[float, between(0, 60), NUMERIC] = 0.0
    route_m: Annotated[list[Place], Field(max_length=1000)] = []
    """Waypoints after `at_m`, in place of a heading. She stops at the last."""
    loop: bool = False
    """From the last waypoint she goes back to `at_m`, and round again."""
    turn_radius_m: Annotated[float, between(0.1, 1e6), NUMERIC] | None = None
    """Null for four of her lengths."""
    start_s: NotNegative = 0.0
    """She lies stopped until then."""
    appears_within_m: Positive | None = None
    """She is not shown until the boat first comes this near."""

    @model_validator(mode="after")
    def _can_follow_her_route(self) -> Self:
        places = len(distinct([self.at_m, *self.route_m, *[self.at_m] * self.loop]))
        if self.loop and places < 4:
            raise ValueError("a `loop` needs a `route_m` of two more places, or over")
        if self.route_m and (places < 2 or self.speed_kn == 0.0):
            raise ValueError("a `route_m` needs a `speed_kn`, and a place other than `at_m`")
        return self


class ScoringSpec(Spec):
    rudder_weight: NotNegative = 6.0
    """Hirota's λ in the fuel-loss index: 4 to 5 for least time, 6 to 7 for least fuel."""
    grounding_speed_m_s: NotNegative = 0.5
    """Touching shore or rock faster than this puts her aground."""
    collision_speed_m_s: NotNegative = 2.0
    """Hitting a quay, a pontoon or a vessel faster than this ends the run."""
    part_pass_mark: Points = 60.0
    """The per cent that each part of an exam needs."""


class Scenario(Preset):
    """A scenario with every name looked up and every default filled in. It cannot be changed."""

    format: Annotated[int, NUMERIC] = FORMAT_VERSION
    subtitle: str = ""
    series: Annotated[Literal["helmsmanship", "licence", "ships"], ANY_CASE] | None = None
    briefing: str = ""
    """The goal in plain words: a few short lines."""
    aids: bool = True
    """False forbids the predictor, vectors, ghosts and the like."""
    show_course: bool = True
    """False hides the course line and its corridor."""
    buoyage: Annotated[Literal["a", "b"], ANY_CASE] = "a"
    """The IALA region. Coming from sea, A has red to port and B has red to starboard."""
    visibility_m: Positive | None = None
    """Null for clear weather."""
    time_scale: Annotated[float, between(1, 100), NUMERIC] = 1.0
    """The time acceleration with which the game starts."""
    endless: bool = False
    """True lets the run go on past the end of the course."""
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
    geography: GeographySpec | None = None
    environment: EnvironmentSpec = Field(default_factory=EnvironmentSpec)
    land: list[LandSpec] = []
    buoys: list[BuoySpec] = []
    landmarks: list[LandmarkSpec] = []
    bollards_m: list[Place] = []
    traffic: Annotated[list[TrafficSpec], Field(max_length=MAX_TRAFFIC)] = []
    faults: Annotated[list[FaultSpec], Field(max_length=100)] = []
    objectives: Annotated[list[SerializeAsAny[ObjectiveSpec]], Field(max_length=MAX_CLAUSES)] = []
    """Things to do, one after another. The drill ends with the last, and not with the course."""
    rules: Annotated[list[SerializeAsAny[RuleSpec]], Field(max_length=MAX_CLAUSES)] = []
    hints: Annotated[list[HintSpec], Field(max_length=MAX_CLAUSES)] = []
    medals: MedalsSpec = Field(default_factory=MedalsSpec)
    scoring: ScoringSpec = Field(default_factory=ScoringSpec)

    @property
    def ends_with_course(self) -> bool:
        return not (self.endless or self.objectives)

    @field_validator("briefing", mode="before")
    @classmethod
    def _lines_joined(cls, briefing: object) -> object:
        if isinstance(briefing, list) and all(isinstance(line, str) for line in briefing):
            briefing = "\n".join(briefing)
        return briefing.strip() if isinstance(briefing, str) else briefing

    @field_validator("duration_s")
    @classmethod
    def _within_the_limit(cls, duration_s: float | None) -> float | None:
        if duration_s is not None and duration_s > MAX_DURATION_S:
            raise ValueError(f"is over the limit of 24 hours ({MAX_DURATION_S:.0f} s) for a run")
        return duration_s
