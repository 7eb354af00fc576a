"""Drills and medals from Helmsway 0.1.0, in the boats as they are today.

The drills are those kept in physics-1/, with the vessel named as a user's file would name it.
"""

import json
import lzma
from pathlib import Path

import pytest

import helmsway
from sim.records.attempt import layout_of
from sim.records.logbook import Logbook
from sim.records.run import Run
from sim.records.verify import verify_recording
from sim.scenario.loading import read_scenario

KEPT = json.loads(
    lzma.decompress(Path(__file__).with_name("physics-1").joinpath("net.json.xz").read_bytes())
)["scenarios"]
# Those in which the boat's gears or her planing matter.
WITH_THE_LEVER = [
    *("first-lesson", "stop-and-astern", "slalom", "turning-short", "person-overboard"),
    *("berthing", "berthing-in-wind", "leaving-a-berth", "giving-way", "mock-exam"),
]


@pytest.mark.parametrize("name", WITH_THE_LEVER)
def test_a_drill_written_for_the_first_boats_is_passed_by_its_own_pilot(name):
    was = KEPT[name]["resolved"]
    drill = {key: value for key, value in was.items() if key != "steering"}
    scenario, warnings = read_scenario(drill | {"vessel": was["vessel"]["name"]})
    assert scenario.vessel.engine.idle_rpm > 0
    assert warnings == []
    assert helmsway.run(scenario)["outcome"] == "passed"


def sailed_by_ann(scenario, command=None):
    with Run(scenario, device="keyboard", labels={"profile": "Ann"}) as run:
        while not run.done:
            run.step(command)
    return run.folder.resolve()


def test_a_medal_a_best_and_a_ghost_outlast_a_harder_drill_in_another_boat():
    was, today = (
        helmsway.load_scenario(KEPT["slalom"]["resolved"]),
        helmsway.load_scenario("slalom"),
    )
    assert was.rules[1].min_kn < today.rules[1].min_kn
    old = sailed_by_ann(was)
    assert Logbook().medal("slalom") == "gold"

    sailed_by_ann(today, helmsway.Command(0.1, 1.0))
    logbook = Logbook()
    assert [each.outcome for each in logbook.attempts("slalom")] == ["passed", "failed"]
    assert (logbook.medal("slalom"), logbook.best("slalom").folder) == ("gold", old)
    assert logbook.ghost(today) == old
    assert verify_recording(old)["mismatch"] is None


def test_no_drill_has_lost_its_name_or_the_layout_that_its_ghosts_need():
    for name in (
        name for name, kept in KEPT.items() if kept["resolved"]["series"] and "," not in name
    ):
        was, today = KEPT[name]["resolved"], helmsway.load_scenario(name).model_dump(mode="json")
        assert (today["name"], layout_of(today)) == (name, layout_of(was))
