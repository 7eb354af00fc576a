"""Recordings with a chosen result, for tests of the logbook and its screen."""

import json
from functools import cache

from sim.files.scenarios import load_scenario
from sim.run import Run


@cache
def short_scenario(name="drill", length_m=100):
    return load_scenario(
        {"name": name, "duration_s": 0.1, "course": {"waypoints_m": [[0, 0], [length_m, 0]]}}
    )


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
    with Run(scenario or short_scenario(drill), out, device, labels) as run:
        run.step()
    path = run.folder / "run.json"
    info = json.loads(path.read_text(encoding="utf-8"))
    info["status"] = "complete"
    info["summary"].update({"outcome": "passed", "score": 70, "medal": "bronze"} | result)
    path.write_text(json.dumps(info), encoding="utf-8")
    return run.folder
