"""Compiling a whole step takes many seconds, so these all share one: by wire, with a human."""

import subprocess
import sys
from pathlib import Path

import numba
import numpy as np
import pytest
from support.fleet import STEERINGS, fitted, sailed, scenario, vessel

from helmsway import load_scenario
from sim.sailing import compiled
from sim.sailing.shortcut import take_shortcut
from sim.sailing.stepper import Stepper
from sim.steering.mechanism import SteeringConditions

WEATHER = {
    "current": {"speed_kn": 1, "toward_deg": 90},
    "streams": [{"from_m": [100, -50], "to_m": [100, 50], "width_m": 60, "speed_kn": 2}],
    "wind": {"speed_kn": 12, "gust_kn": 20, "from_deg": 270},
    "waves": {"height_m": 0.5, "period_s": 4, "from_deg": 300},
    "disturbance": {},
}


def test_the_compiled_step_gives_exactly_the_same_samples():
    course = {"waypoints_m": [[0, 0], [150, 0], [250, -100], [400, 0]], "turn_radius_m": 60}
    plan = scenario(course=course, environment=WEATHER, pilot="beginner", start={"east_m": 8})
    simulation = Stepper(plan)
    live = compiled.sail_open_water(simulation, simulation.last_step)
    plain = np.array(sailed(simulation)).T
    assert len(plain) > 2000
    assert np.array_equal(live.samples, plain)
    assert live.state == simulation.state


@pytest.mark.parametrize("name", STEERINGS)
def test_every_mechanism_compiles_from_its_own_source(name):
    steer, constants, wheel, state = fitted(name, vessel("cruiser"))
    fast, conditions = (
        numba.njit(compiled._with_numba_globals(steer)),
        SteeringConditions(40.0, 7.0, 100.0, np.inf),
    )
    for helm_input in (0.7, 0.7, 0.0, -1.0):
        arguments = (constants, wheel, state, helm_input, conditions, 0.02)
        state = steer(*arguments)
        assert compiled._from_numba(state, fast(*map(compiled._for_numba, arguments))) == state


def test_the_autopilot_compiles_from_its_own_source():
    simulation = Stepper(scenario(pilot="autopilot", start={"east_m": 8}))
    decide, *rest = simulation.helmsman
    arguments = (*rest, simulation.model, simulation.state)
    helm_input, memory = numba.njit(compiled._with_numba_globals(decide))(
        *map(compiled._for_numba, arguments)
    )
    assert (helm_input, compiled._from_numba(rest[1], memory)) == decide(*arguments)


WEAVING = {"pilot.gaze_m": 10, "pilot.lead_s": 0, "pilot.gain_rad_m": 0.003}
BUOY_ON_THE_LINE = {"buoys": [{"at_m": [300, 0]}], "rules": [], "objectives": [], "hints": []}


@pytest.mark.parametrize(
    ("name", "changes", "shortfall"),
    [
        ("lane-change", {}, ""),
        ("swerve", {}, ""),
        ("swerve", {"pilot.gain_rad_m": 0}, "close quarters"),
        ("winding-channel", WEAVING, "close quarters"),
        ("straight-line", BUOY_ON_THE_LINE, "close quarters"),
        ("straight-line", {"steering": "by-wire-assist", "duration_s": 5}, "assist"),
    ],
)
def test_a_shortcut_changes_nothing_about_a_drill(name, changes, shortfall):
    plan = load_scenario(name, overrides={"steering": "by-wire", **changes})
    slow, quick = Stepper(plan), Stepper(plan)
    sailed(slow)
    why = take_shortcut(quick)
    assert shortfall in why if shortfall else not why
    assert shortfall or quick.state == slow.state
    while not quick.done:
        quick.step()
    assert (quick.summary(), quick.log.rows) == (slow.summary(), slow.log.rows)


def test_the_game_a_run_and_a_linear_map_never_import_numba():
    code = (
        "import sys, helmsway, ui.cli.app, ui.screens.launch, ui.screens.lab;"
        "helmsway.run(helmsway.load_scenario('swerve', overrides={'duration_s': 1}));"
        "helmsway.analyse_stability('cruiser', gaze_m=50);"
        "sys.exit('numba' in sys.modules)"
    )
    root = Path(compiled.__file__).parents[2]
    assert subprocess.run([sys.executable, "-c", code], cwd=root).returncode == 0
