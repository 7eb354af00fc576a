"""Steer-by-wire with a docking joystick, whose control unit is in `sim.vessel.joystick`."""

from typing import Annotated

from sim.files.spec import NUMERIC, between
from sim.steering.by_wire import ByWireSpec

DockingSpeed = Annotated[float, between(0.1, 6), NUMERIC]


class JoystickSpec(ByWireSpec):
    ahead_kn: DockingSpeed
    """The speed over the ground that full stick asks for, ahead or astern."""
    sideways_kn: DockingSpeed
    """The same, sideways."""
    swing_kn: DockingSpeed
    """The sideways speed of the bow and the stern that a full twist asks for."""
    thrust_share: Annotated[float, between(0.005, 1), NUMERIC]
    """The most that is asked of each screw, over the vessel's weight."""
    response_s: Annotated[float, between(0.5, 120), NUMERIC]
    """The time constant with which her speed follows the stick. Slow engines lengthen it."""
