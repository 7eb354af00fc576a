"""Readings of the engines that a sample does not hold, worked out from those that it does."""

import math

from sim.plant.dynamics import respond
from sim.plant.engine import fuel_flow_l_s, steady_shaft
from sim.plant.frames import NO_LOAD
from sim.plant.vessel import VesselModel
from sim.sailing.snapshot import Snapshot
from sim.vessel.step import Sample

_STOPPED_RPM = 1.0  # a shaft that is out of gear slows toward 0, and never quite gets there


def shaft_rpm(sample: Sample, side: float) -> float:
    """`side` is 1 for port, −1 for starboard and 0 for a single screw."""
    rpm = sample.shaft_rpm + side * sample.shaft_split_rpm
    return rpm if abs(rpm) > _STOPPED_RPM else 0.0


def fuel_flow_l_h(vessel: VesselModel, snapshot: Snapshot) -> float:
    sample, engine = snapshot.sample, vessel.engine
    shafts = tuple(
        steady_shaft(engine, shaft_rpm(sample, drive.side) / 60.0, 0.0) for drive in vessel.drives
    )
    power_w = respond(
        vessel,
        sample.surge_m_s,
        sample.sway_m_s,
        math.radians(sample.yaw_rate_deg_s),
        shafts,
        math.radians(sample.rudder_deg),
        math.radians(sample.rudder_split_deg),
        NO_LOAD,
        0.0,
    ).power_w
    running = sum(snapshot.engine_runs(drive.side) for drive in vessel.drives)
    return 3600.0 * fuel_flow_l_s(engine, running, power_w)
