"""The window and the frame loop: events in, a stack of screens, a picture out."""

import contextlib
import gc
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import pygame

from sim.base.endings import Cause
from sim.base.errors import InputError
from sim.base.events import (
    EventKind,
)
from ui.draw.canvas import LINE_SPACING, Canvas, Hotspot, scale_for
from ui.settings.actions import Action
from ui.shell.dialog import Dialog
from ui.shell.game import Game
from ui.shell.scene import QUIT, Destination, Scene, ToDroppedFile, Transition, push
from ui.shell.window import Window

FRAME_RATE = 60


class App:
    def __init__(
        self, game: Game, window: Window, open_screen: Callable[[Game, Destination], Scene]
    ) -> None:
        # A frame makes and drops thousands of points, which is no reason to look for garbage.
        gc.set_threshold(50_000)
        gc.freeze()  # the modules stay for good, and without them a collection is quick
        self.game, self.window, self._open_screen = game, window, open_screen
        self.scenes: list[Scene] = []
        self.canvas = self._new_canvas()
        self._dragging: Hotspot | None = None
        self._needs_collection = (
            False  # screens have closed, and their menus keep them alive in cycles
        )

    @property
    def scene(self) -> Scene:
        return self.scenes[-1]

    def go(self, transition: Transition | None, reason: str = Cause.STOPPED_EARLY) -> None:
        if transition is None:
            return
        opening = transition.scene
        if isinstance(opening, Destination):  # first, so that nothing closes if this fails
            opening = self._open_screen(self.game, opening)
        closing = min(transition.closing, len(self.scenes))
        self._needs_collection |= not all(scene.overlay for scene in self.scenes[::-1][:closing])
        for _ in range(closing):
            self.scenes.pop().close(reason)
        self.canvas.hotspots.clear()
        self._dragging = None
        if opening is not None:
            self.scenes.append(opening)
        elif self.scenes:
            self.scene.uncovered()

    def run(self) -> None:
        clock, last_s = pygame.time.Clock(), time.perf_counter()
        while self.scenes:
            scene, now_s = self.scene, time.perf_counter()
            self.frame(now_s - last_s)
            # The time that a new screen took to make is not time that passed at sea.
            last_s = now_s if self.scenes and self.scene is scene else time.perf_counter()
            clock.tick(FRAME_RATE)

    def frame(self, dt_s: float, draw: bool = True) -> None:
        before = self.scene
        self._take_input(dt_s)
        if self.scenes:
            self.game.update(dt_s)
            self._try(partial(self.scene.update, dt_s if self.scene is before else 0.0))
        if self.scenes and draw:
            self._draw()
        if self._needs_collection:  # now, and not in the middle of a run
            self._needs_collection = False
            gc.collect()

    def _take_input(self, dt_s: float) -> None:
        for event in pygame.event.get():
            if self.scenes:
                self._take(event)
        for name, connected in self.game.controls.pluggings:
            self.game.say(f"{name} {'connected' if connected else 'disconnected'}")
            self._notice(
                EventKind.DEVICE,
                f"{'connected' if connected else 'unplugged'}: {name}",
                not connected,
            )
        self.game.controls.pluggings.clear()
        for action in self.game.controls.repeats(dt_s, self.scene.heard) if self.scenes else ():
            self._act(action)

    def _try(self, step: Callable[[], Transition | Action | None]) -> None:
        try:
            outcome = step()
            if isinstance(outcome, Transition) and isinstance(outcome.scene, Destination):
                outcome = outcome._replace(scene=self._open_screen(self.game, outcome.scene))
        except InputError as error:
            outcome = push(Dialog(self.game, "That cannot be done", str(error)))
        if isinstance(outcome, Action):
            self._act(outcome)
        else:
            self.go(outcome)

    def _act(self, action: Action) -> None:
        if action is Action.FULL_SCREEN:
            self.game.settings.full_screen = not self.game.settings.full_screen
            self.game.settings_changed()
        elif self.scenes:
            self._try(partial(self.scene.handle, action))

    def _take(self, event: pygame.Event) -> None:
        scene, controls = self.scene, self.game.controls
        listening = controls.capture is not None
        for action in controls.actions(event, scene.heard, scene.typing):
            if not listening and self.scenes and self.scene is scene:
                self._act(action)
        if event.type == pygame.QUIT:
            self.go(QUIT, Cause.WINDOW_CLOSED)
        elif event.type == pygame.WINDOWFOCUSLOST:
            self._notice(EventKind.FOCUS_LOST, "", True)
        elif event.type == pygame.TEXTINPUT and scene.typing:
            scene.type(event.text)
        elif event.type == pygame.KEYDOWN and event.key == pygame.K_BACKSPACE and scene.typing:
            scene.type("\b")
        elif event.type == pygame.DROPFILE:
            self._try(partial(self._dropped, Path(event.file)))
        elif not listening:
            self._take_mouse(event)

    def _take_mouse(self, event: pygame.Event) -> None:
        if event.type == pygame.MOUSEWHEEL and event.y:
            moves = (
                (Action.DOWN, Action.UP)
                if self.scene.scrolls
                else (Action.ZOOM_OUT, Action.ZOOM_IN)
            )
            self._act(moves[event.y > 0])
        elif event.type == pygame.MOUSEBUTTONUP:
            self._dragging = None
        elif event.type == pygame.MOUSEBUTTONDOWN and event.button == pygame.BUTTON_RIGHT:
            self._act(Action.BACK)
        elif event.type in (pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN):
            x, y = (side / self.canvas.scale for side in event.pos)
            under = (
                spot for spot in reversed(self.canvas.hotspots) if spot.rect.collidepoint(x, y)
            )
            spot = self._dragging or next(under, None)
            if spot is None:
                return
            if self._dragging or getattr(event, "button", None) == pygame.BUTTON_LEFT:
                self._dragging = spot if spot.drags else None
                self._try(partial(spot.click, min(max((x - spot.rect.x) / spot.rect.w, 0.0), 1.0)))
            elif spot.hover is not None:
                spot.hover()

    def _dropped(self, path: Path) -> Transition | None:
        if all(scene.takes_files for scene in self.scenes):
            return push(ToDroppedFile(path))
        self.game.say("Go back to the menu, and drop the file again.")
        return None

    def _notice(self, event: EventKind, detail: str, interrupts: bool) -> None:
        transitions = [scene.notice(event, detail, interrupts) for scene in self.scenes]
        self.go(transitions[-1] if transitions else None)

    def _new_canvas(self) -> Canvas:
        surface = self.window.surface(self.game.settings.full_screen)
        return Canvas(
            surface,
            self.game.theme,
            scale_for(surface.size, self.game.settings.text_scale),
            self.game.wording,
        )

    def _draw(self) -> None:
        self.canvas = canvas = self._new_canvas()
        lowest = max((i for i, scene in enumerate(self.scenes) if not scene.overlay), default=0)
        # Of several cards only the top one is drawn, as they would show round each other's edges.
        for scene in (self.scenes[lowest], *self.scenes[lowest + 1 :][-1:]):
            canvas.hotspots.clear()
            canvas.covered = scene is not self.scene
            scene.draw(canvas)
        self._draw_toasts(canvas)
        with contextlib.suppress(pygame.error):  # the window changed size in mid-frame
            pygame.display.flip()

    def _draw_toasts(self, canvas: Canvas) -> None:
        bottom = canvas.height - 176
        for toast in reversed(self.game.toasts):
            lines = canvas.wrap(toast.text, 14, 560)[:4]
            width = max(canvas.text_width(line, 14) for line in lines)
            card = pygame.FRect(0, 0, width + 32, len(lines) * 14 * LINE_SPACING + 18)
            card.midbottom = (canvas.width / 2, bottom)
            canvas.panel(card, (232, 239, 246, 244), 10)
            canvas.paragraph(
                toast.text,
                pygame.FRect(card.x + 16, card.y + 9, 560, card.h - 18),
                14,
                canvas.theme.ink,
            )
            bottom = card.top - 6
