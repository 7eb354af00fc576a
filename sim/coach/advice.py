"""What would help a helmsman most, found by sailing their twin with each change in turn."""

import math
from collections.abc import Callable, Collection, Iterator, Sequence
from typing import Any, NamedTuple

from sim.pilots.human import HumanSpec
from sim.sailing.simulation import Simulation
from sim.scenario.spec import Scenario
from sim.vessel.build import handling_of
from sim.vessel.handling import response_s

_CHECKING_SEEDS = 3
_FINALISTS = 2
_LEAST_GAIN = 0.05
_MOST_HARM = 1.1  # advice may not buy one of its two aims dearly with the other
_QUICKEST_S = 0.25  # of a person, with the display's own delay


class Change(NamedTuple):
    headline: str
    how: str
    key: str  # of a pilot file
    value: float | None


class AdviceTrial(NamedTuple):
    rms_cross_track_m: float
    fuel_loss_index: float

    def gain_over(self, other: "AdviceTrial") -> float:
        """One per cent counts the same in either figure."""
        return 1.0 - math.sqrt(math.prod(self) / math.prod(other))

    def harms(self, other: "AdviceTrial") -> bool:
        return any(new > _MOST_HARM * old for new, old in zip(self, other, strict=True))


class Advice(NamedTuple):
    change: Change
    pilot: HumanSpec
    before: AdviceTrial  # the twin as it is, and with the change: means over the same fresh seeds
    after: AdviceTrial


def changes_for(twin: HumanSpec, answer_s: float) -> Iterator[Change]:
    """Changes that a person could make. `answer_s` is the vessel's time to answer her helm."""
    for share in (1.25, 1.6, 0.7):
        gaze_m = share * twin.gaze_m
        how = f"Aim the bow at the line {gaze_m:.0f} m ahead. You aim {twin.gaze_m:.0f} m ahead."
        yield Change("Look further ahead" if share > 1.0 else "Look closer", how, "gaze_m", gaze_m)
    for share, words in ((0.75, "three quarters"), (0.5, "half")):
        how = f"For the same error, give her {words} of the rudder that you do now."
        yield Change("Use less wheel", how, "gain_rad_m", share * twin.gain_rad_m)
    how = "For the same error, give her half as much rudder again."
    yield Change("Use more wheel", how, "gain_rad_m", 1.5 * twin.gain_rad_m)
    for more_s in (0.25 * answer_s, 0.5 * answer_s):
        how = f"Watch the bow's swing, and take the wheel off {more_s:.1f} s sooner than you do."
        yield Change("Meet the swing earlier", how, "lead_s", twin.lead_s + more_s)
    if twin.lead_s > 0.5 * answer_s:
        how = "You answer every flick of the bow. Let the small ones pass."
        yield Change("Chase the bow less", how, "lead_s", 0.6 * twin.lead_s)
    if twin.delay_s > _QUICKEST_S + 0.1:
        delay_s = max(_QUICKEST_S, 0.6 * twin.delay_s)
        how = f"Answer a swing within {delay_s:.1f} s of its start. You take {twin.delay_s:.1f} s."
        yield Change("React sooner", how, "delay_s", delay_s)
    if twin.integral_s is not None:
        how = "When she is slow to come back, hold the wheel where it is and wait."
        yield Change("Do not keep adding wheel", how, "integral_s", None)
    if twin.remnant_deg > 0.5:
        how = "Halve the movements that answer nothing. Move the wheel, then hold it."
        yield Change("Keep a steadier hand", how, "remnant_deg", 0.5 * twin.remnant_deg)


def sail(water: Scenario, pilot: HumanSpec, seed: int) -> AdviceTrial:
    simulation = Simulation(water.model_copy(update={"pilot": pilot, "seed": seed}))
    while not simulation.done:
        simulation.step()
    return outcome_of(simulation.summary())


def outcome_of(summary: dict[str, Any]) -> AdviceTrial:
    return AdviceTrial(summary["rms_cross_track_m"], summary["fuel_loss_index"])


def advise(
    water: Scenario,
    twin: HumanSpec,
    unsure: Collection[str] = (),
    progress: Callable[[float], None] = lambda share: None,
) -> tuple[AdviceTrial, list[Advice]]:
    """The twin's own outcome in `water`, and the changes that help it, best first.

    Every change is tried on the scenario's seed. The best are then checked on fresh seeds, since
    the winner of many tries is flattered by luck. None is made to a parameter in `unsure`.
    """
    answer_s = response_s(handling_of(water.vessel))
    changes = [change for change in changes_for(twin, answer_s) if change.key not in unsure]
    planned, done = 1 + len(changes) + _CHECKING_SEEDS * (1 + _FINALISTS), 0

    def tried(pilot: HumanSpec, seeds: Sequence[int]) -> AdviceTrial:
        nonlocal done
        outcomes = []
        for seed in seeds:
            outcomes.append(sail(water, pilot, seed))
            done += 1
            progress(done / planned)
        return AdviceTrial(*(sum(figures) / len(seeds) for figures in zip(*outcomes, strict=True)))

    def helpful(
        changes: Sequence[Change], seeds: Sequence[int], before: AdviceTrial
    ) -> list[Advice]:
        found = []
        for change in changes:
            pilot = twin.model_copy(update={change.key: change.value})
            after = tried(pilot, seeds)
            if after.gain_over(before) >= _LEAST_GAIN and not after.harms(before):
                found.append(Advice(change, pilot, before, after))
        return sorted(found, key=lambda advice: -advice.after.gain_over(before))

    own = tried(twin, [water.seed])
    best_of_each: dict[str, Change] = {}
    for advice in helpful(changes, [water.seed], own):
        best_of_each.setdefault(advice.change.key, advice.change)
    if not best_of_each:
        return own, []
    fresh = [water.seed + 1 + count for count in range(_CHECKING_SEEDS)]
    return own, helpful(list(best_of_each.values())[:_FINALISTS], fresh, tried(twin, fresh))
