"""Soliman and El Iraki's system: a field-controlled DC motor, and the ship that it steers."""

import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from sim.files.arguments import refusal
from sim.files.document import Origin, read_document
from sim.files.spec import Number, Positive, Spec
from sim.files.validation import Where, check_format, validated
from sim.lab.linear.transfer import Floats
from sim.lab.linear.vessel import LinearVessel
from sim.steering.dc_servo import ServoSpec
from sim.steering.mechanism import Fitting, SteeringSpec, steering_ratio

STATES = ("motor_torque_n_m", "torque_integral_n_m_s", "shaft_rad", "sway_m_s", "yaw_rate_rad_s")
INPUTS = ("helm_rad", "load_n_m")
OUTPUTS = STATES[3:]
_RULE_RATE_RAD_S, _HARD_OVER_RAD = math.radians(2.32), math.radians(35.0)
_RATED_SHARE = 1.5e-6  # of ½ρL³U², assumed: 190 kN·m for the Mariner
_HALF_DENSITY_KG_M3 = 512.5
Pair = tuple[Number, Number]


class Motor(Spec):
    """A field-controlled DC motor with position feedback.

    τ_f·ẋ1 = k·(K_r·θ − K_c·x3) − x1,  ẋ2 = x1 − T_L,  J·ẋ3 = x2 − B_v·x3,  δ = a·x3.
    """

    torque_n_m_v: Positive
    """k."""
    helm_v_rad: Positive
    """K_r."""
    feedback_v_rad: Positive
    """K_c."""
    field_lag_s: Positive
    """τ_f."""
    inertia_kg_m2: Positive
    """J."""
    friction_n_m_s_rad: Positive
    """B_v."""
    gear_ratio: Positive
    """a: the rudder's angle over the shaft's."""


class Derivatives(Spec):
    """A ship's linear hydrodynamic derivatives, as a derivatives file holds them.

    mass·[v̇′, ṙ′] + damping·[v′, r′] = rudder·δ, without dimensions and at any common scale.
    """

    format: Number = 1
    length_m: Positive
    speed_m_s: Positive
    mass: tuple[Pair, Pair]
    damping: tuple[Pair, Pair]
    rudder: Pair
    servo: Motor | None = None

    def ship(self) -> LinearVessel:
        per_s = self.speed_m_s / self.length_m
        units = np.array([self.speed_m_s, per_s])
        a = -np.linalg.solve(self.mass, self.damping) * per_s * np.outer(units, 1.0 / units)
        b = np.linalg.solve(self.mass, self.rudder) * per_s * units
        return LinearVessel(a, b, np.zeros(3), self.speed_m_s, self.length_m)

    def fitting(self) -> Fitting:
        """Steering gear for this ship that just reaches the required rudder rate, 2.32°/s."""
        rated_n_m = _RATED_SHARE * _HALF_DENSITY_KG_M3 * self.length_m**3 * self.speed_m_s**2
        return Fitting(_HARD_OVER_RAD, _RULE_RATE_RAD_S, rated_n_m, self.speed_m_s)


def mariner() -> Derivatives:
    """The Mariner's derivatives from Chislett and Strøm-Tejsen (1965), times 10⁵."""
    return Derivatives(
        length_m=160.93,
        speed_m_s=7.7175,
        mass=((1546, -9), (-23, 83)),
        damping=((1160, 499), (264, 166)),
        rudder=(-278, 139),
    )


def read_derivatives(path: Path) -> Derivatives:
    where = Where(read_document(path), Origin(str(path)))
    check_format(where)
    given = validated(Derivatives, where)
    if np.linalg.cond(given.mass) > 1e9:
        raise where.at("mass").refusal("has no inverse, so it cannot be a ship's")
    if not any(given.rudder):
        raise where.at("rudder").refusal("does nothing; give Y′δ and N′δ")
    return given


def fitted_motor(steering: SteeringSpec, fitting: Fitting) -> Motor:
    """The game's servo as a `Motor`, referred to the rudder stock: a is 1 and K_c is 1 V/rad."""
    if not (isinstance(steering, ServoSpec) and steering.field_lag_s and steering.inertia_lag_s):
        problem = "must be of kind dc-servo, with a field lag and an inertia lag above 0"
        raise refusal("steering", steering.name, problem)
    _, servo, wheel, _ = steering.fit(fitting)
    return Motor(
        torque_n_m_v=servo.stiffness_n_m_rad,
        helm_v_rad=1.0 / steering_ratio(wheel, 0.0),
        feedback_v_rad=1.0,
        field_lag_s=servo.field_lag_s,
        inertia_kg_m2=servo.friction_n_m_s_rad * servo.inertia_lag_s,
        friction_n_m_s_rad=servo.friction_n_m_s_rad,
        gear_ratio=1.0,
    )


@dataclass(frozen=True)
class ServoShip:
    """The motor and the ship as one linear system, with the states in `STATES`."""

    motor: Motor
    ship: LinearVessel

    @property
    def stiffness_n_m_rad(self) -> float:
        return self.motor.torque_n_m_v * self.motor.feedback_v_rad

    def matrices(self) -> dict[str, Floats]:
        motor = self.motor
        a, b = np.zeros((5, 5)), np.zeros((5, 2))
        a[0, :3] = np.array([-1.0, 0.0, -self.stiffness_n_m_rad]) / motor.field_lag_s
        a[1, 0] = 1.0
        a[2, 1:3] = np.array([1.0, -motor.friction_n_m_s_rad]) / motor.inertia_kg_m2
        a[3:, 2], a[3:, 3:] = motor.gear_ratio * self.ship.b, self.ship.a
        b[0, 0], b[1, 1] = motor.torque_n_m_v * motor.helm_v_rad / motor.field_lag_s, -1.0
        return {"A": a, "B": b, "C": np.eye(5)[3:], "D": np.zeros((2, 2))}

    def state_sizes(self) -> Floats:
        """Each state's typical size for a radian of the shaft. Scaling by these balances A."""
        ship, motor = self.ship, self.motor
        sway_m_s = motor.gear_ratio * ship.speed_m_s
        return np.array(
            [
                self.stiffness_n_m_rad,
                motor.friction_n_m_s_rad,
                1.0,
                sway_m_s,
                sway_m_s / ship.length_m,
            ]
        )

    def transfer_matrix(self) -> tuple[list[list[Floats]], Floats]:
        """The numerator for each output and input, and their monic denominator."""
        motor = self.motor
        field = np.array([motor.field_lag_s, 1.0])
        servo = np.polymul(field, [motor.inertia_kg_m2, motor.friction_n_m_s_rad, 0.0])
        servo[-1] = self.stiffness_n_m_rad
        drives = np.array([motor.torque_n_m_v * motor.helm_v_rad]), -field
        *outputs, hull = self.ship.polynomials()
        share = motor.gear_ratio / servo[0]
        numerators = [[share * np.convolve(out, drive) for drive in drives] for out in outputs]
        return numerators, np.convolve(servo / servo[0], hull)
