"""What each type of vessel provides."""

from collections.abc import Callable
from typing import Any, NamedTuple

from sim.vessel.spec import MainDimensions

Figures = dict[str, Any]  # keys of a vessel's file


class VesselType(NamedTuple):
    """A type's estimates. `sim/vessel/powering.py` then sizes the screws and the engines."""

    estimate: Callable[[MainDimensions, Figures], Figures]  # from the size, and what is given
    service_share: float  # service speed over top speed
    idle_kn: float  # the speed at tick-over, or 0 for an engine that has no gear lever
    sizes_screw: bool = True  # by her power; otherwise `estimate` has sized it by her draught
