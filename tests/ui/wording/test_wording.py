from support.catalogue import disguised, write_made_up_language

from sim.base.endings import Cause, Ending
from sim.base.events import (
    EventKind,
    Machinery,
    MissCause,
    MissedLine,
    MooringLine,
    RunEvent,
    Thing,
    ThingKind,
)
from sim.base.messages import Authored, Quantity, Unit, in_kn, message, titled
from ui.wording.catalogue import load_catalogue
from ui.wording.events import ending_text, event_text
from ui.wording.wording import Wording


def test_a_quantity_is_converted_and_a_plain_string_or_a_title_is_not():
    limit = message("{name}: {speed:g}", name="No. 5 kn", speed=in_kn(10))
    assert Wording("km/h")(limit) == "No. 5 kn: 18.5 km/h"
    assert Wording("feet")(message("{gap:g}", gap=Quantity(13, Unit.METRE, 7))) == "23 to 43 ft"
    assert Wording("feet")(titled("6 m runabout")) == "6 m runabout"
    assert Wording("feet")(Authored("6 m off")) == "20 ft off"


def test_the_systems_language_chooses_the_catalogue_and_english_needs_none(tmp_path, monkeypatch):
    write_made_up_language(tmp_path, "xx", authored=["Go slowly"])
    touched = event_text(RunEvent(0.0, EventKind.CONTACT, Thing(ThingKind.QUAY, 0), 0.37))
    monkeypatch.setenv("LANGUAGE", "xx")
    words = Wording("knots", load_catalogue(tmp_path))
    assert words(touched) == disguised("Touched the quay at ") + "0.72 kn"
    assert (words(Authored("Go slowly")), words(Authored(""))) == (disguised("Go slowly"), "")
    monkeypatch.setenv("LANGUAGE", "yy")
    assert Wording("knots", load_catalogue(tmp_path))(touched) == "Touched the quay at 0.72 kn"


def test_every_cause_thing_line_and_fault_has_words_of_its_own():
    events = [
        *((EventKind.CONTACT, Thing(kind, 0)) for kind in ThingKind),
        *(
            (kind, part)
            for kind in (EventKind.FAULT, EventKind.FAULT_CLEARED)
            for part in Machinery
        ),
        *(
            (EventKind.LINE_MISSED, MissedLine(line, why))
            for line in MooringLine
            for why in MissCause
        ),
        *(
            (kind, MooringLine.BOW_LINE)
            for kind in (EventKind.LINE_MADE_FAST, EventKind.LINE_CAST_OFF, EventKind.LINE_PARTED)
        ),
    ]
    texts = [event_text(RunEvent(0.0, kind, subject, 1.0)) for kind, subject in events]
    texts += [ending_text(Ending("aborted", cause)) for cause in Cause]
    assert len(set(map(Wording(), texts))) == len(texts)
