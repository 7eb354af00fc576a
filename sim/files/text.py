"""Reads text in any usual encoding, and writes files so that none is ever left half written."""

import codecs
import contextlib
import math
import os
import re
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from sim.base.errors import InputError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
CODE_PAGES = {
    "cp1251": "Windows-1251 (Cyrillic)",
    "cp1252": "Windows-1252 (Western European)",
    "cp932": "Shift JIS (Japanese)",
}
_CYRILLIC_WORD = re.compile(rb"(?<![A-Za-z\x80-\x9f])[\xc0-\xff]{3,}+(?![A-Za-z])")
_NOT_LETTERS = bytes(range(128)) + "°".encode("cp1252")
_CODE_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)
_JAPANESE = re.compile("[\u3040-\u30ff\u4e00-\u9fff]{2}")
# Windows will not replace a file while a virus scanner, or another Helmsway, has it open to read.
_RENAME_WAITS_S = (0.02, 0.05, 0.1, 0.3, 0.5) if sys.platform == "win32" else ()


def read_text(path: Path, limit_mb: float = math.inf) -> str:
    """A file's text with plain line ends, whichever usual encoding it was saved in."""
    return decode_text(read_bytes(path, limit_mb), path)


def read_bytes(path: Path, limit_mb: float = math.inf) -> bytes:
    try:
        with path.open("rb") as file:
            raw = file.read(-1 if math.isinf(limit_mb) else int(limit_mb * 1e6) + 1)
    except FileNotFoundError:
        raise InputError(f"{path}: there is no such file") from None
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot be read: {reason(error)}") from None
    if len(raw) > limit_mb * 1e6:
        raise InputError(f"{path}: is over the size limit of {limit_mb:g} MB")
    return raw


def decode_text(raw: bytes, source: object, encoding: str | None = None) -> str:
    try:
        text = raw.decode(encoding or _unicode_encoding(raw) or _code_page(raw))
    except UnicodeError:
        known = encoding or "a known encoding"
        raise InputError(f"{source}: is not text in {known}; save it as UTF-8") from None
    return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n").rstrip("\0\x1a")


def check_encoding(encoding: str | None) -> None:
    try:
        "a".encode(encoding or "utf-8")
    except (LookupError, ValueError):
        raise InputError(
            f"--encoding {encoding}: is not known; give one such as cp1250, cp1253, gbk or euc-kr"
        ) from None


def guessed_code_page(raw: bytes) -> str | None:
    """The key in `CODE_PAGES` that `decode_text` takes for these bytes. None for Unicode."""
    return None if _unicode_encoding(raw) else _code_page(raw)


def _unicode_encoding(raw: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if raw.startswith(mark):
            return encoding
    head = raw.rstrip(b"\0")[:200]  # a power cut can leave a tail of zeros
    even, odd = head[::2].count(0), head[1::2].count(0)
    if abs(odd - even) > len(head) / 4:  # UTF-16 with no mark
        return "utf-16-le" if odd > even else "utf-16-be"
    try:
        raw.decode("utf-8")
    except UnicodeDecodeError:
        return None
    return "utf-8"


def _code_page(raw: bytes) -> str:
    """In Western text, accented letters stand among plain ones. In Cyrillic they make words."""
    in_words = sum(word.end() - word.start() for word in _CYRILLIC_WORD.finditer(raw))
    if 2 * in_words > len(raw.translate(None, _NOT_LETTERS)):
        return "cp1251"
    japanese = raw.decode("cp932", errors="replace")
    return "cp932" if "\ufffd" not in japanese and _JAPANESE.search(japanese) else "cp1252"


def without_fences(text: str) -> str:
    """Text pasted from a web page, with the lines that marked it as code left empty."""
    return _CODE_FENCE.sub("", text)


def _rename(path: Path, to: Path) -> None:
    for wait_s in _RENAME_WAITS_S:
        with contextlib.suppress(PermissionError):
            path.replace(to)
            return
        time.sleep(wait_s)
    path.replace(to)


@contextlib.contextmanager
def _replacing(path: Path) -> Iterator[BinaryIO]:
    """Write a file so that a reader finds the old one or the new, never a part of either."""
    if path.exists() and not path.is_file():  # a pipe or a device is written to, not replaced
        with path.open("wb") as file:
            yield file
        return
    path = Path(os.path.realpath(path))  # so that a link stays a link
    draft = path.with_name(f".{os.urandom(6).hex()}.part")
    try:
        with draft.open("xb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        _rename(draft, path)
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def replace_text(path: Path, text: str) -> None:
    """Write a file whole or not at all. Raises `OSError`, for the caller to handle."""
    with _replacing(path) as file:
        file.write(text.encode(errors="replace"))


@contextlib.contextmanager
def _saving_bytes(path: Path) -> Iterator[BinaryIO]:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with _replacing(path) as file:
            yield file
    except OSError as error:
        held = _RENAME_WAITS_S and isinstance(error, PermissionError) and os.path.isfile(path)  # noqa: PTH113
        hint = "; is it open in another program?" if held else ""
        raise InputError(f"{path}: cannot be written: {reason(error)}{hint}") from None


@contextlib.contextmanager
def saving(path: Path, encoding: str = "utf-8") -> Iterator[codecs.StreamWriter]:
    """Write a file whole or not at all. Makes its folder, and explains a failure."""
    with _saving_bytes(path) as file:
        yield codecs.getwriter(encoding)(file, "replace")


def save_text(path: Path, text: str) -> None:
    save_bytes(path, text.encode(errors="replace"))


def save_bytes(path: Path, content: bytes) -> None:
    with _saving_bytes(path) as file:
        file.write(content)


def set_aside(path: Path) -> Path:
    """Rename a damaged file, never over an earlier one, and return its new name.

    Raises `OSError` if it cannot be moved; the caller must then not write over it.
    """
    number = 1
    while True:
        aside = path.with_name(f"{path.stem}.damaged-{number}{path.suffix}")
        try:
            aside.touch(exist_ok=False)  # claims the name, which a rename alone would not
            break
        except FileExistsError:
            number += 1
    try:
        _rename(path, aside)
    except OSError:
        aside.unlink()
        raise
    return aside


def reason(error: Exception) -> str:
    """The system's own words for a failure, without Python's decoration."""
    return str(getattr(error, "strerror", None) or error).lower()
