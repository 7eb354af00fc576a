"""The questionnaire screen: one question at a time, with no default answer, each saved at once."""

import math
from collections.abc import Callable, Mapping
from functools import partial

from pygame import FRect

from sim.study.questionnaires import Answer, Question, QuestionnaireSpec
from ui.draw.canvas import LINE_SPACING, Canvas, Hotspot
from ui.screens.study import page
from ui.screens.study.page import StudyContext, StudyScene
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.entry import EntryScene
from ui.shell.scene import BACK, Transition, push
from ui.shell.text_input import mark_caret

_LONGEST_ANSWER = 500
_MOST_IN_A_COLUMN = 6
_ANSWER_HEIGHT = 230


class QuestionnaireScene(StudyScene):
    def __init__(
        self,
        context: StudyContext,
        spec: QuestionnaireSpec,
        answers: Mapping[str, Answer],
        save: Callable[[str, Answer], None],
        onward: Callable[[], Transition],
    ) -> None:
        super().__init__(context, spec.title or context.phrases.questions)
        self._questions, self._answers = spec.questions, dict(answers)
        self._save, self._onward = save, onward
        self._ask(next(at for at, each in enumerate(self._questions) if each.name not in answers))

    def _ask(self, index: int) -> None:
        self.index, self.age_s = index, 0.0
        self.typing = not self.question.options
        self.answer = self._answers.get(self.question.name, "" if self.typing else None)

    @property
    def question(self) -> Question:
        return self._questions[self.index]

    def handle(self, action: Action) -> Transition | None:
        if action is Action.EXTRA and self.typing:
            grid = EntryScene(self.game, self.phrases.letters, self._spelt, longest=_LONGEST_ANSWER)
            grid.text = str(self.answer)
            return push(grid)
        return super().handle(action)

    def _spelt(self, text: str) -> Transition:
        self.answer = text
        return BACK

    def type(self, text: str) -> None:
        typed = str(self.answer)
        for letter in text:
            typed = typed[:-1] if letter == "\b" else typed + letter
        self.answer = typed[:_LONGEST_ANSWER]

    def accept(self) -> Transition | None:
        if self.answer is None:
            return None
        self._save(self.question.name, self.answer)
        self._answers[self.question.name] = self.answer
        self.game.sounds.play("accept")
        if self.index + 1 == len(self._questions):
            return self._onward()
        self._ask(self.index + 1)
        return None

    def back(self) -> Transition | None:
        if self.index == 0:
            return super().back()
        self._ask(self.index - 1)
        return None

    def move(self, action: Action) -> None:
        options, onward = self.question.options, action in (Action.RIGHT, Action.DOWN)
        if not options or (self.question.is_scale and action in (Action.UP, Action.DOWN)):
            return
        if self.answer is not None:
            at = options.index(self.answer) + (1 if onward else -1)
        elif self.question.is_scale:  # from the middle, so that neither end is nearer
            at = (len(options) - 1 + onward) // 2
        else:
            at = 0 if onward else len(options) - 1
        self._choose(options[min(max(at, 0), len(options) - 1)])

    def _choose(self, answer: Answer, _: float = 0.0) -> None:
        if answer != self.answer:
            self.answer = answer
            self.game.sounds.play("move")

    def draw(self, canvas: Canvas) -> None:
        phrases, question, ready = self.phrases, self.question, self.answer is not None
        how: widgets.Prompt = (Action.LEFT, Action.RIGHT), phrases.choose
        prompts = [how, (Action.ACCEPT, phrases.next), (Action.BACK, phrases.back)]
        if self.typing:
            by_keys = self.game.controls.device.family == "keyboard"
            prompts[:1] = [] if by_keys else [(Action.EXTRA, phrases.letters)]
        area = self.draw_frame(canvas, prompts)
        button = page.button_boxes(area, 1)[0]
        page.draw_button(canvas, button, phrases.next, ready, page.confirm if ready else None)
        count = f"{self.index + 1} / {len(self._questions)}"
        canvas.text(count, (area.right, button.centery), 14, canvas.theme.dim, "midright")
        top = self._draw_question(canvas, area, button.top - 16 - _ANSWER_HEIGHT - area.top) + 16
        room = FRect(area.left, top, area.width, button.top - 16 - top)
        if question.is_scale:
            self._draw_scale(canvas, room)
        elif question.options:
            self._draw_choices(canvas, room)
        else:
            self._draw_typed(canvas, room)

    def _draw_question(self, canvas: Canvas, area: FRect, height: float) -> float:
        """Draw the question, shrunk to fit so that all of it is seen. Returns the y below it."""
        for size in (24, 20, 17, 14, 11):
            lines = canvas.wrap(self.question.text, size, area.width)
            if len(lines) * size * LINE_SPACING <= height:
                break
        return page.draw_lines(canvas, lines, area, size)

    def _draw_scale(self, canvas: Canvas, room: FRect) -> None:
        theme, question = canvas.theme, self.question
        pitch = min(room.width / len(question.options), 110)
        left, y = room.centerx - pitch * len(question.options) / 2, room.centery - 24
        for at, option in enumerate(question.options):
            box, lit = FRect(left + at * pitch, y - 28, pitch, 56), option == self.answer
            canvas.panel(box.inflate(-5, 16 * lit), theme.accent if lit else theme.well, 8)
            label = str(option).replace("-", "−")
            size = 20 if pitch > 60 else 14
            canvas.text(label, box.center, size, theme.ink if lit else theme.text, "center", True)
            canvas.hotspots.append(Hotspot(box, partial(self._choose, option)))
        ends = (
            (question.low, left + 3, "midleft"),
            (question.high, 2 * room.centerx - left - 3, "midright"),
        )
        for text, x, anchor in ends:
            for row, line in enumerate(canvas.wrap(text, 18, room.centerx - left - 16)):
                canvas.text(line, (x, y + 58 + 24 * row), 18, theme.info, anchor)

    def _draw_choices(self, canvas: Canvas, room: FRect) -> None:
        options = self.question.options
        columns = math.ceil(len(options) / _MOST_IN_A_COLUMN)
        rows = math.ceil(len(options) / columns)
        width, height = (room.width + 10) / columns, min(room.height / rows, 52)
        for at, option in enumerate(options):
            column, row = divmod(at, rows)
            box = FRect(room.left + column * width, room.top + row * height, width - 10, height - 6)
            click = partial(self._choose, option)
            page.draw_button(canvas, box, str(option), option == self.answer, click)

    def _draw_typed(self, canvas: Canvas, room: FRect) -> None:
        hint = canvas.wrap(self.phrases.typing, 15, room.width)
        top = page.draw_lines(canvas, hint, room, 15, canvas.theme.dim) + 10
        field = FRect(room.left, top, room.width, min(room.bottom - top, 190))
        canvas.panel(field, canvas.theme.well, 10)
        inside = field.inflate(-28, -20)
        pitch = 18 * LINE_SPACING
        lines = canvas.wrap(f"{self.answer}{self.composing}_", 18, inside.width)
        bottom = page.draw_lines(canvas, lines[-int(inside.height / pitch) :], inside, 18)
        end = canvas.text_width(lines[-1].removesuffix("_"), 18)
        width = min(canvas.text_width(self.composing, 18), end)
        mark_caret(canvas, FRect(inside.left + end - width, bottom - pitch, width, pitch))
