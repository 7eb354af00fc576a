"""What is measured in a trial, and what each measure is called."""

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from sim.study.spec import ReversalsSpec, StudySpec
from sim.vessel.physics import STEP_S

if TYPE_CHECKING:
    from sim.records.recording import Recording


class Measure(NamedTuple):
    """How a measured quantity is labelled and scaled in a report."""

    label: str
    unit: str = ""
    shown_times: float = 1.0  # 100 where a share is shown in per cent
    scale: tuple[int, int] | None = None  # a rating's lowest and highest

    @property
    def is_rating(self) -> bool:
        return self.scale is not None

    @property
    def difference_unit(self) -> str:
        return "percentage points" if self.unit == "%" else self.unit

    @property
    def heading(self) -> str:
        return f"{self.label} ({self.unit})" if self.unit else self.label


TRIAL_MEASURES = {
    "rms_cross_track_m": Measure("Off track, RMS", "m"),
    "max_cross_track_m": Measure("Off track, worst", "m"),
    "rms_preview_error_m": Measure("Preview error, RMS", "m"),
    "share_in_corridor": Measure("Time in the corridor", "%", 100.0),
    "fuel_loss_index": Measure("Fuel-loss index", "%", 100.0),
    "fuel_loss_path": Measure("Fuel loss from the path", "%", 100.0),
    "fuel_loss_rudder": Measure("Fuel loss from the rudder", "%", 100.0),
    "reversals_per_min": Measure("Steering reversals", "a minute"),
    "duration_s": Measure("Time taken", "s"),
    "contacts": Measure("Contacts"),
    "score": Measure("Drill score"),
}
FITTED_MEASURES = {
    "gain_rad_m": Measure("Gain", "mrad/m", 1000.0),
    "gaze_m": Measure("Gaze distance", "m"),
    "lead_s": Measure("Lead", "s"),
    "integral_s": Measure("Integral time", "s"),
    "delay_s": Measure("Delay", "s"),
    "remnant_deg": Measure("Remnant", "°"),
    "vaf": Measure("Variance accounted for", "%", 100.0),
    "hand_limited_share": Measure("Hand at its speed limit", "%", 100.0),
}
FRAME_COLUMNS = ("median_frame_ms", "p99_frame_ms", "worst_frame_ms")
# The tables' other columns, whose names no questionnaire may take.
LABEL_COLUMNS = (
    *("participant_id", "participant", "role", "row", "condition", "place", "scenario"),
    *("repeat", "trial", "practice", "seed", "device", "attempts", "outcome", "flags"),
    *FRAME_COLUMNS,
)
_TOTALS = {"nasa-tlx": "Workload, raw NASA-TLX", "sus": "Usability, SUS"}


def rating_measures(spec: StudySpec) -> dict[str, Measure]:
    """The measures that questionnaires give: each total, and each rating scale."""
    measures = {}
    for each in spec.questionnaires:
        if each.kind in _TOTALS:
            which = f" ({each.name})" if each.name else ""
            measures[each.key] = Measure(_TOTALS[each.kind] + which, scale=(0, 100))
        for question in each.questions:
            if question.is_scale:
                label = f"{each.name or each.key.upper()}: {question.name}"
                scale = int(question.options[0]), int(question.options[-1])
                measures[each.column(question)] = Measure(label, scale=scale)
    return measures


def measures_of(spec: StudySpec) -> dict[str, Measure]:
    return TRIAL_MEASURES | FITTED_MEASURES | rating_measures(spec)


def count_swings(values: NDArray[np.float64], gap: float) -> int:
    """The number of turning points that are reached by, and left by, a swing of at least `gap`."""
    if len(values) == 0:
        return 0
    count, direction = 0, 0
    low = high = float(values[0])
    for value in values.tolist():
        low, high = min(low, value), max(high, value)
        turned = 1 if value - low >= gap else -1 if high - value >= gap else 0
        if turned and turned != direction:
            count += direction != 0
            direction, low, high = turned, value, value
        elif direction > 0:
            low = high  # rising: only a fall from the highest point counts
        elif direction < 0:
            high = low
    return count


def reversals_per_min(order_deg: NDArray[np.float64], spec: ReversalsSpec) -> float | None:
    """How often the rudder order changes direction. None for a trial of under a second.

    The order is first smoothed by a second-order Butterworth low-pass filter, which is run both
    ways so that it adds no lag.
    """
    from scipy.signal import butter, sosfiltfilt

    if len(order_deg) * STEP_S < 1.0:
        return None
    smooth_deg = sosfiltfilt(butter(2, spec.cutoff_hz, fs=1.0 / STEP_S, output="sos"), order_deg)
    return 60.0 * count_swings(smooth_deg, spec.gap_deg) / ((len(order_deg) - 1) * STEP_S)


def measure_trial(recording: "Recording", spec: StudySpec) -> dict[str, float]:
    """A trial's value of each of `TRIAL_MEASURES` that it has."""
    reversals = reversals_per_min(recording.samples["rudder_order_deg"], spec.reversals)
    figures: dict[str, Any] = recording.summary | {"reversals_per_min": reversals}
    return {name: figures[name] for name in TRIAL_MEASURES if figures.get(name) is not None}
