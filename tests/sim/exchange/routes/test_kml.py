import pytest
from support.routes import FILES, NORTHWARD_DEG, zip_of

PLACES = [f"{lon},{lat},0" for lat, lon in NORTHWARD_DEG]
POLYGON = "<Polygon><outerBoundaryIs><LinearRing/></outerBoundaryIs></Polygon>"


def kml(*content):
    namespaces = (
        'xmlns="http://www.opengis.net/kml/2.2" xmlns:gx="http://www.google.com/kml/ext/2.2"'
    )
    return f"<kml {namespaces}><Document><name>Trip</name>{''.join(content)}</Document></kml>"


def mark(shape, name=""):
    return f"<Placemark><name>{name}</name>{shape}</Placemark>"


def line(places):
    return "<LineString><coordinates>\n\t" + "\n\t".join(places) + "\n</coordinates></LineString>"


def point(place):
    return f"<Point><coordinates>{place}</coordinates></Point>"


def track(order):
    whens = "".join(f"<when>2024-05-01T10:0{n}:00Z</when>" for n in order)
    coords = "".join(f"<gx:coord>{PLACES[n].replace(',', ' ')}</gx:coord>" for n in order)
    return f"<gx:Track>{whens}{coords}</gx:Track>"


def test_a_path_is_a_route(importer):
    assert importer.northward(FILES / "route.kml") == ""
    assert importer(FILES / "route.kml")[1].title == "North"


SHAPES = {
    "spaces after commas": mark(line([place.replace(",", ", ") for place in PLACES])),
    "no heights": mark(line([place[:-2] for place in PLACES])),
    "in folders": f"<Folder><Folder>{mark(line(PLACES))}</Folder></Folder>",
    "in parts": mark(f"<MultiGeometry>{line(PLACES[:3])}{line(PLACES[2:])}</MultiGeometry>"),
    "a placemark for each leg": "".join(mark(line(PLACES[n : n + 2])) for n in range(5)),
    "a track": mark(track(range(6))),
    "tracks": mark(f"<gx:MultiTrack>{track(range(3))}{track(range(2, 6))}</gx:MultiTrack>"),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_lines_and_tracks_as_programs_write_them(importer, shape):
    assert importer.northward(kml(SHAPES[shape])) == ""


def test_a_track_is_ordered_by_time_and_may_lack_a_fix(importer):
    content = kml(mark(track(range(5, -1, -1)))).replace("-70.9 41.306 0", "")
    assert "1 point with no fix" in importer.northward(content)
    assert importer(content)[0]["kind"] == "track"


def test_a_folder_of_points_is_joined(importer):
    content = kml("<Folder>", *(mark(point(p), f"P{n}") for n, p in enumerate(PLACES)), "</Folder>")
    assert "joined in the file's order" in importer.northward(content)
    assert importer(content)[1].course.names[:2] == ["P0", "P1"]


def test_points_with_times_are_a_track(importer):
    stamp = "<TimeStamp><when>2024-05-01T10:0{}:00Z</when></TimeStamp>"
    importer.northward(kml(*(mark(stamp.format(n) + point(PLACES[n])) for n in (5, 3, 4, 2, 1, 0))))


def test_points_on_the_line_name_it_and_the_rest_is_reported(importer):
    content = kml(
        mark(POLYGON), mark(point(PLACES[0]), "Quay"), mark(point("1,2")), mark(line(PLACES))
    )
    assert importer.northward(content).startswith("left out 1 polygon and 1 point")
    assert importer(content)[1].course.names[0] == "Quay"


def test_each_path_can_be_picked(importer):
    content = kml(mark(line(PLACES[::-1]), "Back"), mark(line(PLACES), "Out"))
    importer.northward(content, "--route", "out")


def test_a_kmz_may_keep_its_layers_in_other_files(importer):
    index = kml("<NetworkLink><Link><href>layers/a.kml</href></Link></NetworkLink>")
    members = {"doc.kml": index, "layers/a.kml": kml(mark(line(PLACES))), "icon.png": b"\x89PNG"}
    assert importer.northward(zip_of(members)) == "files in the ZIP that were not used: doc.kml"
    assert "it holds 1 network link" in importer.refusal(zip_of({"doc.kml": index}))


@pytest.mark.parametrize(
    ("shape", "message"),
    [
        (POLYGON, "it holds 1 polygon"),
        (line(["-70,9,41,3", "-70,9,41,4"]), "is not a KML position"),
    ],
)
def test_a_refusal_says_why(importer, shape, message):
    assert message in importer.refusal(kml(mark(shape)))
