"""Draws text in a study's own font, for scripts that the game's fonts lack or are right-to-left."""

import re
import unicodedata
from collections.abc import Callable, Iterator
from functools import cache, partial
from pathlib import Path

import pygame

from ui.draw.theme import Colour

# The scripts whose letters join or reorder, by the first word of their Unicode names.
_SCRIPTS = {
    **{"ARABIC": "Arab", "HEBREW": "Hebr", "THAI": "Thai", "LAO": "Laoo", "KHMER": "Khmr"},
    **{"DEVANAGARI": "Deva", "BENGALI": "Beng", "GURMUKHI": "Guru", "GUJARATI": "Gujr"},
    **{"TAMIL": "Taml", "TELUGU": "Telu", "KANNADA": "Knda", "MALAYALAM": "Mlym"},
    **{"ORIYA": "Orya", "SINHALA": "Sinh", "MYANMAR": "Mymr", "TIBETAN": "Tibt"},
}
# Numbers and Latin words, which run left to right even in a right-to-left line.
_LEFT_TO_RIGHT = re.compile(
    r"([\dA-Za-zÀ-ɏ](?:[\dA-Za-zÀ-ɏ.,:/@+_-]*[\dA-Za-zÀ-ɏ])?(?: [A-Za-z]+)*)"
)


def is_right_to_left(text: str) -> bool:
    """Whether text is right-to-left. As in Unicode, its first letter decides."""
    kinds = (unicodedata.bidirectional(letter) for letter in text)
    return next((kind for kind in kinds if kind in ("L", "R", "AL")), "L") != "L"


class StudyFont:
    """A study's font at one size. It joins letters, and lays out right-to-left text."""

    def __init__(self, path: Path, size_px: int) -> None:
        self._font = pygame.font.Font(path, size_px)

    def _runs(self, text: str) -> Iterator[str]:
        """The pieces of one direction, from left to right. The font is set up for each in turn."""
        names = (unicodedata.name(letter, "?").split()[0] for letter in text)
        script = next((_SCRIPTS[name] for name in names if name in _SCRIPTS), "Zyyy")
        right_to_left = script in ("Arab", "Hebr")
        runs = list(enumerate(_LEFT_TO_RIGHT.split(text)))[::-1] if right_to_left else [(0, text)]
        for index, run in (each for each in runs if each[1]):
            turned = right_to_left and index % 2 == 0
            self._font.set_direction(pygame.DIRECTION_RTL if turned else pygame.DIRECTION_LTR)
            self._font.set_script(script)
            yield run

    def size(self, text: str) -> tuple[int, int]:
        return sum(self._font.size(run)[0] for run in self._runs(text)), self._font.get_height()

    def render(self, text: str, antialias: bool, colour: Colour) -> pygame.Surface:
        runs = (run for run in self._runs(text) if self._font.size(run)[0])
        parts = [self._font.render(run, antialias, colour) for run in runs]
        size = sum(part.width for part in parts), max(part.height for part in parts)
        picture, x = pygame.Surface(size, pygame.SRCALPHA), 0
        for part in parts:
            picture.blit(part, (x, 0), None, pygame.BLEND_RGBA_MAX)
            x += part.width
        return picture


def fonts_by_size(path: Path) -> Callable[[int], StudyFont]:
    return cache(partial(StudyFont, path))
