"""Boats and ships entered from a brochure."""

import math
import random

import numpy as np
import pytest
from support.fleet import Sailing, entered, piloted, scenario

from sim.base.errors import InputError
from sim.base.maths import KNOT_M_S
from sim.files.document import Origin
from sim.files.validation import Where
from sim.lab.linear.vessel import linearise
from sim.plant.trim import idle_speed_m_s, steady_throttle, top_speed_m_s
from sim.scenario.vessels import resolve_vessel
from sim.trials.sea_trial import TrialConditions
from sim.trials.turning import turning_circle
from sim.trials.zigzag import ZigZag
from sim.vessel.build import build_vessel

SIZE = ("length_m", "beam_m", "draught_m")
MONTAUK = {
    **dict(zip(SIZE, (5.89, 2.43, 0.3), strict=True)),
    **{"type": "planing", "mass_kg": 1420, "power_kw": 112, "deadrise_deg": 16},
}
YACHT = {"length_m": 11, "beam_m": 3.7, "draught_m": 1.9, "mass_kg": 6500, "service_speed_kn": 6}
FAST_BOAT = {"length_m": 12, "beam_m": 3.5, "draught_m": 0.8, "service_speed_kn": 35}
TANKER = {"length_m": 320, "beam_m": 58, "draught_m": 20.8, "block_coefficient": 0.81}


def top_kn(spec):
    return top_speed_m_s(build_vessel(spec)) / KNOT_M_S


def warnings_of(**keys):
    return resolve_vessel(Where(keys, Origin("boat.yaml"))).warnings


def test_the_montauk_makes_her_measured_speed_and_gets_there_in_her_measured_time():
    # A Boston Whaler 190 Montauk, as BoatTEST measured her: 40.8 kn, and 30 mph in 7.6 s.
    boat = entered(**MONTAUK)
    assert top_kn(boat) == pytest.approx(40.8, rel=0.12)
    sailing = Sailing(boat)
    sailing.hold(12, throttle=1.0)
    assert 0.02 * np.argmax(sailing.motions[:, 3] > 30 * 0.44704) == pytest.approx(7.6, rel=0.2)


@pytest.mark.parametrize(("speed_kn", "measured_l_h"), [(8.5, 12.5), (17.1, 15.1), (27.6, 25.0)])
def test_the_montauk_burns_her_measured_fuel(speed_kn, measured_l_h):
    boat = entered(**MONTAUK)
    throttle = steady_throttle(build_vessel(boat), speed_kn * KNOT_M_S)
    sailing = Sailing(boat, (speed_kn * KNOT_M_S, 0, 0), throttle)
    assert sailing.hold(10, throttle=throttle).surge_m_s == pytest.approx(speed_kn * KNOT_M_S)
    assert 360.0 * sailing.states[-1].fuel_l == pytest.approx(measured_l_h, rel=0.25)


def test_more_power_hardly_takes_a_yacht_past_her_hull_speed():
    hull_speed_kn = 2.43 * math.sqrt(0.9 * 11)
    speeds_kn = [top_kn(entered(**YACHT, type="keel-yacht", power_kw=kw)) for kw in (20, 40)]
    assert speeds_kn[0] == pytest.approx(hull_speed_kn, rel=0.08)
    assert speeds_kn[1] < 1.16 * speeds_kn[0]  # with no waves, it would be 1.26 times


def test_a_full_ship_is_unstable_and_turns_as_her_model_did():
    # MARIN's KVLCC2: an advance of 3.18 L and a diameter of 3.21 L, as the means of both sides.
    particulars = {"propeller": {"diameter_m": 9.86}, "rudder": {"area_m2": 112.5}}
    for given in ({}, particulars):
        ship = entered(**TANKER, type="ship", service_speed_kn=15.5, **given)
        assert np.linalg.eigvals(linearise(ship).a).real.max() > 0.0
        conditions = TrialConditions(ship, 2.32, steps_per_length=30)
        turn = turning_circle(conditions, 35.0).figures
        assert [turn["advance_l"], turn["tactical_diameter_l"]] == pytest.approx(
            [3.2] * 2, rel=0.12
        )
        first, second = ZigZag(conditions, 10.0, 10.0).swing(2).overshoots_deg
        assert 6.0 < first < 11.0  # MARIN's are 8.2° and 9.5°
        assert 13.0 < second < 24.0  # and 15.0° and 21.9°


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
        ({"screws": 2, "propeller": {"offset_m": 2}}, "offset_m: 2: .*within her beam"),
        ({"planing": {"chine_beam_m": 3}}, "chine_beam_m: 3: is more than"),
        ({"engine": {"idle_rpm": 2000}}, "idle_rpm: 2000: .*the shaft's, not the engine's"),
    ],
)
def test_a_boat_that_cannot_be_is_refused_with_the_reason(changes, reason):
    with pytest.raises(InputError, match=reason):
        entered(**MONTAUK | changes)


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
