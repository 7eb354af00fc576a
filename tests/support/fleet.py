"""Ways to sail a vessel for the plant's, the steering's and the pilots' tests."""

import math
from dataclasses import replace
from functools import cache

import numpy as np

from sim.files.document import Origin
from sim.files.validation import Where
from sim.plant.dynamics import accelerations
from sim.plant.frames import Motion
from sim.sailing.stepper import Stepper
from sim.scenario.crew import resolve_steering
from sim.scenario.loading import read_scenario
from sim.scenario.vessels import load_vessel, resolve_vessel
from sim.vessel.build import build_vessel, fitting_for, handling_of
from sim.vessel.command import Command
from sim.vessel.physics import STEP_S, PhysicsModel, Surroundings, advance_vessel, launch
from sim.vessel.step import Sample, advance, take_sample
from sim.vessel.weather_build import build_weather
from sim.weather.spec import EnvironmentSpec

SHAFT_DRIVEN = ("cruiser", "fukae-maru", "coaster", "kvlcc2")  # and with one screw, and no keel
VESSELS = ("runabout", "twin-cruiser", "yacht", "catamaran", *SHAFT_DRIVEN)
STEERINGS = ("hydraulic", "by-wire", "by-wire-assist", "dc-servo", "ship-gear", "direct")


@cache
def vessel(name):
    return load_vessel(name).spec


def entered(**keys):
    return resolve_vessel(Where(keys, Origin("test"))).spec


def altered(name, **changes):
    return entered(based_on=name, **changes)


def fitted(steering, spec, **changes):
    where = Where({"based_on": steering, **changes}, Origin("test"))
    return resolve_steering(where).fit(fitting_for(spec))


def long_step_s(spec):
    """A ship is stepped as finely, for her size, as the game steps the cruiser."""
    return max(STEP_S, round(spec.length_m / (80.0 * handling_of(spec).speed_m_s), 2))


def rates_of(*arguments):
    """u̇, v̇ and ṙ, given the arguments of `accelerations`."""
    response = accelerations(*arguments)
    return response.surge_m_s2, response.sway_m_s2, response.yaw_rad_s2


class Sailing:
    """One vessel in open water, with no course. `states` has her state at every step so far."""

    def __init__(self, spec, velocity=(0, 0, 0), throttle=0.0, *, gear=None, step_s=None, **sea):
        self.spec = spec = vessel(spec) if isinstance(spec, str) else spec
        self.gear = gear or fitted("direct", spec)
        plant = build_vessel(spec, sea.get("depth_m", math.inf))
        weather = sea.pop("weather", None) or build_weather(EnvironmentSpec(**sea), 1, plant)
        step_s = step_s or long_step_s(spec)
        self.physics = PhysicsModel(step_s, plant, self.gear.wheel, self.gear.constants, weather)
        start = Motion(0.0, 0.0, 0.0, *map(float, velocity))
        self.states = [launch(self.physics, start, throttle, self.gear.at_rest)]

    def hold(self, seconds, helm=0.0, throttle=0.0, thruster=0.0, around=None, **controls):
        command, open_water = (
            Command(helm, throttle, thruster, **controls),
            around or Surroundings(),
        )
        for _ in range(max(round(seconds / self.physics.step_s), 1)):
            state = advance_vessel(
                self.physics, self.gear.steer, self.states[-1], command, open_water
            )
            self.states.append(state)
        return self.motion

    @property
    def motion(self):
        return self.states[-1].motion

    @property
    def motions(self):
        return np.array([state.motion for state in self.states])


def scenario(**keys):
    return read_scenario({"course": {"waypoints_m": [[0, 0], [5000, 0]]}, **keys}).scenario


def columns(samples):
    return Sample(*np.array(samples, float).T)


def sailed(simulation, command=None, seconds=math.inf):
    """The samples of a run, by column, until it ends or for so many more seconds."""
    samples = []
    while not simulation.done and len(samples) * STEP_S < seconds:
        samples.append(simulation.step(command))
    return columns(samples)


def piloted(plan):
    """As `sailed`, in open water, but with the long step that keeps a ship's test short."""
    start, step_s = Stepper(plan), long_step_s(plan.vessel)
    model = replace(start.model, physics=replace(start.model.physics, step_s=step_s))
    decide, constants, memory = plan.pilot.build_helmsman(
        handling_of(plan.vessel), step_s, plan.seed
    )
    state, samples = start.state, []
    for _ in range(round(start.last_step * STEP_S / step_s)):
        helm, memory = decide(constants, memory, model, state)
        command = Command(helm, start.start_throttle)
        samples.append(take_sample(model, state, command))
        if state.tracking.progress_m >= model.course.length_m:
            break
        state = advance(model, start.mechanism.steer, state, command, Surroundings())
    return columns(samples)
