"""Text boxes, with the events that an input method (IME) sends."""

import pygame
import pytest
from support.player import Player

from sim.study.phrases import PhrasesSpec
from sim.study.questionnaires import QuestionnaireSpec
from ui.input import sdl
from ui.play.plan import RunPlan
from ui.screens.sail import SailScene
from ui.screens.study.page import StudyContext
from ui.screens.study.questions import QuestionnaireScene
from ui.shell.entry import EntryScene
from ui.shell.scene import BACK, push
from ui.shell.window import Window


def text_input_is_on():
    return bool(sdl.bind("SDL_IsTextInputActive", sdl.ctypes.c_int)())


def entry(game, given):
    return EntryScene(game, "Name", lambda text: given.append(text) or BACK)


def questions(game, given):
    items = [{"text": "Why?", "free_text": True}, {"text": "Which?", "choices": ["A", "B"]}]
    spec = QuestionnaireSpec.model_validate({"name": "own", "items": items})
    context = StudyContext(game, PhrasesSpec())
    return QuestionnaireScene(context, spec, {}, lambda _, text: given.append(text), lambda: BACK)


@pytest.fixture(params=[entry, questions])
def box(request):
    """A player at a text box. `given` gets the text when it is accepted."""
    with Player() as player:
        player.given = []
        player.app.go(push(request.param(player.game, player.given)))
        player.frame(0.5)
        yield player


def compose(player, text, start=0, length=0):
    player.post(pygame.TEXTEDITING, text=text, start=start, length=length)


def test_text_input_is_off_at_sea_even_after_the_window_regains_the_focus():
    with Player(lambda game: SailScene(game, RunPlan.load("straight-line"))) as player:
        assert not text_input_is_on()
        pygame.key.start_text_input()
        player.post(pygame.WINDOWFOCUSGAINED)
        player.frame()
        assert not text_input_is_on()


def test_text_input_is_on_only_while_the_box_is_up(box):
    assert text_input_is_on()
    box.post(pygame.TEXTINPUT, text="Anna")
    box.tap("backspace", "return")
    assert box.given == ["Ann"]
    assert not text_input_is_on()


def test_the_keys_that_compose_a_word_do_not_act_on_the_screen(box):
    scene = box.scene
    box.post(pygame.TEXTINPUT, text="A")
    compose(box, "ふね")
    box.tap("backspace", "down", "left", "return", "escape")
    assert (box.scene, box.given) == (scene, [])
    box.post(pygame.TEXTINPUT, text="船")
    box.frame()
    box.tap("return")
    assert box.given == ["A船"]


@pytest.mark.parametrize("key_first", [True, False])
@pytest.mark.parametrize(("key", "word"), [("return", "船"), ("backspace", ""), ("escape", "")])
def test_the_key_that_ends_a_word_is_the_imes_too(box, key, word, key_first):
    box.post(pygame.TEXTINPUT, text="A")
    compose(box, "ふ")
    box.frame()
    if key_first:
        box.key(key, True)
    compose(box, "")
    if word:
        box.post(pygame.TEXTINPUT, text=word)
    if not key_first:
        box.key(key, True)
    box.key(key, False)
    box.frame()
    assert box.given == []
    box.tap("return")
    assert box.given == ["A" + word]


def test_a_long_word_that_comes_in_pieces_is_joined(box):
    for _ in range(2):
        compose(box, "あ" * 10, 0, 10)
        compose(box, "いう", 10, 2)
    box.frame()
    assert box.scene.composing == "あ" * 10 + "いう"


def test_a_pads_button_keeps_the_word_being_composed(box):
    box.post(pygame.TEXTINPUT, text="A")
    compose(box, "ふね")
    box.plug_in()
    box.tap("a")
    assert box.given == ["Aふね"]


def test_the_word_is_drawn_and_the_candidates_are_put_beside_it(box, monkeypatch):
    places = []
    monkeypatch.setattr(pygame.key, "set_text_input_rect", places.append)
    monkeypatch.setattr(box.game.backdrop, "update", lambda dt_s: None)
    box.post(pygame.TEXTINPUT, text="Anna ")
    box.frame()
    before = box.app.canvas.surface.copy()
    compose(box, "fune")
    box.frame()
    caret, word = places
    assert word.left == pytest.approx(caret.left, abs=2)
    assert word.width > 30
    now = box.app.canvas.surface
    assert pygame.image.tobytes(now.subsurface(word), "RGB") != pygame.image.tobytes(
        before.subsurface(word), "RGB"
    )
    monkeypatch.setattr(Window, "pixels_per_point", 2.0)
    box.frame()
    assert tuple(places[-1]) == pytest.approx([side / 2 for side in word], abs=1)
