"""What a study's screens share. Each can be worked with left, right and accept alone."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from pygame import FRect

from sim.study.words import WordsSpec
from ui.draw.canvas import LINE_SPACING, Canvas, Hotspot
from ui.draw.theme import Colour
from ui.screens.study.font import runs_leftward
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.game import Game
from ui.shell.scene import BACK, QUIT, Scene, Transition, push

TEXT_SIZE = 20
BUTTON_HEIGHT = 50
_BACKGROUND = (13, 36, 56)  # plain: the menus' sailing boat would be a lesson in steering
_WIDEST = 860
_DEAF_S = 0.3  # so that a press meant for the screen before does not answer this one
Button = tuple[str, Callable[[], Transition | None]]


@dataclass(frozen=True)
class Context:
    game: Game
    words: WordsSpec
    note: str = ""  # in the corner: who this is
    progress: float | None = None


class StudyScene(Scene):
    takes_files = False

    def __init__(self, context: Context, title: str) -> None:
        super().__init__(context.game)
        self.context, self.words, self.title = context, context.words, title
        self.age_s = 0.0

    def handle(self, action: Action) -> Transition | None:
        if action is Action.ACCEPT:
            return self.accept() if self.age_s >= _DEAF_S else None
        if action is Action.BACK:
            return self.back()
        moves = action in (Action.LEFT, Action.RIGHT, Action.UP, Action.DOWN)
        if moves and self.age_s >= _DEAF_S:  # a hand that was still steering is no answer
            self.move(action)
        return None

    def accept(self) -> Transition | None:
        return None

    def back(self) -> Transition | None:
        return push(leaving(self.context, lambda: BACK))

    def move(self, action: Action) -> None:
        """One of the four directions."""

    def update(self, dt_s: float) -> Transition | None:
        self.age_s += dt_s
        return None

    def draw_frame(self, canvas: Canvas, prompts: Sequence[widgets.Prompt]) -> FRect:
        """The heading, the progress and the prompts. Returns the room that is left."""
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
    """From the top of `area`. Returns where they ended."""
    leftward = runs_leftward("".join(lines))
    x, anchor = (area.right, "midright") if leftward else (area.left, "midleft")
    for row, line in enumerate(lines):
        canvas.text(line, (x, area.top + (row + 0.5) * size * LINE_SPACING), size, colour, anchor)
    return area.top + len(lines) * size * LINE_SPACING


def draw_button(
    canvas: Canvas, box: FRect, label: str, lit: bool, click: Callable[[float], object] | None
) -> None:
    """With no `click` it is shown as not yet usable. A long label shrinks, then takes two lines."""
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
    """Side by side, along the foot of `area`."""
    width = min((area.width - 20 * (count - 1)) / count, 380)
    left = area.centerx - (count * (width + 20) - 20) / 2
    top = area.bottom - BUTTON_HEIGHT
    return [FRect(left + at * (width + 20), top, width, BUTTON_HEIGHT) for at in range(count)]


def confirm(_: float) -> Action:
    return Action.ACCEPT


class TextScene(StudyScene):
    """Pages of text. The buttons come only with the last, and of several none is preset."""

    def __init__(
        self, context: Context, title: str, texts: Sequence[str], buttons: Sequence[Button]
    ) -> None:
        super().__init__(context, title)
        self.texts, self.buttons = texts, buttons
        self.page, self.chosen = 0, 0 if len(buttons) == 1 else None
        self._pages: int | None = None  # which only the window's size can tell

    @property
    def on_last_page(self) -> bool:
        return self._pages is not None and self.page >= self._pages - 1

    def accept(self) -> Transition | None:
        if self.on_last_page:
            return None if self.chosen is None else self.buttons[self.chosen][1]()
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
            lines = canvas.wrap(text.strip(), TEXT_SIZE, area.width)
            while len(lines) > fit:  # between paragraphs, if that leaves half a page
                cut = next((at for at in range(fit, fit // 2, -1) if not lines[at]), fit)
                pages.append(lines[:cut])
                lines = lines[cut + (not lines[cut]) :]
            pages.append(lines)
        return pages

    def draw(self, canvas: Canvas) -> None:
        words, choosing = self.words, self.on_last_page and len(self.buttons) > 1
        prompts: list[widgets.Prompt] = [((Action.LEFT, Action.RIGHT), words.choose)] * choosing
        area = self.draw_frame(
            canvas, [*prompts, (Action.ACCEPT, words.next), (Action.BACK, words.back)]
        )
        pages = self._paged(canvas, area)
        self._pages, self.page = len(pages), min(self.page, len(pages) - 1)
        draw_lines(canvas, pages[self.page], area, TEXT_SIZE)
        if len(pages) > 1:
            at = area.centerx, area.bottom - BUTTON_HEIGHT - 16
            canvas.text(f"{self.page + 1} / {len(pages)}", at, 14, canvas.theme.dim, "center")
        if not self.on_last_page:
            draw_button(canvas, button_boxes(area, 1)[0], words.next, True, confirm)
            return
        for index, box in enumerate(button_boxes(area, len(self.buttons))):
            label, click = self.buttons[index][0], partial(self._press, index)
            draw_button(canvas, box, label, index == self.chosen, click)


class LeavingScene(TextScene):
    def back(self) -> Transition | None:
        return self.buttons[0][1]()


def leaving(context: Context, stay: Callable[[], Transition | None]) -> LeavingScene:
    words = context.words
    # There is progress only once the participant has been enrolled.
    text = "" if context.progress is None else words.leaving
    return LeavingScene(
        context, words.leave, [text], [(words.stay, stay), (words.stop, lambda: QUIT)]
    )


class LastScene(TextScene):
    def __init__(self, context: Context, title: str, text: str) -> None:
        super().__init__(context, title, [text], [(context.words.close, lambda: QUIT)])

    def back(self) -> Transition | None:
        return QUIT
