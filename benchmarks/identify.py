"""How well `identify` recovers simulated helmsmen, and how often its intervals hold the truth.

python -m benchmarks.identify [ROW...]

Exits with 1 if a target is missed.
"""

import math
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from scipy.stats import binom

from benchmarks.targets import Targets
from helmsway import Command, Recording, Sample, Scenario, identify, load_scenario
from sim.coach.helm_record import COLUMNS
from sim.lab.helm_loop import HelmsmanDynamics, is_stable, vessel_plant
from sim.sailing.stepper import Stepper
from sim.vessel.physics import STEP_S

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
        manner = HelmsmanDynamics(pilot["lead_s"], pilot["integral_s"], pilot["delay_s"])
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
    simulation, rows = Stepper(scenario), list[Sample]()
    decide, constants, memory = Stepper(scenario).helmsman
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


def judged(fit: Mapping[str, Any], truth: dict[str, Any]) -> dict[str, tuple[float, bool]]:
    """Each parameter's error, infinite if it was withheld, and whether its interval holds it."""
    verdicts = {}
    for name in (*PARAMETERS, "integral_s"):
        value, true = fit[name], truth[name] or math.inf if name == "integral_s" else truth[name]
        low, high = fit["intervals"][name] or (math.nan, math.nan)
        error = math.inf if value is None else abs(value - true) / (true if name in RELATIVE else 1)
        verdicts[name] = error, (low or 0.0) <= true <= (math.inf if high is None else high)
    return verdicts


def logged(run: Recording, path: Path, noisy: bool) -> Path:
    """As another rig would log it: at 10, 25 or 50 Hz, to two decimals, and perhaps with noise.

    The noise is 0.02° to 0.05° and 5 to 20 mm. It is white, or else smoothed over 0.3 s.
    """
    random = np.random.default_rng(run.scenario.seed)
    table = np.column_stack([run.samples[name] for name in COLUMNS])
    if noisy:
        span = random.choice([1, round(0.3 / STEP_S)])
        for column, size in ((1, random.uniform(0.005, 0.02)), (2, random.uniform(0.02, 0.05))):
            white = random.normal(0.0, size / math.sqrt(span), len(table))
            table[:, column] += np.convolve(white, np.ones(span), "same")
    rows = table[:: random.choice([1, 2, 5])]
    np.savetxt(path, rows, "%.2f", ",", header=",".join(COLUMNS), comments="")
    return path


class Row(NamedTuple):
    helmsmen: int
    steering: str
    remnant_deg: float
    pooled: int = 1
    nudges: bool = False
    csv: bool = False
    noisy: bool = False


# A row's place is its seed.
ROWS = {
    "direct-0": Row(40, "direct", 0.0),
    "by-wire-0": Row(40, "by-wire", 0.0),
    "hydraulic-0": Row(40, "hydraulic", 0.0),
    "direct-1": Row(100, "direct", 1.0),
    "by-wire-1": Row(100, "by-wire", 1.0),
    "hydraulic-1": Row(100, "hydraulic", 1.0),
    "by-wire-3": Row(50, "by-wire", 3.0),
    "pooled": Row(40, "by-wire", 1.0, pooled=3),
    "nudges": Row(50, "by-wire", 1.0, nudges=True),
    "rounded-0": Row(40, "by-wire", 0.0, csv=True),
    "rounded-0.3": Row(100, "by-wire", 0.3, csv=True),
    "rounded-1": Row(100, "by-wire", 1.0, csv=True),
    "noisy-1": Row(100, "by-wire", 1.0, csv=True, noisy=True),
}


def measure(name: str, folder: Path, targets: Targets) -> None:
    row, verdicts, limited, slowest_s = ROWS[name], [], [], 0.0
    everyone = helmsmen(row.steering, row.remnant_deg, list(ROWS).index(name))
    for scenario in islice(everyone, row.helmsmen):
        runs = [
            recorded(
                scenario.model_copy(update={"seed": scenario.seed + repeat}),
                in_nudges(scenario.seed) if row.nudges else None,
            )
            for repeat in range(row.pooled)
        ]
        sources = logged(runs[0], folder / "rig.csv", row.noisy) if row.csv else runs
        start_s = time.process_time()
        fit = identify(sources)
        slowest_s = max(slowest_s, time.process_time() - start_s)
        if row.noisy and "noisy" in fit["not_identifiable"].get("gain_rad_m", ""):
            continue  # saying so is a right answer, as long as it is not the usual one
        truth = scenario.pilot.model_dump()
        truth["delay_s"] += NUDGE_DELAY_S * row.nudges
        verdicts.append(judged(fit, truth))
        limited.append(fit["hand_limited_share"])
    print(f"\n{name}: {row.helmsmen} helmsmen, at the hand's limit for {np.mean(limited):.0%}")
    targets.at_most("  the slowest fit", slowest_s, BUDGET_S, " s")
    if row.noisy:
        refused = 100.0 * (1.0 - len(verdicts) / row.helmsmen)
        targets.at_most("  too noisy to tell, and left out below", refused, 50.0, " %")
    report(row, verdicts, targets)


def report(row: Row, verdicts: list[dict[str, tuple[float, bool]]], targets: Targets) -> None:
    errors = {name: np.array([each[name][0] for each in verdicts]) for name in PARAMETERS}
    for name, misses in errors.items():
        scale, unit, most = (100.0, " %", 5.0) if name in RELATIVE else (1000.0, " ms", 80.0)
        ninth, worst = scale * np.quantile(misses, (0.9, 1.0), method="higher")
        if row.remnant_deg == 0.0:
            targets.at_most(f"  {name}: the worst error", worst, most, unit)
        else:
            label = f"  {name}: {np.isinf(misses).mean():.0%} withheld; nine errors in ten under"
            targets.note(label, f"{ninth:.1f}{unit}")
    if row.remnant_deg == 0.0:
        return
    both = 100.0 * np.mean((errors["gain_rad_m"] <= 0.15) & (errors["gaze_m"] <= 0.15))
    if row.remnant_deg <= 1.0:
        targets.at_least("  gain and gaze both within 15 %", both, 90.0, " %")
    else:
        targets.note("  gain and gaze both within 15 %", f"{both:.2f} %")
    # Intervals that hold nine times in ten would do worse than this in one try of twenty.
    fewest = math.floor(1000.0 * binom.ppf(0.05, len(verdicts), 0.9) / len(verdicts)) / 10.0
    for name in verdicts[0]:
        held = 100.0 * float(np.mean([each[name][1] for each in verdicts]))
        targets.at_least(f"  {name}: the interval holds the truth", held, fewest, " %")


def main() -> None:
    targets = Targets()
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[1:] or ROWS:
            measure(name, Path(folder), targets)
    targets.exit()


if __name__ == "__main__":
    main()
