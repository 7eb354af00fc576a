"""Counts, lists and times, written in English for files, reports and the terminal."""

import math
from collections.abc import Iterable


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def listed(items: Iterable[str]) -> str:
    """`a, b and c`, each once."""
    *most, last = list(dict.fromkeys(items)) or ["none"]
    return f"{', '.join(most)} and {last}" if most else last


def clock(t_s: float) -> str:
    """`1:05`, or `1:01:05`, rounded down. A rounding error just below a second is ignored."""
    minutes, seconds = divmod(math.floor(max(t_s, 0.0) + 1e-6), 60)
    hours, past = divmod(minutes, 60)
    return f"{hours}:{past:02}:{seconds:02}" if hours else f"{minutes}:{seconds:02}"
