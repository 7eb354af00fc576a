"""Works all of a vessel's engines and thrusters for one step, as its levers order."""

import math

from sim.base.maths import clamp
from sim.base.structs import per_step, with_item
from sim.plant.engine import (
    Shaft,
    advance_shaft,
    lever_of,
    loaded_rev_s,
    ordered_rev_s,
    steady_shaft,
)
from sim.plant.thruster import STOPPED, ThrusterSettings, advance_thrusters
from sim.plant.vessel import VesselModel
from sim.vessel.command import Command

# The levers, thrusters, legs and joystick of a `Command`, and whether each engine runs.
Settings = tuple[float, float, float, float, float, int, bool, bool]
_UNSETTLED: Settings = (math.inf, 0.0, 0.0, 0.0, 0.0, 0, False, False)


@per_step
class Propulsion:
    """The state of a vessel's machinery."""

    shafts: tuple[Shaft, ...]  # one for each drive, from port to starboard
    thrusters: ThrusterSettings
    rudder_split_rad: float  # added to the port leg's angle, and taken from the starboard one's
    engines_running: float  # how many
    settled_on: Settings  # the settings with which a step changes nothing, if that has been seen


def steady_shafts(vessel: VesselModel, throttle: float, split: float = 0.0) -> tuple[Shaft, ...]:
    """The shafts, once they have answered these levers."""
    engine = vessel.engine
    return tuple(
        steady_shaft(
            engine,
            ordered_rev_s(engine, lever_of(drive.side, throttle, split)),
            drive.rudder.race_lag_s,
        )
        for drive in vessel.drives
    )


def steady_propulsion(vessel: VesselModel, throttle: float) -> Propulsion:
    shafts = steady_shafts(vessel, throttle)
    return Propulsion(shafts, STOPPED, 0.0, float(len(shafts)), _UNSETTLED)


def advance_propulsion(
    vessel: VesselModel,
    now: Propulsion,
    command: Command,
    port_running: bool,
    starboard_running: bool,
    surge_m_s: float,
    step_s: float,
) -> Propulsion:
    """The machinery one step later. A single engine stops if either side is said to."""
    settings = (
        command.throttle,
        command.split,
        command.thruster,
        command.stern_thruster,
        command.rudder_split,
        command.joystick,
        port_running,
        starboard_running,
    )
    if settings == now.settled_on:  # as on most of a passage, where this saves a tenth of a step
        return now
    engine, shafts, running = vessel.engine, now.shafts, 0.0
    for index in range(len(shafts)):
        drive, target_rev_s = vessel.drives[index], 0.0
        if (port_running or drive.side < 0.0) and (starboard_running or drive.side > 0.0):
            running += 1.0
            lever = lever_of(drive.side, command.throttle, command.split)
            target_rev_s = ordered_rev_s(engine, lever, command.joystick != 0)
        if engine.rated_thrust_n < math.inf:
            inflow_m_s = surge_m_s * (1.0 - drive.propeller.wake)
            target_rev_s = loaded_rev_s(engine, drive.propeller, target_rev_s, inflow_m_s)
        shaft = advance_shaft(engine, shafts[index], target_rev_s, drive.rudder.race_lag_s, step_s)
        shafts = with_item(shafts, index, shaft)

    thrusters, bow, stern = now.thrusters, command.thruster, command.stern_thruster
    if bow != thrusters.bow or stern != thrusters.stern:
        thrusters = advance_thrusters(vessel.thrusters, thrusters, bow, stern, step_s)
    split_rad, stock = now.rudder_split_rad, vessel.stock
    if stock.split_rad_s > 0.0:
        gap_rad = command.rudder_split * stock.max_rad - split_rad
        split_rad += clamp(gap_rad, stock.split_rad_s * step_s)
    # An engine with a limit of power answers to her speed too, so it is never settled.
    is_settled = engine.rated_thrust_n == math.inf and shafts == now.shafts
    is_settled = is_settled and thrusters == now.thrusters and split_rad == now.rudder_split_rad
    return Propulsion(shafts, thrusters, split_rad, running, settings if is_settled else _UNSETTLED)
