import numpy as np
import pytest
from geographiclib.geodesic import Geodesic

import helmsway
from sim.base.errors import InputError
from sim.calibration.logs.reading import read_log
from sim.exchange.nmea import sentence

HEADER = "t_s,north_m,east_m,heading_deg,rudder_deg,throttle"
ROWS = [f"{t},{-997 - t},{t / 2},{(350 + 4 * t) % 360},{t},0.5" for t in range(8)]


@pytest.fixture
def read(tmp_path):
    def write_and_read(*lines):
        (tmp_path / "log").write_text("\n".join(lines) + "\n", encoding="utf-8")
        return read_log(tmp_path / "log")

    return write_and_read


def test_a_table_is_read_through_north_in_either_order_and_names_what_it_does_not_use(read):
    for rows in (ROWS, ROWS[::-1]):
        log = read(HEADER + ",depth_m", *(row + ",3" for row in rows))
        assert np.degrees(log.heading_rad.values) == pytest.approx(350 + 4 * np.arange(8))
        assert log.north_m.values.tolist() == [-997 - t for t in range(8)]  # -999 is a place
        assert "columns that were not used: depth_m" in log.warnings[0]


def test_a_table_may_have_latitudes_empty_cells_and_two_levers(read):
    header = "t_s;Lat;Lon;heading_deg;rudder_deg;port_throttle;starboard_throttle"
    rows = [
        f"{t / 2};{f'50,{t:04}' * (t % 2)};{'-1,3' * (t % 2)};0;5;0,75;0,25" for t in range(1, 12)
    ]
    log = read(header, *rows)
    assert (log.north_m.interval_s, log.rudder_rad.interval_s) == (1.0, 0.5)
    sailed_m = Geodesic.WGS84.Inverse(50.0001, -1.3, 50.0011, -1.3)["s12"]
    assert np.ptp(log.north_m.values) == pytest.approx(sailed_m, abs=0.01)
    assert (log.others["throttle"].values[0], log.others["split"].values[0]) == (0.5, 0.25)


@pytest.mark.parametrize(
    ("lines", "reason"),
    [
        ([HEADER.replace("rudder_deg", "helm"), *ROWS], "has no `rudder_deg` column"),
        ([HEADER.replace("throttle", "gas"), *ROWS], "and throttle or shaft_rpm"),
        ([HEADER, *ROWS, "9,0,0,0,0,80"], "line 10: throttle: `80` .* divide a percentage"),
        ([HEADER, *ROWS, "9,0,0,port,0,1"], "line 10: heading_deg: `port` is not a number"),
        ([HEADER, *ROWS, *ROWS], "line 10: t_s goes back from 7 to 0"),
        ([HEADER], "too short"),
        (["Dear diary"], "is not an NMEA log or a recording"),
    ],
)
def test_a_bad_table_is_refused_with_the_place_and_the_cause(read, lines, reason):
    with pytest.raises(InputError, match=reason):
        read(*lines)


def nmea_lines(*between):
    """A fix every second across midnight, each followed by these sentences."""
    for second in range(56, 64):
        clock = f"2359{second}" if second < 60 else f"0000{second - 60:02}"
        fix = f"GPGGA,{clock},5000.{second}00,N,00118.0000,W,1,08,1.0,0,M,0,M,,"
        yield from (sentence(each).decode().strip() for each in (fix, *between))


def test_nmea_instruments_keep_their_own_rates_and_their_corrections(read):
    compass, rudder = "HCHDG,10.0,1.0,E,3.0,W", "IIRSA,-12.0,A,,V"
    shafts = ("IIRPM,S,1,400,,A", "IIRPM,S,2,600,,A")
    log = read(*nmea_lines(compass, rudder, *shafts, compass, "SDDPT,5.0,0.0", "IIRSA,30,V,,V"))
    assert log.north_m.t_s.tolist() == list(range(8))
    assert (log.heading_rad.interval_s, log.rudder_rad.interval_s) == (0.5, 1.0)
    assert np.degrees(log.heading_rad.values) == pytest.approx(8.0)
    assert np.degrees(log.rudder_rad.values) == pytest.approx(-12.0)
    # The standard gives odd numbers to starboard.
    assert [log.others[key].values[0] for key in ("shaft_rpm", "shaft_split_rpm")] == [500, 100]
    assert (log.engine, log.magnetic) == ("shaft", False)
    assert "not used: DPT" in str(log.warnings)
    assert "8 sentences with no valid reading" in str(log.warnings)


def test_an_nmea_log_with_no_rudder_is_refused(read):
    with pytest.raises(InputError, match=r"no rudder angle \(RSA\)"):
        read(*nmea_lines("HEHDT,10.0,T"))


def test_a_pause_in_the_games_output_becomes_a_gap(read):
    places_m = np.r_[0:50, [50] * 3, 50:80]
    log = read(HEADER, *(f"{t / 5},{north},0,0,5,1" for t, north in enumerate(places_m)))
    assert np.diff(log.north_m.t_s).max() > 4.0


def test_a_recording_is_read_from_its_folder_or_its_samples(tmp_path):
    scenario = helmsway.load_scenario("swerve", overrides={"duration_s": 3})
    helmsway.run(scenario, out=tmp_path / "run")
    samples = helmsway.read_recording(tmp_path / "run").samples
    for path in (tmp_path / "run", tmp_path / "run" / "samples.csv"):
        log = read_log(path)
        assert log.north_m.values.tolist() == samples["north_m"].tolist()
        assert log.others["shaft_rpm"].values.tolist() == samples["shaft_rpm"].tolist()
