"""A screen takes actions and returns transitions. Drawing changes nothing."""

from typing import NamedTuple

from ui.game import Game
from ui.input.actions import MENU, Action
from ui.render.canvas import Canvas


class Go(NamedTuple):
    """Close this many screens, then open `scene` if there is one."""

    closing: int
    scene: "Scene | None" = None


BACK = Go(1)
QUIT = Go(1_000_000)
STOPPED_EARLY = "stopped early"  # the reason for closing, when the player chose to


def push(scene: "Scene") -> Go:
    return Go(0, scene)


def swap(scene: "Scene") -> Go:
    return Go(1, scene)


class Scene:
    """An `InputError` that escapes from `handle` or a click is shown to the player."""

    heard: frozenset[Action] = MENU
    overlay = False  # the screen beneath is drawn first, and stands still
    typing = False  # letters go to `type`, and set off no action
    scrolls = True  # the mouse's wheel moves the selection; otherwise it zooms
    takes_files = True  # a route may be dropped on the window

    def __init__(self, game: Game) -> None:
        self.game = game

    def handle(self, action: Action) -> Go | None:
        return BACK if action is Action.BACK else None

    def type(self, text: str) -> None:
        """Typed characters, with a backspace as "\\b"."""

    def update(self, dt_s: float) -> Go | None:
        if not self.overlay:
            self.game.backdrop.update(dt_s)
        return None

    def draw(self, canvas: Canvas) -> None:
        raise NotImplementedError

    def uncovered(self) -> None:
        """The screen over this one has closed."""

    def notice(self, event: str, detail: str, interrupts: bool) -> Go | None:
        """A device came or went, or the window lost the focus. Every open screen is told."""
        return None

    def close(self, reason: str) -> None:
        """Called once, however the screen goes: by a transition, a closed window or an error."""
