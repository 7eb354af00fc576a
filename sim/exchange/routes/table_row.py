"""One row of a table of positions, read in the units that its headings name."""

import math
import re
from typing import NamedTuple

import numpy as np
import shapely

from sim.base.errors import InputError
from sim.exchange.routes.coordinates import Axis, packed_angle_deg, read_angle, read_position
from sim.exchange.routes.route import NO_VALUE, Waypoint, one_line, stated_figure
from sim.exchange.routes.table_layout import Layout
from sim.files.spec import plain_number

_NOT_AVAILABLE_DEG = [91.0, 181.0]  # in AIS
_VOID = re.compile("v|void|invalid|no ?fix|false", re.IGNORECASE)
_PROJECTED = 1000.0  # a plain number beyond this is in metres or feet


class TableRow(NamedTuple):
    layout: Layout
    source: str
    line: int
    cells: list[str]

    @property
    def where(self) -> str:
        return f"{self.source}, line {self.line}"

    def text(self, role: str) -> str:
        column = self.layout.columns.get(role)
        return " ".join(self.cells[at] for at in column.cells).strip() if column else ""

    @property
    def name(self) -> str:
        return one_line(self.text("name") or self.text("waypoint"))

    def has_no_fix(self, in_log: bool) -> bool:
        """In a plan, a position that is half there is a mistake, and is left to be refused."""
        columns = self.layout.columns
        roles = [r for r in ("latitude", "longitude", "position", "geometry") if r in columns]
        parts = [self.cells[columns[role].cells[0]].strip() for role in roles]
        if not any(parts) or [_number(part) for part in parts] == _NOT_AVAILABLE_DEG:
            return True
        return in_log and (any(map(NO_VALUE.fullmatch, parts)) or self._is_void())

    def _is_void(self) -> bool:
        if (column := self.layout.columns.get("validity")) is None:
            return False
        # As a `status`, 0 is a ship under way, and as a `fix`, the first one.
        zero_is_void = re.search("(?i)valid|quality", self.layout.headings[column.cells[0]])
        said = self.text("validity")
        return bool(_VOID.fullmatch(said) or (said == "0" and zero_is_void))

    def waypoints(self, with_speed: bool) -> list[Waypoint]:
        """One, unless the row holds a whole line as well-known text (WKT)."""
        figures = (
            self._figure("turn_radius_m"),
            self._figure("corridor_m"),
            self._figure("speed_kn") if with_speed else None,
        )
        places = self._places_deg()
        name = self.name if len(places) == 1 else ""
        return [Waypoint(*place_deg, name, *figures) for place_deg in places]

    def _figure(self, role: str) -> float | None:
        if (text := self.text(role)) in ("", "-", "–", "—"):
            return None
        figure = stated_figure(text, f"{self.where}: {role}")
        return figure and figure * self.layout.columns[role].scale

    def _places_deg(self) -> list[tuple[float, float]]:
        if "latitude" in self.layout.columns:
            return [(self._angle_deg("latitude"), self._angle_deg("longitude"))]
        text = self.text("position") or self.text("geometry")
        if "position" in self.layout.columns and not text.upper().startswith("POINT"):
            return [read_position(text, self.where)]
        plain = text.rpartition(";")[2]  # PostGIS writes `SRID=4326;` in front
        is_line = re.match(r"(?i)POINT|(MULTI)?LINESTRING", plain)
        with np.errstate(all="ignore"):  # a number that overflows is refused below
            shape = shapely.from_wkt(plain, on_invalid="ignore") if is_line else None
        if shape is None:
            raise InputError(f"{self.where}: `{one_line(text)[:40]}` is not a WKT point or line")
        return [
            (self._checked_deg(repr(y), "latitude"), self._checked_deg(repr(x), "longitude"))
            for x, y in shapely.get_coordinates(shape).tolist()
        ]

    def _angle_deg(self, axis: Axis) -> float:
        column, text = self.layout.columns[axis], self.text(axis)
        if (number := _number(text)) is not None and column.scale != 1.0:
            text = repr(number * column.scale)
        elif number is not None and column.packed:
            try:
                text = repr(packed_angle_deg(number))
            except ValueError as error:
                raise InputError(f"{self.where}: {axis}: `{text[:40]}` {error}") from None
        angle_deg = self._checked_deg(text, axis)
        if column.hemisphere not in ("S", "W") or re.search(
            r"(?i)[NSW北南東西]|E(?![-+]?\d+$)|^E", text
        ):
            return angle_deg
        if angle_deg < 0.0:
            raise InputError(
                f"{self.where}: {axis}: `{text[:40]}` is negative under the heading "
                f"`{one_line(self.layout.headings[column.cells[0]])}`, which could mean either "
                "hemisphere; keep the sign or the heading's letter"
            )
        return 0.0 - angle_deg

    def _checked_deg(self, text: str, axis: Axis) -> float:
        if abs(_number(text) or 0.0) > _PROJECTED:
            raise InputError(
                f"{self.where}: {axis}: `{text[:40]}` is not in degrees. Export projected "
                "coordinates, such as UTM, again in WGS84 (EPSG:4326). If it is degrees and "
                f"minutes, head the column `{axis} (ddmm)`"
            )
        return read_angle(text, axis, self.where)


def _number(text: str) -> float | None:
    try:
        number = float(plain_number(text).replace(",", "."))
    except ValueError:
        return None
    return number if math.isfinite(number) else None
