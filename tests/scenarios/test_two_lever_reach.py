"""A pad alone, or keys alone, can win a twin-screw drill: the skipper's wishes become taps."""

import numpy as np
import pytest
from support.player import Player

from sim.plant.engine import lever_of
from sim.sailing.stepper import Stepper
from ui.play.plan import RunPlan
from ui.screens.sail import SailScene

TAP_S = 0.16  # a control stays pushed, and then let go, for this long


def by_keys(player, ways):
    for (ahead, astern), way in zip(("uj", "ik"), ways, strict=True):
        player.key(ahead, way > 0)
        player.key(astern, way < 0)


def by_pad(player, ways):
    for stick, way in zip(("left", "right"), ways, strict=True):
        player.pad.axis(f"{stick}y", -0.9 * way)
        player.pad.axis(f"{stick}x", 0.4 * way)  # no thumb pushes straight


def way_to(wanted, given):
    gap = wanted - given
    return np.sign(gap) if np.sign(wanted) != np.sign(given) or abs(gap) > 0.16 else 0


@pytest.mark.parametrize(
    ("name", "work"), [("turning-on-the-spot", by_keys), ("berthing-on-two-levers", by_pad)]
)
def test_a_drill_can_be_won_by_clicking_two_levers(name, work):
    plan = RunPlan.load(name)
    skipper = Stepper(plan.scenario).skipper
    with Player(lambda game: SailScene(game, plan), size=(320, 180)) as player:
        live, wishes = player.scene.live, []
        if work is by_pad:
            player.plug_in()
            player.tap("leftstick")
        step = live.run.step

        def watched_step(command):
            wishes.append(skipper.command(live.simulation.view()))
            return step(command)

        live.run.step = watched_step
        while not live.run.done:
            player.frame(TAP_S, draw=False)
            pair = wishes[-1], live.sample
            ways = [way_to(*(lever_of(s, c.throttle, c.split) for c in pair)) for s in (1, -1)]
            if any(ways):
                work(player, ways)
                player.frame(TAP_S, draw=False)
                work(player, (0, 0))
        assert live.simulation.summary()["medal"] == "gold", live.simulation.summary()
