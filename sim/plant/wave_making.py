"""The drag of a displacement hull's own waves, which rises steeply near its "hull speed"."""

import math
from functools import lru_cache

from sim.base.maths import GRAVITY_M_S2
from sim.plant.running import Running

WATERLINE_L = 0.9  # of a boat's stated length
# These are Froude numbers, on the waterline's length.
_STEEPEST = 0.47
_TABLE_STEP, _TABLE_ROWS = 0.01, 201
_TRIM_RAD = 0.4  # bow up, for a wave drag equal to the weight: the hull climbs its bow wave


def wave_drag_share(wave_resistance: float, froude: float) -> float:
    """The waves' drag over the weight. The curve is assumed, in the shape of yachts' tank tests."""
    rising = (froude / _STEEPEST) ** 8
    return wave_resistance * (1.0 + 0.5 * froude) * rising / (1.0 + rising)


@lru_cache(maxsize=64)
def wave_making_rows(
    wave_resistance: float, mass_kg: float, length_m: float, scale_kg_m: float
) -> tuple[float, list[Running]]:
    """The step and rows of a `RunningTable`, for a hull with this ½ρLd."""
    step_m_s = _TABLE_STEP * math.sqrt(GRAVITY_M_S2 * WATERLINE_L * length_m)
    rows = [Running(0.0, 0.0, 0.0)]
    for row in range(1, _TABLE_ROWS):
        share = wave_drag_share(wave_resistance, row * _TABLE_STEP)
        added = share * mass_kg * GRAVITY_M_S2 / (scale_kg_m * (row * step_m_s) ** 2)
        rows.append(Running(added, 0.0, _TRIM_RAD * share))
    return step_m_s, rows
