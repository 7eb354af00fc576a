"""Checks a command that comes from outside, and holds its levers within their travel."""

import math

from sim.base.errors import InputError
from sim.base.maths import clamp
from sim.vessel.physics import Command


def checked_command(command: Command) -> Command:
    if type(command) is Command:  # nearly every command needs nothing done to it
        helm_input, throttle, thruster, line_order, lookout, horn = command
        if (
            type(helm_input) is type(throttle) is type(thruster) is float
            and abs(helm_input) <= 1.0
            and abs(throttle) <= 1.0
            and abs(thruster) <= 1.0
            and type(line_order) is type(lookout) is type(horn) is int
            and line_order == lookout == horn == 0
        ):
            return command
    try:
        helm_input, throttle, thruster = (float(value) for value in command[:3])
        usable = math.isfinite(helm_input + throttle + thruster) and command.line_order in range(
            -4, 5
        )
    except (TypeError, ValueError, AttributeError):
        usable = False
    if not usable:
        raise InputError(
            f"{command!r} is not usable: give Command(helm_input, throttle) with finite numbers, "
            "and a line_order from -4 to 4"
        )
    levers = clamp(helm_input, 1.0), clamp(throttle, 1.0), clamp(thruster, 1.0)
    switches = 1 if command.lookout else 0, 1 if command.horn else 0
    return Command(*levers, int(command.line_order), *switches)
