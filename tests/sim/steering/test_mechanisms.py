import math
import random

import numpy as np
import pytest
from scipy import signal
from support.fleet import STEERINGS, VESSELS, Sailing, fitted, vessel

from sim.base.errors import InputError
from sim.steering.mechanism import SteeringConditions
from sim.vessel.build import fitting_for

STEP_S = 0.02


class Bench:
    """A mechanism on its own, against a load given as a share of the rudder's rated torque."""

    def __init__(self, steering, name="cruiser", **changes):
        self.gear = fitted(steering, vessel(name), **changes)
        self.rated_n_m = fitting_for(vessel(name)).rated_torque_n_m
        self.state = self.gear.at_rest

    def hold(self, seconds, helm, load=0.0, speed_m_s=0.0, clearance_m=math.inf):
        """The rudder's angle in degrees after each step."""
        steer, constants, wheel, _ = self.gear
        conditions, rudders_deg = (
            SteeringConditions(load * self.rated_n_m, speed_m_s, clearance_m, math.inf),
            [],
        )
        for _ in range(round(seconds / STEP_S)):
            self.state = steer(constants, wheel, self.state, helm, conditions, STEP_S)
            rudders_deg.append(math.degrees(self.state.rudder_rad))
        return np.array(rudders_deg)

    @property
    def helm_deg(self):
        return math.degrees(self.state.helm_rad)


@pytest.mark.parametrize("steering", STEERINGS)
@pytest.mark.parametrize("name", VESSELS)
def test_any_mechanism_fits_any_vessel(name, steering):
    starboard, port = Bench(steering, name), Bench(steering, name)
    assert not starboard.hold(0.4, 0.0).any()
    rudders_deg = starboard.hold(20, 1.0)
    assert rudders_deg[-1] == pytest.approx(35.0, abs=0.05)
    assert rudders_deg.max() <= 35.0 + 1e-9
    assert port.hold(20, -1.0) == pytest.approx(-rudders_deg)
    if steering != "direct":  # with no load, the servo runs a third faster than its rating
        most_deg_s = vessel(name).rudder.rate_deg_s * (4 / 3 if steering == "dc-servo" else 1)
        assert np.diff(rudders_deg).max() / STEP_S <= most_deg_s + 1e-6


def test_direct_has_no_lag():
    assert Bench("direct").hold(0.02, 0.6)[0] == pytest.approx(21.0)


def test_the_hydraulic_wheel_takes_five_turns_from_lock_to_lock_and_stops_there():
    bench = Bench("hydraulic")
    bench.hold(5, -1.0)
    port_deg = bench.helm_deg
    rudders_deg = bench.hold(8, 1.0)
    assert bench.helm_deg - port_deg == pytest.approx(5 * 360 + 12)  # and its free play
    assert np.argmax(rudders_deg > 34.0) * STEP_S == pytest.approx(1812 / 400 + 0.25, abs=0.15)


def test_the_hydraulic_wheel_stays_where_it_is_left_and_has_backlash():
    bench = Bench("hydraulic")
    bench.hold(1, 1.0)
    settled_deg = bench.hold(5, 0.0)[-1]
    assert (bench.helm_deg, settled_deg) == pytest.approx((400.0, (400 - 6) * 35 / 900))
    bench.hold(0.1, -0.25)  # 10° back, inside its 12° of play
    assert bench.hold(2, 0.0)[-1] == pytest.approx(settled_deg)


def test_the_hydraulic_rudder_slips_under_load_so_that_the_centre_wanders():
    bench = Bench("hydraulic", backlash_deg=0)
    bench.hold(1, 1.0)
    bench.hold(10, 0.0, load=0.5)
    bench.hold(1, -1.0)
    assert bench.hold(5, 0.0)[-1] == pytest.approx(-0.6 * 0.5 * 10)
    assert bench.helm_deg == pytest.approx(0.0, abs=1e-9)


def test_the_hydraulic_wheel_gives_friction_and_no_feel_of_the_load():
    bench = Bench("hydraulic")
    bench.hold(1, 0.5, load=1.0)
    assert bench.state.reaction_n_m == -0.6
    bench.hold(1, 0.0, load=1.0)
    assert bench.state.reaction_n_m == 0.0


@pytest.mark.parametrize("steering", ["by-wire", "by-wire-assist"])
def test_a_wired_wheel_pushes_back_with_spring_and_load_and_centres_itself(steering):
    bench = Bench(steering)
    assert bench.hold(4, 0.5, load=0.4)[-1] == pytest.approx(17.5, abs=0.01)
    assert (bench.helm_deg, bench.state.reaction_n_m) == pytest.approx((90.0, -(0.5 * 3 + 0.4 * 3)))
    assert bench.hold(3, 0.0)[-1] == pytest.approx(0.0, abs=0.02)
    assert bench.helm_deg == pytest.approx(0.0, abs=1e-6)


def test_by_wire_reads_whole_counts_at_its_sample_time():
    bench = Bench("by-wire", encoder_counts=36, sample_s=0.2, motor_lag_s=0, rate_deg_s=1e6)
    rudders_deg = np.concatenate([bench.hold(0.02, i / 100) for i in range(100)])
    counts = rudders_deg / (10 * 35 / 180)
    assert counts == pytest.approx(counts.round())
    assert set(np.diff(np.flatnonzero(np.diff(rudders_deg).round(9)))) == {10}


def test_by_wires_ratio_can_grow_with_speed():
    bench = Bench("by-wire", ratio_at_service_speed=2)
    assert bench.hold(3, 1.0, speed_m_s=7.8)[-1] == pytest.approx(17.5, abs=0.01)
    assert bench.hold(3, 1.0)[-1] == pytest.approx(35.0, abs=0.01)


@pytest.mark.parametrize(("clearance_m", "earlier_s"), [(20.0, 0.2), (500.0, -0.35)])
def test_the_assist_leads_inshore_and_lags_offshore(clearance_m, earlier_s):
    def on_a_ramp_deg(steering):
        bench = Bench(steering)
        rudders = [bench.hold(0.02, i / 250, clearance_m=clearance_m)[0] for i in range(200)]
        return np.mean(rudders[-20:])

    # On a ramp, a lead or a lag is a shift in time. A sampled lag is half a step short.
    shift_s = (on_a_ramp_deg("by-wire-assist") - on_a_ramp_deg("by-wire")) / 7.0
    assert shift_s == pytest.approx(earlier_s, abs=0.011)


def test_the_assist_changes_over_without_a_jump():
    bench = Bench("by-wire-assist", rate_deg_s=1e6)
    rudders_deg = [
        bench.hold(0.02, i / 500, clearance_m=500.0 if i < 200 else 0.0)[0] for i in range(450)
    ]
    # The ramp itself moves 0.14° between reads. A sudden change would add 0.55° in one step.
    assert np.diff(rudders_deg).max() < 0.25


def test_the_servo_gives_under_load_as_solimans_limit_says():
    bench = Bench("dc-servo")
    gives_deg = math.degrees(0.5 * bench.rated_n_m / bench.gear.constants.stiffness_n_m_rad)
    assert bench.hold(5, 0.4, load=0.5)[-1] == pytest.approx(14.0 - gives_deg)
    assert gives_deg > 0.5


def test_the_servo_follows_its_transfer_function():
    bench = Bench("dc-servo", hand_speed_deg_s=1e5)
    ours_deg = bench.hold(2, 0.1)
    # s·(B + J·s)·(1 + τ_f·s) + k·K_c, over B.
    poles = np.polyadd(np.polymul([0.06, 1, 0], [0.04, 1]), [1 / 0.25])
    _, exact = signal.step(([1 / 0.25], poles), T=STEP_S * np.arange(101))
    # Each of its two lags acts half a step early, which is worth 0.02 s of the steepest slope.
    assert ours_deg == pytest.approx(3.5 * exact[1:], abs=0.02 * 3.5 / 0.25)


def test_the_servo_keeps_its_rate_against_the_rated_torque():
    assert np.diff(Bench("dc-servo", "kvlcc2").hold(5, 1.0, load=1.0))[
        -1
    ] / STEP_S == pytest.approx(2.32)


def test_under_way_the_servo_feels_the_rudders_real_torque():
    def rudder_deg(speed_m_s, throttle):
        gear = fitted("dc-servo", vessel("cruiser"))
        sailing = Sailing("cruiser", (speed_m_s, 0, 0), throttle, gear=gear)
        sailing.hold(3, 0.6, throttle)
        return math.degrees(sailing.states[-1].steering.rudder_rad)

    assert rudder_deg(0.0, 0.0) == pytest.approx(21.0, abs=1e-3)
    assert 18.5 < rudder_deg(7.8, 0.8) < 20.5


def test_a_ships_gear_goes_from_35_to_30_on_the_other_side_in_28_seconds():
    bench = Bench("ship-gear", "kvlcc2")
    bench.hold(25, 1.0)
    assert np.argmax(bench.hold(30, -1.0) <= -30.0) * STEP_S == pytest.approx(28.0, abs=0.1)


@pytest.mark.parametrize("steering", STEERINGS)
def test_wild_input_and_load_keep_the_rudder_inside_its_stops(steering):
    bench, draw = Bench(steering), random.Random(3)
    for _ in range(60):
        rudders_deg = bench.hold(draw.uniform(0.02, 1), draw.uniform(-1, 1), draw.uniform(-9, 9))
        assert (np.abs(rudders_deg) <= 35.0 + 1e-9).all()


@pytest.mark.parametrize(
    ("steering", "changes", "message"),
    [
        ("hydraulic", {"turns": 0}, "turns"),
        ("by-wire", {"spring_n_m": 0}, "spring_n_m"),
        ("by-wire-assist", {"offshore_m": 10}, "more than `inshore_m`"),
        ("ship-gear", {"rate_deg_s": -1}, "rate_deg_s"),
    ],
)
def test_an_impossible_mechanism_is_refused_by_key(steering, changes, message):
    with pytest.raises(InputError, match=message):
        Bench(steering, **changes)
