import json

import pytest
from support.fleet import vessel
from support.logs import coaster_log

from benchmarks import simulated_logs as simulated
from sim.scenario.vessels import load_vessel


@pytest.fixture
def log(tmp_path):
    return simulated.saved(coaster_log(seconds=240.0), tmp_path / "log.csv")


def test_it_prints_plots_and_writes_a_vessel_that_needs_no_other_file(cli, log, tmp_path):
    base, mine = tmp_path / "base.yaml", tmp_path / "mine.yaml"
    base.write_text("based_on: coaster\n")
    mine.write_text("based_on: base.yaml\ntitle: 鳴門丸 $1$\n", encoding="utf-8")
    out, plot = tmp_path / "far" / "fitted.yaml", tmp_path / "fit.png"
    status, output, errors = cli("calibrate", mine, log, "--out", out, "--plot", plot)
    assert status == 0, errors
    assert "The fit is better there" in output
    assert "The logs cannot tell" in output
    assert "Fitting" in errors
    assert plot.read_bytes().startswith(b"\x89PNG")
    base.unlink()
    mine.unlink()
    assert load_vessel(out).spec.title == "鳴門丸 $1$, fitted"


def test_its_json_gives_the_turn_that_a_trial_of_the_file_gives(cli, log, tmp_path):
    out = tmp_path / "fitted.yaml"
    figures = json.loads(cli("calibrate", "coaster", log, "--out", out, "--json")[1])
    trial = json.loads(cli("trial", "turning", "--vessel", out, "--json")[1])
    stated_m = figures["turns"][0]["tactical_diameter_m"]["after"]
    assert stated_m == pytest.approx(trial["tactical_diameter_m"], rel=0.01)


def test_a_log_with_no_turn_is_refused_and_nothing_is_written(cli, tmp_path):
    straight = simulated.sailed(vessel("fukae-maru"), lambda *_: (0.0, 1.0, 0.0), 120, 0)
    log = simulated.saved(simulated.measured(straight, simulated.Instruments(), 1), tmp_path / "a")
    status, output, errors = cli("calibrate", "fukae-maru", log, "--out", tmp_path / "out.yaml")
    assert (status, output) == (2, "")
    assert "has no turn in it" in errors
    assert not (tmp_path / "out.yaml").exists()


@pytest.mark.parametrize("out", ["mine.yaml", "base.yaml"])
def test_it_never_writes_over_the_vessel_that_it_starts_from(cli, log, tmp_path, out):
    (tmp_path / "base.yaml").write_text("based_on: coaster\n")
    (tmp_path / "mine.yaml").write_text("based_on: base.yaml\n")
    status, _, errors = cli("calibrate", tmp_path / "mine.yaml", log, "--out", tmp_path / out)
    assert status == 2
    assert "choose another name" in errors
    assert (tmp_path / out).read_text().startswith("based_on")
