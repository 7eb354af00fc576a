"""Takes a participant out of a study, and on request removes every trace but their id."""

import shutil
from pathlib import Path
from typing import Any

from sim.errors import InputError, NewerFormatError
from sim.files.text import reason
from sim.study.folder import DataFolder
from sim.study.participant import Participant, check_id
from sim.study.records import damaged, now, read_record, save_record

_COPIES_FILE = "copies.json"


def note_copy(data: DataFolder, path: Path, ids: list[str]) -> None:
    """Remember whose data went into a file, so that a withdrawal can point to it."""
    path, root = path.resolve(), data.path.resolve()
    name = (path.relative_to(root) if root in path.parents else path).as_posix()
    with data.register_lock():
        save_record(data.path / _COPIES_FILE, {"copies": _copies(data) | {name: ids}})


def _copies(data: DataFolder) -> dict[str, Any]:
    path = data.path / _COPIES_FILE
    copies = read_record(path, "copies")["copies"] if path.exists() else {}
    if not (isinstance(copies, dict) and all(isinstance(ids, list) for ids in copies.values())):
        raise damaged(path, "its `copies` are not lists of ids")
    return copies


def withdraw(data: DataFolder, participant_id: str, why: str, remove: bool) -> dict[str, Any]:
    """Frees the row. Returns what was done, and the `copies` of their data that remain."""
    folder = data.folder_of(check_id(participant_id))
    before = data.withdrawals().get(participant_id, {})
    known_id, row = (participant_id, before.get("row")) if before else _enrolled(folder)
    if not (before or folder.is_dir()) or known_id not in (None, participant_id):
        known = ", ".join(each.id for each in data.participants()) or "none yet"
        raise InputError(f"{data.path}: has no participant {participant_id}; its ids are: {known}")
    with data.seated(participant_id), data.register_lock():
        record = {
            "participant": participant_id,
            "row": row,
            "withdrawn": before.get("withdrawn") or now(),
            "reason": why or before.get("reason", ""),
            "data_removed": before.get("data_removed", False),
        }
        copies = [data.path / name for name, ids in _copies(data).items() if participant_id in ids]
        save_record(data.withdrawal_file(participant_id), record)
        removed: list[str] = []
        if remove:
            # What this program made inside the folder can be made again. Nothing else is touched.
            inside = [copy for copy in copies if data.path.resolve() in copy.resolve().parents]
            for path in (folder, *inside):
                removed += _remove(path)
            record["data_removed"] = True
            save_record(data.withdrawal_file(participant_id), record)
    return record | {"removed": removed, "copies": [str(copy) for copy in copies if copy.exists()]}


def _enrolled(folder: Path) -> tuple[str | None, int | None]:
    """The id and the row. Damaged data has neither, but can still be removed."""
    try:
        schedule = Participant(folder).schedule
    except NewerFormatError:
        raise
    except InputError:
        return None, None
    return schedule.participant, schedule.row


def _remove(path: Path) -> list[str]:
    # Out of sight first, so that a removal which fails halfway leaves no half participant.
    doomed = path.with_name(f".removing-{path.name}")
    try:
        if path.is_file():
            path.unlink()
            return [str(path)]
        if path.exists():
            shutil.rmtree(doomed, ignore_errors=True)
            path.rename(doomed)
        if not doomed.exists():
            return []
        files = [path / each.relative_to(doomed) for each in doomed.rglob("*") if each.is_file()]
        shutil.rmtree(doomed)
    except OSError as error:
        raise InputError(
            f"{error.filename or path}: cannot be removed: {reason(error)}; "
            "close whatever has it open, and run this again"
        ) from None
    return sorted(map(str, files))
