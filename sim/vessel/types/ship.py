"""A merchant ship."""

from sim.files.document import merged
from sim.vessel.estimates import estimates
from sim.vessel.spec import MainDimensions
from sim.vessel.types.vessel_type import Figures, VesselType


def _estimate(size: MainDimensions, given: Figures) -> Figures:
    heel = {"metacentric_height_m": 0.08 * size.beam_m, "lever_m": 0.12 * size.beam_m}
    own = {"heel": heel, "engine": {"fuel_l_per_kwh": 0.2, "thrust_reserve": 0.3}}
    return merged(estimates(size, given), own)


SHIP = VesselType(_estimate, service_share=0.93, idle_kn=0.0, sizes_screw=False)
