"""The ways in which a gamepad can work a vessel. One button goes from each to the next."""

from enum import StrEnum, auto

from sim.base.messages import Text, message
from sim.vessel.spec import VesselSpec
from ui.settings.actions import JOYSTICK_LAYER, SECOND_LAYER, STERN_THRUSTER, Action


class Mode(StrEnum):
    WHEEL = auto()  # and one throttle
    LEVERS = auto()  # the sticks are the levers, and the triggers are the stern thruster
    JOYSTICK = auto()  # the left stick moves her, and the right one twists her


def has_stern_thruster(vessel: VesselSpec) -> bool:
    return vessel.stern_thruster is not None and vessel.stern_thruster.force_n > 0.0


def modes_of(vessel: VesselSpec) -> tuple[Mode, ...]:
    """The first is the usual one. Her steering may add the joystick."""
    if vessel.screws > 1 or has_stern_thruster(vessel):
        return Mode.WHEEL, Mode.LEVERS
    return (Mode.WHEEL,)


def mode_title(mode: Mode, vessel: VesselSpec) -> Text:
    if mode is Mode.JOYSTICK:
        return message("Joystick")
    if vessel.screws > 1:
        return message("Two levers") if mode is Mode.LEVERS else message("One throttle")
    return message("Stern thruster") if mode is Mode.LEVERS else message("Usual controls")


def pad_layer(mode: Mode, vessel: VesselSpec) -> frozenset[Action]:
    """The actions that take a gamepad's controls from their usual ones, in this mode."""
    if mode is Mode.WHEEL:
        return frozenset()
    if mode is Mode.JOYSTICK:
        return JOYSTICK_LAYER
    return SECOND_LAYER if has_stern_thruster(vessel) else SECOND_LAYER - {*STERN_THRUSTER}
