import json

import pytest
import shapely
from support.routes import ORIGIN, gpx_route, on_globe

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
