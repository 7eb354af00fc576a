"""Transfer functions with an exact delay, in a form whose phase never has to be unwrapped."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Roots = NDArray[np.complex128]
_POINTS_PER_DECADE = 30
_DECADES_BEYOND = 4  # on each side of the outermost corner frequencies


@dataclass(frozen=True)
class Transfer:
    """A transfer function in factored form.

    gain · Π(1 − s/zero) / (s^integrators · Π(1 − s/pole)) · exp(−delay·s).
    """

    gain: float
    integrators: int
    zeros: Roots
    poles: Roots
    delay_s: float = 0.0

    def __mul__(self, other: "Transfer") -> "Transfer":
        return Transfer(
            self.gain * other.gain,
            self.integrators + other.integrators,
            np.concatenate((self.zeros, other.zeros)),
            np.concatenate((self.poles, other.poles)),
            self.delay_s + other.delay_s,
        )

    def log_response(self, rad_s: ArrayLike) -> Roots:
        """ln(magnitude) + i·phase. The phase is continuous, and a negative gain starts at −π."""
        s = 1j * np.asarray(rad_s, dtype=np.float64)
        # Each factor runs along a ray from 1, so its angle never jumps.
        factors = 1.0 - s[..., None] / np.concatenate((self.zeros, self.poles))
        powers = np.repeat((1.0, -1.0), (len(self.zeros), len(self.poles)))
        total: Roots = np.log(np.abs(factors)) @ powers + 1j * (np.angle(factors) @ powers)
        start = complex(math.log(abs(self.gain)), -math.pi if self.gain < 0.0 else 0.0)
        whole: Roots = total + start - self.integrators * np.log(s) - self.delay_s * s
        return whole

    def frequencies_rad_s(self) -> Floats:
        """Frequencies that span every corner frequency, closer together near a resonance."""
        roots = np.concatenate((self.zeros, self.poles))
        corners = [*np.abs(roots), *([1.0 / self.delay_s] if self.delay_s else [])] or [1.0]
        low = math.log10(min(corners)) - _DECADES_BEYOND
        high = math.log10(max(corners)) + _DECADES_BEYOND
        grid = np.logspace(low, high, round((high - low) * _POINTS_PER_DECADE))
        for root in roots[roots.imag > 2.0 * np.abs(roots.real)]:
            half_width = max(abs(root.real), 1e-9 * root.imag)
            reach = math.asinh(0.5 * root.imag / half_width)
            steps = np.linspace(-reach, reach, 2 * math.ceil(4.0 * reach))
            grid = np.union1d(grid, root.imag + half_width * np.sinh(steps))
        return grid


def ratio(numerator: ArrayLike, denominator: ArrayLike = (1.0,), delay_s: float = 0.0) -> Transfer:
    """The transfer function of two polynomials in s, each with its highest power first."""
    top, top_order, zeros = _factored(numerator)
    bottom, bottom_order, poles = _factored(denominator)
    return Transfer(top / bottom, bottom_order - top_order, zeros, poles, delay_s)


def lag(lag_s: float) -> Transfer:
    return ratio((1.0,), (lag_s, 1.0))


def _factored(polynomial: ArrayLike) -> tuple[float, int, Roots]:
    """The lowest coefficient, its power, and the roots that are not zero."""
    coefficients = np.asarray(polynomial, dtype=np.float64)
    last = int(np.flatnonzero(coefficients)[-1])
    roots = np.roots(coefficients[: last + 1]).astype(np.complex128)
    return float(coefficients[last]), len(coefficients) - 1 - last, roots
