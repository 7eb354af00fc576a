"""Looks at logs before a fit: refuses what cannot be fitted, and mends what plainly can be."""

import math
from dataclasses import replace

import numpy as np

from sim.base.errors import InputError
from sim.base.maths import KNOT_M_S
from sim.calibration.log import Channel, MotionLog
from sim.calibration.log_fit import LogFit
from sim.calibration.states import HEADING, SURGE, SWAY, YAW, first_states
from sim.calibration.stretches import Stretch, length_s, stretches_of
from sim.plant.trim import steady_rev_s, top_speed_m_s
from sim.vessel.build import build_vessel
from sim.vessel.spec import VesselSpec

_LEAST_TURN_DEG, _LEAST_RUDDER_DEG = 20.0, 2.0
_SLOWEST_READING_S = 2.5
_RUDDER_SLACK_DEG = 10.0
_MOST_OVER_TOP = 1.6  # times her top speed, or her top shaft speed
_MOST_SIDEWAYS = 0.6  # of her speed
_PLAINLY_BETTER = 0.8  # a sum of squares over another
_ADVICE = "Log some turns to each side, and a zig-zag"


def screened(log: MotionLog, spec: VesselSpec, warnings: list[str]) -> list[Stretch]:
    """The log's stretches, with a shaft speed or a lever in every one."""
    _check_rates(log, spec)
    stretches = stretches_of(log, spec, warnings)
    _check_motion(stretches, spec)
    _check_controls(log, spec, warnings)
    log = _with_shaft_speed(stretches, spec, warnings)
    return [replace(each, log=log) for each in stretches]


def why_no_turn(stretches: list[Stretch]) -> str:
    """Why one log's stretches show no turn. Empty if they show one."""
    log = stretches[0].log
    turned_deg = max(_turned_deg(each) for each in stretches)
    if turned_deg < _LEAST_TURN_DEG:
        in_radians = 3.0 < np.ptp(np.degrees(log.heading_rad.values)) < 6.4 and turned_deg > 3.0
        return (
            f"{log.name}: has no turn in it: her heading changes by only {turned_deg:.0f}°, and a "
            f"fit needs {_LEAST_TURN_DEG:g}°. {_ADVICE}"
            + "; give heading_deg in degrees"
            * in_radians
        )
    most_deg = math.degrees(np.abs(log.rudder_rad.values).max())
    if most_deg < _LEAST_RUDDER_DEG and not {"split", "shaft_split_rpm"} & log.others.keys():
        return (
            f"{log.name}: has no turn by the rudder in it: her heading changes, but the rudder "
            f"never passes {most_deg:.2g}°. Does its sensor work, and is it in degrees?"
        )
    return ""


def with_rudder_sign(
    stretches: list[Stretch], spec: VesselSpec, warnings: list[str]
) -> list[Stretch]:
    """One log's stretches, with the rudder's sign changed if she turns the other way."""
    log, vessel = stretches[0].log, build_vessel(spec)
    other = replace(log, rudder_rad=log.rudder_rad._replace(values=-log.rudder_rad.values))
    windows = (window for each in stretches for window in each.cut(300))
    telling = max(windows, key=lambda each: each.steering * math.sqrt(each.steps))
    as_given, changed = (
        LogFit([replace(telling, log=each)], vessel).settle(vessel, 2) for each in (log, other)
    )
    if changed > _PLAINLY_BETTER * as_given:
        return stretches
    warnings.append(
        f"{log.name}: she turns to port when its rudder is positive, so the rudder's sign was "
        "changed. Helmsway's is positive to starboard"
    )
    return [replace(each, log=other) for each in stretches]


def not_this_vessel(name: str, spec: VesselSpec, why: str) -> InputError:
    return InputError(f"{name}: does not look like a log of the vessel `{spec.name}`: {why}")


def _turned_deg(stretch: Stretch) -> float:
    """The range of her heading, less the extremes of the compass's noise."""
    heading_rad = stretch.readings(stretch.log.heading_rad).values
    return math.degrees(np.ptp(np.percentile(heading_rad, [1, 99])))


def _check_rates(log: MotionLog, spec: VesselSpec) -> None:
    longest_s = max(_SLOWEST_READING_S, 0.5 * length_s(spec))
    for what, channel, allowed_s in (
        ("heading", log.heading_rad, longest_s),
        ("rudder", log.rudder_rad, longest_s),
        ("position", log.north_m, 2.5 * longest_s),
    ):
        if channel.interval_s > allowed_s:
            raise InputError(
                f"{log.name}: has her {what} only every {channel.interval_s:.3g} s, and for her "
                f"size a fit needs it every {allowed_s:.2g} s. Are its times in seconds?"
            )


def _check_motion(stretches: list[Stretch], spec: VesselSpec) -> None:
    log, states = stretches[0].log, np.concatenate([first_states(each) for each in stretches])
    velocity = states[:, SURGE] + 1j * states[:, SWAY]
    fast_m_s, top_m_s = np.percentile(np.abs(velocity), 80), top_speed_m_s(build_vessel(spec))
    if fast_m_s > _MOST_OVER_TOP * top_m_s + 1.0:
        raise not_this_vessel(
            log.name,
            spec,
            f"it shows {fast_m_s / KNOT_M_S:.0f} kn, and her top speed is "
            f"{top_m_s / KNOT_M_S:.0f} kn. Are its times in seconds, and its distances in metres?",
        )
    # A current is the same whichever way she heads, so take out the one that explains most.
    against_bow = np.exp(-1j * states[:, HEADING])
    causes = np.c_[against_bow.imag, against_bow.real]
    current = np.linalg.solve(
        causes.T @ causes + 0.05 * len(causes) * np.eye(2), causes.T @ velocity.imag
    )
    sideways_m_s = np.sqrt(np.mean((velocity.imag - causes @ np.clip(current, -2.0, 2.0)) ** 2))
    swing_m_s = 0.5 * spec.length_m * np.sqrt(np.mean(states[:, YAW] ** 2))
    speed_m_s = np.sqrt(np.mean(np.abs(velocity) ** 2))
    slides = sideways_m_s > _MOST_SIDEWAYS * speed_m_s + min(swing_m_s, 0.4)
    # If her heading runs the wrong way round, it is her course plus her heading that is steady.
    mirrored_m_s = abs(np.mean(velocity / against_bow**2))
    if slides or mirrored_m_s > max(1.1 * abs(velocity.mean()), 0.8 * speed_m_s):
        raise InputError(
            f"{log.name}: her track does not follow her heading. The heading must be in degrees, "
            "clockwise from north; check too that north and east are not swapped"
        )


def _check_controls(log: MotionLog, spec: VesselSpec, warnings: list[str]) -> None:
    most_deg = math.degrees(np.percentile(np.abs(log.rudder_rad.values), 98))
    if most_deg > spec.rudder.max_deg + _RUDDER_SLACK_DEG:
        raise not_this_vessel(
            log.name,
            spec,
            f"its rudder goes to {most_deg:.0f}°, and her `rudder.max_deg` is "
            f"{spec.rudder.max_deg:g}. Is it the wheel's angle, or a percentage?",
        )
    if most_deg > spec.rudder.max_deg + 0.3 * _RUDDER_SLACK_DEG:
        warnings.append(
            f"{log.name}: its rudder goes to {most_deg:.0f}°, beyond her `rudder.max_deg` of "
            f"{spec.rudder.max_deg:g}, which is left as it is"
        )
    if log.engine == "shaft" and "shaft_rpm" in log.others:
        rpm, max_rpm = np.percentile(log.others["shaft_rpm"].values, 80), spec.engine.max_rpm or 0.0
        if rpm > _MOST_OVER_TOP * max_rpm:
            raise not_this_vessel(
                log.name,
                spec,
                f"its shaft turns at {rpm:,.0f} rpm, and her `engine.max_rpm` is {max_rpm:,.0f}. "
                "If that is the engine's speed, divide it by the gear ratio",
            )
    vessel = build_vessel(spec)
    fitted = {"stern_thruster" if each.at_stern else "thruster" for each in vessel.thrusters}
    fitted |= {"split", "shaft_split_rpm"} if spec.screws > 1 else set()
    for name in ("thruster", "stern_thruster", "split", "shaft_split_rpm"):
        if name in log.others and name not in fitted:
            warnings.append(f"{log.name}: its `{name}` was not used, as she has no such control")


def _with_shaft_speed(stretches: list[Stretch], spec: VesselSpec, warnings: list[str]) -> MotionLog:
    """Where the log has no shaft speed or lever, a first guess at the shaft speed from her own."""
    log, vessel = stretches[0].log, build_vessel(spec)
    if log.engine == "engine" and "shaft_rpm" not in log.others:
        log = replace(log, engine="none")  # it read 0 throughout
    if log.engine in ("shaft", "lever"):
        return log
    t_s = np.concatenate([each.t_s for each in stretches])
    surge_m_s = np.concatenate([first_states(each)[:, SURGE] for each in stretches])
    fast_m_s = min(float(np.percentile(surge_m_s, 75)), top_speed_m_s(vessel))
    needed_rpm = 60.0 * steady_rev_s(vessel, fast_m_s)
    if log.engine == "none":
        warnings.append(
            f"{log.name}: has no RPM sentence, so she is taken to be in gear ahead, at a shaft "
            "speed that is estimated with the rest. It cannot tell her resistance"
        )
        return replace(log, others={"shaft_rpm": Channel(t_s[:1], np.array([needed_rpm]))})
    ratio = float(np.percentile(np.abs(log.others["shaft_rpm"].at(t_s)), 75)) / needed_rpm or 1.0
    warnings.append(
        f"{log.name}: its RPM is the engine's, so the gear ratio is estimated, at about "
        f"{ratio:.2g}. It cannot tell her resistance, and she is taken to be always in gear"
    )
    shafts = {key: each._replace(values=each.values / ratio) for key, each in log.others.items()}
    return replace(log, others=shafts)
