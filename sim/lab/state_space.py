"""Soliman and El Iraki's analysis: servo and ship as one system of five states."""

import math
import os
from collections.abc import Callable, Sequence
from functools import partial
from itertools import combinations
from pathlib import Path

import numpy as np

from sim.files.arguments import one_of, positive, refusal, unused
from sim.files.spec import plain_name
from sim.lab.linear.responses import by_diagonalisation, by_differences, by_transition
from sim.lab.linear.transfer import Floats, Roots
from sim.lab.linear.vessel import linearise
from sim.lab.named import named_steering, named_vessel
from sim.lab.result_parts import VesselNames, nomoto_constants, vessel_names
from sim.lab.servo_ship import (
    INPUTS,
    OUTPUTS,
    STATES,
    ServoShip,
    fitted_motor,
    mariner,
    read_derivatives,
)
from sim.lab.state_space_files import check_export_path, export_system
from sim.lab.state_space_result import StateSpaceResult, StepResponse
from sim.scenario.loading import Source
from sim.vessel.build import fitting_for

METHODS = ("transition", "diagonalisation", "differences")
# What each step does to the rudder: little enough that a real servo would not saturate.
_HELM_RUDDER_RAD, _LOAD_RUDDER_RAD = math.radians(0.5), math.radians(0.1)
_SAME_POLE = 1e-4  # rounding splits a triple pole by about 1e-5 of its size
_STEP_SHARE = 0.02  # of the longest step at which forward differences still converge
_MOST_GROWTH = 50.0  # in powers of e
_SAMPLES = 200
_MOTION = slice(STATES.index("shaft_rad"), None)  # the shaft's angle, the sway and the yaw rate


def analyse_state_space(
    *,
    vessel: Source | None = None,
    derivatives: Source | None = None,
    speed_m_s: float | None = None,
    steering: Source | None = None,
    method: str | None = None,
    step_s: float | None = None,
    duration_s: float | None = None,
    export: Source | Sequence[Source] = (),
) -> StateSpaceResult:
    """Model the steering servo and the ship as one linear system, after Soliman and El Iraki.

    It gives the matrices, poles, transfer matrix, controllability and step responses.
    `control.ss(*(result[name] for name in "ABCD"))` is the system in python-control.

    Args:
        vessel: a vessel's name or file. By default, the Mariner.
        derivatives: a YAML file of a ship's hydrodynamic derivatives, in place of `vessel`.
        speed_m_s: the speed. By default, the vessel's service speed or the speed in the file.
        steering: a steering mechanism of kind `dc-servo`, by name or file. By default, the
            shipped one.
        method: how to find the step responses: "transition", "diagonalisation" or "differences".
            By default, all three.
        step_s: the time step of the forward differences. By default, 2 % of the longest that
            converges.
        duration_s: the length of the responses. By default it follows from the slowest pole.
        export: one or more files to write the system to: .py for python-control, .mat for MATLAB
            or .cir for SPICE.

    Returns:
        A `StateSpaceResult`: the dict that `helmsway analyse state-space --json` prints.

    Raises:
        InputError: a value is out of range, arguments conflict, a file cannot be read or written,
            or "diagonalisation" is asked for and a pole is repeated.

    Example:
        >>> import helmsway
        >>> result = helmsway.analyse_state_space(method="transition")
        >>> result["vessel"], result["stable"], result["controllability_rank"]
        ('mariner', True, 5)
    """
    paths = [Path(export)] if isinstance(export, str | os.PathLike) else list(map(Path, export))
    for path in paths:
        check_export_path(path)
    methods = METHODS if method is None else (one_of("method", method, METHODS),)
    names, system = _system(vessel, derivatives, speed_m_s, steering)
    matrices, sizes, motor = system.matrices(), system.state_sizes(), system.motor
    a, b = matrices["A"] * np.outer(1.0 / sizes, sizes), matrices["B"] / sizes[:, None]
    poles = np.sort(np.linalg.eigvals(a).astype(np.complex128))[::-1]
    repeated = _repeated_pole(poles)
    if repeated is not None and methods == ("diagonalisation",):
        problem = f"needs distinct poles, and the pole at {repeated:.4g} /s is repeated"
        raise refusal("method", method, f"{problem}; use `transition`")

    step_s, times_s = _times(poles, system, step_s, duration_s)
    solvers: dict[str, Callable[[Floats, Floats, Floats], Floats]] = {
        "transition": by_transition,
        "diagonalisation": by_diagonalisation,
        "differences": partial(by_differences, step_s=step_s),
    }
    steps = {
        "helm": _HELM_RUDDER_RAD / motor.gear_ratio * motor.feedback_v_rad / motor.helm_v_rad,
        "load": _LOAD_RUDDER_RAD / motor.gear_ratio * system.stiffness_n_m_rad,
    }
    responses: dict[str, dict[str, StepResponse]] = {}
    errors = {each: 0.0 for each in methods if each != "diagonalisation" or repeated is None}
    exact = {}
    for (cause, size), push in zip(steps.items(), b.T, strict=True):
        exact[cause] = by_transition(a, push * size, times_s) * sizes
        responses[cause] = {}
        for each in errors:
            states = solvers[each](a, push * size, times_s) * sizes
            errors[each] = max(
                errors[each], _worst_error(states[:, _MOTION], exact[cause][:, _MOTION])
            )
            responses[cause][each] = _series(states, motor.gear_ratio)

    rows = {name: (matrix + 0.0).tolist() for name, matrix in matrices.items()}  # with no −0.0
    numerators, denominator = system.transfer_matrix()
    result: StateSpaceResult = {
        **names,
        "speed_m_s": system.ship.speed_m_s,
        **nomoto_constants(system.ship),
        "servo": {
            "torque_n_m_v": motor.torque_n_m_v,
            "helm_v_rad": motor.helm_v_rad,
            "feedback_v_rad": motor.feedback_v_rad,
            "field_lag_s": motor.field_lag_s,
            "inertia_kg_m2": motor.inertia_kg_m2,
            "friction_n_m_s_rad": motor.friction_n_m_s_rad,
            "gear_ratio": motor.gear_ratio,
        },
        "states": list(STATES),
        "inputs": list(INPUTS),
        "outputs": list(OUTPUTS),
        "A": rows["A"],
        "B": rows["B"],
        "C": rows["C"],
        "D": rows["D"],
        "poles": [[pole.real, pole.imag] for pole in poles.tolist()],
        "repeated_poles": repeated is not None,
        "stable": bool(poles.real.max() < 0.0),
        "transfer_numerators": [[each.tolist() for each in row] for row in numerators],
        "transfer_denominator": denominator.tolist(),
        "controllable": _krylov_rank(a, b) == len(a),
        "controllability_rank": _krylov_rank(a, b),
        "controllability_rank_helm": _krylov_rank(a, b[:, :1]),
        "observability_rank": _krylov_rank(a.T, matrices["C"].T),
        "helm_step_rad": steps["helm"],
        "load_step_n_m": steps["load"],
        "step_s": step_s,
        "method_errors": errors,
        "responses": {
            "t_s": times_s.tolist(),
            "helm": responses["helm"],
            "load": responses["load"],
        },
    }
    peaks = np.abs(np.vstack(list(exact.values()))).max(axis=0)
    for path in paths:
        export_system(path, result, np.where(peaks > 0.0, peaks, sizes))
    return result


def _system(
    vessel: Source | None,
    derivatives: Source | None,
    speed_m_s: float | None,
    steering: Source | None,
) -> tuple[VesselNames, ServoShip]:
    if derivatives is not None:
        unused("cannot be used with --derivatives", vessel=vessel)
    servo = named_steering(steering or "dc-servo")
    if vessel is not None and plain_name(os.fspath(vessel)) != "mariner":
        spec = named_vessel(vessel)
        return vessel_names(spec), ServoShip(
            fitted_motor(servo, fitting_for(spec)), linearise(spec, speed_m_s)
        )
    given = mariner() if derivatives is None else read_derivatives(Path(derivatives))
    if given.servo is not None:
        unused("cannot be used with a file that has its own `servo`", steering=steering)
    motor = given.servo or fitted_motor(servo, given.fitting())
    if speed_m_s is not None:
        given = given.model_copy(update={"speed_m_s": positive("speed_m_s", speed_m_s)})
    name = Path(derivatives or "mariner").stem
    return {"vessel": name, "vessel_title": name}, ServoShip(motor, given.ship())


def _repeated_pole(poles: Roots) -> float | None:
    pairs = combinations(poles.tolist(), 2)
    return next((p.real for p, q in pairs if abs(p - q) <= _SAME_POLE * abs(p)), None)


def _times(
    poles: Roots, system: ServoShip, step_s: float | None, duration_s: float | None
) -> tuple[float, Floats]:
    """The step for forward differences, and sample times that suit both servo and ship."""
    dying, growth_per_s = poles[poles.real < 0.0], float(poles.real.max())
    longest_s = float((-2.0 * dying.real / np.abs(dying) ** 2).min())
    step_s = _STEP_SHARE * longest_s if step_s is None else positive("step_s", step_s)
    if step_s >= longest_s:
        problem = f"makes forward differences diverge; it must be under {longest_s:.3g}"
        raise refusal("step_s", step_s, problem)
    if duration_s is None:
        length_s = system.ship.length_m / system.ship.speed_m_s
        rate_per_s = growth_per_s / 2.0 if growth_per_s > 0.0 else -growth_per_s / 5.0
        duration_s = 1.0 / max(rate_per_s, 0.01 / length_s)
    elif positive("duration_s", duration_s) * growth_per_s > _MOST_GROWTH:
        most_s = _MOST_GROWTH / growth_per_s
        raise refusal("duration_s", duration_s, f"must be under {most_s:.3g}, as she is unstable")
    count = max(duration_s / step_s, 1.0)
    counts = np.append(np.geomspace(1.0, count, _SAMPLES), np.linspace(0.0, count, _SAMPLES))
    return step_s, step_s * np.unique(counts.round())


def _krylov_rank(a: Floats, b: Floats) -> int:
    """The rank of [B, AB, A²B, …]. Each block is made orthonormal, or the powers would swamp it."""
    basis, block = np.zeros((len(a), 0)), b / np.linalg.norm(b, axis=0)
    while block.size and basis.shape[1] < len(a):
        for _ in range(2):  # the second pass removes the rounding of the first
            block = block - basis @ (basis.T @ block)
        directions, lengths, _ = np.linalg.svd(block, full_matrices=False)
        new = directions[:, lengths > 1e-10]
        basis, block = np.hstack((basis, new)), a @ new / np.linalg.norm(a)
    return basis.shape[1]


def _worst_error(states: Floats, exact: Floats) -> float:
    """The largest difference from `exact`, as a share of each state's peak."""
    peaks = np.abs(exact).max(axis=0)
    return float((np.abs(states - exact).max(axis=0) / np.where(peaks > 0.0, peaks, 1.0)).max())


def _series(states: Floats, gear_ratio: float) -> StepResponse:
    shaft_rad, sway_m_s, yaw_rate_rad_s = states[:, _MOTION].T
    return {
        "rudder_deg": np.degrees(gear_ratio * shaft_rad).tolist(),
        "sway_m_s": sway_m_s.tolist(),
        "yaw_rate_deg_s": np.degrees(yaw_rate_rad_s).tolist(),
    }
