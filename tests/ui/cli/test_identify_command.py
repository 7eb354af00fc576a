import json

import pytest
from support.helmsmen import SHORT, as_csv, other_rig, plan

import helmsway
from sim.coach.kept_fit import FIT_FILE, kept_fit


@pytest.fixture(scope="module")
def run_dir(tmp_path_factory):
    folder = tmp_path_factory.mktemp("identify") / "run"
    helmsway.run(plan(overrides=SHORT, remnant_deg=0), out=folder)
    return folder


def test_the_twin_predicts_its_original_with_another_helm(cli, run_dir, tmp_path):
    twin, picture = tmp_path / "me.yaml", tmp_path / "fit.png"
    status, out, _ = cli("identify", run_dir, "--json", "--twin", twin, "--plot", picture)
    assert status == 0
    assert json.loads(out) == helmsway.identify(run_dir / "samples.csv")
    assert picture.read_bytes().startswith(b"\x89PNG")
    predicted, real = (
        helmsway.run(scenario)["rms_cross_track_m"]
        for scenario in (
            helmsway.load_scenario(
                "disturbed-straight", steering="hydraulic", pilot=twin, overrides=SHORT
            ),
            plan("hydraulic", overrides=SHORT, remnant_deg=0),
        )
    )
    assert predicted == pytest.approx(real, rel=0.01)


def test_the_table_gives_estimates_and_the_warnings_go_apart(cli, run_dir):
    status, out, err = cli("identify", run_dir)
    assert status == 0
    assert "0.0160 rad/m" in out
    assert "none found" in out
    assert err.startswith("warning: Only 55 s")


def test_no_twin_is_saved_from_data_that_cannot_tell(cli, tmp_path):
    calm = as_csv(tmp_path / "calm.csv", other_rig(drift_m_s=0), 10)
    status, out, err = cli("identify", calm, "--twin", tmp_path / "me.yaml")
    assert (status, out) == (2, "")
    assert "there is no twin" in err
    assert not (tmp_path / "me.yaml").exists()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["missing.csv"], "no such file"),
        (["."], "not a recording"),
        (["a.csv", "--twin", "a.csv"], "must end in .yaml"),
        (["a.csv", "--plot", "a.csv"], "must end in .png"),
    ],
)
def test_bad_arguments_are_named(cli, arguments, words):
    status, _, err = cli("identify", *arguments)
    assert status == 2
    assert words in err


@pytest.mark.parametrize("damage", [None, "{", '{"method": 1, "gaze_m": "far"}'])
def test_a_kept_fit_is_remade_when_missing_or_damaged(run_dir, damage):
    (run_dir / FIT_FILE).unlink(missing_ok=True)
    if damage:
        (run_dir / FIT_FILE).write_text(damage)
    assert kept_fit(run_dir, compute=False) is None
    made = kept_fit(run_dir)
    assert made["gaze_m"] == pytest.approx(40, rel=0.01)
    assert kept_fit(run_dir, compute=False) == made


def test_a_rig_with_headings_of_its_own_is_told_all_four(cli, tmp_path):
    (tmp_path / "rig.csv").write_text("Time (s);Offset (m);Heading;Rudder\n0;0;0;0\n")
    status, _, messages = cli("identify", tmp_path / "rig.csv")
    assert status == 2
    assert "t_s, cross_track_m, heading_error_deg, rudder_order_deg" in messages
