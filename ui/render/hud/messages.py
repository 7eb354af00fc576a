"""Words that come and go during a run: hints, wheel orders, deductions and captions."""

from collections.abc import Callable
from dataclasses import dataclass

from pygame import FRect

from sim.events import Event
from ui import units
from ui.render.canvas import LINE_SPACING, Canvas

_WIDTH = 420
_MOST_NEWS = 3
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


def news_of(event: Event, unit: str) -> Message | None:
    if event.event == "deduction":
        return Message(f"−{event.value or 0:g}   {event.detail}", 5.0, "bad")
    if event.event == "task_done":
        return Message(f"✓  {event.detail}", 2.5, "good")
    if event.event == "contact":
        thing = event.detail.rstrip("0123456789 ")
        return Message(
            f"Touched the {thing} at {units.speed(event.value or 0.0, unit)}", 3.0, "accent"
        )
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

    def hint(self, text: str) -> None:
        for waiting in self._hints:  # make way, as the new one is about now
            waiting.left_s = min(waiting.left_s, 1.5)
        self._hints = [*self._hints[:1], Message(text, 4.0 + len(text) / 15.0)]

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

    def draw(
        self, canvas: Canvas, top: float, foot: float, spell_out: Callable[[str], str]
    ) -> None:
        theme, middle = canvas.theme, canvas.width / 2
        if self._order is not None:
            words = f"“{self._order.text}”"
            card = FRect(0, top, min(canvas.text_width(words, 22, True), _WIDTH) + 36, 42)
            canvas.panel(card.move_to(centerx=middle), theme.accent)
            canvas.text(words, (middle, card.centery), 22, theme.ink, "center", True, _WIDTH)
            top = card.bottom + 6
        for hint in self._hints[:1]:
            top = _card(canvas, spell_out(hint.text), top, 16, "ink")
        for news in self._news:
            top = _card(canvas, news.text, top, 14, news.tone)
        for row, caption in enumerate(reversed(self._captions)):
            _card(canvas, caption.text, foot - 34 * (row + 1), 13, "text")


def _card(canvas: Canvas, text: str, top: float, size: float, tone: str) -> float:
    lines, pitch = canvas.wrap(text, size, _WIDTH)[:6], size * LINE_SPACING
    width = max(canvas.text_width(line, size) for line in lines) + 30
    card = FRect((canvas.width - width) / 2, top, width, len(lines) * pitch + 0.8 * size)
    canvas.panel(card, (244, 247, 250, 236) if tone == "ink" else None, 10)
    for row, line in enumerate(lines):
        y = top + 0.4 * size + (row + 0.5) * pitch
        canvas.text(line, (card.centerx, y), size, getattr(canvas.theme, tone), "center")
    return card.bottom + 5
