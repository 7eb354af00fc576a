"""Tasks other than steering: looking round, sounding the horn and handling mooring lines."""

from dataclasses import replace
from typing import Annotated

from pydantic import Field

from sim.base.events import (
    MooringLine,
)
from sim.files.spec import ANY_CASE, ONE_OR_MORE, Positive
from sim.pilots.controller import Intent, SkipperController
from sim.pilots.manoeuvre import Manoeuvre, ManoeuvreSpec, SpecT
from sim.world.mooring import LINE_NAMES
from sim.world.spec import LineName

Lines = Annotated[list[Annotated[LineName, ANY_CASE]], Field(min_length=1), ONE_OR_MORE]
_LINE_S = 1.5  # to get from one line to the next


class SideTask(Manoeuvre[SpecT]):
    """A task during which the vessel keeps its heading and throttle."""

    def hold_heading(self, controller: SkipperController) -> Intent:
        """Hold the first heading, unless in neutral, where the rudder does little."""
        last = controller.last_intent
        if last.throttle == 0.0 and last.clicking_m_s is None:
            return Intent(0.0, 0.0)
        return controller.cruise(self.first_motion.heading_rad, None)


class LookRoundSpec(ManoeuvreSpec):
    for_s: Positive = 1.5

    def begin(self, controller: SkipperController) -> "LookRound":
        return LookRound(self, controller)


class LookRound(SideTask[LookRoundSpec]):
    def decide(self, controller: SkipperController) -> Intent:
        self.done = controller.t_s - self.began_s >= self.spec.for_s
        return replace(self.hold_heading(controller), lookout=int(not self.done))


class SoundHornSpec(ManoeuvreSpec):
    for_s: Positive = 1.0
    """A short blast lasts about 1 s, and a prolonged one 4 to 6 s."""

    def begin(self, controller: SkipperController) -> "SoundHorn":
        return SoundHorn(self, controller)


class SoundHorn(SideTask[SoundHornSpec]):
    def decide(self, controller: SkipperController) -> Intent:
        since_s = controller.t_s - self.began_s
        self.done = since_s >= self.spec.for_s + 1.0  # with a silence, to separate two blasts
        return replace(self.hold_heading(controller), horn=int(since_s < self.spec.for_s))


class MakeFastSpec(ManoeuvreSpec):
    lines: Lines

    def begin(self, controller: SkipperController) -> "HandleLines":
        return HandleLines(self, controller)


class CastOffSpec(MakeFastSpec):
    pass


class HandleLines(Manoeuvre[MakeFastSpec]):
    """Makes fast or casts off lines one at a time, in neutral. A line that misses is retried."""

    def prepare(self, controller: SkipperController) -> None:
        self._ready_s = controller.t_s

    def decide(self, controller: SkipperController) -> Intent:
        casting_off = isinstance(self.spec, CastOffSpec)
        fast = controller.view.lines_fast
        to_do = [name for name in self.spec.lines if (name in fast) == casting_off]
        self.done = not to_do
        if self.done or controller.t_s < self._ready_s:
            return Intent(0.0, 0.0)
        self._ready_s = controller.t_s + _LINE_S
        number = LINE_NAMES.index(MooringLine(to_do[0])) + 1
        return Intent(0.0, 0.0, -number if casting_off else number)
