"""The pacing of frames, on a made-up display with a made-up clock."""

import math
from itertools import cycle

import numpy as np
import pytest
from support.player import Player

from ui.shell.frame_timer import FrameTimer
from ui.shell.scene import QUIT, Scene


class Display:
    """With `vsync_hz`, showing a frame waits for the next refresh, unless the queue has room."""

    minimised = full_screen = False

    def __init__(self, reported_hz, vsync_hz=None, claims_vsync=False, queue=0, oversleep_s=0.0):
        self.refresh_rate_hz, self.vsync_hz, self._queue = reported_hz, vsync_hz, queue
        self._claims_vsync, self._oversleep_s = claims_vsync or bool(vsync_hz), oversleep_s
        self.now_s = self.slept_s = 0.0
        self._last_refresh = 0
        self.timer = FrameTimer(self, lambda: self.now_s, self._sleep)

    def set_vsync(self, wanted):
        self.vsync_on = wanted and self._claims_vsync
        return self.vsync_on

    def _sleep(self, seconds):
        assert seconds > 0
        self.now_s += seconds + self._oversleep_s
        self.slept_s += seconds

    def gaps_s(self, frames, *costs_s):
        """The times from each frame's start to the next one's."""
        starts_s, cost_s = [self.now_s], cycle(costs_s)
        for _ in range(frames):
            self.now_s += next(cost_s)
            if self.vsync_on and self.vsync_hz:
                coming = math.ceil(self.now_s * self.vsync_hz)
                self._last_refresh = max(self._last_refresh + 1, coming)
                self.now_s = max(self.now_s, (self._last_refresh - self._queue) / self.vsync_hz)
            self.timer.wait()
            starts_s.append(self.now_s)
        return np.diff(starts_s)


@pytest.mark.parametrize(
    ("reported_hz", "rate_hz"),
    [(30, 30), (60, 60), (75, 75), (144, 144), (240, 240), (59, 60_000 / 1001), (0, 60), (1, 60)],
)
def test_with_no_vsync_frames_come_at_exactly_the_displays_rate(reported_hz, rate_hz):
    assert Display(reported_hz).gaps_s(600, 0.001, 0.003) == pytest.approx(1 / rate_hz)


def test_late_wake_ups_do_not_add_up():
    assert Display(60, oversleep_s=0.001).gaps_s(600, 0.005).sum() == pytest.approx(10.001)


def test_a_slow_frame_is_not_followed_by_a_rush():
    display = Display(60)
    assert display.gaps_s(1, 0.505) == pytest.approx(0.505)
    first, *rest = display.gaps_s(10, 0.002)
    assert first == pytest.approx(31 / 60 - 0.505)  # back in step with the display
    assert rest == pytest.approx([1 / 60] * 9)


def test_a_machine_that_is_a_little_too_slow_is_not_halved_to_30_frames_a_second():
    assert Display(60).gaps_s(300, 0.018) == pytest.approx(0.018)


@pytest.mark.parametrize(("rate_hz", "refreshes"), [(144, 2), (240, 3)])
def test_a_fast_display_gets_even_frames_and_its_full_rate_when_they_are_cheap(rate_hz, refreshes):
    display = Display(rate_hz)
    assert display.gaps_s(300, 0.005, 0.009)[100:] == pytest.approx(refreshes / rate_hz)
    assert display.gaps_s(300, 0.002)[150:] == pytest.approx(1 / rate_hz)


@pytest.mark.parametrize("queue", [0, 3])
@pytest.mark.parametrize(("reported_hz", "true_hz"), [(60, 59.95), (74, 74.97), (144, 144.0)])
def test_vsync_that_works_does_all_the_waiting(reported_hz, true_hz, queue):
    display = Display(reported_hz, vsync_hz=true_hz, queue=queue)
    display.gaps_s(2000, *[0.001] * 99, 0.2)
    assert display.gaps_s(100, 0.002)[10:] == pytest.approx(1 / true_hz)
    assert display.slept_s == 0


@pytest.mark.parametrize(
    ("vsync_hz", "within_frames"),
    [(None, 6), (144, 10), (62.5, 200)],
    ids=["never waits", "follows another monitor", "is SDL's imitation"],
)
def test_vsync_that_does_not_keep_the_displays_rate_is_given_up(vsync_hz, within_frames):
    display = Display(60, vsync_hz, claims_vsync=True)
    assert display.gaps_s(400, 0.002)[within_frames:] == pytest.approx(1 / 60)
    assert not display.vsync_on


def test_a_move_to_another_monitor_is_followed_and_vsync_is_tried_again():
    display = Display(60, claims_vsync=True)
    display.gaps_s(20, 0.002)
    display.refresh_rate_hz = display.vsync_hz = 144
    assert display.gaps_s(20, 0.002)[3:] == pytest.approx(1 / 144)
    assert display.vsync_on


def test_a_minimised_window_idles_until_it_is_restored():
    display = Display(144, vsync_hz=144)
    display.minimised = True
    assert display.gaps_s(20, 0.0001)[1:] == pytest.approx(1 / 30)
    display.minimised = False
    assert display.gaps_s(20, 0.002)[3:] == pytest.approx(1 / 144)


def test_the_loop_waits_after_each_frame_and_draws_nothing_while_minimised(monkeypatch):
    done = []

    class Counting(Scene):
        def update(self, dt_s):
            done.append("update")
            return QUIT if done.count("update") == 4 else None

        def draw(self, canvas):
            done.append("draw")

    monkeypatch.setattr(FrameTimer, "wait", lambda timer: done.append("wait"))
    monkeypatch.setattr("ui.shell.window.Window.minimised", property(lambda _: len(done) > 2))
    with Player(Counting) as player:
        player.app.run()
    assert done[2:] == ["update", "draw", "wait", "update", "wait", "update", "wait"]
