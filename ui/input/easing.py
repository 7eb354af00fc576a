"""How a held control gathers speed."""

_EASE_S = 0.45


def eased(rates: tuple[float, float], held_s: float) -> float:
    """It starts at the first rate, so that a tap is a small correction, and rises to the second."""
    return rates[0] + (rates[1] - rates[0]) * min(held_s / _EASE_S, 1.0)
