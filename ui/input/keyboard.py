"""The keyboard: keys are bound by their position, and named by the layout in use.

A position is a scancode. In the settings it is written as the name of that key on a US keyboard,
so "w" is the key that a French keyboard calls Z.
"""

import re
import string
from ctypes import c_int

import pygame

from sim.base.messages import message
from ui.input import sdl
from ui.settings.bindings import ControlName, control_name


def _numbered(first: int, names: str) -> dict[int, str]:
    return dict(enumerate(names.split("  "), first))


_US_CHARACTERS = {
    **dict(enumerate(string.ascii_lowercase + "1234567890", pygame.KSCAN_A)),
    **dict(enumerate("-=[]\\#;'`,./", pygame.KSCAN_MINUS)),
}
_US_NAMES = {
    **_US_CHARACTERS,
    **_numbered(pygame.KSCAN_RETURN, "return  escape  backspace  tab  space"),
    pygame.KSCAN_CAPSLOCK: "caps lock",
    **{pygame.KSCAN_F1 + index: f"f{index + 1}" for index in range(12)},
    **_numbered(pygame.KSCAN_PRINTSCREEN, "print screen  scroll lock  break  insert  home"),
    **_numbered(pygame.KSCAN_PAGEUP, "page up  delete  end  page down  right  left  down  up"),
    **_numbered(pygame.KSCAN_NUMLOCKCLEAR, "numlock  [/]  [*]  [-]  [+]  enter"),
    **{pygame.KSCAN_KP_1 + index: f"[{each}]" for index, each in enumerate("1234567890.")},
    **_numbered(pygame.KSCAN_POWER, "power  equals  f13  f14  f15"),
    **_numbered(pygame.KSCAN_HELP, "help  menu"),
    **_numbered(pygame.KSCAN_LCTRL, "left ctrl  left shift  left alt  left meta"),
    **_numbered(pygame.KSCAN_RCTRL, "right ctrl  right shift  right alt  right meta"),
    pygame.KSCAN_SYSREQ: "sys req",
    pygame.KSCAN_CLEAR: "clear",
    pygame.KSCAN_MODE: "alt gr",
}
_SCANCODES = {name: scancode for scancode, name in _US_NAMES.items()}
# The keys that type a character. A US keyboard lacks the last three.
_CHARACTER_KEYS = (
    *_US_CHARACTERS,
    pygame.KSCAN_NONUSBACKSLASH,
    pygame.KSCAN_INTERNATIONAL1,
    pygame.KSCAN_INTERNATIONAL3,
)
_NO_CHARACTER = 1 << 30  # set in the key code of a key that types nothing by itself
# The font has no letters for the scripts in this range. Their keyboards show Latin ones as well.
_UNDRAWN = re.compile("[\u0530-\u1dff]")


def position_of(scancode: int) -> str:
    return _US_NAMES.get(scancode, f"scancode {scancode}")


def scancode_of(position: str) -> int | None:
    """None if this is no key's position."""
    numbered = re.fullmatch(r"scancode ([0-9]{1,3})", position)
    return int(numbered[1]) if numbered else _SCANCODES.get(position)


class KeyboardLayout:
    """Which character each key types. Where SDL cannot be asked, it is the US layout."""

    def __init__(self) -> None:
        key_code = sdl.bind("SDL_GetKeyFromScancode", c_int, c_int)
        self._characters: dict[str, str] = {}  # "" for a dead key, such as an accent
        for scancode in _CHARACTER_KEYS:
            code = key_code(scancode) if key_code else 0
            typed = chr(code) if 0 < code < _NO_CHARACTER else ""
            usual = _US_CHARACTERS.get(scancode, "")
            self._characters[position_of(scancode)] = typed if code else usual

    def key_of(self, event: pygame.Event) -> str | None:
        """The position of the key in a key event. A remote desktop may send no scancode."""
        if scancode := getattr(event, "scancode", 0):
            return position_of(scancode)
        name = pygame.key.name(event.key) or pygame.key.name(event.key, use_compat=False)
        return self.key_named(name) if name else None

    def key_typing(self, character: str) -> str | None:
        return next((key for key, typed in self._characters.items() if typed == character), None)

    def key_named(self, name: str) -> str:
        """The key with this name in the layout, or else the one that has it on a US keyboard."""
        return self.key_typing(name) or name

    def edits_text(self, key: str) -> bool:
        return key in self._characters or key in ("space", "backspace")

    def has_name(self, key: str) -> bool:
        return bool(self._characters.get(key, not key.startswith("scancode")))

    def name(self, key: str) -> ControlName:
        """What is printed on the key."""
        if not self.has_name(key):
            return ControlName(message("Key {number}", number=scancode_of(key) or 0))
        typed = self._characters.get(key)
        if typed is None:
            return control_name("keyboard", key)
        if _UNDRAWN.match(typed) and len(key) == 1:
            typed = key
        elif typed == key and self._characters["/"] == "/":  # then its upper symbol is the US one
            return control_name("keyboard", key)
        capital = typed.upper()
        return ControlName("−" if typed == "-" else capital if len(capital) == 1 else typed)
