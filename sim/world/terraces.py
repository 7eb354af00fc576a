"""The land and the sea bed as a set of vertical steps, for the bank effect to be summed over.

A slope is cut into level layers, as on a contour map. Places are complex: north + i·east.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple, cast

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Geometry, Polygon, STRtree

from sim.base.events import ThingKind
from sim.world.chart import Chart, Shoal

_FEWEST_LAYERS, _MOST_LAYERS = 4, 16
_MOST_CORNERS = 160_000  # in all the layers: an intricate chart has fewer, so that it loads quickly
_DETAIL = 0.02  # of the smoothing distance, or of a slope's width: finer bends are left out
_BLEND = 0.4  # of the width of a layer's slope: smoothing by this hides the steps from a small boat
_ROUNDING_M = 1e-6

Places = NDArray[np.complex128]


class Steps(NamedTuple):
    """Straight pieces of step, one in each item. The bed rises toward i·`direction`."""

    start_m: Places
    direction: NDArray[np.complex128]
    length_m: NDArray[np.float64]
    rise_m: NDArray[np.float64]
    smoothing_m: NDArray[np.float64]

    def only(self, chosen: NDArray[np.bool_]) -> "Steps":
        return Steps._make(column[chosen] for column in self)


def steps_of(chart: Chart, deepest_m: float, smoothing_m: float) -> Steps:
    """The steps of all that stands above the depth `deepest_m`. Pontoons float, and have none."""
    solid = [land.shape for land in chart.land if land.kind is not ThingKind.PONTOON]
    land = shapely.union_all([shape.simplify(_DETAIL * smoothing_m) for shape in solid])
    shoals = [
        _simplified(shoal, smoothing_m) for shoal in chart.shoals if shoal.depth_m < deepest_m
    ]
    corners = sum(shapely.get_num_coordinates([land, *(shoal.shape for shoal in shoals)]).tolist())
    count = min(max(_MOST_CORNERS // max(corners, 1), _FEWEST_LAYERS), _MOST_LAYERS)
    layers = [_round(land, deepest_m, smoothing_m)]
    for top_m, bottom_m in pairwise(_levels_m(shoals, deepest_m, count)):
        if reaching := [shoal for shoal in shoals if shoal.depth_m < 0.5 * (top_m + bottom_m)]:
            layers.append(_layer(chart, land, reaching, top_m, bottom_m, smoothing_m))
    return Steps._make(np.concatenate(column) for column in zip(*layers, strict=True))


def _simplified(shoal: Shoal, smoothing_m: float) -> Shoal:
    shape = shoal.shape.simplify(_DETAIL * max(smoothing_m, shoal.slope_m))
    return shoal._replace(shape=cast(Polygon, shape))


def _levels_m(shoals: Sequence[Shoal], deepest_m: float, count: int) -> list[float]:
    """Even depths, and between each two of them one at which a shoal is flat, if there is one."""
    flats_m = {int(count * shoal.depth_m / deepest_m): shoal.depth_m for shoal in shoals}
    return sorted({*np.linspace(0.0, deepest_m, count + 1).tolist(), *flats_m.values()})


def _layer(
    chart: Chart,
    land: Geometry,
    shoals: Sequence[Shoal],
    top_m: float,
    bottom_m: float,
    smoothing_m: float,
) -> Steps:
    """The steps round what the shoals fill of one layer, apart from the land."""
    contours, widths_m = [], []
    for shoal in shoals:
        inner_m, middle_m, outer_m = (
            _out_to_depth_m(shoal, chart.foot_depth_m, depth_m)
            for depth_m in (top_m, 0.5 * (top_m + bottom_m), bottom_m)
        )
        contours.append(shoal.shape.buffer(middle_m, quad_segs=4))
        widths_m.append(outer_m - inner_m)
    steps = _round(shapely.union_all(contours).difference(land), bottom_m - top_m, smoothing_m)
    # A step that lies on no contour is a piece of the coast, and stays sharp.
    starts_m, ends_m, owners = _sides(contours)
    sides = shapely.linestrings(np.stack([starts_m, ends_m], axis=1).view(float).reshape(-1, 2, 2))
    middles_m = steps.start_m + 0.5 * steps.length_m * steps.direction
    middles = np.asarray(shapely.points(middles_m.real, middles_m.imag))
    step, side = STRtree(np.asarray(sides)).query(middles, "dwithin", _ROUNDING_M)
    np.maximum.at(steps.smoothing_m, step, _BLEND * np.array(widths_m)[owners[side]])
    return steps


def _out_to_depth_m(shoal: Shoal, foot_m: float, depth_m: float) -> float:
    """How far outside a shoal's outline its slope has this depth: the inverse of `smoothstep`."""
    share = min(max((depth_m - shoal.depth_m) / (foot_m - shoal.depth_m), 0.0), 1.0)
    return shoal.slope_m * (0.5 - math.sin(math.asin(1.0 - 2.0 * share) / 3.0))


def _round(raised: Geometry, rise_m: float, smoothing_m: float) -> Steps:
    """The steps round a raised area."""
    starts_m, ends_m, _ = _sides([raised])
    length_m = np.abs(ends_m - starts_m)
    rises_m, smoothings_m = np.full_like(length_m, rise_m), np.full_like(length_m, smoothing_m)
    return Steps(starts_m, (ends_m - starts_m) / length_m, length_m, rises_m, smoothings_m)


def _sides(areas: Sequence[Geometry]) -> tuple[Places, Places, NDArray[np.intp]]:
    """The start and the end of every side, and the index of its area."""
    parts, area = shapely.get_parts(shapely.orient_polygons(areas), return_index=True)
    rings, part = shapely.get_rings(parts, return_index=True)
    corners, ring = shapely.get_coordinates(rings, return_index=True)
    corners_m = corners[:, 0] + 1j * corners[:, 1]
    first = np.flatnonzero((ring[1:] == ring[:-1]) & (corners_m[1:] != corners_m[:-1]))
    return corners_m[first], corners_m[first + 1], area[part[ring[first]]]
