"""The autopilot, steering along a line that is given from outside and not the scenario's course."""

import math
from dataclasses import replace

from sim.course.course import Course, offset_from, segment_from
from sim.course.tracking import track, tracking_from
from sim.files.document import Origin
from sim.files.validation import Where
from sim.sailing.simulation import Simulation
from sim.scenario.crew import resolve_pilot
from sim.vessel.build import handling_of
from sim.vessel.physics import STEP_S


def straight_line(north_m: float, east_m: float, direction_rad: float) -> Course:
    return Course([segment_from(0.0, north_m, east_m, direction_rad, 0.0)], math.inf)


class TrackControl:
    """An autopilot that takes over a simulation's wheel from its present angle."""

    def __init__(self, simulation: Simulation) -> None:
        self._simulation, vessel = simulation, simulation.scenario.vessel
        autopilot = resolve_pilot(Where("autopilot", Origin("autopilot")), vessel)
        self._helmsman = autopilot.build_helmsman(handling_of(vessel), STEP_S, 0)
        helm_rad = simulation.view().state.vessel.steering.helm_rad
        self._memory = replace(self._helmsman.memory, felt_helm_rad=helm_rad)

    def helm_input(self, line: Course) -> float:
        """The input that steers along `line` in the coming step. Call it once a step."""
        view = self._simulation.view()
        model, state = view.model, view.state
        motion, weather = state.vessel.motion, state.vessel.weather
        ground_m_s = weather.ground_north_m_s, weather.ground_east_m_s
        along_m, _, _ = offset_from(line.segments[0], 0.0, *motion.place_m)
        tracking = track(
            line, tracking_from(0, along_m), motion, *ground_m_s, model.scoring.gaze_m, STEP_S
        )
        helm_input, self._memory = self._helmsman.decide(
            self._helmsman.constants,
            self._memory,
            replace(model, course=line),
            replace(state, tracking=tracking),
        )
        return helm_input
