"""Latitudes and longitudes as programs and sailors write them."""

import math
import re
import unicodedata
from typing import Literal

from sim.base.errors import InputError
from sim.exchange.routes.route import one_line

Axis = Literal["latitude", "longitude"]

_LIMITS_DEG = {"latitude": 90.0, "longitude": 180.0}
_HEMISPHERES = {"latitude": "NS", "longitude": "EW"}
_SPELLINGS = {
    "−": "-", "–": "-", "NORTH": "N", "SOUTH": "S", "EAST": "E", "WEST": "W",
    "北緯": "N", "南緯": "S", "東経": "E", "西経": "W",
    "DEG": "°", "度": "°", "MIN": "'", "分": "'", "′": "'", "’": "'", "‘": "'", "`": "'",
    "SEC": '"', "秒": '"', "”": '"', "“": '"', "''": '"',
}  # fmt: skip
# Unicode's own normalising would turn these into a letter or a loose accent.
_LOOKALIKES = str.maketrans("º˚´", "°°'")
_NUMBER = r"(\d+(?:\.\d*)?|\.\d+)"
_ANGLE = re.compile(
    rf"([NSEW]?) ?([-+]?) ?{_NUMBER}"
    rf"(?:(?: ?[°*:-] ?| ){_NUMBER}(?:(?: ?[':-] ?| ){_NUMBER} ?\"?| ?')?| ?°)? ?([NSEW]?)",
    re.ASCII,
)
_DECIMAL = re.compile(r"\s*[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?\s*", re.ASCII)
_LONGEST = 80


def _plain(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.translate(_LOOKALIKES)).upper()
    for written, meant in _SPELLINGS.items():
        text = text.replace(written, meant)
    return " ".join(text.split())


def parse_angle(text: str, axis: Axis) -> float:
    """Degrees north or east. Raises `ValueError` with what is wrong."""
    if len(text) > _LONGEST:
        raise ValueError(f"is too long for a {axis}")
    angle_deg = float(text) if _DECIMAL.fullmatch(text) else _sailors_angle(_plain(text), axis)
    if abs(angle_deg) > _LIMITS_DEG[axis]:
        swapped = axis == "latitude" and abs(angle_deg) <= 180.0
        hint = "; are latitude and longitude swapped?" if swapped else ""
        raise ValueError(f"is beyond {_LIMITS_DEG[axis]:g}°{hint}")
    return angle_deg


def _sailors_angle(text: str, axis: Axis) -> float:
    # Almanacs put the mark over the decimal point, as 27'.5; a spreadsheet's guard goes in front.
    text = re.sub(r"(['\"°])(\.\d+)(?= ?[NSEW]?$)", r"\2\1", text.replace(",", ".").lstrip("'"))
    match = _ANGLE.fullmatch(text)
    if match is None:
        example = "35.4583 or 35°27.5'N" if axis == "latitude" else "139.6583 or 139°39.5'E"
        raise ValueError(f"is not a {axis}; write it as {example}")
    before, sign, *written, after = match.groups()
    hemisphere, parts = before + after, [part for part in written if part]
    if len(hemisphere) > 1 or (hemisphere and sign == "-"):
        raise ValueError("gives its hemisphere twice; keep one letter, or the sign")
    if hemisphere not in _HEMISPHERES[axis]:
        raise ValueError(f"is not a {axis}; are latitude and longitude swapped?")
    if hemisphere and len(parts) == 1 and (nmea := re.fullmatch(r"(\d{2,3})(\d\d\.\d+)", parts[0])):
        parts = list(nmea.groups())  # ddmm.mmm
    if any("." in part for part in parts[:-1]):
        raise ValueError("may have decimals only in its last part")
    if any(float(part) >= 60.0 for part in parts[1:]):
        raise ValueError("has 60 or more minutes or seconds")
    size_deg = sum(float(part) / 60.0**place for place, part in enumerate(parts))
    return -size_deg if sign == "-" or hemisphere in ("S", "W") else size_deg


def packed_angle_deg(ddmm: float) -> float:
    """From degrees and minutes run together, as NMEA writes them. Raises `ValueError`."""
    degrees, minutes = divmod(abs(ddmm), 100.0)
    if minutes > 60.0:  # some receivers round 59.99999 up without carrying
        raise ValueError("has more than 60 minutes")
    return math.copysign(degrees + minutes / 60.0, ddmm)


def position_text(latitude_deg: float, longitude_deg: float) -> str:
    """`50.77000° N, 1.30000° W`: with letters, so that a wrong hemisphere is seen at once."""
    return (
        f"{abs(latitude_deg):.5f}° {'NS'[latitude_deg < 0.0]}, "
        f"{abs(longitude_deg):.5f}° {'EW'[longitude_deg < 0.0]}"
    )


def read_angle(text: str | None, axis: Axis, where: object) -> float:
    """As `parse_angle`, but the error names the place in the user's file."""
    if text is None or not text.strip():
        raise InputError(f"{where}: has no {axis}")
    try:
        return parse_angle(text, axis)
    except ValueError as error:
        raise InputError(f"{where}: {axis}: `{one_line(text)[:40]}` {error}") from None


def read_position(text: str, where: object) -> tuple[float, float]:
    """A latitude and a longitude in one piece of text, if it can be read in only one way."""
    plain = _plain(text) if len(text) <= 2 * _LONGEST else ""
    readings = set()
    for cut in re.finditer(r" ?[,;/] ?| |(?<=[NS])|(?=[EW])", plain):
        try:
            latitude_deg = parse_angle(plain[: cut.start()], "latitude")
            readings.add((latitude_deg, parse_angle(plain[cut.end() :], "longitude")))
        except ValueError:
            continue
    if len(readings) != 1:
        raise InputError(
            f"{where}: `{one_line(text)[:60]}` is not a clear latitude and longitude; "
            "write it as 35.45,139.65 or 35°27.0'N 139°39.0'E"
        )
    return readings.pop()
