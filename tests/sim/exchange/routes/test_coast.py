import json

import pytest
import shapely
from support.routes import FILES, ORIGIN, gpx_route, on_globe

from sim.exchange.routes import coast
from sim.world.chart import Chart

NORTHWARD = [(0, 0), (1000, 0)]
ISLAND = [(400, 200), (400, 400), (600, 400), (600, 200), (400, 200)]


def feature(shape, *lines_m, origin=ORIGIN, **tags):
    lines = [[on_globe(*place, origin)[::-1] for place in line] for line in lines_m]
    coordinates = lines[0] if shape == "LineString" else lines
    geometry = {"type": shape, "coordinates": coordinates}
    return {"type": "Feature", "properties": tags, "geometry": geometry}


def shore(*places_m, **more):
    return feature("LineString", places_m, natural="coastline", **more)


def collection(importer, features):
    document = {"type": "FeatureCollection", "features": features}
    return importer.file(json.dumps(document), "coast.geojson")


@pytest.fixture
def charted(importer):
    def chart(*features, route=NORTHWARD, origin=ORIGIN):
        path = collection(importer, features)
        report, scenario = importer(gpx_route(route, origin), "--coast", path)
        land = shapely.union_all([land.shape for land in Chart(scenario).land])
        return land, scenario, report["warnings"]

    return chart


def is_land(land, *places_m):
    return [bool(shapely.contains_xy(land, *place)) for place in places_m]


@pytest.mark.parametrize("origin", [ORIGIN, (-17.0, 179.999), (70.0, 20.0)])
def test_lines_in_any_order_are_stitched_with_the_land_on_their_left(charted, origin):
    bends = [(north, -300 + 40 * (north % 1000 == 0)) for north in range(-9000, 9001, 500)]
    ways = [shore(*bends[at : at + 4], origin=origin) for at in range(0, 36, 3)]
    island = [shore(*ISLAND[:3], origin=origin), shore(*ISLAND[2:], origin=origin)]
    land, scenario, warnings = charted(*ways[::2], *island, *ways[::-2], origin=origin)
    assert is_land(land, (0, -261), (0, -259), (500, 300), (500, 500)) == [1, 0, 1, 0]
    assert land.area == pytest.approx(
        11_000 * (5000 - 280) + 200 * 200, rel=0.01
    )  # clipped at 5 km
    assert scenario.geography.attribution == "© OpenStreetMap contributors"
    assert warnings == []


def test_a_small_gap_is_closed(charted):
    land, _, warnings = charted(shore((-9000, -300), (0, -300)), shore((20, -310), (9000, -300)))
    assert is_land(land, (10, -400), (10, -200)) == [1, 0]
    assert warnings == []


@pytest.mark.parametrize(
    ("line", "ashore", "afloat"),
    [
        ([(-500, -300), (1500, -300)], [(4000, -400), (-4000, -400)], [(4000, 0), (0, 4000)]),
        ([(0, -300), (1200, -300), (1200, 300), (0, 300)], [(2000, 0), (0, 900)], [(-2000, 0)]),
    ],
    ids=["straight", "a bay"],
)
def test_a_coast_that_stops_short_is_carried_on(charted, line, ashore, afloat):
    land, _, warnings = charted(shore(*line))
    assert all(is_land(land, *ashore))
    assert not any(is_land(land, *afloat))
    assert "stops short of the chart's edge in 2 places" in warnings[0]


def test_of_a_whole_map_only_the_coast_and_its_piers_are_land(charted):
    land, scenario, warnings = charted(
        feature("Polygon", ISLAND[::-1], natural="Coastline "),
        feature("LineString", [(500, 200), (500, 100)], man_made="pier", floating="yes"),
        feature("LineString", [(0, -500), (900, 500)], route="ferry"),
        feature("Polygon", [(-99, -99), (-99, 999), (999, 0)], boundary="administrative"),
        {"type": "Feature", "geometry": {"type": "Point", "coordinates": [139, 35]}},
        {"type": "Feature", "geometry": None, "properties": None},
    )
    assert [piece.kind for piece in scenario.land] == ["shore", "pontoon"]
    assert "left out 2 features" in warnings[0]
    assert land.area == pytest.approx(200 * 200 + 100 * 2, rel=1e-3)


def test_a_lake_stays_water_and_a_crossed_outline_is_mended(charted):
    around = [(-900, -900), (-900, 900), (1900, 900), (1900, -900)]
    lake = [(-100, -500), (-100, 500), (1100, 500), (1100, -500)]
    bow_tie = [(400, 200), (600, 400), (400, 400), (600, 200)]
    land, scenario, warnings = charted(
        feature("Polygon", around, lake), feature("Polygon", bow_tie)
    )
    assert land.area == pytest.approx(2800 * 1800 - 1200 * 1000 + 20_000, rel=1e-4)
    assert (warnings, scenario.geography.attribution) == ([], "")


def test_a_start_on_the_quay_is_moved_to_clear_water(charted):
    _, scenario, warnings = charted(shore((20, 9000), (20, 0), (20, -9000)))
    assert 20 + 12.5 / 2 < scenario.start.north_m < 35
    assert "further on" in warnings[0]


def test_a_coast_somewhere_else_is_reported(charted):
    _, scenario, warnings = charted(feature("Polygon", ISLAND, origin=(-35.0, -41.0)))
    assert scenario.land == []
    assert "none of it lies within 5 km" in warnings[0]


def test_too_detailed_a_coast_is_simplified_to_fit(charted, monkeypatch):
    monkeypatch.setattr(coast, "MAX_POINTS", 100)
    circle = shapely.Point(500, 600).buffer(400, quad_segs=100)
    land, scenario, warnings = charted(feature("Polygon", circle.exterior.coords))
    assert len(scenario.land[0].outline_m) <= 100
    assert "simplified by 0.5 m" in warnings[0]
    assert land.hausdorff_distance(circle) < 0.51


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("<osm/>", "is not GeoJSON"),
        ('{"elements": []}', "is JSON, but not GeoJSON"),
        ('{"type":\n"Point",}', "line 2: is not valid JSON"),
        ('{"type": "Point", "coordinates": [1, 2]}', "it holds 1 Point"),
        ('{"type": "LineString", "coordinates": [[35, 139], [35, 140]]}', "longitude first"),
        ('{"type": "LineString", "coordinates": [[NaN, 1], [1, 1]]}', "is not a place"),
        ('{"type": "Polygon", "coordinates": [1, 2]}', "is not valid GeoJSON"),
        ('{"type": "Polygone", "coordinates": []}', "did you mean `polygon`?"),
        ('{"a":' * 1_000_000, "nested too deeply"),
        (json.dumps(shore((9000, -300), (-9000, -300))), "land on their left"),
    ],
    ids=range(10),
)
def test_a_bad_coast_is_refused(importer, content, message):
    path = importer.file(content, "coast.geojson")
    assert message in importer.refusal(gpx_route(NORTHWARD), "--coast", path)


def box(south, west, north, east):
    return [(south, west), (south, east), (north, east), (north, west), (south, west)]


LAKE = box(-100, -500, 1100, 500)
ACROSS_THE_WAY_IN = shore((800, 9000), (800, 100), (800, -100), (800, -9000))  # land to its south


def test_a_basin_is_cut_into_the_land_behind_a_coastline(importer):
    report, scenario = importer(FILES / "basin-route.csv", "--coast", FILES / "basin.geojson")
    land = shapely.union_all([land.shape for land in Chart(scenario).land])
    assert land.distance(shapely.LineString(scenario.course.waypoints_m)) > 300
    assert is_land(land, (600, 500), (-600, 500), (0, -400), (600, 1700)) == [1, 1, 1, 0]
    assert report["warnings"] == []


def test_a_course_on_land_is_blamed_on_the_lines_that_were_left_out(importer):
    options = ("--coast", FILES / "untagged-banks.geojson")
    assert "were left out (2 untagged)" in importer.refusal(FILES / "basin-route.csv", *options)


@pytest.mark.parametrize(
    "lake",
    [
        feature("Polygon", LAKE, ISLAND, natural="water", water="lake"),
        feature("Polygon", LAKE[::-1], ISLAND[::-1], waterway="riverbank"),
        feature("MultiLineString", LAKE, ISLAND, landuse="reservoir"),
        feature("Polygon", LAKE, ISLAND, other_tags='"natural"=>"water"'),
    ],
    ids=range(4),
)
def test_a_lake_has_banks_and_its_hole_is_an_island(charted, lake):
    land, _, warnings = charted(lake)
    assert is_land(land, (500, 499), (500, 501), (500, 300), (-4000, 0)) == [0, 1, 1, 1]
    assert warnings == []


@pytest.mark.parametrize(
    "island",
    [
        feature("Polygon", ISLAND, place="islet"),
        feature("LineString", ISLAND[::-1], place="island"),
        feature("LineString", ISLAND, place="island"),
        feature("Polygon", ISLAND, name="Ours"),
    ],
    ids=range(4),
)
def test_an_island_may_be_drawn_on_top_of_its_lake(charted, island):
    land, _, _ = charted(feature("Polygon", LAKE, natural="water"), island)
    assert is_land(land, (500, 300), (500, 450), (500, 501)) == [1, 0, 1]


def test_of_a_map_of_a_lake_only_its_water_and_piers_are_used(charted):
    halves = [feature("Polygon", box(n, -500, n + 600, 500))["geometry"] for n in (-100, 500)]
    pond = feature("Polygon", box(0, 2000, 100, 2100))["geometry"]
    parts = [each["coordinates"] for each in (*halves, pond)]
    land, scenario, warnings = charted(
        {
            "type": "Feature",
            "properties": {"natural": "water"},
            "geometry": {"type": "MultiPolygon", "coordinates": parts},
        },
        feature("LineString", [(500, 500), (500, 400)], man_made="pier"),
        feature("LineString", [(500, -900), (500, 900)], highway="primary", bridge="yes"),
        feature("LineString", [(-900, 0), (1900, 0)], waterway="river"),
        feature("Polygon", box(0, -50, 900, 50), leisure="nature_reserve"),
        feature("LineString", NORTHWARD, name="Our way"),
        {"type": "Feature", "geometry": {"type": "Point", "coordinates": [139, 35]}},
    )
    assert land.distance(shapely.LineString(NORTHWARD)) == pytest.approx(100, abs=0.1)
    assert scenario.land[-1].kind == "quay"
    assert warnings == [
        "coast.geojson: left out 3 features not tagged as coast, water or pier "
        "(1 highway, 1 waterway, 1 leisure), and 1 point",
        "coast.geojson: left out 1 line: water areas give the banks",
        "coast.geojson: left out 1 water area that the course cannot reach",
    ]


def test_a_lake_on_an_island_is_cut_out_of_it(charted):
    island = feature("Polygon", box(-2000, -2000, 3000, 2000), place="island")
    land, _, _ = charted(island, feature("Polygon", LAKE, natural="water"))
    assert is_land(land, (500, 0), (500, 1000), (500, 3000)) == [0, 1, 0]


def test_a_dock_drawn_a_little_short_of_the_coastline_is_open(charted):
    dock = feature("Polygon", box(-100, -100, 799.98, 100), waterway="dock")
    land, _, warnings = charted(ACROSS_THE_WAY_IN, dock)
    assert not land.intersects(shapely.LineString(NORTHWARD))
    assert (is_land(land, (500, 101), (900, 101)), warnings) == ([1, 0], [])


def test_water_that_cuts_nothing_changes_nothing(charted):
    island = feature("Polygon", ISLAND, natural="coastline")
    pond = feature("Polygon", box(450, 250, 550, 350), natural="water")
    roads = feature("Polygon", box(-100, -100, 1100, 100), natural="water", water="harbour")
    bay = feature("Polygon", LAKE, natural="bay")
    assert charted(island, pond, roads, bay)[1].land == charted(island)[1].land


def test_a_lake_that_the_course_is_not_on_is_reported(charted):
    _, scenario, warnings = charted(feature("Polygon", ISLAND, natural="water"))
    assert scenario.land == []
    assert "the course does not lie in its water areas" in warnings[-1]
