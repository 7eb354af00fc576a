"""The game's window: it fits the desktop, goes full screen, and shows each frame."""

import contextlib
import ctypes
import os
import sys
from collections.abc import Callable
from ctypes import c_int, c_uint32, c_void_p
from typing import ClassVar

import pygame

from sim.base.errors import InputError
from ui.draw.canvas import USUAL_SIZE
from ui.input import sdl
from ui.panels.hud.dials import wheel_sprite
from ui.shell import monitors
from ui.shell.monitors import Borders

_NO_DISPLAY = (
    "the game needs a display, and there is none here{}. "
    "To sail with no window, use `helmsway run SCENARIO`."
)
_UNSEEN_DRIVERS = ("offscreen", "dummy", "evdev")
_SMALLEST_PX = (320, 180)  # nothing can be laid out in less
_LIKELY_BORDERS = Borders(40, 8, 8, 8)  # at 100 %, for a system that does not tell its own
_HIDDEN_OR_MINIMISED = 0x08 | 0x40  # of SDL's window flags


class Window:
    """A process has one window: opening another closes the one before."""

    _open: ClassVar["Window | None"] = None

    def __init__(self, size: tuple[int, int] | None = None) -> None:
        """With no `size` it fits the monitor that the mouse is on.

        Raises `InputError` where there is no display.
        """
        _start_video()
        if Window._open is not None:
            Window._open.close()
        fits = size is None and pygame.display.get_driver() not in _UNSEEN_DRIVERS
        try:
            self._window = pygame.Window(
                "Helmsway", size or USUAL_SIZE, resizable=True, allow_high_dpi=True, hidden=True
            )
        except pygame.error as error:
            raise InputError(_NO_DISPLAY.format(f" ({error})")) from None
        Window._open = self
        find = sdl.bind("SDL_GetWindowFromID", c_void_p, c_uint32)
        self._handle = find(self._window.id) if find else None
        self._get_flags = sdl.bind("SDL_GetWindowFlags", c_uint32, c_void_p)
        self._get_monitor = sdl.bind("SDL_GetWindowDisplayIndex", c_int, c_void_p)
        self._wait_for_refresh: Callable[[], object] | None = None
        self.full_screen = False
        self._window.set_icon(wheel_sprite(64))
        self._window.get_surface()  # SDL may make the window anew for this, so it comes first
        if fits:
            monitor = monitors.under_pointer()
            self._fit(monitor)
            self._window.show()
            pygame.event.pump()
            self._fit(monitor)  # X11 tells the borders only of a window that is shown
        else:
            self._window.show()

    def _fit(self, monitor: int) -> None:
        scaling = monitors.scaling(monitor)
        borders = self._borders() or Borders(*(round(side * scaling) for side in _LIKELY_BORDERS))
        wanted = USUAL_SIZE[0] * scaling, USUAL_SIZE[1] * scaling
        inside = monitors.fitted(wanted, monitors.usable_area(monitor), borders)
        self._window.size = inside.size
        self._window.position = inside.topleft

    def _borders(self) -> Borders | None:
        ask = sdl.bind("SDL_GetWindowBordersSize", c_int, *[c_void_p] * 5)
        sides = [c_int() for _ in Borders._fields]
        if ask is None or ask(self._handle, *map(ctypes.byref, sides)) != 0 or not sides[0].value:
            return None
        return Borders(*(side.value for side in sides))

    def resize(self, size: tuple[int, int]) -> None:
        self._window.size = size

    def close(self) -> None:
        """Call it before `pygame.quit`."""
        if Window._open is self:
            Window._open = None
            self._window.destroy()

    def surface(self, full_screen: bool) -> pygame.Surface:
        """What the next frame is drawn on. It has one pixel for each of the monitor's."""
        if full_screen != self.full_screen:
            self.full_screen = full_screen
            with contextlib.suppress(pygame.error):
                if full_screen:
                    self._window.set_fullscreen(desktop=True)  # on the monitor that it is on
                else:
                    self._window.set_windowed()
        surface = self._window.get_surface()
        if surface.width < _SMALLEST_PX[0] or surface.height < _SMALLEST_PX[1]:
            surface.fill(0)
            return pygame.Surface(_SMALLEST_PX, 0, surface)
        return surface

    @property
    def pixels_per_point(self) -> float:
        """The mouse's position is in points. On a Retina display a point is two pixels."""
        return self._window.get_surface().width / max(self._window.size[0], 1)

    @property
    def minimised(self) -> bool:
        return bool(self._get_flags and self._get_flags(self._handle) & _HIDDEN_OR_MINIMISED)

    @property
    def refresh_rate_hz(self) -> int:
        """Of the monitor that the window is on now, or 0 if it is not known."""
        return monitors.refresh_rate_hz(self._get_monitor(self._handle) if self._get_monitor else 0)

    def set_vsync(self, wanted: bool) -> bool:
        """Ask that `show_frame` wait for the display. False if it will not; True is no promise."""
        get_renderer = sdl.bind("SDL_GetRenderer", c_void_p, c_void_p)
        set_vsync = sdl.bind("SDL_RenderSetVSync", c_int, c_void_p, c_int)
        # SDL has a renderer only where it shows the surface through the graphics card.
        if get_renderer and set_vsync and (renderer := get_renderer(self._handle)):
            return set_vsync(renderer, wanted) == 0 and wanted
        self._wait_for_refresh = _compositor_wait() if wanted else None
        return self._wait_for_refresh is not None

    def show_frame(self) -> None:
        with contextlib.suppress(pygame.error):  # the window changed size in mid-frame
            self._window.flip()
        if self._wait_for_refresh is not None:
            self._wait_for_refresh()


def _start_video() -> None:
    """SDL reads these settings as it starts. A user's own values are kept."""
    # Without this, Windows reports a smaller desktop and stretches the picture.
    os.environ.setdefault("SDL_WINDOWS_DPI_AWARENESS", "permonitorv2")
    os.environ.setdefault("SDL_IME_SHOW_UI", "1")  # the input method draws its candidate list
    if sys.platform == "linux":  # through OpenGL, SDL can take 8 ms to copy one frame
        os.environ.setdefault("SDL_FRAMEBUFFER_ACCELERATION", "0" if _is_x11() else "1")
    try:
        pygame.display.init()
    except pygame.error as error:
        raise InputError(_NO_DISPLAY.format(f" ({error})")) from None
    # With no display, SDL may quietly choose a driver that shows nothing.
    if pygame.display.get_driver() in _UNSEEN_DRIVERS and not os.environ.get("SDL_VIDEODRIVER"):
        raise InputError(_NO_DISPLAY.format(""))
    pygame.font.init()


def _is_x11() -> bool:
    return bool(os.environ.get("DISPLAY")) and os.environ.get("SDL_VIDEODRIVER") != "wayland"


def _compositor_wait() -> Callable[[], object] | None:
    """On Windows, a call that returns when the desktop has next been drawn."""
    if sys.platform == "win32" and pygame.display.get_driver() == "windows":
        with contextlib.suppress(OSError, AttributeError):
            return ctypes.WinDLL("dwmapi").DwmFlush
    return None
