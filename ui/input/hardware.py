"""What SDL and the system can tell of a device: its kind, its model, and which one it is."""

import contextlib
import re
from ctypes import c_char_p, c_int, c_uint16, c_void_p
from enum import IntEnum
from pathlib import Path
from typing import NamedTuple

import pygame

from ui.input import sdl
from ui.settings.bindings import PadStyle

_LINUX_INPUTS = Path("/sys/class/input")
# By SDL_GameControllerType, and else by the pad's name.
_PAD_STYLES: dict[int, PadStyle] = {
    3: "ps3",
    4: "ps4",
    7: "ps5",
    **dict.fromkeys((5, 11, 12, 13), "switch"),
}
_PAD_NAMES: dict[PadStyle, str] = {
    "ps5": r"PS5|DualSense",
    "ps3": r"PS3|PlayStation\W*(R\W*)?3",
    "ps4": r"PS4|DualShock|PlayStation",
    "switch": r"Switch|Joy-Con|^Pro Controller",
}


class JoystickType(IntEnum):
    """Those of SDL's types that are no gamepad, even if SDL also offers the device as one."""

    WHEEL = 2
    FLIGHT_STICK = 4
    THROTTLE = 9


class Hardware(NamedTuple):
    """A device's fixed details. Any that cannot be found out is empty."""

    joystick_type: int = 0
    pad_style: PadStyle = "xbox"
    buttons: int = 0
    hats: int = 0
    model: str = ""
    serial: str = ""
    socket: str = ""


def hardware_of(stick: pygame.joystick.JoystickType, index: int) -> Hardware:
    find = sdl.bind("SDL_JoystickFromInstanceID", c_void_p, c_int)
    handle = find(stick.get_instance_id()) if find else None

    def text(function: str) -> str:
        ask = sdl.bind(function, c_char_p, c_void_p)
        return (ask(handle) or b"").decode(errors="replace") if ask and handle else ""

    def number(function: str) -> int:
        ask = sdl.bind(function, c_uint16, c_int)
        return ask(index) if ask else 0

    vendor, product = map(number, ("SDL_JoystickGetDeviceVendor", "SDL_JoystickGetDeviceProduct"))
    return Hardware(
        number("SDL_JoystickGetDeviceType"),
        _pad_style(number("SDL_GameControllerTypeForIndex"), stick.get_name()),
        stick.get_numbuttons(),
        stick.get_numhats(),
        # Not SDL's GUID, which changes with the firmware's version and with SDL's driver.
        f"{vendor:04x}:{product:04x}, {stick.get_numaxes()} axes",
        text("SDL_JoystickGetSerial"),
        socket_of(text("SDL_JoystickPath")),
    )


def socket_of(path: str) -> str:
    """A name for the socket behind a device's path, which is the same when it is plugged in again.

    Windows' path is one already. Linux numbers its devices as they come, but knows the socket.
    """
    if not path.startswith("/dev/"):
        return path
    with contextlib.suppress(OSError, ValueError):
        return (_LINUX_INPUTS / Path(path).name / "device" / "phys").read_text("ascii").strip()
    return ""


def _pad_style(controller_type: int, name: str) -> PadStyle:
    named = (style for style, pattern in _PAD_NAMES.items() if re.search(pattern, name, re.I))
    return _PAD_STYLES.get(controller_type) or next(named, "xbox")


def allow_bluetooth_rumble(allowed: bool) -> None:
    """Let SDL put a PlayStation pad into the mode in which it rumbles over Bluetooth."""
    if set_hint := sdl.bind("SDL_SetHint", c_int, c_char_p, c_char_p):
        for hint in (b"SDL_JOYSTICK_HIDAPI_PS4_RUMBLE", b"SDL_JOYSTICK_HIDAPI_PS5_RUMBLE"):
            set_hint(hint, b"1" if allowed else b"0")
