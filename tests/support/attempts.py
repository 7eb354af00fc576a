"""Recordings with a chosen result, for tests of the logbook and its screen."""

import json
from datetime import datetime, timedelta
from functools import cache

from sim.coach.kept_fit import keep_fit
from sim.records.run import Run
from sim.scenario.loading import load_scenario


@cache
def short_scenario(name="drill", length_m=100, disturbed=False):
    keys = {"name": name, "duration_s": 0.1, "course": {"waypoints_m": [[0, 0], [length_m, 0]]}}
    return load_scenario(keys | ({"based_on": "disturbed-straight"} if disturbed else {}))


def record(
    drill="drill",
    profile="Ann",
    device="keyboard",
    practice=False,
    out=None,
    scenario=None,
    **result,
):
    """A real recording whose summary is then given `result`. Returns its folder."""
    labels = {"profile": profile, "practice": practice}
    with Run(scenario or short_scenario(drill), out, device=device, labels=labels) as run:
        while not run.done:
            run.step()
    path = run.folder / "run.json"
    info = json.loads(path.read_text(encoding="utf-8"))
    info["status"] = "complete"
    info["summary"].update({"outcome": "passed", "score": 70, "medal": "bronze"} | result)
    path.write_text(json.dumps(info), encoding="utf-8")
    return run.folder


def record_fitted(gaze_m, lead_s=1.0, delay_s=0.5, gain_rad_m=0.006, **more):
    """A disturbed run with these figures kept as the coach's fit."""
    folder = record(scenario=short_scenario("coach", disturbed=True), **more)
    fit = {
        "gaze_m": gaze_m,
        "lead_s": lead_s,
        "delay_s": delay_s,
        "gain_rad_m": gain_rad_m,
        "integral_s": None,
    }
    intervals = {name: value and [0.8 * value, 1.2 * value] for name, value in fit.items()}
    keep_fit(folder, {**fit, "intervals": intervals, "vaf": 0.9, "remnant_deg": 1.0})
    return folder


def aged(folder, days):
    """Make a recording look as if it had been sailed this long ago."""
    path = folder / "run.json"
    info = json.loads(path.read_text(encoding="utf-8"))
    info["started"] = (datetime.fromisoformat(info["started"]) - timedelta(days)).isoformat()
    path.write_text(json.dumps(info), encoding="utf-8")
    return folder
