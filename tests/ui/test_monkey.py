"""A short go. For a long one: HELMSWAY_MONKEY_PRESSES=100000 pytest tests/ui/test_monkey.py"""

import os
import random

import pygame
from support.player import Player
from support.virtual_device import AXES, BUTTONS

from ui.input.actions import DEFAULTS
from ui.scenes.scene import push
from ui.scenes.title import TitleScene

KEYS = sorted({key for keys in DEFAULTS["keyboard"].values() for key in keys})
LIKELY = ["return"] * 3 + ["down"] * 4 + ["escape", "right"]
SIZES = [(1280, 720), (960, 540), (640, 900), (1500, 400), (200, 100), (1, 1)]


def meddle(player, chance):
    lot, pad = chance.random(), player.pad
    if lot < 0.62:
        key = chance.choice(LIKELY if lot < 0.4 else KEYS)
        player.key(key, True)
        if chance.random() < 0.95:
            player.key(key, False)
    elif lot < 0.74 and pad:
        pad.button(chance.randrange(len(BUTTONS)), chance.random() < 0.5)
    elif lot < 0.84 and pad:
        pad.axis(chance.randrange(len(AXES)), chance.choice([0, 0, -1, 1, chance.uniform(-1, 1)]))
    elif lot < 0.94:
        canvas = player.app.canvas
        spots = [spot.rect.center for spot in canvas.hotspots]
        player.click(chance.choice([*spots, (chance.uniform(0, canvas.width), canvas.height / 2)]))
    elif lot < 0.96:
        player.post(pygame.TEXTINPUT, text=chance.choice(["7", "a", "船", "\x00", "😀", " "]))
        player.post(pygame.MOUSEWHEEL, y=chance.choice([-1, 1]))
    elif lot < 0.97:
        player.post(pygame.WINDOWFOCUSLOST)
    elif lot < 0.98:
        pygame.display.set_mode(chance.choice(SIZES), pygame.RESIZABLE)
    elif pad:
        pad.unplug()
        player.pad = None
    else:
        player.plug_in(wheel=chance.random() < 0.3)


def test_random_presses_never_reach_a_traceback():
    chance, seen = random.Random(int(os.environ.get("HELMSWAY_MONKEY_SEED", 1))), set()
    with Player(size=(960, 540)) as player:
        for press in range(int(os.environ.get("HELMSWAY_MONKEY_PRESSES", 700))):
            if not player.app.scenes:
                player.app.go(push(TitleScene(player.game)))
            if press % 1000 == 999:  # or the keys would end up anywhere
                player.game.settings.bindings.clear()
            before = player.scene
            meddle(player, chance)
            player.frame(chance.choice([0.016, 0.016, 0.2]), draw=chance.random() < 0.2)
            if player.app.scenes and player.scene is not before:
                player.frame()
            seen.add(player.scene_name)
    assert len(seen) > 6
