"""Speeds and distances in the units that the player chose."""

import re
from functools import lru_cache

from sim.maths import KNOT_M_S

_SPEEDS = {"km/h": (1 / 3.6, "km/h"), "m/s": (1.0, "m/s")}
_FOOT_M = 0.3048
_FIGURE = r"\d+(?:,\d{3})*(?:\.\d+)?"
_MEASURE = re.compile(rf"(?<![\w.,])(?:({_FIGURE}) to )?({_FIGURE}) (kn|m/s|m)(?![\w/])")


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


@lru_cache(maxsize=256)
def restated(words: str, units: str) -> str:
    """A drill's words, with each `5 kn`, `0.2 m/s` or `7 to 13 m` as the instruments show it."""

    def restate(found: re.Match[str]) -> str:
        *figures, given = found.groups()
        size, name = length_unit(units) if given == "m" else _SPEEDS.get(units, (KNOT_M_S, "kn"))
        if name == given:
            return found[0]
        scale = (KNOT_M_S if given == "kn" else 1.0) / size
        counts = [scale * float(figure.replace(",", "")) for figure in figures if figure]
        decimals = 2 if counts[-1] < 1.0 else 0 if given == "m" and counts[-1] >= 10.0 else 1
        return " to ".join(f"{round(count, decimals):,g}" for count in counts) + f" {name}"

    return _MEASURE.sub(restate, words)
