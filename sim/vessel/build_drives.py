"""From a vessel file's figures to the constants of its drives, engines and thrusters."""

import math

from sim.base.maths import KNOT_M_S
from sim.base.roots import bisect
from sim.plant.drive import Drive
from sim.plant.engine import Engine
from sim.plant.propeller import Propeller, thrust_n, zero_thrust_angle_rad
from sim.plant.rudder import Rudder, Stock
from sim.plant.thruster import Thruster
from sim.vessel.spec import VesselSpec

_HANDS = {"right": 1.0, "left": -1.0, "none": 0.0}


def build_drives(spec: VesselSpec) -> tuple[Drive, ...]:
    """The drives, from port to starboard."""
    screw, rudder = spec.propeller, _rudder(spec)
    hand = _HANDS[screw.hand]
    if spec.screws == 1:
        return (Drive(_propeller(spec, hand), rudder, 0.0, 0.0),)
    return (
        Drive(_propeller(spec, hand if screw.same_hand else -hand), rudder, -screw.offset_m, 1.0),
        Drive(_propeller(spec, hand), rudder, screw.offset_m, -1.0),
    )


def _propeller(spec: VesselSpec, hand: float) -> Propeller:
    screw = spec.propeller
    return Propeller(
        **screw.model_dump(include=set[str](Propeller.__match_args__) - {"walk", "oblique_flow"}),
        disc_kg_m=spec.water_density_kg_m3 * 0.25 * math.pi * screw.diameter_m**2,
        zero_thrust_rad=zero_thrust_angle_rad(screw.k0, screw.k1, screw.k2),
        walk=hand * screw.walk,
        steerable=screw.steerable,
        oblique_flow=screw.steerable and screw.oblique_flow,
    )


def _rudder(spec: VesselSpec) -> Rudder:
    blade = spec.rudder
    return Rudder(
        **blade.model_dump(include=set[str](Rudder.__match_args__)),
        lift_kg_m=0.5 * spec.water_density_kg_m3 * blade.area_m2 * blade.lift_slope,
        race_share=min(spec.propeller.diameter_m / blade.height_m, 1.0),
    )


def build_stock(spec: VesselSpec) -> Stock:
    blade, splits = spec.rudder, spec.screws > 1 and spec.propeller.steerable
    split_rad_s = math.radians(blade.rate_deg_s) if splits else 0.0
    return Stock(blade.stock_lever_m, math.radians(blade.max_deg), split_rad_s)


def build_engine(spec: VesselSpec, propeller: Propeller) -> Engine:
    """Each engine. Until loading has found its `max_rpm`, it has no top speed and no limit."""
    engine, pitch_m = spec.engine, spec.propeller.pitch_m
    max_rev_s, rated_n, rated_m_s = (engine.max_rpm or math.nan) / 60.0, math.inf, math.inf
    if spec.power_kw is not None and engine.max_rpm is not None:
        rated_n = 1000.0 * spec.power_kw / spec.screws * engine.efficiency / (max_rev_s * pitch_m)
        rated_m_s = bisect(
            lambda inflow: thrust_n(propeller, inflow, max_rev_s) > rated_n,
            0.0,
            2.0 * max_rev_s * pitch_m,
            30,
        )
    return Engine(
        max_rev_s=max_rev_s,
        idle_rev_s=(engine.idle_rpm or 0.0) / 60.0,
        astern_share=engine.astern_share,
        lag_s=engine.lag_s,
        shift_s=engine.shift_s,
        clutch_s=engine.clutch_s or math.inf,
        efficiency=engine.efficiency,
        fuel_l_per_kwh=engine.fuel_l_per_kwh,
        idle_fuel_l_s=engine.idle_fuel_l_h / 3600.0,
        pitch_m=0.0 if spec.power_kw is None else pitch_m,
        rated_thrust_n=rated_n,
        rated_inflow_m_s=rated_m_s,
        thrust_reserve=engine.thrust_reserve,
    )


def build_thrusters(spec: VesselSpec) -> list[Thruster]:
    """Those that are fitted."""
    return [
        Thruster(
            at_stern,
            each.force_n,
            each.position_l * spec.length_m,
            each.lag_s,
            each.fade_kn * KNOT_M_S,
        )
        for at_stern, each in ((0.0, spec.thruster), (1.0, spec.stern_thruster))
        if each is not None and each.force_n > 0.0
    ]
