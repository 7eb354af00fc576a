"""What a person can ask for, and the controls that ask for it until they are remapped."""

from enum import StrEnum
from typing import Literal

Family = Literal["keyboard", "pad", "wheel"]
FAMILIES: tuple[Family, ...] = ("keyboard", "pad", "wheel")


class Action(StrEnum):
    PORT = "port"
    STARBOARD = "starboard"
    MIDSHIPS = "midships"
    AHEAD = "ahead"
    ASTERN = "astern"
    NEUTRAL = "neutral"
    LEVER = "lever"
    THRUST_PORT = "thrust-port"
    THRUST_STARBOARD = "thrust-starboard"
    LOOKOUT = "lookout"
    HORN = "horn"
    BOW_LINE = "bow-line"
    FORE_SPRING = "fore-spring"
    AFT_SPRING = "aft-spring"
    STERN_LINE = "stern-line"
    FASTER = "faster"
    SLOWER = "slower"
    PAUSE = "pause"

    RETRY = "retry"
    ZOOM_IN = "zoom-in"
    ZOOM_OUT = "zoom-out"
    VIEW = "view"
    FULL_SCREEN = "full-screen"

    UP = "up"
    DOWN = "down"
    LEFT = "left"
    RIGHT = "right"
    ACCEPT = "accept"
    BACK = "back"
    EXTRA = "extra"
    PREVIOUS = "previous"
    NEXT = "next"


_ALL = list(Action)
# One control may serve two actions, so long as no screen listens for both.
SAILING = frozenset(_ALL[: _ALL.index(Action.UP)])
MENU = frozenset(_ALL[_ALL.index(Action.RETRY) :])
LINES = (Action.BOW_LINE, Action.FORE_SPRING, Action.AFT_SPRING, Action.STERN_LINE)

# Each action's title, then its keys, its gamepad controls and its wheel controls.
_TABLE = {
    Action.PORT: ("Helm to port", "left|a", "leftx-", "axis0-"),
    Action.STARBOARD: ("Helm to starboard", "right|d", "leftx+", "axis0+"),
    Action.MIDSHIPS: ("Helm amidships", "c", "x", ""),
    Action.AHEAD: ("Throttle ahead", "up|w", "righttrigger", "button4|hat0up"),
    Action.ASTERN: ("Throttle astern", "down|s", "lefttrigger", "button5|hat0down"),
    Action.NEUTRAL: ("Neutral", "space", "b", "button1"),
    Action.LEVER: ("Throttle lever, pushed ahead", "", "", ""),
    Action.THRUST_PORT: ("Bow thruster to port", "q", "leftshoulder", "hat0left"),
    Action.THRUST_STARBOARD: ("Bow thruster to starboard", "e", "rightshoulder", "hat0right"),
    Action.LOOKOUT: ("Look round", "l|left shift", "a", "button0"),
    Action.HORN: ("Horn", "h", "y", "button2"),
    Action.BOW_LINE: ("Bow line", "1", "dpup", "button10"),
    Action.FORE_SPRING: ("Fore spring", "2", "dpright", "button11"),
    Action.AFT_SPRING: ("Aft spring", "3", "dpleft", "button12"),
    Action.STERN_LINE: ("Stern line", "4", "dpdown", "button13"),
    Action.FASTER: ("Time faster", ".", "rightx+", "button6"),
    Action.SLOWER: ("Time slower", ",", "rightx-", "button7"),
    Action.PAUSE: ("Pause", "escape|p", "start", "button3|button9"),
    Action.RETRY: ("Retry", "r", "back", "button8"),
    Action.ZOOM_IN: ("Zoom in", "=|[+]|page up", "righty-", ""),
    Action.ZOOM_OUT: ("Zoom out", "-|[-]|page down", "righty+", ""),
    Action.VIEW: ("North up or head up", "v", "rightstick", ""),
    Action.FULL_SCREEN: ("Full screen", "f11", "", ""),
    Action.UP: ("Menu up", "up|w", "dpup|lefty-", "hat0up|button5|button11"),
    Action.DOWN: ("Menu down", "down|s", "dpdown|lefty+", "hat0down|button4|button12"),
    Action.LEFT: ("Menu left", "left|a", "dpleft|leftx-", "hat0left|axis0-|button13"),
    Action.RIGHT: ("Menu right", "right|d", "dpright|leftx+", "hat0right|axis0+|button14"),
    Action.ACCEPT: ("Menu select", "return|enter|space", "a|start", "button0"),
    Action.BACK: ("Menu back", "escape|backspace", "b", "button1"),
    Action.EXTRA: ("Menu option", "x", "x", "button2"),
    Action.PREVIOUS: ("Previous page", "q", "leftshoulder", "button7"),
    Action.NEXT: ("Next page", "e|tab", "rightshoulder", "button6"),
}
TITLES = {action: row[0] for action, row in _TABLE.items()}
DEFAULTS: dict[Family, dict[Action, list[str]]] = {
    family: {action: list(filter(None, row[column].split("|"))) for action, row in _TABLE.items()}
    for column, family in enumerate(FAMILIES, 1)
}
