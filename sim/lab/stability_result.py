"""The keys of what `analyse_stability` returns. At run time each of these is a plain dict."""

from typing import Literal, TypedDict

UpsetOutcome = Literal["settles", "hunts", "weaves"]


class GainLimits(TypedDict):
    """The stable gains at one gaze distance."""

    gaze_m: float
    """How far ahead the helmsman looks."""
    min_gain_rad_m: float | None
    """The lowest gain of the main stable range. None if no gain is stable."""
    max_gain_rad_m: float | None
    """The highest gain of that range, or 1e6 if it has no limit. None if no gain is stable."""
    unbounded: bool
    """True if that range has no upper limit."""
    bands_rad_m: list[list[float]]
    """Every stable range, as [lowest, highest]."""


class PlantConstants(TypedDict, total=False):
    """The constants of the plant at one speed. Each kind of plant has only its own."""

    slip: float
    """The propeller's slip, from 0 to 1, for "published"."""
    k_per_s: float | None
    """Nomoto's K, for "nomoto" and for a vessel."""
    t_s: float
    """Nomoto's T, for "nomoto"."""
    t1_s: float | None
    """Nomoto's T1, for a vessel. None if the poles are complex."""
    t2_s: float | None
    """Nomoto's T2, for a vessel. None if the poles are complex."""
    t3_s: float | None
    """Nomoto's T3, for a vessel."""


class StabilityCurve(PlantConstants):
    """The stability map at one speed."""

    speed_m_s: float
    """The speed through the water."""
    points: list[GainLimits]
    """The stable gains at each gaze distance."""


class UpsetVerdict(TypedDict):
    """How a run ended that began off the line. A swing is half of peak to peak."""

    outcome: UpsetOutcome
    """The vessel "settles" on the line, "hunts" near it without resting, or "weaves"."""
    final_swing_m: float
    """The swing of the cross-track error over the last fifth of the run."""
    final_rudder_swing_deg: float
    """The swing of the rudder over the last fifth of the run."""


class TimeRun(UpsetVerdict):
    """A nonlinear run that began off the line, with its time series."""

    upset_m: float
    """How far off the line it began."""
    t_s: list[float]
    """The time of each sample."""
    cross_track_m: list[float]
    """The vessel's distance from the line."""
    preview_error_m: list[float]
    """The gaze point's distance from the line."""
    rudder_deg: list[float]
    """The rudder's angle."""


class NonlinearCase(TypedDict):
    """One gaze and gain, sailed in the full simulation."""

    gaze_m: float
    """How far ahead the helmsman looks."""
    gain_rad_m: float
    """The helmsman's gain."""
    small: UpsetVerdict
    """The run from the small upset."""
    large: UpsetVerdict
    """The run from the large upset."""
    stable: bool
    """The linear model's verdict."""


class NonlinearMap(TypedDict):
    """The stability map of one steering mechanism, checked in the full simulation."""

    steering: str
    """The mechanism's name."""
    small_upset_m: float
    """How far off the line each `small` run began."""
    large_upset_m: float
    """How far off the line each `large` run began."""
    cases: list[NonlinearCase]
    """Each gaze and gain of the grid."""
    linear: list[GainLimits]
    """The linear model's map, to compare with."""


class StabilityExtras(PlantConstants, total=False):
    """The keys of a `StabilityResult` that only some arguments bring."""

    speed_m_s: float
    """With one speed and one gaze: that speed. The plant's constants come with it."""
    gaze_m: float
    """With one speed and one gaze: as in `GainLimits`."""
    min_gain_rad_m: float | None
    """With one speed and one gaze: as in `GainLimits`."""
    max_gain_rad_m: float | None
    """With one speed and one gaze: as in `GainLimits`."""
    unbounded: bool
    """With one speed and one gaze: as in `GainLimits`."""
    bands_rad_m: list[list[float]]
    """With one speed and one gaze: as in `GainLimits`."""
    gain_rad_m: float
    """With `gain_rad_m` or `pilot`: the gain that was judged."""
    stable: bool
    """With `gain_rad_m` or `pilot`: the linear model's verdict on that gain."""
    time_run: TimeRun | None
    """With `gain_rad_m` or `pilot`: a run at that gain. None if there is no nonlinear model."""
    nonlinear: list[NonlinearMap]
    """With `nonlinear`: a map for each steering mechanism."""


class StabilityResult(StabilityExtras):
    """What `analyse_stability` returns."""

    plant: str
    """The plant's name: "published", "nomoto" or a vessel's."""
    vessel_title: str | None
    """The vessel's title, if the plant is a vessel."""
    steering: str | None
    """The steering mechanism's name. None for an ideal rudder."""
    pilot: str | None
    """The name of the human model that was judged, if any."""
    inshore: bool
    """True if `by-wire-assist` adds lead in place of lag."""
    lead_s: float
    """The helmsman's lead time, τ_D."""
    integral_s: float | None
    """The helmsman's integral time, τ_I. None for no integral action."""
    delay_s: float
    """The helmsman's delay, τ_L."""
    delay_form: str
    """How the delay is modelled: "exact", "pade" or "lag"."""
    lag_s: float
    """A further first-order lag."""
    curves: list[StabilityCurve]
    """A map for each speed."""


class PaperMap(StabilityResult):
    title: str
    """Which of the paper's cases this is."""


class PaperMaps(TypedDict):
    maps: list[PaperMap]
    """The paper's four maps."""
