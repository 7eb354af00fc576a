"""The small JSON files of a data folder."""

import json
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from sim.errors import InputError
from sim.files.text import read_text, save_text


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


def save_record(path: Path, record: dict[str, Any]) -> None:
    save_text(path, json.dumps(record, indent=1, ensure_ascii=False, allow_nan=False) + "\n")


def read_record(path: Path, *needed: str) -> dict[str, Any]:
    """A damaged record stops the work: guessing at it could give one row to two people."""
    try:
        record = json.loads(read_text(path))
    except (json.JSONDecodeError, RecursionError) as error:
        raise damaged(path, str(error)) from None
    if not isinstance(record, dict):
        raise damaged(path, "it holds no keys")
    if missing := [key for key in needed if key not in record]:
        raise damaged(path, f"it has no `{missing[0]}`")
    return record


def damaged(path: Path, how: str) -> InputError:
    return InputError(f"{path}: is damaged ({how}); restore it from a backup")
