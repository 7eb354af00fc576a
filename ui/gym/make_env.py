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
    """Make a Gymnasium environment in which an agent sails a scenario.

    The reward is minus the time integral of (cross-track error / corridor)² + `fuel_weight` × fuel
    loss. An episode is truncated at the scenario's time limit, and terminated by any other ending.

    Args:
        scenario: a `Scenario`, or a name, path or mapping that `load_scenario` takes.
        controls: one or more of "helm_input", "throttle", "thruster", "split" and
            "stern_thruster". An action has a number from −1 to 1 for each, in the order given.
        action_s: how long each action is held: a whole number of 0.02 s steps.
        fuel_weight: the weight of fuel loss in the reward, 0 or more.
        record: whether to keep each episode as a recording.
        render_mode: with "rgb_array", `render()` returns the game's view, drawn off screen.

    Returns:
        The environment. Its `info` holds the fields of `Sample`, and `summary` on the last step.

    Raises:
        ImportError: Gymnasium, which comes with the extra `gym`, is not installed.
        InputError: the scenario cannot be loaded, or an argument is out of range.

    Example:
        >>> import helmsway
        >>> env = helmsway.make_env("lane-change", action_s=0.5)
        >>> observation, info = env.reset(seed=1)
        >>> observation, reward, terminated, truncated, info = env.step([0.2])
        >>> info["t_s"], terminated
        (0.5, False)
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
