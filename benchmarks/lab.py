"""Maps and sweeps: `python -m benchmarks.lab`. Needs numba. Exits with 1 if over budget."""

import csv
import resource
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import Any

from benchmarks.steps import timed
from sim.lab.published_boat import SPEEDS_M_S
from sim.lab.stability import analyse_stability
from sim.sweeps.sweep import sweep
from sim.vessel.physics import STEP_S

Source = str | dict[str, Any]
_MAP_BUDGET_S, _COMPILED_BUDGET, _TWO_CORES_BUDGET, _GROWTH_BUDGET_MB = 2.0, 20.0, 1.7, 2.0
_COURSE = {"waypoints_m": [[0, 0], [600, 0], [1100, 300], [6000, 300]], "turn_radius_m": 120}


def open_sea(duration_s: float) -> dict[str, Any]:
    return {"course": _COURSE, "duration_s": duration_s}


def swept(source: Source, gazes: int, gazes_m: str = "30:42", **options: Any) -> int:
    """Returns the steps taken."""
    with tempfile.TemporaryDirectory() as folder:
        summary = sweep(source, {"pilot.gaze_m": f"{gazes_m}:{gazes}"}, out=folder, **options)
        with Path(summary["table"]).open(encoding="utf-8-sig", newline="") as file:
            return sum(round(float(row["duration_s"]) / STEP_S) for row in csv.DictReader(file))


def map_s(plant: str) -> float:
    started_s = time.process_time()
    analyse_stability(plant, speed_m_s=SPEEDS_M_S, lead_s=0.2, delay_s=0.35)
    return time.process_time() - started_s


def times_plain_run(source: Source) -> float:
    """On one core, with each case's loading and its row included."""
    started_s = time.process_time()
    steps = swept(source, 40, seeds=3, jobs=1)
    return steps / (time.process_time() - started_s) / timed(source).steps_a_second


def cases_a_second(jobs: int) -> float:
    """By the wall clock, once the workers have started."""
    marks: list[float] = []
    swept(open_sea(600), 400, jobs=jobs, progress=lambda *_: marks.append(time.perf_counter()))
    warm = len(marks) // 5
    return (len(marks) - 1 - warm) / (marks[-1] - marks[warm])


def peaks_mb() -> list[float]:
    """In a fresh process, which is its own worker: after 200 cases, and after 10,000 more."""
    peaks = []
    for seeds in (10, 500):
        swept(open_sea(1), 20, seeds=seeds, jobs=1)
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
        peaks.append(peak / (1e6 if sys.platform == "darwin" else 1e3))
    return peaks


def main() -> None:
    held = []

    def report(label: str, figure: str, budget: str = "", holds: bool = True) -> None:
        print(f"{label:52} {figure:>12}" + f" (budget {budget})" * bool(budget), flush=True)
        held.append(holds)

    for plant in ("published", "cruiser"):
        seconds = map_s(plant)
        label = f"linear map, 200 gazes at 5 speeds, {plant}"
        report(label, f"{seconds:.2f} s", f"{_MAP_BUDGET_S:g}", seconds <= _MAP_BUDGET_S)

    started_s = time.process_time()
    swept(open_sea(1), 2, jobs=1)
    report(
        "compiling the step, or loading it from disk", f"{time.process_time() - started_s:.1f} s"
    )
    ratio = times_plain_run(open_sea(600))
    label = "compiled sweep over plain `run`, 10-minute cases"
    report(label, f"{ratio:.1f}×", f"{_COMPILED_BUDGET:g}", ratio >= _COMPILED_BUDGET)
    report("  1-minute cases", f"{times_plain_run(open_sea(60)):.1f}×")
    report("  lane-change, judged in plain Python", f"{times_plain_run('lane-change'):.1f}×")

    ratio = cases_a_second(2) / cases_a_second(1)
    report(
        "two cores over one", f"{ratio:.2f}×", f"{_TWO_CORES_BUDGET:g}", ratio >= _TWO_CORES_BUDGET
    )

    with ProcessPoolExecutor(1, get_context("forkserver")) as fresh:
        few_mb, many_mb = fresh.submit(peaks_mb).result()
    label, growth_mb = f"memory, from {few_mb:.0f} MB, over 10,000 more cases", many_mb - few_mb
    report(label, f"{growth_mb:+.1f} MB", f"{_GROWTH_BUDGET_MB:g}", growth_mb <= _GROWTH_BUDGET_MB)
    sys.exit(0 if all(held) else 1)


if __name__ == "__main__":
    main()
