"""Plays the real game loop a frame at a time, by real events, with no window."""

import pygame
from support.virtual_device import VirtualDevice, sdl_library

from ui.screens.navigation import open_screen
from ui.screens.title import TitleScene
from ui.shell.app import App
from ui.shell.game import Game
from ui.shell.scene import QUIT, push
from ui.shell.window import Window

FRAME_S = 1 / 60


def _do_now(job):
    job()


class Player:
    """Use it in a `with` block. Each of `screens` makes a scene from the game.

    The clock stands still and background work is done at once, whatever the machine's speed.
    """

    def __init__(
        self, *screens, size=(1280, 720), plotter=None, clock=lambda: 0.0, start_job=_do_now
    ):
        window = Window(size)
        self.app = App(Game(plotter, clock, start_job), window, open_screen)
        self.game, self.pad, self._devices = self.app.game, None, []
        pygame.event.clear()
        for screen in screens or (TitleScene,):
            self.app.go(push(screen(self.game)))
        self.frame()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.app.go(QUIT)
        for device in self._devices:
            device.unplug()
        self.game.sounds.close()
        pygame.event.clear()

    @property
    def scene(self):
        return self.app.scene

    @property
    def scene_name(self):
        return type(self.scene).__name__ if self.app.scenes else None

    @property
    def selected_label(self):
        return self.game.wording(self.scene.menu.selected.label)

    def frame(self, dt_s=FRAME_S, draw=True):
        if self.app.scenes:
            self.app.frame(dt_s, draw)

    def wait(self, seconds, dt_s=0.04):
        """Only the last frame is drawn."""
        for _ in range(round(seconds / dt_s) - 1):
            self.frame(dt_s, draw=False)
        self.frame(dt_s)

    def wait_for(self, scene_name, each_frame=lambda: None, within_s=600.0, dt_s=0.04):
        for _ in range(round(within_s / dt_s)):
            if self.scene_name == scene_name:
                self.frame()
                return
            each_frame()
            self.frame(dt_s, draw=False)
        raise AssertionError(f"still on {self.scene_name}, and not {scene_name}")

    def post(self, kind, **details):
        pygame.event.post(pygame.Event(kind, **details))

    def key(self, name, down):
        """The key that has this name in the layout in use."""
        code = pygame.key.key_code(name)
        kind = pygame.KEYDOWN if down else pygame.KEYUP
        self.post(kind, key=code, scancode=sdl_library().SDL_GetScancodeFromKey(code))

    def tap(self, *names):
        """Keys, or the pad's buttons once `plug_in` has given it a pad."""
        for name in names:
            for down in (True, False):
                (self.pad.button if self.pad else self.key)(name, down)
                self.frame(draw=not down)

    def plug_in(self, **kind):
        """Returns a `VirtualDevice`: a gamepad, or with `wheel=True` a wheel."""
        self.pad = VirtualDevice(**kind)
        self._devices.append(self.pad)
        self.frame()
        return self.pad

    def glide(self, device, axis, start, end):
        """Move an axis as a hand does, a little in each frame."""
        for step in range(11):
            device.axis(axis, start + (end - start) * step / 10)
            self.frame(draw=False)

    def choose(self, label):
        """Go down the present menu to the row with this in its label, and select it."""
        down, accept = ("dpdown", "a") if self.pad else ("down", "return")
        for _ in range(60):
            if label in self.selected_label:
                self.tap(accept)
                return
            self.tap(down)
        raise AssertionError(f"{self.scene_name} has no row {label!r}")

    def click(self, at):
        """`at` is in the canvas's units."""
        pos = self.app.canvas.at(at)
        self.post(pygame.MOUSEMOTION, pos=pos)
        self.post(pygame.MOUSEBUTTONDOWN, pos=pos, button=1)
        self.post(pygame.MOUSEBUTTONUP, pos=pos, button=1)
        self.frame()

    def screenshot(self, path):
        self.frame()
        pygame.image.save(self.app.canvas.surface, path)
