"""Makes the manual's pictures of the game, and the README's animation, by playing it."""

import os
import tempfile
from pathlib import Path

os.environ.update(SDL_VIDEODRIVER="dummy", SDL_AUDIODRIVER="dummy")

import pygame
from PIL import Image

from ui.play.plan import RunPlan
from ui.screens.navigation import open_screen
from ui.screens.sail import SailScene
from ui.shell.app import App
from ui.shell.game import Game
from ui.shell.scene import QUIT, push
from ui.shell.window import Window

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
_FRAME_S = 0.04


def sail(app: App, name: str, until_s: float, pilot: str | None = None) -> SailScene:
    app.go(QUIT)
    changes = [("pilot", pilot, "the picture")] if pilot else []
    scene = SailScene(app.game, RunPlan.load(name, changes, person_steers=False))
    app.go(push(scene))
    while app.scene is scene and scene.live.sample.t_s < until_s:
        app.frame(_FRAME_S, draw=False)
    return scene


def picture(app: App) -> Image.Image:
    app.frame(_FRAME_S)
    surface = app.canvas.surface
    return Image.frombytes("RGB", surface.size, pygame.image.tobytes(surface, "RGB"))


def save(image: Image.Image, name: str) -> None:
    image.quantize(256, Image.Quantize.MEDIANCUT, kmeans=2).save(IMAGES / name, optimize=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.environ["HELMSWAY_HOME"] = folder
        window = Window()
        app = App(Game(), window, open_screen)
        sail(app, "winding-channel", 26.0)
        # Every third frame, played at twice life's pace.
        frames = [picture(app) for _ in range(180)][::3]
        small = [frame.resize((800, 450), Image.Resampling.LANCZOS) for frame in frames]
        small[0].save(
            IMAGES / "play.webp", save_all=True, append_images=small[1:], duration=60, quality=42
        )
        sail(app, "swerve-hydraulic", 1e9, "beginner")
        for _ in range(25):
            app.frame(_FRAME_S)
        save(picture(app), "debrief.png")
        app.game.settings.aids.append("predictor")
        sail(app, "berthing-in-wind", 27.0)
        save(picture(app), "berthing.png")
        app.go(QUIT)


if __name__ == "__main__":
    main()
