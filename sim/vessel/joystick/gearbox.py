"""Works one engine's lever for the control unit, with as few changes of gear as it can."""

from sim.base.maths import lag_share
from sim.base.roots import bisect
from sim.plant.engine import Engine, gear_for, ordered_rev_s
from sim.plant.propeller import Propeller, thrust_n

_HURRY = 2.5  # the engine's lag is divided by this
_SHORTEST_LAG_S = 0.2  # two of the unit's decisions: any less would overshoot
_RELUCTANCE = 4.0
_MEMORY = 12.0  # in `response_s`
_RESTING_SHARE = 0.5  # of the thrust that engages a gear
_SLIPPING_LEVER = 1e-3  # in gear, with the clutch all but open


def lever_giving(engine: Engine, propeller: Propeller, force_n: float, inflow_m_s: float) -> float:
    """The lever with which a screw gives the hull this force, its clutch slipping if need be."""
    wanted_n = force_n / (1.0 - propeller.thrust_deduction)

    def is_too_little(lever: float) -> bool:
        return thrust_n(propeller, inflow_m_s, ordered_rev_s(engine, lever, True)) < wanted_n

    return bisect(is_too_little, -1.0, 1.0, 24)


def hurried(engine: Engine, lever: float, rev_s: float) -> float:
    """A lever moved beyond its place while the shaft is on its way, to keep up with a thruster."""
    if lever == 0.0 or engine.lag_s <= _SHORTEST_LAG_S:
        return lever
    gear = gear_for(lever)
    reached = max(rev_s / ordered_rev_s(engine, gear), 0.0)
    hurry = min(_HURRY, engine.lag_s / _SHORTEST_LAG_S)
    return gear * min(max(reached + hurry * (abs(lever) - reached), _SLIPPING_LEVER), 1.0)


class GearKeeper:
    """Stays in gear through small demands the other way, since a slipping clutch costs nothing.

    Each reversal makes the next one wait for a larger impulse, so that it does not follow waves.
    """

    def __init__(self, least_n: float, response_s: float) -> None:
        self._least_n = least_n  # less is not worth a change of gear
        self._response_s = response_s
        self.gear = 0.0
        self._reversals = 0.0  # of late: it fades
        self._denied_n_s = self._unneeded_s = 0.0

    def lever(self, wanted: float, force_n: float, may_rest: bool, interval_s: float) -> float:
        """The lever to set in place of `wanted`, which would give `force_n`."""
        self._reversals *= 1.0 - lag_share(interval_s, _MEMORY * self._response_s)
        is_needed = abs(force_n) > _RESTING_SHARE * self._least_n or not may_rest
        self._unneeded_s = 0.0 if is_needed else self._unneeded_s + interval_s
        is_denied = gear_for(wanted) != self.gear and abs(force_n) > self._least_n
        self._denied_n_s = self._denied_n_s + abs(force_n) * interval_s if is_denied else 0.0
        if self._denied_n_s > _RELUCTANCE * self._reversals * self._least_n * self._response_s:
            self._reversals += abs(self.gear)
            self.gear, self._denied_n_s = gear_for(wanted), 0.0
        elif self._unneeded_s >= self._response_s:
            self.gear = 0.0
        return self.gear * max(self.gear * wanted, _SLIPPING_LEVER)
