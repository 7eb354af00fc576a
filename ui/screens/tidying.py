"""The card that shows old runs being packed or removed, and then what was done."""

from pygame import FRect

from sim.base.errors import InputError
from sim.base.messages import Text, joined, message
from sim.records.tidying import Tidying
from ui.draw.canvas import Canvas
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.dialog import Dialog, refusal
from ui.shell.game import Game
from ui.shell.scene import Scene, Transition, swap
from ui.wording.tidy_words import outcome_sentences


class TidyingScene(Scene):
    """The work is done in the background. Leaving the screen stops it, and loses nothing."""

    overlay = True
    takes_files = False

    def __init__(self, game: Game, job: Tidying) -> None:
        super().__init__(game)
        self.job = job
        self._ended = False
        self._refusal = ""
        game.in_background(self._work)

    def _work(self) -> None:
        try:
            self.job.run()
        except InputError as error:
            self._refusal = str(error)
        finally:
            self._ended = True

    def handle(self, action: Action) -> Transition | None:
        if action is Action.BACK:
            self.job.stop()
        return None

    def update(self, dt_s: float) -> Transition | None:
        if not self._ended:
            return None
        if self._refusal:
            return swap(refusal(self.game, self._refusal))
        job = self.job
        first_failure: list[Text] = [f"{folder.name}: {why}" for folder, why in job.failed[:1]]
        title = message("Stopped") if job.done < job.total else message("Finished")
        return swap(Dialog(self.game, title, joined([*outcome_sentences(job), *first_failure])))

    def draw(self, canvas: Canvas) -> None:
        canvas.shade(130)
        theme, card = canvas.theme, FRect(0, 0, 460, 144)
        card.center = (canvas.width / 2, canvas.height / 2 - 14)
        canvas.panel(card, theme.sheet, 16)
        left, room = card.left + 24, card.width - 48
        canvas.text(message("Tidying…"), (left, card.top + 38), 24, bold=True, room=room)
        count = message("Runs done: {done:,} of {all:,}", done=self.job.done, all=self.job.total)
        canvas.text(count, (left, card.top + 74), 15, theme.dim, room=room)
        track = FRect(left, card.top + 102, room, 12)
        canvas.panel(track, theme.well, 6)
        canvas.bar(track, 0.0, self.job.share_done, theme.accent)
        widgets.prompts(canvas, self.game, [(Action.BACK, message("Stop"))])

    def close(self, reason: str) -> None:
        self.job.stop()
