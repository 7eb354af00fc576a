"""Messages in English, and every message in the source held to what a translator needs."""

import ast
from pathlib import Path
from string import Formatter

import pytest
from support.catalogue import FUNCTIONS, SOURCES, extracted

from sim.base.messages import Authored, Quantity, Unit, english, in_m_s, joined, message, plural


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (
            message("Hit {it} at {speed:.2f}", it=message("a buoy"), speed=in_m_s(0.256)),
            "Hit a buoy at 0.26 m/s",
        ),
        (message("Pass {gap:g} off", gap=Quantity(13.0, Unit.METRE, 7.0)), "Pass 7 to 13 m off"),
        (message("Did not {task!l}", task=message("Go ahead")), "Did not go ahead"),
        (message("{reason!c}.", reason="under the RMS"), "Under the RMS."),
        (plural("{count} gate", "{count} gates", 1), "1 gate"),
        (plural("{count} gate", "{count} gates", 0), "0 gates"),
        (joined(["a", "", Authored(""), message("b")], " · "), "a · b"),
        (
            message("Say {words}", words=Authored("{helm} {0.__class__}")),
            "Say {helm} {0.__class__}",
        ),
    ],
)
def test_a_message_is_worded_as_files_hold_it(text, words):
    assert english(text) == words


def calls():
    for path in SOURCES:
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in FUNCTIONS:
                yield f"{Path(*path.parts[-3:])}:{node.lineno}", node


def keys_of(call):
    return {"message": call.args[:1], "plural": call.args[:2], "message_in": call.args[1:2]}[
        call.func.id
    ]


def test_every_key_is_one_literal_that_babel_finds():
    found = {
        key for each in extracted() for key in ([each.id] if isinstance(each.id, str) else each.id)
    }
    lost = [
        where
        for where, call in calls()
        for key in keys_of(call)
        if not (isinstance(key, ast.Constant) and key.value in found)
    ]
    assert len(found) > 300
    assert lost == []


def test_every_message_is_given_just_the_values_that_its_key_names():
    wrong = []
    for where, call in calls():
        given = {keyword.arg for keyword in call.keywords}
        for key in keys_of(call):
            named = {name for _, name, _, _ in Formatter().parse(key.value) if name is not None}
            if call.func.id == "plural":
                named -= {"count"}
            if None not in given and named != given:  # None stands for `**values`
                wrong.append(f"{where}: {key.value}")
    assert wrong == []
