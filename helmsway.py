"""Helmsway's public Python API. The names in `__all__` are the only ones that will keep working.

import helmsway

scenario = helmsway.load_scenario("lane-change", steering="hydraulic")
summary = helmsway.run(scenario)
samples = helmsway.read_recording(summary["run_dir"]).samples
"""

# ruff: noqa: E402  (the packages must be the right ones before they are imported)
import importlib.util as _importlib_util
import sys as _sys
from pathlib import Path as _Path

_HERE = _Path(__file__).resolve().parent

if __name__ == "__main__" or _Path(_sys.argv[0]).stem == "helmsway":
    _sys.path.insert(0, str(_HERE))  # as a command, come before a user's own sim.py or ui.py

_found = _importlib_util.find_spec("sim")
if _found and _Path(_found.origin or "").resolve().parent != _HERE / "sim":
    raise ImportError(
        f"{_found.origin} hides Helmsway's own `sim` package. Rename it, and import helmsway again."
    )

from sim.boat import STEP_S, Command
from sim.errors import InputError
from sim.events import Event
from sim.files.recording import Recording, read_recording
from sim.files.scenario_spec import Scenario
from sim.files.scenarios import ScenarioWarning, load_scenario
from sim.run import Run, run
from sim.simulation import Simulation
from sim.step import Sample
from sim.verify import verify_recording
from sim.version import PROGRAM_VERSION

__version__ = PROGRAM_VERSION
__all__ = [
    "STEP_S",
    "Command",
    "Event",
    "InputError",
    "Recording",
    "Run",
    "Sample",
    "Scenario",
    "ScenarioWarning",
    "Simulation",
    "load_scenario",
    "read_recording",
    "run",
    "verify_recording",
]


def _main() -> None:
    from ui.cli.app import main

    main()


if __name__ == "__main__":
    _main()
