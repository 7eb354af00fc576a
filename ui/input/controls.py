"""The one layer that turns pygame's events into actions."""

import contextlib
from collections.abc import Iterator
from typing import NamedTuple

import pygame
from pygame._sdl2 import controller

from sim.base.maths import clamp
from ui.input.binding_capture import BindingCapture
from ui.input.devices import Device, Signal, close_device, open_device, signals_of
from ui.settings.actions import DEFAULTS, LINES, Action
from ui.settings.bindings import bound, control_name
from ui.settings.settings import Settings

_PRESSED, _RELEASED = 0.6, 0.4
_WHEEL_PRESSED, _WHEEL_RELEASED = 0.1, 0.06  # 45° of a 900° wheel
_REPEATS = (Action.UP, Action.DOWN, Action.LEFT, Action.RIGHT, Action.ZOOM_IN, Action.ZOOM_OUT)
_REPEAT_AFTER_S, _REPEAT_EVERY_S = 0.38, 0.09
_WHEEL_DEAD_ZONE = 0.002
_RUMBLE_MS = 120
# The actions for which a hint's `{word}` stands.
_GROUPS = {
    "helm": (Action.PORT, Action.STARBOARD),
    "throttle": (Action.AHEAD, Action.ASTERN),
    "thruster": (Action.THRUST_PORT, Action.THRUST_STARBOARD),
    "lines": LINES,
    "zoom": (Action.ZOOM_IN, Action.ZOOM_OUT),
    **{action.value: (action,) for action in Action},
}


class Plugging(NamedTuple):
    name: str
    connected: bool


def past_dead_zone(value: float, dead_zone: float) -> float:
    """Continuous at the dead zone's edge, and still reaching 1."""
    return max(value - dead_zone, 0.0) / (1.0 - dead_zone)


class Controls:
    def __init__(self, settings: Settings) -> None:
        pygame.joystick.init()
        controller.init()
        self._settings = settings
        self._keyboard = Device("keyboard", "keyboard")
        self._plugged: dict[int, Device] = {}
        self._down: set[tuple[int, str]] = set()
        self._repeat: tuple[Device, str, Action] | None = None
        self._repeat_in_s = 0.0
        self._rumbling = False
        self.device = self._keyboard  # the last one used
        self.pluggings: list[Plugging] = []  # for the frame loop to take
        self.capture: BindingCapture | None = None

    @property
    def devices(self) -> list[Device]:
        return [self._keyboard, *self._plugged.values()]

    def actions(self, event: pygame.Event, heard: frozenset[Action], typing: bool) -> list[Action]:
        """The actions among `heard` that this event sets off."""
        device, signals = self._signals(event, typing)
        found = []
        for signal in signals:
            device.values[signal.control] = signal.value
            if self.capture is not None:
                self.capture.hear(device, signal)
            if self._is_fresh_press(device, signal):
                self.device = device
                for action in reversed(Action):  # where a screen hears two, the menu's comes first
                    # A key that was bound in its place may be a letter, which now only types.
                    usual = (
                        DEFAULTS["keyboard"][action] if typing and device is self._keyboard else []
                    )
                    if action in heard and signal.control in usual + self._controls(device, action):
                        found.append(action)
                        self._repeat = (device, signal.control, action)
                        self._repeat_in_s = _REPEAT_AFTER_S
                        break
        return found

    def _signals(self, event: pygame.Event, typing: bool) -> tuple[Device, list[Signal]]:
        if event.type in (pygame.KEYDOWN, pygame.KEYUP):
            name, down = pygame.key.name(event.key), event.type == pygame.KEYDOWN
            types = typing and down and (len(name) == 1 or name in ("space", "backspace"))
            return self._keyboard, [] if types or not name else [Signal(name, float(down))]
        if event.type == pygame.JOYDEVICEADDED:
            self._plug(event.device_index)
        elif event.type == pygame.JOYDEVICEREMOVED:
            self._unplug(event.instance_id)
        elif event.type == pygame.WINDOWFOCUSLOST:  # its keys will be let go elsewhere
            return self._keyboard, [Signal(key, 0.0) for key in self._keyboard.values]
        elif device := self._plugged.get(getattr(event, "instance_id", -1)):
            if self.capture is not None and event.type == pygame.JOYAXISMOTION:
                self.capture.hear_axis(device, event)
            return device, signals_of(device, event)
        return self._keyboard, []

    def _is_fresh_press(self, device: Device, signal: Signal) -> bool:
        key, turns = (id(device), signal.control), signal.control.startswith("axis")
        if signal.value < (_WHEEL_RELEASED if turns else _RELEASED):
            self._down.discard(key)
        elif signal.value > (_WHEEL_PRESSED if turns else _PRESSED) and key not in self._down:
            self._down.add(key)
            return True
        return False

    def _plug(self, index: int) -> None:
        opened = open_device(index)
        if opened is not None and opened[0] not in self._plugged:
            self._plugged[opened[0]] = self.device = opened[1]
            self.pluggings.append(Plugging(self.device.name, True))

    def _unplug(self, instance_id: int) -> None:
        if device := self._plugged.pop(instance_id, None):
            close_device(device)
            self._down = {key for key in self._down if key[0] != id(device)}
            self.device = self._keyboard if device is self.device else self.device
            self.pluggings.append(Plugging(device.name, False))

    def repeats(self, dt_s: float, heard: frozenset[Action]) -> list[Action]:
        """A direction that is held goes on being pressed."""
        if self._repeat is None:
            return []
        device, control, action = self._repeat
        if action not in _REPEATS or action not in heard or (id(device), control) not in self._down:
            self._repeat = None
            return []
        self._repeat_in_s -= dt_s
        if self._repeat_in_s > 0.0:
            return []
        self._repeat_in_s = _REPEAT_EVERY_S
        return [action]

    def _controls(self, device: Device, action: Action) -> list[str]:
        named = bound(self._settings.bindings, device.family, action)
        if device.family != "wheel":
            return named
        return [each.removesuffix(f"@{device.name}") for each in named]

    def _readings(self, action: Action) -> Iterator[tuple[Device, str, float]]:
        for device in self.devices:
            for control in self._controls(device, action):
                if value := device.values.get(control, 0.0):
                    yield device, control, value

    def _shaped(self, control: str, value: float) -> float:
        turns = control.startswith("axis")
        return past_dead_zone(value, _WHEEL_DEAD_ZONE if turns else self._settings.dead_zone)

    def value(self, action: Action) -> float:
        """How hard it is held, from 0 to 1, past the dead zone."""
        return max((self._shaped(*read[1:]) for read in self._readings(action)), default=0.0)

    def axis(self, less: Action, more: Action) -> float:
        return self.value(more) - self.value(less)

    def helm(self) -> tuple[float, float, str]:
        """The raw value, that past the dead zone, and what gave it: key, stick, wheel or none."""
        raw = 0.0
        kinds: dict[str, float] = {"none": 0.0}
        for action, sign in ((Action.PORT, -1.0), (Action.STARBOARD, 1.0)):
            for _, control, value in self._readings(action):
                stick = (
                    control[:-1] in ("leftx", "lefty", "rightx", "righty") or "trigger" in control
                )
                kind = "wheel" if control.startswith("axis") else "stick" if stick else "key"
                kinds[kind] = kinds.get(kind, 0.0) + sign * self._shaped(control, value)
                raw += sign * value
        # A wheel left off centre yields to a key or stick in use.
        kind = max(kinds, key=lambda each: abs(kinds[each]) * (1e-6 if each == "wheel" else 1.0))
        return clamp(raw, 1.0), clamp(kinds[kind], 1.0), kind

    def lever(self) -> float | None:
        """Where a throttle lever stands, from −1 to 1. None until one has been touched."""
        for device in self._plugged.values():
            for name in self._controls(device, Action.LEVER):
                control = name.replace("pedal", "axis")  # as it seems, if bound from an end stop
                if control in device.values:
                    opposite = control[:-1] + ("-" if control.endswith("+") else "+")
                    ahead, astern = (device.values.get(each, 0.0) for each in (control, opposite))
                    travel = past_dead_zone(abs(ahead - astern), self._settings.dead_zone)
                    return travel if ahead >= astern else 0.0 - travel
        return None

    def rumble(self, heavy: float, light: float) -> None:
        """For a moment, on the device in use. Call it again to keep it going."""
        heavy, light = (min(each * self._settings.rumble, 1.0) for each in (heavy, light))
        if self.device.handle is not None and (heavy or light or self._rumbling):
            self._rumbling = bool(heavy or light)
            with contextlib.suppress(pygame.error):
                self.device.handle.rumble(heavy, light, _RUMBLE_MS)

    def label(self, *actions: Action) -> str:
        """What to press on the device in use. Empty if it has nothing for these actions."""
        return self._label_on(self.device, actions)

    def _label_on(self, device: Device, actions: tuple[Action, ...]) -> str:
        family, bindings = device.family, self._settings.bindings
        names = [
            control_name(family, controls[0], device.name)
            for action in actions
            if (controls := bound(bindings, family, action))
        ]
        stems = {name.rpartition(" ")[0] for name in names}
        if len(names) > 1 and len(stems) == 1 and "" not in stems:  # ends of one stick, say
            return stems.pop() + " " + " ".join(name.rpartition(" ")[2] for name in names)
        return " ".join(names)

    def with_buttons(self, text: str) -> str:
        """A hint, with `{helm}` and the like spelt out: in keys, if the device has nothing."""
        for word, actions in _GROUPS.items():
            if f"{{{word}}}" in text:
                label = self.label(*actions) or self._label_on(self._keyboard, actions)
                unbroken = (label or "not set").replace(" ", "\N{NO-BREAK SPACE}")
                text = text.replace(f"{{{word}}}", f"[{unbroken}]")
        return text
