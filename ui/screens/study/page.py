"""The base of a study's screens, and its pages of text. Each needs only left, right and accept."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from pygame import FRect

from sim.base.messages import Text
from sim.study.phrases import PhrasesSpec
from ui.draw.canvas import LINE_SPACING, Canvas, Hotspot
from ui.draw.theme import Colour
from ui.screens.study.font import is_right_to_left
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.game import Game
from ui.shell.scene import BACK, QUIT, Scene, Transition, push

TEXT_SIZE = 20
BUTTON_HEIGHT = 50
_BACKGROUND = (13, 36, 56)  # plain, because the menus' moving boat would show how to steer
_WIDEST = 860
_IGNORE_INPUT_S = 0.3  # so that a press meant for the screen before does not answer this one


class PageButton(NamedTuple):
    label: str
    press: Callable[[], Transition | None]


@dataclass(frozen=True)
class StudyContext:
    """What every study screen is given: the game, the phrases, a note and the progress."""

    game: Game
    phrases: PhrasesSpec
    note: str = ""  # the participant's id, shown in the corner
    progress: float | None = None


class StudyScene(Scene):
    """A study screen with a title, a progress bar and prompts. It ignores input at first."""

    takes_files = False

    def __init__(self, context: StudyContext, title: str) -> None:
        super().__init__(context.game)
        self.context, self.phrases, self.title = context, context.phrases, title
        self.age_s = 0.0

    def handle(self, action: Action) -> Transition | None:
        if action is Action.ACCEPT:
            return self.accept() if self.age_s >= _IGNORE_INPUT_S else None
        if action is Action.BACK:
            return self.back()
        moves = action in (Action.LEFT, Action.RIGHT, Action.UP, Action.DOWN)
        if moves and self.age_s >= _IGNORE_INPUT_S:  # or leftover steering would select
            self.move(action)
        return None

    def accept(self) -> Transition | None:
        return None

    def back(self) -> Transition | None:
        return push(leaving(self.context, lambda: BACK))

    def move(self, action: Action) -> None:
        """Respond to left, right, up or down."""

    def update(self, dt_s: float) -> Transition | None:
        self.age_s += dt_s
        return None

    def draw_frame(self, canvas: Canvas, prompts: Sequence[widgets.Prompt]) -> FRect:
        """Draw the title, the progress bar and the prompts. Returns the area that is left."""
        canvas.surface.fill(_BACKGROUND)
        theme, context = canvas.theme, self.context
        width, height = min(canvas.width - 96, _WIDEST), min(canvas.height - 70, 600)
        area = FRect((canvas.width - width) / 2, (canvas.height - height) / 2 - 14, width, height)
        note = canvas.text(context.note, (area.right, area.top + 26), 14, theme.dim, "midright")
        size = 28 if canvas.text_width(self.title, 28, True) < note.left - area.left - 20 else 18
        room = note.left - area.left - 20
        canvas.text(self.title, (area.left, area.top + 24), size, bold=True, room=room)
        track = FRect(area.left, area.top + 54, width, 4)
        canvas.panel(track, theme.faint, 2)
        canvas.bar(track, 0.0, context.progress or 0.0, theme.info)
        widgets.prompts(canvas, self.game, prompts)
        return FRect(area.left, area.top + 80, width, height - 80)


def draw_lines(
    canvas: Canvas, lines: Sequence[str], area: FRect, size: float, colour: Colour | None = None
) -> float:
    """Draw lines of text from the top of `area`. Returns the y below the last."""
    right_to_left = is_right_to_left("".join(lines))
    x, anchor = (area.right, "midright") if right_to_left else (area.left, "midleft")
    for row, line in enumerate(lines):
        canvas.text(line, (x, area.top + (row + 0.5) * size * LINE_SPACING), size, colour, anchor)
    return area.top + len(lines) * size * LINE_SPACING


def draw_button(
    canvas: Canvas, box: FRect, label: str, lit: bool, click: Callable[[float], object] | None
) -> None:
    """Draw a button, disabled if it has no `click`. A long label shrinks, then wraps."""
    theme, room = canvas.theme, box.width - 24
    canvas.panel(box, theme.accent if lit else theme.well, 10)
    colour = theme.ink if lit else theme.text if click else theme.dim
    size = 18 if canvas.text_width(label, 18, True) <= room else 13
    lines = (label,) if size == 18 else canvas.wrap(label, size, room)
    for row, line in enumerate(lines):
        y = box.centery + (row - (len(lines) - 1) / 2) * 1.15 * size
        canvas.text(line, (box.centerx, y), size, colour, "center", bold=size == 18)
    if click is not None:
        canvas.hotspots.append(Hotspot(box, click))


def button_boxes(area: FRect, count: int) -> list[FRect]:
    """The boxes of `count` buttons, side by side along the bottom of `area`."""
    width = min((area.width - 20 * (count - 1)) / count, 380)
    left = area.centerx - (count * (width + 20) - 20) / 2
    top = area.bottom - BUTTON_HEIGHT
    return [FRect(left + at * (width + 20), top, width, BUTTON_HEIGHT) for at in range(count)]


def confirm(_: float) -> Action:
    return Action.ACCEPT


class TextScene(StudyScene):
    """Pages of text, with buttons on the last. If there are several, none starts selected."""

    def __init__(
        self,
        context: StudyContext,
        title: str,
        texts: Sequence[Text],
        buttons: Sequence[PageButton],
    ) -> None:
        super().__init__(context, title)
        self.texts, self.buttons = texts, buttons
        self.page, self.chosen = 0, 0 if len(buttons) == 1 else None
        self._pages: int | None = None  # known once drawn: it depends on the window's size

    @property
    def on_last_page(self) -> bool:
        return self._pages is not None and self.page >= self._pages - 1

    def accept(self) -> Transition | None:
        if self.on_last_page:
            return None if self.chosen is None else self.buttons[self.chosen].press()
        self.page += self._pages is not None
        return None

    def back(self) -> Transition | None:
        if self.page == 0:
            return super().back()
        self.page -= 1
        return None

    def move(self, action: Action) -> None:
        onward = action in (Action.RIGHT, Action.DOWN)
        if self.on_last_page and len(self.buttons) > 1:
            self.chosen = len(self.buttons) - 1 if onward else 0
            self.game.sounds.play("move")

    def _press(self, index: int, _: float) -> Action:
        self.chosen = index
        return Action.ACCEPT

    def _paged(self, canvas: Canvas, area: FRect) -> list[Sequence[str]]:
        fit = max(int((area.height - BUTTON_HEIGHT - 34) / (TEXT_SIZE * LINE_SPACING)), 1)
        pages: list[Sequence[str]] = []
        for text in self.texts:
            lines = canvas.wrap(canvas.words(text).strip(), TEXT_SIZE, area.width)
            while len(lines) > fit:  # between paragraphs, if that leaves half a page
                cut = next((at for at in range(fit, fit // 2, -1) if not lines[at]), fit)
                pages.append(lines[:cut])
                lines = lines[cut + (not lines[cut]) :]
            pages.append(lines)
        return pages

    def draw(self, canvas: Canvas) -> None:
        phrases, choosing = self.phrases, self.on_last_page and len(self.buttons) > 1
        prompts: list[widgets.Prompt] = [((Action.LEFT, Action.RIGHT), phrases.choose)] * choosing
        area = self.draw_frame(
            canvas, [*prompts, (Action.ACCEPT, phrases.next), (Action.BACK, phrases.back)]
        )
        pages = self._paged(canvas, area)
        self._pages, self.page = len(pages), min(self.page, len(pages) - 1)
        draw_lines(canvas, pages[self.page], area, TEXT_SIZE)
        if len(pages) > 1:
            at = area.centerx, area.bottom - BUTTON_HEIGHT - 16
            canvas.text(f"{self.page + 1} / {len(pages)}", at, 14, canvas.theme.dim, "center")
        if not self.on_last_page:
            draw_button(canvas, button_boxes(area, 1)[0], phrases.next, True, confirm)
            return
        for index, box in enumerate(button_boxes(area, len(self.buttons))):
            label, click = self.buttons[index].label, partial(self._press, index)
            draw_button(canvas, box, label, index == self.chosen, click)


class LeavingScene(TextScene):
    """Asks whether to stop for now. Going back means staying."""

    def back(self) -> Transition | None:
        return self.buttons[0].press()


def leaving(context: StudyContext, stay: Callable[[], Transition | None]) -> LeavingScene:
    phrases = context.phrases
    # There is progress only once the participant has been enrolled.
    text = "" if context.progress is None else phrases.leaving
    return LeavingScene(
        context,
        phrases.leave,
        [text],
        [PageButton(phrases.stay, stay), PageButton(phrases.stop, lambda: QUIT)],
    )


class LastScene(TextScene):
    """The final page, whose only button closes the window."""

    def __init__(self, context: StudyContext, title: str, text: str) -> None:
        super().__init__(context, title, [text], [PageButton(context.phrases.close, lambda: QUIT)])

    def back(self) -> Transition | None:
        return QUIT
