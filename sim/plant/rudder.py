"""The force on a rudder, partly in the screw's race, with the water coming from any side."""

import math
from typing import NamedTuple

from sim.plant.frames import Flow


class Rudder(NamedTuple):
    """The MMG rudder. The comments give Yasukawa and Yoshimura's symbols."""

    lift_kg_m: float  # ½ρ·A_R·f_α
    race_share: float  # η
    wake_ratio: float  # ε
    race_gain: float  # κ
    straightening_port_drift: float  # γ where β_R > 0
    straightening_starboard_drift: float
    inflow_position_l: float  # l′R
    position_l: float  # x′R
    drag_deduction: float  # t_R
    hull_share: float  # a_H
    hull_position_l: float  # x′H
    stock_lever_m: float
    max_rad: float


def normal_force_n(
    rudder: Rudder, flow: Flow, inflow_m_s: float, race_gain_m_s: float, rudder_rad: float
) -> float:
    """F_N, positive when it pushes the stern to port. Going ahead this is the MMG force."""
    race_m_s = inflow_m_s + rudder.race_gain * race_gain_m_s
    # Signed squares let the race and the free stream run opposite ways, as in a kick from astern.
    square = rudder.race_share * race_m_s * abs(race_m_s)
    square += (1.0 - rudder.race_share) * inflow_m_s * abs(inflow_m_s)
    along_m_s = rudder.wake_ratio * math.copysign(math.sqrt(abs(square)), square)

    drift_rad = flow.drift_rad - rudder.inflow_position_l * flow.turn_ratio
    straightening = (
        rudder.straightening_port_drift if drift_rad > 0 else rudder.straightening_starboard_drift
    )
    share = flow.ahead_share
    across_m_s = share * flow.speed_m_s * straightening * drift_rad
    across_m_s -= (1.0 - share) * (flow.sway_m_s + rudder.position_l * flow.turn_m_s)

    speed_m_s = math.sqrt(along_m_s * along_m_s + across_m_s * across_m_s)
    attack_m_s = along_m_s * math.sin(rudder_rad) - across_m_s * math.cos(rudder_rad)
    return rudder.lift_kg_m * speed_m_s * attack_m_s
