"""A study's data folder: who is enrolled, who has withdrawn, and the locks that protect both.

Several computers ("stations") may share one folder. Each participant holds a "row" of the
counterbalancing table, which decides their order of conditions.
"""

import os
import shutil
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from sim.base.errors import InputError
from sim.base.version import FORMAT_VERSION, PHYSICS_VERSION, PROGRAM_VERSION
from sim.files.locks import locked
from sim.files.places import home
from sim.files.text import reason
from sim.study.changes import changes_since
from sim.study.data_files import read_data_file, save_data_file, timestamp
from sim.study.loading import Study, setup_of
from sim.study.participant import (
    SCHEDULE_FILE,
    Participant,
    Role,
    SavedScenario,
    Schedule,
    check_id,
    folder_name,
)
from sim.study.register import Register
from sim.study.schedule import conditions_of_row, schedule_of_row

_WAIT_S = 60.0
_MOST_CHANGES_SHOWN = 5


def default_folder(study_name: str, simulated: bool = False) -> Path:
    return home() / "studies" / (study_name + "-simulated" * simulated)


def empty_folder_advice(study_name: str) -> str:
    """Advice for a user whose data folder is empty or missing."""
    simulated = default_folder(study_name, simulated=True)
    example = f", as in --data {simulated}" if simulated.is_dir() else ""
    return f"give the study's data folder with --data{example}"


class DataFolder:
    """The folder that holds a study's data. Creating this object writes nothing."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._simulating = False
        self._kept: tuple[list[Path], Register] | None = None  # with the withdrawals it knows of
        if os.path.exists(path) and not os.path.isdir(path):  # noqa: PTH110, PTH112
            raise InputError(f"{path}: is a file; --data names a folder")

    def _listed(self, pattern: str) -> list[Path]:
        try:
            return sorted(self.path.glob(pattern))
        except OSError as error:
            raise InputError(f"{self.path}: cannot be read: {reason(error)}") from None

    def participants(self) -> list[Participant]:
        """Everyone whose data is here, in order of row. Pilot runs come last."""
        found = [Participant(path) for path in self._listed("participants/sub-*") if path.is_dir()]
        return sorted(found, key=lambda each: (each.schedule.row or 1e9, each.schedule.enrolled))

    def withdrawals(self) -> dict[str, dict[str, Any]]:
        """Each withdrawal, by id. It is kept when the data is removed, so no id is used twice."""
        paths = self._listed("withdrawn/sub-*.json")
        records = [read_data_file(path, "participant", "reason", "data_removed") for path in paths]
        return {record["participant"]: record for record in records}

    def row_holders(self) -> list[Participant]:
        """The participants who hold a row: all but pilot runs and those who withdrew.

        A study may still be changed after a pilot run.
        """
        withdrawn = self.withdrawals()
        return [p for p in self.participants() if p.schedule.row and p.id not in withdrawn]

    def reference_participant(self, participant_id: str | None = None) -> Participant | None:
        """The participant whose saved scenarios `participant_id` must sail, if there is one.

        A pilot run that has begun keeps its own. Everyone who holds a row has the same scenarios,
        so the latest is taken: their digests of the researcher's files are the most recent.
        """
        own = [p for p in self.participants() if (p.id, p.schedule.row) == (participant_id, None)]
        in_turn = sorted(own or self.row_holders(), key=lambda each: each.schedule.enrolled)
        return in_turn[-1] if in_turn else None

    def free_row(self) -> int:
        """The lowest row that nobody holds, so a replacement takes the row of one who withdrew."""
        return self._register().free_row

    def _register(self) -> Register:
        """Who is here. It is read afresh, except while nobody else can enrol anyone."""
        withdrawals = self._listed("withdrawn/sub-*.json")
        if self._kept is not None and self._kept[0] == withdrawals:
            return self._kept[1]
        register = Register(self.participants(), self.withdrawals())
        # Until the folder holds simulated data, a station may still enrol a person in it.
        if self._simulating and register.roles == {"simulated"}:
            self._kept = withdrawals, register
        else:
            self._kept = None
        return register

    @contextmanager
    def simulation_lock(self) -> Iterator[None]:
        """A lock on simulating in this folder. Its holder need read who is here only once."""
        with self._lock("simulate", f"{self.path}: another `study simulate` is writing to it", 0.0):
            self._simulating = True
            try:
                yield
            finally:
                self._simulating, self._kept = False, None

    def withdrawal_file(self, participant_id: str) -> Path:
        return self.path / "withdrawn" / f"{folder_name(participant_id)}.json"

    def folder_of(self, participant_id: str) -> Path:
        return self.path / "participants" / folder_name(participant_id)

    def _lock(self, name: str, if_busy: str, wait_s: float) -> AbstractContextManager[None]:
        try:
            (self.path / "locks").mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"{self.path}: cannot be written: {reason(error)}") from None
        return locked(self.path / "locks" / name, if_busy, wait_s)

    def enrolment_lock(self) -> AbstractContextManager[None]:
        """A lock on the whole folder, held briefly to give out a row or to take one back."""
        busy = f"{self.path}: another station has held this folder for a minute; try again"
        return self._lock("register", busy, _WAIT_S)

    @contextmanager
    def participant_lock(self, participant_id: str) -> Iterator[None]:
        """A lock on one id, held while its participant is at a station, so no other can use it."""
        busy = f"{check_id(participant_id)} is at another station now; each id is for one person"
        with self._lock(folder_name(participant_id), busy, 0.0):
            yield

    def admit(self, study: Study, participant_id: str, role: Role) -> Participant | None:
        """The participant with this id if they have begun, or None if the id is new.

        Raises `InputError` if they may not begin or go on.
        """
        register = self._register()
        if (known := register.spelling_of(participant_id)) != participant_id:
            raise InputError(
                f"the id {participant_id} differs only in case from {known}, which is taken; "
                f"give {known} to go on with that person, or else another id"
            )
        if participant_id in register.withdrawn:
            raise InputError(f"{participant_id} has withdrawn; a replacement needs a new id")
        if any((each == "simulated") != (role == "simulated") for each in register.roles):
            held = "people's" if role == "simulated" else "simulated"
            raise InputError(
                f"{self.path}: holds {held} data, and the two are never mixed; "
                "give another folder with --data"
            )
        has_begun = participant_id in register.enrolled
        found = Participant(self.folder_of(participant_id)) if has_begun else None
        if found is not None and found.schedule.role != role:
            advice = "leave out --pilot-run" if role == "pilot" else "add --pilot-run"
            raise InputError(
                f"{participant_id} began as a {found.schedule.role}; {advice}, or use another id"
            )
        if found is not None:
            _refuse_if_changed(study, found)
        elif role != "pilot" and register.first_holder is not None:
            _refuse_if_changed(study, register.first_holder)
        return found

    def refuse_if_changed(self, study: Study) -> None:
        if holder := self._register().first_holder:
            _refuse_if_changed(study, holder)

    def enrol(
        self,
        study: Study,
        participant_id: str,
        role: Role,
        device: str,
        consented: str | None = None,
    ) -> Participant:
        """Give a new participant a row, and save their whole schedule."""
        check_id(participant_id)
        with self.enrolment_lock():
            if self.admit(study, participant_id, role) is not None:
                raise InputError(f"the id {participant_id} has just been taken; use another")
            row = None if role == "pilot" else self.free_row()
            schedule = _new_schedule(study, participant_id, role, row, device, consented)
            participant = self._save(schedule)
            if self._kept is not None:
                self._kept[1].add(participant)
            return participant

    def _save(self, schedule: Schedule) -> Participant:
        """Create a participant's folder. It appears whole or not at all."""
        folder = self.folder_of(schedule.participant)
        draft = folder.with_name(".draft")
        try:
            save_data_file(draft / SCHEDULE_FILE, schedule.model_dump(mode="json"))
            draft.rename(folder)
        except OSError as error:
            raise InputError(f"{folder}: cannot be written: {reason(error)}") from None
        finally:
            shutil.rmtree(draft, ignore_errors=True)
        return Participant(folder)


def _refuse_if_changed(study: Study, reference: Participant) -> None:
    if changes := changes_since(reference, study):
        more = len(changes) - _MOST_CHANGES_SHOWN
        lines = [
            f"{study.path}: has changed since {reference.id} began it:",
            *(f"  {change}" for change in changes[:_MOST_CHANGES_SHOWN]),
            *([f"  and {more} more"] if more > 0 else []),
            f"put it back as it was (see {reference.folder / SCHEDULE_FILE}), "
            "or start afresh in another folder with --data",
        ]
        if reference.schedule.program_version != PROGRAM_VERSION:
            lines.append("a change in Helmsway's own files stops nobody, once yours are put back")
        raise InputError("\n".join(lines))


def _new_schedule(
    study: Study,
    participant_id: str,
    role: Role,
    row: int | None,
    device: str,
    consented: str | None,
) -> Schedule:
    spec = study.spec
    # A pilot run holds no row. It follows one chosen from its id, so that pilot runs vary in order.
    followed = row or sum(participant_id.encode())
    steps = [
        replace(step, seed=study.scenarios[setup_of(step)].seed)
        if setup_of(step) in study.own_seeds
        else step
        for step in schedule_of_row(spec, followed)
    ]
    return Schedule(
        format=FORMAT_VERSION,
        program_version=PROGRAM_VERSION,
        physics_version=PHYSICS_VERSION,
        participant=participant_id,
        role=role,
        row=row,
        enrolled=timestamp(),
        consented=consented,
        device=device,
        conditions=conditions_of_row(spec, followed),
        steps=steps,
        study=spec,
        scenarios=[
            SavedScenario(
                kind=kind,
                name=name,
                condition=condition,
                scenario=each.model_dump(mode="json"),
                own_sha256=study.own_sha256[kind, name, condition],
                pilot_keys=study.pilot_keys[kind, name, condition],
            )
            for (kind, name, condition), each in study.scenarios.items()
        ],
    )
