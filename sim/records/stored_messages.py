"""Keeps in run.json the key and values of each sentence that a recording holds in English.

With them, an old run is shown in the player's own language and units. They are only an aid: a
sentence that has no entry, or whose entry does not give that sentence, is shown as it was stored.
"""

import re
from collections.abc import Iterable
from contextlib import suppress
from string import Formatter
from typing import Any

from sim.base.messages import Authored, Joined, Message, Quantity, Text, Unit, Value, english

# A recording may come from anybody, and a style such as "999999999d" would fill the memory.
_HARMLESS_STYLE = re.compile(r"[+,]?(0?\d)?,?(\.\d)?[dfg%]?")
_MOST_FIELDS, _DEEPEST = 16, 5


def stored_messages(texts: Iterable[Text]) -> dict[str, Any]:
    """What JSON can hold of each message among `texts`, by its English."""
    return {english(text): _as_json(text) for text in texts if isinstance(text, Message | Joined)}


def restored_text(stored: object, sentence: str) -> Text:
    """The message behind a sentence. `stored` is whatever run.json has under `messages`."""
    if isinstance(stored, dict) and sentence in stored:
        with suppress(
            AssertionError, AttributeError, LookupError, OverflowError, TypeError, ValueError
        ):
            text = _from_json(stored[sentence], 0)
            if isinstance(text, Text) and english(text) == sentence:
                return text
    return Authored(sentence)


def _as_json(value: Value) -> Any:
    if isinstance(value, Message):
        values = {name: _as_json(each) for name, each in value.values}
        more = {"plural_key": value.plural_key, "context": value.context, "values": values}
        return {"key": value.key} | {name: each for name, each in more.items() if each}
    if isinstance(value, Quantity):
        lowest = {} if value.lowest is None else {"lowest": value.lowest}
        return {"value": value.value, "unit": value.unit.value, **lowest}
    if isinstance(value, Joined):
        return {"parts": [_as_json(part) for part in value.parts], "separator": value.separator}
    return {"authored": value.text} if isinstance(value, Authored) else value


def _from_json(stored: Any, depth: int) -> Any:
    if isinstance(stored, str | int | float):
        return stored
    if depth > _DEEPEST:
        raise ValueError("nested too deeply")
    if "unit" in stored:
        lowest = float(stored["lowest"]) if "lowest" in stored else None
        return Quantity(float(stored["value"]), Unit(stored["unit"]), lowest)
    if "parts" in stored:
        parts = tuple(_from_json(part, depth + 1) for part in stored["parts"])
        return Joined(parts, str(stored["separator"])[:8])
    if "authored" in stored:
        return Authored(str(stored["authored"]))
    key, plural_key = _harmless(stored["key"]), _harmless(stored.get("plural_key", ""))
    values = tuple(
        (name, _from_json(each, depth + 1)) for name, each in stored.get("values", {}).items()
    )
    return Message(key, values, plural_key, str(stored.get("context", "")))


def _harmless(template: str) -> str:
    fields = [
        (name, style) for _, name, style, _ in Formatter().parse(template) if name is not None
    ]
    if len(fields) > min(len(dict(fields)), _MOST_FIELDS):
        raise ValueError("a value that is used twice could double at every level")
    if not all(_HARMLESS_STYLE.fullmatch(style or "") for _, style in fields):
        raise ValueError("not a style that a message uses")
    return template
