"""`make_env`: any scenario as a Gymnasium environment. Importing this needs no extra."""

from collections.abc import Sequence
from importlib.util import find_spec
from typing import TYPE_CHECKING

from sim.scenario.loading import AnyScenario

if TYPE_CHECKING:
    from ui.gym.steering_env import SteeringEnv


def make_env(
    scenario: AnyScenario,
    *,
    controls: Sequence[str] = ("helm_input",),
    action_s: float = 0.1,
    fuel_weight: float = 1.0,
    record: bool = False,
    render_mode: str | None = None,
) -> "SteeringEnv":
    """An environment in which an agent sails a loaded scenario, or anything `load_scenario` takes.

    An action has one number from −1 to 1 for each of `controls` (`helm_input`, `throttle`,
    `thruster`), and is held for `action_s`. The reward is minus the time integral of
    (cross-track error / corridor)² + `fuel_weight` × fuel loss. `record` keeps each episode as a
    recording. With `render_mode="rgb_array"`, `render()` draws the game's view off screen.
    """
    if find_spec("gymnasium") is None:
        raise ImportError('make_env needs Gymnasium: install Helmsway\'s extra, "helmsway[gym]"')
    from ui.gym.steering_env import env_with_spec

    return env_with_spec(
        scenario=scenario,
        controls=controls,
        action_s=action_s,
        fuel_weight=fuel_weight,
        record=record,
        render_mode=render_mode,
    )
