import numpy as np
import pytest

from sim.study.measures import count_swings, reversals_per_min
from sim.study.spec import ReversalsSpec

T_S = np.arange(0.0, 60.01, 0.02)


def sine(amplitude_deg, hertz):
    return amplitude_deg * np.sin(2 * np.pi * hertz * T_S)


def test_a_sine_reverses_twice_a_cycle_whatever_tremor_is_on_it():
    assert reversals_per_min(sine(5, 0.1), ReversalsSpec()) == pytest.approx(12)
    assert reversals_per_min(sine(5, 0.1) + sine(3, 5), ReversalsSpec()) == pytest.approx(12)


def test_a_swing_under_the_gap_is_not_counted():
    assert reversals_per_min(sine(0.9, 0.1), ReversalsSpec()) == 0
    assert reversals_per_min(sine(0.9, 0.1), ReversalsSpec(gap_deg=0.5)) == pytest.approx(12)


@pytest.mark.parametrize(
    ("values", "count"),
    [
        ([], 0),
        ([0, 3, 6, 9], 0),
        ([0, 5, 4, 9, 8, 12], 0),
        ([0, 5, 4, 3.5, 2.5], 1),
        ([0, -5, 0, -1, 4, -4], 2),
    ],
)
def test_swings_by_hand(values, count):
    assert count_swings(np.array(values, dtype=float), 2.0) == count
