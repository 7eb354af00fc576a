"""The keys of what `analyse_autopilot` returns. At run time each of these is a plain dict."""

from typing import TypedDict


class AutopilotResponse(TypedDict):
    """The time series of one control law, at the times `t_s`."""

    heading_error_deg: list[float]
    """The heading, less the course."""
    rudder_deg: list[float]
    """The rudder's angle."""
    cross_track_m: list[float]
    """The distance from the line."""


class ResponsesByLaw(TypedDict):
    heading_only: AutopilotResponse
    """With the optimal law alone."""
    with_cross_track: AutopilotResponse
    """With a term added that steers back to the line."""


class AutopilotResponses(TypedDict):
    t_s: list[float]
    """The time of each sample."""
    heading_step: ResponsesByLaw
    """After the course turns by `heading_step_deg`."""
    disturbance: ResponsesByLaw
    """After a steady moment comes on that is worth `disturbance_deg` of rudder."""


class AutopilotTrade(TypedDict):
    """What the heading step costs in path and in rudder, for one weight."""

    weight: float
    """λ."""
    heading_gain: float
    """The optimal rudder angle over heading error."""
    rate_gain_s: float
    """The optimal rudder angle over yaw rate."""
    path_deg2_s: float
    """∫χ² dt, where χ is the error in the direction of travel."""
    rudder_deg2_s: float
    """∫δ² dt, where δ is the rudder's angle."""


class SpeedLossPoint(TypedDict):
    """One turn or zig-zag that the speed-loss factor is fitted to."""

    trial: str
    """Its name, such as "turn +10°"."""
    mean_square_rudder_deg2: float
    """The mean of δ²."""
    speed_loss: float
    """The share of the speed that is lost."""


class AutopilotVesselKeys(TypedDict, total=False):
    """The keys of an `AutopilotResult` that are there only with `vessel`."""

    vessel: str
    """The vessel's name."""
    vessel_title: str
    """Her title."""
    course_stable: bool
    """True if she is stable on a straight course, for small motions."""
    speed_loss_factor: float
    """L1 in ΔV/V = L1·δ², with δ in radians."""
    least_time_weight: float
    """The λ that loses least time: twice that factor."""
    trials: list[SpeedLossPoint]
    """The trials that gave the factor."""


class AutopilotResult(AutopilotVesselKeys):
    """What `analyse_autopilot` returns."""

    heading_gain: float
    """The optimal rudder angle over heading error. It has no unit."""
    rate_gain_s: float
    """The optimal rudder angle over yaw rate."""
    weight: float
    """λ."""
    k_per_s: float
    """Nomoto's K."""
    t_s: float
    """Nomoto's T."""
    drift_gain: float
    """The steady drift angle over the rudder's angle."""
    speed_m_s: float
    """The speed that turns angles into distances."""
    approach_m: float
    """The cross-track term aims at the line this far ahead."""
    heading_step_deg: float
    """The change of course in `responses` and `trade`."""
    disturbance_deg: float
    """The steady moment in `responses`, as the rudder angle that would give it."""
    steady_heading_error_deg: float
    """The heading error that this moment leaves, with the optimal law alone."""
    steady_cross_track_m: float
    """The distance from the line that it leaves, with the cross-track term."""
    trade: list[AutopilotTrade]
    """The costs for a range of weights, in rising order, with `weight` among them."""
    responses: AutopilotResponses
    """The time series."""
