"""The plant's trials beside published figures. The tests hold each to its tolerance."""

import math
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from sim.base.errors import InputError
from sim.base.maths import KNOT_M_S, rotate
from sim.files.table import read_table
from sim.plant.frames import Motion
from sim.scenario.vessels import load_vessel
from sim.trials.sea_trial import SeaTrial, TrialConditions, TrialSamples
from sim.trials.turning import turning_circle
from sim.trials.zigzag import ZigZag, zigzag

TANKER_RUDDER_DEG_S = 2.32
_SIDES = {"starboard": 1.0, "port": -1.0}
# Advance and tactical diameter in lengths, then two overshoots each of the 10/10 and the 20/20.
_COMPUTED = {
    "starboard": (3.226, 3.256, 5.24, 15.58, 10.93, 16.94),
    "port": (3.245, 3.250, 7.60, 9.84, 14.54, 12.33),
}
MARIN = {
    "starboard": (3.25, 3.34, 8.2, 21.9, 13.7, 14.9),
    "port": (3.11, 3.08, 9.5, 15.0, 15.1, 13.3),
}
TANKER_FIGURES = (
    "advance, L",
    "tactical diameter, L",
    "10/10 first overshoot, deg",
    "10/10 second overshoot, deg",
    "20/20 first overshoot, deg",
    "20/20 second overshoot, deg",
)
# Hirota's full-scale zig-zags, by switching angle and approach speed in knots.
_FUKAE_ZIGZAGS = {
    (20.0, 9.98): (65.0, 76.0, 316.8, 3.029, 0.169),
    (0.0, 9.05): (25.0, 40.0, 242.6, 1.851, 0.099),
}
_FUKAE_FIGURES = (
    ("swing_deg", "swing, deg", 0.08),
    ("period_s", "period, s", 0.08),
    ("mean_square_rudder_deg2", "mean δ², deg²", 0.08),
    ("mean_square_yaw_rate_deg2_s2", "mean r², (deg/s)²", 0.15),
    ("speed_loss", "speed loss", 0.15),
)
_RECORD_COLUMNS = (
    "t_s",
    "x_m",
    "y_m",
    "heading_deg",
    "xdot_mps",
    "ydot_mps",
    "yaw_rate_dps",
    "rudder_stbd_deg",
)


class Comparison(NamedTuple):
    name: str
    ours: float
    theirs: float
    tolerance: float | None  # None where the figure is only reported
    in_degrees: bool = False  # otherwise the error and the tolerance are shares of `theirs`

    @property
    def error(self) -> float:
        return self.ours - self.theirs if self.in_degrees else self.ours / self.theirs - 1.0


def tanker_conditions(name: str = "kvlcc2") -> TrialConditions:
    # A reversal can fall a step late, so the step is kept well inside the tolerance of 0.3°.
    return TrialConditions(load_vessel(name).spec, TANKER_RUDDER_DEG_S, steps_per_length=400.0)


def tanker(vessel: str = "kvlcc2") -> tuple[list[Comparison], list[Comparison]]:
    """Against an independent program of the same equations, and against MARIN's model."""
    conditions, computed, measured = tanker_conditions(vessel), [], []
    for side, sign in _SIDES.items():
        turn = turning_circle(conditions, sign * 35.0).figures
        ours = [turn["advance_l"], turn["tactical_diameter_l"]]
        for angle_deg in (10.0, 20.0):
            ours += ZigZag(conditions, sign * angle_deg, angle_deg).swing(2).overshoots_deg
        for index, label in enumerate(TANKER_FIGURES):
            name, angle = f"{side.capitalize()}, {label}", index >= 2
            allowed = (3.5 if "first" in label else 7.0) if angle else 0.07
            measured.append(Comparison(name, ours[index], MARIN[side][index], allowed, angle))
            allowed = 0.3 if angle else 0.01
            computed.append(Comparison(name, ours[index], _COMPUTED[side][index], allowed, angle))
    return computed, measured


def fukae_maru() -> list[Comparison]:
    vessel, rows = load_vessel("fukae-maru").spec, []
    for (switch_deg, speed_kn), theirs in _FUKAE_ZIGZAGS.items():
        ours = zigzag(TrialConditions(vessel, 3.5, speed_kn * KNOT_M_S), 20.0, switch_deg).figures
        rows += [
            Comparison(f"20/{switch_deg:g} {label}", ours[key], figure, tolerance)
            for (key, label, tolerance), figure in zip(_FUKAE_FIGURES, theirs, strict=True)
        ]
    for rudder_deg in (10.0, 20.0):
        ours = turning_circle(TrialConditions(vessel, 3.5), rudder_deg).figures
        name = f"{rudder_deg:g}° turn"
        rows += [
            Comparison(f"{name}, radius, L", ours["steady_radius_l"], 50.0 / rudder_deg, 0.2),
            Comparison(f"{name}, drift, deg", ours["steady_drift_deg"], 0.34 * rudder_deg, 0.2),
        ]
    return rows


def fukae_maru_unfitted() -> list[Comparison]:
    """Hirota's laws over all her trials, on manoeuvres and figures left out of the calibration."""
    conditions, rows = TrialConditions(load_vessel("fukae-maru").spec, 3.5), []
    for rudder_deg, switch_deg in ((10.0, 10.0), (15.0, 15.0), (20.0, 10.0)):
        ours, name = (
            zigzag(conditions, rudder_deg, switch_deg).figures,
            f"{rudder_deg:g}/{switch_deg:g}",
        )
        loss = 1.95 * ours["mean_square_rudder_deg2"] * math.radians(1.0) ** 2
        rows += [
            Comparison(f"{name} K, /s", ours["nomoto_k_per_s"], 0.11, None),
            Comparison(f"{name} T, s", ours["nomoto_t_s"], 5.5, None),
            Comparison(f"{name} speed loss, against 1.95 δ²", ours["speed_loss"], loss, None),
        ]
    for rudder_deg in (10.0, 20.0):
        ours, loss = turning_circle(conditions, rudder_deg).figures, math.radians(rudder_deg) ** 2
        name = f"{rudder_deg:g}° turn, speed loss, against 1.87 δ²"
        rows.append(Comparison(name, ours["speed_loss"], 1.87 * loss, None))
    return rows


def cruiser() -> list[Comparison]:
    ours = zigzag(TrialConditions(load_vessel("cruiser").spec, 20.0, 7.8), 10.0, 10.0).figures
    return [
        Comparison("K, /s", ours["nomoto_k_per_s"], 0.888, 0.1),
        Comparison("T, s", ours["nomoto_t_s"], 3.46, 0.1),
    ]


def read_record(path: Path) -> TrialSamples:
    """One of MARIN's runs, in full-scale units, with positive rudder to starboard."""
    table = read_table(path, "rudder_stbd_deg")
    if missing := [name for name in _RECORD_COLUMNS if name not in table.columns]:
        raise InputError(f"{path}: has no `{missing[0]}` column")
    places = [table.columns.index(name) for name in _RECORD_COLUMNS]
    rows = []
    for line, cells in table.rows:
        t_s, x_m, y_m, heading, x_m_s, y_m_s, rate, rudder = (
            table.number(line, place, cells[place]) for place in places
        )
        heading, rate, rudder = map(math.radians, (heading, rate, rudder))
        rows.append((t_s, x_m, y_m, heading, *rotate(x_m_s, y_m_s, -heading), rate, rudder))
    record = TrialSamples(*np.array(rows).T)
    return record._replace(heading_rad=np.unwrap(record.heading_rad))


def replayed(record: TrialSamples) -> TrialSamples:
    """Our tanker from the record's first state and under its rudder, sampled at its times."""
    trial = SeaTrial(tanker_conditions()._replace(gear=math.inf, steps_per_length=80.0))
    start = Motion(*(float(series[0]) for series in record[1:7]))
    trial.vessel, trial.rows = replace(trial.vessel, motion=start), [(0.0, *start, 0.0)]
    while trial.t_s < record.t_s[-1]:
        trial.step(
            float(np.interp(trial.t_s + trial.physics.step_s, record.t_s, record.rudder_rad))
        )
    ours = trial.track
    return TrialSamples(*(np.interp(record.t_s, ours.t_s, series) for series in ours))
