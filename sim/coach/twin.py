"""A fit as a pilot: a simulated helmsman who steers as the measured one did."""

import math
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from sim.base.errors import InputError
from sim.base.version import FORMAT_VERSION
from sim.base.words import listed
from sim.coach.helm_fit import HULL_LAG_S, Evidence
from sim.coach.helm_record import Floats, HelmRecord
from sim.coach.identify import NAMES, Identification, natural
from sim.files.text import save_text
from sim.pilots.human import REMNANT_FILTER_S
from sim.vessel.build import fitting_for

_BRISK_HAND_DEG_S = 400.0


def why_no_twin(fit: Identification) -> str:
    """Empty if there can be one. A loose lead and delay will do, as their errors cancel."""
    missing: list[str] = [name for name in ("gain_rad_m", "gaze_m") if name in fit.not_identifiable]
    missing += [name for name in ("lead_s", "delay_s") if name not in fit.intervals]
    if not missing:
        return ""
    why = fit.not_identifiable[missing[0]]
    names = listed([NAMES[name] for name in missing if fit.not_identifiable[name] == why])
    return f"the {names} cannot be told: {why}"


def twin_of(fit: Identification) -> dict[str, Any]:
    """The keys of a pilot file. Raises `InputError` if the data did not tell enough."""
    if why := why_no_twin(fit):
        raise InputError(f"there is no twin, because {why}")
    assert fit.point is not None
    assert fit.vaf is not None
    figures = {name: natural(name, value) for name, value in zip(NAMES, fit.point, strict=True)}
    hand_deg_s = [speed for run in fit.runs if (speed := _own_hand_limit_deg_s(run.record))]
    figures["remnant_deg"] = min(_felt_remnant_deg(fit.runs, fit.point), 35.0)
    figures["hand_speed_deg_s"] = max(hand_deg_s, default=_BRISK_HAND_DEG_S)
    description = (
        f"A simulated helmsman, fitted to {fit.fitted_s:.0f} s of steering, "
        f"of which it explains {100 * fit.vaf:.0f} %."
    )
    if loose := [NAMES[name] for name in fit.not_identifiable]:
        description += f" The data did not settle its {listed(loose)}."
    return {
        "kind": "human-model",
        "title": "Twin",
        "description": description,
        **{name: value and float(f"{value:.4g}") for name, value in figures.items()},
    }


def _felt_remnant_deg(runs: list[Evidence], point: Floats) -> float:
    """The model's kind of remnant that would move a hull as much as this helmsman's did."""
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
