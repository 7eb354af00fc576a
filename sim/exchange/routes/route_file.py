"""What a route reader is given: one file's content, as bytes, as text and as XML."""

import contextlib
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, NoReturn

from sim.base.errors import InputError
from sim.exchange.routes.route import Route
from sim.exchange.routes.xml_tree import Node, parse_xml
from sim.files.text import decode_text, guessed_code_page, without_fences

_DECLARED = re.compile(rb"\s*<\?xml[^>]*encoding=[\"']([-\w]+)")
_COMMENT_OR_TAG = re.compile(r"<!--.*?(?:-->|\Z)|<(?:[-\w.]+:)?([-\w.]+)", re.DOTALL)
_HEAD = 100_000  # characters


@dataclass
class RouteFile:
    """A file, or a member of a ZIP. It is decoded and parsed once, when that is first asked for."""

    name: str  # as messages call it
    raw: bytes
    encoding: str | None = None  # as the user gave it
    warnings: list[str] = field(default_factory=list)  # a reader adds what it did not use

    @cached_property
    def text(self) -> str:
        return without_fences(decode_text(self.raw, self.name, self._known_encoding))

    @cached_property
    def loose_text(self) -> str:
        """The text, or a character for each byte if the file is not text. It never fails."""
        try:
            return self.text
        except InputError:
            return self.raw.decode("latin-1")

    @cached_property
    def start(self) -> str:
        """Enough of the text to tell its format, from the first character that is not a space."""
        return self.loose_text.lstrip()[:_HEAD]

    @cached_property
    def root_tag(self) -> str:
        """In lower case and with no prefix. Empty if the file is not XML."""
        if not self.start.startswith("<"):
            return ""
        return next((tag[1].lower() for tag in _COMMENT_OR_TAG.finditer(self.start) if tag[1]), "")

    @cached_property
    def xml(self) -> Node:
        return parse_xml(self.text, self.name)

    @property
    def guessed_encoding(self) -> str | None:
        """The code page in which the text was read, if that was a guess."""
        return None if self._known_encoding else guessed_code_page(self.raw)

    @cached_property
    def _known_encoding(self) -> str | None:
        """Try UTF-8 before the declared encoding: editors save UTF-8 and keep the declaration."""
        if self.encoding is None and (declared := _DECLARED.match(self.raw[:200])):
            for encoding in ("utf-8", declared[1].decode()):
                with contextlib.suppress(UnicodeError, LookupError):
                    self.raw.decode(encoding)
                    return encoding
        return self.encoding


class RouteFormat(NamedTuple):
    """A format's name, how its files are told from their content, and its reader."""

    name: str
    recognises: Callable[[RouteFile], bool]
    read: Callable[[RouteFile], list[Route]]  # raises `InputError` for a file that it cannot use


def refused(name: str, recognises: Callable[[RouteFile], bool], advice: str) -> RouteFormat:
    """A format that is known but not read. Its files are refused by name, with what to do."""

    def refuse(file: RouteFile) -> NoReturn:
        raise InputError(f"{file.name}: is {name}, which is not read as a route. {advice}")

    return RouteFormat(name, recognises, refuse)
