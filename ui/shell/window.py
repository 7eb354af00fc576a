"""Opens the window, and keeps it full screen or not, as asked."""

import contextlib
import os
import sys
import warnings

import pygame

from sim.base.errors import InputError
from ui.draw.canvas import USUAL_SIZE
from ui.panels.hud.dials import wheel_sprite

_NO_DISPLAY = (
    "the game needs a display, and there is none here{}. "
    "To sail with no window, use `helmsway run SCENARIO`."
)


class Window:
    def __init__(self, size_px: tuple[int, int] | None = None) -> None:
        """Raises `InputError` where there is no display."""
        if sys.platform == "linux":  # through OpenGL, SDL can take 8 ms to copy one frame
            os.environ.setdefault("SDL_FRAMEBUFFER_ACCELERATION", "0" if _is_x11() else "1")
        try:
            pygame.display.init()
        except pygame.error as error:
            raise InputError(_NO_DISPLAY.format(f" ({error})")) from None
        # With no display, SDL may quietly choose a driver that shows nothing.
        unseen = pygame.display.get_driver() in ("offscreen", "dummy", "evdev")
        if unseen and not os.environ.get("SDL_VIDEODRIVER"):
            raise InputError(_NO_DISPLAY.format(""))
        pygame.font.init()
        pygame.display.set_caption("Helmsway")
        pygame.display.set_icon(wheel_sprite(64))
        self._size_px = size_px or _fitting(USUAL_SIZE)
        self._full_screen = False
        pygame.display.set_mode(self._size_px, pygame.RESIZABLE)

    def surface(self, full_screen: bool) -> pygame.Surface:
        if full_screen != self._full_screen:
            self._full_screen = full_screen
            with contextlib.suppress(pygame.error):
                if full_screen:
                    self._size_px = pygame.display.get_window_size()
                    pygame.display.set_mode(
                        pygame.display.get_desktop_sizes()[0], pygame.FULLSCREEN
                    )
                else:
                    self._leave_full_screen()
        surface = pygame.display.get_surface()
        assert surface is not None
        if surface.width < 320 or surface.height < 180:  # too small to lay anything out in
            surface.fill(0)
            return pygame.Surface((320, 180), 0, surface)
        return surface

    def _leave_full_screen(self) -> None:
        """On X11 the first request only ends full screen, and pygame warns that the size stayed."""
        with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
            if pygame.display.set_mode(self._size_px, pygame.RESIZABLE).size != self._size_px:
                pygame.display.set_mode(self._size_px, pygame.RESIZABLE)


def _is_x11() -> bool:
    return bool(os.environ.get("DISPLAY")) and os.environ.get("SDL_VIDEODRIVER") != "wayland"


def _fitting(size_px: tuple[int, int]) -> tuple[int, int]:
    """This size, made smaller if the desktop cannot hold it."""
    if pygame.display.get_driver() in ("offscreen", "dummy"):
        return size_px
    desktop_px = pygame.display.get_desktop_sizes()[0]
    share = min(1.0, desktop_px[0] / size_px[0], desktop_px[1] / size_px[1])
    return round(size_px[0] * share), round(size_px[1] * share)
