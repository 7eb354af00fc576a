"""A planing hull's resistance and trim, by Savitsky's (1964) method. It is tabulated on loading."""

import math
from functools import lru_cache
from typing import NamedTuple

from sim.base.maths import GRAVITY_M_S2, smoothstep
from sim.base.roots import bisect
from sim.plant.running import Running

SEA_VISCOSITY_M2_S = 1.19e-6
ROUGHNESS = 0.0004  # added to the friction coefficient
# These are volume Froude numbers.
_LIFT_BEGINS, _LIFT_RULES = 0.8, 1.4  # between them, Savitsky's resistance takes over
_HUMP, _ON_THE_PLANE = 1.5, 3.0
_TABLE_STEP, _TABLE_ROWS = 0.05, 241
_MOST_TRIM_DEG = 15.0  # the end of Savitsky's range


class PlaningHull(NamedTuple):
    """A prismatic bottom, and the weight that it carries."""

    mass_kg: float
    chine_beam_m: float
    gravity_from_transom_m: float
    deadrise_deg: float
    density_kg_m3: float

    @property
    def froude_m_s(self) -> float:
        """The speed at a volume Froude number of 1."""
        return math.sqrt(GRAVITY_M_S2 * (self.mass_kg / self.density_kg_m3) ** (1.0 / 3.0))


class PlaningDrag(NamedTuple):
    resistance_n: float
    trim_deg: float


def friction_coefficient(reynolds: float) -> float:
    """The ITTC's line of 1957, for a smooth surface."""
    return 0.075 / (math.log10(reynolds) - 2.0) ** 2


def savitsky(
    hull: PlaningHull,
    speed_m_s: float,
    viscosity_m2_s: float = SEA_VISCOSITY_M2_S,
    roughness: float = ROUGHNESS,
) -> PlaningDrag:
    """The steady resistance and trim, with every force through the centre of gravity."""
    beam_m, weight_n = hull.chine_beam_m, hull.mass_kg * GRAVITY_M_S2
    speed_square = speed_m_s**2 / (GRAVITY_M_S2 * beam_m)  # C_v²
    gravity_b = hull.gravity_from_transom_m / beam_m

    def pressure_centre_b(wetted_b: float) -> float:
        return wetted_b * (0.75 - 1.0 / (5.21 * speed_square / wetted_b**2 + 2.39))

    wetted_b = bisect(lambda each: pressure_centre_b(each) < gravity_b, 0.0, 3.1 * gravity_b, 30)
    pressure_n = 0.5 * hull.density_kg_m3 * (speed_m_s * beam_m) ** 2
    lift = flat_lift = weight_n / pressure_n
    for _ in range(30):
        flat_lift = lift + 0.0065 * hull.deadrise_deg * flat_lift**0.6
    lift_slope = 0.012 * wetted_b**0.5 + 0.0055 * wetted_b**2.5 / speed_square
    trim_deg = min((flat_lift / lift_slope) ** (1.0 / 1.1), _MOST_TRIM_DEG)
    reynolds = speed_m_s * wetted_b * beam_m / viscosity_m2_s
    friction = friction_coefficient(reynolds) + roughness
    trim_rad, deadrise_rad = math.radians(trim_deg), math.radians(hull.deadrise_deg)
    friction_n = pressure_n * wetted_b * friction / (math.cos(deadrise_rad) * math.cos(trim_rad))
    return PlaningDrag(weight_n * math.tan(trim_rad) + friction_n, trim_deg)


@lru_cache(maxsize=64)
def planing_rows(
    hull: PlaningHull, scale_kg_m: float, resistance: float
) -> tuple[float, list[Running]]:
    """The step and rows of a `RunningTable`, for a hull with this ½ρLd and R0 when slow."""
    step_m_s, rows = _TABLE_STEP * hull.froude_m_s, []
    for row in range(_TABLE_ROWS):
        froude, speed_m_s = row * _TABLE_STEP, row * step_m_s
        lifted = smoothstep(froude, _LIFT_BEGINS, _LIFT_RULES)
        if lifted == 0.0:
            rows.append(Running(0.0, 0.0, 0.0))
            continue
        resistance_n, trim_deg = savitsky(hull, speed_m_s)
        added = lifted * (resistance_n / (scale_kg_m * speed_m_s**2) - resistance)
        planing = smoothstep(froude, _HUMP, _ON_THE_PLANE)
        rows.append(Running(added, planing, lifted * math.radians(trim_deg)))
    return step_m_s, rows
