"""The manual's pages, for tests that hold them to the program."""

import re
from pathlib import Path

DOCS = Path(__file__).resolve().parents[2] / "docs"
EXAMPLES = DOCS / "examples"


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def blocks(name, language):
    """Its examples in one language. There is at least one, so that no test loops over none."""
    found = re.findall(rf"^```{language}\n(.*?)^```", page(name), re.MULTILINE | re.DOTALL)
    assert found, f"{name} has no {language} example"
    return found
