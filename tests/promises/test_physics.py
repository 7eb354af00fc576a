"""Every scenario of Helmsway 0.1.0 still gives the same samples from the same commands.

physics-1/net.json.xz was written by 0.1.0. Never edit it or make it again. It holds each shipped
scenario with every default filled in, a generated voyage, and one scenario with each steering
mechanism that no drill uses. Each has two runs:

- piloted: its own pilot's commands, rounded and held so that they pack small;
- clumsy: one script of full throttle, hard rudder, astern, thruster and lines, which hits things.

A run keeps its commands as [steps, *Command], four whole samples, the events of the physical
world, and each column's mean absolute value, to which every sample contributes.
"""

import json
import lzma
from pathlib import Path

import numpy as np
import pytest

import helmsway

NET = json.loads(
    lzma.decompress(Path(__file__).with_name("physics-1").joinpath("net.json.xz").read_bytes())
)
RUNS = [(name, how) for name, kept in NET["scenarios"].items() for how in kept["runs"]]
PHYSICAL_EVENTS = {
    *("contact", "grounding", "fault", "fault_cleared"),
    *("line_made_fast", "line_cast_off", "line_parted", "line_missed"),
}
# Marking moves nothing, but it can end a run, and a later release may correct it.
UNMARKED = {"objectives": [], "rules": [], "hints": [], "endless": True}


def differences(resolved, kept):
    """What is not as it was, in words."""
    simulation, rows = helmsway.Simulation(resolved | UNMARKED), []
    for steps, *command in kept["commands"]:
        rows += [simulation.step(helmsway.Command(*command)) for _ in range(steps)]
    places = [helmsway.Sample._fields.index(column) for column in NET["columns"]]
    table = np.array(rows)[:, places]
    pairs = {f"step {step}": (table[int(step)], was) for step, was in kept["samples"].items()}
    pairs["mean size"] = (np.abs(table).mean(axis=0), kept["mean_sizes"])
    found = [
        f"{where}: {column} was {was}, and is {now}"
        for where, (all_now, all_was) in pairs.items()
        for column, now, was in zip(NET["columns"], all_now, all_was, strict=True)
        # Ten digits are kept. The rest is room for another machine's last bit of sin and exp.
        if now != pytest.approx(was, rel=1e-8, abs=1e-6)
    ]
    events = [
        [round(each.t_s, 2), each.event, each.detail]
        for each in simulation.events
        if each.event in PHYSICAL_EVENTS
    ]
    return found + [f"the events were {kept['events']}, and are {events}"] * (
        events != kept["events"]
    )


@pytest.mark.parametrize(("name", "how"), RUNS)
def test_the_same_commands_give_the_same_samples(name, how):
    kept = NET["scenarios"][name]
    assert differences(kept["resolved"], kept["runs"][how]) == []


def test_a_boat_heavier_by_one_part_in_a_hundred_thousand_is_noticed():
    kept = NET["scenarios"]["lane-change"]
    vessel = kept["resolved"]["vessel"]
    heavier = kept["resolved"] | {"vessel": vessel | {"mass_kg": 1.00001 * vessel["mass_kg"]}}
    assert differences(heavier, kept["runs"]["clumsy"])
