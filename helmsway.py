"""Helmsway's public Python API. The names in `__all__` are the only ones that will keep working.

import helmsway

scenario = helmsway.load_scenario("lane-change", steering="hydraulic")
summary = helmsway.run(scenario)
samples = helmsway.read_recording(summary["run_dir"]).samples
"""

import importlib as _importlib
import importlib.util as _importlib_util
import sys as _sys
import typing as _typing
from pathlib import Path as _Path

_HERE = _Path(__file__).resolve().parent

if __name__ == "__main__" or _Path(_sys.argv[0]).stem == "helmsway":
    _sys.path.insert(0, str(_HERE))  # as a command, come before a user's own sim.py or ui.py

_found = _importlib_util.find_spec("sim")
if _found and _Path(_found.origin or "").resolve().parent != _HERE / "sim":
    raise ImportError(
        f"{_found.origin} hides Helmsway's own `sim` package. Rename it, and import helmsway again."
    )

# Each is imported when it is first used, so that the command starts quickly.
_HOMES = {
    "STEP_S": "sim.boat",
    "Command": "sim.boat",
    "Event": "sim.events",
    "InputError": "sim.errors",
    "Recording": "sim.files.recording",
    "Run": "sim.run",
    "Sample": "sim.step",
    "Scenario": "sim.files.scenario_spec",
    "ScenarioWarning": "sim.files.scenarios",
    "Simulation": "sim.simulation",
    "analyse_autopilot": "sim.analysis.autopilot_design",
    "analyse_phase_margin": "sim.analysis.phase_margin",
    "analyse_stability": "sim.analysis.stability",
    "analyse_state_space": "sim.analysis.state_space",
    "identify": "sim.analysis.identify",
    "load_scenario": "sim.files.scenarios",
    "make_env": "ui.gym_env",
    "read_recording": "sim.files.recording",
    "run": "sim.run",
    "sweep": "sim.analysis.sweep",
    "verify_recording": "sim.verify",
}
__all__ = list(_HOMES)
__version__: str = _importlib.import_module("sim.version").PROGRAM_VERSION

if _typing.TYPE_CHECKING:  # the same names, for editors and type checkers
    from sim.analysis.autopilot_design import analyse_autopilot as analyse_autopilot
    from sim.analysis.identify import identify as identify
    from sim.analysis.phase_margin import analyse_phase_margin as analyse_phase_margin
    from sim.analysis.stability import analyse_stability as analyse_stability
    from sim.analysis.state_space import analyse_state_space as analyse_state_space
    from sim.analysis.sweep import sweep as sweep
    from sim.boat import STEP_S as STEP_S
    from sim.boat import Command as Command
    from sim.errors import InputError as InputError
    from sim.events import Event as Event
    from sim.files.recording import Recording as Recording
    from sim.files.recording import read_recording as read_recording
    from sim.files.scenario_spec import Scenario as Scenario
    from sim.files.scenarios import ScenarioWarning as ScenarioWarning
    from sim.files.scenarios import load_scenario as load_scenario
    from sim.run import Run as Run
    from sim.run import run as run
    from sim.simulation import Simulation as Simulation
    from sim.step import Sample as Sample
    from sim.verify import verify_recording as verify_recording
    from ui.gym_env import make_env as make_env
else:

    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module 'helmsway' has no attribute {name!r}")
        globals()[name] = getattr(_importlib.import_module(_HOMES[name]), name)
        return globals()[name]


def __dir__() -> list[str]:
    return list(__all__)


def _main() -> None:
    from ui.cli.app import main

    main()


if __name__ == "__main__":
    _main()
