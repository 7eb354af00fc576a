"""The control unit: while the joystick is in command, it sets the helm, levers and thrusters."""

from collections.abc import Sequence
from typing import NamedTuple

from sim.base.maths import clamp, smoothstep
from sim.plant.frames import BodyVelocity, Motion
from sim.plant.vessel import VesselModel
from sim.steering.joystick import JoystickSpec
from sim.steering.mechanism import SteeringSpec, steering_ratio
from sim.vessel.command import Command
from sim.vessel.joystick.actuators import docking_thrust_n, screws_of, tunnels_of
from sim.vessel.joystick.allocation import Allocator, Push, scaled
from sim.vessel.joystick.demand import HeadingHold, asked_velocity, demand, docking_limits
from sim.vessel.joystick.gearbox import GearKeeper, hurried, lever_giving
from sim.vessel.joystick.saturation import pushes_within_limits
from sim.vessel.physics import PhysicsModel, Surroundings, VesselState
from sim.vessel.spec import VesselSpec

_DECISION_STEPS = 5
_TOO_FAST = 2.0  # times `ahead_kn`, through the water: it then only lets her slow down
_UNNOTICED_M_S = 0.02  # an error in speed that is not worth putting a screw in gear for
_LEAST_THRUSTER = 0.02
_ARRIVED_RAD, _FAR_RAD = 0.1, 0.35  # of a leg from its order: full thrust, and none


class _Orders(NamedTuple):
    """The fields of a `Command` that the unit sets."""

    helm_input: float = 0.0
    throttle: float = 0.0
    split: float = 0.0
    rudder_split: float = 0.0
    thruster: float = 0.0
    stern_thruster: float = 0.0


class JoystickUnit:
    """One run's control unit. It reads only the stick and the vessel, so a replay is exact."""

    def __init__(self, steering: JoystickSpec, spec: VesselSpec, vessel: VesselModel) -> None:
        self._limits = docking_limits(steering, vessel)
        self._screws = screws_of(vessel, docking_thrust_n(steering, spec))
        self._least_n = (
            _UNNOTICED_M_S * vessel.inertia.surge_kg / self._limits.response_s / len(self._screws)
        )
        self._allocators: dict[tuple[bool, ...], Allocator] = {}  # by which engines run
        self._last_step: int | None = None
        self._orders = _Orders()

    def command(
        self, physics: PhysicsModel, state: VesselState, around: Surroundings, given: Command
    ) -> Command:
        """`given`, with the unit's orders in it. After a step without a call, it starts afresh."""
        if self._last_step != state.step - 1:
            self._start_afresh(state.motion)
            self._next_decision_step = state.step
        self._last_step = state.step
        if state.step >= self._next_decision_step:
            self._next_decision_step = state.step + _DECISION_STEPS
            self._orders = self._decide(physics, state, around, given)
        return given._replace(**self._orders._asdict())

    def _start_afresh(self, motion: Motion) -> None:
        self._heading = HeadingHold(self._limits, motion)
        self._gears = [GearKeeper(self._least_n, self._limits.response_s) for _ in self._screws]
        self._angles_rad = [0.0] * len(self._screws)  # ordered, with the sign of a `Push`

    def _decide(
        self, physics: PhysicsModel, state: VesselState, around: Surroundings, given: Command
    ) -> _Orders:
        vessel, motion, limits = physics.vessel, state.motion, self._limits
        if abs(motion.surge_m_s) > _TOO_FAST * limits.ahead_m_s:
            self._start_afresh(motion)
            return _Orders()
        asked = asked_velocity(limits, given)
        turn_rad_s = self._heading.turn_rad_s(asked.yaw_rate_rad_s, motion)
        wanted = BodyVelocity(asked.surge_m_s, asked.sway_m_s, turn_rad_s)
        tunnels = tunnels_of(vessel.thrusters, motion.surge_m_s)
        allocator = self._allocator(vessel, around)
        for gear, screw in zip(self._gears, allocator.actuators, strict=False):
            if screw.most_n == 0.0:  # a failed engine is taken out of gear
                gear.gear = 0.0
        last = [Push(box.gear, at) for box, at in zip(self._gears, self._angles_rad, strict=True)]
        pushes = pushes_within_limits(
            allocator,
            self._screws + tunnels,
            demand(vessel, state, wanted, limits.response_s),
            last + [Push(0.0)] * len(tunnels),
        )
        count = len(self._screws)
        arrived = self._steer_legs(vessel, state, pushes[:count])
        pushes = scaled(pushes, arrived)
        is_centred = asked == BodyVelocity(0.0, 0.0, 0.0)
        levers = self._levers(physics, state, pushes[:count], is_centred)
        settings = {
            bool(thruster.at_stern): clamp(push.thrust_n / tunnel.most_n, 1.0)
            for thruster, tunnel, push in zip(
                vessel.thrusters, tunnels, pushes[count:], strict=True
            )
            if abs(push.thrust_n) > _LEAST_THRUSTER * tunnel.most_n
        }
        # A leg that pushes the stern to starboard is at port helm.
        port_rad, starboard_rad = 0.0 - self._angles_rad[0], 0.0 - self._angles_rad[-1]
        wheel_rad = (
            0.5 * (port_rad + starboard_rad) * steering_ratio(physics.wheel, motion.surge_m_s)
        )
        return _Orders(
            # Exactly 0 lets the wheel go, so a rounding error must not decide whether it is.
            round(clamp(wheel_rad / physics.wheel.lock_rad, 1.0), 9),
            0.5 * (levers[0] + levers[-1]),
            0.5 * (levers[0] - levers[-1]),
            clamp(0.5 * (port_rad - starboard_rad) / vessel.stock.max_rad, 1.0),
            settings.get(False, 0.0),
            settings.get(True, 0.0),
        )

    def _allocator(self, vessel: VesselModel, around: Surroundings) -> Allocator:
        """The one for the engines that still run."""
        port, starboard = around.port_engine_running, around.starboard_engine_running
        running = (port, starboard) if len(self._screws) > 1 else (port and starboard,)
        if running not in self._allocators:
            screws = [
                screw if runs else screw._replace(most_n=0.0)
                for screw, runs in zip(self._screws, running, strict=True)
            ]
            actuators = screws + tunnels_of(vessel.thrusters)
            self._allocators[running] = Allocator(actuators, vessel.hull.length_m)
        return self._allocators[running]

    def _steer_legs(self, vessel: VesselModel, state: VesselState, pushes: Sequence[Push]) -> float:
        """Order each leg that has work to do. Returns how nearly they have all arrived, 0 to 1."""
        if not vessel.drives[0].propeller.steerable:
            return 1.0
        farthest_rad, split_rad = 0.0, state.propulsion.rudder_split_rad
        for index, (drive, push) in enumerate(zip(vessel.drives, pushes, strict=True)):
            if abs(push.thrust_n) > self._least_n:
                self._angles_rad[index] = push.angle_rad
                helm_rad = state.steering.rudder_rad + drive.side * split_rad
                farthest_rad = max(farthest_rad, abs(push.angle_rad + helm_rad))
        return 1.0 - smoothstep(farthest_rad, _ARRIVED_RAD, _FAR_RAD)

    def _levers(
        self, physics: PhysicsModel, state: VesselState, pushes: Sequence[Push], may_rest: bool
    ) -> list[float]:
        vessel, motion, levers = physics.vessel, state.motion, []
        for drive, shaft, push, gear in zip(
            vessel.drives, state.propulsion.shafts, pushes, self._gears, strict=True
        ):
            along_m_s = motion.surge_m_s - motion.yaw_rate_rad_s * drive.starboard_m
            inflow_m_s = along_m_s * (1.0 - drive.propeller.wake)
            lever = lever_giving(vessel.engine, drive.propeller, push.thrust_n, inflow_m_s)
            interval_s = _DECISION_STEPS * physics.step_s
            lever = gear.lever(lever, push.thrust_n, may_rest, interval_s)
            levers.append(hurried(vessel.engine, lever, shaft.rev_s))
        return levers


def fit_joystick(
    steering: SteeringSpec, spec: VesselSpec, vessel: VesselModel
) -> JoystickUnit | None:
    """The control unit, if this steering has one."""
    return JoystickUnit(steering, spec, vessel) if isinstance(steering, JoystickSpec) else None
