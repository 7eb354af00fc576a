"""Which controls ask for which action, and what each is called on the screen."""

import re

from sim.base.errors import InputError
from ui.settings.actions import DEFAULTS, MENU, SAILING, TITLES, Action, Family

Remapped = dict[Family, dict[Action, list[str]]]

_VITAL = (Action.UP, Action.DOWN, Action.ACCEPT, Action.BACK, Action.PAUSE)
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

    One that is left with nothing gets the old controls in exchange, if it can have them. Raises
    `InputError`, and changes nothing, rather than leave the menus out of reach.
    """
    old = _without(bound(remapped, family, action), [control])
    changed = {action: [control]}
    for rival in _rivals(action):
        held = bound(remapped, family, rival)
        if (kept := _without(held, [control])) != held:
            others = (bound(remapped, family, each) for each in _rivals(rival) if each != action)
            changed[rival] = kept or _without(old, [name for each in others for name in each])
            if not changed[rival] and rival in _VITAL:
                raise InputError(f"“{TITLES[rival]}” needs that control. Give it another first.")
    remapped.setdefault(family, {}).update(changed)
    return list(changed)[1:]


def _rivals(action: Action) -> list[Action]:
    """Those that some screen listens for at the same time."""
    together = {each for heard in (MENU, SAILING) if action in heard for each in heard}
    return [each for each in Action if each in together and each != action]


def _without(controls: list[str], taken: list[str]) -> list[str]:
    return [each for each in controls if not any(_same(each, other) for other in taken)]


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
