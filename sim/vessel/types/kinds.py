"""Every type of vessel. A new one is a module, a line here, and a name in `VesselSpec.type`."""

from sim.vessel.types.catamaran import CATAMARAN
from sim.vessel.types.displacement import DISPLACEMENT
from sim.vessel.types.keel_yacht import KEEL_YACHT
from sim.vessel.types.planing import PLANING
from sim.vessel.types.ship import SHIP
from sim.vessel.types.vessel_type import VesselType

TYPES: dict[str, VesselType] = {
    "ship": SHIP,
    "displacement": DISPLACEMENT,
    "planing": PLANING,
    "keel-yacht": KEEL_YACHT,
    "catamaran": CATAMARAN,
}
