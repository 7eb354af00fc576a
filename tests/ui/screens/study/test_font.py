import shutil
from pathlib import Path

import matplotlib
import pygame
import pytest
from support.player import Player
from support.studies import opened

from sim.base.errors import InputError
from ui.draw import text as texts
from ui.screens.study.font import StudyFont, is_right_to_left
from ui.screens.study.font_check import font_warnings
from ui.screens.study.sitting import Sitting

DEJAVU = Path(matplotlib.get_data_path()) / "fonts/ttf/DejaVuSans.ttf"
WHITE = (255, 255, 255)


@pytest.fixture
def face():
    pygame.font.init()
    return StudyFont(DEJAVU, 20)


def test_letters_that_cannot_be_drawn_are_named(tmp_path):
    assert font_warnings(opened(tmp_path, consent="同意しますか Ναι Да")[0]) == []
    (warning,) = font_warnings(opened(tmp_path, consent="שלום")[0])
    assert "ש" in warning
    shutil.copy(DEJAVU, tmp_path / "own.ttf")
    assert font_warnings(opened(tmp_path, consent="שלום", font="own.ttf")[0]) == []
    with pytest.raises(InputError, match="not a TrueType"):
        font_warnings(opened(tmp_path, font="channel.yaml")[0])


def test_a_right_to_left_line_starts_at_the_right_and_keeps_its_numbers(face):
    line, number = (face.render(text, True, WHITE) for text in ("שלום 120", "120"))
    start = line.subsurface(number.get_rect())
    assert pygame.image.tobytes(start, "RGBA") == pygame.image.tobytes(number, "RGBA")
    assert (is_right_to_left("12 שלום a"), is_right_to_left("a שלום")) == (True, False)


def test_arabic_letters_join(face):
    word = "سسسس"
    assert face.size(word)[0] < 0.9 * sum(face.size(letter)[0] for letter in word)


def test_a_sitting_draws_with_the_studys_font(tmp_path, face):
    shutil.copy(DEJAVU, tmp_path / "own.ttf")
    sitting = Sitting(*opened(tmp_path, font="own.ttf"), "1", "participant")
    try:
        with Player(sitting.begin, size=(640, 360)):
            assert texts.width_px("שלום", 20) == face.size("שלום")[0]
    finally:
        texts.use_font(None)
