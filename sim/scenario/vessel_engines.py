"""Finishes a loaded vessel's engines, and refuses ones that cannot give her stated speed."""

import math
from typing import Any

from sim.base.maths import KNOT_M_S
from sim.files.places import shipped_files
from sim.files.validation import Where
from sim.plant.running import running_at
from sim.plant.trim import steady_rev_s, steady_speed_m_s, top_speed_m_s
from sim.vessel import powering
from sim.vessel.build import build_vessel
from sim.vessel.spec import VesselSpec
from sim.vessel.types.kinds import TYPES

_MAX_TIP_SPEED_M_S = 80.0  # real propellers lose thrust to cavitation well below this
_SERVICE_THROTTLE = 0.8
_OVER_THE_HUMP = 0.25  # of the way on to the plane
_USUAL_IDLE_KN = 3.0
_MOST_SERVICE_KN, _LEAST_SERVICE_KN = 60.0, 0.5


def with_engines(
    spec: VesselSpec, where: Where, given: dict[str, Any]
) -> tuple[VesselSpec, list[str]]:
    """The vessel with her power, shaft speeds and service speed all known, and any warnings."""
    if spec.engine.max_rpm is None and is_inherited(where, "power_kw"):
        spec = spec.model_copy(update={"power_kw": None})  # so that her speed decides it
    spec = _with_power(spec, given)
    if "service_speed_kn" not in given and spec.power_kw is not None:
        share = TYPES[spec.type].service_share if spec.type else _SERVICE_THROTTLE
        speed_kn = share * top_speed_m_s(build_vessel(spec)) / KNOT_M_S
        if speed_kn < _LEAST_SERVICE_KN:
            raise where.at("power_kw").refusal(f"is too little to move {spec.mass_kg:,.0f} kg")
        speed_kn = min(math.floor(10.0 * speed_kn) / 10.0, _MOST_SERVICE_KN)
        spec = spec.model_copy(update={"service_speed_kn": speed_kn})
    spec = _with_shaft_speed(spec, where, "diameter_m" in given.get("propeller", ()))
    spec, warnings = _with_enough_power(spec, where)
    return _with_idle(spec, where), warnings


def planing_warnings(spec: VesselSpec, where: Where) -> list[str]:
    """Tells a planing boat whose stated power leaves her in the water."""
    stated = where.at("power_kw")
    if spec.planing is None or stated.document is None or is_inherited(where, "power_kw"):
        return []
    vessel = build_vessel(spec)
    top_m_s = top_speed_m_s(vessel)
    if running_at(vessel.running, top_m_s).planing >= _OVER_THE_HUMP:
        return []
    return [
        stated.say(
            f"gives only {top_m_s / KNOT_M_S:.1f} kn, and does not get her on the plane. Check "
            "her `mass_kg`, and that the power is of all her engines together"
        )
    ]


def _engine_changed(spec: VesselSpec, **changes: float) -> VesselSpec:
    return spec.model_copy(update={"engine": spec.engine.model_copy(update=changes)})


def _with_power(spec: VesselSpec, given: dict[str, Any]) -> VesselSpec:
    """Either of `power_kw` and `max_rpm` gives the other. With neither, her type gives both."""
    power_kw, max_rpm = spec.power_kw, spec.engine.max_rpm
    if (power_kw is None and spec.type is None) or (power_kw and max_rpm):
        return spec
    vessel = powering.unlimited(spec)
    if power_kw is not None:
        top_m_s = powering.speed_on_power_m_s(vessel, power_kw)
    elif max_rpm is not None:
        top_m_s = top_speed_m_s(vessel)
    else:
        top_m_s = vessel.service_speed_m_s / TYPES[spec.type or ""].service_share
    spec = _engine_changed(spec, max_rpm=max_rpm or 60.0 * steady_rev_s(vessel, top_m_s))
    power_kw = power_kw or max(powering.steady_power_kw(vessel, top_m_s), 0.1)
    if "idle_fuel_l_h" not in given.get("engine", ()):
        spec = _engine_changed(spec, idle_fuel_l_h=powering.idle_fuel_l_h(spec, power_kw))
    return spec.model_copy(update={"power_kw": power_kw})


def _with_shaft_speed(spec: VesselSpec, where: Where, screw_given: bool) -> VesselSpec:
    vessel = powering.unlimited(spec)
    needed_rpm = 60.0 * steady_rev_s(vessel, vessel.service_speed_m_s)
    unreachable = f"cannot reach the `service_speed_kn` of {spec.service_speed_kn:g}"
    needed_kw = powering.steady_power_kw(vessel, vessel.service_speed_m_s)
    if (
        spec.power_kw is not None
        and needed_kw > spec.power_kw
        and not is_inherited(where, "power_kw")
    ):
        return spec  # the lack of power is the cause, and is refused next
    if math.pi * spec.propeller.diameter_m * needed_rpm / 60.0 > _MAX_TIP_SPEED_M_S:
        blamed = ("propeller", "diameter_m") if screw_given else ("service_speed_kn",)
        raise where.at(*blamed).refusal(
            f"a propeller of {spec.propeller.diameter_m:.3g} m {unreachable}: at the "
            f"{needed_rpm:,.0f} rpm needed, its tips would pass {_MAX_TIP_SPEED_M_S:g} m/s; give a "
            "larger `propeller.diameter_m` or `propeller.pitch_m`, or a lower speed"
        )
    if spec.engine.max_rpm is None:
        return _engine_changed(spec, max_rpm=needed_rpm / _SERVICE_THROTTLE)
    if spec.engine.max_rpm < needed_rpm:
        raise where.at("engine", "max_rpm").refusal(
            f"the propeller {unreachable}, only {top_speed_m_s(vessel) / KNOT_M_S:.1f} kn; "
            f"it needs {math.ceil(needed_rpm):,} rpm"
        )
    return spec


def is_inherited(where: Where, *keys: str) -> bool:
    """Whether this figure is that of a shipped vessel on which her file is based."""
    return where.at(*keys).origin.source in map(str, shipped_files("vessel").values())


def _with_enough_power(spec: VesselSpec, where: Where) -> tuple[VesselSpec, list[str]]:
    if spec.power_kw is None:
        return spec, []
    top_kn = top_speed_m_s(build_vessel(spec)) / KNOT_M_S
    if top_kn >= spec.service_speed_kn:
        return spec, []
    vessel = powering.unlimited(spec)
    problem = (
        f"on {spec.power_kw:.4g} kW she makes only {math.floor(10.0 * top_kn) / 10.0:g} kn, and "
        f"cannot reach the `service_speed_kn` of {spec.service_speed_kn:g}"
    )
    if is_inherited(where, "power_kw"):
        # such a file may be older than the shipped vessel's limit of power
        needed_kw = 1.2 * powering.steady_power_kw(vessel, top_speed_m_s(vessel))
        warning = where.at("service_speed_kn").say(f"{problem}; she is given {needed_kw:.0f} kW")
        return spec.model_copy(update={"power_kw": needed_kw}), [warning]
    needed_kw = powering.steady_power_kw(vessel, vessel.service_speed_m_s)
    reason = f"that needs about {needed_kw:,.0f} kW"
    if needed_kw <= spec.power_kw:
        reason = "her engines have not the torque to get there with this propeller"
    raise where.at("power_kw").refusal(
        f"{problem}: {reason}. Check her `type` and `mass_kg`, and that the power is of all her "
        "engines together; or leave the speed out, to have it estimated"
    )


def _with_idle(spec: VesselSpec, where: Where) -> VesselSpec:
    max_rpm = spec.engine.max_rpm or math.nan
    astern_rpm = spec.engine.astern_share * max_rpm
    if spec.engine.idle_rpm is None:
        idle_kn = (TYPES[spec.type].idle_kn if spec.type else 0.0) or _USUAL_IDLE_KN
        idle_kn = min(idle_kn, 0.5 * spec.service_speed_kn)
        rpm = powering.idle_rpm(powering.unlimited(spec), max_rpm, idle_kn)
        return _engine_changed(spec, idle_rpm=min(rpm, 0.9 * astern_rpm))
    if spec.engine.idle_rpm > astern_rpm:
        fault = f"must be under the shaft's {astern_rpm:,.0f} rpm at full astern"
    elif spec.engine.idle_rpm and (
        steady_speed_m_s(build_vessel(spec), 1e-9) > spec.service_speed_kn * KNOT_M_S
    ):
        fault = "would drive her above her `service_speed_kn`"
    else:
        return spec
    if is_inherited(where, "engine", "idle_rpm"):
        return _engine_changed(spec, idle_rpm=0.0)  # as she was before engines had a tick-over
    raise where.at("engine", "idle_rpm").refusal(f"{fault}; it is the shaft's, not the engine's")
