"""The one error that users are meant to see."""

import difflib
from collections.abc import Iterable


class InputError(ValueError):
    """A file, name or value cannot be used. The message names the cause and the likely fix."""


class NewerFormatError(InputError):
    """A later release wrote the file. It is not damaged, and must be left as it is."""


def suggestion(typed: str, known: Iterable[str]) -> str:
    """The nearest known name as a question, or else all of them."""
    names = list(known)
    typed = typed[:100].lower()
    close = difflib.get_close_matches(typed, names, n=1, cutoff=0.7)
    close = close or [name for name in names if name.endswith(f"_{typed}")]
    close = close or [name for name in names if name.startswith(typed.split("_")[0] + "_")]
    return f"did you mean `{close[0]}`?" if close else f"choose from: {', '.join(names)}"
