"""A fit as a pilot: a simulated helmsman who steers as the measured one did."""

import math
from pathlib import Path
from typing import Any

import yaml

from sim.analysis.helm_record import HelmRecord
from sim.analysis.identify import NAMES, Identification, listed
from sim.errors import InputError
from sim.files.text import save_text
from sim.files.vessel_build import fitting_for
from sim.version import FORMAT_VERSION

_BRISK_HAND_DEG_S = 400.0
_ESSENTIAL = ("gain_rad_m", "gaze_m", "lead_s", "delay_s")


def untold(fit: Identification) -> list[str]:
    """The parameters that a twin needs and the data did not give."""
    return [name for name in _ESSENTIAL if name in fit.not_identifiable]


def twin_of(fit: Identification) -> dict[str, Any]:
    """The keys of a pilot file. Raises `InputError` if the data did not tell enough."""
    if missing := untold(fit):
        raise InputError(
            f"there is no twin, because the {listed([NAMES[name] for name in missing])} "
            f"cannot be told: {fit.not_identifiable[missing[0]]}"
        )
    assert fit.vaf is not None
    assert fit.remnant_deg is not None
    figures = {name: fit.values.get(name) for name in NAMES}
    hand_deg_s = [speed for run in fit.runs if (speed := _own_hand_limit_deg_s(run.record))]
    figures["remnant_deg"] = min(fit.remnant_deg, 35.0)
    figures["hand_speed_deg_s"] = max(hand_deg_s, default=_BRISK_HAND_DEG_S)
    return {
        "kind": "human-model",
        "title": "Twin",
        "description": (
            f"A simulated helmsman, fitted to {fit.fitted_s:.0f} s of steering, "
            f"of which it explains {100 * fit.vaf:.0f} %."
        ),
        **{name: value and float(f"{value:.4g}") for name, value in figures.items()},
    }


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
