"""Sails a vessel under a log's controls, and measures how far she strays from the log."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from sim.calibration import forcing as plant
from sim.calibration.log import Channel, Floats
from sim.calibration.states import ENGINE, SURGE, WANDER_EAST, WANDER_NORTH, YAW, over_steps
from sim.calibration.stretches import Stretch
from sim.calibration.unknowns import LogOffsets
from sim.plant.dynamics import NO_RESPONSE, advance_motion
from sim.plant.frames import Current, Motion
from sim.plant.vessel import VesselModel

_LEG_LENGTHS, _SHORTEST_LEG_S = 8.0, 15.0
_SETTLING_S = 3.0
_STEPS_PER_LENGTH = 20.0


class PredictedLeg(NamedTuple):
    """What her GPS and compass would have read, from one fresh start to the next."""

    north_m: Channel
    east_m: Channel
    heading_rad: Channel


class Strayed(NamedTuple):
    """Root mean squares, with the instruments' own noise in them."""

    position_m: float
    heading_deg: float


def predict(
    vessel: VesselModel, stretch: Stretch, states: Floats, offsets: LogOffsets
) -> list[PredictedLeg]:
    """She is put back on her estimated `states` every few lengths, as any model drifts off."""
    length_m, middle = vessel.hull.length_m, over_steps(states)
    forcing = plant.forcing_of(vessel, stretch, offsets, middle[:, SURGE])
    forcing = plant.with_faster_shafts(forcing, np.exp(middle[:, ENGINE]))
    fastest_m_s = max(np.abs(states[:, SURGE]).max(), vessel.service_speed_m_s)
    substeps = math.ceil(_STEPS_PER_LENGTH * stretch.step_s * fastest_m_s / length_m)
    t_s = np.linspace(stretch.start_s, stretch.end_s, stretch.steps * substeps + 1)
    rudders_rad = plant.true_rudder_rad(stretch, offsets, t_s).tolist()
    current, step_s = (
        Current(offsets.current_north_m_s, offsets.current_east_m_s, 0.0),
        t_s[1] - t_s[0],
    )

    def sail(first: int, last: int) -> PredictedLeg:
        # A quick boat's velocities are sound only as means over a step.
        velocity = middle[first - 1 : first + 1, SURGE : YAW + 1].mean(axis=0)
        motions, response = [Motion(*np.r_[states[first, :SURGE], velocity].tolist())], NO_RESPONSE
        for index in range(first * substeps, last * substeps):
            step, motion = index // substeps, motions[-1]
            air_m_s, split_rad = (
                forcing.air_m_s[step].tolist(),
                float(forcing.rudder_split_rad[step]),
            )
            load = plant.outside_load(vessel, forcing.thrusters[step], air_m_s, *motion[2:5])
            shafts, rudder_rad = forcing.shafts[step], rudders_rad[index]
            moved, response = advance_motion(
                vessel,
                motion,
                response,
                shafts,
                rudder_rad,
                split_rad,
                load,
                current,
                float(step_s),
            )
            motions.append(moved if abs(moved.surge_m_s) + abs(moved.sway_m_s) < 1e3 else motion)
        north_m, east_m, heading_rad = np.array(motions).T[:3]
        north_m += states[first, WANDER_NORTH] + offsets.antenna_ahead_m * np.cos(heading_rad)
        east_m += states[first, WANDER_EAST] + offsets.antenna_ahead_m * np.sin(heading_rad)
        own_s = t_s[first * substeps : last * substeps + 1]
        compass = Channel(own_s + offsets.compass_delay_s, heading_rad + offsets.compass_bias_rad)
        return PredictedLeg(Channel(own_s, north_m), Channel(own_s, east_m), compass)

    # The first states are poorly known: a quick boat's drift dies away before the next reading.
    settled = min(math.ceil(_SETTLING_S / stretch.step_s), stretch.steps // 2)
    legs = max(round(stretch.duration_s / leg_s(vessel)), 1)
    edges = np.unique(np.linspace(settled, stretch.steps, legs + 1).astype(int)).tolist()
    return [sail(first, last) for first, last in pairwise(edges)]


def leg_s(vessel: VesselModel) -> float:
    return max(_LEG_LENGTHS * vessel.hull.length_m / vessel.service_speed_m_s, _SHORTEST_LEG_S)


def errors(stretch: Stretch, leg: PredictedLeg) -> PredictedLeg:
    """The leg less the log, at the log's own times."""
    log, pairs = stretch.log, []
    for ours, logged in zip(leg, (log.north_m, log.east_m, log.heading_rad), strict=True):
        read = logged.between(ours.t_s[0], ours.t_s[-1])
        pairs.append(Channel(read.t_s, ours.at(read.t_s) - read.values))
    return PredictedLeg(*pairs)


def strayed(sailed: list[tuple[Stretch, list[PredictedLeg]]]) -> Strayed:
    found = [errors(stretch, leg) for stretch, legs in sailed for leg in legs]
    north_m, east_m, heading_rad = (
        np.concatenate([e[at].values for e in found]) for at in range(3)
    )
    return Strayed(_rms(np.hypot(north_m, east_m)), math.degrees(_rms(np.abs(heading_rad))))


def _rms(sizes: Floats) -> float:
    """The largest fiftieth are capped, or one wild fix would hide all else."""
    return float(np.sqrt(np.mean(np.minimum(sizes, np.percentile(sizes, 98)) ** 2)))
