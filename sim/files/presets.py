"""Expands presets: sections given as a name, a path, or keys that are `based_on` another."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from sim.base.errors import InputError, suggestion
from sim.files.document import Origin, Section, merged, read_document
from sim.files.places import find, shipped_files
from sim.files.spec import Spec, plain_name
from sim.files.validation import Where, check_format, validated

KindT = TypeVar("KindT")
_LONGEST_CHAIN = 10


class OwnFile(NamedTuple):
    """A file of the user's own that a section is based on."""

    reference: str  # as it was named
    path: Path | None  # None if it was not found
    document: Section | None  # None if it could not be read


OwnFiles = list[OwnFile]
_own_files: ContextVar[OwnFiles | None] = ContextVar("own_files", default=None)


@contextmanager
def collecting_user_files() -> Iterator[OwnFiles]:
    """Collects each file that a section is based on meanwhile, except the shipped ones."""
    noted: OwnFiles = []
    token = _own_files.set(noted)
    try:
        yield noted
    finally:
        _own_files.reset(token)


def as_section(value: Any, origin: Origin) -> Any:
    """A bare name is short for a section that is based on it and adds nothing."""
    if not isinstance(value, str):
        return value
    section = Section()
    section.put("based_on", value, origin)
    return section


def expanded(
    what: str, where: Where, adapt: Callable[[Where], Section] | None = None, depth: int = 0
) -> Where:
    """The section laid over whatever it is `based_on`. `adapt` sees each layer on its own."""
    section = as_section(where.document, where.origin)
    if not isinstance(section, dict):
        raise where.refusal(f"must be the name of a {what}, a path, or a section of keys")
    where = where._replace(document=section)
    check_format(where)
    own = Section(section) if adapt is None else adapt(where)
    own.pop("format", None)
    base = where.at("based_on")
    if own.pop("based_on", None) is None:
        return where._replace(document=own)
    if not isinstance(base.document, str):
        raise base.refusal("must be a name or a path")
    if depth >= _LONGEST_CHAIN:
        raise base.refusal("these files are based on each other in a circle")
    path = document = None
    shipped = plain_name(base.document) in shipped_files(what)
    try:
        path = find(what, base.document, base.origin.folder)
        document = merged({"name": path.stem}, read_document(path))
    except InputError as error:
        raise InputError(f"{base.origin}: {error}") from None
    finally:
        noted = _own_files.get()
        if noted is not None and not shipped:
            noted.append(OwnFile(base.document, path, document))
    below = expanded(
        what, Where(document, Origin(str(path), None, path.parent), where.keys), adapt, depth + 1
    )
    # As after `--set steering.kind=hydraulic`: a shipped preset's figures suit no other kind.
    kinds = {plain_name(str(each["kind"])) for each in (own, below.document) if "kind" in each}
    if len(kinds) > 1 and depth == 0 and shipped:
        return where._replace(document=own)
    return where._replace(document=merged(below.document, own))


def kind_of(where: Where, kinds: Mapping[str, KindT]) -> tuple[str, KindT]:
    """The section's `kind`, and what is registered under it."""
    stated = where.at("kind")
    if stated.document is None:
        raise stated.refusal(
            f"is required, unless `based_on` is given; choose from: {', '.join(kinds)}"
        )
    name = plain_name(stated.document)
    if not isinstance(name, str) or name not in kinds:
        raise stated.refusal(f"is not known; {suggestion(str(name), kinds)}")
    return name, kinds[name]


def each_by_its_kind(
    where: Where,
    kinds: Mapping[str, type[Spec]],
    most: int,
    elsewhere: Mapping[str, str] | None = None,
) -> Any:
    """A list of objectives, rules or manoeuvres, each checked against the schema of its kind.

    A bare kind takes all its defaults. `elsewhere` names the key under which other kinds belong.
    """
    if not isinstance(where.document, list):
        return where.document or []  # for the schema to refuse
    if len(where.document) > most:
        raise where.refusal(f"is over the limit of {most} entries")
    specs = []
    for index, given in enumerate(where.document):
        entry = where.at(index)
        if isinstance(given, str):
            entry = entry._replace(document={"kind": given})
        elif not isinstance(given, dict):
            raise entry.refusal("must be a kind, or a section of keys with a `kind`")
        stated = entry.at("kind")
        if stated.document is None:
            raise stated.refusal(f"is required; choose from: {', '.join(kinds)}")
        if key := (elsewhere or {}).get(plain_name(str(stated.document))):
            raise stated.refusal(f"belongs under `{key}`")
        specs.append(validated(kind_of(entry, kinds)[1], entry))
    return specs
