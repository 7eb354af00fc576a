"""A vessel's drives and thrusters as the control unit sees them, and whether they are enough."""

from collections.abc import Sequence

from sim.base.errors import InputError
from sim.base.maths import GRAVITY_M_S2
from sim.plant.drive import Drive
from sim.plant.engine import most_thrust_n, ordered_rev_s
from sim.plant.frames import BodyLoad
from sim.plant.propeller import thrust_n
from sim.plant.thruster import Thruster, ThrusterSettings, thruster_load
from sim.plant.vessel import VesselModel
from sim.steering.joystick import JoystickSpec
from sim.steering.mechanism import SteeringSpec
from sim.vessel.build import build_vessel
from sim.vessel.joystick.allocation import Actuator, Allocator, overload
from sim.vessel.spec import VesselSpec

_LEAST_SIDEWAYS_SHARE = 1e-4  # of her weight: with less, she would take minutes to gather way


def screws_of(vessel: VesselModel, most_n: float) -> list[Actuator]:
    """One for each drive, from port to starboard. None is asked for more than `most_n`."""
    return [_screw(vessel, drive, most_n) for drive in vessel.drives]


def _screw(vessel: VesselModel, drive: Drive, most_n: float) -> Actuator:
    engine, propeller = vessel.engine, drive.propeller
    kept = 1.0 - propeller.thrust_deduction
    ahead_n, astern_n = (
        min(abs(thrust_n(propeller, 0.0, ordered_rev_s(engine, lever))), most_thrust_n(engine, 0.0))
        for lever in (1.0, -1.0)
    )
    return Actuator(
        propeller.position_l * vessel.hull.length_m,
        drive.starboard_m,
        min(kept * ahead_n, most_n),
        min(kept * astern_n, most_n),
        vessel.stock.max_rad if propeller.steerable else 0.0,
        propeller.walk / kept,
    )


def tunnels_of(thrusters: Sequence[Thruster], surge_m_s: float = 0.0) -> list[Actuator]:
    """One for each thruster, with the force that it has left at this speed."""
    tunnels = []
    for thruster in thrusters:
        most_n = thruster_load([thruster], ThrusterSettings(1.0, 1.0), surge_m_s).starboard_n
        tunnels.append(Actuator(thruster.ahead_m, 0.0, most_n, most_n, is_tunnel=True))
    return tunnels


def docking_thrust_n(steering: JoystickSpec, spec: VesselSpec) -> float:
    return steering.thrust_share * spec.mass_kg * GRAVITY_M_S2


def joystick_problem(steering: SteeringSpec, spec: VesselSpec) -> str | None:
    """Why this steering cannot be fitted to this vessel, and what would help. None if it can."""
    if not isinstance(steering, JoystickSpec):
        return None
    vessel = build_vessel(spec)
    actuators = screws_of(vessel, docking_thrust_n(steering, spec)) + tunnels_of(vessel.thrusters)
    allocator = Allocator(actuators, spec.length_m)
    least_n = _LEAST_SIDEWAYS_SHARE * spec.mass_kg * GRAVITY_M_S2
    tried = [allocator.share(BodyLoad(0.0, side * least_n, 0.0)) for side in (1.0, -1.0)]
    if all(each.is_exact and overload(actuators, each.pushes) <= 1.0 for each in tried):
        return None
    return (
        f"a joystick needs a vessel that can move sideways, and {spec.name or 'this one'} cannot: "
        f"{_lack(spec, vessel)}, or choose other steering"
    )


def check_fit(steering: SteeringSpec, spec: VesselSpec) -> None:
    """Raises `InputError` if there is a `joystick_problem`."""
    if problem := joystick_problem(steering, spec):
        raise InputError(problem)


def _lack(spec: VesselSpec, vessel: VesselModel) -> str:
    ends = {"stern" if each.at_stern else "bow" for each in vessel.thrusters}
    if spec.screws == 1 and len(ends) < 2:
        keys = {"bow": "`thruster`", "stern": "`stern_thruster`"}
        missing = " and a ".join(key for end, key in keys.items() if end not in ends)
        return f"with one screw she needs a thruster at each end. Give her a {missing}"
    if not ends and not spec.propeller.steerable:
        return "her two screws push only ahead and astern. Give her a `thruster` at the bow"
    return "her drives and thrusters are too weak, or too close together. Give her stronger ones"
