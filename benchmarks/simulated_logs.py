"""Logs of a simulated vessel, as her noisy instruments would give them."""

import math
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.signal import lfilter

from sim.calibration.stretches import length_s
from sim.files.document import Origin
from sim.files.table import write_table
from sim.files.validation import Where
from sim.plant.frames import Motion
from sim.plant.trim import steady_throttle
from sim.scenario.vessels import resolve_vessel
from sim.steering.direct import direct
from sim.vessel.build import build_vessel
from sim.vessel.command import Command
from sim.vessel.physics import STEP_S, PhysicsModel, Surroundings, advance_vessel, launch
from sim.vessel.spec import VesselSpec
from sim.vessel.weather_build import build_weather
from sim.weather.spec import EnvironmentSpec

Columns = dict[str, NDArray[np.float64]]
# From the time and the heading in degrees: shares of full helm and of service throttle, and split.
Steering = Callable[[float, float], tuple[float, float, float]]
_ROW_S = 0.1
_NAMES = "t_s north_m east_m heading_deg rudder_deg throttle split shaft_rpm shaft_split_rpm"


class Instruments(NamedTuple):
    interval_s: float = 1.0
    gps_m: float = 1.5
    gps_wander_m: float = 1.5
    gps_wander_s: float = 40.0
    compass_deg: float = 0.7
    compass_bias_deg: float = 2.0
    rudder_deg: float = 0.2
    rudder_bias_deg: float = 0.0
    antenna_ahead_m: float = 0.0


def changed(name: str, factors: dict[str, float]) -> VesselSpec:
    """A shipped vessel with some of her figures multiplied."""
    start = resolve_vessel(Where(name, Origin("benchmark"))).spec.model_dump()
    document: dict[str, Any] = {"based_on": name, "handling": None}
    for key, factor in factors.items():
        section, _, figure = key.rpartition(".")
        into, was = (
            (document.setdefault(section, {}), start[section]) if section else (document, start)
        )
        into[figure] = factor * was[figure]
    return resolve_vessel(Where(document, Origin("benchmark"))).spec


def trials(spec: VesselSpec, seconds: float, seed: int) -> Steering:
    """A circle to each side, and then zig-zags of 20° and 10°."""
    side, mark_deg = 1.0, None

    def steer(t_s: float, heading_deg: float) -> tuple[float, float, float]:
        nonlocal side, mark_deg
        share = t_s / seconds
        if share < 0.6:
            return (0.0 if share < 0.04 or 0.28 < share < 0.34 else 1.0 - 2.0 * (share > 0.3)), 1, 0
        angle_deg, mark_deg = 20.0 if share < 0.8 else 10.0, mark_deg or heading_deg
        side = -side if side * (heading_deg - mark_deg) > angle_deg else side
        return side * angle_deg / spec.rudder.max_deg, 1.0, 0.0

    return steer


def zigzags(spec: VesselSpec, seconds: float, seed: int) -> Steering:
    """Only 20/20 zig-zags, so that a hard turn must be inferred."""
    steer = trials(spec, seconds, seed)
    return lambda _, heading_deg: steer(0.7 * seconds, heading_deg)


def by_hand(spec: VesselSpec, seconds: float, seed: int) -> Steering:
    """A wheel put at random and never quite still, with the levers moved now and then."""
    random, until_s, held = np.random.default_rng(seed), 0.0, (0.0, 1.0, 0.0)

    def steer(t_s: float, _: float) -> tuple[float, float, float]:
        nonlocal until_s, held
        if t_s >= until_s:
            until_s = t_s + random.uniform(0.3, 1.7) * max(9.0, 3.0 * length_s(spec))
            levers = (random.uniform(0.6, 1.05), random.choice([0.0, 0.0, -0.1, 0.1]))
            helm = float(np.clip(random.normal(0.0, 0.6), -1.0, 1.0))
            throttle, split = levers if random.random() < 0.3 else held[1:]
            held = (helm, throttle, split)
        return held[0] + 0.04 * math.sin(1.3 * t_s) * math.sin(0.21 * t_s), held[1], held[2]

    return steer


def sailed(spec: VesselSpec, steer: Steering, seconds: float, seed: int, **sea: Any) -> Columns:
    """Her true motion and controls, ten times a second. `sea` is a scenario's `environment`."""
    vessel = build_vessel(spec)
    gear, weather = (
        direct(vessel.stock.max_rad),
        build_weather(EnvironmentSpec(**sea), seed, vessel),
    )
    step_s = STEP_S if spec.length_m < 30.0 else _ROW_S
    physics = PhysicsModel(step_s, vessel, gear.wheel, gear.constants, weather)
    around = Surroundings(rudder_rate_limit_rad_s=math.radians(spec.rudder.rate_deg_s))
    service = steady_throttle(vessel, vessel.service_speed_m_s)
    start = Motion(0.0, 0.0, float(seed), vessel.service_speed_m_s, 0.0, 0.0)
    state, rows = launch(physics, start, service, gear.at_rest), []
    for row in range(round(seconds / _ROW_S) + 1):
        t_s, heading_deg = row * _ROW_S, math.degrees(state.motion.heading_rad)
        helm, throttle, split = steer(t_s, heading_deg)
        throttle, split = min(throttle * service, 1.0), split * (spec.screws > 1)
        port, starboard = (30.0 * state.propulsion.shafts[at].rev_s for at in (0, -1))
        controls = (math.degrees(state.steering.rudder_rad), throttle, split)
        rows.append(
            (t_s, *state.motion.place_m, heading_deg, *controls, port + starboard, port - starboard)
        )
        command = Command(min(max(helm, -1.0), 1.0), throttle, split=split)
        for _ in range(round(_ROW_S / step_s)):
            state = advance_vessel(physics, gear.steer, state, command, around)
    return dict(zip(_NAMES.split(), np.array(rows).T, strict=True))


def measured(true: Columns, by: Instruments, seed: int) -> Columns:
    random = np.random.default_rng(seed)
    read = {name: each[:: round(by.interval_s / _ROW_S)].copy() for name, each in true.items()}
    count, kept = len(read["t_s"]), math.exp(-by.interval_s / by.gps_wander_s)
    for name, part in (("north_m", np.cos), ("east_m", np.sin)):
        kicks = random.normal(0.0, by.gps_wander_m, count)
        kicks[1:] *= math.sqrt(1.0 - kept * kept)
        read[name] += lfilter([1.0], [1.0, -kept], kicks) + random.normal(0.0, by.gps_m, count)
        read[name] += by.antenna_ahead_m * part(np.radians(read["heading_deg"]))
    read["heading_deg"] += random.normal(by.compass_bias_deg, by.compass_deg, count)
    read["heading_deg"] %= 360.0
    read["rudder_deg"] += random.normal(by.rudder_bias_deg, by.rudder_deg, count)
    return read


def saved(read: Columns, path: Path, without: tuple[str, ...] = ()) -> Path:
    names = [name for name in read if name not in without]
    rows = np.round([read[name] for name in names], 4).T.tolist()
    write_table(path, names, rows, byte_order_mark=False)
    return path
