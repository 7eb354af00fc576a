import pytest

from sim.base.endings import Cause, Ending, ending_of
from sim.base.events import (
    Event,
    EventKind,
    Machinery,
    MissCause,
    MissedLine,
    MooringLine,
    RunEvent,
    Thing,
    ThingKind,
    event_of_row,
)
from sim.base.messages import Authored

# The rows are as the first release wrote them.
PAIRS = [
    (EventKind.CONTACT, Thing(ThingKind.QUAY, 12), "contact", "quay 12"),
    (EventKind.APPEARED, Thing(ThingKind.VESSEL, 0), "appeared", "vessel 0"),
    (EventKind.GROUNDING, ThingKind.SHOAL, "grounding", "shoal"),
    (EventKind.LINE_PARTED, MooringLine.AFT_SPRING, "line_parted", "aft-spring"),
    (
        EventKind.LINE_MISSED,
        MissedLine(MooringLine.BOW_LINE, MissCause.TOO_FAST),
        "line_missed",
        "bow-line: going too fast",
    ),
    (EventKind.FAULT_CLEARED, Machinery.ENGINE, "fault_cleared", "engine"),
    (EventKind.HINT, Authored("Now turn."), "hint", "Now turn."),
    (EventKind.AID, "predictor", "aid", "predictor"),
]


@pytest.mark.parametrize(("kind", "subject", "name", "detail"), PAIRS)
def test_an_event_is_stored_as_plain_english_and_read_back_typed(kind, subject, name, detail):
    row = RunEvent(1.5, kind, subject, 0.25).as_row()
    assert row == (1.5, name, detail, 0.25)
    assert (type(row.event), type(row.detail)) == (str, str)
    read = event_of_row(row, Authored)
    assert (read.kind, read.subject, type(read.subject)) == (kind, subject, type(subject))


@pytest.mark.parametrize(
    ("name", "detail"), [("note", "quay 1"), ("contact", "with the coastguard"), ("fault", "")]
)
def test_a_users_own_note_is_no_event_of_the_run_whatever_it_is_called(name, detail):
    assert event_of_row(Event(0.0, name, detail), Authored) is None


def test_a_stored_reason_gives_its_cause_back():
    assert ending_of("finished", "time limit").why is Cause.TIME_LIMIT
    assert ending_of("aborted", "lunch", Authored) == Ending("aborted", Authored("lunch"))
    assert type(Ending("failed", Cause.AGROUND).reason) is str
