"""Makes a scenario's land from a coastline: stitches its lines, and clips it to the chart.

The work is done on a plane where x is longitude and y is latitude, both scaled to about metres.
GeoJSON's edges are straight there, and the land of a line is on its left as drawn.
"""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely
from shapely import LineString, Polygon, STRtree
from shapely.geometry.base import BaseGeometry

from sim.base.words import counted
from sim.course.globe import Floats, Projection
from sim.exchange.routes.banks import lies_in, with_banks
from sim.exchange.routes.geojson import CoastFile, LandFeature
from sim.exchange.routes.map_tags import WATER

MARGIN_M = 5000.0
MAX_POINTS = 100_000
_DEGREE_M = 111_200.0
_WIDEST_GAP_M = 100.0
_HALF_WIDTH_M = {"pontoon": 1.0, "quay": 1.5, "rock": 4.0}  # of a structure drawn as a line
_LONGEST_EDGE_M = 1000.0  # a longer one would bend visibly between the plane and the chart
_GRID_M = 0.01


class _CoastPlane:
    """The plane on which the coast is processed, with a frame around the course."""

    def __init__(self, course_deg: Floats) -> None:
        latitude_deg, longitude_deg = course_deg[0]
        self._centre_deg = np.array([longitude_deg, latitude_deg])
        self._scale_m = _DEGREE_M * np.array([max(math.cos(math.radians(latitude_deg)), 0.01), 1.0])
        self.course = LineString(self.drawn([course_deg[:, ::-1]])[0])
        west, south, east, north = self.course.bounds
        self.frame = shapely.box(
            west - MARGIN_M, south - MARGIN_M, east + MARGIN_M, north + MARGIN_M
        )

    def drawn(self, lines_deg: list[Floats]) -> list[Floats]:
        """Lines on the plane. Longitudes are unwrapped at 180°, to lie nearest to the course."""
        lines = []
        for line_deg in lines_deg:
            offsets_deg = line_deg - self._centre_deg
            if np.abs(np.diff(line_deg[:, 0])).max() < 360.0:  # or it is an edge of a world map
                offsets_deg[:, 0] = np.unwrap(offsets_deg[:, 0], period=360.0)
            middle_deg = 0.5 * (offsets_deg[:, 0].min() + offsets_deg[:, 0].max())
            lines.append((offsets_deg - (360.0 * round(middle_deg / 360.0), 0.0)) * self._scale_m)
        return lines

    def to_globe(self, places: Floats) -> Floats:
        return np.asarray((places / self._scale_m + self._centre_deg)[:, ::-1])


def land_from(
    coast: CoastFile, projection: Projection, course_m: Floats
) -> tuple[list[dict[str, Any]], list[str]]:
    """The scenario's `land` around this course, and any warnings about it."""
    plane = _CoastPlane(projection.to_globe(course_m))
    shapes: dict[str, list[BaseGeometry]] = {"shore": [], WATER: []}
    shorelines, by_the_sea = [], False
    for feature in coast.features:
        if feature.kind == "shore" and not feature.is_area:
            shorelines.append(LineString(plane.drawn(feature.lines)[0]))
            shape: BaseGeometry = shorelines[-1]
        else:
            shapes.setdefault(feature.kind, []).append(shape := _solid(feature, plane))
        by_the_sea |= feature.is_sea_coast and shape.intersects(plane.frame)
    warnings = list(coast.warnings)
    waters, unused_waters = _areas(shapely.union_all(shapes.pop(WATER))), 0
    if shorelines and not by_the_sea and lies_in(plane.course, shapely.union_all(waters)):
        warnings.append(f"left out {counted(len(shorelines), 'line')}: water areas give the banks")
        shorelines = []
    lines, loose_ends = _stitched(shorelines, plane)
    shapes["shore"] += _land_left_of(lines, plane.frame)
    if waters:
        shapes["shore"], unused_waters = with_banks(
            shapes["shore"], waters, plane.course, plane.frame, inland=not (lines or by_the_sea)
        )

    pieces: list[tuple[str, BaseGeometry]] = []
    for kind, parts in shapes.items():
        joined = shapely.union_all(parts).segmentize(_LONGEST_EDGE_M)
        charted = shapely.transform(joined, lambda xy: projection.to_chart(plane.to_globe(xy)))
        for area in _areas(shapely.make_valid(charted)):
            pieces += [(kind, piece) for piece in _without_holes(area, LineString(course_m))]

    if unused_waters:
        warnings.append(
            f"left out {counted(unused_waters, 'water area')} that the course cannot reach"
        )
    if not pieces and unused_waters:
        warnings.append("the course does not lie in its water areas, so they were given no banks")
    elif not pieces:
        warnings.append(f"none of it lies within {MARGIN_M / 1000:g} km of the course")
    elif loose_ends:
        warnings.append(
            f"it stops short of the chart's edge in {counted(loose_ends, 'place')}, and was "
            "carried straight on from there; export a larger area to see the true shore"
        )
    tolerance_m = 0.0
    while len(pieces) * 4 < MAX_POINTS < sum(shapely.get_num_coordinates([p for _, p in pieces])):
        tolerance_m = 2.0 * tolerance_m or 0.25
        pieces = [(kind, p.simplify(tolerance_m)) for kind, p in pieces if p.area > tolerance_m**2]
    if tolerance_m:
        warnings.append(f"it was simplified by {tolerance_m:g} m, to fit in {MAX_POINTS:,} points")
    land = [
        {"kind": kind, "outline_m": np.round(area.exterior.coords, 2)[:-1].tolist()}
        for kind, piece in pieces
        for area in _areas(shapely.set_precision(piece, _GRID_M))  # still valid once rounded
    ]
    return land, warnings


def _areas(shape: BaseGeometry) -> list[Polygon]:
    parts = shapely.get_parts(shapely.get_parts(shape))
    return [part for part in parts if isinstance(part, Polygon) and part.area > 1.0]


def _solid(feature: LandFeature, plane: _CoastPlane) -> BaseGeometry:
    outline, *holes = plane.drawn(feature.lines)
    if not shapely.box(*outline.min(axis=0), *outline.max(axis=0)).intersects(plane.frame):
        return Polygon()
    if feature.is_area:
        shape = shapely.make_valid(Polygon(outline, holes), method="structure")
    else:
        shape = LineString(outline).buffer(
            _HALF_WIDTH_M[feature.kind], cap_style="flat", quad_segs=2
        )
    return shapely.union_all(_areas(shape.intersection(plane.frame)))


def _stitched(shorelines: list[LineString], plane: _CoastPlane) -> tuple[list[Floats], int]:
    """Join the lines, and extend any that ends inside the frame. Also counts those ends."""
    near = [line for line in shorelines if line.intersects(plane.frame)]
    merged = shapely.line_merge(shapely.MultiLineString(near), directed=True)
    lines = [shapely.get_coordinates(line) for line in shapely.get_parts(merged)]
    unclosed = [line for line in lines if np.any(line[0] != line[-1])]
    if not unclosed:
        return lines, 0

    tails, heads = (shapely.points([line[end] for line in unclosed]) for end in (-1, 0))
    pairs = STRtree(heads).query(tails, predicate="dwithin", distance=_WIDEST_GAP_M).T.tolist()
    free_tails, free_heads = set(range(len(unclosed))), set(range(len(unclosed)))
    for gap_m, tail, head in sorted((tails[t].distance(heads[h]), t, h) for t, h in pairs):
        would_fold = tail == head and gap_m > 0.5 * LineString(unclosed[tail]).length
        if tail in free_tails and head in free_heads and not would_fold:
            free_tails.remove(tail)
            free_heads.remove(head)
            lines.append(np.array([unclosed[tail][-1], unclosed[head][0]]))

    loose = [(unclosed[index], 1) for index in sorted(free_tails)]
    loose += [(unclosed[index][::-1], -1) for index in sorted(free_heads)]
    loose = [end for end in loose if shapely.contains_xy(plane.frame, *end[0][-1])]
    for line, order in loose:
        lines.append(_extension_to_frame(line, merged, plane)[::order])
    return lines, len(loose)


def _extension_to_frame(line: Floats, shore: BaseGeometry, plane: _CoastPlane) -> Floats:
    """From a line's end to beyond the frame, by the nearest side of the area that was exported."""
    end, (west, south, east, north) = line[-1], shore.bounds
    to_sides_m = (end[0] - west, end[1] - south, east - end[0], north - end[1])
    heading = end - LineString(line).interpolate(0.9, normalized=True).coords[0]

    def ranked(side: int, outward: tuple[int, int]) -> tuple[Any, ...]:
        way = np.array([end, end + np.multiply(outward, plane.frame.length)])
        clear = LineString([end + outward, way[1]])
        blocked = clear.intersects(shore), clear.intersects(plane.course)
        return *blocked, round(to_sides_m[side]), -float(heading @ outward), side, way

    sides = enumerate([(-1, 0), (0, -1), (1, 0), (0, 1)])
    return np.asarray(min(ranked(side, outward) for side, outward in sides)[-1])


def _land_left_of(lines: list[Floats], frame: Polygon) -> list[Polygon]:
    """The lines cut the frame into faces. Land is each face with more shore on its left."""
    if not lines:
        return []
    network = shapely.union_all([*map(LineString, lines), frame.exterior])
    faces = _areas(shapely.polygonize(list(shapely.get_parts(network))))
    faces = [face for face in faces if frame.contains(face.representative_point())]
    starts, ends = (
        np.concatenate([line[part] for line in lines]) for part in (np.s_[:-1], np.s_[1:])
    )
    # Each edge votes from the middle of the part of it that is inside the frame.
    edges = shapely.linestrings(np.stack([starts, ends], axis=1))
    inside = np.asarray(shapely.clip_by_rect(edges, *frame.bounds))
    voting = shapely.length(inside) > 0.0
    middles = shapely.get_coordinates(shapely.centroid(inside[voting]))
    weights_m, along = shapely.length(inside[voting]), (ends - starts)[voting]
    to_left = _GRID_M * along[:, ::-1] * (-1.0, 1.0) / np.linalg.norm(along, axis=1, keepdims=True)
    votes_m = np.zeros(len(faces))
    for side in (1.0, -1.0):
        voters = STRtree(shapely.points(middles + side * to_left))
        face, edge = voters.query(np.array(faces, dtype=object), predicate="contains")
        np.add.at(votes_m, face, side * weights_m[edge])
    return [face for face, vote_m in zip(faces, votes_m, strict=True) if vote_m > 0.0]


def _without_holes(area: Polygon, course: LineString) -> Iterator[Polygon]:
    """Land cannot have holes: split it across a lake that the course enters, and fill others."""
    lakes = [lake for lake in map(Polygon, area.interiors) if lake.intersects(course)]
    if not lakes:
        yield Polygon(area.exterior)
        return
    low, left, high, right = area.bounds
    cut = lakes[0].representative_point().x
    for half in (shapely.box(low, left, cut, right), shapely.box(cut, left, high, right)):
        for piece in _areas(area.intersection(half)):
            yield from _without_holes(piece, course)
