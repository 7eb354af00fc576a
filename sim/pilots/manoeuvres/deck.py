"""Things done beside steering: the lookout, the horn and the lines."""

from dataclasses import replace
from typing import Annotated

from pydantic import Field

from sim.base.events import (
    MooringLine,
)
from sim.files.spec import ANY_CASE, ONE_OR_MORE, Positive
from sim.pilots.bridge import Bridge, Intent
from sim.pilots.manoeuvre import Manoeuvre, ManoeuvreSpec, SpecT
from sim.world.mooring import LINE_NAMES
from sim.world.spec import LineName

Lines = Annotated[list[Annotated[LineName, ANY_CASE]], Field(min_length=1), ONE_OR_MORE]
_LINE_S = 1.5  # to get from one line to the next


class SideTask(Manoeuvre[SpecT]):
    """A task that is done while the vessel goes on as she was."""

    def carry_on(self, bridge: Bridge) -> Intent:
        """In gear she holds her heading. In neutral there is nothing to steer with."""
        if bridge.orders.throttle == 0.0:
            return Intent(0.0, 0.0)
        return bridge.cruise(self.first_motion.heading_rad, None)


class LookRoundSpec(ManoeuvreSpec):
    for_s: Positive = 1.5

    def begin(self, bridge: Bridge) -> "LookRound":
        return LookRound(self, bridge)


class LookRound(SideTask[LookRoundSpec]):
    def orders(self, bridge: Bridge) -> Intent:
        self.done = bridge.t_s - self.began_s >= self.spec.for_s
        return replace(self.carry_on(bridge), lookout=int(not self.done))


class SoundHornSpec(ManoeuvreSpec):
    for_s: Positive = 1.0
    """A short blast lasts about 1 s, and a prolonged one 4 to 6 s."""

    def begin(self, bridge: Bridge) -> "SoundHorn":
        return SoundHorn(self, bridge)


class SoundHorn(SideTask[SoundHornSpec]):
    def orders(self, bridge: Bridge) -> Intent:
        since_s = bridge.t_s - self.began_s
        self.done = since_s >= self.spec.for_s + 1.0  # with a silence, to part it from the next
        return replace(self.carry_on(bridge), horn=int(since_s < self.spec.for_s))


class MakeFastSpec(ManoeuvreSpec):
    lines: Lines

    def begin(self, bridge: Bridge) -> "WorkLines":
        return WorkLines(self, bridge)


class CastOffSpec(MakeFastSpec):
    pass


class WorkLines(Manoeuvre[MakeFastSpec]):
    """In neutral, one line at a time. A line that will not reach is tried again."""

    def prepare(self, bridge: Bridge) -> None:
        self._ready_s = bridge.t_s

    def orders(self, bridge: Bridge) -> Intent:
        casting_off = isinstance(self.spec, CastOffSpec)
        fast = bridge.view.lines_fast
        to_do = [name for name in self.spec.lines if (name in fast) == casting_off]
        self.done = not to_do
        if self.done or bridge.t_s < self._ready_s:
            return Intent(0.0, 0.0)
        self._ready_s = bridge.t_s + _LINE_S
        number = LINE_NAMES.index(MooringLine(to_do[0])) + 1
        return Intent(0.0, 0.0, -number if casting_off else number)
