"""From a vessel file's figures to the plant's constants."""

import math

from sim.base.maths import GRAVITY_M_S2, KNOT_M_S
from sim.plant.heel import GYRATION_B, Stability
from sim.plant.hull import Hull
from sim.plant.keel import Keel
from sim.plant.planing import PlaningHull, planing_rows
from sim.plant.running import RunningTable
from sim.plant.shallows import depth_factors
from sim.plant.trim import rated_rudder_force_n
from sim.plant.vessel import Inertia, VesselModel
from sim.plant.wave_making import wave_making_rows
from sim.plant.waves import Seakeeping
from sim.plant.wind import Windage
from sim.steering.mechanism import Fitting
from sim.vessel.build_drives import build_drives, build_engine, build_stock, build_thrusters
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
    draught_m = spec.hull_draught_m
    shallow = depth_factors(length_m, spec.beam_m, draught_m, spec.block_coefficient, depth_m)
    scale_kg_m = 0.5 * spec.water_density_kg_m3 * length_m * draught_m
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
    drives = build_drives(spec)
    return VesselModel(
        inertia,
        Hull(length_m, scale_kg_m, **derivatives),
        _running(spec, scale_kg_m, inertia),
        _keel(spec),
        drives,
        build_engine(spec, drives[0].propeller),
        build_stock(spec),
        build_thrusters(spec),
        _stability(spec),
        Windage(**dict(spec.windage)),
        Seakeeping(mass_kg * GRAVITY_M_S2, length_m, draught_m, **dict(spec.waves)),
        spec.service_speed_kn * KNOT_M_S,
    )


def _running(spec: VesselSpec, scale_kg_m: float, inertia: Inertia) -> RunningTable:
    hull, bottom = spec.hull, spec.planing
    if bottom is not None:
        planing = PlaningHull(
            spec.mass_kg,
            bottom.chine_beam_m,
            bottom.gravity_from_transom_m,
            spec.deadrise_deg or 0.0,
            spec.water_density_kg_m3,
        )
        rows = planing_rows(planing, scale_kg_m, hull.resistance)
        sway = (1.0 + bottom.grip) * hull.y_v / inertia.sway_kg
        yaw = (1.0 + bottom.yaw_damping) * hull.n_r * spec.length_m**2 / inertia.yaw_kg_m2
        return RunningTable(*rows, bottom.grip, bottom.yaw_damping, -scale_kg_m * (sway + yaw))
    if hull.wave_resistance > 0.0:
        rows = wave_making_rows(hull.wave_resistance, spec.mass_kg, spec.length_m, scale_kg_m)
        return RunningTable(*rows, 0.0, 0.0, 0.0)
    return RunningTable(1.0, [], 0.0, 0.0, 0.0)


def _keel(spec: VesselSpec) -> Keel:
    if (keel := spec.keel) is None:
        return Keel(0.0, 1.0, 0.0)
    scale_kg_m = 0.5 * spec.water_density_kg_m3 * keel.area_m2
    return Keel(scale_kg_m, 2.0 * keel.aspect_ratio, keel.position_l * spec.length_m)


def _stability(spec: VesselSpec) -> Stability:
    if (heel := spec.heel) is None:
        return Stability(0.0, 0.0)
    height_m = heel.metacentric_height_m
    frequency_rad_s = math.sqrt(GRAVITY_M_S2 * height_m) / (GYRATION_B * spec.beam_m)
    return Stability(frequency_rad_s, heel.lever_m / height_m)


def fitting_for(spec: VesselSpec) -> Fitting:
    vessel = build_vessel(spec)
    return Fitting(
        vessel.stock.max_rad,
        math.radians(spec.rudder.rate_deg_s),
        rated_rudder_force_n(vessel) * vessel.stock.lever_m,
        vessel.service_speed_m_s,
    )


def handling_of(spec: VesselSpec) -> Handling:
    assert spec.handling is not None, "loading a vessel measures its handling"
    return Handling(**dict(spec.handling), speed_m_s=spec.service_speed_kn * KNOT_M_S)


def outline_m(spec: VesselSpec) -> list[tuple[float, float]]:
    """The deck's edge in body axes, down the starboard side from the bow and back up the port."""
    starboard = [(x * spec.length_m, abs(y) * spec.beam_m) for x, y in spec.drawing.outline]
    return starboard + [(x, -y) for x, y in reversed(starboard) if y > 0.0]
