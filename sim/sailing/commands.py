"""Checks a command that comes from outside, and holds its levers within their travel."""

import math

from sim.base.errors import InputError
from sim.base.maths import clamp
from sim.vessel.physics import Command


def checked_command(command: Command) -> Command:
    """The command with plain numbers, each within its range. Raises `InputError` if unusable."""
    # Nearly every command needs nothing done to it, and seeing that first saves 2 % of a step.
    if type(command) is Command and _is_already_plain(command):
        return command
    try:
        helm_input, throttle = float(command.helm_input), float(command.throttle)
        thruster = float(command.thruster)
        finite = math.isfinite(helm_input + throttle + thruster)
        usable = finite and command.line_order in range(-4, 5)
    except (TypeError, ValueError, AttributeError):
        usable = False
    if not usable:
        raise InputError(
            f"{command!r} is not usable: give Command(helm_input, throttle) with finite numbers, "
            "and a line_order from -4 to 4"
        )
    return Command(
        helm_input=clamp(helm_input, 1.0),
        throttle=clamp(throttle, 1.0),
        thruster=clamp(thruster, 1.0),
        line_order=int(command.line_order),
        lookout=1 if command.lookout else 0,
        horn=1 if command.horn else 0,
    )


def _is_already_plain(command: Command) -> bool:
    return (
        type(command.helm_input) is type(command.throttle) is type(command.thruster) is float
        and -1.0 <= command.helm_input <= 1.0
        and -1.0 <= command.throttle <= 1.0
        and -1.0 <= command.thruster <= 1.0
        and type(command.line_order) is type(command.lookout) is type(command.horn) is int
        and command.line_order == command.lookout == command.horn == 0
    )
