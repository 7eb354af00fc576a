import shutil
import sys
from ctypes import ArgumentError, c_char_p, c_double, c_int, c_uint32, c_void_p
from pathlib import Path

import pygame
import pytest

from ui.input import sdl

JOYSTICKS = 0x200


@pytest.fixture(autouse=True)
def look_again():
    sdl.library.cache_clear()
    yield
    sdl.library.cache_clear()


def test_the_library_is_the_one_that_pygame_started():
    pygame.joystick.init()
    assert sdl.bind("SDL_WasInit", c_uint32, c_uint32)(JOYSTICKS) == JOYSTICKS


def test_a_bound_function_has_its_types():
    assert sdl.bind("SDL_pow", c_double, c_double, c_double)(2.25, 0.5) == 1.5
    find_window = sdl.bind("SDL_GetWindowFromID", c_void_p, c_uint32)
    assert find_window(0) is None
    with pytest.raises(ArgumentError):
        find_window("first")


def test_two_callers_do_not_share_their_types():
    as_text, as_address = (sdl.bind("SDL_GetPlatform", kind) for kind in (c_char_p, c_void_p))
    assert (type(as_text()), type(as_address())) == (bytes, int)


def test_a_function_that_sdl_lacks_is_none():
    assert sdl.bind("SDL_NoSuchFunction", c_int) is None


def test_another_major_version_is_refused(monkeypatch):
    monkeypatch.setattr(sdl, "MAJOR_VERSION", 3)
    assert sdl.bind("SDL_WasInit", c_uint32, c_uint32) is None


def test_a_file_that_is_missing_or_no_library_gives_none(monkeypatch, tmp_path):
    monkeypatch.setattr(sdl, "_places", lambda: [str(tmp_path / "gone.so"), __file__])
    assert sdl.library() is None


@pytest.mark.skipif(sys.platform != "linux", reason="copies the library of a Linux wheel")
def test_a_second_copy_of_sdl_is_refused(monkeypatch, tmp_path):
    shipped = list(Path(pygame.__file__).parents[1].glob("pygame_ce.libs/libSDL2-2*"))
    if not shipped:
        pytest.skip("this pygame uses the system's SDL")
    copy = str(shutil.copy(shipped[0], tmp_path))
    assert sdl._major_version(sdl.ctypes.CDLL(copy)) == 2
    monkeypatch.setattr(sdl, "_places", lambda: [copy])
    assert sdl.library() is None


def test_where_each_system_is_searched(monkeypatch, tmp_path):
    shipped = tmp_path / ".dylibs" / "libSDL2-2.0.0.dylib"
    shipped.parent.mkdir()
    shipped.touch()
    shipped.with_name("libSDL2_ttf-2.0.0.dylib").touch()
    found = {}
    with monkeypatch.context() as patch:
        patch.setattr(pygame, "__file__", str(tmp_path / "__init__.py"))
        for system in ("win32", "darwin", "linux"):
            patch.setattr(sys, "platform", system)
            found[system] = list(sdl._places())
    module = pygame.joystick.__file__
    assert found == {"win32": ["SDL2.dll"], "darwin": [str(shipped), module], "linux": [module]}
