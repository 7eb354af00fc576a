"""Opens the game on its first screens, and closes it cleanly however it ends."""

import os
import sys
import traceback
from collections.abc import Callable, Sequence
from datetime import datetime
from pathlib import Path

os.environ.setdefault("PYGAME_HIDE_SUPPORT_PROMPT", "1")

import pygame

from sim.base.endings import Cause
from sim.base.errors import InputError
from sim.base.messages import Text, english, joined, message
from sim.base.version import PROGRAM_VERSION
from sim.files.overrides import Change
from sim.files.places import home
from sim.files.text import save_text
from sim.pilots.user import UserPilot
from sim.records.recorder import RECORDING_FILES
from sim.records.recording import Recording
from ui.draw.text import forget_fonts
from ui.play.plan import RunPlan
from ui.play.result import RunResult
from ui.plotter.plotter import Plotter
from ui.screens.debrief import DebriefScene
from ui.screens.navigation import open_screen
from ui.screens.sail import SailScene
from ui.screens.title import TitleScene
from ui.shell.app import App
from ui.shell.game import Game
from ui.shell.scene import QUIT, Scene, push
from ui.shell.window import Window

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
    plotter: Plotter | None = None,
) -> None:
    if out is not None and any((out / name).exists() for name in RECORDING_FILES):
        raise InputError(f"{out}: already holds a recording; choose another folder")
    plan = RunPlan.load(
        source, changes, person_steers=person_steers, out=out, user_pilot=user_pilot
    )
    open_game(TitleScene, lambda game: SailScene(game, plan, briefed=False), plotter=plotter)


def show_recording(recording: Recording) -> None:
    result = RunResult.of_recording(recording)
    open_game(lambda game: DebriefScene(game, result))


def open_game(*screens: Callable[[Game], Scene], plotter: Plotter | None = None) -> None:
    """Open the window on these screens, the last on top, until all have closed."""
    window = Window()
    app = App(Game(plotter), window, open_screen)
    try:
        for screen in screens:
            app.go(push(screen(app.game)))
        app.run()
    except KeyboardInterrupt:
        app.go(QUIT, Cause.INTERRUPTED)
        sys.exit(INTERRUPTED)
    except InputError:
        app.go(QUIT)
        raise
    except Exception as error:
        app.go(QUIT, f"error: {type(error).__name__}")
        _report_crash(app.game)
        sys.exit(CRASHED)
    finally:
        app.game.sounds.close()
        forget_fonts()
        window.close()
        pygame.quit()


def _report_crash(game: Game) -> None:
    log = home() / "logs" / f"error_{datetime.now():%Y-%m-%d_%H%M%S}.txt"
    details = f"Helmsway {PROGRAM_VERSION}, Python {sys.version}\n\n{traceback.format_exc()}"
    apology = message(
        "Helmsway met an error of its own and has to close. Your run is saved up to here."
    )
    more: Text
    try:
        save_text(log, details)
        more = message("The details are in {file}", file=str(log))
    except InputError:
        more = details
    report = joined((apology, more), "\n")
    print(english(report), file=sys.stderr)
    if pygame.display.get_driver() not in ("dummy", "offscreen") and not sys.stderr.isatty():
        # There is no terminal to read.
        pygame.display.message_box("Helmsway", game.wording(report), "error")
