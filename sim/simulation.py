"""One run, a step at a time."""

import copy
import math
from dataclasses import replace
from typing import Any

from sim.boat import STEP_S, Command
from sim.errors import InputError
from sim.events import Ending, Event
from sim.files.scenarios import AnyScenario, as_scenario
from sim.files.vessel_build import build_vessel, fitting_for, handling_of
from sim.maths import clamp
from sim.scoring.referee import Referee
from sim.scoring.score import summarise
from sim.setup import build_model, first_state, last_step, start_motion
from sim.step import Sample, State, advance, take_sample
from sim.world.harbour import Harbour


class Simulation:
    """A scenario being sailed. It writes nothing: `Run` records one.

    The public members are `scenario`, `step`, `observe`, `done`, `events`, `summary` and `copy`.
    """

    def __init__(self, scenario: AnyScenario) -> None:
        self.scenario = scenario = as_scenario(scenario)
        self.harbour = Harbour(scenario)
        self.harbour.start(start_motion(scenario))
        self._depth_m = self.harbour.surroundings.depth_m
        self.mechanism = scenario.steering.fit(fitting_for(scenario.vessel))
        self.model = build_model(scenario, self.mechanism, self._depth_m)
        self.state, self.start_throttle = first_state(scenario, self.model, self.mechanism)
        self.referee = Referee(scenario, self.model.course, self.model.rig.weather, self.harbour)
        self.helmsman = scenario.pilot.board(handling_of(scenario.vessel), STEP_S, scenario.seed)
        self.skipper = scenario.pilot.take_command(scenario)
        self.command = Command(0.0, self.start_throttle)
        self.ending: Ending | None = None
        self.events: list[Event] = self.harbour.events
        self._pilot_memory = self.helmsman.memory
        self.last_step = last_step(scenario, self.model)
        self._finish_m = self.model.course.length_m if scenario.ends_with_course else math.inf
        self._sampled = self.state

    def step(self, command: Command | None = None) -> Sample:
        """Apply a command for 0.02 s, or let the scenario's pilot steer if there is none.

        Returns the state before the step, with the command as applied: held between −1 and 1.
        """
        if self.ending is not None:
            raise RuntimeError(f"this run has ended ({self.ending.reason}); check `done` first")
        model, state = self.model, self.state
        # The pilot keeps watching while another steers, so that it can take over at any step.
        decide, constants, _ = self.helmsman
        given = None if command is None else _checked(command)
        helm_input, self._pilot_memory = decide(constants, self._pilot_memory, model, state)
        if given is None and self.skipper is not None:
            given = _checked(self.skipper.orders(self, helm_input))
        self.command = command = given or Command(helm_input, self.command.throttle)
        sample = take_sample(model, state, command)
        self._sampled = state
        ending = self.harbour.ending
        if ending is None and state.tracking.progress_m >= self._finish_m:
            ending = Ending("finished", "end of course")
        elif ending is None and state.boat.step >= self.last_step:
            ending = Ending("finished", "time limit")
        self.ending = self.referee.review(state.boat.step, sample, ending)
        if self.ending is None:
            self._advance(command)
        return sample

    def _advance(self, command: Command) -> None:
        model, state, harbour = self.model, self.state, self.harbour
        boat = harbour.act(state.boat, model.rig.vessel.inertia, command.line_order)
        if boat is not state.boat:
            state = State(boat, state.tracking, state.score)
        if harbour.surroundings.depth_m != self._depth_m:
            self._depth_m = harbour.surroundings.depth_m
            vessel = build_vessel(self.scenario.vessel, self._depth_m)
            self.model = model = replace(model, rig=replace(model.rig, vessel=vessel))
        try:
            state = advance(model, self.mechanism.steer, state, command, harbour.surroundings)
            finite = abs(sum(state.boat.motion)) < 1e15
        except (OverflowError, ValueError):  # how `math` reports an infinite argument
            finite = False
        if finite:
            self.state = state
        else:
            self.events.append(Event(self.state.boat.step * STEP_S, "diverged"))
            self.ending = Ending("aborted", "diverged")

    def resume(self, state: State, pilot_memory: Any) -> None:
        """Carry on from a later state, which the compiled step has reached in open water."""
        self.state = self._sampled = state
        self._pilot_memory = pilot_memory

    @property
    def done(self) -> bool:
        return self.ending is not None

    def observe(self) -> Sample:
        """The state now, with the last step's command, for a pilot to decide on."""
        return take_sample(self.model, self.state, self.command)

    def summary(self) -> dict[str, Any]:
        """The outcome, and the figures over every sample so far."""
        ending, boat = self.ending or Ending("aborted", "not finished"), self._sampled.boat
        score = self._sampled.score
        figures = summarise(ending, boat.step * STEP_S, score, boat.drive.fuel_l, self.events)
        return figures | self.referee.summary(ending)

    def copy(self) -> "Simulation":
        """An independent simulation at the same step."""
        model = self.model
        constants = (self.scenario, model, model.course, model.rig.weather, self.mechanism)
        return copy.deepcopy(self, {id(constant): constant for constant in constants})


def _checked(command: Command) -> Command:
    if type(command) is Command:  # nearly every command needs nothing done to it
        helm_input, throttle, thruster, line_order, lookout, horn = command
        if (
            type(helm_input) is type(throttle) is type(thruster) is float
            and abs(helm_input) <= 1.0
            and abs(throttle) <= 1.0
            and abs(thruster) <= 1.0
            and type(line_order) is type(lookout) is type(horn) is int
            and line_order == lookout == horn == 0
        ):
            return command
    try:
        helm_input, throttle, thruster = (float(value) for value in command[:3])
        usable = math.isfinite(helm_input + throttle + thruster) and command.line_order in range(
            -4, 5
        )
    except (TypeError, ValueError, AttributeError):
        usable = False
    if not usable:
        raise InputError(
            f"{command!r} is not usable: give Command(helm_input, throttle) with finite numbers, "
            "and a line_order from -4 to 4"
        )
    levers = clamp(helm_input, 1.0), clamp(throttle, 1.0), clamp(thruster, 1.0)
    switches = 1 if command.lookout else 0, 1 if command.horn else 0
    return Command(*levers, int(command.line_order), *switches)
