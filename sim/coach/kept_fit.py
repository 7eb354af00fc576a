"""fit.json: a cache of a run's fit, in the run's folder. It can be made again at any time."""

import contextlib
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from sim.base.errors import InputError
from sim.coach.parameter_names import NAMES
from sim.files.stored import read_stored
from sim.files.text import replace_text

FIT_FILE = "fit.json"
_METHOD = 1  # raised whenever the same run would give another fit
_FIGURES = (*NAMES, "vaf", "remnant_deg")


def kept_fit(folder: Path, compute: bool = True) -> Mapping[str, Any] | None:
    """What `identify` says of a disturbed run. None for any other, or one that cannot be read.

    Without `compute` this only reads what has been kept, and is quick enough for a screen.
    """
    with contextlib.suppress(InputError):
        kept = read_stored(folder / FIT_FILE)
        if _is_sound(kept):
            return {key: value for key, value in kept.items() if key != "method"}
    if not compute:
        return None
    from sim.coach.identify import identify
    from sim.records.recording import open_recording

    try:
        recording = open_recording(folder)
        if recording.scenario.environment.disturbance is None or recording.spoiled_samples:
            return None
        figures = identify(recording)
    except InputError:
        return None
    keep_fit(folder, figures)
    return figures


def keep_fit(folder: Path, figures: Mapping[str, Any]) -> None:
    with contextlib.suppress(OSError):  # a folder that cannot be written is fitted again next time
        replace_text(folder / FIT_FILE, json.dumps({"method": _METHOD, **figures}, indent=1))


def _is_sound(kept: dict[str, Any]) -> bool:
    def is_figure(value: Any) -> bool:
        return value is None or (isinstance(value, int | float) and abs(value) < 1e12)

    def is_interval(ends: Any) -> bool:
        return ends is None or (
            isinstance(ends, list) and len(ends) == 2 and all(map(is_figure, ends))
        )

    return (
        kept.get("method") == _METHOD
        and all(is_figure(kept.get(name, "")) for name in _FIGURES)
        and isinstance(kept.get("intervals"), dict)
        and all(is_interval(kept["intervals"].get(name, "")) for name in NAMES)
    )
