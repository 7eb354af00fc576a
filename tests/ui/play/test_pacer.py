import pytest

from sim.vessel.physics import STEP_S
from sim.vessel.step import Sample
from ui.play.pacer import Pacer

SPEED_M_S = 5.0


class SteadyRun:
    """A vessel that goes north at a steady speed, stepped by a pacer."""

    def __init__(self):
        self.steps = 0
        self.pacer = Pacer(self._sample())

    def _sample(self):
        t_s = self.steps * STEP_S
        return Sample(*[0.0] * len(Sample._fields))._replace(t_s=t_s, north_m=SPEED_M_S * t_s)

    def frame(self, dt_s, most_steps=None):
        """Returns how many steps it took."""
        before = self.steps
        for _ in self.pacer.steps_due(dt_s):
            self.steps += 1
            self.pacer.add(self._sample())
            if self.steps - before == most_steps:
                self.pacer.give_up_backlog()
        return self.steps - before


@pytest.mark.parametrize("frames_a_second", [1, 7, 30, 50, 60, 144, 1000])
def test_any_frame_rate_takes_the_same_steps(frames_a_second):
    run = SteadyRun()
    run.frame(0.5 * STEP_S)  # off a step's edge, where rounding would decide
    for _ in range(3 * frames_a_second):
        run.frame(1 / frames_a_second)
    assert run.steps == round(3 / STEP_S)
    assert run.pacer.sample.t_s == pytest.approx(3 - 0.5 * STEP_S)


def test_the_remainder_waits_for_the_next_frame():
    run = SteadyRun()
    assert [run.frame(0.7 * STEP_S) for _ in range(5)] == [0, 1, 1, 0, 1]


def test_the_sample_shown_is_one_step_behind_and_moves_between_steps():
    run = SteadyRun()
    run.frame(2.25 * STEP_S)
    assert run.pacer.sample.north_m == pytest.approx(SPEED_M_S * 1.25 * STEP_S)
    assert run.frame(0.5 * STEP_S) == 0
    assert run.pacer.sample.north_m == pytest.approx(SPEED_M_S * 1.75 * STEP_S)


def test_a_backlog_that_is_given_up_never_comes_back_but_its_remainder_does():
    run = SteadyRun()
    assert run.frame(100.6 * STEP_S, most_steps=3) == 3
    assert run.frame(0.0) == 0
    assert run.frame(0.5 * STEP_S) == 1


def test_once_stopped_it_shows_the_last_sample_and_owes_no_step():
    run = SteadyRun()
    run.frame(4.9 * STEP_S)
    run.pacer.stop()
    assert run.pacer.sample.t_s == 4 * STEP_S
    assert run.frame(0.5 * STEP_S) == 0
    assert run.pacer.sample.t_s == 4 * STEP_S
