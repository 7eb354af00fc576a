"""Typing into a text box, directly or through an input method (IME).

An IME, as for Japanese or Chinese, takes keys to compose a word, and then hands the word over.
So text input is on only while a box is up: at any other time it would swallow the game's keys.
"""

import pygame
from pygame import FRect

from ui.draw.canvas import Canvas, Hotspot
from ui.shell.scene import Scene


class _Caret(Hotspot):
    """Where typed text appears. It is kept among the hotspots, which are the top screen's alone."""


def mark_caret(canvas: Canvas, composed: FRect) -> None:
    """Underline the text being composed, and have the IME's candidate list open beside it.

    `composed` is that text's place, with no width if there is none.
    """
    if composed.width > 0:
        canvas.panel(FRect(composed.bottomleft, (composed.width, 2)), canvas.theme.accent, 1)
    canvas.hotspots.append(_Caret(composed, lambda _: None))


class TextInput:
    """Passes typed text to the top screen, if that screen is `typing`."""

    def __init__(self) -> None:
        self._scene: Scene | None = None  # the one whose box is up
        self._ime_was_busy = False  # at some time in this frame
        self._placed: pygame.Rect | None = None
        self._tell_system()

    def follow(self, top: Scene | None) -> None:
        """Turn text input on or off to suit this screen."""
        scene = top if top is not None and top.typing else None
        if scene is not self._scene:
            if self._scene is not None:
                self._scene.composing = ""
            self._scene = scene
            self._tell_system()

    def _tell_system(self) -> None:
        pygame.key.stop_text_input()  # which also makes the IME drop what it was composing
        self._placed = None
        if self._scene is not None:
            pygame.key.start_text_input()

    def begin_frame(self) -> None:
        self._ime_was_busy = False

    def take(self, event: pygame.Event) -> bool:
        """Returns True if the event was the IME's, and nothing else may act on it."""
        scene = self._scene
        if scene is None:
            if event.type == pygame.WINDOWFOCUSGAINED:
                self._tell_system()  # Windows turns the IME off only for a window with the focus
            return False
        # The key that ends a word may arrive just before the word, or just after it.
        self._ime_was_busy |= bool(scene.composing)
        if event.type == pygame.TEXTEDITING:
            # On Linux a long text comes in pieces, each with its own place and length.
            continues = (event.start, event.length) == (len(scene.composing), len(event.text))
            scene.composing = (scene.composing if continues and event.text else "") + event.text
        elif event.type == pygame.TEXTINPUT:
            scene.composing = ""
            scene.type(event.text)
        elif event.type == pygame.WINDOWFOCUSLOST:
            scene.composing = ""
        elif event.type == pygame.KEYDOWN:
            if self._ime_was_busy:
                return True
            if event.key == pygame.K_BACKSPACE:
                scene.type("\b")
        return False

    def finish_word(self) -> None:
        """Keep the text being composed as it stands, before a click or a pad's button acts."""
        if self._scene is not None and self._scene.composing:
            text, self._scene.composing = self._scene.composing, ""
            self._scene.type(text)
            self._tell_system()

    def place_candidates(self, canvas: Canvas, pixels_per_point: float) -> None:
        """Tell the IME where the caret has just been drawn."""
        for spot in canvas.hotspots:
            if isinstance(spot, _Caret):
                place = pygame.Rect([side / pixels_per_point for side in canvas.pixels(spot.rect)])
                if place != self._placed:
                    self._placed = place
                    pygame.key.set_text_input_rect(place)
