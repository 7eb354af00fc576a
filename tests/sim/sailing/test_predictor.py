import math

import pytest

import helmsway
from sim.sailing.predictor import horizon_s


@pytest.mark.parametrize("vessel", ["runabout", "cruiser", "fukae-maru", "coaster"])
@pytest.mark.parametrize(("speed_kn", "throttle"), [(9, 1.0), (0, 0.3), (3, -0.6)])
def test_the_prediction_is_where_she_then_goes(vessel, speed_kn, throttle):
    scenario = helmsway.load_scenario(
        {
            "vessel": vessel,
            "steering": "direct",
            "start": {"speed_kn": speed_kn},
            "course": {"waypoints_m": [[0, 0], [9000, 0]]},
            "environment": {
                "current": {"speed_kn": 1, "toward_deg": 90},
                "wind": {"speed_kn": 12, "from_deg": 300},
            },
        }
    )
    simulation, command = helmsway.Simulation(scenario), helmsway.Command(0.5, throttle)
    simulation.step(command)
    foreseen, length_m = simulation.predict()[-1], scenario.vessel.length_m
    ahead_s = horizon_s(length_m, simulation.view().model.physics.vessel.service_speed_m_s)
    for _ in range(round(ahead_s / helmsway.STEP_S)):
        simulation.step(command)
    came = simulation.view().state.vessel.motion
    # Its step is several times longer. A tenth of a length is about what can be seen.
    assert math.dist(foreseen[:2], came[:2]) < 0.1 * length_m
    assert foreseen.heading_rad == pytest.approx(came.heading_rad, abs=math.radians(4))


def test_the_prediction_does_not_give_away_a_disturbance():
    disturbed = helmsway.Simulation("disturbed-straight")
    quiet = helmsway.Simulation(
        helmsway.load_scenario("disturbed-straight", overrides={"environment.disturbance": None})
    )
    assert disturbed.predict() == quiet.predict()
