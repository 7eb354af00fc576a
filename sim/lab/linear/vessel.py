"""A linear model of a vessel's sway and yaw, found by differentiating the game's own plant."""

from dataclasses import dataclass

import numpy as np

from sim.files.arguments import positive, too_fast
from sim.lab.linear.transfer import Floats
from sim.plant.dynamics import accelerations
from sim.plant.trim import steady_rev_s, top_speed_m_s
from sim.plant.vessel import VesselModel
from sim.plant.wind import wind_load
from sim.vessel.build import build_vessel
from sim.vessel.spec import VesselSpec

_PERTURBATION = 1e-6  # of v/U, of rL/U and of the rudder's angle


@dataclass(frozen=True)
class LinearVessel:
    """The state-space model of sway v and yaw rate r, for a rudder angle δ.

    [v̇, ṙ] = a·[v, r] + b·δ, and the water's torque on the stock = torque·[v, r, δ].
    """

    a: Floats
    b: Floats
    torque: Floats
    speed_m_s: float
    length_m: float

    def polynomials(self) -> tuple[Floats, Floats, Floats]:
        """The numerators of v/δ and r/δ, and their denominator."""
        (vv, vr), (rv, rr) = self.a
        sway, yaw = self.b
        return (
            np.array([sway, vr * yaw - rr * sway]),
            np.array([yaw, rv * sway - vv * yaw]),
            np.array([1.0, -vv - rr, vv * rr - vr * rv]),
        )

    def nomoto(self) -> dict[str, float | None]:
        """Nomoto's indices in r/δ = K(1 + T3·s)/((1 + T1·s)(1 + T2·s)).

        T1 and T2 are None if the poles are complex.
        """
        _, yaw, denominator = self.polynomials()
        poles = sorted(np.roots(denominator), key=lambda pole: -pole.real)
        t1_s, t2_s = (None if p.imag or not p else float(-1.0 / p.real) for p in poles)
        return {
            "k_per_s": float(yaw[1] / denominator[2]) if denominator[2] else None,
            "t1_s": t1_s,
            "t2_s": t2_s,
            "t3_s": float(yaw[0] / yaw[1]) if yaw[1] else None,
        }


def in_still_air(
    vessel: VesselModel, u: float, v: float, r: float, shaft_rev_s: float, rudder_rad: float
) -> Floats:
    """u̇, v̇, ṙ and the water's torque on the rudder stock, with no wind."""
    air = wind_load(vessel.windage, -u, -v)
    response = accelerations(vessel, u, v, r, shaft_rev_s, rudder_rad, air, 0.0)
    torque_n_m = response.rudder_force_n * vessel.stock.lever_m
    return np.array([response.surge_m_s2, response.sway_m_s2, response.yaw_rad_s2, torque_n_m])


def linearise(spec: VesselSpec, speed_m_s: float | None = None) -> LinearVessel:
    """Linearise about straight running in calm, deep water. Port and starboard are averaged."""
    vessel = build_vessel(spec)
    speed = vessel.service_speed_m_s if speed_m_s is None else positive("speed_m_s", speed_m_s)
    if speed > (top_m_s := top_speed_m_s(vessel)):
        raise too_fast(speed, top_m_s, spec.name)
    shaft_rev_s = steady_rev_s(vessel, speed)
    columns = []
    for perturbation in np.diag([speed, speed / spec.length_m, 1.0]) * _PERTURBATION:
        plus, minus = (
            in_still_air(vessel, speed, v, r, shaft_rev_s, rudder_rad)
            for v, r, rudder_rad in (perturbation, -perturbation)
        )
        columns.append((plus - minus)[1:] / (2.0 * perturbation.sum()))
    slopes = np.column_stack(columns)
    return LinearVessel(slopes[:2, :2], slopes[:2, 2], slopes[2], speed, spec.length_m)
