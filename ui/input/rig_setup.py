"""The steps that set up a wheel, pedals and levers. Only `save` changes the settings."""

import math
from enum import IntEnum
from typing import NamedTuple

from ui.input.axis_learning import AxisEnds, AxisLearner, PedalLearner, TwoWayLearner
from ui.input.controls import Controls
from ui.input.devices import AxisStarts, Device
from ui.input.identity import remember
from ui.settings.actions import Action
from ui.settings.bindings import axis_of, bound, split_control
from ui.settings.known_devices import AxisTravel
from ui.settings.settings import Settings

_MOVE = 0.1  # an axis that moves this far becomes the one that is shown
_END_MARGIN = 0.01  # of the travel: a pedal or lever then reaches its end in spite of jitter
_TRUE_CENTRE = 0.03  # a wheel's own centre is more exact than a hand, if it is this near


class RigPart(IntEnum):
    """In the order in which they are asked for."""

    WHEEL = 0
    AHEAD_PEDAL = 1
    ASTERN_PEDAL = 2
    LEVER = 3  # the port one, if there are two
    SECOND_LEVER = 4


PEDALS = (RigPart.AHEAD_PEDAL, RigPart.ASTERN_PEDAL)
# The actions that each part's first end asks for, and its second.
_ACTIONS: dict[RigPart, tuple[tuple[Action, ...], tuple[Action, ...]]] = {
    RigPart.WHEEL: ((Action.PORT, Action.LEFT), (Action.STARBOARD, Action.RIGHT)),
    RigPart.AHEAD_PEDAL: ((Action.AHEAD,), ()),
    RigPart.ASTERN_PEDAL: ((Action.ASTERN,), ()),
    RigPart.LEVER: ((Action.LEVER,), ()),
    RigPart.SECOND_LEVER: ((Action.LEVER,), ()),
}


class DeviceAxis(NamedTuple):
    device: Device
    axis: int


class LearnedPart(NamedTuple):
    """The axis that works a part of the rig, and how it moves."""

    device: Device
    axis: int
    ends: AxisEnds

    def is_on(self, device_key: str | None, axis: int | None) -> bool:
        """It goes by the key, as the device may have been plugged in again."""
        return (self.device.key, self.axis) == (device_key, axis)


class RigSetup:
    """Watches every axis at once, so the first to make all of a step's moves is the one meant."""

    def __init__(self, controls: Controls) -> None:
        self._controls = controls
        self.learned: dict[RigPart, LearnedPart] = {}
        self.go_to(RigPart.WHEEL)

    def go_to(self, part: RigPart | None) -> None:
        """Begin a step afresh. None is the end, where the result is tried."""
        self.part = part
        self.moving: DeviceAxis | None = None  # the one that was last moved
        self.idle_s = 0.0
        self._starts = AxisStarts(self._controls.wheels)
        self._learners: dict[DeviceAxis, AxisLearner] = {}
        self._seen_at: dict[DeviceAxis, float] = {}
        if part is not None:
            self.learned = {each: found for each, found in self.learned.items() if each < part}

    def next_step(self) -> None:
        steps = self._steps()
        self.go_to(None if self.part is None else steps[steps.index(self.part) + 1])

    def previous_step(self) -> None:
        steps = self._steps()
        self.go_to(steps[max(steps.index(self.part) - 1, 0)])

    def _steps(self) -> list[RigPart | None]:
        has_lever = RigPart.LEVER in self.learned
        return [*(each for each in RigPart if has_lever or each != RigPart.SECOND_LEVER), None]

    @property
    def learner(self) -> AxisLearner | None:
        """That of the axis that was last moved."""
        return None if self.moving is None else self._learners.get(self.moving)

    @property
    def moved_instead(self) -> RigPart | None:
        """An earlier step's part, if that was the last to be moved."""
        return None if self.moving is None or self.part is None else self._owner(self.moving)

    def _owner(self, moved: DeviceAxis) -> RigPart | None:
        for part, found in self.learned.items():
            if found.is_on(moved.device.key, moved.axis):
                # Combined pedals share an axis, and each moves it its own way.
                shared = part is RigPart.AHEAD_PEDAL and self.part is RigPart.ASTERN_PEDAL
                if not shared or self._last_went_toward(moved, found.ends):
                    return part
        return None

    def _last_went_toward(self, moved: DeviceAxis, ends: AxisEnds) -> bool:
        learner = self._learners.get(moved)
        return learner is None or ends.share(moved.device.axes[moved.axis]) > _MOVE

    def share(self, part: RigPart) -> float | None:
        """A learned part's live reading, as `AxisEnds.share`. None if it is unplugged."""
        found = self.learned[part]
        for device in self._controls.wheels:
            if device.key == found.device.key and found.axis in device.axes:
                touched = found.axis in device.moved
                return found.ends.share(device.axes[found.axis]) if touched else 0.0
        return None

    def update(self, dt_s: float) -> bool:
        """Returns True if a step has just been completed."""
        wheels, self.idle_s = self._controls.wheels, self.idle_s + dt_s
        if self.moving is not None and self.moving.device not in wheels:
            self.moving = None
        for moved in (DeviceAxis(device, axis) for device in wheels for axis in device.moved):
            reading, start = moved.device.axes[moved.axis], self._starts.reading(*moved)
            if abs(reading - self._seen_at.setdefault(moved, start)) > _MOVE:
                self._seen_at[moved], self.moving, self.idle_s = reading, moved, 0.0
            if self.part is not None and self._follow(self.part, moved, reading, start, dt_s):
                self.next_step()
                return True
        return False

    def _follow(
        self, part: RigPart, moved: DeviceAxis, reading: float, start: float, dt_s: float
    ) -> bool:
        self._learners.setdefault(moved, _learner_for(part, start))
        if self._owner(moved) is not None:
            del self._learners[moved]
            return False
        learner = self._learners[moved]
        learner.follow(reading, dt_s)
        if learner.ends is None:
            return False
        if not self._is_other_pedal(moved, learner.ends):
            del self._learners[moved]
            return False
        self.learned[part] = LearnedPart(*moved, learner.ends)
        return True

    def _is_other_pedal(self, moved: DeviceAxis, ends: AxisEnds) -> bool:
        """False if it shares the ahead pedal's axis, and does not clearly go the opposite way."""
        ahead = self.learned.get(RigPart.AHEAD_PEDAL)
        if ahead is None or not ahead.is_on(moved.device.key, moved.axis):
            return True
        way = math.copysign(1.0, ahead.ends.rest - ahead.ends.first)
        return min(way * (ends.first - rest) for rest in (ends.rest, ahead.ends.rest)) > _MOVE

    def save(self, settings: Settings) -> None:
        """Bind what was learned. A step that was skipped keeps the controls that it had."""
        chosen: dict[Action, list[str]] = {}
        for part, found in self.learned.items():
            ends, (device, axis, _) = self._whole_travel(part), found
            remember(device, settings.devices).axes[axis] = _travel(part, ends)
            kind, falls = "pedal" if ends.second is None else "axis", ends.first < ends.rest
            for actions, way in zip(_ACTIONS[part], ("+-"[falls], "-+"[falls]), strict=True):
                for action in actions:
                    chosen.setdefault(action, []).append(f"{kind}{axis}{way}@{device.key}")
        for action in Action:
            old = bound(settings.bindings, "wheel", action)
            kept = [each for each in old if self._keeps(each, action, action in chosen)]
            if action in chosen or kept != old:
                settings.bindings.setdefault("wheel", {})[action] = chosen.get(action, []) + kept
        self._controls.remember_wheels()
        self._controls.follow_device_settings()

    def _whole_travel(self, part: RigPart) -> AxisEnds:
        """A pedal's ends, with the other pedal's as its second if the two share an axis."""
        device, axis, ends = self.learned[part]
        for other in PEDALS if part in PEDALS else ():
            found = self.learned.get(other)
            if other != part and found and found.is_on(device.key, axis):
                return ends._replace(second=found.ends.first)
        return ends

    def _keeps(self, control: str, action: Action, replaced: bool) -> bool:
        axis, key = axis_of(control), split_control(control)[1]
        if any(found.is_on(key, axis) for found in self.learned.values()):
            return False
        if not replaced:
            return True
        # Buttons stay, and so do the axes of a rig that is not plugged in today.
        elsewhere = key is not None and all(key != each.key for each in self._controls.wheels)
        return action is not Action.LEVER and (axis is None or elsewhere)


def _learner_for(part: RigPart, start: float) -> AxisLearner:
    if part in PEDALS:
        return PedalLearner(start)
    return TwoWayLearner(start, off_centre=0.1 if part is RigPart.WHEEL else 0.3)


def _travel(part: RigPart, ends: AxisEnds) -> AxisTravel:
    low, high = sorted((ends.first, ends.rest if ends.second is None else ends.second))
    centre = 0.5 * (low + high) if ends.second is None else ends.rest
    if part is not RigPart.WHEEL:
        margin = _END_MARGIN * (high - low)
        low, high = low + margin, high - margin
    elif abs(centre) < _TRUE_CENTRE and low < 0.0 < high:
        centre = 0.0
    return AxisTravel(low=round(low, 4), centre=round(centre, 4), high=round(high, 4))
