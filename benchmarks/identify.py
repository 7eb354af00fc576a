"""How well `identify` recovers simulated helmsmen, and how often its intervals hold the truth.

python -m benchmarks.identify [ROW...]
"""

import math
import sys
import time
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from helmsway import Command, Recording, Sample, Scenario, Simulation, identify, load_scenario
from sim.analysis.helm_loop import Manner, is_stable, vessel_plant

BUDGET_S = 5.0
RELATIVE = ("gain_rad_m", "gaze_m")
PARAMETERS = (*RELATIVE, "lead_s", "delay_s")
# From the step's number and the model's `helm_input` to the input that is given.
Hand = Callable[[int, float], float]


def helmsmen(steering: str, remnant_deg: float, seed: int) -> Iterator[Scenario]:
    """`disturbed-straight` under random helmsmen, of those who are stable at 1.2 times the gain."""
    random = np.random.default_rng(seed)
    base = load_scenario("disturbed-straight", steering=steering)
    plant = vessel_plant(base.vessel, base.steering)
    while True:
        pilot: dict[str, Any] = {
            "gain_rad_m": math.exp(random.uniform(math.log(0.004), math.log(0.03))),
            "gaze_m": math.exp(random.uniform(math.log(25.0), math.log(150.0))),
            "lead_s": random.uniform(0.0, 2.0),
            "integral_s": random.uniform(15.0, 60.0) if random.uniform() < 1 / 3 else None,
            "delay_s": random.uniform(0.15, 0.8),
        }
        manner = Manner(pilot["lead_s"], pilot["integral_s"], pilot["delay_s"])
        (bands,) = plant.bands(manner, [pilot["gaze_m"]])
        if all(is_stable(bands, share * pilot["gain_rad_m"]) for share in (1.0, 1.2)):
            overrides = {f"pilot.{key}": value for key, value in pilot.items()}
            yield load_scenario(
                "disturbed-straight",
                steering=steering,
                seed=int(random.integers(2**31)),
                overrides={**overrides, "pilot.remnant_deg": remnant_deg},
            )


def recorded(scenario: Scenario, hand: Hand | None = None) -> Recording:
    """A run, kept in memory. A `hand` comes between the pilot and the wheel."""
    simulation, rows = Simulation(scenario), list[Sample]()
    decide, constants, memory = Simulation(scenario).helmsman
    while not simulation.done:
        command = None
        if hand is not None:
            helm_input, memory = decide(constants, memory, simulation.model, simulation.state)
            command = Command(hand(len(rows), helm_input), simulation.start_throttle)
        rows.append(simulation.step(command))
    samples = dict(zip(Sample._fields, np.array(rows).T, strict=True))
    return Recording(Path(f"seed-{scenario.seed}"), {}, scenario, samples, [], simulation.summary())


def in_nudges(seed: int) -> Hand:
    """Unlike the model, moves the wheel only every 0.2 to 0.6 s, and up to a fifth amiss."""
    random, due, held = np.random.default_rng(seed), 0, 0.0

    def hand(step: int, helm_input: float) -> float:
        nonlocal due, held
        if step >= due:
            due, held = step + int(random.integers(10, 31)), helm_input * random.uniform(0.8, 1.2)
        return held

    return hand


# The mean age of a nudge, E[T²]/2E[T], is delay that the helmsman really has.
NUDGE_DELAY_S = 0.21


def judged(fit: dict[str, Any], truth: dict[str, Any]) -> dict[str, tuple[float, bool]]:
    """Each parameter's error, infinite if it was withheld, and whether its interval holds it."""
    verdicts = {}
    for name in (*PARAMETERS, "integral_s"):
        value, true = fit[name], truth[name] or math.inf if name == "integral_s" else truth[name]
        low, high = fit["intervals"][name] or (math.nan, math.nan)
        error = math.inf if value is None else abs(value - true) / (true if name in RELATIVE else 1)
        verdicts[name] = error, (low or 0.0) <= true <= (math.inf if high is None else high)
    return verdicts


# Helmsmen, steering, remnant, runs pooled, and whether the hand is unlike the model's.
ROWS = {
    "direct-0": (40, "direct", 0.0, 1, False),
    "by-wire-0": (40, "by-wire", 0.0, 1, False),
    "hydraulic-0": (40, "hydraulic", 0.0, 1, False),
    "direct-1": (100, "direct", 1.0, 1, False),
    "by-wire-1": (100, "by-wire", 1.0, 1, False),
    "hydraulic-1": (100, "hydraulic", 1.0, 1, False),
    "by-wire-3": (50, "by-wire", 3.0, 1, False),
    "pooled": (40, "by-wire", 1.0, 3, False),
    "nudges": (50, "by-wire", 1.0, 1, True),
}


def measure(row: str) -> None:
    count, steering, remnant_deg, pooled, nudges = ROWS[row]
    verdicts, limited, slowest_s = [], [], 0.0
    for scenario in islice(helmsmen(steering, remnant_deg, list(ROWS).index(row)), count):
        runs = [
            recorded(
                scenario.model_copy(update={"seed": scenario.seed + repeat}),
                in_nudges(scenario.seed) if nudges else None,
            )
            for repeat in range(pooled)
        ]
        start_s = time.process_time()
        fit = identify(runs)
        slowest_s = max(slowest_s, time.process_time() - start_s)
        truth = scenario.pilot.model_dump()
        truth["delay_s"] += NUDGE_DELAY_S * nudges
        verdicts.append(judged(fit, truth))
        limited.append(fit["hand_limited_share"])

    errors = {name: np.array([each[name][0] for each in verdicts]) for name in PARAMETERS}
    both = np.mean((errors["gain_rad_m"] <= 0.15) & (errors["gaze_m"] <= 0.15))
    print(f"\n{row}: {count} helmsmen; gain and gaze both within 15 % in {both:.1%}")
    print(f"  hand limited {np.mean(limited):.0%}; slowest fit {slowest_s:.2f} s of {BUDGET_S} s")
    for name in verdicts[0]:
        line = f"  {name:11} interval holds {np.mean([each[name][1] for each in verdicts]):6.1%}"
        if name in errors:
            ninth, worst = np.quantile(errors[name], (0.9, 1.0), method="higher")
            form = ".1%" if name in RELATIVE else ".3f"
            line += f"; error: nine in ten under {ninth:{form}}, worst {worst:{form}}"
            line += f"; withheld {np.isinf(errors[name]).mean():.1%}"
        print(line, flush=True)


if __name__ == "__main__":
    for chosen in sys.argv[1:] or ROWS:
        measure(chosen)
