import pytest

from sim.vessel.step import Sample
from ui.play.track import Track, interpolated

BLANK = Sample(*[0.0] * len(Sample._fields))


def test_a_long_run_is_thinned_and_still_gives_any_moment():
    track = Track()
    for step in range(100_001):
        track.add(BLANK._replace(t_s=step / 50, north_m=3.0 * step / 50))
    assert len(track) < 17_000
    for t_s in (0.0, 777.777, 1999.99, 2000.0):
        assert track.at(t_s).north_m == pytest.approx(3.0 * t_s)
    assert track.at(5000).north_m == 6000


def test_a_heading_is_eased_the_short_way_through_north():
    eased = interpolated(BLANK._replace(heading_deg=358), BLANK._replace(heading_deg=2), 0.75)
    assert eased.heading_deg == pytest.approx(1)
