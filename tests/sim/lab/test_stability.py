import control
import numpy as np
import pytest
from support.fleet import STEERINGS, Sailing, sailed, scenario, vessel

from helmsway import InputError, Simulation, analyse_stability
from sim.lab.helm_loop import HelmsmanDynamics, is_stable, vessel_plant
from sim.lab.linear.vessel import linearise
from sim.lab.published_boat import SPEEDS_M_S, published_boat
from sim.plant.trim import steady_throttle


def highest(result):
    """0 where no gain is stable."""
    return [point["max_gain_rad_m"] or 0 for point in result["curves"][0]["points"]]


def test_the_published_boat_has_the_independently_computed_constants():
    boat = published_boat(7.8, 0.2)
    assert (boat.lift_kg_m, boat.inertia_kg_m2, boat.hull_n_s) == pytest.approx(
        (289.696, 309_035, 227_848), rel=1e-5
    )


# From an independent calculation of the paper's equations, to five figures.
@pytest.mark.parametrize(
    ("manner", "gains"),
    [
        ({}, [0.0060811, 0.0060327, 0.0057472, 0.0050747, 0.0030411]),
        ({"lead_s": 0.2}, [0.0063944, 0.0060857, 0.0047194, 0.0029727, 0.00099702]),
        ({"integral_s": 0.2}, [0.0023662, 0.0045508, 0, 0, 0]),
        (
            {"delay_s": 0.35, "delay_form": "pade"},
            [0.00587, 0.0062277, 0.0094645, 0.015768, 0.005464],
        ),
        (
            {"delay_s": 0.35, "delay_form": "lag"},
            [0.0061415, 0.0065039, 0.0097371, 0.016014, 0.0054898],
        ),
    ],
)
def test_the_published_plants_highest_gains(manner, gains):
    result = analyse_stability(speed_m_s=7.8, slip=0.2, gaze_m=[1, 5, 30, 100, 500], **manner)
    assert highest(result) == pytest.approx(gains, rel=1e-4)


@pytest.mark.parametrize(
    ("manner", "gains"),
    [
        ({}, [0, 0.02777, 0.02351, 0.01408]),
        ({"lead_s": 0.2}, [0, 0.06531, 0.05224, 0.03081]),
        ({"lag_s": 0.35}, [0, 0.01292, 0.01199, 0.00730]),
    ],
)
def test_the_highest_gains_on_a_boat_that_turns(manner, gains):
    result = analyse_stability(
        "nomoto", k=0.888, t=3.46, gaze_m=[20, 50, 100, 200], delay_s=0.35, **manner
    )
    assert highest(result) == pytest.approx(gains, rel=1e-3)


def test_with_no_delay_any_gain_will_do_once_the_gaze_passes_v_times_t():
    short, long = (analyse_stability("nomoto", gaze_m=share * 7.8 * 3.46) for share in (0.99, 1.01))
    assert (short["min_gain_rad_m"], short["max_gain_rad_m"], short["unbounded"]) == (
        None,
        None,
        False,
    )
    assert (long["min_gain_rad_m"], long["unbounded"]) == (0.0, True)


def test_the_papers_findings_for_gain_alone():
    slowest, *others = analyse_stability(speed_m_s=SPEEDS_M_S, gaze_m=[1, 20, 100, 500])["curves"]
    assert [curve["speed_m_s"] for curve in others] == [7.3, 7.8, 8.3, 8.8]
    assert not any(point["bands_rad_m"] for point in slowest["points"])
    tops = np.array([[point["max_gain_rad_m"] for point in curve["points"]] for curve in others])
    assert (np.diff(tops, axis=0) > 0).all()


def test_bands_agree_with_python_controls_poles_on_random_loops():
    random, s, verdicts = np.random.default_rng(5), control.tf("s"), []
    for _ in range(40):
        sign = random.choice([1, 1, -1])
        k, t, gaze = (
            sign * random.uniform(0.1, 2),
            sign * random.uniform(2, 20),
            random.uniform(10, 400),
        )
        lead, integral, delay, lag = random.uniform([0, 5, 0.05, 0], [4, 80, 0.8, 0.4])
        form = random.choice(["exact", "pade", "lag"])
        manner = {"lead_s": lead, "integral_s": integral, "delay_s": delay, "lag_s": lag}
        bands = analyse_stability("nomoto", k=k, t=t, gaze_m=gaze, delay_form=form, **manner)[
            "bands_rad_m"
        ]
        late = {
            "exact": control.pade(delay, 8),
            "pade": control.pade(delay, 1),
            "lag": (1, [delay, 1]),
        }
        loop = control.tf([k * gaze, k * 7.8], [t, 1, 0, 0]) * control.tf(*late[form])
        loop *= (lead * s + 1 + 1 / (integral * s)) / (lag * s + 1)
        edges = [
            edge * near
            for band in bands
            for edge in band
            if 0 < edge < 1e6
            for near in (0.998, 1.002)
        ]
        for gain in [*edges, *10 ** random.uniform(-4, 0, 3)]:
            verdicts.append(control.feedback(gain * loop).poles().real.max() < 0)
            assert is_stable(bands, gain) == verdicts[-1]
    assert 0.2 < np.mean(verdicts) < 0.8


def test_a_linearised_vessel_answers_a_small_rudder_as_the_plant_does():
    ship = linearise(vessel("cruiser"))
    throttle = steady_throttle(Sailing("cruiser").physics.vessel, ship.speed_m_s)
    boat = Sailing("cruiser", (ship.speed_m_s, 0, 0), throttle)
    boat.hold(10, 1e-4, throttle)
    system = control.ss(ship.a, ship.b[:, None], np.eye(2), 0) * boat.states[-1].steering.rudder_rad
    # The rudder takes the first step to go over, which is a delay of half a step.
    expected = control.step_response(system, np.linspace(0, 9.99, 3)).outputs[:, 0, -1]
    assert boat.motion[4:] == pytest.approx(expected, rel=1e-3)


def rudder_growth(steering, gaze_m, share, edge=1, east_m=0.02, seconds=50):
    """In the game's own simulation: the rudder's swing at the end, over that a third of the way."""
    pilot = {
        "kind": "human-model",
        "gaze_m": gaze_m,
        "lead_s": 0.75,
        "delay_s": 0.5,
        "gain_rad_m": 0,
    }
    plan = scenario(steering=steering, pilot=pilot)
    plant = vessel_plant(plan.vessel, plan.steering)
    pilot["gain_rad_m"] = (
        share * plant.bands(HelmsmanDynamics(0.75, None, 0.5), [gaze_m])[0][-1][edge]
    )
    plan = scenario(steering=steering, pilot=pilot, start={"east_m": east_m}, duration_s=seconds)
    thirds = np.array_split(sailed(Simulation(plan)).rudder_deg, 3)
    return np.ptp(thirds[2]) / np.ptp(thirds[0 if share in (0.8, 1.25) else 1])


@pytest.mark.parametrize("gaze_m", [40, 100])
def test_on_the_cruiser_an_upset_dies_at_0_8_of_the_limit_and_grows_at_1_25(gaze_m):
    assert rudder_growth("by-wire", gaze_m, 0.8, east_m=0.1) < 0.2
    assert rudder_growth("by-wire", gaze_m, 1.25, east_m=0.01) > 5


@pytest.mark.parametrize("name", STEERINGS)
def test_each_mechanisms_limit_is_right_to_five_per_cent(name):
    smooth = {"hydraulic": {"backlash_deg": 0}}.get(
        name, {"encoder_counts": 10**9} if "wire" in name else {}
    )
    steering = {"based_on": name, **smooth}
    assert (
        rudder_growth(steering, 70, 0.95, east_m=0.001)
        < 1
        < rudder_growth(steering, 70, 1.05, east_m=0.001)
    )


def test_too_little_gain_is_unstable_too_at_a_short_gaze():
    assert rudder_growth("direct", 30, 0.9, edge=0) > 1 > rudder_growth("direct", 30, 1.1, edge=0)


def test_the_assists_lead_is_confirmed_in_time():
    asked = {"steering": "by-wire-assist", "inshore": True, "gaze_m": 60, "delay_s": 0.35}
    limit = analyse_stability("cruiser", **asked)["max_gain_rad_m"]
    runs = [
        analyse_stability("cruiser", gain_rad_m=share * limit, **asked) for share in (0.8, 1.25)
    ]
    assert [(run["stable"], run["time_run"]["outcome"]) for run in runs] == [
        (True, "settles"),
        (False, "weaves"),
    ]


@pytest.mark.parametrize(
    "manner",
    [
        {"lead_s": 0.2, "delay_s": 0.35},
        {"delay_s": 0.35, "delay_form": "pade", "integral_s": 20},
        {"delay_s": 0.35, "delay_form": "lag", "lag_s": 0.1},
    ],
)
def test_the_published_plants_nonlinear_form_confirms_its_boundary(manner):
    asked = {"slip": 0.2, "gaze_m": 30, **manner}
    limit = analyse_stability(**asked)["max_gain_rad_m"]
    runs = [
        analyse_stability(gain_rad_m=share * limit, **asked)["time_run"] for share in (0.8, 1.25)
    ]
    assert [run["outcome"] for run in runs] == ["settles", "weaves"]


@pytest.mark.parametrize(
    ("asked", "named"),
    [
        ({"speed_m_s": 0}, "--speed-m-s .*more than 0"),
        ({"speed_m_s": 3}, "give --slip"),
        ({"delay_s": -0.1}, "--delay-s .*at least 0"),
        ({"gaze_m": []}, "--gaze-m .*no values"),
        ({"gaze_m": float("nan")}, "--gaze-m .*finite"),
        ({"delay_form": "padde"}, "did you mean `pade`"),
        ({"plant": "cruiser", "speed_m_s": 40}, "more than cruiser can make"),
        ({"plant": "cruiser", "slip": 0.2}, "--slip: is only for"),
        ({"plant": "nomoto", "k": 0}, "--k: 0: must not be 0"),
        ({"gain_rad_m": 0.01}, "needs one --gaze-m"),
        ({"nonlinear": True}, "needs a vessel"),
        ({"inshore": True}, "by-wire-assist"),
    ],
)
def test_bad_input_is_refused_by_name(asked, named):
    with pytest.raises(InputError, match=named):
        analyse_stability(**asked)
