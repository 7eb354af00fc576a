import bz2
import gzip
import sqlite3

import pytest
from support.routes import gpx_route, zip_of

LINE = gpx_route([(0, 0), (500, 0)])
SHAPEFILE = (9994).to_bytes(4, "big") + bytes(96)
FILES = {
    "FIT": b"\x0e\x10\x43\x08\x78\x06\0\0.FIT\x96\x85\x40\0",
    "TCX": '<?xml version="1.0"?><!-- <gpx> --><TrainingCenterDatabase/>',
    "GDB": b"MsRcf\0\x02\0\0\0Dm\0",
    "USR": b"\x04\0\0\0\x0a\0\0\0\x17\0\0\0Navico export data file",
    "FSH": b"RL90 FLASH FILE\0\x10\0",
    "shapefile": SHAPEFILE,
    "ESRI shapefile": zip_of({"a.prj": "GEOGCS[]", "a.shp": SHAPEFILE}),
    "OSM": '<osm version="0.6"><node lat="1" lon="2"/></osm>',
    "XLSX": zip_of({"[Content_Types].xml": "<Types/>", "xl/workbook.xml": "<workbook/>"}),
    "XLS": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(16),
    "PDF": b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n1 0 obj",
    "gzip": gzip.compress(LINE.encode()),
    "bzip2": bz2.compress(LINE.encode()),
    "HTML": "<!DOCTYPE html>\n<html lang=en><p>Sign in<br>",
    "OziExplorer": "OziExplorer Track Point File Version 2.1\nWGS 84\n41.3,-70.9\n41.4,-70.9",
    "NMEA 2000": "17:33:21.107 R 09F80115 A0 7D E6 18 C0 05 FB D5\n",
    "TopoJSON": '{"type": "Topology", "objects": {"a": {"type": "Polygon"}}}',
}


@pytest.mark.parametrize("name", FILES)
def test_a_known_format_is_refused_by_its_name_as_a_route_or_a_coast(importer, name):
    path = importer.file(FILES[name], "given")
    assert name in importer.refusal(path)
    assert name in importer.refusal(LINE, "--coast", path)


def test_a_database_is_named(importer, tmp_path):
    database = sqlite3.connect(tmp_path / "navobj.db")
    database.execute("create table routes (name)")
    database.close()
    assert "SQLite" in importer.refusal(tmp_path / "navobj.db")


@pytest.mark.parametrize(
    ("file", "name"), [("monaco.osm.pbf", "OpenStreetMap"), ("US5OH10M/US5OH10M.000", "S-57")]
)
def test_real_charts_are_named(importer, reference_data, file, name):
    assert name in importer.refusal(reference_data / "harbours" / file)


def test_a_route_given_as_the_coast_is_named(importer):
    assert "is not GeoJSON but KML" in importer.refusal(
        LINE, "--coast", importer.file("<kml/>", "a")
    )
