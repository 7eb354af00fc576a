"""The rest screen: a countdown between trials, which cannot be skipped."""

import math
from collections.abc import Callable

from sim.base.words import clock
from ui.draw.canvas import Canvas
from ui.screens.study import page
from ui.screens.study.page import StudyContext, StudyScene
from ui.settings.actions import Action
from ui.shell.scene import Transition


class RestScene(StudyScene):
    def __init__(
        self, context: StudyContext, rest_s: float, onward: Callable[[], Transition]
    ) -> None:
        super().__init__(context, context.phrases.rest)
        self._rest_s, self._onward = rest_s, onward

    @property
    def left_s(self) -> float:
        return max(self._rest_s - self.age_s, 0.0)

    def accept(self) -> Transition | None:
        return None if self.left_s else self._onward()

    def draw(self, canvas: Canvas) -> None:
        over, phrases = not self.left_s, self.phrases
        area = self.draw_frame(
            canvas, [(Action.ACCEPT, phrases.next) if over else (Action.BACK, phrases.stop)]
        )
        lines = canvas.wrap(phrases.resting, page.TEXT_SIZE, area.width)
        page.draw_lines(canvas, lines, area, page.TEXT_SIZE)
        canvas.figure(clock(math.ceil(self.left_s)), area.center, 84, canvas.theme.info, "center")
        box = page.button_boxes(area, 1)[0]
        page.draw_button(canvas, box, phrases.next, over, page.confirm if over else None)
