"""The window: by arithmetic, and for real on an X server with a window manager."""

import os
import re
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pygame
import pytest
from pygame import Rect
from support.network import HANG_GUARD_S, until
from support.player import Player

from ui.shell import monitors
from ui.shell.monitors import Borders, fitted
from ui.shell.window import Window


@pytest.mark.parametrize(
    ("wanted", "usable", "borders", "inside"),
    [
        ((1280, 720), (0, 0, 1920, 1040), (30, 0, 0, 0), (320, 175, 1280, 720)),
        # A 1080p laptop at 150 %, with its task bar.
        ((1920, 1080), (0, 0, 1920, 1020), (45, 11, 11, 11), (103, 45, 1714, 964)),
        ((1280, 720), (-1024, 25, 1024, 743), (28, 0, 0, 0), (-1024, 122, 1024, 576)),
    ],
)
def test_a_window_and_its_borders_are_centred_in_the_usable_area(wanted, usable, borders, inside):
    assert fitted(wanted, Rect(usable), Borders(*borders)) == Rect(inside)


def test_windows_is_told_before_sdl_starts_that_the_game_scales_itself(monkeypatch):
    seen, start = [], pygame.display.init
    monkeypatch.delenv("SDL_WINDOWS_DPI_AWARENESS", raising=False)
    monkeypatch.setattr(
        pygame.display,
        "init",
        lambda: seen.append(os.environ.get("SDL_WINDOWS_DPI_AWARENESS")) or start(),
    )
    Window().close()
    assert seen[0] == "permonitorv2"


def test_the_mouse_is_in_points_on_a_retina_display(monkeypatch):
    class Retina(pygame.Window):
        size = property(lambda self: (640, 360))  # while its surface is 1280×720

    monkeypatch.setattr(pygame, "Window", Retina)
    with Player() as player:
        menu = player.scene.menu
        x_px, y_px = player.app.canvas.at(player.app.canvas.hotspots[2].rect.center)
        player.post(pygame.MOUSEMOTION, pos=(x_px / 2, y_px / 2))
        player.frame()
        assert menu.index == 2


def test_the_window_opens_where_sdl_cannot_be_reached(monkeypatch):
    monkeypatch.setattr("ui.input.sdl.library", lambda: None)
    window = Window()
    assert (window.minimised, window.set_vsync(True)) == (False, False)
    assert monitors.usable_area(0).size == pygame.display.get_desktop_sizes()[0]


# Runs the real window, and answers each line of its input with the value of that expression.
GAME = """
import sys, pygame
from ui.shell.window import Window
window, full_screen = Window(), False
for line in sys.stdin:
    full_screen ^= line == "'F11'\\n"
    pygame.event.get()
    surface = window.surface(full_screen)
    window.show_frame()
    print(repr(eval(line)), flush=True)
"""
XORG = """
Section "ServerFlags"
  Option "AutoAddDevices" "false"
  Option "AutoAddGPU" "false"
EndSection
Section "Device"
  Identifier "card"
  Driver "dummy"
  VideoRam 65536
EndSection
Section "Screen"
  Identifier "screen"
  Device "card"
  DefaultDepth 24
EndSection
"""


class Desktop:
    """An X server whose monitors are made up, with the window manager Openbox."""

    def __init__(self, stack, program, folder):
        self._stack, self._program, self._folder = stack, program, folder
        self._settings = {
            **os.environ,
            "SDL_VIDEODRIVER": "x11",
            "HOME": str(folder),
            "XDG_CACHE_HOME": str(folder),
            "PYTHONPATH": str(Path(__file__).parents[3]),
        }

    def _start(self, *command, **options):
        process = subprocess.Popen(command, env=self._settings, cwd=self._folder, **options)
        self._stack.enter_context(process)
        self._stack.callback(process.terminate)
        return process

    def run(self, name, *arguments):
        command = [self._program(name), *map(str, arguments)]
        return subprocess.check_output(command, env=self._settings, text=True, timeout=HANG_GUARD_S)

    def open(self, *screens, task_bar_px=0, dpi=None, pointer=(5, 5)):
        """Each screen is (width, height, rate). They stand side by side."""
        self._program("Xorg")
        (self._folder / "xorg.conf").write_text(XORG)
        # Not through the wrapper, which lets only a user at the console start it.
        server = self._start(
            *("/usr/lib/xorg/Xorg", "-config", "xorg.conf", "-logfile", "xorg.log", "-noreset"),
            *("-displayfd", "1", "-nolisten", "tcp", "-novtswitch", "-sharevts"),
            stdout=subprocess.PIPE,
            text=True,
        )
        self._settings["DISPLAY"] = f":{int(server.stdout.readline())}"
        left = 0
        for index, (width, height, rate_hz) in enumerate(screens):
            output, mode = f"DUMMY{index}", f"mode{index}"
            clock_mhz = width * height * rate_hz / 1e6
            self.run("xrandr", "--newmode", mode, clock_mhz, *[width] * 4, *[height] * 4)
            self.run("xrandr", "--addmode", output, mode)
            self.run("xrandr", "--output", output, "--mode", mode, "--pos", f"{left}x0")
            left += width
        self.run("xrandr", "--query")  # only now does the server count them as connected
        if dpi:
            (self._folder / "resources").write_text(f"Xft.dpi: {dpi}\n")
            self.run("xrdb", "-nocpp", self._folder / "resources")
        (self._folder / "rc.xml").write_text(
            '<openbox_config xmlns="http://openbox.org/3.4/rc">'
            f"<margins><bottom>{task_bar_px}</bottom></margins></openbox_config>"
        )
        self._start(self._program("openbox"), "--config-file", "rc.xml", "--startup", "touch ready")
        until((self._folder / "ready").exists)
        self.run("xdotool", "mousemove", *pointer)
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        self._game = self._start(sys.executable, "-c", GAME, **pipes)
        self.ask("None")
        self.id = str(self.ask("window._window.handle"))

    def ask(self, expression):
        print(expression, file=self._game.stdin, flush=True)
        return eval(self._game.stdout.readline())

    def inside(self):
        """The window's place as the X server has it, once the game draws at that size."""
        told = self.run("xwininfo", "-id", self.id)
        names = ("Absolute upper-left X", "Absolute upper-left Y", "Width", "Height")
        place = Rect([int(re.search(rf"{name}: +(-?\d+)", told)[1]) for name in names])
        return place if self.ask("surface.size") == place.size else None

    def outside(self):
        extents = self.run("xprop", "-id", self.id, "_NET_FRAME_EXTENTS")
        left, right, top, bottom = map(int, re.findall(r"\d+", extents))
        assert top > 10, "there is no title bar"
        x, y, width, height = until(self.inside)
        return Rect(x - left, y - top, width + left + right, height + top + bottom)


@pytest.fixture
def desktop(program, tmp_path):
    if sys.platform != "linux":
        pytest.skip("these monitors are made with Linux's X server")
    with ExitStack() as stack:
        yield Desktop(stack, program, tmp_path)


@pytest.mark.parametrize(
    ("size", "dpi"), [((1280, 720), None), ((800, 600), None), ((1920, 1080), 144)]
)
def test_the_window_fills_a_small_desktop_with_its_title_bar_in_reach(desktop, size, dpi):
    desktop.open((*size, 60), task_bar_px=48, dpi=dpi)
    usable, outside = Rect(0, 0, size[0], size[1] - 48), desktop.outside()
    assert usable.contains(outside)
    assert outside.width == usable.width or outside.height == usable.height


def test_the_window_keeps_to_its_own_monitor(desktop):
    desktop.open((1366, 768, 60), (1920, 1080, 144), pointer=(2000, 500))
    first, second = Rect(0, 0, 1366, 768), Rect(1366, 0, 1920, 1080)
    assert second.contains(desktop.outside())
    for monitor, rate_hz in ((second, 144), (first, 60)):
        desktop.run("xdotool", "windowmove", desktop.id, monitor.left + 20, 10)
        until(lambda rate_hz=rate_hz: desktop.ask("window.refresh_rate_hz") == rate_hz)
        desktop.ask("'F11'")
        assert until(lambda: (now := desktop.inside()) and now.width > 1280 and now) == monitor
        desktop.ask("'F11'")
        back = until(lambda: (now := desktop.inside()) and now.size == (1280, 720) and now)
        assert monitor.contains(back)

    assert not desktop.ask("window.minimised")
    desktop.run("xdotool", "windowminimize", desktop.id)
    until(lambda: desktop.ask("window.minimised"))
    desktop.run("xdotool", "windowactivate", desktop.id)
    until(lambda: not desktop.ask("window.minimised"))
