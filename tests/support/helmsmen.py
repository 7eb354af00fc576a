"""Runs to fit. Each is sailed once, and shared by the tests that need it."""

import json
from functools import cache

import numpy as np
from scipy.signal import lfilter

from benchmarks.identify import recorded
from helmsway import load_scenario

BEGINNER = {"gain_rad_m": 0.016, "gaze_m": 40.0, "lead_s": 0.75, "delay_s": 0.5}
# A third as long as the shipped one, for tests that do not count on its precision.
SHORT = {
    "duration_s": 60,
    "environment.disturbance": {
        "run_in_s": 5,
        "window_s": 55,
        "yaw_cycles": [2, 5, 11, 19],
        "drift_cycles": [1, 3, 7, 13],
        "roll_off_cycles": 8,
    },
}


def plan(steering="by-wire", seed=0, overrides=(), **pilot):
    pilot = {"kind": "human-model", **BEGINNER, "remnant_deg": 1.0, **pilot}
    return load_scenario(
        "disturbed-straight",
        steering=steering,
        seed=seed,
        overrides={"pilot": pilot, **dict(overrides)},
    )


def sailed(**keys):
    return _sailed(json.dumps(keys, sort_keys=True))


@cache
def _sailed(keys):
    return recorded(plan(**json.loads(keys)))


def other_rig(seed=0, step_s=0.02, remnant_deg=1.0, drift_m_s=0.35, yaw_deg=2.0):
    """Columns from a simulator that shares no code with ours: Nomoto's boat, an ideal lead."""
    k_per_s, t_s, speed_m_s = 0.888, 3.46, 7.8
    gain, gaze_m, lead_s, delay_s = BEGINNER.values()
    random, time_s = np.random.default_rng(seed), np.arange(0.0, 184.0, step_s)

    def sines(cycles):
        phases = np.outer(time_s, cycles) / 163.84 + random.uniform(size=len(cycles))
        return np.sin(2 * np.pi * phases) @ np.minimum(25 / np.array(cycles), 1.0)

    yaw = np.radians(yaw_deg) * sines([3, 7, 13, 23, 37, 53, 73])
    drift = drift_m_s * sines([2, 5, 11, 17, 29, 43, 61])
    kept = np.exp(-step_s / 0.5)
    noise = lfilter([np.sqrt(1 - kept**2)], [1, -kept], random.normal(size=len(time_s)))
    decisions, rows = [0.0] * round(delay_s / step_s), []
    y = heading = rate = 0.0
    pushes = (time_s, yaw, drift, np.radians(remnant_deg) * noise)
    for now_s, push, set_m_s, remnant in np.column_stack(pushes).tolist():
        sideways = speed_m_s * heading + set_m_s
        decisions.append(-gain * (y + gaze_m * heading + lead_s * (sideways + gaze_m * rate)))
        order = decisions[len(rows)] + remnant
        rows.append((now_s, y, heading, order))
        rate += step_s * (k_per_s * (order + push) - rate) / t_s
        heading += step_s * rate
        y += step_s * sideways
    time_s, y, heading, order = np.array(rows).T
    return {
        "t_s": time_s,
        "cross_track_m": y,
        "heading_error_deg": np.degrees(heading),
        "rudder_order_deg": np.degrees(order),
    }


def as_csv(path, columns, every=1, form="%.4f"):
    table = np.column_stack(list(columns.values()))[::every]
    np.savetxt(path, table, form, ",", header=",".join(columns), comments="")
    return path


def tapping_keys(seed, out_per_s, home_per_s):
    """A hand that can only hold a key or let it go, while the wheel winds out or springs home."""
    random, wheel, recent, key, due = np.random.default_rng(seed), 0.0, 0.0, 0.0, 0

    def hand(step, wanted):
        nonlocal wheel, recent, key, due
        if step >= due:
            due = step + int(random.integers(10, 20))
            short = (2 * wanted - recent - wheel) * wanted > 0
            key = np.sign(wanted) if abs(wanted) > 0.08 and short else 0.0
        most = 0.02 * (out_per_s if key else home_per_s)
        wheel += min(max(float(key) - wheel, -most), most)
        recent += (wheel - recent) * 0.03
        return wheel

    return hand
