"""The public functions return what their types and their docstrings say."""

import doctest
import inspect
import re
from typing import TypedDict

import numpy as np
import pytest
from support.helmsmen import SHORT, sailed
from support.typed_dicts import mismatches

import helmsway
from sim.coach.fit_result import FitResult
from sim.lab.autopilot_result import AutopilotResult
from sim.lab.phase_margin_result import FamilyMarginResult, SteeringMapResult, VesselMarginResult
from sim.lab.stability_result import StabilityResult
from sim.lab.state_space_result import StateSpaceResult
from sim.lab.upset import sail_upset
from sim.records.run import RecordedSummary
from sim.sailing.summary import Summary
from sim.sweeps.sweep import SweepResult

FUNCTIONS = [name for name in helmsway.__all__ if name.startswith("analyse_")]
FUNCTIONS += ["identify", "sweep"]


@pytest.mark.parametrize("name", FUNCTIONS)
def test_every_argument_is_documented_and_the_example_runs(name, tmp_path, monkeypatch):
    function = getattr(helmsway, name)
    text = inspect.getdoc(function)
    arguments = text[text.index("Args:") : text.index("Returns:")]
    assert re.findall(r"(?m)^    (\w+):", arguments) == list(inspect.signature(function).parameters)
    monkeypatch.chdir(tmp_path)
    example = doctest.DocTestParser().get_doctest(text, {}, name, None, None)
    failed, attempted = doctest.DocTestRunner(verbose=False).run(example)
    assert attempted > 0
    assert failed == 0


def test_stability_results_have_their_type_and_use_all_of_its_keys(monkeypatch):
    monkeypatch.setattr("sim.lab.stability._MAP_GAZES", 3)
    monkeypatch.setattr("sim.lab.nonlinear_map._GAINS", 2)
    monkeypatch.setattr("sim.lab.nonlinear_map.sail_upset", plain_upset)
    monkeypatch.setattr("joblib.cpu_count", lambda: 1)
    point = {"gaze_m": 40, "gain_rad_m": 0.01}
    results = [
        helmsway.analyse_stability(),
        helmsway.analyse_stability(**point),
        helmsway.analyse_stability("nomoto", integral_s=5, **point),
        helmsway.analyse_stability("cruiser", steering="direct", nonlinear=True, **point),
        helmsway.analyse_stability("cruiser", pilot="expert"),
    ]
    assert mismatches(results, list[StabilityResult]) == []
    assert set().union(*results) == set(StabilityResult.__annotations__)


def plain_upset(scenario, inshore, compiled):
    """Compiling would take longer than these few runs."""
    return sail_upset(scenario, inshore, compiled=False)


def test_phase_margin_results_have_their_types(monkeypatch):
    monkeypatch.setattr("sim.lab.phase_margin._MAP_INVERSE_T1", np.linspace(-1, 0.5, 3))
    analyse = helmsway.analyse_phase_margin
    assert mismatches(analyse(inverse_t1=-0.5, l_over_u=10), FamilyMarginResult) == []
    assert mismatches(analyse(vessel="coaster"), VesselMarginResult) == []
    assert mismatches(analyse(vessel="coaster", map=True), SteeringMapResult) == []


def test_autopilot_results_have_their_type_and_use_all_of_its_keys():
    results = [helmsway.analyse_autopilot(k=1, t=5), helmsway.analyse_autopilot(vessel="cruiser")]
    assert mismatches(results, list[AutopilotResult]) == []
    assert set().union(*results) == set(AutopilotResult.__annotations__)


@pytest.mark.parametrize("vessel", [None, "cruiser"])
def test_a_state_space_result_has_its_type(vessel):
    assert mismatches(helmsway.analyse_state_space(vessel=vessel), StateSpaceResult) == []


def test_a_pooled_fit_and_a_failed_one_have_their_type():
    pooled = helmsway.identify([sailed(overrides=SHORT, seed=seed) for seed in (0, 1)])
    failed = helmsway.identify(
        sailed(overrides={"duration_s": 40, "environment.disturbance": None})
    )
    assert pooled["held_out_vaf"] is not None
    assert failed["not_identifiable"]
    assert mismatches([pooled, failed], list[FitResult]) == []


def test_a_sweep_result_has_its_type(tmp_path, monkeypatch):
    monkeypatch.setattr("sim.sailing.shortcut.numba_missing", lambda: "numba is not installed")
    result = helmsway.sweep("swerve", {"duration_s": [0.1, 0.2]}, out=tmp_path, jobs=1)
    assert result["fallbacks"]
    assert mismatches(result, SweepResult) == []


def test_the_check_finds_a_missing_key_an_extra_key_and_a_wrong_type():
    class Pair(TypedDict):
        first: float
        rest: list[float | None]

    assert mismatches({"rest": [1.0, None, True], "other": 1}, Pair) == [
        "result lacks first",
        "result has the extra key other",
        "result.rest[] is bool",
    ]


def test_a_runs_summary_has_its_type_whether_it_is_fresh_or_read_back():
    failed = helmsway.run(helmsway.load_scenario("slalom", pilot="hands-off"))
    unscored = helmsway.run(
        helmsway.load_scenario("disturbed-straight", overrides={"duration_s": 1})
    )
    assert failed["deductions"]
    assert mismatches([failed, unscored], list[RecordedSummary]) == []
    assert mismatches(helmsway.read_recording(failed["run_dir"]).summary, Summary) == []
