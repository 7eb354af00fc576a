"""The bank effect: a hull that moves along a bank is drawn toward it, with its bow turned away."""

from sim.base.maths import smoothstep
from sim.plant.displacement import Displacement
from sim.plant.frames import BodyLoad

_FELT_FROM, _FELT_FULLY = 0.1, 0.2  # a wall ten beams away, and five


def bank_load(hull: Displacement, nearness: float, surge_m_s: float, depth_m: float) -> BodyLoad:
    """Norrbin's (1974) force and moment, with the moment raised in shallow water to fit tests.

    `nearness` is the beam over the distance to a wall, positive if that is to starboard. Going
    astern it is the stern that is turned away. The force always attracts, though a real bank
    repels when there is only a tenth of the draught under the keel.
    """
    felt = nearness * smoothstep(abs(nearness), _FELT_FROM, _FELT_FULLY)
    filled = min(hull.draught_m / depth_m, 1.0)
    shallow = filled * filled
    scale_n_s_m = hull.density_kg_m3 * hull.volume_m3 / hull.length_m * surge_m_s * felt
    arm_m = hull.length_m * max(1.0, 4.4 * shallow) * (0.0025 + 0.0755 * shallow)
    return BodyLoad(
        0.0,
        scale_n_s_m * surge_m_s * (0.0926 + 0.372 * shallow),
        -scale_n_s_m * abs(surge_m_s) * arm_m,
    )
