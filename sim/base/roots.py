"""Finds where a condition starts to hold. Importing scipy would add a second to every start."""

from collections.abc import Callable


def bisect(is_below: Callable[[float], bool], low: float, high: float, halvings: int = 52) -> float:
    """The least value from `low` to `high` that is not below the one sought."""
    for _ in range(halvings):
        middle = 0.5 * (low + high)
        if is_below(middle):
            low = middle
        else:
            high = middle
    return high


def first_root(is_below: Callable[[float], bool], start: float, halvings: int = 50) -> float:
    """As `bisect`, for the first of several roots above zero. It climbs from `start` by tenths."""
    low, high = 0.0, start
    while is_below(high) and high < 1e6 * start:
        low, high = high, 1.1 * high
    return bisect(is_below, low, high, halvings)
