"""An engine and its gearbox: shaft speed, delays, the limit of power, and fuel."""

import math

from sim.base.maths import clamp, lag_share, smoothstep
from sim.base.structs import constants, per_step
from sim.plant.propeller import ASTERN_THRUST, Propeller, rev_s_giving

_ENGAGE_BELOW = 0.15  # of full speed: the gear waits until the shaft has all but stopped
_JOULES_PER_KWH = 3.6e6
_OVERRUN = 0.35  # of the most thrust: beyond this drag, the water turns the engine
_FRICTION = 0.1  # of the full torque: it costs fuel however light the load
_NEUTRAL_LEVER = 1e-9  # what rounding can leave of `throttle - split`


@constants
class Engine:
    """The constants of each of a vessel's engines."""

    max_rev_s: float
    idle_rev_s: float  # tick-over: the slowest that the shaft turns in gear
    astern_share: float
    lag_s: float
    shift_s: float
    clutch_s: float  # to bring the shaft up to tick-over; infinite if only `lag_s` does
    efficiency: float  # an ideal propeller's power over the engine's
    fuel_l_per_kwh: float
    idle_fuel_l_s: float
    pitch_m: float  # 0 if the engine has no stated power
    rated_thrust_n: float  # at full power and full speed; infinite with no stated power
    rated_inflow_m_s: float  # at which the screw then gives that thrust
    thrust_reserve: float  # the share by which it gives more when the vessel is stopped


@per_step
class Shaft:
    """The state of one engine and its gear. A screw that freewheels counts as stopped."""

    rev_s: float
    mean_rev_s: float  # over the last step
    gear: float  # 1 ahead, 0 neutral, −1 astern
    shift_left_s: float
    race_arrived: float  # the share of the screw's race that has reached the rudder


def lever_of(side: float, throttle: float, split: float) -> float:
    """One engine's lever. `side` is 1 for port, −1 for starboard and 0 for a single screw."""
    if side * split == 0.0:
        return throttle
    lever = clamp(throttle + side * split, 1.0)
    return lever if abs(lever) > _NEUTRAL_LEVER else 0.0


def gear_for(throttle: float) -> float:
    return 1.0 if throttle > 0.0 else -1.0 if throttle < 0.0 else 0.0


def ordered_rev_s(engine: Engine, throttle: float, slipping: bool = False) -> float:
    """The shaft speed that a lever orders. Only a `slipping` clutch goes below tick-over."""
    rev_s = throttle * engine.max_rev_s * (engine.astern_share if throttle < 0.0 else 1.0)
    if -engine.idle_rev_s < rev_s < engine.idle_rev_s and not slipping:
        return gear_for(throttle) * engine.idle_rev_s
    return rev_s


def idle_throttle(engine: Engine, gear: float) -> float:
    """The lever's place, in this gear, up to which the engine only ticks over."""
    return engine.idle_rev_s / ordered_rev_s(engine, gear)


def steady_shaft(engine: Engine, rev_s: float, race_lag_s: float) -> Shaft:
    """A shaft that has long turned at this speed. At 0 it is in neutral."""
    arrived = 1.0 if rev_s > 0.0 or race_lag_s == 0.0 else 0.0
    return Shaft(rev_s, rev_s, gear_for(rev_s), engine.shift_s, arrived)


def advance_shaft(
    engine: Engine, shaft: Shaft, target_rev_s: float, race_lag_s: float, step_s: float
) -> Shaft:
    """One step: the shaft lags its order, and a change of gear waits in neutral first."""
    gear, shift_left_s, rev_s = gear_for(target_rev_s), engine.shift_s, shaft.rev_s
    if gear != shaft.gear and gear != 0.0:
        shift_left_s = shaft.shift_left_s - step_s
        if shift_left_s > 0.0 or gear * rev_s < -_ENGAGE_BELOW * engine.max_rev_s:
            gear = target_rev_s = 0.0
    rev_s += (target_rev_s - rev_s) * lag_share(step_s, engine.lag_s)
    if gear * rev_s < engine.idle_rev_s and gear != 0.0 and engine.clutch_s < math.inf:
        grip_rev_s = gear * min(engine.idle_rev_s, abs(target_rev_s))
        if gear * rev_s < gear * grip_rev_s:
            rev_s += (grip_rev_s - rev_s) * lag_share(step_s, engine.clutch_s)
    arrived = shaft.race_arrived
    if race_lag_s > 0.0:
        arrived += ((1.0 if gear > 0.0 else 0.0) - arrived) * lag_share(step_s, race_lag_s)
    return Shaft(rev_s, 0.5 * (shaft.rev_s + rev_s), gear, shift_left_s, arrived)


def most_thrust_n(engine: Engine, inflow_m_s: float) -> float:
    """The thrust at which the engine's torque runs out. It is more at low speed."""
    slowness = 1.0 - abs(inflow_m_s) / engine.rated_inflow_m_s
    return engine.rated_thrust_n * (1.0 + engine.thrust_reserve * max(slowness, 0.0))


def loaded_rev_s(engine: Engine, propeller: Propeller, rev_s: float, inflow_m_s: float) -> float:
    """The ordered shaft speed, or the lower one to which the screw's load holds the engine."""
    along_m_s, most_n = max(inflow_m_s * gear_for(rev_s), 0.0), most_thrust_n(engine, inflow_m_s)
    if rev_s < 0.0:
        most_n /= ASTERN_THRUST * propeller.astern_gain
    return clamp(rev_s, rev_s_giving(propeller, most_n, along_m_s))


def limited_thrust_n(engine: Engine, thrust_n: float, rev_s: float, inflow_m_s: float) -> float:
    """The part of a screw's thrust, or of its drag, that the engine can hold."""
    driving = smoothstep(rev_s * gear_for(thrust_n), 0.0, _ENGAGE_BELOW * engine.max_rev_s)
    share = _OVERRUN + (1.0 - _OVERRUN) * driving
    return clamp(thrust_n, share * most_thrust_n(engine, inflow_m_s))


def engine_power_w(
    engine: Engine, propeller: Propeller, thrust_n: float, rev_s: float, inflow_m_s: float
) -> float:
    """The power behind a thrust: an ideal propeller's, over an assumed efficiency.

    With a stated power, that propeller is a nut on a thread, and the engine has some friction.
    Otherwise it is a disc.
    """
    thrust_n = abs(thrust_n)
    if engine.pitch_m > 0.0:
        if engine.rated_thrust_n < math.inf:
            thrust_n += _FRICTION * (engine.rated_thrust_n - thrust_n)
        return thrust_n * abs(rev_s) * engine.pitch_m / engine.efficiency
    half_m_s, induced = 0.5 * abs(inflow_m_s), thrust_n / (2.0 * propeller.disc_kg_m)
    return thrust_n * (half_m_s + math.sqrt(half_m_s * half_m_s + induced)) / engine.efficiency


def fuel_flow_l_s(engine: Engine, running: float, power_w: float) -> float:
    """The fuel used by so many running engines, which give this power between them."""
    if running == 0.0:
        return 0.0
    return running * engine.idle_fuel_l_s + power_w * engine.fuel_l_per_kwh / _JOULES_PER_KWH
