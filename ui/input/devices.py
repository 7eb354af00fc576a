"""Opens and closes gamepads, wheels and levers, and turns their events into signals."""

import contextlib
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import pygame
from pygame._sdl2 import controller

from ui.settings.actions import Family

_PAD_AXES = ("leftx", "lefty", "rightx", "righty", "lefttrigger", "righttrigger")
_PAD_BUTTONS = (
    *("a", "b", "x", "y", "back", "guide", "start", "leftstick", "rightstick"),
    *("leftshoulder", "rightshoulder", "dpup", "dpdown", "dpleft", "dpright"),
)
_AT_REST = 0.1
_JITTER = 0.03
_JUMP = 0.6  # further than a hand moves a wheel or a pedal between two events


class Signal(NamedTuple):
    """A button, or one direction of an axis, from 0 to 1."""

    control: str
    value: float


@dataclass
class Device:
    """One keyboard, gamepad or wheel, with the latest value of each of its controls."""

    family: Family
    name: str
    handle: Any = None
    values: dict[str, float] = field(default_factory=dict)
    axes: dict[int, float] = field(default_factory=dict)  # a wheel's, from −1 to 1
    first_readings: dict[int, float] = field(default_factory=dict)  # each axis's first reading
    moved: set[int] = field(default_factory=set)
    # A trigger, pedal or lever reads as half pressed until it is first touched.
    seen_at_rest: set[str] = field(default_factory=set)

    def signal_if_trusted(self, control: str, value: float) -> list[Signal]:
        """The signal, or nothing while this control has never been seen at rest."""
        if value < _AT_REST:
            self.seen_at_rest.add(control)
        return [Signal(control, value)] if control in self.seen_at_rest else []

    def pad_axis(self, axis: int, value: float) -> list[Signal]:
        name = _PAD_AXES[axis]
        if name.endswith("trigger"):
            return self.signal_if_trusted(name, value)
        return [Signal(f"{name}+", max(value, 0.0)), Signal(f"{name}-", max(-value, 0.0))]

    def wheel_axis(self, axis: int, value: float) -> list[Signal]:
        """Reads it as an axis that rests in the middle, and as a pedal that rests at an end."""
        if self.only_reports_rest(axis, value):
            self.seen_at_rest -= {f"axis{axis}+", f"axis{axis}-"}
        if abs(value - self.first_readings.get(axis, 0.0)) > _JITTER:
            self.moved.add(axis)  # events that only repeat its first reading do not count
        return self.read_axis(axis, value) if axis in self.moved else []

    def read_axis(self, axis: int, value: float) -> list[Signal]:
        self.axes[axis] = value
        return [
            signal
            for way, part in (("+", value), ("-", -value))
            for signal in (
                *self.signal_if_trusted(f"axis{axis}{way}", max(part, 0.0)),
                *self.signal_if_trusted(f"pedal{axis}{way}", 0.5 + 0.5 * part),
            )
        ]

    def only_reports_rest(self, axis: int, value: float) -> bool:
        """True for an axis's first event, which only reports where it rests."""
        return axis not in self.moved and abs(value - self.axes.get(axis, 0.0)) > _JUMP


def open_device(index: int) -> tuple[int, Device] | None:
    """Returns its instance id and the device, or None if it is already unplugged."""
    try:
        stick = pygame.joystick.Joystick(index)
        if not controller.is_controller(index):
            wheel = Device("wheel", stick.get_name(), stick)
            for axis in range(stick.get_numaxes()):
                wheel.read_axis(axis, stick.get_axis(axis))
            wheel.first_readings = dict(wheel.axes)
            return stick.get_instance_id(), wheel
        pad = Device("pad", stick.get_name(), controller.Controller(index))
        pygame.event.pump()  # SDL sets triggers to rest on opening, whatever the pad says
        for axis in range(len(_PAD_AXES)):
            pad.pad_axis(axis, pad.handle.get_axis(axis) / 32767.0)
        return stick.get_instance_id(), pad
    except pygame.error:
        return None


def close_device(device: Device) -> None:
    with contextlib.suppress(pygame.error):
        device.handle.quit()


def signals_of(device: Device, event: pygame.Event) -> list[Signal]:
    """The signals in an event. A gamepad also sends each as a joystick event, which is ignored."""
    kind = event.type
    if device.family == "pad":
        if kind == pygame.CONTROLLERAXISMOTION and 0 <= event.axis < len(_PAD_AXES):
            return device.pad_axis(event.axis, max(event.value / 32767.0, -1.0))
        if kind in (pygame.CONTROLLERBUTTONDOWN, pygame.CONTROLLERBUTTONUP):
            named = 0 <= event.button < len(_PAD_BUTTONS)
            name = _PAD_BUTTONS[event.button] if named else f"paddle{event.button}"
            return [Signal(name, float(kind == pygame.CONTROLLERBUTTONDOWN))]
    elif kind == pygame.JOYAXISMOTION:
        return device.wheel_axis(event.axis, min(max(event.value, -1.0), 1.0))
    elif kind in (pygame.JOYBUTTONDOWN, pygame.JOYBUTTONUP):
        return [Signal(f"button{event.button}", float(kind == pygame.JOYBUTTONDOWN))]
    elif kind == pygame.JOYHATMOTION:
        x, y = event.value
        ways = (("left", x < 0), ("right", x > 0), ("up", y > 0), ("down", y < 0))
        return [Signal(f"hat{event.hat}{way}", float(held)) for way, held in ways]
    return []
