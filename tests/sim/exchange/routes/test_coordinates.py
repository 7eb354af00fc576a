import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sim.base.errors import InputError
from sim.exchange.routes.coordinates import parse_angle, read_position

briefly = settings(max_examples=150, deadline=None, derandomize=True)


@pytest.mark.parametrize(
    "text",
    [
        "35.4625", "+35,4625", "35.4625°", "35.4625 N", "n35.4625", "3.54625e1",
        "35°27.75'N", "35° 27,75′ N", "35º27.75’N", "N 35 27.75", "35-27.75N", "35:27.75",
        "35°27'.75N", "35°27'45\"N", "35°27′45″N", "35 27 45 North", "35°27'45''N", "3527.750N",
        "35 deg 27.75 min", "北緯35度27分45秒", "３５°２７．７５′Ｎ", "035°27.750' N",
    ],
)  # fmt: skip
def test_every_spelling_of_one_latitude(text):
    assert parse_angle(text, "latitude") == pytest.approx(35.4625)


@pytest.mark.parametrize(
    "text", ["-0.5", "−0.5", "-0°30'", "000°30.0'W", "W0 30", "00030.000 W", "'-0.5"]
)
def test_the_sign_survives_zero_degrees(text):
    assert parse_angle(text, "longitude") == -0.5


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("139.65", "swapped"),
        ("39°39'E", "swapped"),
        ("35°60.0'N", "60 or more"),
        ("35.5°27'N", "only in its last part"),
        ("-35°27'S", "twice"),
        ("35.27.75N", "is not a latitude"),
        ("nan", "is not a latitude"),
        ("1e999", "beyond 90°"),
    ],
)
def test_what_is_wrong_or_ambiguous_is_refused(text, message):
    with pytest.raises(ValueError, match=message):
        parse_angle(text, "latitude")


@pytest.mark.parametrize(
    "text",
    ["35.45,-139.65", "35.45 -139.65", "35°27.0'N 139°39.0'W", "N35 27 W139 39", "35 27N139 39W"],
)
def test_a_position_in_one_piece(text):
    assert read_position(text, "here") == pytest.approx((35.45, -139.65))


def test_a_position_that_can_be_cut_in_two_ways_is_refused():
    with pytest.raises(InputError, match="not a clear"):
        read_position("35 27 10", "here")


@briefly
@given(st.integers(0, 179), st.integers(0, 59_999), st.sampled_from("EW"))
def test_degrees_and_minutes_read_back(degrees, thousandths, side):
    size_deg = degrees + thousandths / 60_000
    read_deg = parse_angle(f"{degrees:03}°{thousandths / 1000:06.3f}'{side}", "longitude")
    assert read_deg == pytest.approx(size_deg if side == "E" else -size_deg)


@briefly
@given(st.text("0123456789 .,°'\"-+:NSEWe度٣²", max_size=24))
def test_any_text_is_a_place_on_earth_or_is_refused(text):
    with contextlib.suppress(InputError):
        latitude_deg, longitude_deg = read_position(text, "here")
        assert abs(latitude_deg) <= 90
        assert abs(longitude_deg) <= 180
