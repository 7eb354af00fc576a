"""Which controls ask for which action, and what each is called on the screen."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from sim.base.errors import InputError
from sim.base.messages import Text, english, joined, message, message_in
from ui.settings.actions import DEFAULTS, MENU, SAILING, TITLES, Action, Family

Remapped = dict[Family, dict[Action, list[str]]]

_NEEDED_BY_MENUS = (Action.UP, Action.DOWN, Action.ACCEPT, Action.BACK, Action.PAUSE)
_ARROWS = {"left": "←", "right": "→", "up": "↑", "down": "↓"}
_KEYS: dict[str, Text] = {
    **_ARROWS,
    **{"=": "+", "-": "−", ",": "<", ".": ">"},
    "return": message_in("key", "Enter"),
    "enter": message_in("key", "Enter"),
    "escape": message_in("key", "Esc"),
    "space": message_in("key", "Space"),
    "tab": message_in("key", "Tab"),
    "backspace": message_in("key", "Backspace"),
}
_D_PAD = message("D-pad")
_STICKS = {"left": message("L stick"), "right": message("R stick")}
_PAD_BUTTONS: dict[str, Text] = {
    "back": message_in("button", "View"),  # its name since the Xbox One: "Back" is what B does
    "start": message_in("button", "Start"),
    "guide": message_in("button", "Guide"),
    "lefttrigger": "LT",
    "righttrigger": "RT",
    "leftshoulder": "LB",
    "rightshoulder": "RB",
    "leftstick": "L3",
    "rightstick": "R3",
}
_PLAYSTATION_BUTTONS: dict[str, Text] = {
    **{"a": "×", "b": "○", "x": "□", "y": "△"},
    "back": message_in("button", "Share"),
    "start": message_in("button", "Options"),
    "lefttrigger": "L2",
    "righttrigger": "R2",
    "leftshoulder": "L1",
    "rightshoulder": "R1",
}
_WHEEL_PARTS = {"button": message("Button"), "axis": message("Axis"), "pedal": message("Pedal")}


class ControlName(NamedTuple):
    """What a control is called. Some belong to a group, as "←" does to "L stick"."""

    own: Text
    group: Text = ""

    @property
    def text(self) -> Text:
        return joined((self.group, self.own))


_PAD_DIRECTIONS = {
    **{f"dp{way}": ControlName(arrow, _D_PAD) for way, arrow in _ARROWS.items()},
    **{
        f"{side}{axis}": ControlName(arrow, stick)
        for side, stick in _STICKS.items()
        for axis, arrow in (("x-", "←"), ("x+", "→"), ("y-", "↑"), ("y+", "↓"))
    },
}


class ControlNeededError(InputError):
    """A new binding would take the only control of an action that the menus need."""

    def __init__(self, action: Action) -> None:
        self.text = message(
            "“{action}” needs that control. Give it another first.", action=TITLES[action]
        )
        super().__init__(english(self.text))


def bound(remapped: Remapped, family: Family, action: Action) -> list[str]:
    return remapped.get(family, {}).get(action, DEFAULTS[family][action])


def rebind(remapped: Remapped, family: Family, action: Action, control: str) -> list[Action]:
    """Give `action` this control. Returns the actions that lost it.

    An action that is left with no control gets `action`'s old ones, where they clash with nothing.
    Raises `ControlNeededError`, and changes nothing, if the menus could no longer be used.
    """
    old = _without(bound(remapped, family, action), [control])
    changed = {action: [control]}
    for other in _heard_with(action):
        held = bound(remapped, family, other)
        if (kept := _without(held, [control])) != held:
            in_use = (
                bound(remapped, family, each) for each in _heard_with(other) if each != action
            )
            changed[other] = kept or _without(old, [name for each in in_use for name in each])
            if not changed[other] and other in _NEEDED_BY_MENUS:
                raise ControlNeededError(other)
    remapped.setdefault(family, {}).update(changed)
    return list(changed)[1:]


def _heard_with(action: Action) -> list[Action]:
    """The other actions that some screen listens for together with this one."""
    together = {each for heard in (MENU, SAILING) if action in heard for each in heard}
    return [each for each in Action if each in together and each != action]


def _without(controls: list[str], taken: list[str]) -> list[str]:
    return [each for each in controls if not any(_same(each, other) for other in taken)]


def _same(first: str, second: str) -> bool:
    """A wheel's control may name its device after an @. Without one it means any device's."""
    return first in (second, _without_device(second)) or _without_device(first) == second


def _without_device(control: str) -> str:
    return control.split("@")[0] or control


def control_name(family: Family, control: str, device_name: str = "") -> ControlName:
    """A control that has no name here is shown by SDL's name for it."""
    if family == "keyboard":
        group, _, own = control.title().rpartition(" ")
        return ControlName(_KEYS.get(control, own), group)
    if family == "pad":
        is_sony = re.search("PS[345]|DualS|PlayStation", device_name)
        buttons = _PAD_BUTTONS | _PLAYSTATION_BUTTONS if is_sony else _PAD_BUTTONS
        return _PAD_DIRECTIONS.get(control) or ControlName(buttons.get(control, control.title()))
    found = re.fullmatch(r"([a-z]+)(\d+)(.*)", _without_device(control))
    if found is None:
        return ControlName(control)
    kind, index, way = found.groups()
    if kind == "hat":
        return ControlName(_ARROWS.get(way, way), _D_PAD)
    part, number = _WHEEL_PARTS.get(kind, kind.title()), str(int(index) + 1)
    if way:
        return ControlName(way.replace("-", "−"), joined((part, number)))
    return ControlName(number, part)


def names_together(names: Sequence[ControlName]) -> Text:
    """Several controls in one label. A group that they all share is named once: "L stick ← →"."""
    groups = {name.group for name in names}
    if len(groups) == 1:
        return joined((*groups, *(name.own for name in names)))
    return joined(name.text for name in names)
