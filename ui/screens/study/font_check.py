"""Checks that the fonts have every character of a study's text. It needs no window."""

from collections.abc import Iterator
from typing import Any

from sim.base.errors import InputError
from sim.files.places import shipped
from sim.study.loading import Study


def font_warnings(study: Study) -> list[str]:
    """A warning if characters are missing. Raises `InputError` if `font` is not a font file."""
    shown = study.spec.model_dump(include={"consent", "instructions", "words", "questionnaires"})
    sections: list[Any] = [*study.spec.conditions, *study.spec.scenarios, *study.spec.practice]
    text = "".join([*_texts(shown), *(each.instructions for each in sections)])
    letters = sorted({each for each in text if not each.isascii() and each.isprintable()})
    if not letters and study.font is None:
        return []
    from matplotlib.ft2font import FT2Font

    paths = [study.font] if study.font else sorted(shipped("assets/fonts").glob("*-Medium.otf"))
    try:
        known = {code for path in paths for code in FT2Font(str(path)).get_charmap()}
    except (OSError, RuntimeError):
        raise InputError(f"{study.font}: is not a TrueType or OpenType font") from None
    if missing := [letter for letter in letters if ord(letter) not in known]:
        advice = "choose another `font`" if study.font else "name a font file for them with `font`"
        return [f"{study.path}: the screens cannot draw {' '.join(missing[:12])}; {advice}"]
    return []


def _texts(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _texts(each)
