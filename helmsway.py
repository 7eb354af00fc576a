"""Helmsway's public Python API. The names in `__all__` are the only ones that will keep working.

import helmsway

scenario = helmsway.load_scenario("lane-change", steering="hydraulic")
summary = helmsway.run(scenario)
samples = helmsway.read_recording(summary["run_dir"]).samples
"""

import importlib as _importlib
import importlib.util as _importlib_util
import sys as _sys
from pathlib import Path as _Path

_HERE = _Path(__file__).resolve().parent

if __name__ == "__main__" or _Path(_sys.argv[0]).stem == "helmsway":
    _sys.path.insert(0, str(_HERE))  # as a command, come before a user's own sim.py or ui.py


def _check_not_hidden(package: str) -> None:
    found = _importlib_util.find_spec(package)
    if found and _Path(found.origin or "").resolve().parent != _HERE / package:
        raise ImportError(
            f"{found.origin} hides Helmsway's own `{package}` package. "
            "Rename it, and import helmsway again."
        )


_check_not_hidden("sim")

# Each is imported when it is first used, so that the command starts quickly.
_HOMES = {
    "STEP_S": "sim.vessel.physics",
    "Command": "sim.vessel.command",
    "Event": "sim.base.events",
    "InputError": "sim.base.errors",
    "Recording": "sim.records.recording",
    "Run": "sim.records.run",
    "Sample": "sim.vessel.step",
    "Scenario": "sim.scenario.spec",
    "ScenarioWarning": "sim.scenario.loading",
    "Simulation": "sim.sailing.simulation",
    "analyse_autopilot": "sim.lab.autopilot_design",
    "analyse_phase_margin": "sim.lab.phase_margin",
    "analyse_stability": "sim.lab.stability",
    "analyse_state_space": "sim.lab.state_space",
    "identify": "sim.coach.identify",
    "load_scenario": "sim.scenario.loading",
    "make_env": "ui.gym.make_env",
    "read_recording": "sim.records.recording",
    "run": "sim.records.run",
    "sweep": "sim.sweeps.sweep",
    "verify_recording": "sim.records.verify",
}
__all__ = list(_HOMES)
__version__: str = _importlib.import_module("sim.base.version").PROGRAM_VERSION


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'helmsway' has no attribute {name!r}")
    _check_not_hidden(_HOMES[name].partition(".")[0])
    globals()[name] = getattr(_importlib.import_module(_HOMES[name]), name)
    return globals()[name]


def __dir__() -> list[str]:
    return list(__all__)


def _main() -> None:
    from ui.cli.app import main

    main()


if __name__ == "__main__":
    _main()
