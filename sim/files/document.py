"""Reads YAML into mappings and lists that remember the line of each value.

Every scalar but null stays text, and the schema says what it is. That is what makes `045` the
number 45 and `no` a word, where a YAML loader would give 37 and false.
"""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from sim.base.errors import InputError
from sim.files.spec import plain_name, plain_number
from sim.files.text import read_text, without_fences

MAX_MB = 5
MAX_DEPTH = 50
MAX_NODES = 1_000_000
_LONGEST_CACHED = 50_000  # characters
_TOO_DEEP = f"is over the nesting limit of {MAX_DEPTH} deep"
_ROUTE_SUFFIXES = (".gpx", ".rtz", ".rtzp", ".csv", ".geojson")
_PLAIN_KEY = re.compile("[a-z0-9]+(_[a-z0-9]+)*")
_NULLS = {"", "~", "null"}
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Origin(NamedTuple):
    """Where a value was written: a file and its line, or an argument."""

    source: str
    line: int | None = None
    folder: Path = Path()  # from which a path in the value is taken

    def __str__(self) -> str:
        return self.source if self.line is None else f"{self.source}, line {self.line}"


class Section(dict[str, Any]):
    """A mapping that knows where each of its keys was written."""

    def __init__(self, values: Mapping[str, Any] | None = None) -> None:
        super().__init__(values or {})
        self.origins: dict[str, Origin] = dict(getattr(values, "origins", {}))

    def put(self, key: str, value: Any, origin: Origin | None) -> None:
        self[key] = value
        if origin is not None:
            self.origins[key] = origin


class Items(list[Any]):
    """A list that knows where each of its items was written."""

    def __init__(self) -> None:
        super().__init__()
        self.origins: dict[int, Origin] = {}


def plain_key(key: str) -> str:
    """`Gaze M` and `gaze-m` both mean `gaze_m`."""
    return key if _PLAIN_KEY.fullmatch(key) else "_".join(plain_name(key).replace("-", " ").split())


def merged(base: Mapping[str, Any], over: Mapping[str, Any]) -> Section:
    """`over` laid on `base`, section by section. Neither is changed."""
    result = Section(base)
    for key, value in over.items():
        if (
            isinstance(value, dict)
            and isinstance(result.get(key), dict)
            and not _is_marked(result[key])
        ):
            value = merged(result[key], value)
        result.put(key, value, getattr(over, "origins", {}).get(key))
    return result


def _is_marked(value: dict[str, Any]) -> bool:
    """Whether this is a number with its source, such as `{published: 12.5}`."""
    return plain_number(value) is not value


def read_document(path: Path) -> Section:
    if path.suffix.lower() in _ROUTE_SUFFIXES:
        raise InputError(
            f"{path}: is not a YAML file; `helmsway import` makes a scenario from a route, "
            "and its --coast takes a coastline"
        )
    text, origin = read_text(path, MAX_MB), Origin(str(path), None, path.parent)
    # A marina names the same few vessels dozens of times. An alias would be copied out in full.
    worth_caching = len(text) < _LONGEST_CACHED and "&" not in text
    document = _copied(_parse_cached(text, origin)) if worth_caching else parse(text, origin)
    if document is None:
        raise InputError(f"{path}: is empty")
    if not isinstance(document, Section):
        raise InputError(f"{path}: must hold `key: value` lines, with a space after each colon")
    return document


@lru_cache(maxsize=128)
def _parse_cached(text: str, origin: Origin) -> Any:
    """Cached by the text itself, so the result for a file that has changed is never stale."""
    return parse(text, origin)


def _copied(value: Any) -> Any:
    if isinstance(value, Section):
        section = Section(value)
        section.update(
            {key: _copied(each) for key, each in value.items() if not isinstance(each, str)}
        )
        return section
    if isinstance(value, Items):
        items = Items()
        items.extend(map(_copied, value))
        items.origins.update(value.origins)
        return items
    return value


def parse(text: str, origin: Origin, numbered: bool = True) -> Any:
    """The one document in `text`."""
    # Text pasted from a web page or typed with a Japanese keyboard has spaces that YAML ignores.
    text = without_fences(unicodedata.normalize("NFC", text).replace("\xa0", " "))
    lines = (_plain_indent(line) for line in text.split("\n"))
    try:
        return _Reader(yaml.parse("\n".join(lines), Loader=_LOADER), origin, numbered).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        line = mark.line + 1 if mark and numbered else None
        written = "".join(text.split("\n")[line - 1 : line]) if line else text
        where = origin._replace(line=line)
        if "nesting depth" in str(error.problem):  # the parser's own limit, met as it reads ahead
            raise InputError(f"{where}: {_TOO_DEEP}") from None
        hint = _hint(error, text) if numbered else ""
        if re.search("escape|hexa?decimal", str(error.problem)):
            hint = "; put a path with backslashes in single quotes, or write it with /"
        raise InputError(
            f"{where}: is not valid YAML at `{written.strip()[:60]}`: {error.problem}{hint}"
        ) from None
    except (yaml.YAMLError, UnicodeError):
        raise InputError(f"{origin}: is not YAML: it holds control characters") from None


def _hint(error: yaml.MarkedYAMLError, text: str) -> str:
    """The likely fix. The parser often stops some lines after the mistake."""
    first, last = (mark.line if mark else 0 for mark in (error.context_mark, error.problem_mark))
    lines = text.split("\n")
    if "\t" in "".join(lines[last : last + 1]):
        return "; indent with spaces, not tabs"
    if "：" in "".join(lines[max(last - 1, 0) : last + 1]) or "：" in "".join(
        lines[first : first + 1]
    ):
        return "; write a plain colon and a space in place of `：`"
    if "mapping values" in str(error.problem):
        return "; check the indentation, and put text that holds a colon in quotes"
    if "expected ':'" in str(error.problem):
        return f"; line {first + 1} needs a colon and a space after its key"
    if re.search(r"\btext: +[^\"' ].*\{\w+\}|\btext: +\{\w+\}", "".join(lines[last : last + 1])):
        return "; put text that holds braces in quotes"
    if "flow" in str(error.context) or "quoted" in str(error.context):
        return f"; check the bracket or quote that opens on line {first + 1}"
    return "; check the indentation" if "block" in str(error.context) else ""


def _plain_indent(line: str) -> str:
    body = line.lstrip(" \u3000")
    return line[: len(line) - len(body)].replace("\u3000", "  ") + body


def _scalar(event: Any) -> str | None:
    return None if not event.style and event.value.lower() in _NULLS else event.value


class _Reader:
    """Builds values from the parser's events, so that a file over a limit is refused early."""

    def __init__(self, events: Iterator[Any], origin: Origin, numbered: bool) -> None:
        self._events, self._origin, self._numbered = events, origin, numbered
        self._anchors: dict[str, tuple[Any, int, int]] = {}  # value, nodes, height
        self._nodes = self._deepest = 0

    def document(self) -> Any:
        document = None
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                value = self._value(event, 1)
                if document is not None and value is not None:
                    raise self._refusal(event, "a second document starts here; a file holds one")
                document = document if value is None else value
        return document

    def _at(self, event: Any) -> Origin:
        line = event.start_mark.line + 1 if self._numbered else None
        if line != self._origin.line:  # else it is shared: a line may hold a million items
            self._origin = Origin(self._origin.source, line, self._origin.folder)
        return self._origin

    def _refusal(self, event: Any, problem: str) -> InputError:
        return InputError(f"{self._at(event)}: {problem}")

    def _count(self, event: Any, nodes: int, depth: int) -> None:
        self._nodes += nodes
        if depth > self._deepest:
            self._deepest = depth
        if depth > MAX_DEPTH:
            raise self._refusal(event, _TOO_DEEP)
        if self._nodes > MAX_NODES:
            raise self._refusal(
                event, f"is over the limit of {MAX_NODES:,} nodes, aliases included"
            )

    def _value(self, event: Any, depth: int) -> Any:
        if type(event) is yaml.ScalarEvent and not (event.tag or event.anchor):
            self._count(event, 1, depth)  # the fast path, which nearly every node takes
            return _scalar(event)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._refusal(event, f"the alias `*{event.anchor}` has no anchor before it")
            value, nodes, height = self._anchors[event.anchor]
            self._count(event, nodes, depth + height)
            return value
        if event.tag and "python" in event.tag:
            raise self._refusal(
                event, f"the tag `{event.tag}` is not allowed: files hold data only"
            )
        nodes_before, deepest_before, self._deepest = self._nodes, self._deepest, 0
        self._count(event, 1, depth)
        if isinstance(event, yaml.ScalarEvent):
            value = _scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self._items(depth)
        else:
            value = self._section(depth)
        if event.anchor:
            self._anchors[event.anchor] = (value, self._nodes - nodes_before, self._deepest - depth)
        self._deepest = max(self._deepest, deepest_before)
        return value

    def _items(self, depth: int) -> Items:
        items = Items()
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            items.origins[len(items)] = self._at(event)
            items.append(self._value(event, depth + 1))
        return items

    def _section(self, depth: int) -> Section:
        section, inherited = Section(), Section()
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            written = self._value(event, depth + 1)
            if not isinstance(written, str):
                raise self._refusal(event, "a key must be a word")
            key, value = plain_key(written), self._value(next(self._events), depth + 1)
            if key in section:
                raise self._refusal(
                    event, f"`{key}` is given twice, first at {section.origins[key]}; keep one"
                )
            bases = value if isinstance(value, Items) else [value]
            if key == "<<" and all(isinstance(base, Section) for base in bases):
                for base in reversed(bases):  # the first one wins
                    inherited.update(base)
                    inherited.origins.update(base.origins)
            else:
                section.put(key, value, self._at(event))
        inherited.update(section)
        inherited.origins.update(section.origins)
        return inherited
