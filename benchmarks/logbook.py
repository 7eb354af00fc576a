"""The game's start and its menus, with 20 and 2,000 recordings: `python -m benchmarks.logbook`.

Times are of this thread's processor, and frames are drawn in memory. Exits with 1 if over budget.
"""

import json
import os
import shutil
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median

os.environ.setdefault("PYGAME_HIDE_SUPPORT_PROMPT", "1")
os.environ.update(SDL_AUDIODRIVER="dummy", SDL_VIDEODRIVER="dummy")

from benchmarks.targets import Targets
from sim.records.logbook import Logbook
from sim.records.run import Run
from ui.play.drills import syllabus
from ui.play.plan import RunPlan
from ui.screens.academy import AcademyScene
from ui.screens.briefing import BriefingScene
from ui.screens.logbook import LogbookScene, LogbookTab
from ui.screens.navigation import open_screen
from ui.screens.title import TitleScene
from ui.shell.app import App
from ui.shell.game import Game
from ui.shell.scene import QUIT, Scene, push
from ui.shell.window import Window

FEW, MANY = 20, 2000
_FRAME_BUDGET_MS, _START_BUDGET_MS = 16.7, 100.0
_SCREENS: dict[str, Callable[[Game], Scene]] = {
    "title": TitleScene,
    "academy": AcademyScene,
    "briefing": lambda game: BriefingScene(game, RunPlan.load(syllabus()[0].name)),
    "logbook, drills": LogbookScene,
    "logbook, profiles": lambda game: LogbookScene(game, LogbookTab.PROFILES),
}


def fill_logbook(count: int) -> None:
    """Half of the runs are failures at the first drill, and the rest are shared among nine more."""
    for index, drill in enumerate(syllabus()[:10]):
        with Run(drill.name, device="keyboard", labels={"profile": "Skipper"}) as run:
            run.step()
        info = json.loads((run.folder / "run.json").read_bytes())
        info["summary"].update(outcome="failed", score=40)
        (run.folder / "run.json").write_text(json.dumps(info), encoding="utf-8")
        copies = count // 18 if index else count - 9 * (count // 18)
        for number in range(1, copies):
            shutil.copytree(run.folder, f"{run.folder}_{number}")
    Logbook()


def time_ms(action: Callable[[], object], repeats: int) -> float:
    times_ms = []
    for _ in range(repeats):
        started_s = time.thread_time()
        action()
        times_ms.append(1000.0 * (time.thread_time() - started_s))
    return median(times_ms)


def screen_times_ms(app: App, screen: Callable[[Game], Scene]) -> tuple[float, float]:
    """To make the screen, and for each frame of it."""
    opening_ms = time_ms(lambda: screen(app.game), 5)
    app.go(push(screen(app.game)))
    time_ms(lambda: app.frame(1 / 60), 30)
    frame_ms = time_ms(lambda: app.frame(1 / 60), 60)
    app.go(QUIT)
    return opening_ms, frame_ms


def figures_ms(count: int) -> dict[tuple[str, float], float]:
    """Each time, by its label and its budget."""
    with tempfile.TemporaryDirectory() as folder:
        os.environ["HELMSWAY_HOME"] = str(Path(folder, "home"))
        fill_logbook(count)
        found = {("start, reading the logbook", _START_BUDGET_MS): time_ms(Logbook, 5)}
        window = Window((1280, 720))
        app = App(Game(start_job=lambda _: None), window, open_screen)
        for name, screen in _SCREENS.items():
            opening_ms, frame_ms = screen_times_ms(app, screen)
            found[f"{name}, opening", _START_BUDGET_MS] = opening_ms
            found[f"{name}, a frame", _FRAME_BUDGET_MS] = frame_ms
        app.game.sounds.close()
    return found


def main() -> None:
    targets, few, many = Targets(), figures_ms(FEW), figures_ms(MANY)
    for (label, budget_ms), few_ms in few.items():
        words = f"{label}: {few_ms:.1f} ms with {FEW}; with {MANY:,}"
        targets.at_most(words, many[label, budget_ms], budget_ms, " ms")
    targets.exit()


if __name__ == "__main__":
    main()
