"""Turns pygame's input events into actions. No other module reads keys or buttons."""

import contextlib
from collections.abc import Iterator
from typing import Literal, NamedTuple

import pygame
from pygame._sdl2 import controller

from sim.base.maths import clamp
from sim.base.messages import English, Text, english, message
from ui.input.binding_capture import BindingCapture
from ui.input.devices import Device, Signal, close_device, open_device, signals_of
from ui.settings.actions import DEFAULTS, LINES, Action
from ui.settings.bindings import bound, control_name, names_together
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


class ConnectionChange(NamedTuple):
    """A device was plugged in or unplugged."""

    name: str
    connected: bool


HelmSource = Literal["key", "stick", "wheel", "none"]


class HelmReading(NamedTuple):
    """How far the player holds the helm, from −1 (port) to 1 (starboard)."""

    raw: float
    shaped: float  # with the dead zone taken out
    source: HelmSource


def past_dead_zone(value: float, dead_zone: float) -> float:
    """Rescales a value from 0 to 1, so that it starts from 0 at the dead zone's edge."""
    return max(value - dead_zone, 0.0) / (1.0 - dead_zone)


class Controls:
    """The state of every input device, read through the player's bindings."""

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
        self.connection_changes: list[ConnectionChange] = []  # for the frame loop to take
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
                self.capture.take_signal(device, signal)
            if self._is_fresh_press(device, signal):
                self.device = device
                for action in reversed(Action):  # where a screen hears two, the menu's comes first
                    # The default keys work while typing, as a remapped one may be a letter.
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
        elif event.type == pygame.WINDOWFOCUSLOST:  # another window will get the key-up events
            return self._keyboard, [Signal(key, 0.0) for key in self._keyboard.values]
        elif device := self._plugged.get(getattr(event, "instance_id", -1)):
            if self.capture is not None and event.type == pygame.JOYAXISMOTION:
                self.capture.take_axis(device, event)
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
        if opened is None:
            return
        instance_id, device = opened
        if instance_id not in self._plugged:
            self._plugged[instance_id] = self.device = device
            self.connection_changes.append(ConnectionChange(self.device.name, True))

    def _unplug(self, instance_id: int) -> None:
        if device := self._plugged.pop(instance_id, None):
            close_device(device)
            self._down = {(owner, name) for owner, name in self._down if owner != id(device)}
            self.device = self._keyboard if device is self.device else self.device
            self.connection_changes.append(ConnectionChange(device.name, False))

    def repeats(self, dt_s: float, heard: frozenset[Action]) -> list[Action]:
        """The action to repeat in this frame, if a direction is being held."""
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

    def _readings(self, action: Action) -> Iterator[Signal]:
        for device in self.devices:
            for control in self._controls(device, action):
                if value := device.values.get(control, 0.0):
                    yield Signal(control, value)

    def _shaped(self, control: str, value: float) -> float:
        turns = control.startswith("axis")
        return past_dead_zone(value, _WHEEL_DEAD_ZONE if turns else self._settings.dead_zone)

    def value(self, action: Action) -> float:
        """How hard it is held, from 0 to 1, past the dead zone."""
        return max((self._shaped(*signal) for signal in self._readings(action)), default=0.0)

    def axis(self, less: Action, more: Action) -> float:
        return self.value(more) - self.value(less)

    def helm(self) -> HelmReading:
        raw = 0.0
        kinds: dict[HelmSource, float] = {"none": 0.0}
        for action, sign in ((Action.PORT, -1.0), (Action.STARBOARD, 1.0)):
            for control, value in self._readings(action):
                stick = (
                    control[:-1] in ("leftx", "lefty", "rightx", "righty") or "trigger" in control
                )
                kind: HelmSource = (
                    "wheel" if control.startswith("axis") else "stick" if stick else "key"
                )
                kinds[kind] = kinds.get(kind, 0.0) + sign * self._shaped(control, value)
                raw += sign * value
        # A key or stick in use wins over a wheel that is only left off centre.
        kind = max(kinds, key=lambda each: abs(kinds[each]) * (1e-6 if each == "wheel" else 1.0))
        return HelmReading(clamp(raw, 1.0), clamp(kinds[kind], 1.0), kind)

    def lever(self) -> float | None:
        """Where a throttle lever stands, from −1 to 1. None until one has been touched."""
        for device in self._plugged.values():
            for name in self._controls(device, Action.LEVER):
                control = name.replace(
                    "pedal", "axis"
                )  # bound at an end stop, it looks like a pedal
                if control in device.values:
                    opposite = control[:-1] + ("-" if control.endswith("+") else "+")
                    ahead, astern = (device.values.get(each, 0.0) for each in (control, opposite))
                    travel = past_dead_zone(abs(ahead - astern), self._settings.dead_zone)
                    return travel if ahead >= astern else 0.0 - travel
        return None

    def rumble(self, heavy: float, light: float) -> None:
        """Shake the device in use for a moment. Call it again to keep it going."""
        heavy, light = (min(each * self._settings.rumble, 1.0) for each in (heavy, light))
        if self.device.handle is not None and (heavy or light or self._rumbling):
            self._rumbling = bool(heavy or light)
            with contextlib.suppress(pygame.error):
                self.device.handle.rumble(heavy, light, _RUMBLE_MS)

    def label(self, *actions: Action) -> Text:
        """What to press on the device in use. Empty if it has nothing for these actions."""
        return self._label_on(self.device, actions)

    def _label_on(self, device: Device, actions: tuple[Action, ...]) -> Text:
        family, bindings = device.family, self._settings.bindings
        names = [
            control_name(family, controls[0], device.name)
            for action in actions
            if (controls := bound(bindings, family, action))
        ]
        return names_together(names)

    def with_buttons(self, text: str, wording: English = english) -> str:
        """Replaces `{helm}` and the like with the device's buttons, or with keys if it has none."""
        for word, actions in _GROUPS.items():
            if f"{{{word}}}" in text:
                label = self.label(*actions) or self._label_on(self._keyboard, actions)
                unbroken = wording(label or message("not set")).replace(" ", "\N{NO-BREAK SPACE}")
                text = text.replace(f"{{{word}}}", f"[{unbroken}]")
        return text
