"""The errors that users are meant to see, and suggestions for a misspelt name."""

import difflib
from collections.abc import Iterable


class InputError(ValueError):
    """A file, name or value cannot be used. It is a `ValueError`.

    Its text is written for the user: it names the cause and the likely fix, and for a file also
    the line, key and value. Several problems are given on one line each.

    Example:
        >>> import helmsway
        >>> try:
        ...     helmsway.load_scenario("lane-chnage")
        ... except helmsway.InputError as error:
        ...     print(error)
        there is no scenario named `lane-chnage`; did you mean `lane-change`?
    """


class NewerFormatError(InputError):
    """A later release wrote the file. It is not damaged, and must be left as it is."""


def suggestion(typed: str, known: Iterable[str]) -> str:
    """A fix for an unknown name: "did you mean" the nearest known one, or else a list of all."""
    names = list(known)
    typed = typed[:100].lower()
    close = difflib.get_close_matches(typed, names, n=1, cutoff=0.7)
    close = close or [name for name in names if name.endswith(f"_{typed}")]
    close = close or [name for name in names if name.startswith(typed.split("_")[0] + "_")]
    return f"did you mean `{close[0]}`?" if close else f"choose from: {', '.join(names)}"
