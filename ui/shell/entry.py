"""A dialog for entering a short text: by typing, or from a grid with a pad or the mouse."""

import string
from collections.abc import Callable
from functools import partial

from pygame import FRect

from sim.base.messages import Text, message
from ui.draw.canvas import Canvas, Hotspot
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.game import Game
from ui.shell.scene import Scene, Transition
from ui.shell.text_input import mark_caret

LETTERS = string.ascii_uppercase + string.ascii_lowercase + string.digits + " -_"
_COLUMNS = 13
_MOST_SHOWN = 100  # more characters than the box can hold
_DELETE, _DONE = "delete", "done"  # the two keys of the grid that are no character
_KEY_LABELS: dict[str, Text] = {" ": "␣", _DELETE: message("Delete"), _DONE: message("Done")}


class EntryScene(Scene):
    overlay = typing = True
    takes_files = False

    def __init__(
        self,
        game: Game,
        title: Text,
        done: Callable[[str], Transition | None],
        alphabet: str = LETTERS,
        longest: int = 24,
    ) -> None:
        """`done` is given the text, and returns the transition away from this screen.

        With the alphabet `LETTERS`, any printable character may be typed, such as a Japanese one.
        """
        super().__init__(game)
        self._title, self._done, self._alphabet, self._longest = title, done, alphabet, longest
        self._grid = [list(alphabet[i : i + _COLUMNS]) for i in range(0, len(alphabet), _COLUMNS)]
        self._grid.append([_DELETE, _DONE])
        self._row = self._column = 0
        self.text = ""

    def type(self, text: str) -> None:
        self._add(text)
        self._row, self._column = len(self._grid) - 1, 1  # so that Enter now finishes

    def _add(self, text: str) -> None:
        for character in text:
            if character == "\b":
                self.text = self.text[:-1]
            elif character in self._alphabet or (
                self._alphabet == LETTERS and character.isprintable()
            ):
                self.text = (self.text + character)[: self._longest]

    def handle(self, action: Action) -> Transition | None:
        if action in (Action.UP, Action.DOWN):
            across = (self._column + 0.5) / len(self._grid[self._row])
            self._row = (self._row + (1 if action is Action.DOWN else -1)) % len(self._grid)
            self._column = int(across * len(self._grid[self._row]))
        elif action in (Action.LEFT, Action.RIGHT):
            by = 1 if action is Action.RIGHT else -1
            self._column = (self._column + by) % len(self._grid[self._row])
        elif action is Action.EXTRA:
            self._add("\b")
        elif action is Action.ACCEPT:
            return self._press(self._row, self._column)
        return super().handle(action)

    def _press(self, row: int, column: int, _: float = 0.0) -> Transition | None:
        self._row, self._column, key = row, column, self._grid[row][column]
        self.game.sounds.play("move")
        if key == _DONE:
            return self._done(self.text)
        self._add("\b" if key == _DELETE else key)
        return None

    def _draw_text(self, canvas: Canvas, field: FRect) -> None:
        """Draw the end of the text, where the typing is, if all of it does not fit."""
        shown = (self.text + self.composing)[-_MOST_SHOWN:]
        while canvas.text_width(shown, 22) > field.width - 32:
            shown = shown[1:]
        typed = canvas.text(shown, (field.left + 14, field.centery), 22)
        canvas.panel(FRect(typed.right + 2, field.top + 11, 2, 26), canvas.theme.accent, 1)
        width = min(canvas.text_width(self.composing, 22), typed.width)
        mark_caret(canvas, FRect(typed.right - width, field.top + 9, width, 30))

    def draw(self, canvas: Canvas) -> None:
        canvas.shade(130)
        theme, card = canvas.theme, FRect(0, 0, 600, 146 + 42 * len(self._grid))
        card.center = (canvas.width / 2, canvas.height / 2 - 14)
        canvas.panel(card, theme.sheet, 16)
        canvas.text(self._title, (card.left + 24, card.top + 36), 22, bold=True, room=552)
        field = FRect(card.left + 24, card.top + 64, 552, 48)
        canvas.panel(field, theme.well, 9)
        self._draw_text(canvas, field)
        for row, keys in enumerate(self._grid):
            pitch = (field.width + 4) / len(keys)
            for column, key in enumerate(keys):
                box = FRect(
                    field.left + column * pitch, field.bottom + 14 + 42 * row, pitch - 4, 38
                )
                selected = (row, column) == (self._row, self._column)
                canvas.panel(box, theme.accent if selected else theme.well, 8)
                colour = theme.ink if selected else theme.text
                canvas.text(_KEY_LABELS.get(key, key), box.center, 17, colour, "center", bold=True)
                canvas.hotspots.append(Hotspot(box, partial(self._press, row, column)))
        widgets.prompts(
            canvas, self.game, ((Action.ACCEPT, message("Press")), (Action.BACK, message("Cancel")))
        )
