"""The sound device: one stream that is fed a block at a time, and short sounds over it."""

import contextlib
import os
import time
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np
import pygame
from numpy.typing import NDArray

from ui.audio.voices import CEILING
from ui.audio.waves import RATE_HZ, Wave

_DEVICE_SAMPLES = 512
_SHORTEST_BLOCK, _LONGEST_BLOCK = 6 * _DEVICE_SAMPLES, 24 * _DEVICE_SAMPLES
_FADE = np.cos(np.linspace(0.0, 0.5 * np.pi, _DEVICE_SAMPLES))[:, None] ** 2
_EFFECT_CHANNELS = 7
_STRIDE = 1024  # samples


class _Playing(NamedTuple):
    began_s: float
    peaks_to_come: Wave  # for each stride, the highest peak from there to the end

    def peak(self, now_s: float) -> float:
        """The highest peak that is still to be played."""
        # One stride is taken off, for the time that the device takes to start.
        index = max(int((now_s - self.began_s) * RATE_HZ / _STRIDE) - 1, 0)
        return float(self.peaks_to_come[min(index, len(self.peaks_to_come) - 1)])


def _pcm(wave: Wave) -> NDArray[np.int16]:
    return (wave * 32767.0).astype(np.int16)


@contextlib.contextmanager
def _stderr_silenced() -> Iterator[None]:
    """With no sound card, ALSA writes a screenful of errors straight to the terminal."""
    with contextlib.ExitStack() as undo:
        with contextlib.suppress(OSError):  # a program with no console has nothing to silence
            terminal = os.dup(2)
            undo.callback(os.close, terminal)
            undo.callback(os.dup2, terminal, 2)
            os.dup2(undo.enter_context(open(os.devnull, "wb")).fileno(), 2)  # noqa: PTH123
        yield


class Speaker:
    """Opens the device. With none, it raises `pygame.error` or `NotImplementedError`.

    A wave has a row for each sample, of left and right.
    """

    def __init__(self, clock_s: Callable[[], float] = time.monotonic) -> None:
        self._clock_s = clock_s
        with _stderr_silenced():
            pygame.mixer.quit()
            pygame.mixer.init(RATE_HZ, -16, 2, _DEVICE_SAMPLES, allowedchanges=0)
        pygame.mixer.set_num_channels(1 + _EFFECT_CHANNELS)
        self._stream = pygame.mixer.Channel(0)
        self._playing: dict[int, _Playing] = {}
        self._unfaded: tuple[NDArray[Any], NDArray[np.int16]] | None = None
        self.block_samples = _SHORTEST_BLOCK

    def wants_block(self) -> bool:
        return self._stream.get_queue() is None

    def has_stopped(self) -> bool:
        """True if the next block follows silence. If the stream ran dry, blocks get longer."""
        if self._unfaded is not None and not self._stream.get_busy():
            self._unfaded = None
            self.block_samples = min(self.block_samples + 2 * _DEVICE_SAMPLES, _LONGEST_BLOCK)
        return self._unfaded is None

    def feed(self, block: Wave) -> None:
        """Queue a block with its end faded out. The fade is undone when the next block arrives.

        So a late frame, or a pause, ends the stream without a click.
        """
        if self._unfaded is not None:
            tail, true_tail = self._unfaded
            tail[:] = true_tail
        samples = _pcm(block)
        sound = pygame.mixer.Sound(buffer=samples.tobytes())
        tail, true_tail = pygame.sndarray.samples(sound)[-len(_FADE) :], samples[-len(_FADE) :]
        tail[:] = true_tail * _FADE
        self._unfaded = tail, true_tail
        self._stream.queue(sound)

    def rest(self) -> None:
        """Let the stream run out."""
        self._unfaded, self.block_samples = None, _SHORTEST_BLOCK

    def play(self, wave: Wave) -> None:
        """Play a short sound, turned down if the sum of all that is playing could clip."""
        busy = [n for n in range(1, 1 + _EFFECT_CHANNELS) if pygame.mixer.Channel(n).get_busy()]
        free = next((n for n in range(1, 1 + _EFFECT_CHANNELS) if n not in busy), None)
        now_s = self._clock_s()
        room = 1.0 - CEILING - sum(self._playing[n].peak(now_s) for n in busy if n in self._playing)
        peaks = np.maximum.reduceat(np.abs(wave).ravel(), np.arange(0, wave.size, 2 * _STRIDE))
        if free is None or room <= 0.0 or not peaks.any():
            return
        gain = min(room / float(peaks.max()), 1.0)
        to_come = gain * np.maximum.accumulate(peaks[::-1])[::-1]
        self._playing[free] = _Playing(now_s, to_come)
        pygame.mixer.Channel(free).play(pygame.mixer.Sound(buffer=_pcm(gain * wave).tobytes()))

    def close(self) -> None:
        self._unfaded = None
        pygame.mixer.quit()
