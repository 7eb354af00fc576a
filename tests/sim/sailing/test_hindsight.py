import pytest
from support.puppet import drill

from sim.base.endings import Cause, Ending
from sim.sailing.hindsight import Hindsight
from sim.sailing.stepper import Stepper
from sim.vessel.command import Command
from ui.play.track import Track


def marking(snapshot):
    return snapshot.tasks, snapshot.shapes, snapshot.score


def looking_back(scenario, samples, events):
    track = Track()
    for sample in samples:
        track.add(sample)
    return Hindsight(scenario, track, events, Ending("aborted", Cause.STOPPED_EARLY), 100.0)


def sailed(scenario):
    simulation, samples, boards = Stepper(scenario), [], {}
    for step in range(400):
        cast_off = -1 if step == 52 else 0
        samples.append(simulation.step(Command(0, 0.5 * (step > 52), 0, cast_off, int(step == 13))))
        boards[samples[-1].t_s] = marking(simulation.snapshot())
    return boards, scenario, samples, simulation.log.entries


@pytest.fixture(scope="module")
def run():
    return sailed(
        drill(
            start={"speed_kn": 0, "lines": ["bow-line"]},
            bollards_m=[[7, -4]],
            environment={"current": {"speed_kn": 0.2, "toward_deg": 0}},
            objectives=[
                {"kind": "use", "control": "lookout"},
                "leave",
                {"kind": "pick-up", "overboard": "port"},
            ],
            rules=[{"kind": "time-limit", "par_s": 60}],
        )
    )


def test_any_moment_is_shown_as_it_was_in_whatever_order_it_is_asked_for(run):
    boards, scenario, rows, events = run
    hindsight = looking_back(scenario, rows, events)
    assert [task.state for task in boards[7.98][0][:3]] == ["done", "done", "active"]
    assert [
        t_s for t_s in reversed(boards) if marking(hindsight.snapshot(t_s)) != boards[t_s]
    ] == []
    assert marking(hindsight.snapshot(1e6)) == boards[7.98]


def test_thinned_samples_that_miss_a_look_still_show_it_as_done(run):
    boards, scenario, rows, events = run
    tasks, [person], _ = marking(looking_back(scenario, rows[::8], events).snapshot(7))
    assert tasks == boards[7][0]
    assert person.points_m[0] == pytest.approx(boards[7][1][0].points_m[0], abs=0.1)


def test_a_run_that_was_not_scored_shows_nothing():
    assert marking(looking_back(*sailed(drill())[1:]).snapshot(3)) == ((), (), None)


def test_a_long_lapse_costs_its_points_as_it_goes_on_and_not_all_at_its_start():
    boards, *stored = sailed(drill(rules=[{"kind": "speed-limit", "max_kn": 1, "points_per_s": 2}]))
    hindsight = looking_back(*stored)
    assert 100 > boards[2][2] > boards[7][2]
    assert [hindsight.snapshot(t_s).score for t_s in (2, 7)] == [boards[2][2], boards[7][2]]
