"""A sitting: one participant's visit, as a series of screens that needs no experimenter."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Literal

from sim.base.errors import InputError
from sim.base.messages import Text, joined, message
from sim.sailing.summary import Summary
from sim.study.data_files import timestamp
from sim.study.folder import DataFolder
from sim.study.loading import Study
from sim.study.participant import Participant, Role
from sim.study.schedule import ScheduleStep
from ui.draw import text as texts
from ui.input.controls import Controls
from ui.screens.study.device_check import DeviceCheckScene
from ui.screens.study.font import fonts_by_size
from ui.screens.study.page import LastScene, PageButton, StudyContext, TextScene, leaving
from ui.screens.study.questions import QuestionnaireScene
from ui.screens.study.rest import RestScene
from ui.screens.study.trial import TrialScene
from ui.shell.game import Game
from ui.shell.scene import Scene, Transition, swap
from ui.wording.figures import main_rows

SittingState = Literal["declined", "cancelled", "unfinished", "finished"]


def _result_text(summary: Summary) -> Text:
    """A trial's score, if it has one, and its main figures, one on each line."""
    rows = main_rows(summary)
    if summary["score"] is not None:
        rows.insert(0, (message("Score"), f"{summary['score']:.0f}"))
    return joined(
        (message("{label}: {value}", label=label, value=value) for label, value in rows), "\n"
    )


class Sitting:
    """Leads one participant from the device check to the last page.

    The caller must hold the data folder's `participant_lock` for this id.
    """

    def __init__(self, study: Study, data: DataFolder, participant_id: str, role: Role) -> None:
        """Raises `InputError` if this participant may not begin or go on."""
        self._study, self._data, self._id, self._role = study, data, participant_id, role
        self._phrases = study.spec.words
        self.participant = data.admit(study, participant_id, role)
        if self.participant is not None and self.participant.next_step() is None:
            raise InputError(f"{participant_id} has finished; a new participant needs a new id")
        self._declined = False
        self.failure: InputError | None = None
        self._device = ""
        self._progress: float | None = None

    @property
    def state(self) -> SittingState:
        if self.participant is None:
            return "declined" if self._declined else "cancelled"
        return "finished" if self.participant.next_step() is None else "unfinished"

    def begin(self, game: Game) -> Scene:
        # A copy, which is never saved over the station's own.
        game.settings = game.settings.model_copy(update=self._study.spec.settings.model_dump())
        game.controls = Controls(game.settings)
        if self._study.font is not None:
            texts.use_font(fonts_by_size(self._study.font))
        self._game, self._screens = game, self._all_screens()
        return next(self._screens)

    @property
    def _context(self) -> StudyContext:
        return StudyContext(self._game, self._phrases, self._id, self._progress)

    def _onward(self) -> Transition:
        try:
            return swap(next(self._screens))
        except InputError as error:
            self.failure = error
            return swap(LastScene(self._context, "", f"{self._phrases.trouble}\n\n{error}"))

    def _page(self, title: str, pages: Sequence[Text], button: str) -> Scene:
        return TextScene(self._context, title, pages, [PageButton(button, self._onward)])

    def _all_screens(self) -> Iterator[Scene]:
        spec, phrases = self._study.spec, self._phrases
        yield DeviceCheckScene(self._context, spec.device, self._checked)
        consented = None
        if self.participant is None and spec.consent is not None:
            buttons = [
                PageButton(phrases.agree, self._onward),
                PageButton(phrases.decline, self._decline),
            ]
            yield TextScene(self._context, phrases.consent, [spec.consent], buttons)
            consented = timestamp()
        if pages := [phrases.welcome_back] * (self.participant is not None) + spec.instructions:
            yield self._page(phrases.instructions, pages, phrases.next)
        # Enrol as late as possible, so that someone who leaves before this has taken no row.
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
        yield LastScene(self._context, phrases.finished, phrases.thanks)

    def _checked(self, device: str) -> Transition:
        self._device = device
        return self._onward()

    def _decline(self) -> Transition:
        self._declined = True
        return swap(LastScene(self._context, self._phrases.finished, self._phrases.declined))

    def _trial_screens(self, participant: Participant, step: ScheduleStep) -> Iterator[Scene]:
        phrases, title = self._phrases, self._phrases.practice
        if step.kind == "trial":
            trials = [each for each in participant.steps if each.kind == "trial"]
            title = f"{phrases.trial} {trials.index(step) + 1} / {len(trials)}"
        if step.rest_s and not participant.attempts(step):
            yield RestScene(self._context, step.rest_s, self._onward)
        while not participant.has_done(step):
            yield self._page(title, [self._study.briefing(step) or phrases.ready], phrases.start)
            trial = TrialScene(self._game, self._study, participant, step, title, self._onward)
            yield trial
            if trial.failure is not None:
                raise trial.failure
            summary = trial.live.run.summary()
            if summary["outcome"] == "aborted":
                yield leaving(self._context, self._onward)
            elif self._study.spec.show_scores:
                yield self._page(phrases.result, [_result_text(summary)], phrases.next)
