"""A propeller's thrust and race (the jet behind it), turning and moving either way."""

import math

from sim.base.maths import clamp, smoothstep
from sim.base.structs import constants

# The Wageningen B4-70 at P/D 1.0: C_T every 10° of the advance angle, from 0° round to 360°.
# fmt: off
_FOUR_QUADRANT_THRUST = (
    0.237, 0.164, 0.059, -0.062, -0.211, -0.396, -0.604, -0.782, -0.869,
    -0.772, -0.730, -0.756, -0.731, -0.620, -0.492, -0.383, -0.265, -0.149,
    -0.179, -0.116, -0.013, 0.099, 0.259, 0.438, 0.628, 0.822, 0.984,
    0.695, 0.694, 0.769, 0.824, 0.730, 0.619, 0.504, 0.365, 0.199,
    0.237,
)
# fmt: on
ASTERN_THRUST = -_FOUR_QUADRANT_THRUST[18] / _FOUR_QUADRANT_THRUST[0]  # at rest, of that ahead
_BLADE_TURN = 0.7 * math.pi  # the path of the section at 0.7 R, in diameters a turn
_SQUARE_OVER_DISC = 4.0 / math.pi
_BLEND_RAD = math.radians(20.0)
# A free screw turns a little slower than would give no thrust: its bearings hold it back.
_FREEWHEEL_SHARE = 0.9
_ASTERN_ZERO_THRUST_RAD = math.radians(21.2)  # the table's, from 180°


@constants
class Propeller:
    """A propeller's constants. Its curve, K_T = k0 + k1·J + k2·J², holds while it pushes ahead."""

    diameter_m: float
    disc_kg_m: float  # ρ times the area that it sweeps
    k0: float
    k1: float
    k2: float
    zero_thrust_rad: float  # from `zero_thrust_angle_rad`; storing it saves 2 % of a berthing step
    astern_gain: float  # over the table, when it turns astern
    thrust_deduction: float
    wake: float
    wake_gain_port_drift: float  # C2 where β_P > 0
    wake_gain_starboard_drift: float
    position_l: float  # x′P
    walk: float  # side force over bollard thrust astern; positive for a right-handed screw
    steerable: bool  # an outboard turns its thrust
    oblique_flow: bool  # its inflow and its drag turn with it too
    freewheels: bool  # in neutral; otherwise it is locked


def wake_thinning(propeller: Propeller, drift_rad: float, turn_ratio: float) -> float:
    """The share by which the speed of advance grows as the stern slides out of the hull's wake."""
    drift_rad -= propeller.position_l * turn_ratio
    gain = (
        propeller.wake_gain_port_drift if drift_rad > 0.0 else propeller.wake_gain_starboard_drift
    )
    # Most vessels have a gain of 1, and seeing that saves up to 0.7 % of a step.
    return 0.0 if gain == 1.0 else (1.0 - math.exp(-2.0 * abs(drift_rad))) * (gain - 1.0)


def thrust_n(propeller: Propeller, inflow: float, shaft_rev_s: float) -> float:
    """The thrust: the propeller's own curve, blended into the four-quadrant table beyond it."""
    rim_m_s = shaft_rev_s * propeller.diameter_m
    scale_kg_m = propeller.disc_kg_m * _SQUARE_OVER_DISC  # ρD²
    own_n = scale_kg_m * (
        (propeller.k0 * rim_m_s + propeller.k1 * inflow) * rim_m_s + propeller.k2 * inflow * inflow
    )
    if rim_m_s > 0.0 and inflow >= 0.0 and own_n >= 0.0:
        return own_n
    angle_rad = math.atan2(inflow, _BLADE_TURN * rim_m_s) % math.tau
    place = math.degrees(angle_rad) / 10.0
    row = min(int(place), 35)
    below, above = _FOUR_QUADRANT_THRUST[row], _FOUR_QUADRANT_THRUST[row + 1]
    # Scaled so that the table and the screw's own curve give the same bollard pull.
    relative = (below + (above - below) * (place - row)) / _FOUR_QUADRANT_THRUST[0]
    advance_m_s = inflow / _BLADE_TURN
    table_n = scale_kg_m * propeller.k0 * relative * (advance_m_s * advance_m_s + rim_m_s * rim_m_s)
    if rim_m_s < 0.0 and propeller.astern_gain != 1.0:
        table_n *= 1.0 + (propeller.astern_gain - 1.0) * math.cos(angle_rad) * math.cos(angle_rad)
    idle_rad = propeller.zero_thrust_rad
    return own_n + smoothstep(angle_rad, idle_rad, idle_rad + _BLEND_RAD) * (table_n - own_n)


def zero_thrust_angle_rad(k0: float, k1: float, k2: float) -> float:
    """The advance angle at which K_T falls to zero."""
    root = math.sqrt(k1 * k1 - 4.0 * k2 * k0)
    return math.atan2(2.0 * k0 / (root - k1), _BLADE_TURN)


def rev_s_giving(propeller: Propeller, thrust: float, inflow: float) -> float:
    """The shaft speed at which the propeller's own curve gives this thrust, going ahead."""
    half_m_s = 0.5 * propeller.k1 * inflow
    rest = thrust / (propeller.disc_kg_m * _SQUARE_OVER_DISC) - propeller.k2 * inflow * inflow
    rim_m_s = (math.sqrt(half_m_s * half_m_s + propeller.k0 * rest) - half_m_s) / propeller.k0
    return rim_m_s / propeller.diameter_m


def freewheeling_rev_s(propeller: Propeller, inflow: float, shaft_rev_s: float) -> float:
    """The speed of a screw in neutral: the water turns it, once the shaft has slowed enough."""
    angle_rad = propeller.zero_thrust_rad if inflow >= 0.0 else _ASTERN_ZERO_THRUST_RAD
    rev_s = _FREEWHEEL_SHARE * inflow / (_BLADE_TURN * propeller.diameter_m * math.tan(angle_rad))
    if rev_s * shaft_rev_s <= 0.0:
        return rev_s + shaft_rev_s
    return rev_s if abs(rev_s) > abs(shaft_rev_s) else shaft_rev_s


def race_gain_m_s(propeller: Propeller, inflow: float, thrust: float) -> float:
    """What the screw adds to the water's speed far behind it, by momentum theory. Not astern."""
    square = inflow * inflow + 2.0 * thrust / propeller.disc_kg_m
    return (math.sqrt(square) if square > 0.0 else 0.0) - inflow  # `max` would add 0.6 % to a step


def driven_n(propeller: Propeller, shaft_rev_s: float, thrust: float) -> float:
    """The part of the thrust that the engine makes. The rest is the drag of the blades."""
    if thrust * shaft_rev_s <= 0.0:
        return 0.0
    return clamp(thrust, abs(thrust_n(propeller, 0.0, shaft_rev_s)))


def walk_n(propeller: Propeller, astern_rev_s: float) -> float:
    """The side force of a screw going astern: to port for a right-handed one."""
    return propeller.walk * thrust_n(propeller, 0.0, astern_rev_s)
