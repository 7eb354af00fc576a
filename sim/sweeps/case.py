"""Sails one case of a sweep, in whichever process it has been sent to."""

import contextlib
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from sim.base.errors import InputError
from sim.pilots.user import UserPilot, printing_to_stderr
from sim.sailing.shortcut import take_shortcut
from sim.sailing.stepper import Stepper
from sim.scenario.spec import Scenario
from sim.sweeps.plan import SweepPlan

FIGURES = (
    "duration_s",
    "rms_cross_track_m",
    "max_cross_track_m",
    "rms_preview_error_m",
    "share_in_corridor",
    "fuel_loss_index",
    "fuel_loss_path",
    "fuel_loss_rudder",
    "fuel_l",
    "contacts",
    "score",
)
COLUMNS = ("outcome", "reason", "flagged", *FIGURES)


class CaseResult(NamedTuple):
    """One case's part of a row of the table."""

    cells: tuple[Any, ...]  # in the order of `COLUMNS`
    fallback_reason: str = ""  # why it could not be compiled


def flagged(reason: str, outcome: str = "aborted") -> CaseResult:
    """The result of a case that did not finish. It has no figures, so it cannot spoil a mean."""
    return CaseResult((outcome, " ".join(reason.split()), 1, *(None for _ in FIGURES)))


def load_case(plan: SweepPlan, case: int) -> Scenario | CaseResult:
    """A case's scenario, or its flagged result if it is refused.

    Loading can take longer than sailing, so cases that differ only in a counted seed share a load.
    """
    seeds = plan.axes["seed"]
    nth = case % len(seeds) if isinstance(seeds, range) else 0
    first = _load(plan, case - nth)
    return (
        first.model_copy(update={"seed": seeds[nth]})
        if nth and isinstance(first, Scenario)
        else first
    )


@lru_cache(maxsize=1)
def _load(plan: SweepPlan, case: int) -> Scenario | CaseResult:
    """Values that are each usable may still be refused together: that flags the one case."""
    try:
        with contextlib.chdir(plan.folder):  # a worker may be left over from another sweep
            return plan.read(plan.values(case))[0]
    except InputError as error:
        return flagged(str(error), "refused")


def sail_case(
    scenario: Scenario | CaseResult, own_pilot: UserPilot | None, plain: bool
) -> CaseResult:
    if isinstance(scenario, CaseResult):
        return scenario
    try:
        stepper, fallback_reason = Stepper(scenario), ""
        if own_pilot is not None:
            fallback_reason = "your own pilot is not compiled"
            with printing_to_stderr():
                steer = own_pilot()
                while not stepper.done:
                    stepper.step(steer(stepper.observe()))
        elif not plain:
            fallback_reason = take_shortcut(stepper)
        while not stepper.done:
            stepper.step()
    except InputError as error:
        return flagged(str(error))
    except ArithmeticError:
        return flagged("diverged")
    summary: Mapping[str, Any] = stepper.summary()
    if summary["outcome"] == "aborted":
        return flagged(summary["reason"])
    figures = (summary[name] for name in FIGURES)
    return CaseResult((summary["outcome"], summary["reason"], 0, *figures), fallback_reason)


def load_and_sail_case(plan: SweepPlan, case: int, plain: bool) -> CaseResult:
    return sail_case(load_case(plan, case), plan.own_pilot, plain)
