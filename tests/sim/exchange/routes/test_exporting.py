import csv
import json
from datetime import datetime

import gpxpy
import pytest
from geographiclib.geodesic import Geodesic
from support.routes import apart_m, gpx_route, on_globe

import helmsway
from sim.exchange.routes import exporting

DOG_LEG = [(0, 0), (0, 250), (100, 450)]


@pytest.fixture
def short_run(tmp_path):
    """Two seconds due east on the chart, 50 km east of an origin at 60° N."""
    course = {"waypoints_m": [[0, 50_000], [0, 51_000]], "names": ["<A & B>", ""]}
    geography = {"latitude_deg": 60, "longitude_deg": 5}
    document = {"title": "R&D \x07", "course": course, "geography": geography, "duration_s": 2}
    with helmsway.Run(helmsway.load_scenario(document), tmp_path / "run") as run:
        run.log("=note", "灯台")
        while not run.done:
            run.step()
    return run.folder


def rows_of(path):
    assert path.read_bytes().startswith(b"\xef\xbb\xbf")  # or Excel garbles Japanese
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


@pytest.mark.parametrize("origin", [(-16.8, 179.998), (70.0, 20.0)], ids=["180°", "70° N"])
def test_a_route_comes_back_from_import_sail_and_export(importer, cli, tmp_path, origin):
    _, scenario = importer(gpx_route(DOG_LEG, origin))
    run, out = tmp_path / "run", tmp_path / "run.gpx"
    cli("run", importer.out, "--pilot", "autopilot", "--out", run)
    assert cli("export", run, "--out", out)[0] == 0

    document = gpxpy.parse(out.read_text())
    route, track = (
        [(point.latitude, point.longitude) for point in points]
        for points in (document.routes[0].points, document.tracks[0].segments[0].points)
    )
    planned = [on_globe(*place, origin) for place in DOG_LEG]
    assert max(map(apart_m, route, planned)) < 0.01
    assert max(apart_m(track[0], planned[0]), apart_m(track[-1], planned[-1])) < 1
    for place in track:  # the rounded corner itself passes 2.8 m inside its waypoint
        assert min(off_leg_m(place, *planned[leg : leg + 2]) for leg in (0, 1)) < 4
        assert -180 <= place[1] < 180
    assert importer(out)[1].course == scenario.course


def off_leg_m(place, start, end):
    """Heron's height of the triangle."""
    a, b, base = apart_m(place, start), apart_m(place, end), apart_m(start, end)
    half = (a + b + base) / 2
    return 2 * abs(half * (half - a) * (half - b) * (half - base)) ** 0.5 / base


def test_the_gpx_has_names_the_planned_speed_and_a_fix_a_second(cli, importer, short_run, tmp_path):
    cli("export", short_run, "--out", tmp_path / "run.GPX")
    document = gpxpy.parse((tmp_path / "run.GPX").read_text())
    assert document.routes[0].name == "R&D"
    assert [point.name for point in document.routes[0].points] == ["<A & B>", None]
    started = datetime.fromisoformat(helmsway.read_recording(short_run).info["started"])
    fixes = document.tracks[0].segments[0].points
    assert [(fix.time - started).total_seconds() for fix in fixes] == [0, 1, 2]
    assert "<opencpn:planned_speed>15.16<" in (tmp_path / "run.GPX").read_text()


def test_the_csv_has_every_sample_with_its_place_time_and_events(cli, short_run, tmp_path):
    cli("export", short_run, "--out", tmp_path / "run.csv")
    rows, samples = rows_of(tmp_path / "run.csv"), helmsway.read_recording(short_run).samples
    for name, column in samples.items():
        assert [float(row[name]) for row in rows] == column.tolist()
    there = Geodesic.WGS84.Direct(60, 5, 90, 50_000)
    place = float(rows[0]["latitude_deg"]), float(rows[0]["longitude_deg"])
    assert apart_m(place, (there["lat2"], there["lon2"])) < 0.02
    assert float(rows[0]["true_heading_deg"]) == pytest.approx(there["azi2"], abs=0.01)
    assert float(rows[0]["ground_speed_kn"]) == pytest.approx(samples["surge_m_s"][0] * 3600 / 1852)
    first, second = (datetime.fromisoformat(row["time_utc"]) for row in rows[:2])
    assert (second - first).total_seconds() == 0.02
    assert [row["events"] for row in rows[:2]] == ["'=note: 灯台", ""]


def test_a_tables_columns_stay_where_the_first_release_put_them(cli, short_run, tmp_path):
    cli("export", short_run, "--out", tmp_path / "run.csv", "--origin", "60,5")
    assert list(rows_of(tmp_path / "run.csv")[0])[39:42] == [
        "disturbance_drift_m_s",
        "events",
        "split",
    ]


def test_a_table_is_thinned_on_request_or_to_fit_a_sheet(cli, short_run, tmp_path, monkeypatch):
    out = tmp_path / "run.csv"
    cli("export", short_run, "--out", out, "--every-s", 0.9)
    assert [row["t_s"] for row in rows_of(out)] == ["0.0", "0.9", "1.8", "2.0"]
    monkeypatch.setattr(exporting, "_SPREADSHEET_ROWS", 50)
    assert "a row every 0.06 s" in cli("export", short_run, "--out", out)[2]
    assert len(rows_of(out)) <= 50


def test_a_scenario_that_is_nowhere_can_be_put_somewhere(cli, tmp_path):
    run, out = tmp_path / "run", tmp_path / "run.gpx"
    cli("run", "lane-change", "--duration", 1, "--out", run)
    assert "--origin" in json.loads(cli("export", run, "--out", out, "--json")[1])["warnings"][0]
    assert cli("export", run, "--out", out, "--origin", "33°51'S 151°12'E")[2] == ""
    first = gpxpy.parse(out.read_text()).routes[0].points[0]
    assert (first.latitude, first.longitude) == pytest.approx((-33.85, 151.2))
    cli("export", run, "--out", tmp_path / "run.csv")
    assert "latitude_deg" not in rows_of(tmp_path / "run.csv")[0]


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("run.kml", (), "must end in .gpx or .csv"),
        ("samples.csv", (), "is part of a recording"),
        ("run.gpx", ("--every-s", 0), "more than 0 seconds"),
        ("run.gpx", ("--origin", "95,0"), "--origin"),
        ("run.json/run.gpx", (), "cannot be written"),
    ],
)
def test_a_refused_export_changes_nothing(cli, short_run, name, options, message):
    before = {path: path.read_bytes() for path in short_run.iterdir()}
    status, _, errors = cli("export", short_run, "--out", short_run / name, *options)
    assert status == 2
    assert message in errors
    assert {path: path.read_bytes() for path in short_run.iterdir()} == before
