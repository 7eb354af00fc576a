"""JSON files: the one place where they are parsed, and their format checked."""

import json
from pathlib import Path
from typing import Any

from sim.base.errors import InputError
from sim.base.version import FORMAT_VERSION
from sim.files.document import Origin
from sim.files.text import read_text, save_text
from sim.files.validation import Where, check_format

_MAX_MB = 100
_MAX_VALUES = 15_000_000  # a coastline of 100 MB has fewer, and each takes up to 70 bytes to hold


def parse_json(text: str, source: object) -> Any:
    if sum(map(text.count, ",[{")) > _MAX_VALUES:
        raise InputError(f"{source}: is over the limit of {_MAX_VALUES:,} values")
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise InputError(f"{source}, line {error.lineno}: is not valid JSON: {error.msg}") from None
    except RecursionError:
        raise InputError(f"{source}: is nested too deeply to read") from None
    except ValueError:
        raise InputError(f"{source}: holds a number that is too long to read") from None


def read_stored(path: Path, newest: int = FORMAT_VERSION) -> dict[str, Any]:
    """A file that Helmsway wrote. Raises `NewerFormatError` if a later release did."""
    stored = parse_json(read_text(path, _MAX_MB), path)
    if not isinstance(stored, dict):
        raise InputError(f"{path}: holds no keys, so it is not a Helmsway file")
    check_format(Where(stored, Origin(str(path))), newest)
    return stored


def save_json(path: Path, value: dict[str, Any]) -> None:
    save_text(path, json.dumps(value, indent=1, ensure_ascii=False, allow_nan=False) + "\n")
