"""The shores, islands, water areas and piers in a GeoJSON file, in longitude and latitude."""

import unicodedata
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import shapely

from sim.base.errors import InputError, suggestion
from sim.base.words import counted
from sim.course.globe import Floats
from sim.exchange.routes import unread
from sim.exchange.routes.archive import files_in
from sim.exchange.routes.map_tags import MAP_KEYS, WATER, Tags, is_water, kind_of, plain_tags
from sim.exchange.routes.reading import known_format
from sim.exchange.routes.route import one_line, some_of
from sim.files.stored import parse_json

_OSM_CREDIT = "© OpenStreetMap contributors"
_TYPES = (
    *("feature", "featurecollection", "geometrycollection"),
    *(many + shape for many in ("", "multi") for shape in ("point", "linestring", "polygon")),
)


class LandFeature(NamedTuple):
    """One shoreline, island, pier or water area."""

    kind: str  # of land, as a scenario names it; or `WATER`
    is_area: bool
    lines: list[Floats]  # a line; or an area's outline, then its holes
    is_sea_coast: bool = False


class CoastFile(NamedTuple):
    features: list[LandFeature]
    attribution: str
    left_out: list[str]  # what each line or area that is not used is, such as `highway`
    warnings: list[str]


def tally(kinds: list[str]) -> str:
    """`12 highway, 2 untagged`."""
    return some_of([f"{count:,} {kind}" for kind, count in Counter(kinds).most_common()], 4)


def read_coast(path: Path) -> CoastFile:
    document, warnings = _document(path)
    features, left_out, points = [], [], 0
    try:
        found = [(geometry, plain_tags(tags)) for geometry, tags in _geometries(document, {}, path)]
        # An export of everything holds roads and boundaries too. Its coastline is then tagged.
        tagged = any(tags.get("natural") == "coastline" for _, tags in found)
        has_water = any(is_water(tags) and _encloses(geometry) for geometry, tags in found)
        for geometry, tags in found:
            if geometry["type"].lower().endswith("point"):
                points += 1
                continue
            kind = kind_of(tags, _encloses(geometry), tagged, has_water)
            made = list(_land_features(geometry, kind, tags, has_water, path)) if kind else []
            features += made
            if not made:
                what = next((key for key in MAP_KEYS if key in tags), "untagged")
                left_out.append("with too few points" if kind else what)
    except InputError:
        raise
    except (
        AttributeError,
        KeyError,
        TypeError,
        ValueError,
        IndexError,
        OverflowError,
        RecursionError,
    ):
        raise InputError(
            f"{path}: is not valid GeoJSON: each geometry needs a `type`, and `coordinates` "
            "as lists of [longitude, latitude]"
        ) from None
    if not features:
        kinds = [one_line(str(geometry["type"])) for geometry, _ in found]
        holds = ", ".join(counted(kinds.count(kind), kind) for kind in sorted(set(kinds)))
        raise InputError(
            f"{path}: has no coastline, land or water area: it holds {holds or 'no geometry'}"
            + f" ({tally(left_out)})" * bool(left_out)
        )
    credit = one_line(str(document.get("attribution") or document.get("copyright") or ""))
    is_mapped = all(tags.keys() & set(MAP_KEYS) for _, tags in found)
    osm_tags = tagged or (is_mapped and any(tags.get("natural") == "water" for _, tags in found))
    from_osm = "openstreetmap" in credit.lower() or (osm_tags and not credit)
    what = f"{counted(len(left_out), 'feature')} not tagged as coast, water or pier"
    parts = [f"{what} ({tally(left_out)})"] * bool(left_out) + [counted(points, "point")] * bool(
        points
    )
    if parts:
        warnings.append(f"left out {', and '.join(parts)}")
    return CoastFile(features, _OSM_CREDIT if from_osm else credit, left_out, warnings)


def _document(path: Path) -> tuple[dict[str, Any], list[str]]:
    """The first GeoJSON in the file, and a warning if it is a ZIP that holds more."""
    files = [(file, known_format(file)) for file in files_in(path)]
    objects = [file for file, found in files if found is unread.GEOJSON] or [
        file for file, found in files if found is None and file.start.startswith("{")
    ]
    if not objects:
        name = next((f" but {found.name}" for _, found in files if found), "")
        raise InputError(
            f"{path}: is not GeoJSON{name}; export the coastline as GeoJSON in EPSG:4326, "
            "which QGIS and ogr2ogr can do"
        )
    file, *others = objects
    document: dict[str, Any] = parse_json(file.text, file.name)
    if "type" not in document or document["type"] == "Topology":
        raise InputError(
            f"{file.name}: is JSON, but not GeoJSON; export the coastline in that format"
        )
    names = some_of([other.name.removeprefix(f"{path}: ") for other in others])
    return document, [f"files in the ZIP that were not used: {names}"] if others else []


def _geometries(
    item: Any, tags: Any, path: Path
) -> Iterator[tuple[dict[str, Any], dict[str, Any]]]:
    item["type"] = unicodedata.normalize("NFKC", item["type"]).strip()
    kind = item["type"].lower()
    if kind not in _TYPES:  # passing over it would leave a hole in the coast
        raise InputError(
            f"{path}: `{one_line(item['type'])}` is not a GeoJSON type; {suggestion(kind, _TYPES)}"
        )
    if kind == "feature":
        properties = item.get("properties") or {}
        nested = properties.get("tags")
        if item.get("geometry"):
            yield from _geometries(
                item["geometry"], nested if isinstance(nested, dict) else properties, path
            )
    elif kind.endswith("collection"):
        for part in item["features" if kind == "featurecollection" else "geometries"]:
            yield from _geometries(part, tags, path)
    else:
        yield item, tags


def _parts(geometry: dict[str, Any]) -> list[Any]:
    is_multiple = geometry["type"].lower().startswith("multi")
    return list(geometry["coordinates"] if is_multiple else [geometry["coordinates"]])


def _encloses(geometry: dict[str, Any]) -> bool:
    """A polygon, or lines that each end where they start."""
    shape = geometry["type"].lower()
    if shape.endswith("linestring"):
        return all(len(part) > 3 and part[0] == part[-1] for part in _parts(geometry))
    return bool(shape.endswith("polygon"))


def _land_features(
    geometry: dict[str, Any], kind: str, tags: Tags, has_water: bool, path: Path
) -> Iterator[LandFeature]:
    is_coast = tags.get("natural") == "coastline"
    if geometry["type"].lower().endswith("polygon"):
        for part in _parts(geometry):
            if part and len(part[0]) > 2:
                rings = [_line(ring, path) for ring in part if len(ring) > 2]
                yield LandFeature(kind, True, rings, is_coast)
        return
    # Only a coastline has a rule for its direction: a lake or its island may run either way round.
    is_ring = has_water and kind in (WATER, "shore") and not is_coast and _encloses(geometry)
    lines = [_line(part, path) for part in _parts(geometry) if len(part) > 1]
    if is_ring and lines:
        for area in shapely.get_parts(shapely.build_area(shapely.MultiLineString(lines))):
            yield LandFeature(kind, True, [*map(shapely.get_coordinates, shapely.get_rings(area))])
    else:
        yield from (LandFeature(kind, False, [line], is_coast) for line in lines)


def _line(positions: list[Any], path: Path) -> Floats:
    line = np.array([(position[0], position[1]) for position in positions], dtype=float)
    if line.ndim != 2:
        raise TypeError("nested too deeply")
    if len(wrong := line[~np.all(np.abs(line) <= (360.0, 90.0), axis=1)]):
        raise InputError(
            f"{path}: [{wrong[0, 0]:g}, {wrong[0, 1]:g}] is not a place: GeoJSON is in degrees "
            "on WGS84, with the longitude first"
        )
    return line
