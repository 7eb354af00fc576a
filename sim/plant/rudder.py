"""The force on a rudder, partly in the screw's race, with the water coming from any side."""

import math

from sim.base.structs import constants

# A braking screw slows the water at its own disc by half as much as far behind it.
_MOST_BLANKETING = 0.5


@constants
class Rudder:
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
    race_lag_s: float  # for the race of a screw that is far ahead of it to arrive


@constants
class Stock:
    """What the steering gear turns: all the rudders or legs together."""

    lever_m: float  # from the stock to a blade's centre of pressure
    max_rad: float
    split_rad_s: float  # how fast two legs can be steered apart; 0 if they cannot


def straightened_m_s(
    rudder: Rudder, speed_m_s: float, drift_rad: float, turn_ratio: float
) -> float:
    """v_R going ahead: the stern's sideways flow, less what the hull has straightened."""
    drift_rad -= rudder.inflow_position_l * turn_ratio
    if drift_rad > 0.0:
        return speed_m_s * rudder.straightening_port_drift * drift_rad
    return speed_m_s * rudder.straightening_starboard_drift * drift_rad


def normal_force_n(
    rudder: Rudder,
    inflow_m_s: float,
    race_gain_m_s: float,
    across_m_s: float,
    cos: float,
    sin: float,
) -> float:
    """F_N, positive when it pushes the stern to port. Going ahead this is the MMG force.

    `across_m_s` is v_R, and `cos` and `sin` are of the rudder's angle.
    """
    gain = rudder.race_gain
    if race_gain_m_s <= 0.0:
        gain = min(gain, _MOST_BLANKETING)
    race_m_s = inflow_m_s + gain * race_gain_m_s
    # Signed squares let the race and the free stream run opposite ways, as in a kick from astern.
    square = rudder.race_share * race_m_s * abs(race_m_s)
    square += (1.0 - rudder.race_share) * inflow_m_s * abs(inflow_m_s)
    # Moving astern, the blade leads, so it is out of the hull's wake.
    along_m_s = rudder.wake_ratio * math.sqrt(square) if square >= 0.0 else -math.sqrt(-square)
    speed_m_s = math.sqrt(along_m_s * along_m_s + across_m_s * across_m_s)
    return rudder.lift_kg_m * speed_m_s * (along_m_s * sin - across_m_s * cos)
