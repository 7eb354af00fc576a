from dataclasses import replace
from itertools import islice

import numpy as np
import pytest
from support.helmsmen import BEGINNER, SHORT, as_csv, other_rig, plan, sailed, tapping_keys

from benchmarks.identify import PARAMETERS, helmsmen, judged, recorded
from helmsway import InputError, identify, load_scenario
from sim.coach.helm_record import COLUMNS


def assert_recovered(fit, truth):
    for name in ("gain_rad_m", "gaze_m"):
        assert fit[name] == pytest.approx(truth[name], rel=0.05)
    for name in ("lead_s", "delay_s"):
        assert fit[name] == pytest.approx(truth[name], abs=0.08)


def with_samples(recording, **columns):
    return replace(recording, samples={**recording.samples, **columns})


@pytest.mark.parametrize(("steering", "seed"), [("direct", 20), ("by-wire", 21)])
def test_helmsmen_with_no_remnant_are_recovered(steering, seed):
    for scenario in islice(helmsmen(steering, 0.0, seed), 2):
        fit, truth = identify(recorded(scenario)), scenario.pilot.model_dump()
        assert_recovered(fit, truth)
        assert (fit["integral_s"] or 0) == pytest.approx(truth["integral_s"] or 0, rel=0.05)
        assert fit["vaf"] > 0.999
        assert fit["warnings"] == []


def test_integral_action_is_measured():
    fit = identify(sailed(overrides=SHORT, remnant_deg=0, lead_s=1.5, integral_s=25))
    assert fit["integral_s"] == pytest.approx(25, rel=0.05)


def test_intervals_hold_the_truth_about_as_often_as_they_claim(tmp_path):
    # Another simulator's runs, so that a mistake shared with our own pilot would show.
    fits = [identify(as_csv(tmp_path / "run.csv", other_rig(seed), 5)) for seed in range(12)]
    verdicts = [judged(fit, {**BEGINNER, "integral_s": None}) for fit in fits]
    held = [each[name][1] for each in verdicts for name in PARAMETERS]
    assert sum(held) >= 41  # of 48. True 95 % intervals would do worse in two tries of 1,000
    assert sum(max(each["gain_rad_m"][0], each["gaze_m"][0]) < 0.15 for each in verdicts) >= 11
    # Nor may they hold it by being wide: their width should be about four standard deviations.
    for name in ("gain_rad_m", "gaze_m"):
        width = np.mean([np.ptp(fit["intervals"][name]) for fit in fits])
        assert width < 7 * np.std([fit[name] for fit in fits])


@pytest.mark.parametrize(("step_s", "every"), [(0.02, 1), (0.02, 10), (0.005, 2)])
def test_another_rig_is_recovered_at_any_sample_rate(tmp_path, step_s, every):
    columns = other_rig(step_s=step_s, remnant_deg=0)
    columns["t_s"] += 5000.0
    columns["heading_error_deg"] %= 360.0
    columns["rudder_order_deg"] += 3.0  # a trim
    assert_recovered(identify(as_csv(tmp_path / "rig.csv", columns, every)), BEGINNER)


def test_pooling_narrows_the_intervals_and_predicts_a_run_held_out():
    one, both = identify(sailed()), identify([sailed(), sailed(seed=1)])
    narrowing = np.ptp(both["intervals"]["gaze_m"]) / np.ptp(one["intervals"]["gaze_m"])
    assert narrowing == pytest.approx(0.5**0.5, abs=0.15)
    assert one["held_out_vaf"] is None
    assert 0.9 < both["held_out_vaf"] < both["vaf"]
    assert both["remnant_deg"] == pytest.approx(1.0, abs=0.1)
    assert (both["runs"], both["warnings"]) == (2, [])


def test_a_pool_of_two_different_helmsmen_is_flagged():
    other = sailed(overrides=SHORT, remnant_deg=0, lead_s=1.5, integral_s=25)
    assert any("steered differently" in each for each in identify([sailed(), other])["warnings"])


def test_a_run_cannot_be_pooled_with_itself():
    with pytest.raises(InputError, match="same samples"):
        identify([sailed(), sailed()])


def test_a_slow_hand_on_a_hydraulic_helm_is_reported_and_does_not_count_as_delay():
    recording = sailed(steering="hydraulic", overrides=SHORT, remnant_deg=0, hand_speed_deg_s=60)
    fit = identify(recording)
    # The input is the wheel's speed, as a share of the mechanism's 400 degrees a second.
    at_limit = np.abs(recording.samples["helm_input"]) > 0.9999 * 60 / 400
    assert at_limit.mean() > 0.1
    assert fit["hand_limited_share"] == pytest.approx(at_limit.mean(), abs=0.005)
    assert any("speed limit" in warning for warning in fit["warnings"])
    assert_recovered(fit, BEGINNER)


@pytest.mark.parametrize("overrides", [SHORT, {}], ids=["weaving", "circling"])
def test_a_hand_too_slow_to_control_her_gives_no_number(overrides):
    fit = identify(
        sailed(steering="hydraulic", overrides=overrides, remnant_deg=0, hand_speed_deg_s=50)
    )
    assert [fit[name] for name in PARAMETERS] == [None] * 4
    assert fit["hand_limited_share"] > 0.8


@pytest.mark.parametrize("rates_per_s", [(50, 50), (1.0, 2.2)], ids=["hard over", "sprung"])
def test_one_who_taps_keys_is_still_measured(rates_per_s):
    fit = identify(recorded(plan(lead_s=1.5), tapping_keys(0, *rates_per_s)))
    # Taps are a large remnant. The manual's bound for a good fit is 15 %, and over eight seeds of
    # each of these hands the worst error was 14 %.
    assert fit["gaze_m"] == pytest.approx(40, rel=0.15)
    assert fit["gain_rad_m"] is not None
    assert not any("left out" in warning for warning in fit["warnings"])


def test_a_start_far_off_the_line_does_not_spoil_the_fit():
    start = {"start.east_m": 150, "duration_s": 90}
    assert_recovered(identify(sailed(overrides={**SHORT, **start}, remnant_deg=0)), BEGINNER)


def test_only_the_straight_before_a_bend_is_fitted():
    bend = {"course.waypoints_m": [[0, 0], [500, 0], [900, 400]]}
    fit = identify(sailed(overrides={**SHORT, **bend}, remnant_deg=0))
    assert_recovered(fit, BEGINNER)
    assert any("bend" in warning for warning in fit["warnings"])


def test_with_no_disturbance_there_is_a_warning_and_no_number():
    fit = identify(sailed(overrides={"duration_s": 40, "environment.disturbance": None}))
    assert [fit[name] for name in PARAMETERS] == [None] * 4
    assert "no known disturbance" in fit["not_identifiable"]["delay_s"]
    assert "no known disturbance" in fit["warnings"][0]


def test_yaw_alone_tells_the_gain_and_delay_but_not_gaze_from_lead():
    yaw_only = {**SHORT["environment.disturbance"], "drift_m_s": 0}
    fit = identify(sailed(overrides={**SHORT, "environment.disturbance": yaw_only}, remnant_deg=0))
    assert set(fit["not_identifiable"]) == {"gaze_m", "lead_s"}
    assert fit["gaze_m"] is fit["intervals"]["gaze_m"] is None
    assert fit["delay_s"] == pytest.approx(0.5, abs=0.08)


@pytest.mark.parametrize("yaw_deg", [0.0, 2.0])
def test_a_csv_with_no_drift_is_seen_to_have_none(tmp_path, yaw_deg):
    fit = identify(as_csv(tmp_path / "calm.csv", other_rig(drift_m_s=0, yaw_deg=yaw_deg), 10))
    assert "no sideways disturbance" in fit["not_identifiable"]["gaze_m"]


def test_a_wide_interval_is_given_but_its_estimate_is_not():
    short = replace(sailed(), samples={k: v[:1600] for k, v in sailed().samples.items()})
    fit = identify(short)
    wide = [name for name in PARAMETERS if fit[name] is None and fit["intervals"][name]]
    assert wide
    assert all("fits about as well" in fit["not_identifiable"][name] for name in wide)


@pytest.mark.parametrize(
    ("scale", "words"), [(0.0, "never moved"), (5.0, "too little to do with the course")]
)
def test_steering_that_ignores_the_course_gives_no_number(scale, words):
    noise = scale * np.random.default_rng(0).normal(size=len(sailed().samples["t_s"]))
    fit = identify(with_samples(sailed(), rudder_order_deg=noise, helm_deg=noise))
    assert [fit[name] for name in PARAMETERS] == [None] * 4
    assert words in fit["not_identifiable"]["gain_rad_m"]


@pytest.mark.parametrize(("factor", "words"), [(-1.0, "to starboard"), (np.pi / 180, "in degrees")])
def test_a_heading_of_another_sign_or_unit_is_refused(tmp_path, factor, words):
    columns = other_rig()
    columns["heading_error_deg"] *= factor
    with pytest.raises(InputError, match=words):
        identify(as_csv(tmp_path / "rig.csv", columns, 5))


@pytest.mark.parametrize(
    ("every", "noise_deg", "smoothed_rows"),
    [(1, 0.0, 1), (1, 0.03, 1), (5, 0.02, 15)],
    ids=["rounded", "noisy", "a compass that smooths its noise"],
)
def test_a_rigs_rounding_and_noise_do_not_pull_the_fit(tmp_path, every, noise_deg, smoothed_rows):
    columns = other_rig(seed=3, remnant_deg=0.3)
    exact = identify(as_csv(tmp_path / "exact.csv", columns, every, "%.8f"))
    white = np.random.default_rng(0).normal(0, noise_deg, len(columns["t_s"]))
    kernel = np.full(smoothed_rows, smoothed_rows**-0.5)
    columns["heading_error_deg"] += np.convolve(white, kernel, "same")
    fit = identify(as_csv(tmp_path / "rig.csv", columns, every, "%.2f"))
    assert_recovered(fit, exact)
    for name in PARAMETERS:
        low, high = fit["intervals"][name]
        assert low < exact[name] < high


def test_a_ships_slow_run_is_recovered_from_two_decimals(tmp_path):
    ship = {"vessel": "fukae-maru", "steering": "ship-gear", "pilot": "expert"}
    run = recorded(load_scenario("disturbed-straight", **ship, overrides={"pilot.remnant_deg": 0}))
    columns = {name: run.samples[name] for name in COLUMNS}
    fit = identify(as_csv(tmp_path / "ship.csv", columns, form="%.2f"))
    assert_recovered(fit, run.scenario.pilot.model_dump())
    assert fit["vaf"] > 0.999
    assert fit["warnings"] == []


def test_a_hands_speed_limit_is_seen_through_rounding(tmp_path):
    run = sailed(steering="hydraulic")
    columns = {name: run.samples[name] for name in COLUMNS}
    fit = identify(as_csv(tmp_path / "rig.csv", columns, form="%.2f"))
    at_limit = np.abs(run.samples["helm_input"]) > 0.9999
    # Turns within a last digit or two of the top speed count too: a few in a hundred.
    assert fit["hand_limited_share"] == pytest.approx(at_limit.mean(), abs=0.05)
    assert at_limit.mean() > 0.2


def test_a_csv_too_sparse_to_show_its_noise_draws_a_warning(tmp_path):
    columns = other_rig()
    fit = identify(as_csv(tmp_path / "rig.csv", columns, 50, "%.2f"))
    assert any("to tell noise from motion" in warning for warning in fit["warnings"])


def test_a_compass_that_reads_whole_degrees_gives_no_number(tmp_path):
    columns = other_rig()
    columns["heading_error_deg"] = columns["heading_error_deg"].round()
    fit = identify(as_csv(tmp_path / "rig.csv", columns, 5))
    assert "coarsely rounded" in fit["not_identifiable"]["lead_s"]


HEADER = "t_s,cross_track_m,heading_error_deg,rudder_order_deg\n"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("t_s,cross_track_m,rudder_deg\n0,0,0\n", "no `heading_error_deg` column"),
        (HEADER, "too short"),
        (HEADER + "0,0,0,0\n0.1,0,nan,0\n", "line 3: heading_error_deg: `nan`"),
        (HEADER + "0,0,0,0\n0.1,0,,0\n", "line 3: heading_error_deg"),
        (HEADER + "0,0,0,0\n.1,0,0,0\n.2,0,0,0\n.4,0,0,0\n", "line 5: t_s goes from 0.2 to 0.4"),
        (HEADER + "0,0,0,0\n0,0,0,0\n0,0,0,0\n", "line 3: t_s goes from 0 to 0"),
        (HEADER + "0,0,0,0\n20,0,0,0\n40,0,0,0\n", "Is t_s in seconds"),
    ],
)
def test_a_bad_csv_is_refused_with_its_cause(tmp_path, text, words):
    (tmp_path / "bad.csv").write_text(text)
    with pytest.raises(InputError, match=words):
        identify(tmp_path / "bad.csv")


def test_a_spreadsheets_csv_gives_the_same_fit(tmp_path):
    plain = as_csv(tmp_path / "plain.csv", other_rig(), 10)
    text = "Rig 2\n\n" + plain.read_text().upper().replace(",", ";").replace(".", ",")
    (tmp_path / "saved.csv").write_text(text, encoding="utf-16", newline="\r\n")
    assert identify(tmp_path / "saved.csv") == identify(plain)
