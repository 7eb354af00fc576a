"""The ways into the game, and the one way out of it."""

import os
import sys
import traceback
from collections.abc import Callable, Sequence
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING

os.environ.setdefault("PYGAME_HIDE_SUPPORT_PROMPT", "1")

import pygame

from sim.errors import InputError
from sim.files.overrides import Change
from sim.files.places import home
from sim.files.recorder import RECORDING_FILES
from sim.files.recording import Recording
from sim.files.text import save_text
from sim.pilots.user import UserPilot
from sim.version import PROGRAM_VERSION
from ui.app import App
from ui.game import Game
from ui.play.plan import Plan
from ui.play.result import Result
from ui.render.text import forget_fonts
from ui.scenes.debrief import DebriefScene
from ui.scenes.sail import SailScene
from ui.scenes.scene import QUIT, Scene, push
from ui.scenes.title import TitleScene
from ui.window import Window

if TYPE_CHECKING:
    from ui.plotter import Plotter

CRASHED, INTERRUPTED = 70, 130


def open_title() -> None:
    open_game(TitleScene)


def play_scenario(
    source: str,
    changes: Sequence[Change],
    *,
    person_steers: bool,
    out: Path | None,
    user_pilot: UserPilot | None = None,
    plotter: "Plotter | None" = None,
) -> None:
    if out is not None and any((out / name).exists() for name in RECORDING_FILES):
        raise InputError(f"{out}: already holds a recording; choose another folder")
    plan = Plan.load(source, changes, person_steers=person_steers, out=out, user_pilot=user_pilot)
    open_game(TitleScene, lambda game: SailScene(game, plan, briefed=False), plotter=plotter)


def show_recording(recording: Recording) -> None:
    result = Result.of_recording(recording)
    open_game(lambda game: DebriefScene(game, result))


def open_game(*screens: Callable[[Game], Scene], plotter: "Plotter | None" = None) -> None:
    """Open the window on these screens, the last on top, until all have closed."""
    window = Window()
    app = App(Game(plotter), window)
    try:
        for screen in screens:
            app.go(push(screen(app.game)))
        app.run()
    except KeyboardInterrupt:
        app.go(QUIT, "interrupted")
        sys.exit(INTERRUPTED)
    except InputError:
        app.go(QUIT)
        raise
    except Exception as error:
        app.go(QUIT, f"error: {type(error).__name__}")
        _report_crash()
        sys.exit(CRASHED)
    finally:
        app.game.sounds.close()
        forget_fonts()
        pygame.quit()


def _report_crash() -> None:
    log = home() / "logs" / f"error_{datetime.now():%Y-%m-%d_%H%M%S}.txt"
    details = f"Helmsway {PROGRAM_VERSION}, Python {sys.version}\n\n{traceback.format_exc()}"
    message = "Helmsway met an error of its own and has to close. Your run is saved up to here."
    try:
        save_text(log, details)
        message += f"\nThe details are in {log}"
    except InputError:
        message += f"\n{details}"
    print(message, file=sys.stderr)
    if pygame.display.get_driver() not in ("dummy", "offscreen") and not sys.stderr.isatty():
        pygame.display.message_box("Helmsway", message, "error")  # there is no terminal to read
