"""Holds a gamepad's stick to one axis, for when each of its axes works a different thing."""

from ui.input.devices import Device
from ui.input.presses import STICKS, deflection

_CENTRED = 0.25
_TAKES_OVER = 2.0  # the other axis must be pushed this many times as far


class StickGate:
    """A slanted push counts along the direction in which it began."""

    def __init__(self) -> None:
        self._axes: dict[tuple[Device, int], int] = {}  # the axis that each stick is using
        self._pushed: set[tuple[Device, int]] = set()  # the sticks that are off centre

    def passes(self, device: Device, control: str) -> bool:
        """False for the direction of a stick that is being used along its other axis."""
        if device.family != "pad" or control[:-1] not in STICKS:
            return True
        axis = STICKS.index(control[:-1])
        return self._axes.get((device, axis // 2), axis) == axis

    def follow(self, devices: list[Device]) -> None:
        """Call after a frame's events: a stick's two axes arrive one after the other."""
        before = {stick: self._axes[stick] for stick in self._pushed}
        self._axes, self._pushed = {}, set()
        for device in (each for each in devices if each.family == "pad"):
            for stick in (0, 1):
                pushes = {axis: deflection(device, axis) for axis in (2 * stick, 2 * stick + 1)}
                longer = max(pushes, key=pushes.__getitem__)
                used = before.get((device, stick), longer)
                keeps = pushes[used] > max(_CENTRED, pushes[longer] / _TAKES_OVER)
                self._axes[device, stick] = used if keeps else longer
                if pushes[longer] > _CENTRED:
                    self._pushed.add((device, stick))
