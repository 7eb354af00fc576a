"""All that can be seen at one moment. Live runs and replays both make it, and views draw it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from sim.base.endings import Ending
from sim.base.events import Thing, ThingKind
from sim.course.course import Course
from sim.course.layout import Point
from sim.drills.judge import Shape, Task
from sim.plant.frames import Motion
from sim.scenario.spec import Scenario
from sim.vessel.step import Sample
from sim.weather.weather import Weather
from sim.world.chart import Chart
from sim.world.confined import NOTHING_NEARBY, NearbyLoads
from sim.world.mooring import Line
from sim.world.outline import traffic_motion
from sim.world.spec import TrafficSpec


@dataclass(frozen=True, eq=False)
class Site:
    """What stays the same for a whole run, so that a view may prepare its pictures once."""

    scenario: Scenario
    chart: Chart
    course: Course
    weather: Weather
    allowed_s: float  # the run ends then, if it has not ended sooner
    scored: bool
    goals: tuple[Shape, ...]  # of every objective, before any has begun
    first_goals: tuple[Shape, ...]  # of the first objective, as if it had begun

    def __deepcopy__(self, memo: object) -> "Site":
        return self  # nothing in it changes


class OtherVessel(NamedTuple):
    """A vessel of the scenario's `traffic`. One that has yet to appear is not `visible`."""

    number: int
    spec: TrafficSpec
    motion: Motion  # its velocity is over the ground
    visible: bool


@dataclass(frozen=True)
class Snapshot:
    """One moment. It shares nothing that changes, so it stays true after the run has gone on."""

    site: Site
    sample: Sample  # the player's own vessel
    depth_m: float
    traffic: tuple[OtherVessel, ...] = ()
    hidden_buoys: frozenset[int] = frozenset()  # those that have yet to appear
    moved_buoys_m: Mapping[int, Point] = field(default_factory=dict)  # those pushed off station
    lines: tuple[Line, ...] = ()
    shapes: tuple[Shape, ...] = ()  # gates, boxes and people in the water
    tasks: tuple[Task, ...] = ()
    score: float | None = None
    ending: Ending | None = None
    port_engine_running: bool = True  # a single engine has failed if either is False
    starboard_engine_running: bool = True
    squat_m: float = 0.0
    nearby: NearbyLoads = NOTHING_NEARBY  # the push of banks and of other vessels

    def engine_runs(self, side: float) -> bool:
        """`side` is 1 for port, −1 for starboard and 0 for a single screw."""
        port, starboard = self.port_engine_running, self.starboard_engine_running
        return (port or side < 0.0) and (starboard or side > 0.0)


def traffic_at(site: Site, t_s: float, hidden: Collection[Thing]) -> tuple[OtherVessel, ...]:
    return tuple(
        OtherVessel(
            index, spec, traffic_motion(spec, t_s), Thing(ThingKind.VESSEL, index) not in hidden
        )
        for index, spec in enumerate(site.scenario.traffic)
    )


def buoys_among(things: Collection[Thing]) -> frozenset[int]:
    return frozenset(thing.number for thing in things if thing.kind is ThingKind.BUOY)
