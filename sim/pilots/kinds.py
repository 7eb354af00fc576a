"""Every kind of pilot. A new one is a module, a preset and a line here."""

from sim.pilots.autopilot import AutopilotSpec
from sim.pilots.hands_off import HandsOffSpec
from sim.pilots.human import HumanSpec
from sim.pilots.pilot import PilotSpec
from sim.pilots.skipper import SkipperSpec

PILOTS: dict[str, type[PilotSpec]] = {
    "human-model": HumanSpec,
    "autopilot": AutopilotSpec,
    "hands-off": HandsOffSpec,
    "skipper": SkipperSpec,
}
