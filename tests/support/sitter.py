"""Works a study's screens as a participant would, with one device and nothing else.

Run as a script, it sits a real `helmsway study run` by virtual gamepad.
"""

import os
import signal
import sys

from support.player import Player


class Sitter:
    """A scripted participant, who uses a keyboard, a gamepad or a wheel."""

    def __init__(self, player, device):
        self.player, self.device = player, device
        if device != "keyboard":
            player.plug_in(wheel=device == "wheel")

    def steer(self, amount):
        if self.device == "keyboard":
            self.player.key("left", amount < 0)
            self.player.key("right", amount > 0)
        elif self.device == "wheel":
            self.player.pad.axis(0, 0.3 * amount)
        else:
            self.player.pad.axis("leftx", amount)
        self.player.frame(draw=False)

    def nudge(self, *ways):
        self.player.frame(0.4, draw=False)
        for way in ways:
            self.steer(way)
            self.steer(0)

    def accept(self):
        self.player.frame(0.4)  # as long as it takes to see a new screen
        self.player.tap({"keyboard": "return", "gamepad": "a", "wheel": 0}[self.device])

    def back(self):
        self.player.tap({"keyboard": "escape", "gamepad": "b", "wheel": 1}[self.device])

    def check_device(self):
        self.accept()
        self.nudge(-1, 1)
        self.player.frame(0.6)

    def sail(self, each_frame=lambda trial: None):
        trial = self.player.scene
        self.player.frame(max(trial.countdown_s, 0.0))
        self.steer(0.5)
        while self.player.scene is trial:
            self.player.frame(0.02, draw=False)
            each_frame(trial)
        self.steer(0)

    def go_on(self, until=None, each_frame=lambda trial: None):
        """Agree, sail, and answer each question one step to the right, until the screen `until`."""
        for _ in range(200):
            name = self.player.scene_name
            if name in (until, None):
                assert name == until
                return
            if name == "DeviceCheckScene":
                self.check_device()
            elif name == "TrialScene":
                self.sail(each_frame)
            else:
                self.player.frame(getattr(self.player.scene, "left_s", 0.02))
                self.nudge(1 if name == "QuestionnaireScene" else -1)
                self.accept()
        raise AssertionError(f"stuck on {name}")


def player_of(app):
    """A `Player` for a window that the program has opened itself."""
    player = Player.__new__(Player)
    player.app, player.game, player.pad, player._devices = app, app.game, None, []
    return player


def sit(app, die_in_trial):
    """Replaces the frame loop. It kills its own process 2.5 s into trial `die_in_trial`."""

    def die(trial):
        t_s = trial.live.simulation.observe().t_s
        if trial.live.plan.labels["trial"] == die_in_trial and t_s >= 2.5:
            print(t_s, flush=True)
            os.kill(os.getpid(), signal.SIGKILL)

    Sitter(player_of(app), "gamepad").go_on(each_frame=die)


if __name__ == "__main__":
    import ui.shell.window
    from ui.cli.app import main
    from ui.shell.app import App

    ui.shell.window.USUAL_SIZE = (640, 360)
    App.run = lambda app: sit(app, int(sys.argv[1]))
    main(sys.argv[2:])
