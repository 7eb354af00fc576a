"""The actions that a player can ask for, and the default controls for each."""

from enum import StrEnum
from typing import Literal, NamedTuple

from sim.base.messages import Text, message

Family = Literal["keyboard", "pad", "wheel"]  # a kind of device, with bindings of its own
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
HELM = (Action.PORT, Action.STARBOARD)
TURNING = (*HELM, Action.LEFT, Action.RIGHT)  # what turning a wheel asks for


class _ActionRow(NamedTuple):
    """An action's title, and its default controls on each kind of device, with | between them.

    A key is given by its position, as the name that it has on a US keyboard. A wheel's buttons 11
    to 14 are its D-pad if it has no hat.
    """

    title: Text
    keyboard: str
    pad: str
    wheel: str


_TABLE = {
    Action.PORT: _ActionRow(message("Helm to port"), "left|a", "leftx-", "axis0-"),
    Action.STARBOARD: _ActionRow(message("Helm to starboard"), "right|d", "leftx+", "axis0+"),
    Action.MIDSHIPS: _ActionRow(message("Helm amidships"), "c", "x", ""),
    Action.AHEAD: _ActionRow(message("Throttle ahead"), "up|w", "righttrigger", "button4"),
    Action.ASTERN: _ActionRow(message("Throttle astern"), "down|s", "lefttrigger", "button5"),
    Action.NEUTRAL: _ActionRow(message("Neutral"), "space", "b", "button1"),
    Action.LEVER: _ActionRow(message("Throttle lever, pushed ahead"), "", "", ""),
    Action.THRUST_PORT: _ActionRow(
        message("Bow thruster to port"), "q", "leftshoulder", "hat0left"
    ),
    Action.THRUST_STARBOARD: _ActionRow(
        message("Bow thruster to starboard"), "e", "rightshoulder", "hat0right"
    ),
    Action.LOOKOUT: _ActionRow(message("Look round"), "l|left shift", "a", "button0"),
    Action.HORN: _ActionRow(message("Horn"), "h", "y", "button2"),
    Action.BOW_LINE: _ActionRow(message("Bow line"), "1", "dpup", "button10"),
    Action.FORE_SPRING: _ActionRow(message("Fore spring"), "2", "dpright", "button11"),
    Action.AFT_SPRING: _ActionRow(message("Aft spring"), "3", "dpleft", "hat0up|button12"),
    Action.STERN_LINE: _ActionRow(message("Stern line"), "4", "dpdown", "hat0down|button13"),
    Action.FASTER: _ActionRow(message("Time faster"), ".", "rightx+", "button6"),
    Action.SLOWER: _ActionRow(message("Time slower"), ",", "rightx-", "button7"),
    Action.PAUSE: _ActionRow(message("Pause"), "escape|p", "start", "button3|button9"),
    Action.RETRY: _ActionRow(message("Retry"), "r", "back", "button8"),
    Action.ZOOM_IN: _ActionRow(message("Zoom in"), "=|[+]|page up", "righty-", ""),
    Action.ZOOM_OUT: _ActionRow(message("Zoom out"), "-|[-]|page down", "righty+", ""),
    Action.VIEW: _ActionRow(message("North up or head up"), "v", "rightstick", ""),
    Action.FULL_SCREEN: _ActionRow(message("Full screen"), "f11", "", ""),
    Action.UP: _ActionRow(message("Menu up"), "up|w", "dpup|lefty-", "hat0up|button5|button11"),
    Action.DOWN: _ActionRow(
        message("Menu down"), "down|s", "dpdown|lefty+", "hat0down|button4|button12"
    ),
    Action.LEFT: _ActionRow(
        message("Menu left"), "left|a", "dpleft|leftx-", "hat0left|axis0-|button13"
    ),
    Action.RIGHT: _ActionRow(
        message("Menu right"), "right|d", "dpright|leftx+", "hat0right|axis0+|button14"
    ),
    Action.ACCEPT: _ActionRow(message("Menu select"), "return|enter|space", "a|start", "button0"),
    Action.BACK: _ActionRow(message("Menu back"), "escape|backspace", "b", "button1"),
    Action.EXTRA: _ActionRow(message("Menu option"), "x", "x", "button2"),
    Action.PREVIOUS: _ActionRow(message("Previous page"), "q", "leftshoulder", "button7"),
    Action.NEXT: _ActionRow(message("Next page"), "e|tab", "rightshoulder", "button6"),
}
TITLES = {action: row.title for action, row in _TABLE.items()}
DEFAULTS: dict[Family, dict[Action, list[str]]] = {
    family: {
        action: list(filter(None, getattr(row, family).split("|")))
        for action, row in _TABLE.items()
    }
    for family in FAMILIES
}
