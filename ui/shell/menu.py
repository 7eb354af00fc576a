"""A menu: a list of rows that can be used with a keyboard, a pad, a wheel or a mouse alone."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

from pygame import FRect

from sim.base.messages import Text, message
from ui.draw.canvas import Canvas, Hotspot
from ui.draw.sprites import arrowhead
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.game import Game
from ui.shell.scene import Transition

T = TypeVar("T")
ROW_HEIGHT = 40


@dataclass(frozen=True)
class Row:
    """One line of a menu. With neither `press` nor `adjust`, it is shown as disabled."""

    label: Text
    press: Callable[[], Transition | None] | None = None
    value: Text = ""
    adjust: Callable[[int], object] | None = None  # given −1 for left and 1 for right
    note: Text = ""  # for the screen to show while the row is selected
    medal: str | None = None  # "" draws an empty ring where one would be


def choice(
    label: Text, options: Mapping[T, Text], now: T, choose: Callable[[T], object], note: Text = ""
) -> Row:
    """A row that steps through `options`, each with its title."""
    keys = list(options)

    def adjust(by: int) -> None:
        choose(keys[(keys.index(now) + by) % len(keys) if now in keys else 0])

    return Row(label, None, options.get(now, str(now)), adjust, note)


def switch(label: Text, now: bool, choose: Callable[[bool], object], note: Text = "") -> Row:
    return choice(label, {False: message("Off"), True: message("On")}, now, choose, note)


class Menu:
    def __init__(
        self, game: Game, rows: Callable[[], Sequence[Row]], row_height: float = ROW_HEIGHT
    ) -> None:
        """`rows` is called at each use, so that the rows show present values."""
        self._game, self._rows, self.row_height = game, rows, row_height
        self.index = 0
        self._anchor = 0  # the row that scrolling keeps in the middle: the mouse does not move it

    @property
    def selected(self) -> Row | None:
        rows = self._rows()
        return rows[min(self.index, len(rows) - 1)] if rows else None

    @property
    def height(self) -> float:
        return len(self._rows()) * self.row_height

    @property
    def has_notes(self) -> bool:
        return any(row.note for row in self._rows())

    def select(self, index: int) -> None:
        self.index = self._anchor = index

    def handle(self, action: Action) -> Transition | None:
        row = self.selected
        if row is None:
            return None
        if action in (Action.UP, Action.DOWN):
            self.select((self.index + (1 if action is Action.DOWN else -1)) % len(self._rows()))
            self._game.sounds.play("move")
        elif action is Action.ACCEPT and row.press is not None:
            self._game.sounds.play("accept")
            return row.press()
        elif action in (Action.LEFT, Action.RIGHT, Action.ACCEPT) and row.adjust is not None:
            row.adjust(-1 if action is Action.LEFT else 1)
            self._game.sounds.play("move")
        return None

    def draw(self, canvas: Canvas, area: FRect, focused: bool = True) -> None:
        rows, height = self._rows(), self.row_height
        fit = max(int(area.height / height + 0.01), 1)
        first = max(min(self._anchor - fit // 2, len(rows) - fit), 0)
        width = area.width - 10 * (len(rows) > fit)
        for index, row in enumerate(rows[first : first + fit], first):
            box = FRect(area.left, area.top + (index - first) * height, width, height - 4)
            back_arrow = _draw_row(
                canvas, box, row, focused and index == min(self.index, len(rows) - 1)
            )
            hover = partial(setattr, self, "index", index)
            canvas.hotspots.append(Hotspot(box, partial(self._click, index, back_arrow), hover))
        if len(rows) > fit:
            track = FRect(area.right - 4, area.top, 4, fit * height - 4)
            canvas.panel(track, canvas.theme.well, 2)
            top = track.top + track.height * first / len(rows)
            canvas.panel(
                FRect(track.left, top, 4, track.height * fit / len(rows)), canvas.theme.dim, 2
            )

    def _click(
        self, index: int, back_arrow: tuple[float, float], across: float
    ) -> Transition | None:
        self.index, (start, end) = index, back_arrow
        return self.handle(Action.LEFT if start < across < end else Action.ACCEPT)


def _draw_row(canvas: Canvas, box: FRect, row: Row, selected: bool) -> tuple[float, float]:
    """Returns where the value's left arrow starts and ends, as shares of the row's width."""
    theme, left, right = canvas.theme, box.left + 14, box.right - 14
    usable = row.press is not None or row.adjust is not None
    canvas.panel(box, (theme.accent if usable else theme.dim) if selected else theme.well, 9)
    colour = theme.ink if selected else theme.text if usable else theme.dim
    if row.medal is not None:
        widgets.medal(canvas, row.medal, (right - 8, box.centery), 10)
        right -= 26
    back_arrow = (0.0, 0.0)
    if row.value:
        inset = 16 * (row.adjust is not None)
        room = (
            max(right - left - canvas.text_width(row.label, 16, True) - 12, 0.4 * box.w) - 2 * inset
        )
        soft = theme.ink if selected else theme.dim
        shown = canvas.text(
            row.value, (right - inset, box.centery), 15, soft, "midright", room=room
        )
        if inset:
            canvas.polygon(arrowhead((right + 2, box.centery), 0.5 * math.pi, 10), soft)
            canvas.polygon(arrowhead((shown.left - 18, box.centery), -0.5 * math.pi, 10), soft)
            back_arrow = ((shown.left - 34 - box.left) / box.w, (shown.left + 4 - box.left) / box.w)
        right = shown.left - inset - 8
    canvas.text(row.label, (left, box.centery), 16, colour, bold=True, room=right - left)
    return back_arrow
