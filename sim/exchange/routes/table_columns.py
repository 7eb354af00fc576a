"""What the headings of a table of positions mean, with the units and hemispheres that they name."""

import math
import re
import unicodedata
from typing import NamedTuple

from sim.base.errors import InputError
from sim.base.maths import KNOT_M_S
from sim.course.globe import NAUTICAL_MILE_M


class Column(NamedTuple):
    """Where one value is in each row, and how its heading says that it is written."""

    cells: list[int]  # an angle may go on into minutes, seconds and a hemisphere
    scale: float = 1.0  # to degrees, knots or metres
    hemisphere: str = ""
    packed: bool = False  # ddmm.mmm, as in NMEA


Columns = dict[str, Column]

_KNOTS = {
    "kn|kts?|knots?|knoten|noeuds|nœuds|узлы|уз|ノット": 1.0,
    "km ?h|kph|km ?hr|kmph|km per h(our)?|км ч": 1.0 / 3.6 / KNOT_M_S,
    "m ?s|mps|m sec|m s 1|met(er|re)s (per )?second|м с": 1.0 / KNOT_M_S,
    "mph|mi h": 0.44704 / KNOT_M_S,
}
_METRES = {
    "m|met(er|re)s?": 1.0,
    "km": 1000.0,
    "nmi?|nautical miles?": NAUTICAL_MILE_M,
    "cables?|cbl": NAUTICAL_MILE_M / 10.0,
    "ft|feet": 0.3048,
    "yds?|yards?": 0.9144,
}
_FIGURES = {
    "speed_kn": (
        "(plan(ned)? |leg )?(speed|spd|geschwindigkeit|vitesse|скорость|速力|速度)",
        _KNOTS,
    ),
    "turn_radius_m": ("(turn(ing)? )?radius", _METRES),
    "corridor_m": ("corridor|xtd|xtl", _METRES),
}
_ANGLE_SCALES = {
    "rad|radians?": math.degrees(1.0),
    "semicircles?": 180.0 / 2**31,
    "1?e7": 1e-7,
    "1?e6|microdegrees": 1e-6,
}
_PACKED = "d?ddmm( ?m+)?|nmea"
_DEGREES = r"in|degs?|degrees?|dec|decimal|d+( d+)?|ddm|dm|dms|wgs ?84|84|epsg|4326|grad|度"
_WHOSE = "((gps|gnss|position|pos|location|ship|vessel|boat|decimal|wpt?|waypoint|wgs ?84) )?"
_GIS = "(point |coord |center )?{}( ?coord(inate)?)?"
# For each role, its headings from the surest to the least sure.
_ANGLES = {
    "latitude": (
        f"{_WHOSE}(lat|latitude|緯度)( y)?",
        "latitud|latitudine|breite|breitengrad|breedte(graad)?|breddegrad|широта|纬度|위도",
        _GIS.format("y") + "( lat(itude)?)?",
        "north(ing)?|south|北緯|南緯",
    ),
    "longitude": (
        f"{_WHOSE}(lon|long|lng|longitude|経度)( x)?",
        "longitud|longitudine|l(ä|ae)nge(ngrad)?|lengte(graad)?|lengdegrad|долгота|经度|경도",
        _GIS.format("x") + "( lo?ng?(itude)?)?",
        "east(ing)?|west|東経|西経",
    ),
}
_HEMISPHERES = {
    "latitude": {"N": "n|north|北緯", "S": "s|south|南緯"},
    "longitude": {"E": "e|east|東経", "W": "w|west|西経"},
}
_OTHERS = {
    "position": (r"position|pos|coordinates|lat(itude)? ?lo?ng?(itude)?|位置|緯度 ?経度",),
    "geometry": ("wkt( geom)?|geometry|(the )?geom",),
    "name": (
        r"((waypoint|wpt?) )?name|label|名前|名称",
        "(point|mark) name|nom|nombre|nome|naam|navn|namn|имя|название",
    ),
    "waypoint": (r"waypoint|wpt?|地点",),
    "time": (
        r"(?!.*\b(zone|leg|go|remaining|offset)\b)"
        r".*\b(time|\w*timestamp|\w*datetime|utc)\b.*|t s|時刻|日時",
        "t|ts|epoch|zeit|uhrzeit|zeitstempel|heure|hora|tijd|время|时间",
    ),
    "date": ("((utc|gps|local) )?(date|datum|fecha|дата|日付)( (utc|gmt|[ymd ]+))?",),
    "vessel": (
        "(.* )?mmsi( .*)?|ssvid",
        "(vessel|ship|boat|yacht|device|tracker|vehicle) ?(id|no|number)|sail (no|number)",
        "(vessel|ship|boat|yacht)( ?name)?|船名",
        "imo( (no|number))?|call ?sign",
    ),
    "vessel_name": ("(vessel|ship|boat|yacht)( ?name)?|船名",),
    "track": ("(track|route|trip|voyage|trajectory) ?(f?id|name|no|number)|route|trip|voyage",),
    "id": ("id|uid|device|source|target",),
    "validity": ("(gps )?(valid|validity|status|fix|fix (quality|type|mode|status))",),
}
_CAMEL_HUMP = re.compile("(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2})(?=[A-Z][a-z]{2})")
_PART = "(min|minutes|sec|seconds|hem|hemisphere|dir|ref|n ?s|e ?w|分|秒)"
_OWN_PART = {
    "latitude": f"(gps )?(lat|latitude) {_PART}|n ?s",
    "longitude": f"(gps )?(lon|long|lng|longitude) {_PART}|e ?w",
}


def plain_heading(cell: str) -> str:
    """Its words in lower case. `BaseDateTime` and `base_date_time` are the same."""
    cell = _CAMEL_HUMP.sub(" ", unicodedata.normalize("NFKC", cell[:80]))
    return " ".join(re.findall(r"[^\W_]+", cell.lower()))


def named_columns(cells: list[str], where: str) -> Columns | None:
    """None unless the headings say where the position is."""
    names = [plain_heading(cell) for cell in cells]
    if "lat m" in names:  # then `lat s` is its seconds, and not south
        spelt = {
            f"{a} {part[0]}": f"{a} {part}"
            for a in ("lat", "lon", "long")
            for part in ("min", "sec")
        }
        names = [spelt.get(name, name) for name in names]
    columns: Columns = {}
    for role, patterns in _OTHERS.items():
        found = (
            at for each in patterns for at, name in enumerate(names) if re.fullmatch(each, name)
        )
        if (at := next(found, None)) is not None:
            columns[role] = Column([at])
    for role, (quantity, units) in _FIGURES.items():
        for unit, scale in units.items():
            for at, name in enumerate(names):
                if re.fullmatch(f"({quantity})( in)? ({unit})", name):
                    columns.setdefault(role, Column([at], scale))
    angles = {axis: column for axis in _ANGLES if (column := _angle_column(names, axis, where))}
    if len(angles) == 2:
        return {r: c for r, c in columns.items() if r not in ("position", "geometry")} | angles
    if "position" in columns:
        columns.pop("geometry", None)
    return columns if "position" in columns or "geometry" in columns else None


def lacks_unit(cell: str) -> bool:
    """Whether this heads a speed, radius or corridor, but names no unit that is known."""
    return any(re.match(rf"({each})\b", plain_heading(cell)) for each, _ in _FIGURES.values())


def _angle_column(names: list[str], axis: str, where: str) -> Column | None:
    notes = "|".join([_DEGREES, _PACKED, *_ANGLE_SCALES, *_HEMISPHERES[axis].values()])
    for pattern in _ANGLES[axis]:
        found = [at for at, name in enumerate(names) if _heads(pattern, notes, name)]
        if not found:
            continue
        # `Lat N/S` beside `Lat` holds only the letter; alone, it holds the angle too.
        first = min(found, key=lambda at: bool(re.fullmatch(_OWN_PART[axis], names[at])))
        if names.count(name := names[first]) > 1:
            raise InputError(f"{where}: has two `{axis}` columns; keep one")
        sides = [side for side, words in _HEMISPHERES[axis].items() if _says(words, name)]
        return Column(
            _angle_cells(names, first, axis),
            next((scale for unit, scale in _ANGLE_SCALES.items() if _says(unit, name)), 1.0),
            sides[0] if len(sides) == 1 else "",
            _says(_PACKED, name),
        )
    return None


def _heads(pattern: str, notes: str, name: str) -> bool:
    # Possessive, so that a long heading that fails is not tried in every way.
    return bool(re.fullmatch(rf"(?:{pattern})(?: (?:{notes})\b)*+", name))


def _says(words: str, name: str) -> bool:
    return bool(re.search(rf"\b({words})\b", name))


def _angle_cells(names: list[str], first: int, axis: str) -> list[int]:
    """The parts that follow an angle's column, and those elsewhere that name their axis."""
    cells, other = [first], next(part for name, part in _OWN_PART.items() if name != axis)
    for at in range(first + 1, len(names)):
        if not re.fullmatch(_PART, names[at]) or re.fullmatch(other, names[at]):
            break
        cells.append(at)
    own = [at for at, name in enumerate(names) if re.fullmatch(_OWN_PART[axis], name)]
    parts = set(cells + own) - {first}
    return [first, *sorted(parts, key=lambda at: (not re.search("min|sec|分|秒", names[at]), at))]
