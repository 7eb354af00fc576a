"""A vessel's constants, in SI units and ready for the step."""

from sim.base.structs import constants
from sim.plant.drive import Drive
from sim.plant.engine import Engine
from sim.plant.heel import Stability
from sim.plant.hull import Hull
from sim.plant.keel import Keel
from sim.plant.rudder import Stock
from sim.plant.running import RunningTable
from sim.plant.thruster import Thruster
from sim.plant.waves import Seakeeping
from sim.plant.wind import Windage


@constants
class Inertia:
    """The mass matrix about midship, added masses included."""

    surge_kg: float
    sway_kg: float
    coupling_kg_m: float
    yaw_kg_m2: float


@constants
class VesselModel:
    """All the constants that set the forces on one vessel, in one depth of water."""

    inertia: Inertia
    hull: Hull
    running: RunningTable
    keel: Keel
    drives: tuple[Drive, ...]  # from port to starboard
    engine: Engine  # of each drive
    stock: Stock
    thrusters: list[Thruster]
    stability: Stability
    windage: Windage
    seakeeping: Seakeeping
    service_speed_m_s: float


def times_inverse_mass(
    inertia: Inertia, ahead: float, starboard: float, turning: float
) -> tuple[float, float, float]:
    """The inverse mass matrix: accelerations from a load, or velocities from an impulse."""
    sway_kg, coupling_kg_m, yaw_kg_m2 = inertia.sway_kg, inertia.coupling_kg_m, inertia.yaw_kg_m2
    determinant = sway_kg * yaw_kg_m2 - coupling_kg_m * coupling_kg_m
    return (
        ahead / inertia.surge_kg,
        (yaw_kg_m2 * starboard - coupling_kg_m * turning) / determinant,
        (sway_kg * turning - coupling_kg_m * starboard) / determinant,
    )
