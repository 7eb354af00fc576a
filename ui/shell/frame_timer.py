"""Decides when the next frame begins, so that frames come at the display's own rate."""

import math
import time
from collections.abc import Callable
from typing import Protocol

_ASSUMED_RATE_HZ = 60.0
_BELIEVABLE_RATES_HZ = range(20, 1001)
# Windows rounds 59.94 Hz down to 59, and likewise the other rates that come from television.
_ROUNDED_DOWN_HZ = (23, 29, 47, 59, 119, 143, 239)
_MINIMISED_RATE_HZ = 30.0
_MOST_FRAMES_AHEAD = 4  # a graphics driver may queue three frames before it waits
_SLOWEST_EVEN_RATE_HZ = 47.0  # below this, uneven frames are better than fewer
_FRAMES_TIMED = 60
_HEADROOM = 1.25  # needed before the rate is raised again, so that it does not swing


class Display(Protocol):
    """What the timer needs of the window."""

    @property
    def refresh_rate_hz(self) -> int: ...
    @property
    def minimised(self) -> bool: ...
    @property
    def full_screen(self) -> bool: ...
    def set_vsync(self, wanted: bool) -> bool: ...


class FrameTimer:
    """Leaves the waiting to vsync while that is seen to work. Otherwise it sleeps to a deadline."""

    def __init__(
        self,
        display: Display,
        clock_s: Callable[[], float] = time.perf_counter,
        sleep: Callable[[float], None] = time.sleep,
    ) -> None:
        self._display, self._clock_s, self._sleep = display, clock_s, sleep
        self._state = self._display_state()
        self._start_afresh()

    def _display_state(self) -> tuple[int, bool, bool]:
        return self._display.refresh_rate_hz, self._display.minimised, self._display.full_screen

    def _start_afresh(self) -> None:
        reported_hz, minimised, _ = self._state
        self._rate_hz = _MINIMISED_RATE_HZ if minimised else _true_rate_hz(reported_hz)
        # Vsync cannot be checked against a rate that is not known.
        self.vsync = self._display.set_vsync(reported_hz in _BELIEVABLE_RATES_HZ and not minimised)
        self._began_s = self._deadline_s = self._clock_s()
        self._ahead_s = 0.0
        self._refreshes_a_frame = 1
        self._costs_s: list[float] = []

    def wait(self) -> None:
        """Call it after each frame is shown. It returns when the next should begin."""
        if (state := self._display_state()) != self._state:
            self._state = state
            self._start_afresh()
        now_s = self._clock_s()
        if self.vsync:
            self._check_vsync(now_s - self._began_s)
            self._deadline_s = now_s
        else:
            self._note_cost(now_s - self._began_s)
            self._sleep_to_deadline(now_s)
        self._began_s = self._clock_s()

    def _check_vsync(self, frame_s: float) -> None:
        """Give vsync up if frames come faster than the display could show them."""
        shortest_s = 1.0 / (self._rate_hz + 1.0)  # the reported rate may be a hertz out
        self._ahead_s = max(self._ahead_s + shortest_s - frame_s, 0.0)
        if self._ahead_s > _MOST_FRAMES_AHEAD * shortest_s:
            self.vsync = self._display.set_vsync(False)

    def _note_cost(self, cost_s: float) -> None:
        """On a display too fast for this machine, take every second or third refresh, evenly."""
        self._costs_s.append(cost_s)
        if len(self._costs_s) < _FRAMES_TIMED:
            return
        refreshes = sorted(self._costs_s)[_FRAMES_TIMED * 9 // 10] * self._rate_hz
        self._costs_s.clear()
        kept = min(self._refreshes_a_frame, math.ceil(refreshes * _HEADROOM))
        most = int(self._rate_hz / _SLOWEST_EVEN_RATE_HZ)
        self._refreshes_a_frame = max(min(max(math.ceil(refreshes), kept), most), 1)

    def _sleep_to_deadline(self, now_s: float) -> None:
        """Each deadline is counted from the one before, so that a late wake-up does not add up."""
        period_s = self._refreshes_a_frame / self._rate_hz
        self._deadline_s += period_s
        if self._deadline_s > now_s:
            self._sleep(self._deadline_s - now_s)
        else:  # go on at once, and do not make up the frames that were missed
            self._deadline_s += (now_s - self._deadline_s) // period_s * period_s


def _true_rate_hz(reported_hz: int) -> float:
    if reported_hz in _ROUNDED_DOWN_HZ:
        return (reported_hz + 1) / 1.001
    return reported_hz if reported_hz in _BELIEVABLE_RATES_HZ else _ASSUMED_RATE_HZ
