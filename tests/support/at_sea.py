"""Starts a run in the real game, on open water."""

from support.player import Player

from ui.play.plan import RunPlan
from ui.screens.sail import SailScene


def at_sea(vessel, speed_kn=0, size=(1024, 576), **keys):
    keys = {"vessel": vessel, "start.speed_kn": speed_kn, **keys}
    plan = RunPlan.load("straight-line", [(key, value, "the test") for key, value in keys.items()])
    return Player(lambda game: SailScene(game, plan), size=size)


def press(player, *keys, seconds=0.12):
    """Returns the sample a moment after they are let go."""
    for down in (True, False):
        for key in keys:
            player.key(key, down)
        player.wait(seconds if down else 0.12)
    return player.scene.live.sample


def push(player, seconds=0.16, **axes):
    """As `press`, for a pad's sticks and triggers."""
    for share in (1, 0):
        for axis, value in axes.items():
            player.pad.axis(axis, share * value)
        player.wait(seconds if share else 0.16)
    return player.scene.live.sample


def levers(player):
    sample = player.scene.live.sample
    return round(sample.throttle + sample.split, 6), round(sample.throttle - sample.split, 6)
