"""Gold is within reach of the keys: the skipper's wishes go through the game's own key handling."""

import math

import pytest

from sim.sailing.stepper import Stepper
from sim.scenario.loading import load_scenario
from ui.input.hands import Hands
from ui.settings.actions import Action
from ui.settings.settings import Settings

TAP_STEPS = 5  # a key stays down, or up, for a tenth of a second at least


class Keys:
    """Stands in for `Controls`."""

    wheel = push = owed = 0.0

    def helm(self):
        return self.wheel, self.wheel, "key" if self.wheel else "none"

    def lever(self):
        return None

    def axis(self, _less, more):
        return self.push if more is Action.AHEAD else 0.0

    def is_analogue(self, *_actions):
        return False

    def value(self, _action):
        return 0.0

    def steer_toward(self, wanted, given, springs_back):
        gap = wanted.helm_input - given.helm_input
        if springs_back:  # a steady angle takes taps that make it up on average
            self.owed = max(min(0.97 * self.owed + gap, 0.8), -0.8)
            gap = (gap + self.owed) * ((gap + self.owed) * wanted.helm_input > 0)
        self.wheel = math.copysign(1, gap) if abs(gap) > 0.05 else 0.0

    def push_toward(self, wanted, given, hands):
        self.push, more = 0.0, wanted.throttle - given.throttle
        if given.throttle and wanted.throttle * given.throttle <= 0:
            hands.press(Action.NEUTRAL)
        elif abs(more) > 0.025:
            self.push = math.copysign(1, more)


def summary_by_keys(scenario):
    simulation, keys = Stepper(scenario), Keys()
    hands = Hands(keys, Settings(), simulation)
    while not simulation.done:
        wanted = simulation.skipper.command(simulation.view())
        if simulation.state.vessel.step % TAP_STEPS == 0:
            keys.steer_toward(wanted, simulation.command, not scenario.steering.is_plain_wheel)
            keys.push_toward(wanted, simulation.command, hands)
        by_keys = hands.command(1)
        simulation.step(wanted._replace(helm_input=by_keys.helm_input, throttle=by_keys.throttle))
    return simulation.summary()


@pytest.mark.parametrize(
    "name",
    ["first-lesson", "slalom", "turning-short", "person-overboard", "berthing", "berthing-in-wind"],
)
def test_a_drill_can_be_won_by_tapping_keys(name):
    summary = summary_by_keys(load_scenario(name))
    assert summary["medal"] == "gold", summary["deductions"]
