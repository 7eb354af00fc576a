"""A fit is held to the vessel that made its log, which it is never shown."""

import math

import numpy as np
import pytest
import yaml
from support.fleet import vessel
from support.logs import coaster_log, own_sentences, true_coaster

from benchmarks import simulated_logs as simulated
from benchmarks.calibrate import diameter_m
from benchmarks.fit_kvlcc2 import overshoot_rms_deg
from benchmarks.measurements import tanker
from sim.base.errors import InputError
from sim.calibration.calibration import calibrate
from sim.calibration.figures import with_values
from sim.calibration.vessel_file import fitted_file, reachable_speed
from sim.files.places import shipped_files
from sim.scenario.vessels import load_vessel


@pytest.fixture
def fit(tmp_path):
    """Fits a vessel to logs, each given as columns or as a path. Gives the figures and her spec."""

    def run(name, *logs, **options):
        paths = [
            simulated.saved(log, tmp_path / f"log{at}.csv") if isinstance(log, dict) else log
            for at, log in enumerate(logs)
        ]
        done = calibrate(name, paths, tmp_path / "out.yaml", **options)
        (tmp_path / "out.yaml").write_text(done.file_text, encoding="utf-8")
        return done.figures, load_vessel(tmp_path / "out.yaml").spec

    return run


def assert_turns_like(fitted, true, start):
    true_m = diameter_m(true, 35.0)
    assert diameter_m(start, 35.0) != pytest.approx(true_m, rel=0.1)
    assert diameter_m(fitted, 35.0) == pytest.approx(true_m, rel=0.05)


def test_it_finds_her_turn_her_current_and_her_instruments_errors(fit):
    figures, fitted = fit("coaster", coaster_log(antenna_ahead_m=-20.0))
    assert_turns_like(fitted, true_coaster(), vessel("coaster"))
    assert 1 <= len(figures["changed"]) <= 6
    assert figures["left_out"]["better"]
    assert figures["fitted"]["duration_s"] + figures["left_out"]["duration_s"] == 480
    [log] = figures["logs"]
    assert log["current_kn"] == pytest.approx(1.0, abs=0.1)
    assert log["current_toward_deg"] == pytest.approx(120, abs=6)
    assert log["antenna_ahead_m"] == pytest.approx(-20, abs=4)
    assert log["compass_bias_deg"] == pytest.approx(2, abs=1)
    assert (log["gps_noise_m"], log["compass_noise_deg"]) == pytest.approx((1.5, 0.7), rel=0.15)


def test_a_boat_on_two_levers_is_fitted_from_steering_by_hand(fit):
    true = simulated.changed("catamaran", {"rudder.area_m2": 0.6})
    motion = simulated.sailed(true, simulated.by_hand(true, 150, 2), 150, 2)
    read = simulated.measured(motion, simulated.Instruments(), 2)
    assert read["split"].any()
    del read["shaft_rpm"], read["shaft_split_rpm"]
    assert_turns_like(fit("catamaran", read)[1], true, vessel("catamaran"))


def test_a_log_may_begin_in_a_turn_and_have_gaps_wild_readings_and_a_reversed_rudder(fit):
    read = coaster_log()
    read["north_m"][[200, 333]] += 300.0
    read["heading_deg"][250] += 180.0
    read["rudder_deg"] *= -1.0
    kept = (read["t_s"] > 60) & (np.abs(read["t_s"] - 300) > 12)
    figures, fitted = fit("coaster", {name: each[kept] for name, each in read.items()})
    assert_turns_like(fitted, true_coaster(), vessel("coaster"))
    assert "the rudder's sign was changed" in str(figures["warnings"])
    assert "2 unbroken parts" in str(figures["warnings"])


def test_the_games_own_nmea_output_is_enough_though_it_has_no_rpm(fit, tmp_path):
    (tmp_path / "log.nmea").write_bytes(b"".join(map(b"".join, own_sentences(coaster_log()))))
    figures, fitted = fit("coaster", tmp_path / "log.nmea")
    assert_turns_like(fitted, true_coaster(), vessel("coaster"))
    assert "no RPM sentence" in str(figures["warnings"])
    assert "Her speed for a given throttle" in str(figures["cannot_tell"])


def test_a_quick_boat_is_judged_from_starts_that_her_log_can_tell(fit):
    true = simulated.changed("yacht", {"rudder.area_m2": 0.6})
    motion = simulated.sailed(true, simulated.by_hand(true, 100, 6), 100, 6)
    read = simulated.measured(motion, simulated.Instruments(gps_m=3.0, compass_deg=1.5), 6)
    figures, _ = fit("yacht", read)
    for part in ("fitted", "left_out"):  # twice the compass's own noise
        assert figures[part]["heading_deg"]["after"] < 3.0


def test_a_vessel_that_is_right_is_left_alone_and_one_sided_steering_is_named(fit):
    true = vessel("coaster")
    motion = simulated.sailed(true, lambda t_s, _: (t_s % 100 > 30, 1.0, 0.0), 300, 1)
    figures, fitted = fit("coaster", simulated.measured(motion, simulated.Instruments(), 1))
    assert (figures["changed"], figures["left_out"]["better"]) == ([], False)
    assert fitted.hull == true.hull
    assert "no better" in str(figures["warnings"])
    assert "A hard turn to port, which is inferred" in str(figures["cannot_tell"])
    assert "A hard turn to starboard" not in str(figures["cannot_tell"])


def test_what_is_left_out_has_no_say_in_the_fit(fit):
    read = coaster_log(seconds=300.0)
    figures, _ = fit("coaster", read)
    left_out = figures["left_out"]
    inside = (read["t_s"] > left_out["start_s"] + 2) & (read["t_s"] < left_out["end_s"] - 2)
    read["north_m"][inside] += 30.0 * np.sin(np.linspace(0.0, math.pi, inside.sum()))
    spoilt, _ = fit("coaster", read)
    assert spoilt["changed"] == figures["changed"] != []
    assert spoilt["left_out"]["position_m"]["after"] > 2 * left_out["position_m"]["after"]


@pytest.mark.parametrize(
    ("name", "edits", "reason"),
    [
        ("coaster", {"rudder_deg": np.radians}, "is it in degrees"),
        ("coaster", {"rudder_deg": lambda each: each / 0.4}, "or a percentage"),
        ("coaster", {"heading_deg": lambda each: 90 - each}, "does not follow her heading"),
        ("coaster", {"t_s": lambda each: 1000 * each}, "Are its times in seconds"),
        ("coaster", dict.fromkeys(("north_m", "east_m"), lambda x: x / 0.3048), "in metres"),
        ("fukae-maru", {"throttle": lambda each: each / 3}, "not look like a log of the vessel"),
    ],
)
def test_a_log_that_cannot_be_hers_is_refused_with_the_likely_cause(fit, name, edits, reason):
    read = coaster_log(seconds=200.0)
    with pytest.raises(InputError, match=reason):
        fit(name, read | {key: edit(read[key]) for key, edit in edits.items()})


@pytest.mark.parametrize("name", ["runabout", "twin-cruiser", "yacht", "cruiser"])
def test_the_file_holds_the_same_vessel_but_for_what_is_marked(name, tmp_path):
    text, _ = fitted_file(name, vessel(name), {"hull.n_r": -0.07}, "A note")
    (tmp_path / "out.yaml").write_text(text, encoding="utf-8")
    loaded, own = load_vessel(tmp_path / "out.yaml").spec, {"name", "title", "handling"}
    expected = with_values(vessel(name), {"hull.n_r": -0.07})
    assert loaded.model_dump(exclude=own) == expected.model_dump(exclude=own)
    assert loaded.handling.k_per_s < vessel(name).handling.k_per_s
    written = yaml.safe_load(text)
    assert written["hull"]["n_r"] == {"calibrated": -0.07}
    assert written["beam_m"] == yaml.safe_load(shipped_files("vessel")[name].read_bytes())["beam_m"]


def test_a_heavier_boat_from_a_brochure_is_not_estimated_again(tmp_path):
    path = tmp_path / "boat.yaml"
    path.write_text("type: planing\nlength_m: 7\nbeam_m: 2.5\ndraught_m: 0.4\npower_kw: 150\n")
    start = load_vessel(path).spec
    _, loaded = fitted_file(str(path), start, {"mass_kg": 1.05 * start.mass_kg}, "")
    assert (loaded.hull, loaded.propeller, loaded.engine) == (
        start.hull,
        start.propeller,
        start.engine,
    )


def test_a_service_speed_that_she_can_no_longer_reach_is_lowered():
    start, changes = vessel("coaster"), {"hull.resistance": 0.05}
    with pytest.raises(InputError, match="cannot reach"):
        fitted_file("coaster", start, changes, "")
    changes |= reachable_speed(with_values(start, changes))
    assert 8.0 < fitted_file("coaster", start, changes, "")[1].service_speed_kn < 11.0
    assert reachable_speed(start) == {}


def test_the_fitted_tanker_is_near_marins_model_and_the_published_one_is_not_calibrated():
    # She was fitted to the tracks of these same runs, so this is no test of prediction.
    rows = tanker("kvlcc2-fitted")[1]
    assert overshoot_rms_deg(rows) <= 2.0
    assert [row.error for row in rows if not row.in_degrees] == pytest.approx([0] * 4, abs=0.07)
    assert vessel("kvlcc2").hull != vessel("kvlcc2-fitted").hull
