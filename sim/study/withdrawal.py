"""Takes a participant out of a study, and on request removes every trace but their id."""

import shutil
from pathlib import Path
from typing import Any

from sim.base.errors import InputError, NewerFormatError
from sim.files.text import reason
from sim.study.data_files import save_data_file, timestamp
from sim.study.folder import DataFolder
from sim.study.outputs import copies_of
from sim.study.participant import Participant, check_id


def withdraw(data: DataFolder, participant_id: str, why: str, remove: bool) -> dict[str, Any]:
    """Withdraw a participant and free their row. Returns what was done, and remaining copies."""
    folder = data.folder_of(check_id(participant_id))
    before = data.withdrawals().get(participant_id, {})
    known_id, row = (participant_id, before.get("row")) if before else _enrolled(folder)
    if not (before or folder.is_dir()) or known_id not in (None, participant_id):
        known = ", ".join(each.id for each in data.participants()) or "none yet"
        raise InputError(f"{data.path}: has no participant {participant_id}; its ids are: {known}")
    with data.participant_lock(participant_id), data.enrolment_lock():
        record = {
            "participant": participant_id,
            "row": row,
            "withdrawn": before.get("withdrawn") or timestamp(),
            "reason": why or before.get("reason", ""),
            "data_removed": before.get("data_removed", False),
        }
        copies, warnings = copies_of(data, participant_id)
        save_data_file(data.withdrawal_file(participant_id), record)
        removed: list[str] = []
        if remove:
            # What this program made inside the folder can be made again. Nothing else is touched.
            inside = [copy for copy in copies if data.path.resolve() in copy.resolve().parents]
            for path in (folder, *inside):
                removed += _remove(path)
            record["data_removed"] = True
            save_data_file(data.withdrawal_file(participant_id), record)
    remaining = [str(copy) for copy in copies if copy.exists()]
    warnings += [f"{copy}: still holds data of {participant_id}" for copy in remaining]
    return record | {"removed_files": removed, "remaining_copies": remaining, "warnings": warnings}


def _enrolled(folder: Path) -> tuple[str | None, int | None]:
    """A folder's id and row. Both are None if it is damaged, so it can be removed."""
    try:
        schedule = Participant(folder).schedule
    except NewerFormatError:
        raise
    except InputError:
        return None, None
    return schedule.participant, schedule.row


def _remove(path: Path) -> list[str]:
    # Rename it first, so that a removal which fails halfway leaves no partial participant.
    hidden = path.with_name(f".removing-{path.name}")
    try:
        if path.is_file():
            path.unlink()
            return [str(path)]
        if path.exists():
            shutil.rmtree(hidden, ignore_errors=True)
            path.rename(hidden)
        if not hidden.exists():
            return []
        files = [path / each.relative_to(hidden) for each in hidden.rglob("*") if each.is_file()]
        shutil.rmtree(hidden)
    except OSError as error:
        raise InputError(
            f"{error.filename or path}: cannot be removed: {reason(error)}; "
            "close whatever has it open, and run this again"
        ) from None
    return sorted(map(str, files))
