"""Sets the vessel before and after a fit against the logs, and against the stretch left out."""

import math
from typing import NamedTuple

from sim.calibration.fitting import VesselFit
from sim.calibration.log_fit import LogFit
from sim.calibration.prediction import PredictedLeg, predict, strayed
from sim.calibration.result import Agreement, LeftOut
from sim.calibration.stretches import Stretch
from sim.plant.vessel import VesselModel

_BETTER = 0.95  # the geometric mean of the two errors, after over before


class Replayed(NamedTuple):
    """One stretch, sailed by each vessel from the same starts and in the same current."""

    stretch: Stretch
    before: list[PredictedLeg]
    after: list[PredictedLeg]


def replayed(log: LogFit, before: VesselModel, after: VesselModel) -> list[Replayed]:
    return [
        Replayed(
            stretch, *(predict(each, stretch, states, log.offsets) for each in (before, after))
        )
        for stretch, states in zip(log.stretches, log.states, strict=True)
    ]


def replayed_unseen(
    fit: VesselFit, stretch: Stretch, before: VesselModel, after: VesselModel
) -> Replayed:
    """Only her states are fitted to it. The current is that of the rest of its log."""
    unseen = LogFit([stretch], after)
    rest = next(each for each in fit.logs if each.log is stretch.log)
    unseen.offsets = rest.offsets
    unseen.settle(after, 5, learning=True, finds_current=False)
    return replayed(unseen, before, after)[0]


def agreement(replays: list[Replayed]) -> Agreement:
    before = strayed([(each.stretch, each.before) for each in replays])
    after = strayed([(each.stretch, each.after) for each in replays])
    return {
        "duration_s": sum(each.stretch.duration_s for each in replays),
        "position_m": {"before": before.position_m, "after": after.position_m},
        "heading_deg": {"before": before.heading_deg, "after": after.heading_deg},
    }


def verdict(unseen: Replayed) -> LeftOut:
    stretch = unseen.stretch
    before, after = (
        math.prod(strayed([(stretch, legs)])) for legs in (unseen.before, unseen.after)
    )
    return {
        "log": stretch.log.name,
        "start_s": stretch.start_s,
        "end_s": stretch.end_s,
        **agreement([unseen]),
        "better": after < _BETTER**2 * before,
    }
