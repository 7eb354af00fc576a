"""Cuts logs into unbroken stretches, and chooses which are fitted and which one is left out."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.interpolate import PchipInterpolator

from sim.base.errors import InputError
from sim.base.maths import KNOT_M_S
from sim.base.words import counted
from sim.calibration.log import Channel, Floats, MotionLog
from sim.vessel.spec import VesselSpec

MOST_STEPS = 4000  # in all the logs together, which keeps a fit to a minute or so
_FEWEST_STEPS = 12
_SHORTEST_LOG_S = 20.0
_WINDOW_STEPS = 250
_CURVE_POINTS = 6  # for each reading of the rudder
_LEFT_OUT_SHARE = 0.2
_SHORTEST_GAP_S, _GAP_INTERVALS = 3.5, 3.5


@dataclass(frozen=True)
class Stretch:
    """A part of a log with no gap in it, divided into even steps."""

    log: MotionLog
    start_s: float
    step_s: float
    steps: int

    @property
    def end_s(self) -> float:
        return self.start_s + self.duration_s

    @property
    def duration_s(self) -> float:
        return self.steps * self.step_s

    @cached_property
    def t_s(self) -> Floats:
        return np.asarray(self.start_s + self.step_s * np.arange(self.steps + 1), float)

    def readings(self, channel: Channel) -> Channel:
        """At most two for each step: a fast instrument's errors are not independent."""
        return channel.between(self.start_s, self.end_s).in_blocks(0.5 * self.step_s)

    @cached_property
    def rudder_rad(self) -> Channel:
        """With a curve between sparse readings: a line would cut the corners of a quick rudder."""
        margin_s = _GAP_INTERVALS * self.log.rudder_rad.interval_s + self.step_s
        read = self.log.rudder_rad.between(self.start_s - margin_s, self.end_s + margin_s)
        if read.interval_s < 0.3 * self.step_s or len(read.t_s) < 3:
            return read
        places = np.linspace(0.0, len(read.t_s) - 1.0, _CURVE_POINTS * (len(read.t_s) - 1) + 1)
        t_s = np.interp(places, np.arange(len(read.t_s)), read.t_s)
        return Channel(t_s, PchipInterpolator(*read)(t_s))

    def part(self, first: int, last: int) -> "Stretch":
        return replace(self, start_s=self.start_s + first * self.step_s, steps=last - first)

    def cut(self, steps: float) -> list["Stretch"]:
        """Into even parts of about so many steps."""
        edges = np.linspace(0, self.steps, max(round(self.steps / steps), 1) + 1).astype(int)
        return [self.part(int(first), int(last)) for first, last in pairwise(edges)]

    @property
    def steering(self) -> float:
        """How much it can tell: mostly by changes of the rudder, and a little by a held one."""
        rudder_rad = self.log.rudder_rad.means(self.t_s)
        return float(rudder_rad.std() + 0.2 * np.abs(rudder_rad).mean())


def length_s(spec: VesselSpec) -> float:
    """The time in which she sails her own length at service speed."""
    return spec.length_m / (spec.service_speed_kn * KNOT_M_S)


def stretches_of(log: MotionLog, spec: VesselSpec, warnings: list[str]) -> list[Stretch]:
    """The parts of a log in which every instrument that a fit needs was heard."""
    step_s = max(length_s(spec) / 6.0, 1.0 / 3.0)
    step_s = 1.0 / math.ceil(1.0 / step_s) if step_s < 1.0 else float(math.floor(step_s))
    needed = (log.north_m, log.heading_rad, log.rudder_rad)
    start_s, end_s = max(each.t_s[0] for each in needed), min(each.t_s[-1] for each in needed)
    gaps = [(end_s, end_s)]
    for channel in needed:
        longest_s = max(_SHORTEST_GAP_S, _GAP_INTERVALS * channel.interval_s, 3.0 * step_s)
        before = np.flatnonzero(np.diff(channel.t_s) > longest_s)
        gaps += zip(channel.t_s[before], channel.t_s[before + 1], strict=True)
    stretches = []
    for from_s, to_s in sorted(gaps):
        steps = math.floor((min(from_s, end_s) - start_s) / step_s + 1e-6)
        if steps >= _FEWEST_STEPS:
            stretch = Stretch(log, float(start_s), step_s, steps)
            if all(len(stretch.readings(each).t_s) > 3 for each in needed):
                stretches.append(stretch)
        start_s = max(start_s, to_s)
    least_s = max(_SHORTEST_LOG_S, 2 * _FEWEST_STEPS * step_s, 20 * log.north_m.interval_s)
    if (usable_s := sum(each.duration_s for each in stretches)) < least_s:
        raise InputError(
            f"{log.name}: is too short to fit: it has {usable_s:.0f} s with position, heading and "
            f"rudder all logged, and the least for her size is {least_s:.0f} s"
        )
    lost_s = max(each.t_s[-1] for each in needed) - usable_s
    if len(gaps) > 1 or lost_s > 10.0 + 2.0 * step_s:
        warnings.append(
            f"{log.name}: {lost_s:.0f} s were not used, as position, heading or rudder is missing "
            f"there; that leaves {counted(len(stretches), 'unbroken part')}"
        )
    return stretches


def within_budget(stretches: list[Stretch], warnings: list[str]) -> list[Stretch]:
    """All of them or, if they are too long, the parts with the most steering."""
    if sum(each.steps for each in stretches) <= MOST_STEPS:
        return stretches
    windows = [window for each in stretches for window in each.cut(_WINDOW_STEPS)]
    ranked = np.argsort([-each.steering for each in windows], kind="stable")
    fits = np.cumsum([windows[at].steps for at in ranked]) <= MOST_STEPS
    kept = _joined([windows[at] for at in sorted(ranked[fits])])
    used_min, all_min = (sum(s.duration_s for s in each) / 60.0 for each in (kept, stretches))
    warnings.append(
        f"of {all_min:.0f} minutes logged, only the {used_min:.0f} with the most steering were used"
    )
    return kept


def leave_one_out(stretches: list[Stretch]) -> tuple[list[Stretch], Stretch]:
    """Those to fit, and about a fifth to judge by: much steered, but no log's most telling part."""
    steps, parts = _LEFT_OUT_SHARE * sum(each.steps for each in stretches), []
    for stretch in stretches:
        # The rest of its log must give its current.
        half = 0.5 * sum(each.steps for each in stretches if each.log is stretch.log)
        parts += stretch.cut(max(min(steps, half), 0.5 * _FEWEST_STEPS))
    ranked = sorted(parts, key=lambda each: -each.steering)
    most_telling = {id(each.log): each for each in reversed(ranked)}
    choices = [each for each in ranked if each is not most_telling[id(each.log)]]
    longest = max(each.steps for each in choices)
    left_out = next(each for each in choices if 5 * each.steps >= longest)
    return _joined([each for each in parts if each is not left_out]), left_out


def _joined(parts: list[Stretch]) -> list[Stretch]:
    joined = parts[:1]
    for part in parts[1:]:
        last = joined[-1]
        if part.log is last.log and abs(part.start_s - last.end_s) < 1e-3:
            joined[-1] = replace(last, steps=last.steps + part.steps)
        else:
            joined.append(part)
    return joined
