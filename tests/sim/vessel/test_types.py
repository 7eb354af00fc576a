"""Boats and ships entered from a brochure."""

import json
import math
import random

import numpy as np
import pytest
from support.fleet import entered, piloted, scenario

from benchmarks.brochures import MONTAUK, TANKER, montauk, tanker_as_a_ship
from sim.base.errors import InputError
from sim.base.maths import KNOT_M_S
from sim.files.document import Origin
from sim.files.validation import Where
from sim.lab.linear.vessel import linearise
from sim.plant.trim import idle_speed_m_s, top_speed_m_s
from sim.scenario.vessels import resolve_vessel
from sim.vessel.build import build_vessel

SIZE = ("length_m", "beam_m", "draught_m")
YACHT = {"length_m": 11, "beam_m": 3.7, "draught_m": 1.9, "mass_kg": 6500, "service_speed_kn": 6}
FAST_BOAT = {"length_m": 12, "beam_m": 3.5, "draught_m": 0.8, "service_speed_kn": 35}


def top_kn(spec):
    return top_speed_m_s(build_vessel(spec)) / KNOT_M_S


def warnings_of(**keys):
    return resolve_vessel(Where(keys, Origin("boat.yaml"))).warnings


@pytest.mark.parametrize("compare", [montauk, tanker_as_a_ship])
def test_entered_from_a_few_figures_she_meets_her_measurements(compare):
    assert [row for row in compare() if abs(row.error) > (row.tolerance or math.inf)] == []


def test_more_power_hardly_takes_a_yacht_past_her_hull_speed():
    hull_speed_kn = 2.43 * math.sqrt(0.9 * 11)
    speeds_kn = [top_kn(entered(**YACHT, type="keel-yacht", power_kw=kw)) for kw in (20, 40)]
    assert speeds_kn[0] == pytest.approx(hull_speed_kn, rel=0.08)
    assert speeds_kn[1] < 1.16 * speeds_kn[0]  # with no waves, it would be 1.26 times


@pytest.mark.parametrize("given", [{}, {"propeller": {"diameter_m": 9.86}}])
def test_a_full_ship_is_directionally_unstable_as_her_model_was(given):
    ship = entered(**TANKER, type="ship", **given)
    assert np.linalg.eigvals(linearise(ship).a).real.max() > 0.0


@pytest.mark.parametrize(("keys", "name"), [(YACHT, "keel-yacht"), (FAST_BOAT, "planing")])
def test_a_boat_that_is_refused_is_told_her_type_and_is_then_right(keys, name):
    with pytest.raises(InputError, match=f"add `type: {name}`"):
        entered(**keys)
    assert warnings_of(**keys, type=name) == []
    assert 1.1 < top_kn(entered(**keys, type=name)) / keys["service_speed_kn"] < 1.4


@pytest.mark.parametrize(
    ("keys", "name"),
    [
        (TANKER, "ship"),
        ({"length_m": 12, "beam_m": 6.8, "draught_m": 1.3}, "catamaran"),
        ({"length_m": 7, "beam_m": 2.5, "draught_m": 0.7, "service_speed_kn": 18}, "planing"),
    ],
)
def test_a_file_with_no_type_is_told_when_one_would_suit_it(keys, name):
    assert warnings_of(**keys)[-1].endswith(f"add `type: {name}`")
    assert warnings_of(length_m=18, beam_m=5, draught_m=1.6) == []


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"service_speed_kn": 50}, r"power_kw: 112: .*makes only 39.*cannot reach.*needs about"),
        ({"service_speed_kn": 20, "power_kw": 15}, r"power_kw: 15: .*cannot reach"),
        ({"type": "speedboat"}, r"type: speedboat.*planing"),
        ({"screws": 3}, "screws: 3"),
        ({"deadrise_deg": 70}, "deadrise_deg: 70"),
        ({"mass_kg": 14200}, "mass_kg: 14200: would not float"),
        ({"mass_kg": 1.4}, "mass_kg: 1.4: is too light.*in kilograms"),
        ({"length_m": 17, "beam_m": 7.3, "draught_m": 1}, "is too light.*in metres"),
        ({"power_kw": 112_000}, "power_kw: 112000: .*in kilowatts"),
        ({"screws": 2, "propeller": {"offset_m": 2}}, "offset_m: 2: .*within her beam"),
        ({"planing": {"chine_beam_m": 3}}, "chine_beam_m: 3: is more than"),
        ({"engine": {"idle_rpm": 2000}}, "idle_rpm: 2000: .*the shaft's, not the engine's"),
    ],
)
def test_a_boat_that_cannot_be_is_refused_with_the_reason(changes, reason):
    with pytest.raises(InputError, match=reason):
        entered(**MONTAUK | changes)


def test_a_planing_boat_with_too_little_power_to_plane_is_told():
    assert warnings_of(**MONTAUK) == []
    (warning,) = warnings_of(**MONTAUK | {"power_kw": 11})
    assert "power_kw: 11" in warning
    assert "does not get her on the plane" in warning


def test_a_narrower_runabout_loads_as_in_the_first_release_and_keeps_what_she_states():
    assert entered(based_on="runabout", beam_m=1.8).planing.chine_beam_m < 1.8
    stated = entered(based_on="runabout", beam_m=1.8, planing={"chine_beam_m": 1.7})
    assert stated.planing.chine_beam_m == 1.7
    assert entered(based_on="runabout").planing.chine_beam_m == 1.955


def test_the_power_that_a_program_states_is_not_raised_as_a_shipped_boats_would_be():
    with pytest.raises(InputError, match=r"^test: power_kw: 30: .*cannot reach"):
        entered(based_on="runabout", power_kw=30)


def test_a_fault_in_an_estimate_names_her_file(cli, tmp_path):
    path = tmp_path / "boat.yaml"
    path.write_text("type: planing\nlength_m: 21\nbeam_m: 8\ndraught_m: 1.3\nmass_kg: 4500\n")
    assert "boat.yaml: hull: " in cli("check", path)[2]


def test_a_tender_entered_at_her_dry_weight_has_a_leg_that_can_steer_her():
    size = dict(zip(SIZE, (2.7, 1.5, 0.25), strict=True))
    assert entered(**size, type="planing", mass_kg=35, power_kw=4.4).handling.k_per_s > 0.0


def test_check_prints_the_speeds_that_her_brochure_gave(cli, tmp_path):
    path = tmp_path / "montauk.yaml"
    path.write_text(json.dumps(MONTAUK))
    expected = f"112 kW on 1 × outboard: top speed {top_kn(entered(**MONTAUK)):.1f} kn"
    assert expected in cli("check", path)[1]


def brochure(draw, name):
    """A boat's figures, within the spread of what is sold."""
    lengths, beams, draughts, masses, kw_a_tonne = {
        "planing": ((3.5, 20), (0.68, 0.85), (0.04, 0.09), (17, 34), (45, 110)),
        "displacement": ((5, 24), (0.6, 0.8), (0.08, 0.13), (25, 50), (3, 12)),
        "keel-yacht": ((6, 20), (0.66, 0.8), (0.11, 0.21), (18, 38), (2.5, 5.5)),
        "catamaran": ((8, 20), (1.1, 1.3), (0.07, 0.12), (9, 18), (4, 25)),
    }[name]
    length_m = draw.uniform(*lengths)
    beam_m = draw.uniform(*beams) * length_m**0.67
    mass_kg = draw.uniform(*masses) * (length_m * beam_m) ** 1.5
    screws = 1 if name == "keel-yacht" else 2 if name == "catamaran" else draw.choice((1, 2))
    return {
        **dict(zip(SIZE, (length_m, beam_m, draw.uniform(*draughts) * length_m), strict=True)),
        **{"type": name, "mass_kg": mass_kg, "screws": screws},
        "power_kw": draw.uniform(*kw_a_tonne) * mass_kg / 1000.0,
    }


@pytest.mark.parametrize("number", range(4))
@pytest.mark.parametrize("name", ["planing", "displacement", "keel-yacht", "catamaran"])
def test_any_brochure_gives_a_boat_that_a_model_can_steer(name, number):
    keys = brochure(random.Random(f"{name} {number}"), name)
    length_m = keys["length_m"]
    course = {"waypoints_m": [[0, 0], [15 * length_m, 0], [45 * length_m, 10 * length_m]]}
    plan = scenario(vessel=keys, course=course | {"turn_radius_m": 25 * length_m})
    assert 1.5 < idle_speed_m_s(build_vessel(plan.vessel)) / KNOT_M_S < 5.5
    assert np.linalg.eigvals(linearise(plan.vessel).a).real.max() < 0.0
    samples = piloted(plan)
    assert samples.progress_m[-1] > 45 * length_m
    assert abs(samples.cross_track_m).max() < length_m
    # Loading what was stored gives the same boat, as a recording needs.
    assert entered(**plan.vessel.model_dump(mode="json")) == plan.vessel
