"""Shares a wanted load among screws, legs and thrusters, by Fossen's weighted pseudo-inverse.

A screw is weaker astern and walks there, and a leg has stops, so no one matrix serves. Each
arrangement of gears and stops has its own. All are solved, and the cheapest possible one is used.
"""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from sim.plant.frames import BodyLoad

Array = NDArray[np.float64]

# If the load cannot be made, the heading matters most, and sideways motion least.
_AHEAD_WEIGHT, _SIDEWAYS_WEIGHT, _TURN_WEIGHT = 1.0, 0.3, 5.0
_MISS_COST = 1e6  # beside the effort: an arrangement that makes the load nearly always wins
_SINGULAR = 1e-9
_ROUNDING = 1e-9
# An arrangement must save this share of the effort to be worth a change of gear, or a radian's
# swing of a leg. Otherwise two that cost the same would take turns.
_REVERSAL_COST, _SWING_COST = 0.5, 1.0


class Actuator(NamedTuple):
    """A screw, a steerable leg or a tunnel thruster. With a `most_n` of 0 it has failed."""

    ahead_m: float
    starboard_m: float
    most_n: float
    most_astern_n: float
    travel_rad: float = 0.0  # of a leg, to either side
    walk: float = 0.0  # the force to port going astern, over the pull
    is_tunnel: bool = False


class Push(NamedTuple):
    """What one actuator is to do."""

    thrust_n: float  # negative astern, or to port for a tunnel
    angle_rad: float = 0.0  # of a leg's thrust ahead, to starboard of the bow


class _Setting(NamedTuple):
    """One way to use an actuator: its gear, and the directions in which its force is free."""

    gear: float  # 0 in neutral, and for a tunnel
    directions: tuple[tuple[float, float], ...]


def _settings(actuator: Actuator) -> list[_Setting]:
    neutral, ahead, sideways = _Setting(0.0, ()), (1.0, 0.0), (0.0, 1.0)
    if actuator.most_n == 0.0:
        return [neutral]
    if actuator.is_tunnel:
        return [_Setting(0.0, (sideways,))]
    ways: list[tuple[tuple[float, float], ...]] = [(ahead,)]
    if actuator.travel_rad > 0.0:
        cos, sin = math.cos(actuator.travel_rad), math.sin(actuator.travel_rad)
        ways = [(ahead, sideways), ((cos, sin),), ((cos, -sin),)]  # free, or at either stop
    return [neutral, *(_Setting(gear, way) for gear in (1.0, -1.0) for way in ways)]


def _most_n(actuator: Actuator, gear: float) -> float:
    return actuator.most_astern_n if gear < 0.0 else actuator.most_n


def _solve(
    actuators: Sequence[Actuator], settings: Sequence[_Setting], weights: Array
) -> tuple[Array, Array]:
    """The matrices from a load to each actuator's force, and to the weighted shortfall."""
    count = sum(len(setting.directions) for setting in settings)
    loads, forces = np.zeros((3, count)), np.zeros((len(actuators), 2, count))
    column = 0
    for index, (actuator, setting) in enumerate(zip(actuators, settings, strict=True)):
        most_n = _most_n(actuator, setting.gear)
        for x, y in setting.directions:
            forces[index, :, column] = most_n * x, most_n * y
            side = y + actuator.walk * x if setting.gear < 0.0 else y
            loads[:, column] = x, side, actuator.ahead_m * side - actuator.starboard_m * x
            loads[:, column] *= most_n
            column += 1
    # With each column scaled by its most thrust, this is W⁻¹Bᵀ(BW⁻¹Bᵀ)⁻¹ for W = 1/T_max². Where
    # B's rank is under 3 it gives the nearest load instead.
    inverse = np.linalg.pinv(weights @ loads, _SINGULAR) @ weights
    return forces @ inverse, weights @ (loads @ inverse - np.eye(3))


class Allocation(NamedTuple):
    pushes: tuple[Push, ...]
    is_exact: bool  # False if they make only the nearest load that they can


class Allocator:
    """The pseudo-inverse of every arrangement of one set of actuators. It never changes."""

    def __init__(self, actuators: Sequence[Actuator], length_m: float) -> None:
        self.actuators = tuple(actuators)
        weights = np.diag([_AHEAD_WEIGHT, _SIDEWAYS_WEIGHT, _TURN_WEIGHT / (0.5 * length_m)])
        self._weights = weights = weights / (max(each.most_n for each in actuators) or 1.0)
        arrangements = list(itertools.product(*map(_settings, actuators)))
        solved = [_solve(actuators, settings, weights) for settings in arrangements]
        self._forces, self._misses = (np.array(each) for each in zip(*solved, strict=True))
        self._gears = np.array([[setting.gear for setting in each] for each in arrangements])
        self._most_n = np.array(
            [[n or 1.0 for n in map(_most_n, actuators, gears)] for gears in self._gears]
        )
        self._travel_rad = np.array([each.travel_rad for each in actuators])

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def share(self, load: BodyLoad, last: Sequence[Push] = ()) -> Allocation:
        """The pushes that make a load with the least effort, however strong they must be.

        Given the `last` pushes, it keeps their gears and angles unless a change is well worth it.
        """
        wanted = np.array([load.ahead_n, load.starboard_n, load.yaw_n_m])
        forces, gears = self._forces @ wanted, self._gears
        ahead_n, starboard_n = forces[..., 0], forces[..., 1]
        size_n = np.hypot(ahead_n, starboard_n)
        thrust_n = np.where(gears == 0.0, starboard_n, gears * size_n)
        # A leg astern points the other way. Adding 0 turns −0, whose angle is π, into 0.
        angle_rad = np.arctan2(gears * starboard_n, gears * ahead_n + 0.0)
        possible = (np.abs(angle_rad) <= self._travel_rad + _ROUNDING).all(axis=1)

        effort = np.square(size_n / self._most_n).sum(axis=1)
        miss = np.square(self._misses @ wanted).sum(axis=1)
        cost = effort + _MISS_COST * miss
        if last:
            last_n, last_rad = np.array(last).T
            change = _REVERSAL_COST * (gears * last_n < 0.0)
            change += _SWING_COST * np.abs(gears * (angle_rad - last_rad))
            cost *= 1.0 + change.sum(axis=1)
        best = int(np.argmin(np.where(possible, cost, np.inf)))
        return Allocation(
            tuple(map(Push, thrust_n[best].tolist(), angle_rad[best].tolist())),
            bool(miss[best] <= _ROUNDING * np.square(self._weights @ wanted).sum()),
        )


def overload(actuators: Sequence[Actuator], pushes: Sequence[Push]) -> float:
    """The largest share of its most thrust that any actuator is asked for."""
    return max(
        (
            abs(push.thrust_n) / _most_n(actuator, push.thrust_n)
            for actuator, push in zip(actuators, pushes, strict=True)
            if push.thrust_n != 0.0
        ),
        default=0.0,
    )


def scaled(pushes: Sequence[Push], share: float) -> tuple[Push, ...]:
    """All weakened alike, so that their load keeps its direction."""
    return tuple(Push(share * push.thrust_n, push.angle_rad) for push in pushes)
