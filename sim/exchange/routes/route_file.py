"""What a route reader is given: one file's content, as bytes, as text and as XML."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple, NoReturn

from sim.base.errors import InputError
from sim.exchange.routes.route import Route
from sim.exchange.routes.xml_tree import Node, parse_xml
from sim.files.text import decode_text, without_fences

_ENCODING = re.compile(rb"\s*<\?xml[^>]*encoding=[\"']([-\w]+)")


@dataclass
class RouteFile:
    """A file, or a member of a ZIP. It is decoded and parsed once, when that is first asked for."""

    name: str  # as messages call it
    raw: bytes
    warnings: list[str] = field(default_factory=list)  # a reader adds what it did not use

    @cached_property
    def text(self) -> str:
        return without_fences(self._decoded())

    @cached_property
    def start(self) -> str:
        """The text's first 200 characters, from the first that is not a space."""
        return self.text.lstrip()[:200]

    @cached_property
    def xml(self) -> Node:
        """The root element, or an empty one if the file is not XML."""
        return parse_xml(self.text, self.name) if self.start.startswith("<") else Node("", {}, 0)

    def _decoded(self) -> str:
        """Try UTF-8 before the declared encoding: editors save UTF-8 and keep the declaration."""
        if declared := _ENCODING.match(self.raw[:200]):
            for encoding in ("utf-8", declared[1].decode()):
                try:
                    return decode_text(self.raw.decode(encoding).encode(), self.name)
                except (UnicodeError, LookupError):
                    continue
        return decode_text(self.raw, self.name)


class RouteFormat(NamedTuple):
    """A format's name, how its files are told from their content, and its reader."""

    name: str
    recognises: Callable[[RouteFile], bool]
    read: Callable[[RouteFile], list[Route]]  # raises `InputError` for a file that it cannot use


def refused(name: str, recognises: Callable[[RouteFile], bool], advice: str) -> RouteFormat:
    """A format that is known but not read. Its files are refused by name, with what to do."""

    def refuse(file: RouteFile) -> NoReturn:
        raise InputError(f"{file.name}: holds {name}, not a route. {advice}")

    return RouteFormat(name, recognises, refuse)
