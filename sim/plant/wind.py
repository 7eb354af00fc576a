"""The air's load on the hull and superstructure."""

import math

from sim.base.structs import constants
from sim.plant.frames import BodyLoad

AIR_DENSITY_KG_M3 = 1.224


@constants
class Windage:
    """The areas and drag coefficients of all that is above the water."""

    front_area_m2: float
    side_area_m2: float
    length_m: float  # overall
    side_centre_m: float  # ahead of midship
    side_drag: float
    bow_drag: float
    stern_drag: float
    cross_force: float


def wind_load(windage: Windage, air_ahead_m_s: float, air_starboard_m_s: float) -> BodyLoad:
    """Blendermann's (1994) wind load about midship.

    The air's velocity is relative to the hull, in body axes. Heel is not modelled.
    """
    speed_m_s = math.sqrt(air_ahead_m_s * air_ahead_m_s + air_starboard_m_s * air_starboard_m_s)
    off_bow_rad = math.atan2(abs(air_starboard_m_s), -air_ahead_m_s)
    end_m2 = windage.front_area_m2 * (
        windage.bow_drag if air_ahead_m_s <= 0.0 else windage.stern_drag
    )
    side_m2 = windage.side_area_m2 * windage.side_drag
    quartering = math.sin(2.0 * off_bow_rad)
    relief = 1.0 - 0.5 * windage.cross_force * (1.0 - end_m2 / side_m2) * quartering * quartering
    flux = 0.5 * AIR_DENSITY_KG_M3 * speed_m_s / relief
    side_n = flux * side_m2 * air_starboard_m_s
    lever_m = windage.side_centre_m - 0.18 * windage.length_m * (off_bow_rad - 0.5 * math.pi)
    return BodyLoad(flux * end_m2 * air_ahead_m_s, side_n, side_n * lever_m)
