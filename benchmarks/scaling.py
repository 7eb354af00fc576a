"""Ten times the run, the waypoints, the coast and the participants: `python -m benchmarks.scaling`.

It also times `--help`. Needs Linux or macOS. Exits with 1 if over budget.
"""

import json
import math
import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from benchmarks.steps import frames_s, timing_of
from benchmarks.targets import Targets
from sim.scenario.loading import as_scenario
from sim.study.folder import DataFolder
from sim.study.loading import load_study
from sim.study.population import simulate
from sim.vessel.physics import STEP_S

_COST_BUDGET, _GROWTH_BUDGET_MB, _HELP_BUDGET_S = 1.3, 2.0, 0.5
_REPEATS = 3
_SHORT_S = 180.0
_STEERING = ("hydraulic", "by-wire")
_HELMSWAY = [sys.executable, str(Path(__file__).parent.parent / "main.py")]


def live(
    duration_s: float = _SHORT_S, waypoints: int = 400, coast_points: int = 2000, apart_m: float = 5
) -> dict[str, Any]:
    """A scored passage in a breeze, weaving north, with a ragged shore 25 m or so to port."""
    shore_m = [
        [apart_m * index - 100.0, 3.0 * math.sin(apart_m * index / 7.0) - 25.0]
        for index in range(coast_points)
    ]
    return {
        "duration_s": duration_s,
        "course": {
            "waypoints_m": [[100.0 * index, 8.0 * (index % 2)] for index in range(waypoints)],
            "turn_radius_m": 200,
        },
        "environment": {"wind": {"speed_kn": 8, "from_deg": 270, "gust_kn": 12}},
        "land": [{"outline_m": [*shore_m, [shore_m[-1][0], -500.0], [-100.0, -500.0]]}],
        "rules": [{"kind": "corridor"}],
    }


def cost_ratio(small: dict[str, Any], large: dict[str, Any]) -> float:
    """The cost of a step in `large` over that in `small`. They take turns."""
    scenarios = [(as_scenario(each), round(each["duration_s"] / STEP_S)) for each in (small, large)]
    turns = [[frames_s(*each) for each in scenarios] for _ in range(_REPEATS)]
    for (_, steps), sailed in zip(scenarios, turns[0], strict=True):
        assert len(sailed) == round(steps * STEP_S), "the passage ended early"
    small_rate, large_rate = (
        timing_of(list(runs)).steps_a_second for runs in zip(*turns, strict=True)
    )
    return small_rate / large_rate


def peak_mb(scenario: dict[str, Any]) -> float:
    """The most memory that `helmsway run` holds."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "passage.yaml")
        path.write_text(json.dumps(scenario), encoding="utf-8")
        command = [*_HELMSWAY, "run", str(path), "--json", "--out", str(Path(folder, "run"))]
        with subprocess.Popen(command, stdout=subprocess.PIPE) as sailing:
            assert sailing.stdout
            summary = json.load(sailing.stdout)
            peak = os.wait4(sailing.pid, 0)[2].ru_maxrss
    assert summary["duration_s"] == scenario["duration_s"], "the passage ended early"
    return _in_mb(peak)


def _in_mb(peak: int) -> float:
    return peak / (1e6 if sys.platform == "darwin" else 1e3)


def simulate_s(participants: int) -> float:
    """The processor time of `study simulate`, with trials so short that all else shows."""
    passage = {"course": {"waypoints_m": [[0, 0], [900, 0]]}, "duration_s": 1.5}
    study = {
        "scenarios": ["passage.yaml"],
        "conditions": [{"name": each, "set": {"steering": each}} for each in _STEERING],
        "primary_outcome": "rms_cross_track_m",
    }
    with tempfile.TemporaryDirectory() as folder:
        for name, document in (("passage.yaml", passage), ("study.yaml", study)):
            Path(folder, name).write_text(json.dumps(document), encoding="utf-8")
        loaded, data = load_study(Path(folder, "study.yaml")), DataFolder(Path(folder, "data"))
        started_s = time.process_time()
        trials = sum(1 for _ in simulate(loaded, data, participants))
        assert trials == participants * len(_STEERING)
        return time.process_time() - started_s


def help_s() -> float:
    """By the wall clock."""
    started_s = time.perf_counter()
    subprocess.run([*_HELMSWAY, "--help"], check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - started_s


def main() -> None:
    targets = Targets()
    median_s = sorted(help_s() for _ in range(9))[4]
    targets.at_most("`--help`, the median of nine", median_s, _HELP_BUDGET_S, " s")

    # First, because a child's peak starts from the size of this process.
    short, long = (live(each, coast_points=7000) for each in (2 * _SHORT_S, 20 * _SHORT_S))
    short_mb, long_mb = peak_mb(short), peak_mb(long)
    assert short_mb > _in_mb(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
    label = f"memory of `run`, from {short_mb:.0f} MB at 6 minutes: growth by 60"
    targets.at_most(label, long_mb - short_mb, _GROWTH_BUDGET_MB, " MB")

    print("The cost of a step, with ten times")
    for label, small, large in (
        ("the run: 3 to 30 minutes", live(coast_points=4000), live(10 * _SHORT_S, 400, 4000)),
        ("the waypoints: 400 to 4,000", live(), live(waypoints=4000)),
        ("the coast's length: 2,000 to 20,000 points", live(), live(coast_points=20_000)),
        ("the coast's detail: likewise", live(), live(coast_points=20_000, apart_m=0.5)),
    ):
        targets.at_most(f"  {label}", cost_ratio(small, large), _COST_BUDGET)

    simulate_s(1)  # so that neither figure includes what is done only once
    few_s, many_s = simulate_s(20), simulate_s(200)
    label = f"`study simulate`, 20 ({few_s:.1f} s) to 200 people ({many_s:.1f} s): cost of one"
    targets.at_most(label, many_s / few_s / 10, _COST_BUDGET)
    targets.exit()


if __name__ == "__main__":
    main()
