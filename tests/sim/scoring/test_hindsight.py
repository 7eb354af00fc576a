import numpy as np
from support.puppet import drill

from sim.boat import Command
from sim.scoring.hindsight import Hindsight
from sim.simulation import Simulation
from sim.step import Sample


def live_and_in_hindsight(scenario):
    simulation, samples, boards = Simulation(scenario), [], {}
    referee = simulation.referee
    for step in range(600):
        cast_off = -1 if step == 52 else 0
        throttle = 0.5 if step > 52 else 0
        samples.append(simulation.step(Command(0, throttle, 0, cast_off, lookout=int(step == 13))))
        boards[samples[-1].t_s] = (referee.tasks(), referee.shapes(), referee.score)
    columns = dict(zip(Sample._fields, np.array(samples).T, strict=True))
    return boards, Hindsight(scenario, columns, simulation.events)


def test_any_moment_is_shown_as_it_was_in_whatever_order_it_is_asked_for():
    boards, hindsight = live_and_in_hindsight(
        drill(
            start={"speed_kn": 0, "lines": ["bow-line"]},
            bollards_m=[[7, -4]],
            buoys=[{"at_m": [12, 0.4]}],
            environment={"current": {"speed_kn": 0.2, "toward_deg": 0}},
            objectives=[
                {"kind": "use", "control": "lookout"},
                "leave",
                {"kind": "pick-up", "overboard": "port"},
            ],
            rules=[{"kind": "speed-limit", "max_kn": 3}],
        )
    )
    tasks, _, score = boards[max(boards)]
    assert [task.state for task in tasks[:3]] == ["done", "done", "active"]
    assert score < 90  # for the buoy, and for her speed
    assert [t_s for t_s in reversed(boards) if hindsight.at(t_s) != boards[t_s]] == []
    assert hindsight.at(1e6) == boards[max(boards)]


def test_a_run_that_was_not_scored_shows_nothing():
    assert live_and_in_hindsight(drill())[1].at(3) == ([], [], 100)
