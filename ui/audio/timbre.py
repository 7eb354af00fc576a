"""Chooses an engine's voice from a vessel's figures, so that every boat has her own."""

import math
from bisect import bisect
from typing import NamedTuple

from sim.base.maths import relative_size
from sim.vessel.spec import VesselSpec

_PETROL_FROM_L_PER_KWH = 0.36
# The powers, in kW, from which an engine has the next count of cylinders.
_CYLINDERS = (1, 2, 3, 4, 6, 8)
_PETROL_KW, _DIESEL_KW = (6.0, 20.0, 45.0, 160.0, 240.0), (9.0, 17.0, 36.0, 140.0, 600.0)
_TURBO_FROM_KW = 55.0
_IDLE_RPM = 750.0
_LARGEST_KW = 1500.0  # a larger engine is a ship's, and is heard by her size


class Timbre(NamedTuple):
    firing_hz: float  # at full speed
    body_hz: float  # at which the exhaust rings
    idle_share: float = 0.3  # of full speed
    cylinders: int = 6
    unevenness: float = 0.12  # between its cylinders
    clatter: float = 0.3
    knock: float = 0.0  # the share of its tick-over that is heard as single firings
    turbo_hz: float = 0.0  # its whistle at full boost


def timbre_by_size(length_m: float) -> Timbre:
    """High for a launch, and low for a tanker."""
    firing_hz = min(105.0 * math.pow(1.0 / relative_size(length_m), 0.72), 180.0)
    return Timbre(firing_hz, 170.0 + 2.0 * firing_hz)


def timbre_of(vessel: VesselSpec) -> Timbre:
    """Of each of her engines. A four-stroke fires each cylinder once in two turns."""
    power_kw = (vessel.power_kw or math.inf) / vessel.screws
    if power_kw > _LARGEST_KW or vessel.type == "ship":
        return timbre_by_size(vessel.length_m)
    petrol = vessel.engine.fuel_l_per_kwh >= _PETROL_FROM_L_PER_KWH
    cylinders = _CYLINDERS[bisect(_PETROL_KW if petrol else _DIESEL_KW, power_kw)]
    if petrol:
        rpm = 5800.0 if vessel.propeller.drive == "outboard" else 4800.0
        body_hz = 620.0 * math.pow(100.0 / power_kw, 0.12)
        return Timbre(rpm * cylinders / 120.0, body_hz, _IDLE_RPM / rpm, cylinders, 0.05, 0.16, 0.6)
    rpm = 3000.0 * min(math.pow(260.0 / power_kw, 0.3), 1.0)
    turbo_hz = 2900.0 * math.pow(260.0 / power_kw, 0.15) * (power_kw >= _TURBO_FROM_KW)
    muffled = vessel.propeller.drive == "saildrive"  # it sits on rubber, in a box of its own
    return Timbre(
        firing_hz=rpm * cylinders / 120.0,
        body_hz=(125.0 + 26.0 * cylinders) * (1.3 if muffled else 1.0),
        idle_share=min(_IDLE_RPM / rpm, 0.3),
        cylinders=cylinders,
        unevenness=0.7 / (cylinders + 1),
        clatter=(0.25 + 0.6 / cylinders) * (0.6 if muffled else 1.0),
        knock=0.8,
        turbo_hz=turbo_hz,
    )
