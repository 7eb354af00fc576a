"""A helmsman's stable gains at each gaze distance, in the form that results hold them."""

from collections.abc import Sequence

from sim.lab.helm_loop import HelmPlant, HelmsmanDynamics
from sim.lab.linear.gain_bands import Band, main_band
from sim.lab.stability_result import GainLimits

GAIN_CEILING_RAD_M = 1e6  # stands for "no limit", which JSON cannot write


def gain_limits(
    plant: HelmPlant, manner: HelmsmanDynamics, gazes_m: Sequence[float]
) -> list[GainLimits]:
    return list(map(_limits, gazes_m, plant.bands(manner, gazes_m)))


def _limits(gaze_m: float, every_band: list[Band]) -> GainLimits:
    bands = [(low, high) for low, high in every_band if low < GAIN_CEILING_RAD_M]
    lowest, highest = main_band(bands) or (None, None)
    return {
        "gaze_m": gaze_m,
        "min_gain_rad_m": lowest,
        "max_gain_rad_m": None if highest is None else min(highest, GAIN_CEILING_RAD_M),
        "unbounded": highest is not None and highest > GAIN_CEILING_RAD_M,
        "bands_rad_m": [[low, min(high, GAIN_CEILING_RAD_M)] for low, high in bands],
    }
