"""How long the coach takes, and what its screen's frames cost meanwhile.

python -m benchmarks.coach [PICTURE.png]
"""

import os
import sys
import tempfile
import time


def main() -> None:
    # Here, because the coach's own process imports this module too.
    from benchmarks.frames import FRAME_S, report

    # isort: split
    import pygame

    import helmsway
    from ui.play.result import RunResult
    from ui.screens.coach import CoachScene
    from ui.screens.navigation import open_screen
    from ui.shell.app import App
    from ui.shell.game import Game
    from ui.shell.scene import QUIT, push
    from ui.shell.window import Window

    weaver = {"pilot.gaze_m": 30, "pilot.lead_s": 0.55}
    run = helmsway.run(helmsway.load_scenario("coach", pilot="beginner", overrides=weaver))
    window = Window((1280, 720))
    app = App(Game(None), window, open_screen)
    scene = CoachScene(app.game, RunResult.of_recording(helmsway.read_recording(run["run_dir"])))
    app.go(push(scene))
    app.frame(0.0)
    began_s, fitted_s, times_ms = time.perf_counter(), 0.0, []
    while scene.work.busy:
        frame_s = time.process_time()
        app.frame(FRAME_S)
        times_ms.append(1e3 * (time.process_time() - frame_s))
        if scene.work.known is None:
            fitted_s = time.perf_counter() - began_s
        time.sleep(FRAME_S)
    if scene.work.failure:
        sys.exit(app.game.wording(scene.work.failure))
    print(f"The fit is shown after {fitted_s:.1f} s (budget 5 s).")
    print(f"The advice is shown after {time.perf_counter() - began_s:.1f} s.")
    report("Frames, ms: median, 99th percentile, worst", times_ms)
    if sys.argv[1:]:
        pygame.image.save(app.canvas.surface, sys.argv[1])
    app.go(QUIT)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        os.environ["HELMSWAY_HOME"] = home
        main()
