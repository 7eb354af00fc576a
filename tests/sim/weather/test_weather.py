import math

import numpy as np
import pytest
from support.fleet import Sailing, sailed, scenario, vessel

from sim.base.errors import InputError
from sim.base.maths import KNOT_M_S
from sim.plant.trim import steady_throttle
from sim.sailing.stepper import Stepper
from sim.vessel.build import build_vessel
from sim.vessel.command import Command
from sim.weather.weather import current_at, wind_at

STREAM = {"from_m": [60, -500], "to_m": [60, 500], "width_m": 60, "speed_kn": 2}


def weather(seed=0, **environment):
    return Stepper(scenario(environment=environment, seed=seed)).model.physics.weather


def test_wind_is_named_by_whence_and_current_by_whither():
    both = weather(wind={"speed_kn": 10, "from_deg": 90}, current={"speed_kn": 2, "toward_deg": 90})
    assert wind_at(both, 12.0) == pytest.approx((0.0, -10 * KNOT_M_S), abs=1e-12)
    assert current_at(both, 5.0, 5.0) == pytest.approx((0.0, 2 * KNOT_M_S), abs=1e-12)


def test_gusts_reach_their_forecast_about_the_mean_and_follow_the_seed():
    wind = {"speed_kn": 15, "gust_kn": 25, "from_deg": 180}
    gusty = weather(wind=wind)
    north_kn, east_kn = np.array([wind_at(gusty, float(t)) for t in range(3600)]).T / KNOT_M_S
    assert (north_kn.mean(), east_kn.mean()) == pytest.approx((15.0, 0.0), abs=0.1)
    assert np.percentile(north_kn, 99.5) == pytest.approx(25.0, abs=1.0)
    assert weather(wind=wind) == gusty != weather(seed=1, wind=wind)


def test_the_recorded_wind_is_the_gusts_own():
    run = Stepper(scenario(environment={"wind": {"speed_kn": 15, "gust_kn": 25, "from_deg": 0}}))
    samples = sailed(run, seconds=10)
    exact = [wind_at(run.model.physics.weather, t_s)[0] for t_s in samples.t_s]
    assert samples.wind_north_m_s == pytest.approx(exact, abs=0.01)


def test_a_stream_runs_full_in_its_middle_half_and_fades_to_its_edges():
    river = weather(streams=[STREAM])
    speeds_kn = [
        current_at(river, north_m, 0.0)[1] / KNOT_M_S for north_m in (20, 37.5, 45, 75, 90)
    ]
    assert speeds_kn == pytest.approx([0.0, 1.0, 2.0, 2.0, 0.0])
    assert current_at(river, 60.0, 540.0) == (0.0, 0.0)


def test_a_vessel_yaws_on_entering_a_stream_and_keeps_its_ground_velocity():
    throttle = steady_throttle(build_vessel(vessel("cruiser")), 2.0)
    sailing = Sailing("cruiser", (2, 0, 0), throttle, streams=[STREAM])
    assert sailing.hold(11, 0.0, throttle).heading_rad == 0.0
    motion = sailing.hold(7, 0.0, throttle)
    assert motion.sway_m_s < 0.0 < motion.east_m  # the water outruns her
    assert abs(math.degrees(motion.heading_rad)) > 1.0
    ground_m_s = np.array(
        [
            (state.weather.ground_north_m_s, state.weather.ground_east_m_s)
            for state in sailing.states
        ]
    )
    assert np.abs(np.diff(ground_m_s, axis=0)).max() < 0.3 * 0.02


def test_a_boat_in_a_current_is_held_back_a_little_by_calm_air():
    motion = Sailing("runabout", current={"speed_kn": 3, "toward_deg": 0}).hold(60)
    assert 0.9 < motion.north_m / (60 * 3 * KNOT_M_S) < 0.999


def test_she_blows_downwind_at_the_speed_where_air_and_water_balance():
    plan = scenario(
        vessel={
            "based_on": "cruiser",
            "windage": {"side_centre_m": 0},
            "rudder": {"area_m2": 0.001},
        },
        start={"speed_kn": 0},
        environment={"wind": {"speed_kn": 30, "from_deg": 270}},
    )
    samples = sailed(Stepper(plan), Command(0.0, 0.0), seconds=25)
    ratio = math.sqrt(1.224 * 21 * 0.9 / (1000 * 12.5 * 0.6 * 0.59))
    assert samples.sway_m_s[-1] == pytest.approx(30 * KNOT_M_S * ratio / (1 + ratio), rel=0.01)


@pytest.mark.parametrize(
    ("environment", "message"),
    [
        ({"wind": {"speed_kn": 20, "gust_kn": 5, "from_deg": 0}}, "gust_kn"),
        ({"waves": {"height_m": 5, "period_s": 2, "from_deg": 0}}, "break"),
        ({"streams": [{**STREAM, "to_m": STREAM["from_m"]}]}, "different places"),
        ({"depth_m": 0.5}, "too shallow"),
    ],
)
def test_impossible_weather_is_refused(environment, message):
    with pytest.raises(InputError, match=message):
        scenario(environment=environment)
