import pygame

from ui.draw import text
from ui.draw.theme import STANDARD


def test_japanese_has_glyphs_of_its_own_and_wraps_without_spaces():
    pygame.font.init()
    pictures = {
        pygame.image.tobytes(text.line(each, 20, STANDARD.text), "RGBA") for each in "狭水道"
    }
    assert len(pictures) == 3
    words = "狭水道を航行せよ。障害物を避けよ。" * 3
    lines = text.wrapped(words, 20, False, 170)
    assert "".join(lines) == words
    assert all(text.width_px(line, 20) <= 170 and line[0] != "。" for line in lines)


def test_a_changing_number_keeps_its_width():
    pygame.font.init()
    assert (
        text.figure("11.1", 24, STANDARD.text).width == text.figure("40.8", 24, STANDARD.text).width
    )
