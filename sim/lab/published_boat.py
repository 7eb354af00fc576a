"""Ikeda, Toyama, Ishiduki and Seta's pleasure boat, in their signs: y and θ are positive to port.

It has no hull lift, so on a held rudder it crabs along a straight line. It is for analysis only.
"""

import math
from dataclasses import dataclass

from sim.files.arguments import not_negative, positive, refusal, too_fast

SPEEDS_M_S = (6.8, 7.3, 7.8, 8.3, 8.8)
LENGTH_M, SPEED_M_S, K_PER_S, T_S = 12.5, 7.8, 0.888, 3.46
_FASTEST_M_S = 100.0
_MASS_KG = 13_100.0
_RUDDER_LEVER_M, _HULL_LEVER_M = 4.5, 0.392
_DENSITY_KG_M3, _RUDDER_M2, _ASPECT, _WAKE, _PITCH_M = 1000.0, 0.26, 1.9, 0.225, 0.81


@dataclass(frozen=True)
class PublishedBoat:
    """The paper's boat at one speed. The comments give the paper's symbols."""

    speed_m_s: float
    slip: float
    lift_kg_m: float  # f
    inertia_kg_m2: float  # I
    hull_n_s: float  # c

    def polynomials(self) -> tuple[list[float], list[float], list[float]]:
        """The numerators of y/δ and θ/δ, and their denominator."""
        m, inertia, c, speed = _MASS_KG, self.inertia_kg_m2, self.hull_n_s, self.speed_m_s
        lever, hull_lever = _RUDDER_LEVER_M, _HULL_LEVER_M
        fv = self.lift_kg_m * speed
        a2 = inertia * fv + m * (lever * lever * fv - hull_lever * c)
        a11 = m * lever * fv * speed + (lever - hull_lever) * fv * c
        a0 = (lever - hull_lever) * fv * speed * c
        offset, heading = [inertia * fv * speed, a0], [-m * lever * fv * speed, 0.0]
        return offset, heading, [m * inertia, a2, a11, 0.0]

    def accelerations(
        self, y_rate: float, heading: float, yaw_rate: float, rudder: float
    ) -> tuple[float, float]:
        """ÿ and θ̈ in the paper's nonlinear form."""
        inflow = (y_rate - _RUDDER_LEVER_M * yaw_rate) / self.speed_m_s
        rudder_n = self.lift_kg_m * self.speed_m_s**2 * math.sin(rudder + heading - inflow)
        hull_n = self.hull_n_s * yaw_rate
        side_n = rudder_n * math.cos(rudder + heading) - hull_n * math.cos(heading)
        moment_n_m = _HULL_LEVER_M * hull_n - _RUDDER_LEVER_M * rudder_n * math.cos(rudder)
        return side_n / _MASS_KG, moment_n_m / self.inertia_kg_m2


def published_boat(speed_m_s: float, slip: float | None = None) -> PublishedBoat:
    """The boat at a speed. The default slip assumes a line through the paper's plot of rpm."""
    if (speed_m_s := positive("speed_m_s", speed_m_s)) > _FASTEST_M_S:
        raise too_fast(speed_m_s, _FASTEST_M_S, "any boat")
    if slip is None:
        screw_m_s = _PITCH_M * (8.8 + 2.6 * (speed_m_s - 6.8))
        if screw_m_s < speed_m_s:
            problem = "is below the speeds for which a slip is assumed; give --slip too"
            raise refusal("speed_m_s", speed_m_s, problem)
        slip = 1.0 - speed_m_s / screw_m_s
    slip = not_negative("slip", slip, 1.0)
    lift = 0.5 * _DENSITY_KG_M3 * _RUDDER_M2 * (1.0 - _WAKE) ** 2 * (1.0 + 3.6 * slip**1.5)
    lift *= 6.13 * _ASPECT / (_ASPECT + 2.25)
    damping = _RUDDER_LEVER_M * lift * speed_m_s**2 / K_PER_S
    return PublishedBoat(speed_m_s, slip, lift, T_S * damping, damping / _HULL_LEVER_M)
