"""Runs every command that takes `--json` on something small, and gives the keys that it printed."""

import contextlib
import io
import json
from pathlib import Path
from unittest.mock import patch

from support.logs import coaster_log
from support.routes import gpx_route
from support.studies import opened, take_part

from benchmarks.simulated_logs import saved
from ui.cli.app import main

_NAMED_BY_DATA = ("places", "follows", "fallbacks", "not_identifiable", "parts")
_DRILL = "--set duration_s=3 --set course.corridor_m=1 --set rules=[corridor]"
_STUDY = "study.yaml --data data"
# Each subject's arguments. A subject that ends in a flag prints other keys than without it.
_ARGUMENTS = {
    "run": f"straight-line {_DRILL} --out drill",
    "replay": "drill",
    "replay --verify": "drill",
    "report": "drill --out drill.html",
    "export": "drill --out drill.csv",
    "import": "route.gpx --out route.yaml",
    "import --list": "route.gpx",
    "check": "route.yaml",
    "list": "vessels",
    "tidy": "",
    "identify": "run",
    "calibrate": "coaster log.csv --out fitted.yaml",
    "sweep": "route.yaml --seeds 1 --duration 0.1 --jobs 1 --plain --out swept",
    **dict.fromkeys(
        (f"trial {kind}" for kind in ("turning", "zigzag", "spiral", "stop", "imo")),
        "--vessel kvlcc2 --rudder-rate 2.32",
    ),
    "analyse stability": "--vessel cruiser --gaze-m 40 --gain-rad-m 0.03 --lead-s 1",
    "analyse stability --nonlinear": "--vessel cruiser --steering direct --gaze-m 40 --lead-s 1",
    "analyse stability --paper": "",
    "analyse phase-margin": "--inverse-t1 -0.25 --l-over-u 10",
    "analyse phase-margin --map": "--vessel cruiser",
    "analyse autopilot": "--vessel kvlcc2",
    "analyse state-space": "",
    "study check": _STUDY,
    "study simulate": "study.yaml --data simulated --participants 1",
    "study run": f"{_STUDY} -p new",
    "study status": _STUDY,
    "study analyse": _STUDY,
    "study export": _STUDY,
    "study withdraw": f"{_STUDY} -p P0",
}


def key_paths(value, prefix=""):
    """Every key in a JSON value as a path, such as `outcomes.anova.f`. Lists add no part."""
    if isinstance(value, list):
        for each in value:
            yield from key_paths(each, prefix)
    elif isinstance(value, dict):
        for key, inner in value.items():
            yield prefix + key
            if key not in _NAMED_BY_DATA:
                yield from key_paths(inner, f"{prefix}{key}.")


def _printed(arguments):
    output, messages = io.StringIO(), io.StringIO()
    with (
        contextlib.redirect_stdout(output),
        contextlib.redirect_stderr(messages),
        contextlib.suppress(SystemExit),
    ):
        main([*arguments.split(), "--json"])
    assert output.getvalue(), f"{arguments}: {messages.getvalue()}"
    return json.loads(output.getvalue())


def _begin_a_study(folder):
    """Write a study with enough participants for every statistic, and two who are left out."""
    asked = {"name": "ease", "items": [{"text": "Easy?", "scale": [1, 5]}]}
    study, data = opened(folder, questionnaires=[asked])
    for number in range(3):
        take_part(
            study, data, f"P{number}", answer=lambda step, _, n=number: 1 + n * step.number % 5
        )
    take_part(study, data, "stopped", upto=1)
    take_part(study, data, "tried", "pilot", upto=0)


def printed_facts(folder):
    """The JSON keys and CSV columns of each command. `folder`/run is a disturbed recording."""
    _begin_a_study(folder)
    saved(coaster_log(seconds=200.0), folder / "log.csv")
    (folder / "route.gpx").write_text(gpx_route([(0, 0), (900, 0)]))
    with (
        contextlib.chdir(folder),
        patch("ui.screens.launch.open_game"),
        # The nonlinear map's keys need only one gain, sailed briefly, here, and not compiled.
        patch("sim.lab.nonlinear_map._GAINS", 1),
        patch("sim.lab.upset.MAX_DURATION_S", 20.0),
        patch("sim.lab.upset.numba_missing", return_value=True),
        patch("joblib.cpu_count", return_value=1),
    ):
        for subject, arguments in _ARGUMENTS.items():
            keys = key_paths(_printed(f"{subject} {arguments}"))
            yield f"$ helmsway {subject} prints", list(dict.fromkeys(keys))
        for table in map(Path, ("data/analysis/tidy.csv", "data/export/trials.csv")):
            yield table.name, table.read_text(encoding="utf-8-sig").splitlines()[0].split(",")
