"""The drills of the series `boats` can be won by tapping keys, through the game's key handling."""

import math

import pytest

from sim.library.catalogue import entries
from sim.plant.engine import gear_for, lever_of
from sim.sailing.stepper import Stepper
from sim.scenario.loading import load_scenario
from ui.input.controls import Controls
from ui.input.hands import Hands
from ui.settings.actions import PORT_LEVER, STARBOARD_LEVER, THROTTLE
from ui.settings.settings import Settings

BOATS = [entry.name for entry in entries("scenario") if entry.series == "boats"]
BOATS.remove("joystick-docking")  # these fingers work only the wheel and the levers
TAP_STEPS = 5  # a key stays down, or up, for a tenth of a second at least


class Fingers(Controls):
    """Holds down the keys that bring the wheel and each lever toward what the skipper wants."""

    def __init__(self, screws):
        super().__init__(Settings())
        self._keys = {1: PORT_LEVER, -1: STARBOARD_LEVER} if screws == 2 else {0: THROTTLE}
        self._pushes, self._was, self._wheel = {}, {}, 0.0

    def helm(self):
        return super().helm()._make((self._wheel, self._wheel, "key" if self._wheel else "none"))

    def axis(self, _less, more):
        return self._pushes.get(more, 0.0)

    def tap_toward(self, wanted, given):
        gap = wanted.helm_input - given.helm_input
        self._wheel = math.copysign(1, gap) if abs(gap) > 0.04 else 0.0
        for side, (ahead, _) in self._keys.items():
            to, now = (lever_of(side, each.throttle, each.split) for each in (wanted, given))
            moving = gear_for(to) != gear_for(now) or abs(to - now) > 0.04
            # A held key stops at neutral, and rests at tick-over: a fresh press moves on at once.
            again = self._pushes.get(ahead) and (not now or abs(now) == abs(self._was[side]))
            self._pushes[ahead] = math.copysign(1, to - now) if moving and not again else 0.0
        self._was = {side: lever_of(side, given.throttle, given.split) for side in self._keys}


@pytest.mark.parametrize("name", BOATS)
def test_a_drill_can_be_won_by_tapping_keys(name):
    simulation = Stepper(load_scenario(name))
    fingers = Fingers(simulation.scenario.vessel.screws)
    hands = Hands(fingers, Settings(), simulation)
    while not simulation.done:
        wanted = simulation.skipper.command(simulation.view())
        if simulation.state.vessel.step % TAP_STEPS == 0:
            fingers.tap_toward(wanted, simulation.command)
        by_keys = hands.command(1)
        simulation.step(by_keys._replace(lookout=wanted.lookout, line_order=wanted.line_order))
    summary = simulation.summary()
    assert summary["medal"] == "gold", summary["deductions"]
