"""The load on a hull in the flow round other moving hulls, by slender-body theory.

It extends Wang (1975) to any heading. The surface is taken as flat, so there is no wash. Places
and velocities are complex numbers in the loaded hull's axes: ahead + i·starboard.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sim.plant.displacement import Displacement
from sim.plant.frames import BodyLoad

# Each hull is cut into strips, and its section is a parabola along its length.
_STRIPS = 12
_CUTS_L = np.linspace(-0.5, 0.5, _STRIPS + 1)
_MIDDLES_L = 0.5 * (_CUTS_L[1:] + _CUTS_L[:-1])
_SECTIONS = 1.0 - 4.0 * _MIDDLES_L**2  # as shares of the midship section
_GROWTHS = np.diff(1.0 - 4.0 * _CUTS_L**2)  # of that share, going forward over each strip


class PassingHull(NamedTuple):
    """Another vessel, as the loaded hull sees it."""

    length_m: float
    section_m2: float  # at midship
    core_m: float  # its flow is smoothed over this distance, so that it is finite everywhere
    place_m: complex
    heading: complex  # of length 1
    velocity_m_s: complex  # through the water
    yaw_rate_rad_s: float


def midship_section_m2(hull: Displacement) -> float:
    """Beam times draught, or less if the parabola would then hold more than the hull does."""
    return min(hull.beam_m * hull.draught_m, 1.5 * hull.volume_m3 / hull.length_m)


def passing_load(
    hull: Displacement, surge_m_s: float, others: Sequence[PassingHull], depth_m: float
) -> BodyLoad:
    """The load from all of `others`. Only their motion along their own length makes a flow."""
    # The axes of each array are: the other vessel, its strip, and this hull's strip.
    columns = np.array(others, dtype=complex).T[:, :, None, None]
    length_m, section_m2, core_m, _, _, _, yaw_rate_rad_s = columns.real
    _, _, _, place_m, heading, velocity_m_s, _ = columns
    arm_m = length_m * heading * _MIDDLES_L[:, None]
    source_m_s = velocity_m_s + 1j * yaw_rate_rad_s * arm_m
    outflow_m3_s = -(velocity_m_s / heading).real * section_m2 * _GROWTHS[:, None]

    ahead_m = hull.length_m * _MIDDLES_L
    offset_m = ahead_m - (place_m + arm_m)
    square_m2 = offset_m.real**2 + offset_m.imag**2 + core_m**2
    cube_m3 = square_m2 * np.sqrt(square_m2)
    # Far off, the flow spreads in two dimensions and not three. This is close to the sum of the
    # source's images in the bottom.
    confined = 1.0 + cube_m3 / depth_m**3
    spread_per_s = outflow_m3_s * np.cbrt(confined) / (math.tau * cube_m3)
    flow_m_s = (spread_per_s * offset_m).sum(axis=(0, 1))
    # The flow's rate of change at a point fixed in the water, as each source moves.
    nearing_per_s = (offset_m * source_m_s.conj()).real / square_m2
    change_m_s = (2.0 + 1.0 / confined) * nearing_per_s * offset_m - source_m_s
    flow_m_s2 = (spread_per_s * change_m_s).sum(axis=(0, 1))

    section_kg_m = hull.density_kg_m3 * midship_section_m2(hull)
    pressure_n = section_kg_m * hull.length_m / _STRIPS * _SECTIONS * flow_m_s2
    # Sideways, each strip's added mass doubles that, and the flow across a moving hull gives lift.
    starboard_n = 2.0 * pressure_n.imag - section_kg_m * surge_m_s * _GROWTHS * flow_m_s.imag
    return BodyLoad(
        float(pressure_n.real.sum()), float(starboard_n.sum()), float((ahead_m * starboard_n).sum())
    )
