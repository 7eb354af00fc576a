"""XML read safely, into nodes that know their line and ignore namespaces and letter case."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers.expat import ErrorString

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import DefusedXMLParser, ParseError

from sim.base.errors import InputError
from sim.exchange.routes.route import check_count, one_line
from sim.files.document import MAX_DEPTH

_MAX_ELEMENTS = 2_000_000  # twenty for each waypoint of the longest route
_POINTS = {"wpt", "rtept", "trkpt", "rpt", "waypoint", "coord"}
# The text is already decoded, and blank lines before a declaration would be an error.
_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*>", re.IGNORECASE)


@dataclass(slots=True)
class Node:
    tag: str
    attributes: dict[str, str]
    line: int
    text: str = ""
    children: list["Node"] = field(default_factory=list)

    def all(self, tag: str) -> list["Node"]:
        return [child for child in self.children if child.tag == tag]

    def first(self, *path: str) -> "Node":
        """The node at the end of this path of tags, or an empty one."""
        node = self
        for tag in path:
            node = next(iter(node.all(tag)), None) or Node(tag, {}, node.line)
        return node

    def descendants(self) -> Iterator["Node"]:
        for child in self.children:
            yield child
            yield from child.descendants()


def _local(name: str) -> str:
    return name.rpartition("}")[2].lower()


class _Builder:
    """Builds nodes from the parser's events, so that a file over a limit is refused early."""

    def __init__(self, source: str) -> None:
        self.parser = DefusedXMLParser(target=self)
        self._source = source
        self._open: list[tuple[Node, list[str]]] = [(Node("", {}, 0), [])]
        self._points = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        named = {_local(name): value for name, value in attributes.items()}
        node = Node(_local(tag), named, self.parser.parser.CurrentLineNumber)
        self._open[-1][0].children.append(node)
        self._open.append((node, []))
        self._points += node.tag in _POINTS
        check_count(self._points, self._source)
        if len(self._open) > MAX_DEPTH + 1:
            raise InputError(f"{self._source}: is over the nesting limit of {MAX_DEPTH} deep")

    def data(self, text: str) -> None:
        self._open[-1][1].append(text)

    def end(self, _tag: str) -> None:
        node, pieces = self._open.pop()
        node.text = "".join(pieces).strip()

    def close(self) -> Node:
        return self._open[0][0].children[0]


def parse_xml(text: str, source: str) -> Node:
    if text.count("<") - text.count("</") > _MAX_ELEMENTS:
        raise InputError(f"{source}: is over the limit of {_MAX_ELEMENTS:,} elements")
    if text.count("=") > _MAX_ELEMENTS:  # the parser reads all of a tag before we hear of it
        raise InputError(f"{source}: is over the limit of {_MAX_ELEMENTS:,} attributes")
    builder = _Builder(source)
    try:
        builder.parser.feed(_DECLARATION.sub(lambda found: "\n" * found[0].count("\n"), text))
        builder.parser.close()
    except DefusedXmlException:
        raise InputError(
            f"{source}: declares XML entities, which are not allowed: they can expand past "
            "any limit, or read other files"
        ) from None
    except ParseError as error:
        line = error.position[0]
        written = one_line("".join(text.split("\n", line)[line - 1 : line]))[:60]
        problem = ErrorString(error.code)
        if problem in ("no element found", "unclosed token"):
            problem = "the file is cut short"
        elif "&" in written:
            problem += "; write & as &amp;"
        raise InputError(
            f"{source}, line {line}: is not valid XML at `{written}`: {problem}"
        ) from None
    return builder.close()
