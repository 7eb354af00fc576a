"""What a feature on a map is, by its tags: land, water, a pier, or none of these."""

import re
from typing import Any

_STRUCTURES = {"pier": "quay", "quay": "quay", "breakwater": "rock", "groyne": "rock"}
WATER = "water"
_WATER_TAGS = {
    "natural": {"water"},
    "waterway": {"riverbank", "dock", "river", "canal"},
    "landuse": {"basin", "reservoir"},
    "featurecla": {"lake", "reservoir"},  # Natural Earth
}
# These are drawn roughly, over banks and islands, so they are neither land nor water.
_WET = {"natural": {"bay", "strait", "wetland"}, "leisure": {"marina"}}
_WAYS = ("highway", "railway", "route", "seamark:type")
MAP_KEYS = (
    *_WAYS,
    *("waterway", "natural", "building", "landuse", "leisure", "amenity", "boundary"),
    *("man_made", "barrier", "power", "tourism", "place"),
)
_PACKED_TAG = re.compile(r'"([^"]+)"=>"([^"]*)"')  # in the `other_tags` that GDAL writes

Tags = dict[str, str]


def plain_tags(tags: dict[str, Any]) -> Tags:
    tags = dict(_PACKED_TAG.findall(str(tags.get("other_tags")))) | {
        k: v for k, v in tags.items() if v
    }
    return {key.strip().lower(): str(value).strip().lower() for key, value in tags.items()}


def _has(tags: Tags, wanted: dict[str, set[str]]) -> bool:
    return any(tags.get(key) in values for key, values in wanted.items())


def is_water(tags: Tags) -> bool:
    is_named_water = tags.get("water", "no") not in ("no", "false", "0") and "natural" not in tags
    return _has(tags, _WATER_TAGS) or is_named_water


def kind_of(tags: Tags, encloses: bool, has_coastline: bool, has_water: bool) -> str | None:
    """By OpenStreetMap's tags, where there are any. None for what is neither land nor water."""
    if tags.get("natural") == "coastline" or tags.get("place") in ("island", "islet"):
        return "shore"
    if structure := _STRUCTURES.get(tags.get("man_made", "")):
        return "pontoon" if tags.get("floating") == "yes" else structure
    if is_water(tags):
        return WATER if encloses else None  # a river's middle line has no width
    if has_coastline or _has(tags, _WET) or "waterway" in tags:
        return None
    if tags.get("natural") == "land":
        return "shore"
    if has_water:  # in a map of a lake, the woods and houses are not its shore
        return None if tags.keys() & set(MAP_KEYS) else "shore"
    return None if tags.keys() & set(_WAYS) and not encloses else "shore"
