"""Canals and walls, for the tests of confined water."""

from support.fleet import scenario, vessel

from sim.plant.frames import Motion
from sim.sailing.stepper import Stepper

FAR_M = 1e6
EVERY_EFFECT = {"bank_effect": True, "squat": True, "passing_ships": True}


def strip(west_m, east_m):
    """An outline that runs north and south, out of sight."""
    return [[-FAR_M, west_m], [FAR_M, west_m], [FAR_M, east_m], [-FAR_M, east_m]]


def wall(east_m):
    """Land from there outward."""
    return {"kind": "quay", "outline_m": strip(east_m, FAR_M if east_m > 0 else -FAR_M)}


def water(name, land=(), traffic=(), **environment):
    """The `ConfinedWater` of a vessel that starts at the origin."""
    plan = scenario(
        vessel=name,
        start={"speed_kn": 0},
        land=list(land),
        traffic=list(traffic),
        environment={**EVERY_EFFECT, **environment},
    )
    return Stepper(plan).world.water


def northward(surge_m_s, north_m=0.0, east_m=0.0):
    return Motion(north_m, east_m, 0.0, surge_m_s, 0.0, 0.0)


def meeting(name, side=1, **keys):
    """A canal eight beams wide. The vessel is off its middle, and meets one like herself."""
    spec = vessel(name)
    speed_kn, beam_m = 0.6 * spec.length_m**0.5, spec.beam_m
    other = {"vessel": name, "heading_deg": 180, "speed_kn": speed_kn}
    return scenario(
        **{
            "vessel": name,
            "pilot": "hands-off",
            "start": {"speed_kn": speed_kn},
            "land": [wall(side * 2 * beam_m), wall(-side * 6 * beam_m)],
            "traffic": [{**other, "at_m": [1.5 * spec.length_m, -side * 2.5 * beam_m]}],
            "environment": {"depth_m": 1.5 * spec.draught_m, **EVERY_EFFECT},
            **keys,
        }
    )
