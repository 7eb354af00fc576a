"""A log of a vessel's motion: a series for each instrument, each at its own times."""

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
# What a log says of the engines. An engine's own speed is the shaft's times an unknown gear ratio.
EngineSource = Literal["shaft", "lever", "engine", "none"]
UNKNOWN_SHAFT = ("engine", "none")


class Channel(NamedTuple):
    """One instrument's readings, at rising times."""

    t_s: Floats
    values: Floats

    @property
    def interval_s(self) -> float:
        return float(np.median(np.diff(self.t_s))) if len(self.t_s) > 1 else np.inf

    def at(self, t_s: Floats) -> Floats:
        return np.asarray(np.interp(t_s, self.t_s, self.values))

    def nearest(self, t_s: Floats) -> Floats:
        """For a lever, which jumps: between two readings it was at one or the other."""
        return self.values[np.searchsorted(0.5 * (self.t_s[1:] + self.t_s[:-1]), t_s)]

    def means(self, edges_s: Floats) -> Floats:
        """The mean between each of these times and the next."""
        t_s = np.union1d(self.between(edges_s[0], edges_s[-1]).t_s, edges_s)
        values = self.at(t_s)
        area = np.r_[0.0, np.cumsum(0.5 * (values[1:] + values[:-1]) * np.diff(t_s))]
        return np.asarray(np.diff(np.interp(edges_s, t_s, area)) / np.diff(edges_s))

    def between(self, start_s: float, end_s: float) -> "Channel":
        kept = slice(np.searchsorted(self.t_s, start_s), np.searchsorted(self.t_s, end_s, "right"))
        return Channel(self.t_s[kept], self.values[kept])

    def in_blocks(self, block_s: float) -> "Channel":
        """The mean of the readings in each block of time that has any."""
        _, block, counts = np.unique(self.t_s // block_s, return_inverse=True, return_counts=True)
        return Channel(*(np.bincount(block, series) / counts for series in self))


@dataclass(frozen=True)
class MotionLog:
    """What one file says of a vessel's motion and controls. Its times start at 0."""

    name: str
    north_m: Channel
    east_m: Channel  # at the same times
    heading_rad: Channel  # not wrapped
    rudder_rad: Channel
    # Whichever it has of the other controls and the wind, named as in a `Sample`.
    others: dict[str, Channel]
    engine: EngineSource
    magnetic: bool = False  # its headings lack the variation
    warnings: list[str] = field(default_factory=list)

    def other_means(self, name: str, edges_s: Floats) -> Floats:
        """As `Channel.means`, but 0 if the log does not have it."""
        known = self.others.get(name)
        return np.zeros(len(edges_s) - 1) if known is None else known.means(edges_s)
