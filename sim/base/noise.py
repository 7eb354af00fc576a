"""Seeded noise with no hidden state: a draw depends only on its stream and its index.

numpy's generators would need their state carried through every copy of a run, and would draw
differently once compiled.
"""

import math
import zlib

_WORD = 0xFFFFFFFF
_ROOT_TWELVE = math.sqrt(12.0)


def stream_key(seed: int, source: str) -> int:
    """A stream of its own for each source, so that adding one leaves the others as they were."""
    return zlib.crc32(f"{source}:{seed}".encode())


def _scramble(word: int) -> int:
    # Both multipliers are under 2^31, so that the products fit numba's 64-bit integers.
    word = ((word ^ (word >> 16)) * 0x21F0AAAD) & _WORD
    word = ((word ^ (word >> 15)) * 0x735A2D97) & _WORD
    return word ^ (word >> 15)


def uniform(key: int, index: int) -> float:
    """A draw from the open interval (0, 1)."""
    return (_scramble(_scramble(index & _WORD) ^ key) + 0.5) / 4294967296.0


def white(key: int, index: int) -> float:
    """A draw with mean 0 and variance 1. It is uniform, and near normal once low-passed."""
    return _ROOT_TWELVE * (uniform(key, index) - 0.5)
