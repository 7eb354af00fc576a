"""Three ways to solve ẋ = A·x + forcing from rest. Each gives a row of states for each time."""

import numpy as np

from sim.lab.linear.transfer import Floats


def _with_constant(a: Floats, forcing: Floats) -> Floats:
    """A, with the forcing added as a constant state, so that A need not be inverted."""
    return np.block([[a, forcing[:, None]], [np.zeros((1, len(a) + 1))]])


def by_transition(a: Floats, forcing: Floats, times_s: Floats) -> Floats:
    """Solve exactly, with the matrix exponential."""
    from scipy.linalg import expm

    states: Floats = expm(_with_constant(a, forcing) * times_s[:, None, None])[:, :-1, -1]
    return states


def by_diagonalisation(a: Floats, forcing: Floats, times_s: Floats) -> Floats:
    """Solve mode by mode, from the eigenvalues of A. They must be distinct."""
    poles, modes = np.linalg.eig(a)
    ramps = np.outer(times_s, np.ones_like(poles))  # what a pole at the origin gives
    growth = np.divide(np.expm1(ramps * poles), poles, out=ramps, where=poles != 0.0)
    states: Floats = ((growth * np.linalg.solve(modes, forcing)) @ modes.T).real
    return states


def by_differences(a: Floats, forcing: Floats, times_s: Floats, step_s: float) -> Floats:
    """Solve by Euler's method, x ← x + step·ẋ. The times must be whole numbers of steps."""
    one_step = np.eye(len(a) + 1) + step_s * _with_constant(a, forcing)
    counts = (round(t_s / step_s) for t_s in times_s)
    return np.array([np.linalg.matrix_power(one_step, count)[:-1, -1] for count in counts])
