"""Sails a skipper's manoeuvres, in open water or in a shipped drill."""

from sim.sailing.simulation import Simulation
from sim.scenario.loading import load_scenario


def open_water(manoeuvres, duration_s, speed_kn=0, pilot=None, **keys):
    """The runabout at the origin, heading north."""
    return load_scenario(
        {
            "vessel": "runabout",
            "duration_s": duration_s,
            "endless": True,
            "start": {"north_m": 0, "east_m": 0, "heading_deg": 0, "speed_kn": speed_kn},
            "course": {"waypoints_m": [[0, 0], [1000, 0]]},
            "pilot": {"kind": "skipper", "manoeuvres": manoeuvres, **(pilot or {})},
            **keys,
        }
    )


def sail(scenario):
    simulation, samples = Simulation(scenario), []
    while not simulation.done:
        samples.append(simulation.step())
    return simulation, samples


def drill(name, seed=0, **changes):
    """A shipped drill's summary. In a change's name, `__` stands for a dot."""
    overrides = {key.replace("__", "."): value for key, value in changes.items()}
    return sail(load_scenario(name, seed=seed, overrides=overrides))[0].summary()


def faults(summary):
    return " | ".join(deduction["text"] for deduction in summary["deductions"])
