"""Finds which control a player wants to bind to an action."""

import pygame

from ui.input.devices import Device, Signal
from ui.settings.actions import Family

_CHANGE = 0.5
_WHEEL_CHANGE = 0.25  # a real wheel has a long way to turn


class BindingCapture:
    """Watches one kind of device. `control` becomes the first that moves from where it rested."""

    def __init__(self, family: Family, devices: list[Device]) -> None:
        self.family = family
        self.control: str | None = None
        self._values = {id(device): dict(device.values) for device in devices}
        self._axes = {id(device): dict(device.axes) for device in devices}

    def take_axis(self, device: Device, event: pygame.Event) -> None:
        """Call before the device itself takes the event."""
        if device.family != self.family or self.control:
            return
        rests = self._axes.setdefault(id(device), dict(device.axes))
        if device.only_reports_rest(event.axis, event.value):
            rests[event.axis] = event.value
        rest = rests.get(event.axis, 0.0)
        if abs(event.value - rest) > _WHEEL_CHANGE:
            kind, way = "pedal" if abs(rest) > 0.7 else "axis", "+-"[event.value < rest]
            self.control = f"{kind}{event.axis}{way}@{device.name}"

    def take_signal(self, device: Device, signal: Signal) -> None:
        if device.family != self.family or self.control:
            return
        rests = self._values.setdefault(id(device), {})
        rest = rests[signal.control] = min(rests.get(signal.control, 0.0), signal.value)
        if signal.value - rest > _CHANGE and not signal.control.startswith(("axis", "pedal")):
            self.control = signal.control + (f"@{device.name}" if self.family == "wheel" else "")
