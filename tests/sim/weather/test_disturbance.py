import numpy as np
import pytest

from helmsway import Command, InputError, Simulation, load_scenario


def sail(disturbance, seconds, helm=lambda sample: 0.0, seed=0, **environment):
    simulation = Simulation(
        load_scenario(
            {
                "course": {"waypoints_m": [[0, 0], [4000, 0]]},
                "steering": "direct",
                "duration_s": seconds,
                "seed": seed,
                "environment": {"disturbance": disturbance, **environment},
            }
        )
    )
    rows = []
    while not simulation.done:
        rows.append(simulation.step(Command(helm(simulation.observe()), simulation.start_throttle)))
    return dict(zip(rows[0]._fields, np.array(rows).T, strict=True))


def test_the_log_holds_the_stated_sines_and_nothing_else():
    design = {"window_s": 20, "run_in_s": 4, "roll_off_cycles": 6}
    samples = sail({**design, "yaw_cycles": [3, 12], "drift_cycles": [5]}, 24)
    for column, amplitudes in (
        ("disturbance_yaw_deg", {3: 2.0, 12: 1.0}),
        ("disturbance_drift_m_s", {5: 0.35}),
    ):
        spectrum = np.abs(np.fft.rfft(samples[column][200:1200])) / 500
        assert spectrum == pytest.approx([amplitudes.get(k, 0.0) for k in range(501)], abs=1e-9)
        assert samples[column][0] == 0.0


def test_opposite_rudder_cancels_the_yaw():
    yaw = {"yaw_cycles": [7], "drift_cycles": []}
    free = sail(yaw, 30)
    held = sail(yaw, 30, lambda sample: -sample.disturbance_yaw_deg / 35.0)
    # What is left comes of the rudder's being a step late.
    assert np.ptp(held["yaw_rate_deg_s"]) < 0.02 * np.ptp(free["yaw_rate_deg_s"])


@pytest.mark.parametrize(
    "streams", [[], [{"from_m": [0, 900], "to_m": [9, 900], "width_m": 9, "speed_kn": 1}]]
)
def test_drift_moves_her_by_its_integral(streams):
    samples = sail({"yaw_cycles": [], "drift_cycles": [29], "run_in_s": 2}, 6, streams=streams)
    carried_m = 0.02 * np.cumsum(samples["disturbance_drift_m_s"])[:-1]
    # The still air, which she is carried through, pushes back a very little.
    assert samples["east_m"][1:] == pytest.approx(carried_m, abs=0.05 * np.ptp(carried_m))


def test_the_seed_sets_the_phases():
    first, again, other = (sail({}, 1, seed=seed)["disturbance_yaw_deg"] for seed in (1, 1, 2))
    assert list(first) == list(again) != list(other)


@pytest.mark.parametrize(
    ("disturbance", "words"),
    [({"yaw_cycles": [5]}, "5 comes twice"), ({"window_s": 2}, "over the limit of 5 Hz")],
)
def test_unusable_frequencies_are_refused(disturbance, words):
    with pytest.raises(InputError, match=words):
        sail(disturbance, 1)
