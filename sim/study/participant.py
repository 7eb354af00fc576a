"""One participant's folder: their schedule, their recordings and their answers.

Their progress is not stored. It is worked out from which recordings and answers exist.
"""

import re
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, ValidationError

from sim.base.errors import InputError, NewerFormatError
from sim.files.document import Origin
from sim.files.validation import Where
from sim.records.recorder import RUN_FILE, SAMPLES_FILE
from sim.scenario.loading import resolve_scenario
from sim.scenario.spec import Scenario
from sim.study.data_files import damaged_file_error, read_data_file, save_data_file, timestamp
from sim.study.questionnaires import Answer
from sim.study.schedule import ScheduleStep
from sim.study.spec import StudySpec

SCHEDULE_FILE = "schedule.json"
Role = Literal["participant", "pilot", "simulated"]


def check_id(text: str) -> str:
    if not text.strip():
        raise InputError("a participant's id cannot be empty: give a code such as 007 or P12")
    if not re.fullmatch(r"[A-Za-z0-9]{1,32}", text):
        raise InputError(
            f"`{text[:40]}` cannot be a participant's id: use up to 32 English letters and digits, "
            "with no spaces or punctuation. Give a code such as 007 or P12, never a name"
        )
    return text


class SavedScenario(BaseModel):
    """A scenario as it was resolved when the participant enrolled."""

    kind: str
    name: str
    condition: str | None
    scenario: dict[str, Any]
    own_sha256: list[str] = []
    pilot_keys: list[str] = []  # as in `Study`; the first release wrote none, and honoured none


class Schedule(BaseModel):
    """schedule.json: all that a participant is to do, written once, before their first trial."""

    format: int
    program_version: str
    physics_version: int
    participant: str
    role: Role
    row: int | None
    enrolled: str
    consented: str | None
    device: str
    conditions: list[str]
    steps: list[ScheduleStep]
    study: StudySpec
    scenarios: list[SavedScenario]


class Participant:
    """Reads and writes one participant's folder."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        path = folder / SCHEDULE_FILE
        record = read_data_file(path)
        try:
            self.schedule = Schedule.model_validate(record)
        except ValidationError as error:
            first = error.errors()[0]
            raise damaged_file_error(
                path, f"{'.'.join(map(str, first['loc']))}: {first['msg']}"
            ) from None
        self.id = self.schedule.participant
        if folder.name != folder_name(check_id(self.id)):
            raise InputError(f"{folder}: holds the data of {self.id}; move the copy elsewhere")

    @cached_property
    def steps(self) -> list[ScheduleStep]:
        """The steps to be done. A simulated participant skips the questionnaires."""
        simulated = self.schedule.role == "simulated"
        return [step for step in self.schedule.steps if step.is_sailed or not simulated]

    def attempts(self, step: ScheduleStep) -> list[Path]:
        """Every recording of a trial, oldest first."""
        found = self._attempt_numbers(step)
        return [found[number] for number in sorted(found) if _was_begun(found[number])]

    def _attempt_numbers(self, step: ScheduleStep) -> dict[int, Path]:
        folders = self.folder.glob(f"trial-{step.trial:02}_attempt-*")
        numbered = ((folder.name.rpartition("-")[2], folder) for folder in folders)
        return {int(number): folder for number, folder in numbered if number.isdecimal()}

    def next_attempt(self, step: ScheduleStep) -> tuple[Path, dict[str, Any]]:
        """A new folder for the next attempt at a trial, and the labels for its run.json."""
        attempt = max(self._attempt_numbers(step), default=0) + 1
        labels = {
            "study": self.schedule.study.title,
            "participant": self.id,
            "role": self.schedule.role,
            "condition": step.condition,
            "scenario": step.name,
            "trial": step.trial,
            "repeat": step.repeat,
            "practice": step.kind == "practice",
            "attempt": attempt,
        }
        return self.folder / f"trial-{step.trial:02}_attempt-{attempt}", labels

    def completed(self, step: ScheduleStep) -> Path | None:
        """The attempt that counts: the first that ran to its end, however badly it went.

        A last attempt whose run.json is damaged may have done so. It counts, so that nobody sails
        a trial twice. An earlier one was aborted, or no other would have been begun.
        """
        attempts = self.attempts(step)
        for folder in attempts:
            try:
                if read_data_file(folder / RUN_FILE, "status")["status"] == "complete":
                    return folder
            except NewerFormatError:
                raise
            except InputError:
                if folder == attempts[-1]:
                    return folder
        return None

    def _answers_file(self, step: ScheduleStep) -> Path:
        return self.folder / f"answers-{step.number:02}_{step.name}.json"

    def answers(self, step: ScheduleStep) -> dict[str, Answer]:
        path = self._answers_file(step)
        if not path.exists():
            return {}
        answers = read_data_file(path, "answers")["answers"]
        if not isinstance(answers, dict):
            raise damaged_file_error(path, "its `answers` have no names")
        questions = self.schedule.study.questionnaire(step.name).questions
        for question in (each for each in questions if each.name in answers):
            given = answers[question.name]
            if not (given in question.options if question.options else isinstance(given, str)):
                raise damaged_file_error(path, f"`{given}` is not an answer to `{question.name}`")
        return {each.name: answers[each.name] for each in questions if each.name in answers}

    def save_answer(self, step: ScheduleStep, question: str, answer: Answer) -> None:
        """Save one answer at once, so that an interruption loses none."""
        record = {"questionnaire": step.name, "condition": step.condition, "trial": step.trial}
        answers = self.answers(step) | {question: answer}
        save_data_file(
            self._answers_file(step), record | {"saved": timestamp(), "answers": answers}
        )

    def has_done(self, step: ScheduleStep) -> bool:
        if step.is_sailed:
            return self.completed(step) is not None
        questions = self.schedule.study.questionnaire(step.name).questions
        return len(self.answers(step)) == len(questions)

    def next_step(self) -> ScheduleStep | None:
        return next((step for step in self.steps if not self.has_done(step)), None)

    def has_finished(self) -> bool:
        return self.next_step() is None


def _was_begun(attempt: Path) -> bool:
    """run.json is written before the first sample, so samples without it have lost it."""
    if (attempt / RUN_FILE).exists():
        return True
    try:
        with (attempt / SAMPLES_FILE).open("rb") as file:
            return bool(file.readline() and file.readline())
    except OSError:
        return False


def saved_scenario(participant: Participant, saved: SavedScenario) -> Scenario:
    source = str(participant.folder / SCHEDULE_FILE)
    return resolve_scenario(Where(saved.scenario, Origin(source))).scenario


def folder_name(participant_id: str) -> str:
    """A participant's folder name. It is in lower case, as some file systems ignore case."""
    return f"sub-{participant_id.lower()}"
