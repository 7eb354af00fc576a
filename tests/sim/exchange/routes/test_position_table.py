"""Tables as GIS programs, AIS archives, loggers and spreadsheets write them."""

import math

import pytest
from support.routes import FILES, NORTHWARD_DEG, zip_of


def table(header, row, order=range(6)):
    rows = (row.format(n=n, lat=NORTHWARD_DEG[n][0], lon=-70.9, west=70.9) for n in order)
    return "\n".join([header, *rows]) + "\n"


def timed(times, order, header="time,lat,lon"):
    return "\n".join([header, *(f"{times[n]},{NORTHWARD_DEG[n][0]},-70.9" for n in order)])


def test_x_is_the_longitude(importer):
    report, scenario = importer(FILES / "x-y.csv")
    assert (report["origin_deg"], report["warnings"]) == ([50.77, 1.3], [])
    assert scenario.course.names == ["A", "B"]


def test_west_in_a_heading_is_west(importer):
    assert importer(FILES / "west-in-heading.csv")[0]["origin_deg"] == [50.77, -1.3]


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("POINT_X,POINT_Y", "{lon},{lat}"),
        ("fid,xcoord,ycoord", "{n},{lon},{lat}"),
        ("Track No,X,Y", "{n},{lon},{lat}"),
        ("WKT", '"POINT ({lon} {lat})"'),
        ("geom", "SRID=4326;POINT({lon} {lat})"),
        ("Länge;Breite", "{lon};{lat}"),
        ("Долгота;Широта", "{lon};{lat}"),
        ("Long (°W),Lat (°N)", "{west},{lat}"),
        ("lat_north,lon_west", "{lat},{west}W"),
        ("GPSLongitude,GPSLatitude", "{lon},{lat}"),
        ("Longitude [deg WGS84],Latitude [deg WGS84]", "{lon},{lat}"),
        ("E/W,N/S,lon,lat", "W,N,{west},{lat}"),
        ("lon lat", "{lon}   {lat}"),
        ("Position\nlon,lat", "{lon},{lat}"),
        ("longitude,latitude\ndegrees_west,degrees_north", "{west},{lat}"),
        ("INDEX,LATITUDE N/S,LONGITUDE E/W", "{n}\0\0\0\0,{lat}N,0{west}W"),
    ],
)
def test_headings_say_which_angle_is_which(importer, header, row):
    assert importer.northward(table(header, row)) == ""


@pytest.mark.parametrize(
    "content",
    [
        f"lat (rad),lon (rad)\n{math.radians(41.3)},{math.radians(-70.9)}\n0.7209,-1.2374",
        "latitudeE7,longitudeE7\n413000000,-709000000\n413100000,-709000000",
        "lat (semicircles),long (semicircles)\n492728193,-845869948\n492828193,-845869948",
        "Lat (ddmm.mmm),Lon (dddmm.mmm)\n4118.000,-7054.000\n4119.000,-7054.000",
        "lat d,lon d,lat m,lon m,lat s,lon s\n41,-70,18,54,0,0\n41,-70,18,54,30,0",
    ],
)
def test_headings_give_an_angles_unit(importer, content):
    assert importer(content)[0]["origin_deg"] == pytest.approx([41.3, -70.9])


def test_a_speed_in_km_h_is_kept(importer):
    assert importer(FILES / "kmh.csv")[0]["speed_kn"] == pytest.approx(12 / 1.852, abs=0.005)


@pytest.mark.parametrize(
    ("unit", "knots"), [("m/s", 9.72), ("mph", 4.34), ("kph", 2.7), ("kts", 5)]
)
def test_a_speed_is_read_in_its_unit(importer, unit, knots):
    assert importer(table(f"lat,lon,Speed [{unit}]", "{lat},{lon},5"))[0]["speed_kn"] == knots


def test_lengths_are_read_in_their_units(importer):
    _, scenario = importer(table("lat,lon,Turn radius (NM),XTD (ft)", "{lat},{lon},0.1,100"))
    assert (scenario.course.turn_radius_m, scenario.course.corridor_m) == (185.2, 30.48)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Itä,Pohjoinen\n24.9,60.1\n24.91,60.1", "line 1: the header `Itä,Pohjoinen` is not"),
        ("Trip\nA;B;name\n24,9;60,1;x\n24,91;60,1;y", "line 2: the header `A;B;name` is not"),
        ("# Ost,Nord\n24.9,60.1\n24.91,60.1", "is not understood"),
        ("X (m),Y (m)\n0,0\n0,1", "the header `X (m),Y (m)` is not"),
        ("lon/lat\n24.9 60.1\n24.91 60.1", "is not understood"),
        ("Start,,-1.30\nMid,50.7,-1.31\nEnd,50.8,-1.31", "line 1: `Start,,-1.30` is not"),
        ("X,Y\n500000,4649776\n500100,4649776", "EPSG:4326"),
        ("lat,lon (W)\n41.3,-70.9\n41.4,-70.9", "negative under the heading `lon (W)`"),
        ("time,lat,lon\n1,,\n2,91,181", "none of its 2 rows has a position"),
    ],
)
def test_what_could_be_read_in_two_ways_is_refused(importer, content, message):
    assert message in importer.refusal(content)


@pytest.mark.parametrize("title", ["My trip", "Trip to the island, May 2024"])
def test_a_title_over_a_table_with_no_header_is_named(importer, title):
    assert f"`{title}` names no columns" in importer.northward(table(title, "{lat},{lon}"))


def test_columns_that_are_not_used_are_named_once(importer):
    content = table("No,name,lat,lon,Speed,Depth,Notes", "{n},P{n},{lat},{lon},6,12,")
    (warning,) = importer(content)[0]["warnings"]
    assert warning.startswith("columns that were not used: Speed, Depth; `Speed` needs a known")


def test_a_cyrillic_code_page_is_read_and_named(importer):
    report, scenario = importer(FILES / "cp1251.csv")
    assert scenario.course.names[0] == "Кронштадт"
    assert "Windows-1251" in report["warnings"][0]


def test_any_other_code_page_can_be_given(importer):
    polish = "name,lat,lon\nŁeba,54.76,17.55\nHel,54.77,17.55".encode("cp1250")
    assert "read as Windows-1252" in importer(polish)[0]["warnings"][0]
    report, scenario = importer(polish, "--encoding", "cp1250")
    assert (scenario.course.names[0], report["warnings"]) == ("Łeba", [])
    assert "--encoding polish: is not known" in importer.refusal(polish, "--encoding", "polish")
    assert "is not text in utf-8" in importer.refusal(polish, "--encoding", "utf-8")


def test_two_vessels_are_two_tracks(importer):
    alfa, bravo = importer.listed(FILES / "two-vessels.csv")
    assert (alfa["name"], alfa["kind"]) == ("ALFA (111000001)", "track")
    assert [alfa["length_m"], bravo["length_m"]] == pytest.approx([1665.9, 1674.5], abs=0.05)
    for wanted in ("2", "bravo", "111000002"):
        assert importer(FILES / "two-vessels.csv", "--route", wanted)[0]["start_deg"][0] == 41.32


@pytest.mark.parametrize("heading", ["Ship ID", "vessel_name", "Boat", "track_fid", "name", "id"])
def test_rows_are_grouped_by_whatever_names_the_vessel(importer, heading):
    pair = "a,10:0{n},{lat},{lon}\nb,10:0{n},{lat},-70.8"
    routes = importer.listed(table(f"{heading},time,lat,lon", pair))
    assert [(each["name"], round(each["length_m"], 1)) for each in routes] == [
        ("a", 1665.9),
        ("b", 1665.9),
    ]


def test_an_ais_archive_with_names_in_some_rows_and_a_moored_ship(importer):
    header = "# Timestamp,Type of mobile,MMSI,Latitude,Longitude,Name"
    row = "01/06/2018 00:0{n}:00,Class A,219000001,{lat},{lon},\n"
    row += "01/06/2018 00:0{n}:10,Base,2190,55,9,"
    content = table(header, row).replace("-70.9,\n", "-70.9,DANA\n", 1)
    assert "fewer than two places: 2190" in importer.northward(zip_of({"ais.csv": content}))
    assert importer(content)[0]["title"] == "DANA (219000001)"


def test_marks_that_are_rounded_twice_stay_one_route(importer):
    rows = [
        "W,10:00,41.3,-70.9",
        "L,10:10,41.31,-70.9",
        "W,10:20,41.3,-70.9",
        "L,10:30,41.31,-70.9",
    ]
    (route,) = importer.listed("\n".join(["name,time,lat,lon", *rows]))
    assert route["waypoints"] == 4


def test_the_newest_row_may_come_first(importer):
    assert "put in that order" in importer.northward(FILES / "newest-first.csv")


TIMES = {
    "ISO with zones": [f"2024-05-01T{10 + n % 2}:0{n}:00+0{n % 2}:00" for n in range(6)],
    "day first": [
        f"{day} 12:00" for day in ("29/04/24", "30/04/24", *(f"0{n}/05/24" for n in range(1, 5)))
    ],
    "American": [
        f"5/13/2024 {clock}"
        for clock in ("12:30 AM", "9:00 AM", "11:59 AM", "12:00 PM", "1:00 PM", "2:00 PM")
    ],
    "month names": [
        f"{day} 2024 10:00" for day in ("30 Mar", "31 Mar", "1 Apr", "2 Apr", "10 Apr", "1 May")
    ],
    "Unix": [1714557600 + 60 * n for n in range(6)],
    "spreadsheet": [45413.41 + n / 1000 for n in range(6)],
    "midnight": ["23:57:00", "23:58:00", "23:59:00", "00:00:00", "00:01:00", "00:02:00"],
    "run together": ["235700", "235800", "235900", "000000", "000100", "000200"],
}


@pytest.mark.parametrize("order", [range(6), range(5, -1, -1), [3, 0, 5, 1, 4, 2]], ids=str)
@pytest.mark.parametrize("style", TIMES)
def test_rows_are_put_in_order_of_time(importer, style, order):
    importer.northward(timed(TIMES[style], order))


def test_the_date_may_have_its_own_column(importer):
    times = [f"0{n + 1}.05.2024,{20 - n}:00" for n in range(6)]
    importer.northward(timed(times, [3, 0, 5, 1, 4, 2], "Date,Time,lat,lon"))


def test_a_log_to_the_minute_is_turned_round_whole(importer):
    importer.northward(timed([f"2024-05-01 10:0{n // 2}" for n in range(6)], range(5, -1, -1)))


def test_a_log_with_no_header_is_turned_round_too(importer):
    importer.northward(timed([f"2024-05-01 10:0{n}" for n in range(6)], range(5, -1, -1), ""))


@pytest.mark.parametrize(
    ("times", "note"),
    [([0, 10, 20, 0, 10, 20], "the clock jumps back"), ("fedcba", "`f`, are not all understood")],
)
def test_times_that_cannot_order_the_rows_are_reported(importer, times, note):
    assert note in importer.northward(timed(times, range(6)))


def test_a_plan_keeps_its_order_whatever_its_times(importer):
    times = [f"P{n},2024-05-0{day} 10:00" for n, day in enumerate([3, 1, 4, 1, 5, 9])]
    assert "file's order" in importer.northward(timed(times, range(6), "name,time,lat,lon"))


def test_not_available_in_ais_is_no_fix(importer):
    assert importer.northward(FILES / "no-fix.csv") == "left out 1 row with no fix: line 4"


@pytest.mark.parametrize(
    "lost", [",,A", "NaN,NaN,A", "41.3,,A", "0,0,A", "-999,-999,A", "41,-70,V"]
)
def test_a_logs_row_may_lack_a_fix(importer, lost):
    content = table("time,lat,lon,status", "10:0{n},{lat},{lon},A")
    assert "no fix" in importer.northward(content.replace("41.306,-70.9,A", lost))


def test_logs_that_were_joined_and_cut_off(importer):
    header, row = "time,lat,lon,sog", "10:0{n},{lat},{lon},5"
    content = table(header, row, range(3)) + table(header, row, range(3, 6)) + "10:06,41.318,-7"
    assert "line 9 was left out, as it is cut short" in importer.northward(content)


@pytest.mark.parametrize("separator", [",", ";", ", ", "\t"])
def test_an_expedition_log_is_read_by_its_channel_numbers(importer, separator):
    log = (FILES / "expedition-sparse.csv").read_text() + "0,45413.4167,1,6.5\n"
    assert importer.northward(log.replace(",", separator)) == "channels that were not used: BSP"


def test_an_expedition_log_may_start_again_and_follow_other_boats(importer):
    log = (FILES / "expedition-sparse.csv").read_text()
    log += "!Boat,Utc,Lon,Lat\n!boat,0,7,8\n2,45413.5,7,-70,8,41\n2,45413.6,7,-70,8,41.01\n"
    assert [(each["name"], each["start_deg"]) for each in importer.listed(log)] == [
        ("Boat 0", [41.3, -70.9]),
        ("Boat 2", [41, -70]),
    ]


def test_a_line_may_be_one_cell_of_well_known_text(importer):
    line = ",".join(f"{lon} {lat}" for lat, lon in NORTHWARD_DEG)
    assert importer.northward(f'WKT,name\n"LINESTRING ({line})",North\n') == ""


def test_the_summary_shows_where_the_route_starts(importer, cli):
    path = FILES / "west-in-heading.csv"
    assert "50.77000° N, 1.30000° W (A)" in cli("import", path, "--out", importer.out)[1]
    report, _ = importer(path)
    assert (report["start_deg"], report["start_name"]) == ([50.77, -1.3], "A")
    assert (report["end_deg"], report["end_name"]) == ([50.775, -1.31], "B")
