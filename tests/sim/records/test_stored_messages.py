import json
from pathlib import Path

import pytest

import helmsway
from sim.base.messages import Authored, Message, Quantity, Unit, english, joined, message, plural
from sim.records.stored_messages import restored_text, stored_messages


def test_a_recording_gives_back_the_messages_that_the_run_had():
    with helmsway.Run(helmsway.load_scenario("slalom", pilot="hands-off")) as run:
        while not run.done:
            run.step()
    recording, live = helmsway.read_recording(run.folder), run.simulation
    assert live.deductions
    assert all(isinstance(each.text, Message) for each in live.deductions)
    assert (recording.deductions, recording.ending) == (live.deductions, live.ending)

    info = Path(run.folder, "run.json")
    older = {key: value for key, value in recording.info.items() if key != "messages"}
    info.write_text(json.dumps(older))
    texts = [each.text for each in helmsway.read_recording(run.folder).deductions]
    assert texts == [Authored(english(each.text)) for each in live.deductions]


def test_every_kind_of_value_survives_json():
    gates = plural("{count} gate", "{count} gates", 2)
    text = message(
        "{a} {gap:.1f} {n:03d}",
        a=joined([gates, Authored("x")]),
        gap=Quantity(2.0, Unit.METRE, 1.0),
        n=7,
    )
    stored = json.loads(json.dumps(stored_messages([text])))
    assert restored_text(stored, "2 gates x 1.0 to 2.0 m 007") == text


@pytest.mark.parametrize(
    "entry",
    [
        None,
        [],
        7,
        {"key": "Something else"},
        {"key": 5},
        {"key": "{missing}"},
        {"key": "{a", "values": {"a": 1}},
        {"key": "{a.__class__}", "values": {"a": 1}},
        {"key": "{a:99999999999d}", "values": {"a": 1}},
        {"key": "{a:d}", "values": {"a": 1.5}},
        {"key": "{a}{a}", "values": {"a": "H"}},
        {"key": "HH", "plural_key": "HH"},
        {"value": 1, "unit": "furlong"},
        {"parts": 3, "separator": ""},
        {"parts": [1], "separator": ""},
    ],
)
def test_an_entry_that_is_damaged_or_could_do_harm_leaves_the_stored_sentence(entry):
    assert restored_text({"HH": entry}, "HH") == Authored("HH")
