"""Three ways to solve ẋ = A·x + push from rest. Each gives a row of states for each time."""

import numpy as np

from sim.lab.linear.transfer import Floats


def _with_constant(a: Floats, push: Floats) -> Floats:
    """The push as one more state that never changes, so that A need not be inverted."""
    return np.block([[a, push[:, None]], [np.zeros((1, len(a) + 1))]])


def by_transition(a: Floats, push: Floats, times_s: Floats) -> Floats:
    from scipy.linalg import expm

    states: Floats = expm(_with_constant(a, push) * times_s[:, None, None])[:, :-1, -1]
    return states


def by_diagonalisation(a: Floats, push: Floats, times_s: Floats) -> Floats:
    """The poles must be distinct."""
    poles, modes = np.linalg.eig(a)
    ramps = np.outer(times_s, np.ones_like(poles))  # what a pole at the origin gives
    growth = np.divide(np.expm1(ramps * poles), poles, out=ramps, where=poles != 0.0)
    states: Floats = ((growth * np.linalg.solve(modes, push)) @ modes.T).real
    return states


def by_differences(a: Floats, push: Floats, times_s: Floats, step_s: float) -> Floats:
    """x ← x + step·ẋ, again and again. The times must be whole numbers of steps."""
    one_step = np.eye(len(a) + 1) + step_s * _with_constant(a, push)
    counts = (round(t_s / step_s) for t_s in times_s)
    return np.array([np.linalg.matrix_power(one_step, count)[:-1, -1] for count in counts])
