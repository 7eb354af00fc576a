"""Waveforms that loop with no click, and two ways to play them."""

import numpy as np
from numpy.typing import NDArray

RATE_HZ = 44_100
Wave = NDArray[np.float64]
_FAR_EAR = 0.35  # of a sound that is to one side


def band(frequency_hz: Wave, low_hz: float, high_hz: float) -> Wave:
    """The gain of a filter that falls by 12 dB an octave on either side."""
    above, below = (frequency_hz / low_hz) ** 2, (frequency_hz / high_hz) ** 2
    gain: Wave = above / np.sqrt((1.0 + above * above) * (1.0 + below * below))
    return gain


def unit_rms(wave: Wave) -> Wave:
    return wave / float(np.sqrt(np.mean(wave * wave)))


def panned(wave: Wave, side: float) -> Wave:
    """A row for each sample, of left and right. `side` is 1 for port and −1 for starboard."""
    left, right = (_FAR_EAR * wave if side * ear < 0.0 else wave for ear in (1.0, -1.0))
    return np.column_stack((left, right))


def noise(length: int, low_hz: float, high_hz: float, seed: int = 0) -> Wave:
    """Noise in a band. It is made from its spectrum, so its end joins its start."""
    frequency_hz = np.arange(length // 2 + 1, dtype=np.float64) * (RATE_HZ / length)
    kept = frequency_hz[frequency_hz < 10.0 * high_hz]  # the rest is 40 dB down
    phases = np.random.default_rng(seed).uniform(0.0, 2.0 * np.pi, len(kept))
    return unit_rms(np.fft.irfft(band(kept, low_hz, high_hz) * np.exp(1j * phases), length))


class Loop:
    """Reads a loop a block at a time, at its original pitch."""

    def __init__(self, wave: Wave) -> None:
        self._wave, self._place = wave, 0

    def take(self, count: int) -> Wave:
        start, end = self._place, self._place + count
        self._place = end % len(self._wave)
        if end <= len(self._wave):
            return self._wave[start:end]
        return np.concatenate((self._wave[start:], self._wave[: self._place]))


class Oscillator:
    """Reads loops of one length at a changing speed, with no jump from block to block."""

    def __init__(self, cycles: int, *waves: Wave) -> None:
        self._length = len(waves[0])
        self._points_per_hz = self._length / cycles / RATE_HZ
        # Each point with its slope, in single precision: one small read gives both.
        self._tables = [
            (wave + 1j * (np.roll(wave, -1) - wave)).astype(np.complex64) for wave in waves
        ]
        self._place = 0.0

    def take(self, frequency_hz: Wave) -> list[Wave]:
        places = self._place + np.cumsum(frequency_hz) * self._points_per_hz
        self._place = float(places[-1]) % self._length
        whole = places.astype(np.intp)
        part = places - whole
        whole -= whole // self._length * self._length
        reads = (table.take(whole) for table in self._tables)
        return [read.real + part * read.imag for read in reads]


def tone(*harmonics: float) -> Wave:
    """One cycle, with these strengths of the fundamental and its overtones."""
    turn = np.linspace(0.0, 2.0 * np.pi, 2048, endpoint=False)
    parts = [gain * np.sin(n * turn + n * n) for n, gain in enumerate(harmonics, start=1)]
    return unit_rms(np.sum(parts, axis=0))
