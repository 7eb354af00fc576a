"""A small card over another screen: a heading, some words and a menu."""

from collections.abc import Callable, Sequence

from pygame import FRect

from sim.base.messages import Text, message
from ui.draw.canvas import LINE_SPACING, Canvas
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.game import Game
from ui.shell.menu import Menu, Row
from ui.shell.scene import BACK, Scene, Transition


class Dialog(Scene):
    overlay = True
    takes_files = False

    def __init__(
        self,
        game: Game,
        title: Text,
        text: Text = "",
        rows: Callable[[], Sequence[Row]] | None = None,
    ) -> None:
        """With no `rows`, it is a message to dismiss."""
        super().__init__(game)
        self.title, self.text = title, text
        self.menu = Menu(game, rows or (lambda: [Row(message("OK"), lambda: BACK)]))

    def handle(self, action: Action) -> Transition | None:
        return self.menu.handle(action) or super().handle(action)

    def draw(self, canvas: Canvas) -> None:
        canvas.shade(130)
        width = 680 if len(canvas.words(self.text)) > 160 or self.menu.has_notes else 460
        room = canvas.height - 64
        menu_height = min(self.menu.height, room - 130)
        lines = len(canvas.wrap(self.text, 15, width - 48)) if self.text else 0
        text_height = min(lines * 15 * LINE_SPACING + 14 * bool(lines), room - menu_height - 88)
        note_height = 24 if self.menu.has_notes else 0
        card = FRect(0, 0, width, 88 + text_height + menu_height + note_height)
        card.center = (canvas.width / 2, canvas.height / 2 - 14)
        canvas.panel(card, canvas.theme.sheet, 16)
        left, inner = card.left + 24, width - 48
        canvas.text(self.title, (left, card.top + 38), 24, bold=True, room=inner)
        if self.text:
            canvas.paragraph(
                self.text, FRect(left, card.top + 62, inner, text_height), 15, canvas.theme.dim
            )
        menu_top = card.bottom - 20 - note_height - menu_height
        self.menu.draw(canvas, FRect(left, menu_top, inner, menu_height))
        if row := self.menu.selected:
            canvas.text(row.note, (left, card.bottom - 28), 14, canvas.theme.accent, room=inner)
        widgets.prompts(canvas, self.game, widgets.SELECT_AND_BACK)


def refusal(game: Game, why: Text) -> Dialog:
    """Tells the player why what they asked for was not done."""
    return Dialog(game, message("That cannot be done"), why)
