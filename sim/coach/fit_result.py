"""The keys of what `identify` returns. At run time each of these is a plain dict."""

from typing import Literal, TypedDict

ParameterKey = Literal["gain_rad_m", "gaze_m", "lead_s", "integral_s", "delay_s"]
Interval = list[float | None]


class FitIntervals(TypedDict):
    """Each parameter's 95 % interval, as [low, high]. None if no interval can be trusted."""

    gain_rad_m: Interval | None
    """Of the gain."""
    gaze_m: Interval | None
    """Of the gaze distance."""
    lead_s: Interval | None
    """Of the lead time."""
    integral_s: Interval | None
    """Of the integral time. An end of None is infinite: no integral action."""
    delay_s: Interval | None
    """Of the delay."""


class FitResult(TypedDict):
    """What `identify` returns. A parameter that the data cannot tell is None."""

    gain_rad_m: float | None
    """h: the rudder ordered for each metre that the gaze point is off the line."""
    gaze_m: float | None
    """How far ahead of the vessel the gaze point is."""
    lead_s: float | None
    """τ_D: how far the helmsman anticipates."""
    integral_s: float | None
    """τ_I. It is also None if the data show no integral action."""
    delay_s: float | None
    """τ_L: how late the helmsman reacts, with the display's and the device's delays."""
    intervals: FitIntervals
    """The 95 % intervals."""
    not_identifiable: dict[str, str]
    """Why a parameter cannot be told, in English, by its key."""
    vaf: float | None
    """The variance accounted for: the share of the order's variance that the model explains."""
    held_out_vaf: float | None
    """The same when each run is predicted from the others. None for a single run."""
    remnant_deg: float | None
    """The RMS of the part of the order that the model does not explain."""
    hand_limited_share: float
    """The share of the samples in which the wheel was turning at its top speed."""
    runs: int
    """How many runs could be used."""
    fitted_s: float
    """How much of their time was fitted."""
    warnings: list[str]
    """Reasons to doubt the fit, in English."""
