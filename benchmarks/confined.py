"""What confined water costs: a step in the canal drill, and preparing a coast of 20,000 points."""

import random
import time
from typing import Any

from sim.sailing.stepper import Stepper
from sim.scenario.loading import as_scenario, load_scenario
from sim.scenario.spec import Scenario
from sim.vessel.command import Command

_BLOCK_STEPS = 250
_POINTS = 20_000


def seconds_to_step(run: Stepper, commands: list[Command]) -> float:
    began_s = time.process_time()
    for command in commands:
        run.step(command)
    return time.process_time() - began_s


def compare_steps() -> None:
    """The demonstration's commands, with no judges, in the canal and in open sea by turns."""
    demonstration, commands = Stepper(load_scenario("ship-canal")), []
    while not demonstration.done:
        demonstration.step()
        commands.append(demonstration.command)
    bare: dict[str, Any] = {"objectives": [], "rules": [], "hints": [], "endless": True}
    canal = Stepper(load_scenario("ship-canal", pilot="hands-off", overrides=bare))
    sea = Stepper(_coaster(endless=True, pilot="hands-off", duration_s=3600))
    canal_s = sea_s = 0.0
    for first in range(0, len(commands), _BLOCK_STEPS):
        canal_s += seconds_to_step(canal, commands[first : first + _BLOCK_STEPS])
        sea_s += seconds_to_step(sea, commands[first : first + _BLOCK_STEPS])
    print(f"A step in the canal takes {canal_s / sea_s:.2f} times one in open sea")


def prepare_a_coast() -> None:
    dice = random.Random(1)
    edge_m = [[5.0 * (index - _POINTS / 2), dice.uniform(40, 44)] for index in range(_POINTS)]
    coast_m = [*edge_m, [edge_m[-1][0], 9000.0], [edge_m[0][0], 9000.0]]
    shoal = {"outline_m": coast_m, "depth_m": 1, "slope_m": 10}
    for name, shoals in (("The coast", []), ("With a shoal along all of it", [shoal])):
        water = {"depth_m": 8, "bank_effect": True, "shoals": shoals}
        run = Stepper(_coaster(land=[{"outline_m": coast_m}], environment=water))
        print(f"{name}: the first step takes {seconds_to_step(run, [run.command]):.2f} s")


def _coaster(**keys: Any) -> Scenario:
    course = {"waypoints_m": [[0, 0], [1500, 0]]}
    return as_scenario({"vessel": "coaster", "start": {"speed_kn": 7}, "course": course, **keys})


if __name__ == "__main__":
    compare_steps()
    prepare_a_coast()
