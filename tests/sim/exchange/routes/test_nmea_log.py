import functools
import operator

import pytest
from support.routes import FILES

MINUTES = [f"41{18 + 0.18 * n:07.4f},N,07054.0000,W" for n in range(6)]
CLOCKS = [f"100{n}00" for n in range(6)]
MIDNIGHT = ["235700", "235800", "235900", "000000", "000100", "000200"]


def sentence(content, start="$"):
    return f"{start}{content}*{functools.reduce(operator.xor, content.encode()):02X}"


def rmc(n, clock=None, talker="GP", day="010524", status="A", place=None):
    return sentence(f"{talker}RMC,{clock or CLOCKS[n]},{status},{place or MINUTES[n]},5,0,{day},,")


def gga(n, clock=None, talker="GP", quality=1, place=None):
    return sentence(
        f"{talker}GGA,{clock or CLOCKS[n]},{place or MINUTES[n]},{quality},9,1,0,M,,M,,"
    )


def gll(n):
    return sentence(f"IIGLL,{MINUTES[n]},{CLOCKS[n]},A")


def log(line, order=range(6)):
    return "".join(f"{line(n)}\r\n" for n in order)


def test_a_log_is_a_track(importer):
    assert importer.northward(FILES / "track.nmea") == ""
    assert importer(FILES / "track.nmea")[0]["kind"] == "track"


LOGS = {
    "GGA": lambda n: gga(n, talker="GN"),
    "GLL": gll,
    "GNS": lambda n: sentence(f"GNGNS,{CLOCKS[n]},{MINUTES[n]},AN,9,1,0,0,,"),
    "GLL with no time or checksum": lambda n: f"$LCGLL,{MINUTES[n]}",
    "two for each fix": lambda n: f"{gga(n)}\n{rmc(n)}",
    "types in turn": lambda n: (rmc, gga, gll)[n % 3](n),
    "a talker that changes": lambda n: rmc(n, talker="GP" if n < 2 else "GN"),
    "tag blocks": lambda n: f"\\s:r3,c:171455760{n}*5B\\{rmc(n)}",
    "times in front": lambda n: f"2024-05-01T10:0{n}:00.123Z {rmc(n)}",
    "a multiplexer": lambda n: f"171455760{n}000;N;{rmc(n)}",
    "a plotter's debug window": lambda n: f"<GREEN>10:0{n}:00 (Serial:COM3) {rmc(n)}<0x0D><0x0A>",
    "times behind": lambda n: f"{rmc(n)},171455760{n}",
    "lower-case checksums": lambda n: rmc(n)[:-2] + rmc(n)[-2:].lower(),
    "midnight with no date": lambda n: gga(n, MIDNIGHT[n]),
    "midnight": lambda n: gga(n, MIDNIGHT[n]) + rmc(n, MIDNIGHT[n], day=f"0{1 + n // 3}0524"),
    "a fix each day": lambda n: rmc(n, "120000", day=f"0{n + 1}0524"),
}


@pytest.mark.parametrize("style", LOGS)
def test_logs_as_instruments_and_loggers_write_them(importer, style):
    content = log(LOGS[style])
    assert importer.northward(content) == ""
    assert importer(content)[0]["waypoints"] == 6


def test_what_is_left_out_is_counted(importer):
    elsewhere = "4200.0,N,07000.0,W"
    spoilt = [
        rmc(0, "100010", status="V", place=elsewhere),
        gga(0, "100020", quality=0, place=",,,"),
        rmc(0, "100030").replace("4118", "4119"),
        rmc(0, "100040")[:30],
        sentence("HEHDT,42.0,T"),
        sentence("AIVDM,1,1,,A,13u,0", "!"),
    ]
    content = (
        b"\xff\x81\0\x01" + (log(rmc, [0]) + "\n".join(spoilt) + log(rmc, range(1, 6))).encode()
    )
    assert importer.northward(content).splitlines() == [
        "left out 2 sentences with a wrong checksum or other damage",
        "left out 2 sentences with no fix (void)",
        "sentences that were not used: HDT, VDM",
    ]


def test_a_second_antenna_makes_no_zig_zag(importer):
    def both(n):
        return rmc(n) + gga(n, f"100{n}01", "II", place=MINUTES[n].replace("54.00", "54.02"))

    assert "talker GP were taken before those from II" in importer.northward(log(both))


def test_logs_joined_in_the_wrong_order_are_sorted(importer):
    importer.northward(log(rmc, [3, 4, 5, 0, 1, 2]))


def test_hours_of_silence_are_a_gap(importer):
    report, _ = importer(log(lambda n: rmc(n, f"1{5 * (n > 2)}0{n}00")))
    assert "1 gap" in report["warnings"][0]


def test_a_log_with_no_fix_says_what_it_holds(importer):
    assert "6 sentences with no fix" in importer.refusal(log(lambda n: rmc(n, status="V")))
    assert "AIS messages are not read" in importer.refusal(sentence("AIVDM,1,1,,A,13u,0", "!"))


def test_a_table_that_keeps_its_sentences_is_still_a_table(importer):
    assert importer(f'lat,lon,raw\n1,2,"{rmc(0)}"\n1.01,2,"{rmc(1)}"')[0]["origin_deg"] == [1, 2]
