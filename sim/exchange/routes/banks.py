"""Cuts lakes, rivers and basins out of the land, and gives them banks where there is no land."""

import shapely
from shapely import LineString, Polygon
from shapely.geometry.base import BaseGeometry

_SEAM_M = 0.05  # water drawn up to a shore must leave no wall of rounding errors across its mouth
_LEAST_AREA_M2 = 1.0
_NEARLY_ALL = 0.95


def with_banks(
    land: list[BaseGeometry],
    waters: list[Polygon],
    course: LineString,
    frame: Polygon,
    inland: bool,
) -> tuple[list[BaseGeometry], int]:
    """The land without the water, and how many water areas were not used.

    `inland` says that no coastline crosses the frame, so that all of it may be land.
    """
    pieces = [piece for piece in shapely.get_parts(land) if not piece.is_empty]
    water = shapely.union_all(waters)
    outlines = shapely.union_all([Polygon(each.exterior) for each in waters])
    islands: list[BaseGeometry] = []
    mainland: list[BaseGeometry] = []
    for piece in pieces:
        is_island = piece.intersection(outlines).area > _NEARLY_ALL * piece.area
        (islands if is_island and not _holds(piece, course) else mainland).append(piece)
    if inland and _needs_banks(mainland, water, course):
        mainland = [frame]

    solid = shapely.union_all(mainland)
    shapely.prepare(solid)
    seamless = [each.buffer(_SEAM_M, join_style="mitre") for each in waters]
    bodies = shapely.get_parts(shapely.union_all(seamless))
    sea = frame - solid
    # A pond is left alone. Water counts if the course enters it, or it opens on to other water.
    reached = [
        body
        for body in bodies
        if body.intersects(course) or (body.intersects(solid) and body.intersects(sea))
    ]
    cut = shapely.union_all(reached)
    if cut.intersection(water).intersection(solid).area < _LEAST_AREA_M2:
        return land, len(bodies) - len(reached)
    return [solid.difference(cut), *islands], len(bodies) - len(reached)


def lies_in(course: LineString, water: BaseGeometry) -> bool:
    """All but its ends, which may be in a berth."""
    return water.intersection(course).length > _NEARLY_ALL * course.length


def _holds(area: BaseGeometry, course: LineString) -> bool:
    return area.intersection(course).length > 0.5 * course.length


def _needs_banks(mainland: list[BaseGeometry], water: BaseGeometry, course: LineString) -> bool:
    """Whether the course is on a lake or a river whose banks the file does not draw."""
    if not mainland:
        return _holds(water, course)
    drawn = shapely.union_all([Polygon(piece.exterior) for piece in shapely.get_parts(mainland)])
    return lies_in(course, water) and not _holds(drawn, course)
