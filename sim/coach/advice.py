"""What would help a helmsman most, found by sailing their twin with each change in turn."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import NamedTuple

from sim.base.messages import Message, message
from sim.pilots.human import HumanSpec
from sim.sailing.simulation import Simulation
from sim.sailing.summary import Summary
from sim.scenario.spec import Scenario
from sim.vessel.build import handling_of
from sim.vessel.handling import response_s

_CHECKING_SEEDS = 3
_FINALISTS = 2
_LEAST_IMPROVEMENT = 0.05
_MOST_HARM = 1.1  # advice may not make either figure worse by more than this ratio
_QUICKEST_S = 0.25  # a person's shortest delay, with the display's own


class HelmsmanChange(NamedTuple):
    """A change to one parameter of a helmsman, and how to tell a person to make it."""

    headline: Message
    how: Message
    key: str  # of a pilot file
    value: float | None


class SteeringPerformance(NamedTuple):
    """How well a run was steered, by the two figures that advice tries to lower."""

    rms_cross_track_m: float
    fuel_loss_index: float

    def improvement_on(self, other: "SteeringPerformance") -> float:
        """As a share. One per cent counts the same in each figure."""
        return 1.0 - math.sqrt(math.prod(self) / math.prod(other))

    def harms(self, other: "SteeringPerformance") -> bool:
        return any(new > _MOST_HARM * old for new, old in zip(self, other, strict=True))


class Advice(NamedTuple):
    """A change that helped the twin, with the changed pilot and the evidence."""

    change: HelmsmanChange
    pilot: HumanSpec
    # The twin as it is, and with the change: means over the same fresh seeds.
    before: SteeringPerformance
    after: SteeringPerformance


def changes_for(twin: HumanSpec, response_time_s: float) -> Iterator[HelmsmanChange]:
    """Changes that a person could make. `response_time_s` is the vessel's."""
    for share in (1.25, 1.6, 0.7):
        gaze_m = share * twin.gaze_m
        headline = message("Look further ahead") if share > 1.0 else message("Look closer")
        # In metres whatever the player's units, as on the stability map beside it.
        how = message(
            "Aim the bow at the line {gaze_m:.0f} m ahead. You aim {now_m:.0f} m ahead.",
            gaze_m=gaze_m,
            now_m=twin.gaze_m,
        )
        yield HelmsmanChange(headline, how, "gaze_m", gaze_m)
    less_wheel = message("Use less wheel")
    how = message("For the same error, give her three quarters of the rudder that you do now.")
    yield HelmsmanChange(less_wheel, how, "gain_rad_m", 0.75 * twin.gain_rad_m)
    how = message("For the same error, give her half of the rudder that you do now.")
    yield HelmsmanChange(less_wheel, how, "gain_rad_m", 0.5 * twin.gain_rad_m)
    how = message("For the same error, give her half as much rudder again.")
    yield HelmsmanChange(message("Use more wheel"), how, "gain_rad_m", 1.5 * twin.gain_rad_m)
    for more_s in (0.25 * response_time_s, 0.5 * response_time_s):
        how = message(
            "Watch the bow's swing, and take the wheel off {more_s:.1f} s sooner than you do.",
            more_s=more_s,
        )
        yield HelmsmanChange(message("Meet the swing earlier"), how, "lead_s", twin.lead_s + more_s)
    if twin.lead_s > 0.5 * response_time_s:
        how = message("You answer every flick of the bow. Let the small ones pass.")
        yield HelmsmanChange(message("Chase the bow less"), how, "lead_s", 0.6 * twin.lead_s)
    if twin.delay_s > _QUICKEST_S + 0.1:
        delay_s = max(_QUICKEST_S, 0.6 * twin.delay_s)
        how = message(
            "Answer a swing within {delay_s:.1f} s of its start. You take {now_s:.1f} s.",
            delay_s=delay_s,
            now_s=twin.delay_s,
        )
        yield HelmsmanChange(message("React sooner"), how, "delay_s", delay_s)
    if twin.integral_s is not None:
        how = message("When she is slow to come back, hold the wheel where it is and wait.")
        yield HelmsmanChange(message("Do not keep adding wheel"), how, "integral_s", None)
    if twin.remnant_deg > 0.5:
        how = message("Halve the movements that answer nothing. Move the wheel, then hold it.")
        yield HelmsmanChange(
            message("Keep a steadier hand"), how, "remnant_deg", 0.5 * twin.remnant_deg
        )


def sail(scenario: Scenario, pilot: HumanSpec, seed: int) -> SteeringPerformance:
    simulation = Simulation(scenario.model_copy(update={"pilot": pilot, "seed": seed}))
    while not simulation.done:
        simulation.step()
    return performance_of(simulation.summary())


def performance_of(summary: Summary) -> SteeringPerformance:
    return SteeringPerformance(summary["rms_cross_track_m"], summary["fuel_loss_index"])


def advise(
    scenario: Scenario,
    twin: HumanSpec,
    unsure: Collection[str] = (),
    progress: Callable[[float], None] = lambda share: None,
) -> tuple[SteeringPerformance, list[Advice]]:
    """The twin's own outcome in `water`, and the changes that help it, best first.

    Every change is tried on the scenario's seed. The best are then checked on fresh seeds, since
    the best of many tries owes something to luck. No parameter in `unsure` is changed.
    """
    response_time_s = response_s(handling_of(scenario.vessel))
    changes = [change for change in changes_for(twin, response_time_s) if change.key not in unsure]
    planned, done = 1 + len(changes) + _CHECKING_SEEDS * (1 + _FINALISTS), 0

    def tried(pilot: HumanSpec, seeds: Sequence[int]) -> SteeringPerformance:
        nonlocal done
        outcomes = []
        for seed in seeds:
            outcomes.append(sail(scenario, pilot, seed))
            done += 1
            progress(done / planned)
        return SteeringPerformance(
            *(sum(figures) / len(seeds) for figures in zip(*outcomes, strict=True))
        )

    def helpful(
        changes: Sequence[HelmsmanChange], seeds: Sequence[int], before: SteeringPerformance
    ) -> list[Advice]:
        found = []
        for change in changes:
            pilot = twin.model_copy(update={change.key: change.value})
            after = tried(pilot, seeds)
            if after.improvement_on(before) >= _LEAST_IMPROVEMENT and not after.harms(before):
                found.append(Advice(change, pilot, before, after))
        return sorted(found, key=lambda advice: -advice.after.improvement_on(before))

    own = tried(twin, [scenario.seed])
    best_of_each: dict[str, HelmsmanChange] = {}
    for advice in helpful(changes, [scenario.seed], own):
        best_of_each.setdefault(advice.change.key, advice.change)
    if not best_of_each:
        return own, []
    fresh = [scenario.seed + 1 + count for count in range(_CHECKING_SEEDS)]
    return own, helpful(list(best_of_each.values())[:_FINALISTS], fresh, tried(twin, fresh))
