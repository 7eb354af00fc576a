"""KVLCC2 in Helmsway and in shipmmg: `python -m benchmarks.beside_shipmmg [FOLDER]`.

It installs shipmmg in an environment of its own, in FOLDER (kept for next time) or a temporary
one, and runs it there. The two take turns, and each is given its best time. Needs numba. Exits
with 1 if a target is missed.
"""

import json
import math
import os
import subprocess
import sys
import tempfile
import time
import venv
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from importlib.metadata import version
from itertools import product
from pathlib import Path
from typing import Any

from benchmarks.lab import swept
from benchmarks.targets import Targets
from sim.plant.trim import steady_rev_s
from sim.records.run import Run
from sim.scenario.vessels import load_vessel
from sim.trials.sea_trial import TrialConditions
from sim.trials.turning import turning_circle
from sim.vessel.build import build_vessel
from sim.vessel.physics import STEP_S
from sim.vessel.spec import VesselSpec

_SHIPMMG = "shipmmg==0.0.11"
_STEPPING_TARGET, _TRIAL_TARGET, _COMPILED_TARGET = 15.0, 3.0, 500.0
_ACCURACY = 1e-3  # of the tactical diameter
_RUDDER_DEG = 35.0
_ROUNDS = 5
# Each from coarse to fine. The last gives the converged answer.
_STEPS_PER_LENGTH = (4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 50, 100, 200, 1000)
_TOLERANCES = (*(first / 10**power for power in range(2, 7) for first in (7, 5, 3, 2, 1)), 1e-9)
_METHODS = ("RK23", "RK45", "DOP853", "LSODA")
_PASSAGE: dict[str, Any] = {
    "vessel": "kvlcc2",
    "course": {"waypoints_m": [[0, 0], [1200, 0], [9000, 6000]], "turn_radius_m": 1500},
    "duration_s": 600,
}

Ask = Callable[..., dict[str, float]]


def shipmmg_ship(spec: VesselSpec) -> dict[str, Any]:
    """Our vessel file's figures under shipmmg's names, so that both sail the same ship."""
    hull, screw, blade, length_m = spec.hull, spec.propeller, spec.rudder, spec.length_m
    vessel = build_vessel(spec)
    scale_kg = vessel.hull.scale_kg_m * length_m
    basic = {
        "L_pp": length_m,
        "B": spec.beam_m,
        "d": spec.draught_m,
        "x_G": spec.centre_of_gravity_m,
        "D_p": screw.diameter_m,
        "m": spec.mass_kg,
        "I_zG": spec.mass_kg * (spec.gyration_radius_l * length_m) ** 2,
        "A_R": blade.area_m2,
        "η": vessel.drives[0].rudder.race_share,
        "m_x": hull.added_surge * scale_kg,
        "m_y": hull.added_sway * scale_kg,
        "J_z": hull.added_yaw * scale_kg * length_m**2,
        "f_α": blade.lift_slope,
        "ε": blade.wake_ratio,
        "t_R": blade.drag_deduction,
        "x_R": blade.position_l * length_m,
        "a_H": blade.hull_share,
        "x_H": blade.hull_position_l * length_m,
        "γ_R_minus": blade.straightening_starboard_drift,
        "γ_R_plus": blade.straightening_port_drift,
        "l_R": blade.inflow_position_l,
        "κ": blade.race_gain,
        "t_P": screw.thrust_deduction,
        "w_P0": screw.wake,
        "x_P": screw.position_l,
    }
    derivatives = {
        f"{name.capitalize()}_dash": value for name, value in hull if name[:2] in ("x_", "y_", "n_")
    }
    screw_curve = {"k_0": screw.k0, "k_1": screw.k1, "k_2": screw.k2}
    return {
        "basic": basic,
        "manoeuvring": {"R_0_dash": hull.resistance, **screw_curve, **derivatives},
        "speed_m_s": vessel.service_speed_m_s,
        "shaft_rev_s": steady_rev_s(vessel, vessel.service_speed_m_s),
        "rudder_rad": math.radians(_RUDDER_DEG),
        "rudder_rad_s": math.radians(blade.rate_deg_s),
    }


@contextmanager
def shipmmg_in(folder: Path, ship: dict[str, Any]) -> Iterator[Ask]:
    """Gives a function that calls those of `shipmmg_side`, which has our numpy and scipy."""
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not python.exists():
        venv.create(folder, with_pip=True, symlinks=os.name != "nt")
    # It names a plotting and a learning library too, which its simulator does not import.
    packages = [_SHIPMMG, *(f"{name}=={version(name)}" for name in ("numpy", "scipy"))]
    pip = [str(python), "-m", "pip", "install", "-qq", "--disable-pip-version-check", "--no-deps"]
    subprocess.run([*pip, *packages], check=True)
    command = [str(python), "-I", str(Path(__file__).with_name("shipmmg_side.py"))]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as side:

        def ask(job: str, **settings: Any) -> dict[str, float]:
            assert side.stdin
            assert side.stdout
            print(json.dumps([job, ship, settings]), file=side.stdin, flush=True)
            return dict(json.loads(side.stdout.readline()))

        yield ask


def best_s(*contestants: Callable[[], float], rounds: int = _ROUNDS) -> list[float]:
    """They take turns, so that a change in the machine's speed falls on all alike."""
    turns = [[contestant() for contestant in contestants] for _ in range(rounds)]
    return [min(seconds) for seconds in zip(*turns, strict=True)]


def our_step_s() -> float:
    """With her pilot, her steering gear, the score and the recording."""
    with tempfile.TemporaryDirectory() as folder:
        run = Run({**_PASSAGE, "duration_s": 200}, Path(folder, "run"))
        started_s = time.process_time()
        while not run.done:
            run.step()
        return (time.process_time() - started_s) / round(run.simulation.t_s / STEP_S)


def our_compiled_step_s() -> float:
    """A sweep of ten-minute cases on one core, with each case's loading and its row."""
    started_s = time.process_time()
    steps = swept(_PASSAGE, 20, gazes_m="500:900", jobs=1)
    return (time.process_time() - started_s) / steps


def our_trial(spec: VesselSpec, steps_per_length: float) -> dict[str, float]:
    conditions = TrialConditions(spec, spec.rudder.rate_deg_s, steps_per_length=steps_per_length)
    started_s = time.process_time()
    figures, track = turning_circle(conditions, _RUDDER_DEG)
    return {
        "seconds": time.process_time() - started_s,
        "diameter_l": figures["tactical_diameter_l"],
        "duration_s": float(track.t_s[-1]),
    }


def coarsest(
    settings: tuple[float, ...], diameter_l: Callable[[float], float]
) -> tuple[float, str]:
    """The coarsest setting that is accurate enough, as is every finer one; and its error."""
    converged_l = diameter_l(settings[-1])
    chosen, chosen_error = settings[-1], 0.0
    for setting in reversed(settings[:-1]):
        error = abs(diameter_l(setting) / converged_l - 1.0)
        if not error <= _ACCURACY:
            break
        chosen, chosen_error = setting, error
    return chosen, f"{100.0 * chosen_error:.3f} % from {converged_l:.3f} L"


def compare_stepping(ask: Ask, targets: Targets) -> None:
    def their_step_s(method: str) -> float:
        return ask("frames", method=method, step_s=STEP_S, count=400)["seconds"]

    method = min(_METHODS, key=lambda each: best_s(partial(their_step_s, each), rounds=3))
    our_compiled_step_s()  # compiles it, or loads it from disk
    theirs, plain, compiled = best_s(partial(their_step_s, method), our_step_s, our_compiled_step_s)
    targets.note(f"shipmmg, a call every {STEP_S} s, by {method}", f"{1 / theirs:,.0f} steps/s")
    targets.note("Helmsway, steered, scored and recorded", f"{1 / plain:,.0f} steps/s")
    targets.at_least("  times shipmmg", theirs / plain, _STEPPING_TARGET)
    targets.note("Helmsway's compiled sweep, one core", f"{1 / compiled:,.0f} steps/s")
    targets.at_least("  times shipmmg", theirs / compiled, _COMPILED_TARGET)


def compare_trials(ask: Ask, targets: Targets, spec: VesselSpec) -> None:
    usual = TrialConditions._field_defaults["steps_per_length"]
    # Ours goes on until the turn is steady, and shipmmg sails for as long.
    theirs = partial(ask, "turning", duration_s=our_trial(spec, usual)["duration_s"])
    steps, error = coarsest(_STEPS_PER_LENGTH, lambda each: our_trial(spec, each)["diameter_l"])
    trials = {
        f"Helmsway, {steps} steps a length: {error}": partial(our_trial, spec, steps),
        f"Helmsway, {usual:g} steps a length, as `trial` runs": partial(our_trial, spec, usual),
    }

    def add_theirs(method: str, scaled: bool) -> None:
        trial = partial(theirs, method=method, scaled=scaled)
        rtol, error = coarsest(_TOLERANCES, lambda each: trial(rtol=each)["diameter_l"])
        label = f"shipmmg, {method}, rtol {rtol:g}{', scaled atol' * scaled}: {error}"
        trials[label] = partial(trial, rtol=rtol)

    def seconds_of(trial: Callable[[], dict[str, float]]) -> float:
        return trial()["seconds"]

    for method, scaled in product(_METHODS, (False, True)):
        add_theirs(method, scaled)
    seconds = best_s(*(partial(seconds_of, trial) for trial in trials.values()), rounds=3 * _ROUNDS)
    print(
        f"A {_RUDDER_DEG:g}° turning trial, to {_ACCURACY:.1%} of its converged tactical diameter"
    )
    for label, each in zip(trials, seconds, strict=True):
        targets.note(label, f"{1000.0 * each:.1f} ms")
    targets.at_least(
        "  times as fast as shipmmg's best", min(seconds[2:]) / seconds[0], _TRIAL_TARGET
    )


def main() -> None:
    spec, targets = load_vessel("kvlcc2").spec, Targets()
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(sys.argv[1] if len(sys.argv) > 1 else temporary)
        with shipmmg_in(folder, shipmmg_ship(spec)) as ask:
            compare_stepping(ask, targets)
            compare_trials(ask, targets, spec)
    targets.exit()


if __name__ == "__main__":
    main()
