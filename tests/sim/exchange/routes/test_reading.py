import contextlib
import io
import struct
import zipfile

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from support.manual import EXAMPLES
from support.routes import FILES, gpx_route

from sim.base.errors import InputError
from sim.exchange.routes.importing import Choices, import_route
from sim.exchange.routes.reading import read_routes

RTZ = """<?xml version="1.0" encoding="UTF-8"?>
<route xmlns="https://a-publisher.example/rtz" version="1.0"><routeInfo routeName="浦賀水道"/>
<waypoints>
<defaultWaypoint radius="0.1"><leg portsideXTD="0.05" starboardXTD="0.2"
speedMin="8" speedMax="12"/></defaultWaypoint>
<waypoint id="7" name="One"><position lat="35.00" lon="139.00"/><leg portsideXTD=".001"/></waypoint>
<waypoint id="8" name="Two" radius="0.25"><position lat="35.02" lon="139.00"/></waypoint>
<waypoint id="9"><position lat="35.02" lon="139.03"/><leg starboardXTD="0.02"/></waypoint>
<waypoint id="10" name="Four"><position lat="35.04" lon="139.03"/></waypoint>
</waypoints>
<schedules><schedule id="1"><manual><scheduleElement waypointId="10" speed="5"/></manual>
</schedule></schedules></route>"""
LINE = gpx_route([(0, 0), (500, 0)])


def zipped(method=zipfile.ZIP_DEFLATED, **members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", method, compresslevel=1) as archive:
        for name, content in members.items():
            archive.writestr(name.replace("_", "."), content)
    return buffer.getvalue()


def test_rtz_keeps_names_radii_corridor_and_speed(importer):
    _, scenario = importer(RTZ)
    assert scenario.title == "浦賀水道"
    assert scenario.course.names == ["One", "Two", "", "Four"]
    assert scenario.course.turn_radius_m[1:3] == pytest.approx([0.25 * 1852, 0.1 * 1852])
    # No leg arrives at the first waypoint, so its width counts for nothing.
    assert scenario.course.corridor_m == pytest.approx(0.02 * 1852)
    legs_m = (2219, 2738, 2219)
    hours = legs_m[0] / 10 + legs_m[1] / 10 + legs_m[2] / 5
    assert scenario.start.speed_kn == pytest.approx(sum(legs_m) / hours, abs=0.01)


def test_each_leg_has_the_figures_of_the_waypoint_that_it_arrives_at(importer):
    _, scenario = importer(RTZ, "--legs", "3")
    assert (scenario.start.speed_kn, scenario.course.corridor_m) == (5, pytest.approx(0.05 * 1852))
    assert (scenario.geography.latitude_deg, scenario.geography.longitude_deg) == (35.02, 139.03)


@pytest.mark.parametrize(
    "content",
    [
        b"\xef\xbb\xbf" + RTZ.encode(),
        RTZ.replace("\n", "\r\n").encode("utf-16"),
        RTZ.replace("UTF-8", "EUC-JP").encode("euc-jp"),
        RTZ.replace("UTF-8", "ISO-8859-1").encode(),
        "\n\n" + RTZ,
        RTZ.replace("<route ", "<!DOCTYPE route><route "),
        RTZ.replace("XTD", "xtd").replace('"35.0', '"35,0'),
        zipped(notes_txt="1,2\n3,4", a_rtz=RTZ),
    ],
    ids=range(8),
)
def test_a_file_is_read_by_its_content_however_it_was_saved(importer, content):
    saved = read_routes(importer.file(content, "saved.txt"))
    assert saved.routes == read_routes(importer.file(RTZ)).routes


def test_a_zip_may_hold_several_routes(importer):
    both = zipped(a_rtz=RTZ, b_rtz=RTZ.replace("浦賀水道", "Way home"))
    assert "2, Way home" in importer(both)[0]["warnings"][0]
    assert importer(both, "--route", "2")[1].title == "Way home"
    assert importer(both, "--route", "HOME")[1].title == "Way home"
    assert "must pick one of: 1, 浦賀水道; 2, Way home" in importer.refusal(both, "--route", "3")


@pytest.mark.parametrize(
    "table",
    [
        "lat,lon\n35.5,-139.25\n35.51,-139.25\n",
        "My trip\n\nLongitude (°);Latitude (°)\n-139,25;35,5\n;\n-139,25;35,51",
        "35.5,-139.25\n35.51,-139.25,End",
        "# from the log\nStart\t35°30.0'N\t139°15.0'W\nEnd\t35°30.6'N\t139°15.0'W",
        "35°30'00\"N,139°15'00\"W\n35°30'36\"N,139°15'00\"W",
        "35 30.0 N 139 15.0 W\n35 30.6 N 139 15.0 W",
        "35.5 -139.25\n35.51 -139.25",
        "3530.0,N,13915.0,W\n3530.6,N,13915.0,W",
        "No,Lat,N/S,Long,E/W\n1,35.5,N,139.25,W\n2,35.51,N,139.25,W",
        "lat deg,lat min,lon deg,lon min\n35,30,-139,15\n35,30.6,-139,15",
        'WP,Position\n1,"35.5, -139.25"\n2,"35.51, -139.25"',
        "sep=;\n緯度;経度\n35度30分;西経139度15分\n35度30分36秒;西経139度15分".encode("cp932"),
    ],
    ids=range(12),
)
def test_tables_as_people_write_them(importer, table):
    (route,) = read_routes(importer.file(table)).routes
    assert [point[:2] for point in route.waypoints] == [
        (35.5, -139.25),
        pytest.approx((35.51, -139.25)),
    ]


def test_a_table_with_times_and_no_names_is_a_track_with_no_planned_speed(importer):
    rows = [f"10:00:{second:02},35.{second:04},139,0.2" for second in range(30)]
    report, scenario = importer("\n".join(["UTC time,lat,lon,speed (kn)", *rows]))
    assert (report["kind"], report["course_waypoints"]) == ("track", 2)
    assert scenario.start.speed_kn == scenario.vessel.service_speed_kn


def test_the_manuals_table_and_gpx_are_the_same_route(importer):
    table, gpx = (importer(EXAMPLES / f"harbour-tour.{kind}")[1] for kind in ("csv", "gpx"))
    assert (table.course, table.start) == (gpx.course, gpx.start)
    assert gpx.start.speed_kn == 12


LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ('<gpx><wpt lat="1" lon="2"/><wpt lat="1" lon="3"/></gpx>', "only 2 loose waypoints"),
        ("<gpx><trk><trkseg/></trk></gpx>", "no points at all"),
        (gpx_route([(0, 0)]), "its route has 1 point;"),
        (gpx_route([(0, 0)] * 3), "3 points, all in one place"),
        (gpx_route([(0, 0), (0.01, 0)]), "no course to sail"),
        ("<svg/>", "holds `<svg>` XML"),
        ('{"type": "FeatureCollection"}', "--coast"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary data"),
        ("item,price\ntea,3", "It starts `item,price`"),
        (zipped(a_txt="hello"), "it holds a.txt"),
        (zipped(a_txt="hello").replace(b"a.txt", b"\0.txt"), "no RTZ or GPX route"),
        (zipped(content_xml="<a/>"), "save it as CSV"),
        (zipped(a_rtz=RTZ)[:-30], "cannot be opened"),
        (zipped(zipfile.ZIP_BZIP2, a_rtz=RTZ), "unzip it first"),
        (RTZ[:-40], "cut short"),
        (RTZ.replace("Two", "R & R"), "line 7: is not valid XML"),
        (RTZ.replace('lat="35.04"', 'lat="95"'), "line 9: latitude: `95` is beyond 90°"),
        (RTZ.replace('lat="35.04"', ""), "line 9: has no latitude"),
        (RTZ.replace('"0.25"', '"-1"'), "line 7: radius: `-1` must be a number"),
        ("lat,lon\n35.5,139.2\n35,6,139,3", "line 3: has 4 cells for 2 columns"),
        ("lat,lon\n1,2\n#N/A,#N/A\n1,3", "line 3: latitude: `#N/A`"),
        ("1,35.5,139.2\n2,35.6,139.3", "add a header row"),
        ("35.5x,139.2\n35.6,139.3\n35.7,139.3", "line 1: `35.5x,139.2` is not"),
        ("139.2,35.5\n139.3,35.6", "swapped"),
        ("lat,lon,Lat\n1,2,3", "two `latitude` columns"),
        (f'<!DOCTYPE gpx [<!ENTITY e0 "ha">{LAUGHS}]><gpx>&e9;</gpx>', "XML entities"),
        ('<!DOCTYPE gpx [<!ENTITY e SYSTEM "route.gpx">]><gpx>&e;</gpx>', "XML entities"),
        ("<gpx>" + "<a>" * 60, "nesting limit of 50"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "bytes",
)
def test_a_refusal_says_why(importer, content, message):
    assert message in importer.refusal(content)


def test_too_many_waypoints_are_refused_before_the_file_is_read_to_its_end(importer):
    unclosed = "<gpx><rte>" + "<rtept/>" * 100_001
    assert "limit of 100,000 waypoints" in importer.refusal(unclosed)


def test_a_zip_bomb_is_refused_whether_or_not_it_admits_its_size(importer):
    bomb = bytearray(zipped(a_rtz=bytes(100_000_001)))
    assert "100 MB once unzipped" in importer.refusal(bytes(bomb))
    struct.pack_into("<I", bomb, bomb.rindex(b"PK\1\2") + 24, 1000)
    assert "cannot be opened" in importer.refusal(bytes(bomb))


SCRAPS = [b"", b"0", b"-", b"9e99", b"nan", b'"', b"<", b",", b"\n", b"\0", b"\xff", b"90", b"&#0;"]


@settings(
    max_examples=500,
    deadline=None,
    derandomize=True,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(
    st.sampled_from(
        [
            RTZ.encode(),
            zipped(a_rtz=RTZ),
            LINE.encode(),
            b"lat,lon\n1,2\n1 1.5N,2",
            *(path.read_bytes() for path in sorted(FILES.iterdir())),
        ]
    ),
    st.lists(
        st.tuples(st.integers(0, 999), st.integers(0, 5), st.sampled_from(SCRAPS)), max_size=3
    ),
)
def test_a_damaged_file_is_imported_or_refused(importer, content, edits):
    for at, cut, scrap in edits:
        at %= len(content)
        content = content[:at] + scrap + content[at + cut :]
    with contextlib.suppress(InputError):
        assert import_route(importer.file(content), Choices()).report["course_length_m"] > 0


@pytest.mark.parametrize("text", [RTZ, "lat,lon\n35,139\n35.01,139"], ids=["RTZ", "CSV"])
def test_a_route_pasted_with_its_code_fence_is_the_same_route(importer, text):
    plain = read_routes(importer.file(text))
    assert read_routes(importer.file(f"```text\n{text}\n```\n")) == plain
