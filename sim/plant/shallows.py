"""How a near bottom changes a hull's derivatives. It is qualitative."""

from typing import NamedTuple

_LEAST_CLEARANCE = 0.2  # of the draught: the fit turns wild below this


class DepthFactors(NamedTuple):
    """Each is the shallow-water value over the deep-water one."""

    y_v: float
    y_r: float
    n_v: float
    n_r: float
    added_sway: float
    added_yaw: float


def depth_factors(
    length_m: float, beam_m: float, draught_m: float, block_coefficient: float, depth_m: float
) -> DepthFactors:
    """Ankudinov's (1990) factors. All are 1 at infinite depth."""
    near = 1.0 / max(depth_m / draught_m - 1.0, _LEAST_CLEARANCE)
    fullness = block_coefficient * beam_m * (1.0 + beam_m / length_m) ** 2 / draught_m
    k0 = 1.0 + 0.0775 * near**2 - 0.011 * near**3 + 0.000068 * near**5
    k1 = (-0.0643 * near + 0.0724 * near**2 - 0.0113 * near**3 + 0.0000767 * near**5) * fullness
    k2 = (0.0342 if beam_m <= 4.0 * draught_m else 0.137 * draught_m / beam_m) * near * fullness**2
    return DepthFactors(
        y_v=1.5 * (k0 + k1 + k2) - 0.5,
        y_r=k0 + 2.0 * k1 / 5.0 + 24.0 * k2 / 105.0,
        n_v=k0 + k1 + k2,
        n_r=k0 + k1 / 2.0 + k2 / 3.0,
        added_sway=k0 + 2.0 * k1 / 3.0 + 8.0 * k2 / 15.0,
        added_yaw=k0 + 8.0 * k1 / 15.0 + 40.0 * k2 / 105.0,
    )
