"""Every kind of steering mechanism. A new one is a module, a preset and a line here."""

from sim.steering.assist import AssistSpec
from sim.steering.by_wire import ByWireSpec
from sim.steering.dc_servo import ServoSpec
from sim.steering.direct import DirectSpec
from sim.steering.hydraulic import HydraulicSpec
from sim.steering.joystick import JoystickSpec
from sim.steering.mechanism import SteeringSpec
from sim.steering.ship_gear import ShipGearSpec

MECHANISMS: dict[str, type[SteeringSpec]] = {
    "by-wire": ByWireSpec,
    "by-wire-assist": AssistSpec,
    "joystick": JoystickSpec,
    "hydraulic": HydraulicSpec,
    "dc-servo": ServoSpec,
    "ship-gear": ShipGearSpec,
    "direct": DirectSpec,
}
