"""Mooring lines: elastic ropes from a cleat (a fitting on deck) to a bollard (a post ashore)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sim.base.events import (
    EventKind,
    EventLog,
    MissCause,
    MissedLine,
    MooringLine,
    RunEvent,
)
from sim.course.layout import Point
from sim.plant.contact import pushed, speed_along
from sim.plant.frames import BodyVelocity, Motion
from sim.plant.vessel import Inertia
from sim.vessel.physics import STEP_S
from sim.vessel.spec import VesselSpec
from sim.world.chart import PlacingError
from sim.world.outline import to_body
from sim.world.spec import LineName

LINE_NAMES = tuple(MooringLine)
# For each line: its cleat, in lengths ahead and beams out; and whether it leads ahead or aft.
_CLEATS = ((0.42, 0.2, 1.0), (0.3, 0.4, -1.0), (-0.42, 0.42, 1.0), (-0.47, 0.4, -1.0))
_DAMPING_RATIO = 0.4
_BREAKING_STRETCH_L = 0.1  # in ship lengths
_THROW_M = 4.0
_MAX_SPEED_TO_TIE_M_S = 1.0


class Line(NamedTuple):
    """A mooring line that is made fast. `length_m` is its length when not stretched."""

    cleat_m: Point  # in body axes
    bollard_m: Point
    length_m: float
    taut: bool = False


class Mooring:
    """The mooring lines of one vessel. `lines` holds those that are made fast (tied)."""

    def __init__(self, vessel: VesselSpec, bollards_m: Sequence[Point], log: EventLog) -> None:
        self.lines: dict[MooringLine, Line] = {}
        self._log = log
        self.reach_m = _THROW_M + 0.5 * vessel.length_m
        self._length_m, self._beam_m = vessel.length_m, vessel.beam_m
        self._bollards_m = bollards_m
        # The period of oscillation on a line grows with √length, like a ship's other times.
        frequency_rad_s = math.tau / (0.8 * math.sqrt(vessel.length_m))
        self._stiffness_n_m = vessel.mass_kg * frequency_rad_s**2
        self._damping_n_s_m = 2.0 * _DAMPING_RATIO * vessel.mass_kg * frequency_rad_s

    def start_with(self, names: Sequence[LineName], motion: Motion) -> None:
        """Make fast the lines that a scenario starts with. Raises `PlacingError` otherwise."""
        for index, name in enumerate(map(MooringLine, names)):
            if (line := self.within_reach(name, motion)) is None:
                problem = f"has no bollard within {self.reach_m:.3g} m in the way that it leads"
                raise PlacingError(problem, "start", "lines", index)
            self.lines[name] = line

    def apply_order(self, line_order: int, motion: Motion, speed_m_s: float, t_s: float) -> None:
        """Make fast or cast off one line, as `Command.line_order` asks."""
        name = LINE_NAMES[abs(line_order) - 1]
        if line_order < 0 and name in self.lines:
            del self.lines[name]
            self._log.add(RunEvent(t_s, EventKind.LINE_CAST_OFF, name))
        elif line_order > 0 and name not in self.lines:
            line = self.within_reach(name, motion)
            if line is None or speed_m_s > _MAX_SPEED_TO_TIE_M_S:
                cause = MissCause.OUT_OF_REACH if line is None else MissCause.TOO_FAST
                self._log.add(RunEvent(t_s, EventKind.LINE_MISSED, MissedLine(name, cause)))
            else:
                self.lines[name] = line
                self._log.add(RunEvent(t_s, EventKind.LINE_MADE_FAST, name))

    def within_reach(self, name: MooringLine, motion: Motion) -> Line | None:
        """The line as it would be made fast now: to the nearest bollard in the right direction."""
        ahead_l, out_b, lead = _CLEATS[LINE_NAMES.index(name)]
        choices = []
        for bollard_m in self._bollards_m:
            x, y = to_body(motion, bollard_m)
            cleat_m = (ahead_l * self._length_m, math.copysign(out_b * self._beam_m, y))
            length_m = math.dist((x, y), cleat_m)
            # A spring line must run along the hull; a bow or stern line may go straight ashore.
            least_lead_m = (0.1 if "spring" in name else -0.05) * self._length_m
            if length_m <= self.reach_m and lead * (x - cleat_m[0]) >= least_lead_m:
                choices.append(Line(cleat_m, bollard_m, length_m))
        return min(choices, key=lambda line: line.length_m, default=None)

    def pull(
        self, inertia: Inertia, motion: Motion, velocity: BodyVelocity, t_s: float
    ) -> BodyVelocity:
        """The velocity after every line has pulled for one step. One stretched too far breaks."""
        for name, line in list(self.lines.items()):
            x, y = to_body(motion, line.bollard_m)
            span_m = math.dist((x, y), line.cleat_m)
            stretch_m = span_m - line.length_m
            if line.taut != (stretch_m > 0.0):
                self.lines[name] = line._replace(taut=not line.taut)
            if stretch_m > _BREAKING_STRETCH_L * self._length_m:
                del self.lines[name]
                self._log.add(RunEvent(t_s, EventKind.LINE_PARTED, name))
            elif stretch_m > 0.0:
                toward = ((x - line.cleat_m[0]) / span_m, (y - line.cleat_m[1]) / span_m)
                shortening_m_s = speed_along(velocity, line.cleat_m, toward)
                tension_n = max(
                    self._stiffness_n_m * stretch_m - self._damping_n_s_m * shortening_m_s, 0.0
                )
                velocity = pushed(inertia, velocity, line.cleat_m, toward, tension_n * STEP_S)
        return velocity
