"""How near a vessel is to the banks, for a shore of any shape. docs/confined-water.md derives it.

It is an integral over the sea bed, which has a closed form along each straight step of the bed.
Places are complex: north + i·east.
"""

import cmath
import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sim.plant.displacement import Displacement
from sim.plant.frames import Pose
from sim.world.chart import Chart
from sim.world.terraces import Steps, steps_of

_FELT_DRAUGHTS = 3.0  # a bed that is deeper than this is no bank
_SMOOTHING_BEAMS = 0.25

# The water is divided into square cells, within larger cells. Each is made when it is entered.
_LARGEST_LEVEL, _GROWTH = 4, 4
_NEAR_SIDES = 4.0  # from a cell's middle: beyond this, interpolation is within 0.001 in nearness
_MOST_CELLS = 64
_CORNERS = np.array([0.0, 1.0, 1.0j, 1.0 + 1.0j])


class _Cell(NamedTuple):
    """The steps that are near a square, and the sum over all the others at its corners."""

    corner_m: complex
    side_m: float
    near: Steps
    far: tuple[complex, ...]

    def far_at(self, place_m: complex) -> complex:
        share, (first, north, east, last) = (place_m - self.corner_m) / self.side_m, self.far
        west_side, east_side = (
            first + share.real * (north - first),
            east + share.real * (last - east),
        )
        return west_side + share.imag * (east_side - west_side)


class BankNearness:
    """The banks of a chart, as one hull feels them. An answer never depends on earlier ones."""

    def __init__(self, chart: Chart, hull: Displacement) -> None:
        self._chart, self._hull = chart, hull
        self._deepest_m = min(chart.open_depth_m, _FELT_DRAUGHTS * hull.draught_m)
        self._side_m = max(8.0 * hull.beam_m, 2.0 * hull.length_m)
        self._cells: dict[tuple[int, int, int], _Cell] = {}

    def to_starboard(self, pose: Pose, depth_m: float) -> float:
        """The beam over the distance to a wall that would act as the banks do. Negative to port.

        It is the mean of two places, a quarter of the length ahead of midship and astern of it.
        """
        hull, midship_m = self._hull, complex(pose.north_m, pose.east_m)
        heading = cmath.rect(1.0, pose.heading_rad)
        cell = self._cell(0, int(pose.north_m // self._side_m), int(pose.east_m // self._side_m))
        quarter_m = 0.25 * hull.length_m * heading
        fore, aft = _sums(cell.near, np.array([midship_m + quarter_m, midship_m - quarter_m]))
        uphill = 0.5 * (fore + aft) + cell.far_at(midship_m)
        felt_depth_m = min(max(depth_m, hull.draught_m), self._deepest_m)
        return (uphill / heading).imag * hull.beam_m / (math.pi * felt_depth_m)

    @cached_property
    def _steps(self) -> Steps:
        return steps_of(self._chart, self._deepest_m, _SMOOTHING_BEAMS * self._hull.beam_m)

    def _cell(self, level: int, row: int, column: int) -> _Cell:
        if (cell := self._cells.get((level, row, column))) is not None:
            return cell
        side_m = self._side_m * _GROWTH**level
        corner_m = side_m * complex(row, column)
        if level < _LARGEST_LEVEL:
            outer = self._cell(level + 1, row // _GROWTH, column // _GROWTH)
        else:
            outer = _Cell(corner_m, side_m, self._steps, (0j,) * 4)
        is_near = _distances_m(outer.near, corner_m + side_m * (0.5 + 0.5j)) < _NEAR_SIDES * side_m
        corners_m = corner_m + side_m * _CORNERS
        sums = zip(corners_m.tolist(), _sums(outer.near.only(~is_near), corners_m), strict=True)
        far = tuple(outer.far_at(place_m) + added for place_m, added in sums)
        if len(self._cells) >= _MOST_CELLS:
            self._cells.clear()
        cell = self._cells[level, row, column] = _Cell(
            corner_m, side_m, outer.near.only(is_near), far
        )
        return cell


def _sums(steps: Steps, places_m: NDArray[np.complex128]) -> list[complex]:
    """At each place, the sum over the steps of rise × ∫ ds/(r² + ε²), pointing uphill."""
    start_m = (steps.start_m - places_m[:, None]) * steps.direction.conj()  # along, and across
    square_m2 = start_m.imag**2 + steps.smoothing_m**2
    across_m, along_m = np.sqrt(square_m2), start_m.real
    angle_rad = np.arctan2(
        steps.length_m * across_m, square_m2 + along_m * (along_m + steps.length_m)
    )
    sums: list[complex] = (
        1j * (steps.rise_m * angle_rad / across_m * steps.direction).sum(axis=1)
    ).tolist()
    return sums


def _distances_m(steps: Steps, place_m: complex) -> NDArray[np.float64]:
    seen_m = (place_m - steps.start_m) * steps.direction.conj()
    return np.abs(seen_m - np.clip(seen_m.real, 0.0, steps.length_m))
