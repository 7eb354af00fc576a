"""Formats that are known but not read, and what to do with a file of each."""

import re
from collections.abc import Callable
from typing import NoReturn

from sim.base.errors import InputError
from sim.exchange.routes.route_file import RouteFile, RouteFormat, refused

Test = Callable[[RouteFile], bool]

_AS_GPX = "Export it as GPX, or convert it with GPSBabel"
_FROM_PLOTTER = "Export the route from the plotter or its program as GPX"
AS_CSV = "Open it in a spreadsheet program, and save it as CSV"
_UNPACK = "Unpack it first"
_FROM_GIS = (
    "With QGIS or ogr2ogr, save a route as GPX, or land as GeoJSON for --coast, in EPSG:4326"
)
_TYPE_IT = "Type its positions into a CSV file with `latitude` and `longitude` columns"
_CONTROL = re.compile("[\x01-\x08\x0e-\x19]")


def _bytes(pattern: bytes) -> Test:
    return lambda file: bool(re.match(pattern, file.raw[:1000], re.DOTALL))


def _text(pattern: str) -> Test:
    return lambda file: bool(re.match(pattern, file.start, re.DOTALL | re.IGNORECASE))


def _root(*tags: str) -> Test:
    return lambda file: file.root_tag in tags


def _is_binary(file: RouteFile) -> bool:
    """Some loggers pad their cells with zero bytes, so those count only in the first line."""
    start = file.start[:200]
    return "\0" in start.partition("\n")[0] or bool(_CONTROL.search(start))


def _refuse_xml(file: RouteFile) -> NoReturn:
    raise InputError(
        f"{file.name}: holds `<{file.xml.tag[:40]}>` XML, not a route; save it as GPX, RTZ or KML"
    )


GEOJSON = refused(
    "GeoJSON",
    _text(r'\{.*?"type"\s*:\s*"(Feature|Geometry|(Multi)?(Point|LineString|Polygon))'),
    "A coastline goes with a route, as `helmsway import ROUTE_FILE --coast FILE.geojson`. "
    "Save a route as GPX or KML",
)
JSON = refused(
    "JSON",
    _text(r"\{|\[\s*[\[{]"),
    "Save a route as GPX or CSV. A GeoJSON coastline goes with a route, as --coast FILE.geojson",
)
OTHER_XML = RouteFormat("XML", lambda file: file.start.startswith("<"), _refuse_xml)
BINARY = refused("binary data of an unknown format", _is_binary, _FROM_PLOTTER)

# Each of these has a mark that no readable file has.
NAMED: list[RouteFormat] = [
    refused("a Garmin FIT file", _bytes(rb"[\x0c\x0e].{7}\.FIT"), _AS_GPX),
    refused("a Garmin GDB file", _bytes(rb"MsRc[fd]"), _AS_GPX),
    refused("a Garmin ADM or IMG file", _bytes(rb".{16}DSKIMG|\0.{64}GARMIN\0"), _FROM_PLOTTER),
    refused("a Raymarine FSH archive", _bytes(rb"RL90 FLASH FILE"), _FROM_PLOTTER),
    refused(
        "a Lowrance SL2 or SL3 sonar log",
        _bytes(rb"[\x02\x03]\0[\0-\x02]\0(\xb2\x07|\x80\x0c)"),
        _AS_GPX,
    ),
    refused(
        "a Lowrance or Simrad USR file", _bytes(rb"[\x02-\x06]\0\0\0(?!\0\0\0\0\0\0\0\0)"), _AS_GPX
    ),
    refused("an ESRI shapefile", _bytes(rb"\0\0\x27\x0a"), _FROM_GIS),
    refused(
        "a shapefile's dBASE table", _bytes(rb"\x03.[\x01-\x0c][\x01-\x1f].{8}\0\0"), _FROM_GIS
    ),
    refused("an S-57 chart (ENC)", _bytes(rb"\d{5}3LE1 ?.09\d{5}"), _FROM_GIS),
    refused("an OpenStreetMap PBF file", _bytes(rb"\0\0\0.\n\tOSMHeader"), _FROM_GIS),
    refused("a GeoPackage (SQLite)", _bytes(rb"SQLite format 3\0.{52}GP"), _FROM_GIS),
    refused("an SQLite database", _bytes(rb"SQLite format 3\0"), _FROM_PLOTTER),
    refused("a FlatGeobuf file", _bytes(rb"fgb.fgb"), _FROM_GIS),
    refused("a Parquet table", _bytes(rb"PAR1\x15"), "Save it as CSV"),
    refused(
        "a NetCDF or HDF5 file", _bytes(rb"CDF[\x01\x02\x05]|\x89HDF"), "Save its positions as CSV"
    ),
    refused("a GRIB weather file", _bytes(rb"GRIB.{3}[\x01\x02]"), _FROM_PLOTTER),
    refused("an Excel XLS or other Office file", _bytes(rb"\xd0\xcf\x11\xe0"), AS_CSV),
    refused("a PDF document", _bytes(rb"%PDF-"), _TYPE_IT),
    refused("an RTF document", _bytes(rb"\{\\rtf"), "Save it as plain text"),
    refused("a PNG picture (binary data)", _bytes(rb"\x89PNG"), _TYPE_IT),
    refused("a JPEG picture (binary data)", _bytes(rb"\xff\xd8\xff"), _TYPE_IT),
    refused("a TIFF picture (binary data)", _bytes(rb"II\*\0|MM\0\*"), _TYPE_IT),
    refused("compressed with gzip", _bytes(rb"\x1f\x8b"), _UNPACK),
    refused("compressed with bzip2", _bytes(rb"BZh\d1AY"), _UNPACK),
    refused("compressed with xz", _bytes(rb"\xfd7zXZ"), _UNPACK),
    refused("compressed with Zstandard", _bytes(rb"\x28\xb5\x2f\xfd"), _UNPACK),
    refused("a 7-Zip archive", _bytes(rb"7z\xbc\xaf"), _UNPACK),
    refused("a RAR archive", _bytes(rb"Rar!\x1a"), _UNPACK),
    refused("a tar archive", _bytes(rb".{257}ustar[\0 ]"), _UNPACK),
    refused("a Garmin TCX file", _root("trainingcenterdatabase"), _AS_GPX),
    refused("OpenStreetMap XML (OSM)", _root("osm", "osmchange"), _FROM_GIS),
    refused("GML", _root("featurecollection"), _FROM_GIS),
    refused("an S-421 route plan or other S-100 data", _root("dataset"), "Export it as RTZ"),
    refused("a Transas RT3 route", _root("tsh_route"), "Export it as RTZ"),
    refused("an Excel XML workbook", _root("workbook"), AS_CSV),
    refused("a web page (HTML)", _root("html"), "Download the file itself, not the page about it"),
    refused("an OziExplorer file", _text(r"OziExplorer (Track|Route|Waypoint)"), _AS_GPX),
    refused("an IGC flight log", _text(r"A\w{3}[^\n]*\n(H[^\n]*\n)*?HFDTE"), _AS_GPX),
    refused("a MapInfo MIF file", _text(r"version +\d+\s+charset"), _FROM_GIS),
    refused("an AutoCAD DXF drawing", _text(r"(999\n[^\n]*\n\s*)?0\nSECTION\n"), _FROM_GIS),
    refused("a QGroundControl mission", _text(r"QGC WPL \d"), "Export it as KML"),
    refused("a Garmin BaseCamp table", _text(r".*?\n(trk|rte)pt,*\nID,(trkseg|rte)ID,"), _AS_GPX),
    refused(
        "an NMEA 2000 log",
        _text(
            r"[\d:.]+ [RT] [0-9A-F]{8} |\([\d.]+\) v?can\d|[-\d:.TZ]+,\d,\d{5,6},\d+,\d+,\d+,\w\w,"
        ),
        "Convert it to NMEA 0183 or GPX",
    ),
    refused("TopoJSON", _text(r'\{.*?"type"\s*:\s*"Topology"'), _FROM_GIS),
    refused("Esri JSON", _text(r'\{.*?"esriGeometry'), _FROM_GIS),
    refused(
        "a GeoJSON sequence, with a feature on each line",
        _text(r'\x1e?\{[^\n]*"Feature"[^\n]*\}\n\x1e?\{[^\n]*"Feature"'),
        _FROM_GIS,
    ),
]
