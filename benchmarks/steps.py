"""Steps a second, recording included: `python -m benchmarks.steps`. Exits with 1 if over budget."""

import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

from sim.boat import STEP_S, Command
from sim.files.scenarios import read_scenario
from sim.run import Run

_RUN_BUDGET = 20_000
# At 60× and 60 frames a second, a frame has 50 steps. They may take a third of it.
_STEPS_A_FRAME = round(1.0 / STEP_S)
_FRAME_BUDGET_MS = 1000.0 / 60.0 / 3.0
_REPEATS = 3

_OPEN_SEA = {"course": {"waypoints_m": [[0, 0], [600, 0], [1100, 300]], "turn_radius_m": 120}}
_WEATHER = {
    "current": {"speed_kn": 1, "toward_deg": 90},
    "wind": {"speed_kn": 12, "from_deg": 270, "gust_kn": 18},
    "waves": {"height_m": 0.5, "period_s": 4, "from_deg": 270},
}
_STRAIT = {
    "vessel": "kvlcc2",
    "duration_s": 400,
    "course": {"waypoints_m": [[0, 0], [9000, 0]]},
    "environment": {
        **_WEATHER,
        "depth_m": 40,
        "streams": [{"from_m": [1500, -900], "to_m": [1500, 900], "width_m": 900, "speed_kn": 0.5}],
        "shoals": [
            {"outline_m": [[0, 400], [4000, 350], [4000, 900]], "depth_m": 25, "slope_m": 600}
        ],
    },
    "land": [
        {"natural": True, "outline_m": [[north, east], [north + 900, east], [north, 4 * east]]}
        for north in range(-500, 4000, 1000)
        for east in (-260, 330)
    ],
    "buoys": [{"at_m": [north, east]} for north in range(0, 4000, 500) for east in (-130, 170)],
}
_ALONGSIDE = {
    **_OPEN_SEA,
    "duration_s": 60,
    "start": {"speed_kn": 0, "lines": ["bow-line", "stern-line"]},
    "environment": {"wind": {"speed_kn": 15, "from_deg": 270}},
    "land": [{"kind": "quay", "outline_m": [[-30, 2], [30, 2], [30, 9], [-30, 9]]}],
    "bollards_m": [[8, 2.5], [-8, 2.5]],
}


class Timing(NamedTuple):
    steps_a_second: float
    frame_ms: float  # the 99th percentile of a frame's worth of steps


def timed(source: str | dict[str, Any], command: Command | None = None) -> Timing:
    """The best of a few runs, by the processor time of this process."""
    scenario, timings = read_scenario(source)[0], []
    for _ in range(_REPEATS):
        frames_s = []
        with tempfile.TemporaryDirectory() as folder, Run(scenario, Path(folder, "run")) as run:
            while not run.done:
                started_s = time.process_time()
                for _ in range(_STEPS_A_FRAME):
                    run.step(command)
                    if run.simulation.ending is not None:
                        break
                frames_s.append(time.process_time() - started_s)
        steps = run.simulation.state.boat.step
        slow_s = sorted(frames_s)[int(0.99 * (len(frames_s) - 1))]
        timings.append(Timing(steps / sum(frames_s), 1000.0 * slow_s))
    return max(timings)


def main() -> None:
    held = True
    budgeted: dict[str, str | dict[str, Any]] = {
        "open sea": _OPEN_SEA,
        "open sea, in current, gusts and waves": {**_OPEN_SEA, "environment": _WEATHER},
        "winding-channel": "winding-channel",
        "swerve": "swerve",
    }
    for name, source in budgeted.items():
        rate = timed(source).steps_a_second
        held = held and rate >= _RUN_BUDGET
        print(f"{name:40} {rate:8,.0f} steps/s (budget {_RUN_BUDGET:,})")
    rate = timed(_ALONGSIDE, Command(0.0, 0.0)).steps_a_second
    print(f"{'moored, and blown against a quay':40} {rate:8,.0f} steps/s")
    rate, frame_ms = timed(_STRAIT)
    print(f"{'tanker in a shallow strait':40} {rate:8,.0f} steps/s")
    label = "  a frame's steps at 60×, 99th centile"
    print(f"{label:40} {frame_ms:8.1f} ms (budget {_FRAME_BUDGET_MS:.1f})")
    sys.exit(0 if held and frame_ms <= _FRAME_BUDGET_MS else 1)


if __name__ == "__main__":
    main()
