"""Steps a second, recording included: `python -m benchmarks.steps [SCENARIO...]`.

Without names it sails every shipped scenario. Exits with 1 if over budget.
"""

import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from benchmarks.targets import Targets
from sim.files.places import shipped_files
from sim.records.run import Run
from sim.scenario.loading import AnyScenario, as_scenario
from sim.vessel.command import Command
from sim.vessel.physics import STEP_S

_RUN_BUDGET = 20_000
# At 60× and 60 frames a second, a frame has 50 steps. They may take a third of it.
_STEPS_A_FRAME = round(1.0 / STEP_S)
_FRAME_BUDGET_MS = 1000.0 / 60.0 / 3.0
_REPEATS = 3
_MOST_STEPS = 30_000  # ten minutes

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


def frames_s(scenario: AnyScenario, steps: int, command: Command | None = None) -> list[float]:
    """The processor time of each whole frame's worth of steps, in one recorded run."""
    times_s: list[float] = []
    with tempfile.TemporaryDirectory() as folder, Run(scenario, Path(folder, "run")) as run:
        for _ in range(steps // _STEPS_A_FRAME):
            started_s = time.process_time()
            for _ in range(_STEPS_A_FRAME):
                run.step(command)
                if run.simulation.ending is not None:
                    return times_s
            times_s.append(time.process_time() - started_s)
    return times_s


def timing_of(runs_s: list[list[float]]) -> Timing:
    """Each run does the same work, so each frame counts at its best: the rest is interference."""
    best_s = sorted(map(min, zip(*runs_s, strict=True)))
    slow_s = best_s[int(0.99 * (len(best_s) - 1))]
    return Timing(_STEPS_A_FRAME * len(best_s) / sum(best_s), 1000.0 * slow_s)


def timed(source: AnyScenario, command: Command | None = None) -> Timing:
    scenario = as_scenario(source)
    return timing_of([frames_s(scenario, _MOST_STEPS, command) for _ in range(_REPEATS)])


def main() -> None:
    targets, named = Targets(), sys.argv[1:]
    for name in named or shipped_files("scenario"):
        targets.at_least(name, timed(name).steps_a_second, _RUN_BUDGET, " steps/s")
    if not named:
        rough, tanker = {**_OPEN_SEA, "environment": _WEATHER}, timed(_STRAIT)
        for label, timing in {
            "open sea": timed(_OPEN_SEA),
            "open sea, in current, gusts and waves": timed(rough),
            "moored, and blown against a quay": timed(_ALONGSIDE, Command(0.0, 0.0)),
            "tanker in a shallow strait, in weather": tanker,
        }.items():
            targets.at_least(label, timing.steps_a_second, _RUN_BUDGET, " steps/s")
        label = "  a frame's steps at 60×, 99th centile"
        targets.at_most(label, tanker.frame_ms, round(_FRAME_BUDGET_MS, 1), " ms")
    targets.exit()


if __name__ == "__main__":
    main()
