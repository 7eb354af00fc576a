"""Which controls ask for which action, and what each is called on the screen."""

import re

from ui.input.actions import DEFAULTS, MENU, SAILING, Action, Family

Remapped = dict[Family, dict[Action, list[str]]]

_KEYS = {"left": "←", "right": "→", "up": "↑", "down": "↓", "return": "Enter", "escape": "Esc"}
_KEYS |= {"=": "+", "-": "−", ",": "<", ".": ">"}
_PAD = {
    "back": "View",  # its name since the Xbox One, and "Back" is what B does
    "lefttrigger": "LT",
    "righttrigger": "RT",
    "leftshoulder": "LB",
    "rightshoulder": "RB",
    "leftstick": "L3",
    "rightstick": "R3",
    "dpup": "D-pad ↑",
    "dpdown": "D-pad ↓",
    "dpleft": "D-pad ←",
    "dpright": "D-pad →",
    **{
        f"{side}{axis}": f"{side[0].upper()} stick {arrow}"
        for side in ("left", "right")
        for axis, arrow in (("x-", "←"), ("x+", "→"), ("y-", "↑"), ("y+", "↓"))
    },
}
_PLAYSTATION = {"a": "×", "b": "○", "x": "□", "y": "△", "back": "Share", "start": "Options"}
_PLAYSTATION |= {
    "lefttrigger": "L2",
    "righttrigger": "R2",
    "leftshoulder": "L1",
    "rightshoulder": "R1",
}


def bound(remapped: Remapped, family: Family, action: Action) -> list[str]:
    return remapped.get(family, {}).get(action, DEFAULTS[family][action])


def rebind(remapped: Remapped, family: Family, action: Action, control: str) -> list[Action]:
    """Give `action` this control. Returns the actions that lost it.

    One that is left with nothing gets the old controls in exchange, so none is ever out of reach.
    """
    old = [each for each in bound(remapped, family, action) if not _same(each, control)]
    rivals = {rival for heard in (MENU, SAILING) if action in heard for rival in heard} - {action}
    losers = []
    for rival in (each for each in Action if each in rivals):
        held = bound(remapped, family, rival)
        kept = [each for each in held if not _same(each, control)]
        if kept != held:
            remapped.setdefault(family, {})[rival] = kept or old
            losers.append(rival)
    remapped.setdefault(family, {})[action] = [control]
    return losers


def _same(first: str, second: str) -> bool:
    """A wheel's control may name its device after an @. Without one it means any device's."""
    return first in (second, _bare(second)) or _bare(first) == second


def _bare(control: str) -> str:
    return control.split("@")[0] or control


def control_name(family: Family, control: str, device_name: str = "") -> str:
    if family == "keyboard":
        return _KEYS.get(control, control.title())
    if family == "pad":
        sony = re.search("PS[345]|DualS|PlayStation", device_name) and _PLAYSTATION.get(control)
        return sony or _PAD.get(control, control.title())
    found = re.fullmatch(r"([a-z]+)(\d+)(.*)", _bare(control))
    if found is None:
        return control
    kind, number, way = found.groups()
    if kind == "hat":
        return f"D-pad {_KEYS.get(way, way)}"
    return f"{kind.title()} {int(number) + 1} {way.replace('-', '−')}".strip()
