import math
import runpy
import sys

import gymnasium
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env
from support.manual import EXAMPLES

import helmsway
from sim.files.places import shipped_files

STRAIGHT = {"course": {"waypoints_m": [[0, 0], [100, 0]], "corridor_m": 5}}
GUSTY = {**STRAIGHT, "environment": {"wind": {"speed_kn": 15, "gust_kn": 30, "from_deg": 90}}}


def episode(env, action, seed=1):
    """The return, the last step's flags, and its info."""
    env.reset(seed=seed)
    total, flags = 0.0, ()
    while not any(flags):
        observation, reward, *flags, info = env.step(action)
        assert observation in env.observation_space
        total += reward
    return total, flags, info


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("source", "options"),
    [(GUSTY, {"controls": ["helm_input", "throttle", "thruster"]}), ("swerve", {})],
)
def test_gymnasiums_own_checker_passes_without_a_warning(source, options):
    check_env(helmsway.make_env(source, **options))


def test_every_shipped_scenario_is_an_environment():
    for name in shipped_files("scenario"):
        env = helmsway.make_env(name)
        assert env.reset(seed=0)[0] in env.observation_space
        assert env.step([0.5])[4]["t_s"] == pytest.approx(0.1), name


def test_the_manuals_agent_passes_and_beats_doing_nothing(capsys):
    total = runpy.run_path(str(EXAMPLES / "gym_agent.py"))["total"]
    assert capsys.readouterr().out.startswith("objectives met")
    assert 0 > total > 0.01 * episode(helmsway.make_env("lane-change"), [0])[0]


def test_the_return_is_the_summarys_tracking_error_and_fuel_loss():
    total, flags, info = episode(helmsway.make_env(STRAIGHT, fuel_weight=50), [0.05])
    summary = info["summary"]
    loss = (summary["rms_cross_track_m"] / 5) ** 2 + 50 * summary["fuel_loss_index"]
    assert total == pytest.approx(-(summary["duration_s"] + helmsway.STEP_S) * loss, rel=1e-3)
    assert flags == [True, False]


def test_the_time_limit_truncates():
    _, flags, info = episode(helmsway.make_env({**STRAIGHT, "duration_s": 1}, action_s=0.3), [0])
    assert (flags, info["t_s"]) == ([False, True], 1)


def test_running_aground_is_no_way_out_of_a_bad_start():
    offset = {**STRAIGHT, "start": {"east_m": 20}}
    rock = {"outline_m": [[20, 15], [20, 25], [30, 20]], "kind": "rock"}
    aground, flags, info = episode(helmsway.make_env({**offset, "land": [rock]}), [0])
    assert (flags, info["summary"]["reason"]) == ([True, False], "aground")
    assert aground < episode(helmsway.make_env(offset), [0])[0]


def test_the_observation_is_as_the_manual_says():
    course = {"waypoints_m": [[0, 0], [150, 0], [150, -500]], "turn_radius_m": 100, "corridor_m": 5}
    start = {"east_m": 10, "heading_deg": 358}
    env = helmsway.make_env({"course": course, "start": start, "pilot": {"gaze_m": 25}})
    observation, info = env.reset()
    error_rad = math.radians(-2)
    preview = -(10 + 25 * math.sin(error_rad)) / 5
    expected = [2, preview, error_rad, error_rad, 0, 1, 0, 0, 0, info["throttle"], 0, 0, 0, -0.5]
    assert observation == pytest.approx(expected, abs=1e-5)


def test_a_seed_gives_the_scenarios_own_run_and_no_seed_gives_another():
    env = helmsway.make_env(GUSTY)
    simulation = helmsway.Simulation(helmsway.load_scenario(GUSTY, seed=7))
    while not simulation.done:
        simulation.step(helmsway.Command(0, simulation.start_throttle))
    assert episode(env, [0], seed=7)[2]["summary"] == simulation.summary()
    assert episode(env, [0], seed=None)[0] != episode(env, [0], seed=None)[0]


def test_an_episode_can_be_recorded_and_verified():
    env = helmsway.make_env({**GUSTY, "duration_s": 2}, controls=["throttle"], record=True)
    folder = episode(env, np.float32([0.25]))[2]["summary"]["run_dir"]
    assert set(helmsway.read_recording(folder).samples["throttle"]) == {0.25}
    assert helmsway.verify_recording(folder)["verified"]


def test_a_frame_shows_the_present_episode_and_changes_nothing():
    env = helmsway.make_env(STRAIGHT, action_s=2, render_mode="rgb_array")
    env.reset(seed=1)
    first = env.render()
    assert (first.shape, first.dtype) == ((360, 640, 3), np.uint8)
    red, _, blue = first.mean(axis=(0, 1))
    assert blue > red  # the sea, in RGB order
    seen = env.step([1])[0]
    assert not np.array_equal(env.render(), first)
    env.reset(seed=1)
    assert np.array_equal(env.step([1])[0], seen)
    env.reset(seed=1)
    assert np.array_equal(env.render(), first)


def test_gymnasium_can_make_several_from_its_spec():
    several = gymnasium.make_vec(helmsway.make_env(STRAIGHT).spec, 2, "sync")
    several.reset(seed=0)
    observations = several.step(np.float32([[1], [-1]]))[0]
    assert observations[0, 8] > 0 > observations[1, 8]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"controls": ["helm"]}, "did you mean `helm_input`"),
        ({"controls": []}, "one or more"),
        ({"action_s": 0.03}, "whole number"),
        ({"fuel_weight": math.nan}, "0 or more"),
        ({"render_mode": "human"}, "rgb_array"),
    ],
)
def test_a_bad_option_is_named(options, message):
    with pytest.raises(helmsway.InputError, match=message):
        helmsway.make_env(STRAIGHT, **options)


def test_misuse_is_explained():
    env = helmsway.make_env({**STRAIGHT, "duration_s": 0.1})
    with pytest.raises(gymnasium.error.ResetNeeded):
        env.step([0])
    env.reset()
    for action in ([0, 0], [math.nan]):
        with pytest.raises(helmsway.InputError):
            env.step(action)
    episode(env, [0])
    with pytest.raises(gymnasium.error.ResetNeeded):
        env.step([0])


def test_without_the_extra_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "gymnasium", None)
    with pytest.raises(ImportError, match=r"helmsway\[gym\]"):
        helmsway.make_env(STRAIGHT)
