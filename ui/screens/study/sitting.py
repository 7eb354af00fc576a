"""One participant's visit, from the device check to the last page, with nobody watching."""

from collections.abc import Iterator
from functools import partial

from sim.base.errors import InputError
from sim.study.folder import DataFolder
from sim.study.loading import Study
from sim.study.participant import Participant, Role
from sim.study.records import now
from sim.study.schedule import Step
from ui.draw import text as texts
from ui.input.controls import Controls
from ui.screens.study.device_check import DeviceCheckScene
from ui.screens.study.font import faces_of
from ui.screens.study.page import Context, LastScene, TextScene, leaving
from ui.screens.study.questions import QuestionnaireScene
from ui.screens.study.rest import RestScene
from ui.screens.study.trial import TrialScene
from ui.shell.game import Game
from ui.shell.scene import Scene, Transition, swap
from ui.wording.figures import summary_rows

_RESULT_ROWS = 4


class Sitting:
    """The caller holds the participant's seat in the data folder."""

    def __init__(self, study: Study, data: DataFolder, participant_id: str, role: Role) -> None:
        """Raises `InputError` if this participant may not begin or go on."""
        self._study, self._data, self._id, self._role = study, data, participant_id, role
        self._words = study.spec.words
        self.participant = data.returning(study, participant_id, role)
        if self.participant is not None and self.participant.next_step() is None:
            raise InputError(f"{participant_id} has finished; a new participant needs a new id")
        self._declined = False
        self.failure: InputError | None = None
        self._device = ""
        self._progress: float | None = None

    @property
    def state(self) -> str:
        if self.participant is None:
            return "declined" if self._declined else "cancelled"
        return "finished" if self.participant.next_step() is None else "unfinished"

    def begin(self, game: Game) -> Scene:
        # A copy, which is never saved over the station's own.
        game.settings = game.settings.model_copy(update=self._study.spec.settings.model_dump())
        game.controls = Controls(game.settings)
        if self._study.font is not None:
            texts.use_font(faces_of(self._study.font))
        self._game, self._screens = game, self._all_screens()
        return next(self._screens)

    @property
    def _context(self) -> Context:
        return Context(self._game, self._words, self._id, self._progress)

    def _onward(self) -> Transition:
        try:
            return swap(next(self._screens))
        except InputError as error:
            self.failure = error
            return swap(LastScene(self._context, "", f"{self._words.trouble}\n\n{error}"))

    def _page(self, title: str, pages: list[str], button: str) -> Scene:
        return TextScene(self._context, title, pages, [(button, self._onward)])

    def _all_screens(self) -> Iterator[Scene]:
        spec, words = self._study.spec, self._words
        yield DeviceCheckScene(self._context, spec.device, self._checked)
        consented = None
        if self.participant is None and spec.consent is not None:
            buttons = [(words.agree, self._onward), (words.decline, self._decline)]
            yield TextScene(self._context, words.consent, [spec.consent], buttons)
            consented = now()
        if pages := [words.welcome_back] * (self.participant is not None) + spec.instructions:
            yield self._page(words.instructions, pages, words.next)
        # As late as can be, so that someone who leaves before this has taken no row.
        participant = self.participant = self.participant or self._data.enrol(
            self._study, self._id, self._role, self._device, consented
        )
        for index, step in enumerate(participant.steps):
            self._progress = index / len(participant.steps)
            if step.is_sailed:
                yield from self._trial_screens(participant, step)
            elif not participant.has_done(step):
                asked, save = spec.questionnaire(step.name), partial(participant.save_answer, step)
                answers = participant.answers(step)
                yield QuestionnaireScene(self._context, asked, answers, save, self._onward)
        self._progress = 1.0
        yield LastScene(self._context, words.finished, words.thanks)

    def _checked(self, device: str) -> Transition:
        self._device = device
        return self._onward()

    def _decline(self) -> Transition:
        self._declined = True
        return swap(LastScene(self._context, self._words.finished, self._words.declined))

    def _trial_screens(self, participant: Participant, step: Step) -> Iterator[Scene]:
        words, title = self._words, self._words.practice
        if step.kind == "trial":
            trials = [each for each in participant.steps if each.kind == "trial"]
            title = f"{words.trial} {trials.index(step) + 1} / {len(trials)}"
        if step.rest_s and not participant.attempts(step):
            yield RestScene(self._context, step.rest_s, self._onward)
        while not participant.has_done(step):
            yield self._page(title, [self._study.briefing(step) or words.ready], words.start)
            trial = TrialScene(self._game, self._study, participant, step, title, self._onward)
            yield trial
            if trial.failure is not None:
                raise trial.failure
            summary = trial.live.run.summary()
            if summary["outcome"] == "aborted":
                yield leaving(self._context, self._onward)
            elif self._study.spec.show_scores:
                rows = (
                    [("Score", f"{summary['score']:.0f}")] if summary["score"] is not None else []
                )
                rows += summary_rows(summary)[:_RESULT_ROWS]
                text = "\n".join(f"{label}: {value}" for label, value in rows)
                yield self._page(words.result, [text], words.next)
