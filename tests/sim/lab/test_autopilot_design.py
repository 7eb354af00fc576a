import json

import numpy as np
import pytest
from scipy.linalg import solve_continuous_are

from helmsway import InputError, analyse_autopilot

FUKAE_MARU = {"k": 0.11, "t": 5.5, "drift_gain": 0.34}


def test_the_papers_ship_gets_the_computed_gains():
    result = analyse_autopilot(**FUKAE_MARU, weight=6)
    assert (result["heading_gain"], result["rate_gain_s"]) == pytest.approx(
        (0.40825, 2.0922), rel=1e-4
    )


def test_gains_and_least_cost_equal_a_riccati_solvers_stable_ship_or_not():
    random = np.random.default_rng(3)
    for sign in [1, -1] * 6:
        k, t, drift = sign * random.uniform([0.02, 1, 0], [2, 200, 1])
        weight, course = random.uniform(0.5, 20), np.array([1, -drift / k])
        a, b = np.array([[0, 1], [0, -1 / t]]), np.array([[0], [k / t]])
        cost = solve_continuous_are(a, b, np.outer(course, course), weight)
        result = analyse_autopilot(k=k, t=t, drift_gain=drift, weight=weight)
        assert (result["heading_gain"], result["rate_gain_s"]) == pytest.approx(
            (b.T @ cost / weight)[0]
        )
        (own,) = (row for row in result["trade"] if row["weight"] == weight)
        assert own["path_deg2_s"] + weight * own["rudder_deg2_s"] == pytest.approx(
            10**2 * cost[0, 0]
        )
        assert (
            abs(result["responses"]["heading_step"]["with_cross_track"]["heading_error_deg"][-1])
            < 0.5
        )


def test_a_heavier_weight_buys_less_rudder_with_a_longer_path():
    trade = analyse_autopilot(**FUKAE_MARU)["trade"]
    assert (np.diff([row["path_deg2_s"] for row in trade]) > 0).all()
    assert (np.diff([row["rudder_deg2_s"] for row in trade]) < 0).all()


def test_the_cross_track_term_cures_the_steady_heading_error():
    result = analyse_autopilot(**FUKAE_MARU, weight=4)
    alone, cured = result["responses"]["disturbance"].values()
    # The rudder must cancel the 2°, and a heading gain of ½ needs 4° of error for that.
    assert (alone["rudder_deg"][-1], alone["heading_error_deg"][-1]) == pytest.approx(
        (-2, 4), rel=1e-3
    )
    assert (cured["rudder_deg"][-1], cured["heading_error_deg"][-1]) == pytest.approx(
        (-2, 0), abs=0.03
    )
    assert cured["cross_track_m"][-1] == pytest.approx(result["steady_cross_track_m"], rel=0.01)


def test_fukae_marus_own_trials_give_about_her_published_speed_loss(cli, tmp_path):
    # Hirota's full-scale trials gave 1.87 in steady turns, and 1.95 over all.
    out = cli(
        "analyse", "autopilot", "--vessel", "fukae-maru", "--json", "--plot", tmp_path / "a.svg"
    )[1]
    assert json.loads(out)["speed_loss_factor"] == pytest.approx(1.95, rel=0.1)


@pytest.mark.parametrize(
    ("asked", "named"),
    [
        ({}, "give --k and --t"),
        ({"k": 0.1}, "--t: is required"),
        ({"k": 0.1, "t": -5}, "sign of --k"),
        ({**FUKAE_MARU, "weight": 0}, "--weight: 0: must be more than 0"),
        ({"vessel": "cruiser", "k": 1}, "--k: cannot be used with --vessel"),
    ],
)
def test_bad_input_is_refused_by_name(asked, named):
    with pytest.raises(InputError, match=named):
        analyse_autopilot(**asked)
