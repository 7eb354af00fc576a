"""The gains at which a loop is stable, by Nyquist's criterion."""

import math

import numpy as np

from sim.lab.linear.transfer import Floats, Transfer

Band = tuple[float, float]  # its lowest and highest gain; the highest may be infinite
_REFINEMENTS = 5


def stable_bands(loop: Transfer) -> list[Band]:
    """The ranges of h > 0 for which 1 + h·loop(s) has no unstable root, lowest first.

    The loop must have an integrator and more poles than zeros. A pair of roots crosses the
    imaginary axis at each gain that puts the response on −1. It becomes unstable there if the
    phase is falling.
    """
    log_rad_s = np.log(loop.frequencies_rad_s())
    response = loop.log_response(np.exp(log_rad_s))
    turns = np.floor(response.imag / math.tau + 0.5)
    cells = np.flatnonzero(np.diff(turns))
    crossings = 2.0 * (turns[cells] - turns[cells + 1])

    # Unstable roots at a gain near 0: the loop's own, and those that move right from the origin.
    unstable = np.count_nonzero(loop.poles.real > 0.0) - 2.0 * turns[0] - (loop.gain < 0.0)
    # A delay gives endless crossings, but after the first few no gain can be stable again.
    wanted = int(2 - crossings[crossings < 0.0].sum())
    first = np.argsort(-response.real[cells])[:wanted]
    cells, crossings = cells[first], crossings[first]
    phases_rad = math.tau * (np.maximum(turns[cells], turns[cells + 1]) - 0.5)
    gains = _gains_at(loop, phases_rad, log_rad_s[cells], log_rad_s[cells + 1])

    bands, low = [], 0.0
    for gain, crossing in sorted(zip(gains.tolist(), crossings.tolist(), strict=True)):
        if unstable == 0:
            bands.append((low, gain))
        unstable, low = unstable + crossing, gain
    return [*bands, (low, math.inf)] if unstable == 0 else bands


def _gains_at(loop: Transfer, phases_rad: Floats, low: Floats, high: Floats) -> Floats:
    """The gain, 1/|loop|, at each phase, found by false position between two log frequencies."""
    at_low, at_high = loop.log_response(np.exp([low, high])).imag - phases_rad
    for _ in range(_REFINEMENTS):
        middle = low + (high - low) * at_low / (at_low - at_high)
        response = loop.log_response(np.exp(middle))
        miss = response.imag - phases_rad
        beyond = miss * at_low > 0.0
        low, at_low = np.where(beyond, middle, low), np.where(beyond, miss, at_low)
        high, at_high = np.where(beyond, high, middle), np.where(beyond, at_high, miss)
    return np.exp(-response.real)


def main_band(bands: list[Band]) -> Band | None:
    """The widest band with a finite upper gain, if there is one.

    An ideal lead can open a second band, at gains far beyond any that a person uses.
    """

    def rank(band: Band) -> tuple[bool, float]:
        lowest, highest = band
        return highest < math.inf, highest - lowest

    return max(bands, key=rank, default=None)
