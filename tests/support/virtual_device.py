"""SDL's virtual joystick: a gamepad or a wheel that SDL cannot tell from a real one."""

import ctypes
import sys
from ctypes import CFUNCTYPE, c_char_p, c_int, c_int16, c_uint8, c_uint16, c_uint32, c_void_p

import pygame
import pytest

AXES = ("leftx", "lefty", "rightx", "righty", "lefttrigger", "righttrigger")
BUTTONS = (
    *("a", "b", "x", "y", "back", "guide", "start", "leftstick", "rightstick"),
    *("leftshoulder", "rightshoulder", "dpup", "dpdown", "dpleft", "dpright"),
)
_Rumble = CFUNCTYPE(c_int, c_void_p, c_uint16, c_uint16)


class _Description(ctypes.Structure):
    _fields_ = [
        *((name, c_uint16) for name in ("version", "type", "naxes", "nbuttons", "nhats")),
        *((name, c_uint16) for name in ("vendor_id", "product_id", "padding")),
        ("button_mask", c_uint32),
        ("axis_mask", c_uint32),
        ("name", c_char_p),
        *((name, c_void_p) for name in ("userdata", "update", "set_player_index")),
        ("rumble", _Rumble),
        *((name, c_void_p) for name in ("rumble_triggers", "set_led", "send_effect")),
    ]


def sdl_library():
    """The very library that pygame has loaded. Windows finds a loaded library by its name."""
    sdl = ctypes.CDLL("SDL2.dll" if sys.platform == "win32" else pygame.joystick.__file__)
    if not hasattr(sdl, "SDL_JoystickAttachVirtualEx"):
        pytest.skip("SDL's virtual joystick cannot be reached on this system")
    sdl.SDL_JoystickOpen.restype = c_void_p
    return sdl


def _raw(value):
    return max(min(round(32768 * value), 32767), -32768)


class VirtualDevice:
    def __init__(
        self,
        wheel=False,
        name=None,
        hats=0,
        triggers_at_rest=True,
        *,
        axes=6,
        buttons=15,
        usb_id=(0, 0),
        joystick_type=None,
        xinput=False,
        rests=None,
    ):
        """An `xinput` wheel is one that SDL also offers as a gamepad. `rests` are by axis."""
        self._sdl, self.rumbles = sdl_library(), []
        self._on_rumble = _Rumble(lambda _, low, high: self.rumbles.append((low, high)) or 0)
        self._description = _Description(
            version=1,
            type=(2 if wheel else 1) if joystick_type is None else joystick_type,
            naxes=axes,
            nbuttons=buttons,
            vendor_id=usb_id[0],
            product_id=usb_id[1],
            nhats=hats,
            name=(name or ("Test wheel" if wheel else "Test pad")).encode(),
            rumble=self._on_rumble,
        )
        index = self._sdl.SDL_JoystickAttachVirtualEx(ctypes.byref(self._description))
        assert index >= 0
        self._handle = c_void_p(self._sdl.SDL_JoystickOpen(index))
        self.instance_id = self._sdl.SDL_JoystickInstanceID(self._handle)
        if xinput:
            self._map_as_a_gamepad(index)
        if rests:
            self._start_at(index, rests)
        if not triggers_at_rest:  # opened afresh, so that their first reading is the middle
            for trigger in (4, 5):
                self._sdl.SDL_JoystickSetVirtualAxis(self._handle, trigger, c_int16(0))
            self._sdl.SDL_JoystickClose(self._handle)
            self._handle = c_void_p(self._sdl.SDL_JoystickOpen(index))

    def _start_at(self, index, rests):
        """Opened afresh, so that these are the first readings that it reports."""
        for axis, reading in rests.items():
            self._sdl.SDL_JoystickSetVirtualAxis(self._handle, axis, c_int16(_raw(reading)))
        for event in pygame.event.get((pygame.JOYAXISMOTION, pygame.CONTROLLERAXISMOTION)):
            if event.instance_id != self.instance_id:
                pygame.event.post(event)
        self._sdl.SDL_JoystickClose(self._handle)
        self._handle = c_void_p(self._sdl.SDL_JoystickOpen(index))

    def _map_as_a_gamepad(self, index):
        """SDL keeps the mapping for good, so such a device needs a name of its own."""
        parts = [f"{name}:a{number}" for number, name in enumerate(AXES)]
        parts += [f"{name}:b{number}" for number, name in enumerate(BUTTONS)]
        guid = pygame.joystick.Joystick(index).get_guid()
        assert self._sdl.SDL_GameControllerAddMapping(",".join([guid, "*", *parts]).encode()) >= 0

    def axis(self, axis, value):
        """A pad's by name, with triggers from 0 to 1; a wheel's by number, from −1 to 1."""
        if isinstance(axis, str):
            axis, value = AXES.index(axis), 2 * value - 1 if "trigger" in axis else value
        self._sdl.SDL_JoystickSetVirtualAxis(self._handle, axis, c_int16(_raw(value)))
        pygame.event.pump()

    def button(self, button, down):
        number = BUTTONS.index(button) if isinstance(button, str) else button
        self._sdl.SDL_JoystickSetVirtualButton(self._handle, number, c_uint8(down))
        pygame.event.pump()

    def hat(self, way):
        bits = {None: 0, "up": 1, "right": 2, "down": 4, "left": 8}[way]
        self._sdl.SDL_JoystickSetVirtualHat(self._handle, 0, c_uint8(bits))
        pygame.event.pump()

    def unplug(self):
        for index in range(self._sdl.SDL_NumJoysticks()):
            if self._sdl.SDL_JoystickGetDeviceInstanceID(index) == self.instance_id:
                self._sdl.SDL_JoystickClose(self._handle)
                self._sdl.SDL_JoystickDetachVirtual(index)
                pygame.event.pump()
                return
