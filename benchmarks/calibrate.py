"""How well `calibrate` recovers a changed vessel from eight noisy minutes of her simulated log.

python -m benchmarks.calibrate [NUMBER...]
"""

import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from benchmarks.simulated_logs import (
    Instruments,
    Steering,
    by_hand,
    changed,
    measured,
    sailed,
    saved,
    trials,
    zigzags,
)
from sim.base.errors import InputError
from sim.calibration.calibration import calibrate
from sim.trials.sea_trial import TrialConditions
from sim.trials.turning import turning_circle
from sim.vessel.spec import VesselSpec

SECONDS = 480.0
_LEVERS, _SHAFTS = ("throttle", "split"), ("shaft_rpm", "shaft_split_rpm")
_POOR = Instruments(1.0, 3.0, 3.0, 100.0, 1.5, -4.0, 0.5, 1.0, -2.0)
_ROUGH = {
    "wind": {"speed_kn": 12, "gust_kn": 17, "from_deg": 200},
    "waves": {"height_m": 0.3, "period_s": 3.5, "from_deg": 200},
}


class FitCase(NamedTuple):
    vessel: str
    factors: dict[str, float]
    steering: Callable[[VesselSpec, float, int], Steering]
    instruments: Instruments = Instruments()
    weather: dict[str, Any] = {}


# The method was worked out on these.
WORKED_ON = (
    FitCase("cruiser", {"rudder.area_m2": 0.7, "hull.n_r": 1.3}, trials),
    FitCase("cruiser", {"hull.n_rrr": 2.0, "hull.n_vvr": 1.5}, zigzags),
    FitCase("cruiser", {"rudder.wake_ratio": 1.3, "hull.resistance": 1.2}, by_hand, _POOR, _ROUGH),
    FitCase("runabout", {"hull.n_r": 1.4, "mass_kg": 1.1}, by_hand),
    FitCase("runabout", {"hull.n_v": 1.3, "rudder.area_m2": 2.0}, zigzags),
    FitCase("yacht", {"rudder.area_m2": 0.6, "hull.resistance": 1.3}, by_hand, _POOR),
    FitCase("twin-cruiser", {"rudder.wake_ratio": 0.8, "hull.n_v": 0.8}, by_hand),
    FitCase("fukae-maru", {"hull.n_vvr": 0.6, "hull.n_rrr": 0.5, "mass_kg": 0.85}, zigzags),
    FitCase("coaster", {"rudder.wake_ratio": 0.85, "hull.n_v": 0.8}, by_hand),
    FitCase("coaster", {"hull.n_r": 1.4, "rudder.area_m2": 1.2}, trials, _POOR, _ROUGH),
)
# These were first run once it was finished.
UNSEEN = (
    FitCase("cruiser", {"hull.n_v": 1.35, "mass_kg": 1.15}, by_hand),
    FitCase("cruiser", {"rudder.area_m2": 1.5, "hull.y_v": 1.3}, zigzags, _POOR),
    FitCase("runabout", {"hull.n_rrr": 3.0, "hull.resistance": 1.3}, trials, _POOR),
    FitCase("runabout", {"hull.n_r": 0.75}, by_hand, Instruments(0.2), _ROUGH),
    FitCase("yacht", {"hull.n_r": 1.5, "keel.area_m2": 1.3}, trials, weather=_ROUGH),
    FitCase("yacht", {"rudder.wake_ratio": 0.75, "hull.n_vvr": 1.5}, zigzags),
    FitCase("twin-cruiser", {"rudder.area_m2": 1.4, "mass_kg": 1.15}, trials),
    FitCase("catamaran", {"hull.n_r": 1.3, "rudder.area_m2": 0.8}, by_hand),
    FitCase("fukae-maru", {"rudder.area_m2": 0.7, "hull.resistance": 1.25}, by_hand, _POOR),
    FitCase("fukae-maru", {"hull.n_r": 1.5, "hull.n_v": 0.7}, trials, weather=_ROUGH),
    FitCase("coaster", {"hull.n_rrr": 2.0, "hull.n_vvr": 1.3, "mass_kg": 1.1}, zigzags),
    FitCase("kvlcc2", {"rudder.area_m2": 0.75, "hull.n_r": 1.2}, by_hand),
)


def diameter_m(spec: VesselSpec, rudder_deg: float) -> float:
    turn = turning_circle(TrialConditions(spec, spec.rudder.rate_deg_s), rudder_deg)
    return float(turn.figures["tactical_diameter_m"])


def row(seed: int, case: FitCase, folder: Path) -> list[str]:
    true = changed(case.vessel, case.factors)
    sea = {"current": {"speed_kn": 0.8, "toward_deg": 70 * seed % 360}, **case.weather}
    motion = sailed(true, case.steering(true, SECONDS, seed), SECONDS, seed, **sea)
    read = measured(motion, case.instruments, seed)
    log = saved(read, folder / "log.csv", without=_SHAFTS if seed % 2 else _LEVERS)
    harder = ["poor instruments"] * (case.instruments == _POOR) + ["rough"] * bool(case.weather)
    cells = [
        str(seed),
        f"`{case.vessel}`",
        ", ".join(f"{key.split('.')[-1]} ×{by:g}" for key, by in case.factors.items()),
        ", ".join([case.steering.__name__.replace("_", " "), *harder]),
    ]
    began_s = time.process_time()
    try:
        figures = calibrate(case.vessel, [log], folder / "fitted.yaml").figures
    except InputError as error:
        return [*cells, f"refused: {error}"]
    took_s, errors = time.process_time() - began_s, []
    for turn in figures["turns"]:
        true_m, found = diameter_m(true, turn["rudder_deg"]), turn["tactical_diameter_m"]
        before, after = ((each or 0.0) / true_m - 1.0 for each in (found["before"], found["after"]))
        errors.append((abs(after), before, after, turn["margin_95"] or 0.0))
    _, before, after, margin = (100.0 * each for each in max(errors))
    better = "Better" if figures["left_out"]["better"] else "No better"
    return [*cells, f"{before:+.0f}", f"{after:+.1f}", f"±{margin:.1f}", better, f"{took_s:.0f}"]


def main(numbers: list[int]) -> None:
    print("| | Vessel | Changed | Log | Before, % | After, % | Stated, % | Left out | Time, s |")
    print("|---" * 9 + "|")
    with tempfile.TemporaryDirectory() as folder:
        for number, case in enumerate(WORKED_ON + UNSEEN, start=1):
            if number in numbers or not numbers:
                print("|", " | ".join(row(number, case, Path(folder))), "|", flush=True)


if __name__ == "__main__":
    main([int(each) for each in sys.argv[1:]])
