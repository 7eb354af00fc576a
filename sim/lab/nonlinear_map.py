"""The stability map in the full nonlinear simulation, after a small upset and a large one."""

from collections.abc import Callable, Sequence
from itertools import product

import numpy as np

from sim.lab.gain_limits import gain_limits
from sim.lab.helm_loop import HelmsmanDynamics, is_stable, map_window, vessel_plant
from sim.lab.stability_result import NonlinearCase, NonlinearMap, UpsetVerdict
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
    manner: HelmsmanDynamics,
    inshore: bool,
    gazes_m: Sequence[float] | None,
    linear_gazes_m: Sequence[float],
    progress: Callable[[int, int], None] | None,
) -> list[NonlinearMap]:
    """For each mechanism, a verdict on every gaze and gain of one grid, from each upset."""
    gaze_span_m, gain_span_rad_m = map_window(vessel)
    gazes_m = gazes_m or np.geomspace(*gaze_span_m, _GAZES).tolist()
    gains_rad_m = np.geomspace(*gain_span_rad_m, _GAINS).tolist()
    small_m, large_m = SMALL_UPSET_L * vessel.length_m, LARGE_UPSET_L * vessel.length_m
    plants = [vessel_plant(vessel, steering, speed_m_s, inshore) for steering in steerings]
    runs = []
    for steering, plant in zip(steerings, plants, strict=True):
        straight = straight_run(vessel, steering, speed_m_s, manner)
        for gaze_m, loop in zip(gazes_m, plant.loops(manner, gazes_m), strict=True):
            for gain_rad_m, upset_m in product(gains_rad_m, (small_m, large_m)):
                runs.append(upset_run(straight, loop, gaze_m, gain_rad_m, upset_m))
    verdicts = iter(_sail_all(runs, inshore, progress or (lambda done, total: None)))
    maps: list[NonlinearMap] = []
    for steering, plant in zip(steerings, plants, strict=True):
        # In the same order as the runs.
        cases: list[NonlinearCase] = [
            {
                "gaze_m": gaze_m,
                "gain_rad_m": gain_rad_m,
                "small": next(verdicts),
                "large": next(verdicts),
                "stable": is_stable(bands, gain_rad_m),
            }
            for gaze_m, bands in zip(gazes_m, plant.bands(manner, gazes_m), strict=True)
            for gain_rad_m in gains_rad_m
        ]
        maps.append(
            {
                "steering": steering.name,
                "small_upset_m": small_m,
                "large_upset_m": large_m,
                "cases": cases,
                "linear": gain_limits(plant, manner, linear_gazes_m),
            }
        )
    return maps


def _sail_all(
    runs: list[Scenario], inshore: bool, progress: Callable[[int, int], None]
) -> list[UpsetVerdict]:
    verdicts = []
    progress(0, len(runs))
    for verdict in on_cores(_verdict, ((run, inshore) for run in runs), len(runs), None):
        verdicts.append(verdict)
        progress(len(verdicts), len(runs))
    return verdicts


def _verdict(scenario: Scenario, inshore: bool) -> UpsetVerdict:
    return sail_upset(scenario, inshore, compiled=True).verdict(scenario.vessel.length_m)
