"""The twin: a simulated helmsman with the parameters that were fitted to a measured one."""

import math
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from sim.base.errors import InputError
from sim.base.messages import Message, english, message
from sim.base.version import FORMAT_VERSION
from sim.coach.fit_result import ParameterKey
from sim.coach.helm_fit import HULL_LAG_S, PreparedRun
from sim.coach.helm_record import Floats, HelmRecord
from sim.coach.identify import Identification, parameter_value
from sim.coach.parameter_names import NAMES, named
from sim.files.text import save_text
from sim.pilots.human import REMNANT_FILTER_S
from sim.vessel.build import fitting_for

_BRISK_HAND_DEG_S = 400.0
_MUST_BE_TOLD: tuple[ParameterKey, ...] = ("gain_rad_m", "gaze_m")
_MAY_BE_LOOSE: tuple[ParameterKey, ...] = ("lead_s", "delay_s")


def why_no_twin(fit: Identification) -> Message | None:
    """Why this fit cannot give a twin, or None if it can.

    A wide interval for lead and delay is no obstacle, as their errors cancel.
    """
    missing = [name for name in _MUST_BE_TOLD if name in fit.not_identifiable]
    missing += [name for name in _MAY_BE_LOOSE if name not in fit.intervals]
    if not missing:
        return None
    why = fit.not_identifiable[missing[0]]
    parameters = named(name for name in missing if fit.not_identifiable[name] == why)
    return message("the {parameters} cannot be told: {why}", parameters=parameters, why=why)


def twin_of(fit: Identification) -> dict[str, Any]:
    """The twin, as the keys of a pilot file. Raises `InputError` if there can be none."""
    if why := why_no_twin(fit):
        raise InputError(f"there is no twin, because {english(why)}")
    assert fit.point is not None
    assert fit.vaf is not None
    figures: dict[str, float | None] = {
        name: parameter_value(name, value) for name, value in zip(NAMES, fit.point, strict=True)
    }
    hand_deg_s = [speed for run in fit.runs if (speed := _own_hand_limit_deg_s(run.record))]
    figures["remnant_deg"] = min(_felt_remnant_deg(fit.runs, fit.point), 35.0)
    figures["hand_speed_deg_s"] = max(hand_deg_s, default=_BRISK_HAND_DEG_S)
    description = (
        f"A simulated helmsman, fitted to {fit.fitted_s:.0f} s of steering, "
        f"of which it explains {100 * fit.vaf:.0f} %."
    )
    if fit.not_identifiable:
        description += f" The data did not settle its {english(named(fit.not_identifiable))}."
    return {
        "kind": "human-model",
        "title": "Twin",
        "description": description,
        **{name: value and float(f"{value:.4g}") for name, value in figures.items()},
    }


def _felt_remnant_deg(runs: list[PreparedRun], point: Floats) -> float:
    """The size of the model's remnant that would move a hull as much as this helmsman's did."""
    felt_rad = np.concatenate([run.remnant_rad(point, HULL_LAG_S) for run in runs]).std()
    return math.degrees(felt_rad * math.sqrt(1.0 + HULL_LAG_S / REMNANT_FILTER_S))


def _own_hand_limit_deg_s(record: HelmRecord) -> float | None:
    """The top speed at which the wheel kept being turned, unless the mechanism set it."""
    scenario = record.scenario
    if scenario is None or record.in_taps or not record.hand_limited.any():
        return None
    wheel = scenario.steering.fit(fitting_for(scenario.vessel)).wheel
    allowed_deg_s = math.degrees(wheel.hand_rad_s)
    if math.isinf(allowed_deg_s):
        return None  # there is no wheel: this is the rudder's speed
    if record.top_wheel_speed_deg_s > 0.99 * allowed_deg_s:
        return max(allowed_deg_s, _BRISK_HAND_DEG_S)
    return record.top_wheel_speed_deg_s


def check_twin_path(path: Path) -> None:
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise InputError(f"{path}: a pilot file's name must end in .yaml")


def save_twin(twin: dict[str, Any], path: Path) -> None:
    check_twin_path(path)
    save_text(path, yaml.safe_dump({"format": FORMAT_VERSION, **twin}, sort_keys=False, width=100))
