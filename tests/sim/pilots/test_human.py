import math
from dataclasses import replace

import numpy as np
import pytest
from support.fleet import VESSELS, piloted, sailed, scenario, vessel

from sim.sailing.stepper import Stepper
from sim.scenario.loading import load_scenario

EXAMPLE = {
    "kind": "human-model",
    "gain_rad_m": 0.006,
    "gaze_m": 60,
    "lead_s": 1.0,
    "integral_s": None,
    "delay_s": 0.5,
    "remnant_deg": 0,
}
TIMES_S = 0.02 * np.arange(500)


def wanted_rad(errors_m, steering="direct", seed=0, **changes):
    """The rudder that the model asks for when it is shown these preview errors, a step each."""
    pilot = {**EXAMPLE, "lead_s": 0, "delay_s": 0, "hand_speed_deg_s": 1e9, **changes}
    run = Stepper(scenario(pilot=pilot, steering=steering, seed=seed))
    decide, constants, memory = run.helmsman
    inputs, state = [], run.state
    for step, error_m in enumerate(np.asarray(errors_m, float).tolist()):
        tracking = replace(state.tracking, preview_error_m=error_m)
        shown = replace(state, vessel=replace(state.vessel, step=step), tracking=tracking)
        helm_input, memory = decide(constants, memory, run.model, shown)
        inputs.append(helm_input)
    return np.array(inputs) * math.radians(35.0)


def from_ten_metres_off(seconds, **changes):
    plan = scenario(pilot={**EXAMPLE, **changes}, start={"east_m": 10, "speed_kn": 15})
    return sailed(Stepper(plan), seconds=seconds).cross_track_m


def test_the_delay_is_exact_between_steps():
    wanted = wanted_rad(TIMES_S, delay_s=0.337)
    assert wanted == pytest.approx(0.006 * np.maximum(TIMES_S - 0.337, 0.0), abs=1e-12)


def test_a_sine_comes_out_as_ikedas_transfer_function_says():
    omega, law = 1.2, {"lead_s": 0.8, "integral_s": 2.0, "delay_s": 0.35}
    wanted = wanted_rad(np.cos(omega * TIMES_S), **law)[100:]
    s, t_s = 1j * omega, TIMES_S[100:]
    terms = np.c_[np.cos(omega * t_s), -np.sin(omega * t_s), np.ones(len(t_s))]
    response = complex(*np.linalg.lstsq(terms, wanted, rcond=None)[0][:2])
    paper = 0.006 * (0.8 * s / (1 + 0.05 * s) + 1 + 1 / (2.0 * s)) * np.exp(-0.35 * s)
    assert response == pytest.approx(
        paper, rel=0.01
    )  # half a step of phase is 1.2 % of the integral


def test_the_integral_does_not_wind_up():
    wanted = wanted_rad([200.0] * 400 + [-5.0] * 5, integral_s=1.0)
    assert wanted[399] == pytest.approx(math.radians(35.0))
    assert wanted[-1] < 0.0


def test_the_remnant_has_its_size_and_its_time_constant_and_follows_the_seed():
    noise_deg = np.degrees(wanted_rad(np.zeros(15000), remnant_deg=2))
    # 300 s holds 300 independent draws, so each figure is good to about 6 %.
    assert noise_deg.std() == pytest.approx(2.0, rel=0.12)
    assert np.corrcoef(noise_deg[:-25], noise_deg[25:])[0, 1] == pytest.approx(1 / math.e, abs=0.1)
    again, other = (np.degrees(wanted_rad(np.zeros(50), seed=n, remnant_deg=2)) for n in (0, 1))
    assert np.array_equal(again, noise_deg[:50])
    assert not np.allclose(other, again)


def test_the_hand_turns_the_wheel_no_faster_than_its_speed():
    wanted = wanted_rad([500.0] * 100, "by-wire", hand_speed_deg_s=90)
    assert wanted == pytest.approx(
        math.radians(35.0) * np.arange(1, 101) / 100
    )  # 180° in two seconds


def test_the_example_pilot_settles_from_ten_metres_off():
    assert np.abs(from_ten_metres_off(120)[-3000:]).max() < 0.5


def test_staring_at_the_bow_with_no_lead_it_weaves():
    late_m = from_ten_metres_off(120, gaze_m=10, lead_s=0)[-3000:]
    assert late_m.min() < -5.0
    assert late_m.max() > 5.0


@pytest.mark.parametrize("seed", [0, 1, 2])
def test_a_beginner_tracks_the_swerve_worse_with_the_hydraulic_helm(seed):
    def error_m(steering):
        run = Stepper(load_scenario("swerve", pilot="beginner", steering=steering, seed=seed))
        sailed(run)
        return run.summary()["rms_cross_track_m"]

    assert error_m("hydraulic") > 1.3 * error_m("by-wire")


def test_with_the_hydraulic_helm_the_model_loses_the_centre():
    bend = {"waypoints_m": [[0, 0], [100, 0], [100, 400]], "turn_radius_m": 60}
    samples = piloted(scenario(steering="hydraulic", course=bend, pilot={"kind": "human-model"}))
    lost_deg = np.mean((samples.rudder_order_deg - samples.rudder_deg)[-500:])
    assert abs(lost_deg) > 2.0 * 6 * 35 / 900  # more than backlash could explain


@pytest.mark.parametrize("start", [{"east_m": 200}, {"heading_deg": 180}, {"heading_deg": 359}])
def test_far_off_or_facing_away_it_still_finds_the_course(start):
    samples = piloted(scenario(start=start, duration_s=90))
    assert abs(samples.cross_track_m[-1]) < 1.0
    assert abs(samples.heading_error_deg[-1]) < 3.0


@pytest.mark.parametrize("name", VESSELS)
def test_the_presets_scale_to_every_vessel_and_the_expert_is_the_better(name):
    length_m = vessel(name).length_m
    course = {"waypoints_m": [[0, 0], [40 * length_m, 0]]}
    start = {"east_m": 0.8 * length_m}
    expert, beginner = (
        piloted(scenario(vessel=name, pilot=pilot, course=course, start=start))
        for pilot in ("expert", "beginner")
    )
    assert np.abs(expert.cross_track_m[-600:]).max() < 0.1 * length_m
    assert np.abs(beginner.cross_track_m[-600:]).max() < 0.8 * length_m
    assert expert.fuel_loss_index[-1] < beginner.fuel_loss_index[-1]
