"""The shores, islands and piers in a GeoJSON file, in degrees of longitude and latitude."""

import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from sim.base.errors import InputError, suggestion
from sim.base.words import counted
from sim.course.globe import Floats
from sim.exchange.routes.reading import unzipped
from sim.exchange.routes.route import MAX_MB, one_line
from sim.files.stored import parse_json
from sim.files.text import decode_text, read_bytes

_OSM_CREDIT = "© OpenStreetMap contributors"
_STRUCTURES = {"pier": "quay", "quay": "quay", "breakwater": "rock", "groyne": "rock"}
_TYPES = (
    *("feature", "featurecollection", "geometrycollection"),
    *(many + shape for many in ("", "multi") for shape in ("point", "linestring", "polygon")),
)
_WATERS = {"water", "bay", "strait", "wetland"}


class LandFeature(NamedTuple):
    """One shoreline, island or pier."""

    kind: str  # of land, as a scenario names it
    is_area: bool
    lines: list[Floats]  # a line; or an area's outline, then its holes


class CoastFile(NamedTuple):
    features: list[LandFeature]
    attribution: str
    left_out: int  # lines and areas whose tags say that they are something else


def read_coast(path: Path) -> CoastFile:
    document = _document(path)
    try:
        found = [(geometry, _plain(tags)) for geometry, tags in _geometries(document, {}, path)]
        # An export of everything holds roads and boundaries too. Its coastline is then tagged.
        tagged = any(tags.get("natural") == "coastline" for _, tags in found)
        features = [
            feature
            for geometry, tags in found
            if (kind := _kind_of_land(tags, tagged))
            for feature in _land_features(geometry, kind, path)
        ]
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
        raise InputError(f"{path}: has no coastline or land: it holds {holds or 'no geometry'}")
    credit = one_line(str(document.get("attribution") or document.get("copyright") or ""))
    from_osm = "openstreetmap" in credit.lower() or (tagged and not credit)
    left_out = sum(
        not _kind_of_land(tags, tagged) and not geometry["type"].lower().endswith("point")
        for geometry, tags in found
    )
    return CoastFile(features, _OSM_CREDIT if from_osm else credit, left_out)


def _document(path: Path) -> dict[str, Any]:
    files = unzipped(read_bytes(path, MAX_MB), path)
    objects = [
        (source, raw)
        for source, raw in files
        if raw[:100].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n")[:1] == b"{"
    ]
    if not objects:
        raise InputError(f"{path}: is not GeoJSON; export the coastline in that format")
    source, raw = objects[0]
    document: dict[str, Any] = parse_json(decode_text(raw, source), source)
    if "type" not in document or document["type"] == "Topology":
        raise InputError(f"{source}: is JSON, but not GeoJSON; export the coastline in that format")
    return document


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


def _plain(tags: dict[str, Any]) -> dict[str, str]:
    return {key.lower(): str(value).strip().lower() for key, value in tags.items() if value}


def _kind_of_land(tags: dict[str, str], only_tagged: bool) -> str | None:
    """By OpenStreetMap's tags, where there are any."""
    natural = tags.get("natural")
    if natural == "coastline" or tags.get("place") in ("island", "islet"):
        return "shore"
    if structure := _STRUCTURES.get(tags.get("man_made", "")):
        return "pontoon" if tags.get("floating") == "yes" else structure
    is_water = natural in _WATERS or "waterway" in tags or tags.get("leisure") == "marina"
    return None if only_tagged or is_water else "shore"


def _land_features(geometry: dict[str, Any], kind: str, path: Path) -> Iterator[LandFeature]:
    shape = geometry["type"].lower()
    parts = geometry["coordinates"] if shape.startswith("multi") else [geometry["coordinates"]]
    for part in parts:
        if shape.endswith("linestring") and len(part) > 1:
            yield LandFeature(kind, False, [_line(part, path)])
        elif shape.endswith("polygon") and part and len(part[0]) > 2:
            yield LandFeature(kind, True, [_line(ring, path) for ring in part if len(ring) > 2])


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
