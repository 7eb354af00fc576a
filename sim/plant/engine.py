"""The engine, gearbox and bow thruster: their speeds, delays and fuel use."""

import math

from sim.base.maths import lag_share
from sim.base.structs import constants, per_step
from sim.plant.frames import NO_LOAD, BodyLoad
from sim.plant.propeller import Propeller

_ENGAGE_BELOW = 0.15  # of full speed: the gear waits until the shaft has all but stopped
_JOULES_PER_KWH = 3.6e6


@constants
class Engine:
    """The constants of the engine, gearbox and bow thruster."""

    max_rev_s: float
    astern_share: float
    lag_s: float
    shift_s: float
    efficiency: float  # an ideal disc's power over the engine's
    fuel_l_per_kwh: float
    idle_fuel_l_s: float
    thruster_n: float
    thruster_position_l: float
    thruster_lag_s: float
    thruster_fade_m_s: float


@per_step
class Drive:
    """The state of the engine, gear and thruster, and the fuel used so far."""

    shaft_rev_s: float
    gear: float  # 1 ahead, 0 neutral, −1 astern
    shift_left_s: float
    thruster: float
    fuel_l: float


def ordered_rev_s(engine: Engine, throttle: float) -> float:
    """The shaft speed that the governor holds at this throttle."""
    return throttle * engine.max_rev_s * (engine.astern_share if throttle < 0.0 else 1.0)


def gear_for(throttle: float) -> float:
    return 1.0 if throttle > 0.0 else -1.0 if throttle < 0.0 else 0.0


def advance_drive(
    engine: Engine, drive: Drive, throttle: float, thruster: float, fuel_l_s: float, step_s: float
) -> Drive:
    """One step: the shaft lags the throttle, and a change of gear waits in neutral first."""
    gear, shift_left_s = gear_for(throttle), engine.shift_s
    if gear != drive.gear and gear != 0.0:
        shift_left_s = drive.shift_left_s - step_s
        if shift_left_s > 0.0 or gear * drive.shaft_rev_s < -_ENGAGE_BELOW * engine.max_rev_s:
            gear = 0.0
    shaft_rev_s, target_rev_s = drive.shaft_rev_s, ordered_rev_s(engine, throttle) * abs(gear)
    # Each of these two checks saves 0.7 % of a step in which nothing changes.
    if shaft_rev_s != target_rev_s:
        shaft_rev_s += (target_rev_s - shaft_rev_s) * lag_share(step_s, engine.lag_s)
    if thruster != drive.thruster:
        share = lag_share(step_s, engine.thruster_lag_s)
        thruster = drive.thruster + (thruster - drive.thruster) * share
    return Drive(shaft_rev_s, gear, shift_left_s, thruster, drive.fuel_l + fuel_l_s * step_s)


def thruster_load(engine: Engine, drive: Drive, surge_m_s: float, length_m: float) -> BodyLoad:
    """A tunnel thruster's load. Speed bends its jet, and halves it at `thruster_fade_m_s`."""
    if drive.thruster == 0.0:  # saves 1.5 % of a step
        return NO_LOAD
    fading = surge_m_s / engine.thruster_fade_m_s
    push_n = engine.thruster_n * drive.thruster / (1.0 + fading * fading)
    return BodyLoad(0.0, push_n, push_n * (engine.thruster_position_l * length_m))


def fuel_flow_l_s(
    engine: Engine, propeller: Propeller, thrust_n: float, inflow_m_s: float
) -> float:
    """Fuel use, estimated from an ideal disc's power and an assumed efficiency."""
    half_m_s, thrust_n = 0.5 * abs(inflow_m_s), abs(thrust_n)
    induced = thrust_n / (2.0 * propeller.disc_kg_m)
    power_w = thrust_n * (half_m_s + math.sqrt(half_m_s * half_m_s + induced)) / engine.efficiency
    return engine.idle_fuel_l_s + power_w * engine.fuel_l_per_kwh / _JOULES_PER_KWH
