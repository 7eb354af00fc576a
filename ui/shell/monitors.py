"""The monitors, and where on one a window fits.

Sizes here are in the desktop's units: points on macOS and Wayland, and pixels elsewhere.
"""

import ctypes
from ctypes import c_char_p, c_float, c_int, c_void_p
from typing import NamedTuple

import pygame
from pygame import Rect

from ui.input import sdl

_UNSCALED_DPI = 96.0


class Borders(NamedTuple):
    """What the system draws round a window. `top` holds the title bar."""

    top: int
    left: int
    bottom: int
    right: int


def fitted(size: tuple[float, float], usable: Rect, borders: Borders) -> Rect:
    """A window's inside, centred in `usable` and shrunk in proportion until its borders fit."""
    room = Rect(
        usable.left + borders.left,
        usable.top + borders.top,
        max(usable.width - borders.left - borders.right, 1),
        max(usable.height - borders.top - borders.bottom, 1),
    )
    share = min(1.0, room.width / size[0], room.height / size[1])
    inside = Rect(0, 0, max(round(size[0] * share), 1), max(round(size[1] * share), 1))
    return inside.move_to(center=room.center).clamp(room)


def under_pointer() -> int:
    """The index of the monitor that the mouse is on, or else of the first."""
    pointer = pygame.mouse.get_pos(desktop=True)
    monitors = range(pygame.display.get_num_displays())
    return next((each for each in monitors if _bounds(each).collidepoint(pointer)), 0)


def usable_area(monitor: int) -> Rect:
    """A monitor's area, without its task bar, dock or menu bar."""
    return _area("SDL_GetDisplayUsableBounds", monitor) or _bounds(monitor)


def _bounds(monitor: int) -> Rect:
    return _area("SDL_GetDisplayBounds", monitor) or Rect(
        (0, 0), pygame.display.get_desktop_sizes()[monitor]
    )


def _area(function: str, monitor: int) -> Rect | None:
    ask, area = sdl.bind(function, c_int, c_int, c_void_p), (c_int * 4)()
    return Rect(*area) if ask is not None and ask(monitor, area) == 0 else None


def scaling(monitor: int) -> float:
    """The display scaling that a program must apply itself: 1.5 for 150 %.

    It is 1 on macOS and Wayland, whose points are scaled already.
    """
    driver = pygame.display.get_driver()
    dpi = _windows_dpi(monitor) if driver == "windows" else _x11_dpi() if driver == "x11" else None
    return dpi / _UNSCALED_DPI if dpi is not None and dpi > _UNSCALED_DPI else 1.0


def _windows_dpi(monitor: int) -> float | None:
    ask = sdl.bind("SDL_GetDisplayDPI", c_int, c_int, c_void_p, c_void_p, c_void_p)
    dpi = c_float()
    return dpi.value if ask and ask(monitor, None, ctypes.byref(dpi), None) == 0 else None


def _x11_dpi() -> float | None:
    """The desktop's setting, `Xft.dpi`. SDL would give the monitor's physical density instead."""
    try:
        x11 = ctypes.CDLL("libX11.so.6")
    except OSError:
        return None
    x11.XOpenDisplay.restype, x11.XGetDefault.restype = c_void_p, c_char_p
    display = c_void_p(x11.XOpenDisplay(None))
    if not display:
        return None
    try:
        return min(float(x11.XGetDefault(display, b"Xft", b"dpi")), 10 * _UNSCALED_DPI)
    except (TypeError, ValueError):  # not set, or not a number
        return None
    finally:
        x11.XCloseDisplay(display)


def refresh_rate_hz(monitor: int) -> int:
    """As the system reports it: in whole hertz, and 0 if it does not know."""
    rates = pygame.display.get_desktop_refresh_rates()
    return rates[monitor] if 0 <= monitor < len(rates) else 0
