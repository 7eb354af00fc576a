"""The continuous sounds: engine, thruster, water, wind and horn."""

import math
import random
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from sim.base.maths import relative_size
from ui.audio.waves import RATE_HZ, Loop, Oscillator, Wave, band, noise, tone, unit_rms

CEILING = 0.45  # of full scale; the rest is left for the effects
IDLE_SHARE = 0.3  # of the engine's full speed
_CYLINDERS, _FIRINGS, _POINTS_A_FIRING = 6, 48, 1024
_HORNS_HZ = ((200.0, 98.0), (75.0, 165.0), (20.0, 294.0), (0.0, 392.0))  # by least length


class Levels(NamedTuple):
    """The strength of each source of sound, from 0 to about 1."""

    running: float = 0.0
    shaft: float = 0.0
    load: float = 0.0
    thruster: float = 0.0
    speed: float = 0.0
    swell: float = 0.0
    wind: float = 0.0
    horn: float = 0.0


def full_firing_hz(length_m: float) -> float:
    """The engine's firing rate at full speed: high for an outboard, and low for a tanker."""
    return min(105.0 * math.pow(1.0 / relative_size(length_m), 0.72), 180.0)


def horn_hz(length_m: float) -> float:
    """The horn's pitch, in the band that the collision regulations set for a vessel's length."""
    return next(hz for least_m, hz in _HORNS_HZ if length_m >= least_m)


@lru_cache(maxsize=4)
def engine_loops(firing_hz: float) -> tuple[Wave, Wave, Wave]:
    """Three loops: the exhaust at light load and at full load, and the rhythm of the clatter."""
    chance, length = np.random.default_rng(1), _FIRINGS * _POINTS_A_FIRING
    # Cylinders that differ a little, and firings that never quite repeat, make it a machine.
    strengths = np.resize(1.0 + 0.12 * chance.standard_normal(_CYLINDERS), _FIRINGS)
    pulses = np.zeros(length)
    pulses[::_POINTS_A_FIRING] = strengths + 0.06 * chance.standard_normal(_FIRINGS)
    spectrum = np.fft.rfft(pulses)
    hz = np.arange(len(spectrum), dtype=np.float64) * (firing_hz / _FIRINGS)

    def exhaust(ring_hz: float) -> Wave:
        ringing = 1.0 / (1.0 - (hz / ring_hz) ** 2 + 0.9j * hz / ring_hz)
        # The quadratic phase spreads each pulse out, which keeps its peak down.
        spread = np.exp(-1j * np.pi * hz * hz / (20.0 * firing_hz * body_hz))
        muffled = band(hz, 38.0, 5.0 * ring_hz) / np.sqrt(1.0 + (hz / max(firing_hz, 80.0)) ** 2)
        return unit_rms(np.fft.irfft(spectrum * ringing * spread * muffled, length))

    body_hz = 170.0 + 2.0 * firing_hz
    beat = np.cos(np.pi * (np.arange(length) / _POINTS_A_FIRING - 0.15)) ** 4
    return exhaust(body_hz), exhaust(1.9 * body_hz), beat


@cache
def noise_loops() -> tuple[Wave, ...]:
    """Noise for clatter, lapping, rushing and wind. Unequal lengths keep the mix from repeating."""
    bands = ((2**17, 250, 1100), (3**11, 180, 620), (2 * 5**7, 700, 2400), (7**6, 260, 420))
    return tuple(noise(length, low, high, seed=length) for length, low, high in bands)


class Voices:
    """Synthesises the continuous sounds, a block of samples at a time.

    Each block starts from the levels at which the last one ended, so nothing clicks.
    """

    def __init__(self, length_m: float) -> None:
        self._firing_hz, self._horn_hz = full_firing_hz(length_m), horn_hz(length_m)
        self._engine = Oscillator(_FIRINGS, *engine_loops(self._firing_hz))
        self._horn = Oscillator(1, tone(1.0, 0.9, 0.7, 0.45, 0.3, 0.16, 0.08, 0.04))
        self._thruster = Oscillator(1, tone(1.0, 0.3, 0.4, 0.1, 0.1))
        self._clatter, self._lap, self._rush, self._wind = map(Loop, noise_loops())
        self._chance = random.Random(2)
        self._wander = [0.0, 0.0, 0.0]
        self._ends: dict[str, float] = {}
        self._ramp: Wave = np.zeros(0)

    def restart(self) -> None:
        """The next block rises from silence."""
        self._ends = {"pitch": self._ends["pitch"]} if self._ends else {}

    def block(self, count: int, now: Levels, engine_volume: float, other_volume: float) -> Wave:
        if len(self._ramp) != count:
            self._ramp = np.arange(1, count + 1) / count
        hunt, burble, gust = self._wandered(count / RATE_HZ)
        mix = self._engine_block(count, now, engine_volume, hunt)

        lapping = (0.009 + 0.012 * now.speed + 0.012 * now.swell) * math.exp(0.35 * burble)
        rushing = (0.017 * now.speed**1.5 + 0.004 * now.swell) * math.exp(0.12 * burble)
        blowing = 0.03 * now.wind**1.5 * math.exp(0.25 * gust)
        mix += self._glide("lap", other_volume * lapping) * self._lap.take(count)
        mix += self._glide("rush", other_volume * rushing) * self._rush.take(count)
        mix += self._glide("wind", other_volume * blowing) * self._wind.take(count)

        if now.horn or self._ends.get("horn"):
            # A horn comes up to its note as the air builds.
            pitch = self._horn_hz * (0.97 + 0.03 * self._glide("air", now.horn))
            mix += self._glide("horn", 0.13 * other_volume * now.horn) * self._horn.take(pitch)[0]
        if now.thruster or self._ends.get("thruster"):
            pitch = (0.6 + 0.4 * self._glide("spin", now.thruster)) * (90.0 + self._firing_hz)
            gain = self._glide("thruster", 0.03 * engine_volume * now.thruster)
            mix += gain * self._thruster.take(pitch)[0]
        return CEILING * np.tanh(mix / CEILING)

    def _engine_block(self, count: int, now: Levels, volume: float, hunt: float) -> Wave:
        share = IDLE_SHARE + (1.0 - IDLE_SHARE) * now.shaft
        firing_hz = self._firing_hz * share * (1.0 + 0.004 * hunt)
        self._ends.setdefault("pitch", firing_hz)
        easy, hard, beat = self._engine.take(self._glide("pitch", firing_hz))
        gain = volume * now.running * (0.04 + 0.03 * now.shaft + 0.015 * now.load)
        mix = self._glide("easy", gain * (1.0 - now.load)) * easy
        mix += self._glide("hard", gain * now.load) * hard
        mix += self._glide("clatter", 0.3 * gain) * beat * self._clatter.take(count)
        return mix

    def _glide(self, name: str, target: float) -> Wave:
        start, self._ends[name] = self._ends.get(name, 0.0), target
        return start + (target - start) * self._ramp

    def _wandered(self, span_s: float) -> list[float]:
        """Three slow random walks of unit size. A sound that never varies soon grates."""
        for index, memory_s in enumerate((1.5, 0.35, 2.5)):
            kept = math.exp(-span_s / memory_s)
            fresh = self._chance.gauss(0.0, math.sqrt(1.0 - kept * kept))
            self._wander[index] = kept * self._wander[index] + fresh
        return self._wander
