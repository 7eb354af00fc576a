"""Words that come and go during a run: hints, wheel orders, deductions and captions."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from pygame import FRect

from sim.events import Event
from ui import units
from ui.render.canvas import LINE_SPACING, Canvas
from ui.render.theme import Colour

_PAD = 28
_MOST_LINES = 8
_MOST_NEWS = 3
_GLANCE_S = 2.5
_LINE_NEWS = {
    "line_made_fast": "{} made fast",
    "line_cast_off": "{} cast off",
    "line_parted": "{} has parted",
    "line_missed": "{}",
}


@dataclass
class Message:
    text: str
    left_s: float
    tone: str = "text"  # a colour of the theme's
    low: bool = False  # a hint that goes at the foot of the screen


class Room(NamedTuple):
    """Where words may go without covering an instrument."""

    ahead: FRect  # under the compass
    low: FRect  # between the lower instruments
    side: FRect  # between the chart and the dials


def news_of(event: Event, unit: str) -> Message | None:
    if event.event == "deduction":
        return Message(f"−{event.value or 0:g}   {units.restated(event.detail, unit)}", 5.0, "bad")
    if event.event == "task_done":
        return Message(f"✓  {units.restated(event.detail, unit)}", 2.5, "good")
    if event.event == "contact":
        thing = event.detail.rstrip("0123456789 ")
        touched = f"Touched the {thing} at {event.value or 0.0:.2f} m/s"
        return Message(units.restated(touched, unit), 3.0, "accent")
    if event.event == "fault":
        return Message(f"The {event.detail} has failed", 7.0, "bad")
    if event.event == "fault_cleared":
        return Message(f"The {event.detail} is working again", 5.0, "good")
    if event.event in _LINE_NEWS:
        return Message(
            _LINE_NEWS[event.event].format(event.detail.replace("-", " ")).capitalize(), 3.0
        )
    return None


class Messages:
    def __init__(self) -> None:
        self._hints: list[Message] = []  # the first is showing, and the rest wait
        self._order: Message | None = None
        self._news: list[Message] = []
        self._captions: list[Message] = []
        self.heading_up = True  # a new hint goes astern of her, so as not to hide the way ahead

    def hint(self, text: str) -> None:
        """It is about now, so it waits only for an earlier one that has only just come up."""
        for showing in self._hints[:1]:
            shown_s = _reading_s(showing.text) - showing.left_s
            showing.left_s = min(showing.left_s, _GLANCE_S - shown_s)
        self._hints = [*self._hints[:1], Message(text, _reading_s(text), low=self.heading_up)]

    def caption(self, text: str) -> None:
        self._captions = [*self._captions[-1:], Message(text, 2.5, "dim")]

    def take(self, event: Event, unit: str) -> None:
        if event.event == "hint":
            self.hint(event.detail)
        elif event.event == "order":
            self._order = Message(event.detail, 6.0)
        elif news := news_of(event, unit):
            self._news = [*self._news, news][-_MOST_NEWS:]

    def update(self, dt_s: float) -> None:
        for message in filter(None, (*self._hints[:1], self._order, *self._news, *self._captions)):
            message.left_s -= dt_s
        self._hints, self._news, self._captions = (
            [each for each in kind if each.left_s > 0.0]
            for kind in (self._hints, self._news, self._captions)
        )
        if self._order is not None and self._order.left_s <= 0.0:
            self._order = None

    def draw(self, canvas: Canvas, room: Room, spell_out: Callable[[str], str]) -> None:
        theme, top = canvas.theme, room.ahead.top
        if self._order is not None:
            words = f"“{self._order.text}”"
            card = FRect(0, top, min(canvas.text_width(words, 22, True), room.ahead.w) + 36, 42)
            card.centerx, top = room.ahead.centerx, card.bottom + 6
            canvas.panel(card, theme.accent)
            canvas.text(words, card.center, 22, theme.ink, "center", True, room.ahead.width)
        for hint in self._hints[:1]:
            words, size = spell_out(hint.text), 16 if room.low.width > 400 else 14
            card = _card(canvas, words, size, room.low.width)
            card.midbottom = room.low.midbottom
            if not hint.low or card.top < room.low.top:
                card, size = _card(canvas, words, 16, room.ahead.width), 16
                card.midtop = (room.ahead.centerx, top)
            _draw_card(canvas, card, words, size, theme.ink, (244, 247, 250, 236))
        bottom = room.side.bottom
        for news in reversed([*self._captions, *self._news]):
            card = _card(canvas, news.text, 14, room.side.width)
            card.bottomright, bottom = (room.side.right, bottom), bottom - card.height - 5
            if card.top >= room.side.top:
                _draw_card(canvas, card, news.text, 14, getattr(theme, news.tone), theme.sheet)


def _reading_s(text: str) -> float:
    return 4.0 + len(text) / 15.0


def _card(canvas: Canvas, text: str, size: float, width: float) -> FRect:
    lines = canvas.wrap(text, size, width - _PAD)[:_MOST_LINES]
    widest = max(canvas.text_width(line, size) for line in lines)
    return FRect(0, 0, widest + _PAD + 2, (len(lines) * LINE_SPACING + 0.8) * size)


def _draw_card(
    canvas: Canvas, card: FRect, text: str, size: float, ink: Colour, paper: Colour
) -> None:
    canvas.panel(card, paper, 10)
    canvas.paragraph(text, card.inflate(-_PAD, -0.8 * size), size, ink)
