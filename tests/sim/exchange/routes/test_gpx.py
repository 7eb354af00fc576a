import pytest
from support.routes import FILES, NORTHWARD_DEG

POINTS = [f'lat="{lat}" lon="{lon}"' for lat, lon in NORTHWARD_DEG]
ROUTE = "<rte>" + "".join(f"<rtept {point}/>" for point in POINTS) + "</rte>"


def test_garmins_shaping_points_are_sailed(importer):
    report, scenario = importer(FILES / "shaping-points.gpx")
    assert report["length_m"] == pytest.approx(3658.8, abs=0.05)
    assert scenario.course.names == ["W0", "", "", "W1"]


def test_loose_waypoints_are_reported_unless_the_route_has_them(importer):
    loose = f'<wpt {POINTS[0]}/><wpt lat="1" lon="2"><name>Wreck</name></wpt>'
    assert importer.northward(f"<gpx>{loose}{ROUTE}</gpx>") == "left out 1 loose waypoint: Wreck"


def test_positions_in_an_unknown_extension_are_reported(importer):
    bent = ROUTE.replace("/>", '><extensions><via lat="1" lon="2"/></extensions></rtept>', 1)
    assert "1 point in `<via>` extensions" in importer.northward(f"<gpx>{bent}</gpx>")


def test_a_route_of_one_point_is_reported(importer):
    stub = f"<rte><name>Stub</name><rtept {POINTS[0]}/></rte>"
    assert "fewer than two places: Stub" in importer.northward(f"<gpx>{stub}{ROUTE}</gpx>")


def test_a_track_with_its_newest_point_first_and_a_point_at_zero(importer):
    fixes = [
        f"<trkpt {p}><time>2024-05-01T10:0{n}:00Z</time></trkpt>" for n, p in enumerate(POINTS)
    ]
    fixes.insert(2, '<trkpt lat="0" lon="0"/>')
    notes = importer.northward(f"<gpx><trk><trkseg>{''.join(fixes[::-1])}</trkseg></trk></gpx>")
    assert "turned round" in notes
    assert "1 point at 0° N, 0° E" in notes
