"""Text that is kept as a key and its values until it is shown or stored.

A key is an English template, which is also its entry in the gettext catalogue:

    message("Hit {thing} at {speed:.2f}", thing=message("a buoy"), speed=in_m_s(0.26))

`english` gives "Hit a buoy at 0.26 m/s", as files hold it. The game words the same message in the
player's language and units. Write each key as one whole literal, so that Babel can extract it and
a translator can reorder it. `{name!l}` puts a value in lower case, and `{name!c}` capitalises it.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from string import Formatter


class Unit(StrEnum):
    """The units that a player may choose to see converted. The value is the symbol."""

    METRE = "m"
    METRE_PER_SECOND = "m/s"
    KNOT = "kn"


@dataclass(frozen=True, slots=True)
class Quantity:
    """A length or a speed. With `lowest` it is a range, as in "7 to 13 m"."""

    value: float
    unit: Unit
    lowest: float | None = None


@dataclass(frozen=True, slots=True)
class Message:
    """A key of the catalogue, and the values that fill it. `message` and `plural` make one."""

    key: str
    values: "tuple[tuple[str, Value], ...]" = ()
    plural_key: str = ""  # used in place of `key` when the value `count` calls for it
    context: str = ""  # tells apart two keys that are the same only in English


@dataclass(frozen=True, slots=True)
class Authored:
    """Text from a scenario file. It has no values, so its quantities are found in the text."""

    text: str
    keeps_units: bool = False

    def __bool__(self) -> bool:
        return bool(self.text)


@dataclass(frozen=True, slots=True)
class Joined:
    """Texts that are shown one after another, with punctuation or a space between them."""

    parts: "tuple[Text, ...]"
    separator: str

    def __bool__(self) -> bool:
        return bool(self.parts)


# A plain string is shown just as it is: a name, a path, or a figure.
Text = Message | Authored | Joined | str
Value = Text | Quantity | float


def message(key: str, /, **values: Value) -> Message:
    return Message(key, tuple(values.items()))


def message_in(context: str, key: str, /, **values: Value) -> Message:
    """For a short key that has two meanings, such as "Back" or "Port"."""
    return Message(key, tuple(values.items()), context=context)


def plural(one: str, many: str, count: int, /, **values: Value) -> Message:
    """A message whose form depends on a number, which both keys may show as `{count}`."""
    return Message(one, (("count", count), *values.items()), many)


def titled(text: str) -> Authored:
    """A file's title or description. It may be translated, but "6 m runabout" stays in metres."""
    return Authored(text, keeps_units=True)


def joined(parts: Iterable[Text], separator: str = " ") -> Joined:
    """Empty parts are left out. Join whole sentences or a list's items, never bits of grammar."""
    return Joined(tuple(part for part in parts if part), separator)


def in_m(length_m: float) -> Quantity:
    return Quantity(length_m, Unit.METRE)


def in_m_s(speed_m_s: float) -> Quantity:
    return Quantity(speed_m_s, Unit.METRE_PER_SECOND)


def in_kn(speed_kn: float) -> Quantity:
    return Quantity(speed_kn, Unit.KNOT)


class English:
    """Words a text as files store it. The game's wording overrides the three steps below."""

    def __call__(self, text: Text) -> str:
        if isinstance(text, str):
            return text
        if isinstance(text, Authored):
            return self.authored(text)
        if isinstance(text, Joined):
            return text.separator.join(map(self, text.parts))
        if not text.values:  # most are labels, which are drawn in every frame
            return self.template(text)
        values = dict(text.values)
        return "".join(
            literal if name is None else literal + self._value(values[name], style or "", case)
            for literal, name, style, case in _fields(self.template(text))
        )

    def _value(self, value: Value, style: str, case: str | None) -> str:
        if isinstance(value, Quantity):
            return self.quantity(value, style)
        words = self(value) if isinstance(value, Text) else format(value, style)
        if case == "c":
            return words[:1].upper() + words[1:]
        return words.lower() if case == "l" else words

    def template(self, text: Message) -> str:
        return text.plural_key if text.plural_key and count_of(text) != 1 else text.key

    def quantity(self, quantity: Quantity, style: str) -> str:
        lowest = "" if quantity.lowest is None else f"{quantity.lowest:{style}} to "
        return f"{lowest}{quantity.value:{style}} {quantity.unit}"

    def authored(self, text: Authored) -> str:
        return text.text


english = English()


def count_of(text: Message) -> int:
    """The number that chooses the form of a `plural` message."""
    count = dict(text.values)["count"]
    assert isinstance(count, int | float)
    return int(count)


@lru_cache(maxsize=4096)
def _fields(template: str) -> list[tuple[str, str | None, str | None, str | None]]:
    # Not `str.format`: it follows attributes, and a template may come from a file.
    return list(Formatter().parse(template))
