"""The stability map of the boat as she is really sailed, from a small upset and a large one."""

from collections.abc import Callable, Sequence
from itertools import product
from typing import Any

import numpy as np

from sim.lab.helm_loop import Manner, map_window, vessel_plant
from sim.lab.upset import LARGE_UPSET_L, SMALL_UPSET_L, sail_upset, straight_run, upset_run
from sim.scenario.spec import Scenario
from sim.steering.mechanism import SteeringSpec
from sim.sweeps.workers import on_cores
from sim.vessel.spec import VesselSpec

_GAZES, _GAINS = 10, 12


def nonlinear_maps(
    vessel: VesselSpec,
    steerings: Sequence[SteeringSpec],
    speed_m_s: float,
    manner: Manner,
    inshore: bool,
    gazes_m: Sequence[float] | None,
    progress: Callable[[int, int], None] | None,
) -> list[dict[str, Any]]:
    """For each mechanism, a verdict on every gaze and gain of one grid, from each upset."""
    gaze_span_m, gain_span_rad_m = map_window(vessel)
    gazes_m = gazes_m or np.geomspace(*gaze_span_m, _GAZES).tolist()
    gains_rad_m = np.geomspace(*gain_span_rad_m, _GAINS).tolist()
    upsets_m = SMALL_UPSET_L * vessel.length_m, LARGE_UPSET_L * vessel.length_m
    maps: list[dict[str, Any]] = []
    runs, homes = [], []
    for steering in steerings:
        straight = straight_run(vessel, steering, speed_m_s, manner)
        loops = vessel_plant(vessel, steering, speed_m_s, inshore).loops(manner, gazes_m)
        cases = []
        for (gaze_m, loop), gain_rad_m in product(zip(gazes_m, loops, strict=True), gains_rad_m):
            cases.append({"gaze_m": gaze_m, "gain_rad_m": gain_rad_m})
            for size, upset_m in zip(("small", "large"), upsets_m, strict=True):
                runs.append((upset_run(straight, loop, gaze_m, gain_rad_m, upset_m), inshore))
                homes.append((cases[-1], size))
        sizes = {"small_upset_m": upsets_m[0], "large_upset_m": upsets_m[1]}
        maps.append({"steering": steering.name, **sizes, "cases": cases})
    report = progress or (lambda done, total: None)
    report(0, len(runs))
    for done, verdict in enumerate(on_cores(_verdict, runs, len(runs), None)):
        case, size = homes[done]
        case[size] = verdict
        report(done + 1, len(runs))
    return maps


def _verdict(scenario: Scenario, inshore: bool) -> dict[str, Any]:
    return sail_upset(scenario, inshore, compiled=True).verdict(scenario.vessel.length_m)
