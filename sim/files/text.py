"""Bytes to text and back: the one place that knows how editors and spreadsheets save files."""

import codecs
import math
import re
from pathlib import Path

from sim.errors import InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_JAPANESE = re.compile("[\u3040-\u30ff\u4e00-\u9fff]{2}")


def read_text(path: Path, limit_mb: float = math.inf) -> str:
    """A file's text with plain line ends, whichever usual encoding it was saved in."""
    try:
        with path.open("rb") as file:
            raw = file.read(-1 if math.isinf(limit_mb) else int(limit_mb * 1e6) + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: there is no such file") from None
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot be read: {reason(error)}") from None
    if len(raw) > limit_mb * 1e6:
        raise InputError(f"{path}: is over the size limit of {limit_mb:g} MB")
    try:
        text = _decode(raw)
    except UnicodeDecodeError:
        raise InputError(f"{path}: is not text in a known encoding; save it as UTF-8") from None
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\0\x1a")


def _decode(raw: bytes) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return raw.decode(encoding)
    head = raw[:200]
    if head.count(0) > len(head) / 4:  # UTF-16 with no mark
        return raw.decode("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be")
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        japanese = raw.decode("cp932", errors="replace")
        if "\ufffd" not in japanese and _JAPANESE.search(japanese):
            return japanese
        return raw.decode("cp1252")


def replace_text(path: Path, text: str) -> None:
    """Write a file so that a reader finds the old text or the new, never a part of either."""
    draft = path.with_name(f".{path.name}.part")
    try:
        draft.write_text(text, encoding="utf-8", newline="\n")
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def reason(error: Exception) -> str:
    """The system's own words for a failure, without Python's decoration."""
    return str(getattr(error, "strerror", None) or error).lower()
