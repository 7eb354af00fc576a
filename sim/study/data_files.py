"""Reads and writes the small JSON files of a study's data folder."""

from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from sim.base.errors import InputError, NewerFormatError
from sim.base.version import FORMAT_VERSION
from sim.files.stored import read_stored, save_json


def timestamp() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


def save_data_file(path: Path, record: dict[str, Any]) -> None:
    save_json(path, {"format": FORMAT_VERSION, **record})


def read_data_file(path: Path, *needed: str) -> dict[str, Any]:
    """Read a file that must have the keys `needed`. Raises `InputError` if it is damaged.

    Nothing is guessed from a damaged file, as that could give one row to two people.
    """
    try:
        record = read_stored(path)
    except NewerFormatError:
        raise
    except InputError as error:
        raise damaged_file_error(path, str(error).removeprefix(str(path)).lstrip(":, ")) from None
    if missing := [key for key in needed if key not in record]:
        raise damaged_file_error(path, f"it has no `{missing[0]}`")
    return record


def damaged_file_error(path: Path, how: str) -> InputError:
    return InputError(f"{path}: is damaged ({how}); restore it from a backup")
