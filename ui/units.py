"""Speeds and distances in the units that the player chose."""

from sim.maths import KNOT_M_S

_SPEEDS = {"km/h": (1 / 3.6, "km/h"), "m/s": (1.0, "m/s")}
_FOOT_M = 0.3048


def speed(speed_m_s: float, units: str, decimals: int = 1) -> str:
    unit_m_s, name = _SPEEDS.get(units, (KNOT_M_S, "kn"))
    return f"{abs(speed_m_s) / unit_m_s:.{decimals}f} {name}"


def length_unit(units: str) -> tuple[float, str]:
    """Its size in metres, and its name."""
    return (_FOOT_M, "ft") if units == "feet" else (1.0, "m")


def distance(distance_m: float, units: str) -> str:
    unit_m, name = length_unit(units)
    count = abs(distance_m) / unit_m
    if count >= 9999.5:
        return f"{abs(distance_m) / 1852.0:,.1f} NM"
    return f"{count:.1f} {name}" if count < 99.95 else f"{count:.0f} {name}"
