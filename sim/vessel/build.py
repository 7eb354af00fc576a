"""From a vessel file's figures to the plant's constants."""

import math

from sim.base.maths import GRAVITY_M_S2, KNOT_M_S
from sim.plant.engine import Engine
from sim.plant.hull import Hull
from sim.plant.propeller import Propeller, zero_thrust_angle_rad
from sim.plant.rudder import Rudder
from sim.plant.shallows import depth_factors
from sim.plant.trim import rated_rudder_force_n
from sim.plant.vessel import Inertia, VesselModel
from sim.plant.waves import Seakeeping
from sim.plant.wind import Windage
from sim.steering.mechanism import Fitting
from sim.vessel.handling import Handling
from sim.vessel.spec import VesselSpec

# In shallow water a cubic term grows as its linear one does. Left as it is in deep water, it would
# let an unstable ship turn more tightly near the bottom, which real ships do not.
_FAMILIES = {
    "y_v": ("y_vvv", "y_vvr", "y_vrr"),
    "y_r": (),
    "n_v": ("n_vvv",),
    "n_r": ("n_vvr", "n_vrr", "n_rrr"),
}


def build_vessel(spec: VesselSpec, depth_m: float = math.inf) -> VesselModel:
    """The vessel as it behaves in water of this depth."""
    length_m, mass_kg, hull = spec.length_m, spec.mass_kg, spec.hull
    shallow = depth_factors(length_m, spec.beam_m, spec.draught_m, spec.block_coefficient, depth_m)
    scale_kg_m = 0.5 * spec.water_density_kg_m3 * length_m * spec.draught_m
    inertia = Inertia(
        mass_kg + hull.added_surge * scale_kg_m * length_m,
        mass_kg + hull.added_sway * shallow.added_sway * scale_kg_m * length_m,
        mass_kg * spec.centre_of_gravity_m,
        mass_kg * ((spec.gyration_radius_l * length_m) ** 2 + spec.centre_of_gravity_m**2)
        + hull.added_yaw * shallow.added_yaw * scale_kg_m * length_m**3,
    )
    derivatives: dict[str, float] = {name: getattr(hull, name) for name in Hull.__match_args__[2:]}
    for linear, cubics in _FAMILIES.items():
        for name in (linear, *cubics):
            derivatives[name] *= getattr(shallow, linear)
    return VesselModel(
        inertia,
        Hull(length_m, scale_kg_m, **derivatives),
        _propeller(spec),
        _rudder(spec),
        _engine(spec),
        Windage(**dict(spec.windage)),
        Seakeeping(mass_kg * GRAVITY_M_S2, length_m, spec.draught_m, **dict(spec.waves)),
        spec.service_speed_kn * KNOT_M_S,
    )


def _propeller(spec: VesselSpec) -> Propeller:
    screw = spec.propeller
    return Propeller(
        **screw.model_dump(exclude={"drive", "hand", "pitch_m", "walk"}),
        disc_kg_m=spec.water_density_kg_m3 * 0.25 * math.pi * screw.diameter_m**2,
        zero_thrust_rad=zero_thrust_angle_rad(screw.k0, screw.k1, screw.k2),
        walk=screw.walk if screw.hand == "right" else -screw.walk,
        steerable=screw.drive == "outboard",
    )


def _rudder(spec: VesselSpec) -> Rudder:
    blade = spec.rudder
    return Rudder(
        **blade.model_dump(include=set[str](Rudder.__match_args__)),
        lift_kg_m=0.5 * spec.water_density_kg_m3 * blade.area_m2 * blade.lift_slope,
        race_share=min(spec.propeller.diameter_m / blade.height_m, 1.0),
        max_rad=math.radians(blade.max_deg),
    )


def _engine(spec: VesselSpec) -> Engine:
    engine, thruster = spec.engine, spec.thruster
    return Engine(
        **engine.model_dump(include=set[str](Engine.__match_args__)),
        max_rev_s=(engine.max_rpm or math.nan) / 60.0,
        idle_fuel_l_s=engine.idle_fuel_l_h / 3600.0,
        thruster_n=thruster.force_n,
        thruster_position_l=thruster.position_l,
        thruster_lag_s=thruster.lag_s,
        thruster_fade_m_s=thruster.fade_kn * KNOT_M_S,
    )


def fitting_for(spec: VesselSpec) -> Fitting:
    vessel = build_vessel(spec)
    return Fitting(
        vessel.rudder.max_rad,
        math.radians(spec.rudder.rate_deg_s),
        rated_rudder_force_n(vessel) * vessel.rudder.stock_lever_m,
        vessel.service_speed_m_s,
    )


def handling_of(spec: VesselSpec) -> Handling:
    assert spec.handling is not None, "loading a vessel measures its handling"
    return Handling(**dict(spec.handling), speed_m_s=spec.service_speed_kn * KNOT_M_S)


def outline_m(spec: VesselSpec) -> list[tuple[float, float]]:
    """The deck's edge in body axes, down the starboard side from the bow and back up the port."""
    starboard = [(x * spec.length_m, abs(y) * spec.beam_m) for x, y in spec.drawing.outline]
    return starboard + [(x, -y) for x, y in reversed(starboard) if y > 0.0]
