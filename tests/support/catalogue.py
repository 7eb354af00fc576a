"""The source's messages as Babel extracts them, and a made-up language that has them all."""

import re
from functools import cache
from pathlib import Path

from babel.messages import Catalog
from babel.messages.extract import extract_from_file
from babel.messages.mofile import write_mo

ROOT = Path(__file__).resolve().parents[2]
SOURCES = sorted(path for top in ("sim", "ui") for path in (ROOT / top).rglob("*.py"))
FUNCTIONS = {"message": None, "plural": (1, 2), "message_in": ((1, "c"), 2)}
_CYRILLIC = str.maketrans("abcdefghijklmnopqrstuvwxyz", "абцдефгхийклмнопщрстувшжыз")


@cache
def extracted():
    catalogue = Catalog()
    for path in SOURCES:
        for _, key, _, context in extract_from_file("python", path, FUNCTIONS):
            catalogue.add(key, context=context)
    return [each for each in catalogue if each.id]


def disguised(key):
    """With no Latin letter left but in its fields."""
    parts = re.split(r"(\{[^{}]*\})", key)
    return "".join(part if part[:1] == "{" else part.lower().translate(_CYRILLIC) for part in parts)


def write_made_up_language(folder, language, authored=()):
    """`authored` are texts from scenario files, which a translator would add."""
    catalogue = Catalog(locale="en")  # for its two plural forms
    for each in extracted():
        words = tuple(map(disguised, each.id)) if each.pluralizable else disguised(each.id)
        catalogue.add(each.id, words, context=each.context)
    for text in authored:
        catalogue.add(text, disguised(text))
    path = folder / language / "LC_MESSAGES" / "helmsway.mo"
    path.parent.mkdir(parents=True)
    with path.open("wb") as file:
        write_mo(file, catalogue)
