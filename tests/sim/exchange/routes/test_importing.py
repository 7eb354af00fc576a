import json
import math
from itertools import pairwise

import numpy as np
import pytest
import shapely
from geographiclib.geodesic import Geodesic
from support.manual import EXAMPLES
from support.routes import FILES, gpx_route, gpx_track

import helmsway
from sim.course.layout import lay_course, tightest_radius_m, trace
from sim.exchange.routes.importing import import_dropped

TOUR = EXAMPLES / "harbour-tour.gpx"


def sailed(scenario_file, **overrides):
    scenario = helmsway.load_scenario(scenario_file, pilot="autopilot", overrides=overrides)
    simulation = helmsway.Simulation(scenario)
    while not simulation.done:
        simulation.step()
    return simulation.summary()


def laid(scenario):
    return lay_course(scenario.course.waypoints_m, scenario.course.turn_radius_m)


def line_of(scenario):
    return shapely.LineString([point[1:3] for point in trace(laid(scenario))])


@pytest.mark.parametrize(
    ("name", "points", "length_m"),
    [
        ("gpsnavx_chesapeake_track.gpx", 26, 2377.8),
        ("navionics_style_route.gpx", 2, 2203.0),
        ("gpx10_route.gpx", 55, 6691.0),
    ],
)
def test_real_files_import_whole(importer, reference_data, name, points, length_m):
    report, _ = importer(reference_data / "routes" / name)
    assert (report["waypoints"], report["length_m"]) == (points, pytest.approx(length_m, abs=0.05))


@pytest.mark.parametrize(
    ("name", "points", "length_m", "offered"),
    [
        ("opencpn_beaufort_stmarys.gpx", 7, 637_854.5, "1"),
        ("default_waypoint.rtzp", 12, 3_435_143.8, "1-4"),
    ],
)
def test_long_real_routes_import_by_legs(importer, reference_data, name, points, length_m, offered):
    path = reference_data / "routes" / name
    assert f"`--legs {offered}`" in importer.refusal(path)
    report, scenario = importer(path, "--legs", offered)
    assert (report["waypoints"], report["length_m"]) == (points, pytest.approx(length_m, abs=0.05))
    on_chart_m = sum(math.dist(a, b) for a, b in pairwise(scenario.course.waypoints_m))
    assert on_chart_m == pytest.approx(report["legs_length_m"], rel=1e-3)


def test_real_files_that_cannot_be_sailed_say_why(importer, reference_data, cli):
    routes = reference_data / "routes"
    assert "only 1 loose waypoint" in importer.refusal(routes / "bom_waypoint_only.gpx")
    ocean = routes / "iec_nagoya_stlawrence.rtz"
    assert "--legs picks a part of a route, but each" in importer.refusal(ocean)
    (listed,) = json.loads(cli("import", ocean, "--list", "--json")[1])["routes"]
    assert (listed["waypoints"], listed["length_m"]) == (6, pytest.approx(37_528_026.5, abs=0.05))


@pytest.mark.parametrize("name", ["gpsnavx_chesapeake_track.gpx", "navionics_style_route.gpx"])
def test_the_autopilot_sails_real_files_to_their_ends(importer, reference_data, name):
    report, scenario = importer(reference_data / "routes" / name)
    summary = sailed(importer.out)
    assert summary["reason"] == "end of course"
    assert summary["max_cross_track_m"] < scenario.course.corridor_m
    speed_m_s = scenario.start.speed_kn * 1852 / 3600
    assert summary["duration_s"] == pytest.approx(report["course_length_m"] / speed_m_s, rel=0.02)


@pytest.mark.parametrize("noise_m", [3, 12])
def test_a_noisy_track_becomes_a_course_near_the_true_one(importer, noise_m):
    random = np.random.default_rng(1)
    north_m = np.concatenate(
        [np.arange(0, 1000, 3.0), np.full(300, 1000), np.arange(1000, 2000, 3)]
    )
    truth = np.stack([north_m, 150 * np.sin(north_m / 200)], axis=1)  # with five minutes at anchor
    fixes = truth + random.normal(0, noise_m, truth.shape)
    fixes[0], fixes[100], fixes[800:802] = truth[0], (300, 900), (1200, -700)  # and two glitches
    report, scenario = importer(gpx_track(fixes))
    assert report["warnings"] == []
    assert len(scenario.course.waypoints_m) < 40
    assert tightest_radius_m(laid(scenario)) > 49.9
    true_line = shapely.LineString(truth)
    assert line_of(scenario).hausdorff_distance(true_line) < 2.5 * max(noise_m, 5)
    assert report["course_length_m"] == pytest.approx(true_line.length, rel=0.02)


def test_a_track_out_and_back_keeps_its_far_end(importer):
    _, scenario = importer(gpx_track([(600 - abs(run), 0) for run in range(-600, 601, 4)]))
    assert line_of(scenario).bounds[2] == pytest.approx(600, abs=20)


def test_smoothing_can_be_turned_off_and_on(importer):
    zigzag = [(200 * n, 3 * (n % 2)) for n in range(6)]
    assert importer(gpx_track(zigzag))[0]["course_waypoints"] == 2
    assert importer(gpx_track(zigzag), "--smooth-m", 0)[0]["course_waypoints"] == 6
    assert importer(gpx_route(zigzag))[0]["course_waypoints"] == 6
    assert importer(gpx_route(zigzag), "--smooth-m", 5)[0]["course_waypoints"] == 2
    assert "--smooth-m nan" in importer.refusal(gpx_route(zigzag), "--smooth-m", "nan")


def test_a_tracks_gaps_are_sailed_but_not_measured(importer, cli):
    track = gpx_track([(0, 0), (100, 0)], [(500, 0)], [(1000, 0), (1200, 0), (1200, 0), (1300, 0)])
    report, _ = importer(track)
    assert (report["length_m"], report["course_length_m"]) == pytest.approx((400, 1300), abs=0.01)
    assert "2 gaps, 0.9 km" in report["warnings"][0]
    assert "`--legs 4-6`" in report["warnings"][0]
    assert cli("import", importer.file(track), "--list")[1].count("a gap") == 2


def test_a_long_leg_follows_the_rhumb_line_unless_it_is_a_great_circle(importer):
    rtz = """<route><waypoints><waypoint><position lat="60" lon="0"/></waypoint><waypoint>
    <position lat="60" lon="3"/><leg geometryType="{}"/></waypoint></waypoints></route>"""
    midway = Geodesic.WGS84.Inverse(60, 0, 60, 1.5)  # on the parallel
    bearing = math.radians(midway["azi1"])
    midway = shapely.Point(midway["s12"] * math.cos(bearing), midway["s12"] * math.sin(bearing))
    report, scenario = importer(rtz.format("Loxodrome"))
    assert line_of(scenario).distance(midway) < 25
    assert "up to 3° from true north" in report["warnings"][0]
    assert line_of(importer(rtz.format("Orthodrome"))[1]).distance(midway) > 900


@pytest.mark.parametrize(
    ("legs", "names"),
    [
        ("2", ["Entrance", "Off the rock"]),
        ("-1", ["Fairway", "Entrance"]),
        ("3-", ["Off the rock", "Anchorage"]),
    ],
)
def test_legs_are_counted_from_one(importer, legs, names):
    assert importer(TOUR, f"--legs={legs}")[1].course.names == names


@pytest.mark.parametrize("legs", ["0", "4", "3-2", "1,3", "-", "one"])
def test_legs_that_are_not_there_are_refused(importer, legs):
    assert f"--legs {legs}:" in importer.refusal(TOUR, f"--legs={legs}")


def test_a_plan_too_fast_or_too_long_still_plays(importer):
    report, scenario = importer(TOUR.read_text().replace("12.00", "80"), "--vessel", "Fukae_Maru")
    assert "the planned 80 kn is more than fukae-maru can make" in report["warnings"][0]
    assert scenario.vessel.service_speed_kn <= scenario.start.speed_kn < 20
    report, _ = importer("lat,lon,speed kn\n0,0,2\n1,0,2")
    assert "takes 30 hours at 2 kn" in report["warnings"][0]


def test_awkward_names_survive(importer):
    names = ["null", "045", "a: b # c", "灯台 ⚓", "=1+1"]
    rows = [f"{name},35.0{index},139" for index, name in enumerate(names)]
    assert importer("\n".join(["name,lat,lon", *rows]))[1].course.names == names


def test_a_name_with_its_accent_apart_is_the_same_name(importer):
    table = "name,lat,lon\nCale\u0301,35,139\nB,35.01,139"
    assert importer(table)[1].course.names == ["Cal\u00e9", "B"]


def test_an_import_is_replaced_but_a_file_with_edits_is_not(importer, cli):
    importer(TOUR)
    importer(TOUR, "--legs", "1")
    edited = importer.out.read_text() + "seed: 4\n"
    importer.out.write_text(edited)
    status, _, errors = cli("import", TOUR, "--out", importer.out)
    assert (status, importer.out.read_text()) == (2, edited)
    assert "--force" in errors
    assert importer(TOUR, "--force")[1].seed == 0
    assert "must end in .yaml" in cli("import", TOUR, "--out", importer.folder / "a.gpx")[2]


def test_a_dropped_file_joins_the_users_scenarios_and_replaces_none(importer, home):
    dropped = importer.file(TOUR.read_text(), "Lane change.gpx")
    paths = [import_dropped(dropped)[0] for _ in range(2)]
    assert paths == [home / "scenarios" / f"lane-change-{number}.yaml" for number in (2, 3)]
    assert helmsway.load_scenario("lane-change-3").title == "Harbour tour"


@pytest.mark.parametrize(
    "name", ["newest-first.csv", "no-fix.csv", "two-vessels.csv", "track.nmea", "route.kml"]
)
def test_a_dropped_file_is_read_as_the_command_reads_it(importer, home, name):
    path, warnings, _ = import_dropped(FILES / name)
    assert helmsway.load_scenario(path).geography.latitude_deg == pytest.approx(41.3)
    assert warnings == importer(FILES / name)[0]["warnings"]
    assert path.read_bytes() == importer.out.read_bytes()
