"""The game's peak memory over an hour: drill after drill, each with its debrief and its replay."""

import os
import resource
import sys
import tempfile
from itertools import cycle

os.environ.update(SDL_VIDEODRIVER="dummy", SDL_AUDIODRIVER="dummy", OPENBLAS_NUM_THREADS="1")

from ui.play.drills import syllabus
from ui.play.plan import RunPlan
from ui.screens.debrief import DebriefScene
from ui.screens.navigation import open_screen
from ui.screens.replay import ReplayScene
from ui.screens.sail import SailScene
from ui.screens.title import TitleScene
from ui.settings.actions import Action
from ui.settings.settings import AIDS
from ui.shell.app import App
from ui.shell.game import Game
from ui.shell.scene import Transition, push
from ui.shell.window import Window

FRAME_S = 0.25  # the longest that the game takes whole, so that the hour passes in minutes
BUDGET_MB = 500


def peak_mb() -> float:
    bytes_a_unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * bytes_a_unit / 1e6


def play(app: App, source: str) -> float:
    """Returns the seconds that it would have taken."""
    app.go(push(SailScene(app.game, RunPlan.load(source, person_steers=False))))
    frames = 0
    while not isinstance(app.scene, DebriefScene):
        app.frame(FRAME_S)
        frames += 1
    app.frame(FRAME_S)
    app.go(push(ReplayScene(app.game, app.scene.result)))
    for zoom in [Action.ZOOM_OUT] * 8 + [Action.ZOOM_IN] * 12:
        app.scene.handle(zoom)
        app.frame(FRAME_S)
    app.go(Transition(2))
    return FRAME_S * (frames + 21)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.environ["HELMSWAY_HOME"] = folder
        window = Window()
        app = App(Game(), window, open_screen)
        app.game.settings.aids = list(AIDS)
        app.go(push(TitleScene(app.game)))
        played_s, drills = 0.0, cycle(syllabus())
        for quarter in (1, 2, 3, 4):
            while played_s < 900.0 * quarter:
                app.frame(FRAME_S)
                played_s += play(app, next(drills).source)
            print(f"After {played_s / 60:.0f} minutes: {peak_mb():.0f} MB (budget {BUDGET_MB} MB)")


if __name__ == "__main__":
    main()
