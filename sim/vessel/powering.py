"""Matches a vessel's screws, engines and speed to each other, as a builder would."""

import math
from dataclasses import replace

from sim.base.maths import KNOT_M_S
from sim.base.roots import bisect, first_root
from sim.plant.trim import resistance_n, steady_rev_s, straight_response
from sim.plant.vessel import VesselModel
from sim.vessel.build import build_vessel
from sim.vessel.estimates import PITCH_RATIOS, screw_curve
from sim.vessel.spec import VesselSpec

_SLOWEST_M_S = 0.2
_IDLE_SHARES = (0.12, 0.28)  # of the top shaft speed


def usual_slip(speed_m_s: float) -> float:
    """The share of its pitch that a well-chosen screw loses: 45 % at 7 kn, and 16 % at 40 kn."""
    return min(1.45 * math.pow(speed_m_s / KNOT_M_S, -0.6), 0.6)


def sized_screw(spec: VesselSpec, given: set[str], wanted_m_s: float) -> dict[str, float]:
    """A `diameter_m` and `pitch_m` that suit her top speed, keeping whichever key is `given`.

    That speed is what her power gives or, if she has none stated, `wanted_m_s`.
    """
    vessel, screw = build_vessel(spec), spec.propeller
    hull_efficiency = (1.0 - screw.thrust_deduction) / (1.0 - screw.wake)

    def needed_kw(speed_m_s: float) -> float:
        efficiency = spec.engine.efficiency * hull_efficiency * (1.0 - usual_slip(speed_m_s))
        return resistance_n(vessel, speed_m_s) * speed_m_s / efficiency / 1000.0

    top_m_s = wanted_m_s
    if (power_kw := spec.power_kw) is not None:
        top_m_s = first_root(lambda speed: needed_kw(speed) < power_kw, _SLOWEST_M_S, 30)
    inflow_m_s = top_m_s * (1.0 - screw.wake)
    advance_m_s = inflow_m_s / (1.0 - usual_slip(top_m_s))  # the pitch times the shaft's speed
    thrust_n = resistance_n(vessel, top_m_s) / (1.0 - screw.thrust_deduction) / spec.screws

    def diameter_m(pitch_ratio: float) -> float:
        rim_m_s, curve = advance_m_s / pitch_ratio, screw_curve(pitch_ratio)
        square = (curve["k0"] * rim_m_s + curve["k1"] * inflow_m_s) * rim_m_s
        square += curve["k2"] * inflow_m_s * inflow_m_s
        return math.sqrt(thrust_n / (spec.water_density_kg_m3 * square))

    pitch_m = screw.pitch_m if "pitch_m" in given else None
    if pitch_m is None and spec.engine.max_rpm is not None:
        pitch_m = advance_m_s * 60.0 / spec.engine.max_rpm
    ratio = max(0.37 * math.pow(top_m_s / KNOT_M_S, 0.33), 0.55)
    if (fixed_m := pitch_m) is not None:
        ratio = bisect(lambda each: each * diameter_m(each) < fixed_m, *PITCH_RATIOS, 30)
    sized_m = screw.diameter_m if "diameter_m" in given else diameter_m(ratio)
    if "diameter_m" not in given:
        # A boat with power to spare has a smaller screw than would be best, and more slip.
        usual_m = 0.17 * math.pow(needed_kw(top_m_s) / spec.screws, 0.3)
        sized_m = min(
            max(min(sized_m, usual_m), 0.03),
            spec.beam_m / (1.0 + spec.screws),
            2.9 * spec.draught_m,
        )
    return {"diameter_m": sized_m, "pitch_m": pitch_m or ratio * sized_m}


def unlimited(spec: VesselSpec) -> VesselModel:
    """The vessel with engines of any power, so as to ask how much she needs."""
    vessel = build_vessel(spec)
    engine = replace(vessel.engine, pitch_m=spec.propeller.pitch_m, rated_thrust_n=math.inf)
    return replace(vessel, engine=engine)


def steady_power_kw(vessel: VesselModel, speed_m_s: float) -> float:
    return straight_response(vessel, speed_m_s, steady_rev_s(vessel, speed_m_s)).power_w / 1000.0


def speed_on_power_m_s(vessel: VesselModel, power_kw: float) -> float:
    """The speed at which the screws take this power."""
    return first_root(lambda speed: steady_power_kw(vessel, speed) < power_kw, _SLOWEST_M_S, 24)


def idle_rpm(vessel: VesselModel, max_rpm: float, idle_kn: float) -> float:
    """The tick-over that gives about this speed, within what engines can do."""
    least, most = _IDLE_SHARES
    return min(
        max(60.0 * steady_rev_s(vessel, idle_kn * KNOT_M_S), least * max_rpm), most * max_rpm
    )


def idle_fuel_l_h(spec: VesselSpec, power_kw: float) -> float:
    """What each engine burns with no load: a fortieth of what it burns at full power."""
    return 0.1 + 0.025 * spec.engine.fuel_l_per_kwh * power_kw / spec.screws
