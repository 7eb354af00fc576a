"""A Wiener filter that removes measurement noise and rounding from the motion in a CSV.

The helmsman never saw that noise. Left in, and differentiated, it is least where the model has no
lead, and so it drags a fit there. The best estimate of the true motion has no such pull, since what
it misses is uncorrelated with it (regression calibration).
"""

import numpy as np
from scipy.fft import dst, idst
from scipy.signal import lfilter

from sim.base.maths import lag_share
from sim.coach.helm_record import Floats, HelmRecord

# Top frequencies to try. A fit sees nothing above 2.5 Hz, and the usual disturbance reaches 0.45.
TOPS_HZ = (2.4, 1.6, 1.1, 0.75, 0.5)
_BAND_HZ = 0.1  # over which the spectrum is averaged: about 40 terms, in three minutes
_QUIET = 1.25  # the noise is read between the top of the motion and this many times it
# A hull sums the rudder twice for her heading and again for her track, behind a gear that lags.
# Any mix of the order through the first two, three or more of these lags can stand for that.
_LAGS_S = (1.0, 1.0, 0.15, 0.15, 1.0, 1.0)


def can_filter(record: HelmRecord, top_hz: float) -> bool:
    """False for a recording, which is exact, and for a CSV too sparse to show its noise."""
    return record.scenario is None and top_hz + _BAND_HZ <= 0.5 / record.step_s


def without_noise(motion: Floats, record: HelmRecord, top_hz: float) -> Floats:
    """`motion`, a row for each signal, filtered. Anything above `top_hz` may be noise."""
    responses, cleaned = _hull_responses(record), motion.copy()
    hz = np.arange(1, len(responses) + 1) / (2.0 * len(responses) * record.step_s)
    for series in cleaned:
        terms = _sine_transform(series)
        shares = _shares_of_noise(terms**2, hz, top_hz)
        # The hull's answer to the wheel is kept, however small. Smoothed, it would seem to begin
        # before the order that caused it, and that would pass for more delay.
        doubted, causes = shares * terms, shares[:, None] * responses
        series -= idst(doubted - causes @ np.linalg.lstsq(causes, doubted)[0])
    return cleaned


def _shares_of_noise(powers: Floats, hz: Floats, top_hz: float) -> Floats:
    """The noise's share of each term. Below `top_hz` it is as strong as it is just above."""
    noise = np.mean(powers[(hz >= top_hz) & (hz <= _QUIET * top_hz)])
    if noise == 0.0:
        return np.zeros_like(hz)
    _, starts, sizes = np.unique(hz // _BAND_HZ, return_index=True, return_counts=True)
    middles_hz, means = (np.add.reduceat(each, starts) / sizes for each in (hz, powers))
    return np.where(hz < top_hz, np.interp(hz, middles_hz, noise / means.clip(noise)), 1.0)


def _hull_responses(record: HelmRecord) -> Floats:
    lagged = [record.order_rad - record.order_rad[0]]
    for lag_s in _LAGS_S:
        share = lag_share(record.step_s, lag_s)
        lagged.append(lfilter([share], [1.0, share - 1.0], lagged[-1]))
    return np.column_stack([_sine_transform(each) for each in lagged[2:]])


def _sine_transform(series: Floats) -> Floats:
    """The sine transform, after removing the line between the ends so that they do not ring."""
    return np.asarray(dst(series - np.linspace(series[0], series[-1], len(series))))
