"""Running sums over a run's samples, and the figures that come from them."""

import math
from collections.abc import Iterable
from typing import TypedDict

from sim.base.endings import Ending, Outcome
from sim.base.events import (
    EventKind,
    RunEvent,
)
from sim.base.structs import constants, per_step
from sim.course.tracking import Tracking

# The fuel-loss index means little when nearly stopped or going astern.
UNDER_WAY_SHARE = 0.2


@constants
class Scoring:
    """The constants by which tracking is measured."""

    gaze_m: float
    corridor_m: float  # each side of the course
    rudder_weight: float  # Hirota's λ
    under_way_m_s: float


@per_step
class Score:
    """The running sums over all samples so far."""

    samples: int = 0
    samples_in_corridor: int = 0
    samples_under_way: int = 0
    cross_track_squares_m2: float = 0.0
    max_cross_track_m: float = 0.0
    preview_squares_m2: float = 0.0
    path_loss: float = 0.0
    rudder_loss: float = 0.0


def add_sample(
    scoring: Scoring, score: Score, tracking: Tracking, surge_m_s: float, rudder_rad: float
) -> Score:
    """The sums with one more sample added.

    Hirota's loss is J = ½(χ² + λδ²): a longer path, and the drag of the rudder.
    """
    off_m = abs(tracking.cross_track_m)
    under_way, half = (1, 0.5) if surge_m_s > scoring.under_way_m_s else (0, 0.0)
    course_error_rad = tracking.course_error_rad
    # Here and in `fuel_loss_shares`, `max` would add 0.6 % to a step.
    max_off_m = off_m if off_m > score.max_cross_track_m else score.max_cross_track_m
    return Score(
        score.samples + 1,
        score.samples_in_corridor + (1 if off_m <= scoring.corridor_m else 0),
        score.samples_under_way + under_way,
        score.cross_track_squares_m2 + off_m * off_m,
        max_off_m,
        score.preview_squares_m2 + tracking.preview_error_m * tracking.preview_error_m,
        score.path_loss + half * course_error_rad * course_error_rad,
        score.rudder_loss + half * scoring.rudder_weight * rudder_rad * rudder_rad,
    )


def fuel_loss_shares(score: Score) -> tuple[float, float]:
    """The path's and the rudder's parts of the index, which is their sum."""
    count = score.samples_under_way if score.samples_under_way > 0 else 1
    return score.path_loss / count, score.rudder_loss / count


class RunFigures(TypedDict):
    """How a run ended, and its figures over every sample."""

    outcome: Outcome
    """It is "finished" when nothing was scored, and "aborted" when it was stopped early."""
    reason: str
    """Why it ended, in English."""
    duration_s: float
    rms_cross_track_m: float
    max_cross_track_m: float
    rms_preview_error_m: float
    share_in_corridor: float
    """Of the samples, from 0 to 1."""
    fuel_loss_index: float
    """The share of fuel that steering wasted: the sum of the next two."""
    fuel_loss_path: float
    fuel_loss_rudder: float
    share_under_way: float
    """Of the samples: those fast enough to count toward the fuel-loss index."""
    fuel_l: float
    contacts: int


def summarise(
    ending: Ending, duration_s: float, score: Score, fuel_l: float, events: Iterable[RunEvent]
) -> RunFigures:
    """A run's summary, as run.json stores it."""
    count = max(score.samples, 1)
    path, rudder = fuel_loss_shares(score)
    return {
        "outcome": ending.outcome,
        "reason": ending.reason,
        "duration_s": round(duration_s, 9),
        "rms_cross_track_m": math.sqrt(score.cross_track_squares_m2 / count),
        "max_cross_track_m": score.max_cross_track_m,
        "rms_preview_error_m": math.sqrt(score.preview_squares_m2 / count),
        "share_in_corridor": score.samples_in_corridor / count,
        "fuel_loss_index": path + rudder,
        "fuel_loss_path": path,
        "fuel_loss_rudder": rudder,
        "share_under_way": score.samples_under_way / count,
        "fuel_l": fuel_l,
        "contacts": sum(event.kind is EventKind.CONTACT for event in events),
    }
