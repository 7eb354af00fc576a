"""Calls into pygame's own copy of the SDL library, for what pygame does not offer.

    joystick_type = sdl.bind("SDL_JoystickGetType", c_int, c_void_p)
    if joystick_type is not None:
        kind = joystick_type(handle)

Where SDL cannot be reached the answer is None, and the caller does without.
"""

from __future__ import annotations

import ctypes
import sys
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, overload

import pygame

MAJOR_VERSION = 2  # SDL 3 has functions of the same names, with other arguments
_MARK = "Is this pygame's SDL?"
_Result = TypeVar("_Result")


@overload
def bind(name: str, restype: None, *argtypes: type[Any]) -> Callable[..., None] | None: ...
@overload
def bind(
    name: str, restype: type[ctypes._SimpleCData[_Result]], *argtypes: type[Any]
) -> Callable[..., _Result] | None: ...
def bind(name: str, restype: type[Any] | None, *argtypes: type[Any]) -> Callable[..., Any] | None:
    """SDL's function of this name, or None if SDL cannot be reached or has no such function.

    `restype` is None for `void`. It is `c_void_p` for a pointer, which then comes back as an int,
    or as None if it is null.
    """
    sdl = library()
    return None if sdl is None else _function(sdl, name, restype, *argtypes)


@cache
def library() -> ctypes.CDLL | None:
    """The copy of SDL that pygame has loaded. It can be asked for before pygame is started."""
    for place in _places():
        try:
            candidate = ctypes.CDLL(place)
        except OSError:
            continue
        if _major_version(candidate) == MAJOR_VERSION and _is_pygames(candidate):
            return candidate
    return None


def _places() -> Iterator[str]:
    system: str = sys.platform
    if system == "win32":
        yield "SDL2.dll"  # Windows finds a library that is already loaded by its name alone
        return
    if system == "darwin":
        yield from map(str, sorted(Path(pygame.__file__).parent.glob(".dylibs/libSDL2-2*.dylib")))
    # A name is also looked up in the libraries that a module is linked to.
    if module := getattr(pygame.joystick, "__file__", None):
        yield module


def _function(
    sdl: ctypes.CDLL, name: str, restype: type[Any] | None, *argtypes: type[Any]
) -> Callable[..., Any] | None:
    try:
        function = sdl[name]  # a new object each time, so no two callers share their types
    except AttributeError:
        return None
    function.restype, function.argtypes = restype, argtypes
    return function


def _major_version(sdl: ctypes.CDLL) -> int | None:
    get_version = _function(sdl, "SDL_GetVersion", None, ctypes.c_void_p)
    if get_version is None:
        return None
    version = (ctypes.c_uint8 * 3)()  # SDL 3 takes no argument, and leaves these at 0
    get_version(version)
    return int(version[0])


def _is_pygames(sdl: ctypes.CDLL) -> bool:
    """Each copy of SDL keeps its own last error: only pygame's shows one that pygame sets."""
    get_error = _function(sdl, "SDL_GetError", ctypes.c_char_p)
    if get_error is None:
        return False
    before = pygame.get_error()
    pygame.set_error(_MARK)
    seen = get_error()
    pygame.set_error(before)
    return bool(seen == _MARK.encode())
