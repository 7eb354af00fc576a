"""What a helmsman saw and did, read from a recording or from another simulator's CSV."""

import math
import os
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from sim.base.errors import InputError
from sim.files.table import NoHeaderError, read_table
from sim.records.recorder import RECORDING_FILES, RUN_FILE
from sim.records.recording import Recording, open_recording
from sim.scenario.spec import MAX_DURATION_S, Scenario

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Source = str | os.PathLike[str] | Recording

COLUMNS = ("t_s", "cross_track_m", "heading_error_deg", "rudder_order_deg")
LONGEST_DELAY_S = 3.0
SHORTEST_RUN_S = 10.0
_SLOWEST_SAMPLE_S = 1.0
# Little deliberate steering is above 2.5 Hz, and most measurement noise is.
_BLOCK_S = 0.2
_TAPPED_BLOCK_S = 0.5  # a tap and the pause after it
_FEWEST_BLOCKS = 40
_JITTER = 0.5  # of a sample's interval: enough for rounded times, but not for a missing row
_LARGEST = dict(zip(COLUMNS, (1e11, 1e6, 720.0, 180.0), strict=True))
# Unexplained sideways speed is a drift if it is a large share of all of it, or if it is a small
# share but a plain angle of leeway, as when she weaves widely.
_SMALL_SHARE, _LARGE_SHARE = 0.05, 0.15
_LEEWAY_RAD = 0.02
_FASTEST_M_S = 60.0
_LOOK_AHEAD_LENGTHS = 12.0
_BEND_RAD = math.radians(0.1)
# A smooth signal only touches its extreme. One that rests there this long has met a limit.
_PLATEAU_S = 0.5
_PLATEAU_WIDTH = 0.002
_COARSEST_DIGIT_DEG = 0.1  # an order that moves in larger steps is being tapped
_DIGITS_IN_A_TURN = 30


@dataclass(frozen=True)
class HelmRecord:
    """One run's track, heading and rudder order: evenly spaced samples, in SI units."""

    name: str
    scenario: Scenario | None  # None for a CSV
    t_s: Floats
    cross_track_m: Floats
    heading_error_rad: Floats
    order_rad: Floats
    settled: Flags  # after the run-in
    straight: Flags  # with no bend in sight, and facing along the course
    hand_limited: Flags  # the wheel is turning at its top speed
    hard_over: Flags  # the wheel is at the end of its travel
    in_taps: bool  # the wheel's limits are how this person steers, as with keys
    top_wheel_speed_deg_s: float  # for a CSV, of the order
    yawed: bool  # whether each kind of disturbance was at work
    drifted: bool
    damage: tuple[str, ...] = ()  # what its recording has lost

    @property
    def step_s(self) -> float:
        return float(self.t_s[1] - self.t_s[0])

    @property
    def blocks(self) -> NDArray[np.int_]:
        """Which short block each sample falls in. A fit takes one value from each."""
        block_s = _TAPPED_BLOCK_S if self.in_taps else _BLOCK_S
        return np.arange(len(self.t_s)) // max(round(block_s / self.step_s), 1)

    @property
    def judged(self) -> Flags:
        """The samples that the model should explain."""
        return self.settled & self.straight

    @property
    def free(self) -> Flags:
        """The judged samples at which the order is what the helmsman wanted.

        A wheel at a limit lags what is wanted. But one who taps steers only then.
        """
        return self.judged if self.in_taps else self.judged & ~self.hand_limited & ~self.hard_over

    @property
    def roughness(self) -> float:
        """The noise or rounding of the measured heading or track, over its change in a block."""
        count = round(_BLOCK_S / self.step_s)
        if self.scenario is not None or count == 0:
            return 0.0  # exact, or too sparse to tell from motion
        means = (_means(each, count) for each in (self.heading_error_rad, self.cross_track_m))
        # A fourth difference leaves little of a hull's motion, and √70 times white noise.
        return max(
            float(np.diff(each, 4).std() / math.sqrt(70.0) / (np.diff(each).std() or 1.0))
            for each in means
        )

    def has_enough(self, kept: Flags) -> bool:
        return len(np.unique(self.blocks[kept])) >= _FEWEST_BLOCKS

    def within(self, off_course_m: float) -> "HelmRecord":
        """A copy that leaves out samples where the vessel was, or had just been, further off."""
        far = np.abs(self.cross_track_m) > off_course_m
        last_far_s = np.maximum.accumulate(np.where(far, self.t_s, -np.inf))
        return replace(self, straight=self.straight & (self.t_s - last_far_s > LONGEST_DELAY_S))


def read_helm_record(source: Source) -> HelmRecord:
    if isinstance(source, Recording):
        return _from_recording(source)
    path = Path(source)
    if os.path.isdir(path) or _is_part_of_a_recording(path):  # noqa: PTH112  (pathlib's may raise)
        return _from_recording(open_recording(path))
    return _record(str(path), None, _read_columns(path))


def _is_part_of_a_recording(path: Path) -> bool:
    named = path.name in RECORDING_FILES
    return named and os.path.exists(path.parent / RUN_FILE)  # noqa: PTH110


def _from_recording(recording: Recording) -> HelmRecord:
    name = str(recording.folder)
    t_s = recording.samples["t_s"]
    uneven = any(each.spoils_samples and not each.leaves_even_steps for each in recording.faults)
    if recording.spoiled_samples and (uneven or not len(t_s) or t_s[-1] - t_s[0] < SHORTEST_RUN_S):
        raise InputError(recording.spoiled_samples)
    for column in COLUMNS:
        if not np.isfinite(recording.samples[column]).all():
            raise InputError(f"{name}: `{column}` holds values that are not finite numbers")
    _check_times(name, t_s, None)
    record = _record(name, recording.scenario, recording.samples)
    return replace(record, damage=tuple(recording.damage))


def _read_columns(path: Path) -> dict[str, Floats]:
    needs = f"A fit needs {', '.join(COLUMNS)}"
    try:
        table = read_table(path, "t_s")
    except NoHeaderError as error:
        raise InputError(f"{error}. {needs}") from None
    if missing := [name for name in COLUMNS if name not in table.columns]:
        raise InputError(
            f"{path}: has no `{missing[0]}` column. {needs}; "
            f"this file has {', '.join(table.columns[:12])}"
        )
    wanted = [table.columns.index(name) for name in COLUMNS]
    lines, rows = [], []
    for line, cells in table.rows:
        row = [table.number(line, column, cells[column]) for column in wanted]
        for name, value in zip(COLUMNS, row, strict=True):
            if not abs(value) <= _LARGEST[name]:
                raise InputError(
                    f"{path}, line {line}: {name}: `{value:g}` is not a number "
                    f"within ±{_LARGEST[name]:g}"
                )
        lines.append(line)
        rows.append(row)
    columns = dict(zip(COLUMNS, np.array(rows).reshape(-1, len(COLUMNS)).T, strict=True))
    _check_times(str(path), columns["t_s"], lines)
    _check_signs_and_units(path, columns)
    return columns


def _check_times(name: str, t_s: Floats, lines: list[int] | None) -> None:
    if len(t_s) > 1:
        gaps_s = np.diff(t_s)
        usual_s = float(np.median(gaps_s))
        uneven = np.flatnonzero((np.abs(gaps_s - usual_s) > _JITTER * usual_s) | (gaps_s <= 0.0))
        if len(uneven):
            row = uneven[0] + 1
            place = name if lines is None else f"{name}, line {lines[row]}"
            raise InputError(
                f"{place}: t_s goes from {t_s[row - 1]:.10g} to {t_s[row]:.10g}, where most rows "
                f"are {usual_s:.3g} s apart. A fit needs one run, in order, at an even sample rate"
            )
        if usual_s > _SLOWEST_SAMPLE_S:
            raise InputError(
                f"{name}: rows are {usual_s:.3g} s apart, and a fit needs at least one a second. "
                "Is t_s in seconds?"
            )
    duration_s = float(t_s[-1] - t_s[0]) if len(t_s) else 0.0
    if duration_s < SHORTEST_RUN_S:
        raise InputError(
            f"{name}: is too short to fit: it lasts {duration_s:.3g} s, the least is "
            f"{SHORTEST_RUN_S:g} s, and a good fit takes three minutes"
        )
    if duration_s > MAX_DURATION_S:
        raise InputError(f"{name}: is over the limit of 24 hours for a run")


def _check_signs_and_units(path: Path, columns: dict[str, Floats]) -> None:
    """Refuse a CSV unless a heading to starboard moves it to starboard at a vessel's speed."""
    sine = np.sin(np.radians(columns["heading_error_deg"]))[1:]
    sideways_m_s = np.diff(columns["cross_track_m"]) / np.diff(columns["t_s"])
    if sideways_m_s.std() == 0.0 or sine.std() == 0.0:
        return
    agreement = np.corrcoef(sideways_m_s, sine)[0, 1]
    if agreement < -0.7:
        raise InputError(
            f"{path}: cross_track_m falls while heading_error_deg is positive. "
            "Both must be positive to starboard, as must rudder_order_deg"
        )
    speed_m_s = agreement * sideways_m_s.std() / sine.std()
    if agreement > 0.3 and speed_m_s > _FASTEST_M_S:
        raise InputError(
            f"{path}: its track and heading imply a speed of {speed_m_s:.0f} m/s. "
            "Is heading_error_deg in degrees, and cross_track_m in metres?"
        )


def _record(name: str, scenario: Scenario | None, columns: dict[str, Floats]) -> HelmRecord:
    stamps_s, cross_track_m = columns["t_s"], columns["cross_track_m"]
    t_s = np.linspace(0.0, stamps_s[-1] - stamps_s[0], len(stamps_s))
    step_s = float(t_s[1])
    heading_rad = np.radians((columns["heading_error_deg"] + 180.0) % 360.0 - 180.0)
    order_rad = np.radians(columns["rudder_order_deg"])
    straight = np.abs(heading_rad) < 0.5 * math.pi
    settled = t_s > LONGEST_DELAY_S + 0.5
    if scenario is None:
        # A drift shows in the data. A yaw cannot be told from the vessel's own answer to her helm.
        yawed = drifted = _shows_drift(step_s, cross_track_m, heading_rad)
    else:
        yawed = bool(columns["disturbance_yaw_deg"].any())
        drifted = bool(columns["disturbance_drift_m_s"].any())
        straight &= _no_bend_in_sight(columns, _LOOK_AHEAD_LENGTHS * scenario.vessel.length_m)
        if scenario.environment.disturbance is not None:
            settled &= stamps_s >= scenario.environment.disturbance.run_in_s
    # The wheel's own angle, where it is known, since a ratio may vary with speed.
    wheel_deg = columns.get("helm_deg", columns["rudder_order_deg"])
    turns_deg = np.diff(wheel_deg, prepend=wheel_deg[0])
    digit_deg = 0.0 if scenario else np.diff(np.unique(wheel_deg)).min(initial=_COARSEST_DIGIT_DEG)
    hand_limited = _at_top_speed(wheel_deg, digit_deg, step_s)
    hard_over = _on_a_plateau(np.abs(order_rad), step_s)
    # A key that is let go springs home at a set speed, and one that is held may go hard over.
    homeward = (turns_deg * wheel_deg)[hand_limited] <= 0.0
    sprung = len(homeward) > 0 and homeward.mean() > 0.9
    between_rad = order_rad[~hand_limited & ~hard_over]
    all_or_nothing = len(between_rad) == 0 or between_rad.std() < 0.5 * order_rad.std()
    return HelmRecord(
        name,
        scenario,
        t_s,
        cross_track_m,
        heading_rad,
        order_rad,
        settled,
        straight,
        hand_limited & (not sprung),
        hard_over,
        bool(sprung or all_or_nothing),
        float(np.abs(turns_deg).max()) / step_s,
        yawed,
        drifted,
    )


def _at_top_speed(wheel_deg: Floats, digit_deg: float, step_s: float) -> Flags:
    """Flags the samples at which the wheel turns at its top speed.

    A rounded angle's speed is taken over enough samples for its last digit to matter little.
    """
    most_deg = np.abs(np.diff(wheel_deg)).max() or math.inf
    span = max(math.ceil(_DIGITS_IN_A_TURN * digit_deg / most_deg), 1)
    turns_deg = np.abs(wheel_deg - np.concatenate([np.full(span, wheel_deg[0]), wheel_deg])[:-span])
    ends = _on_a_plateau(turns_deg, step_s, digit_deg)
    if not (ends[1:] & ends[:-1]).any():
        return np.zeros_like(ends)  # lone steps of one size are no sustained speed
    return np.asarray(np.convolve(ends, np.ones(span))[span - 1 :] > 0.0)


def _on_a_plateau(sizes: Floats, step_s: float, digit: float = 0.0) -> Flags:
    at_top = sizes > (1.0 - _PLATEAU_WIDTH) * sizes.max() - digit
    return np.asarray(at_top & (at_top.sum() >= max(_PLATEAU_S / step_s, 10)))


def _no_bend_in_sight(columns: dict[str, Floats], sight_m: float) -> Flags:
    """Flags samples far from a bend. People turn early, which a fit takes for a short delay."""
    course_rad = np.unwrap(np.radians(columns["heading_deg"] - columns["heading_error_deg"]))
    along_m = np.maximum.accumulate(columns["progress_m"])
    bent_rad = np.cumsum(np.abs(np.diff(course_rad, prepend=course_rad[0])))
    ahead_rad, behind_rad = (
        np.interp(along_m + offset_m, along_m, bent_rad) for offset_m in (sight_m, -0.25 * sight_m)
    )
    return np.asarray(ahead_rad - behind_rad < _BEND_RAD)


def _means(series: Floats, count: int) -> Floats:
    return np.asarray(series[: len(series) // count * count].reshape(-1, count).mean(axis=1))


def _shows_drift(step_s: float, cross_track_m: Floats, heading_rad: Floats) -> bool:
    """Whether the vessel moves sideways in a way that her heading and turning do not explain."""
    count = max(round(0.5 / step_s), 1)
    off_m, sine = _means(cross_track_m, count), _means(np.sin(heading_rad), count)
    speed = np.gradient(off_m)
    turning = np.gradient(sine)
    causes = np.column_stack([np.ones_like(sine), sine, turning, np.gradient(turning)])
    weights = np.linalg.lstsq(causes, speed)[0]  # the second is her speed ahead
    whole = speed.std()
    least = np.clip(_LEEWAY_RAD * weights[1], _SMALL_SHARE * whole, _LARGE_SHARE * whole)
    return bool((speed - causes @ weights).std() > least > 0.0)
