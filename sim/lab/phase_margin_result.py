"""The keys of what `analyse_phase_margin` returns. At run time each of these is a plain dict."""

from typing import TypedDict, final

from sim.lab.result_parts import NomotoConstants, VesselNames


class PhaseMargins(TypedDict):
    """The phase margins of the heading loop, and who can steer with them."""

    phase_margin_deg: float
    """The margin at unit gain."""
    best_margin_deg: float | None
    """The margin at the peak of the phase curve. None if it has no peak."""
    best_margin_gain_db: float | None
    """The gain that puts the crossover at that peak."""
    reachable_margin_deg: float
    """The best margin with a gain from 0 to 12 dB."""
    helmsman_can_steer: bool
    """True if the reachable margin is −20° or more."""
    pilot_can_steer: bool
    """True if it is −5° or more, which a pilot who gives spoken orders needs."""


class SpiralLoop(TypedDict):
    """The size of the spiral curve's hysteresis loop, which is 0 for a stable ship."""

    loop_width_deg: float
    """Its width, as a rudder angle."""
    loop_height: float
    """Its height, as r′ = r·L/U."""


class SpiralCurve(TypedDict):
    """The steady turns, unstable ones included."""

    rudder_deg: list[float]
    """The rudder angle that holds each turn."""
    turn_rate: list[float]
    """The rate of each turn, as r′ = r·L/U."""


class NicholsCurve(TypedDict):
    """The open loop's frequency response, from rudder order to heading."""

    frequency_rad_s: list[float]
    """Each frequency."""
    phase_deg: list[float]
    """The phase there."""
    magnitude_db: list[float]
    """The magnitude there."""


class ShipMargins(PhaseMargins, SpiralLoop):
    """A ship's margins and spiral loop, with the three numbers that decide them."""

    inverse_t1: float
    """1/T1′, which has no unit. It is negative for an unstable ship."""
    l_over_u_s: float
    """Length over speed."""
    gear_s: float
    """The steering gear's time constant."""


class VesselMargins(VesselNames, NomotoConstants, ShipMargins):
    speed_m_s: float
    """The speed at which the vessel was linearised."""


class MarginCurves(TypedDict):
    spiral: SpiralCurve
    """The points of the spiral curve."""
    nichols: NicholsCurve
    """The points of the Nichols chart."""


@final
class FamilyMarginResult(ShipMargins, MarginCurves):
    """What `analyse_phase_margin` returns for a ship of Nomoto's family."""

    alpha: float
    """The spiral's cubic coefficient, α′."""


@final
class VesselMarginResult(VesselMargins, MarginCurves):
    """What `analyse_phase_margin` returns for a vessel."""


PhaseMarginResult = FamilyMarginResult | VesselMarginResult


class MappedVessel(VesselMargins):
    """A vessel, and her place on the manual steering map."""

    map_l_over_u_s: float
    """Her L/U, scaled for the difference between her steering gear and the map's."""


@final
class SteeringMapResult(TypedDict):
    """What `analyse_phase_margin` returns with `map`.

    A grid has a row for each `inverse_t1` and a column for each `l_over_u_s`.
    """

    alpha: float
    """The spiral's cubic coefficient, α′."""
    gear_s: float
    """The steering gear's time constant."""
    l_over_u_s: list[float]
    """Length over speed, for each column."""
    inverse_t1: list[float]
    """1/T1′, for each row."""
    loop_width_deg: list[float]
    """The width of the spiral's loop, for each row."""
    phase_margin_deg: list[list[float]]
    """A grid of this key of `PhaseMargins`."""
    best_margin_deg: list[list[float | None]]
    """A grid of this key of `PhaseMargins`."""
    best_margin_gain_db: list[list[float | None]]
    """A grid of this key of `PhaseMargins`."""
    reachable_margin_deg: list[list[float]]
    """A grid of this key of `PhaseMargins`."""
    helmsman_can_steer: list[list[bool]]
    """A grid of this key of `PhaseMargins`."""
    pilot_can_steer: list[list[bool]]
    """A grid of this key of `PhaseMargins`."""
    fleet: list[MappedVessel]
    """The shipped vessels, or the one that was given."""
