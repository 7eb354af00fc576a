"""The loop from the rudder to the helmsman's gaze point and back, and its stable gains."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sim.lab.linear.gain_bands import Band, stable_bands
from sim.lab.linear.steering import LinearSteering, linear_steering
from sim.lab.linear.transfer import Floats, Transfer, lag, ratio
from sim.lab.linear.vessel import linearise
from sim.lab.published_boat import PublishedBoat
from sim.pilots.human import RATE_FILTER_S
from sim.steering.mechanism import SteeringSpec
from sim.vessel.build import fitting_for, handling_of
from sim.vessel.handling import response_s
from sim.vessel.spec import VesselSpec

DELAY_FORMS = ("exact", "pade", "lag")


@dataclass(frozen=True)
class HelmsmanDynamics:
    """A helmsman's dynamics without gain and gaze: (τ_D·s + 1 + 1/(τ_I·s))·delay/(1 + lag·s)."""

    lead_s: float = 0.0
    integral_s: float | None = None
    delay_s: float = 0.0
    delay_form: str = "exact"
    lag_s: float = 0.0

    def transfer(self, rate_filter_s: float) -> Transfer:
        law = [self.lead_s + rate_filter_s, 1.0, 0.0]
        if self.integral_s is not None:
            law = np.polyadd(law, np.array([rate_filter_s, 1.0]) / self.integral_s).tolist()
        half_s = 0.5 * self.delay_s
        delay = {
            "exact": ratio((1.0,), delay_s=self.delay_s),
            "pade": ratio((-half_s, 1.0), (half_s, 1.0)),
            "lag": lag(self.delay_s),
        }[self.delay_form]
        return ratio(law, (rate_filter_s, 1.0, 0.0)) * delay * lag(self.lag_s)


@dataclass(frozen=True)
class HelmPlant:
    """The transfer function from the rudder order to the gaze point's distance from the line.

    At a gaze distance L it is (offset + L·heading)·shared, where the first two are polynomials.
    """

    offset: Floats
    heading: Floats
    shared: Transfer
    speed_m_s: float
    rate_filter_s: float = 0.0  # the papers' lead is ideal, and the simulated helmsman's is not

    def loops(self, manner: HelmsmanDynamics, gazes_m: Iterable[float]) -> list[Transfer]:
        rest = self.shared * manner.transfer(self.rate_filter_s)
        return [ratio(np.polyadd(self.offset, gaze_m * self.heading)) * rest for gaze_m in gazes_m]

    def bands(self, manner: HelmsmanDynamics, gazes_m: Iterable[float]) -> list[list[Band]]:
        """For each gaze, the ranges of stable gain in rad/m: none, one or, rarely, several."""
        return [stable_bands(loop) for loop in self.loops(manner, gazes_m)]


def is_stable(bands: Sequence[Band], gain_rad_m: float) -> bool:
    return any(low < gain_rad_m < high for low, high in bands)


def map_window(vessel: VesselSpec) -> tuple[Band, Band]:
    """The ranges of gaze and gain for a map, scaled by the distance run in a response time."""
    handling = handling_of(vessel)
    reach_m = response_s(handling) * handling.speed_m_s
    return (0.65 * reach_m, 20.0 * reach_m), (0.03 / reach_m, 8.0 / reach_m)


def published_plant(boat: PublishedBoat, gear: LinearSteering) -> HelmPlant:
    return _unloaded(*boat.polynomials(), gear, boat.speed_m_s)


def nomoto_plant(k_per_s: float, t_s: float, speed_m_s: float, gear: LinearSteering) -> HelmPlant:
    """Nomoto's first-order ship: T·ṙ + r = K·δ and ẏ = V·θ."""
    return _unloaded([k_per_s * speed_m_s], [k_per_s, 0.0], [t_s, 1.0, 0.0, 0.0], gear, speed_m_s)


def vessel_plant(
    vessel: VesselSpec,
    steering: SteeringSpec | None = None,
    speed_m_s: float | None = None,
    inshore: bool = False,
) -> HelmPlant:
    """The simulated vessel and mechanism, linearised. The rudder's torque loads the mechanism."""
    ship, gear = linearise(vessel, speed_m_s), LinearSteering()
    if steering is not None:
        gear = linear_steering(steering.fit(fitting_for(vessel)), inshore)
    sway, yaw, denominator = ship.polynomials()
    by_sway, by_yaw, by_rudder = ship.torque
    torque = np.polyadd(by_sway * sway + by_yaw * yaw, by_rudder * denominator)
    loaded = np.polyadd(np.polymul(gear.denominator, denominator), np.polymul(gear.load, torque))
    return HelmPlant(
        np.polyadd(np.append(sway, 0.0), ship.speed_m_s * yaw),
        np.append(yaw, 0.0),
        ratio(gear.order, np.append(loaded, (0.0, 0.0)), gear.delay_s),
        ship.speed_m_s,
        RATE_FILTER_S,
    )


def _unloaded(
    offset: ArrayLike, heading: ArrayLike, over: ArrayLike, gear: LinearSteering, speed_m_s: float
) -> HelmPlant:
    shared = ratio(gear.order, gear.denominator, gear.delay_s) * ratio((1.0,), over)
    return HelmPlant(np.asarray(offset, float), np.asarray(heading, float), shared, speed_m_s)
