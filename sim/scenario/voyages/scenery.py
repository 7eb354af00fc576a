"""Coasts, islands, rocks and villages, laid out beside a course and never on it.

A side is −1 for port and 1 for starboard. Places are rounded to the metre, so that a last bit of
sin or cos cannot make two machines disagree about them.
"""

import math
from typing import Any

import shapely
from shapely import LineString, Polygon

from sim.base.maths import compass_deg, rotate
from sim.course.course import Course, locate, point_on
from sim.course.layout import Point, trace
from sim.scenario.voyages.dice import Dice

FAIRWAY_M = 31.0  # nothing solid lies nearer to the course
_COAST_STEP_M = 42.0
_INLAND_M = 700.0
_BEACH_M = 16.0
_HULL_COLOURS = ("#f2f2ee", "#27476b", "#8c2f2b", "#2f5d50", "#d9c58a")
_CARDINALS = ("north", "east", "south", "west")


class Scenery:
    """Gathers the `land`, `landmarks`, `buoys` and moored `traffic` of a scenario."""

    def __init__(self, course: Course, dice: Dice) -> None:
        self.land: list[dict[str, Any]] = []
        self.landmarks: list[dict[str, Any]] = []
        self.buoys: list[dict[str, Any]] = []
        self.traffic: list[dict[str, Any]] = []
        self._course, self._dice = course, dice
        run_in, run_out = self.place(-150.0, 0.0), self.place(course.length_m + 150.0, 0.0)
        places_m = ((north_m, east_m) for _, north_m, east_m, _ in trace(course))
        self._line = LineString([run_in, *places_m, run_out])
        self._shapes: list[Polygon] = []

    def frame(self, along_m: float) -> tuple[float, float, float]:
        """North, east and direction of the course at this distance along it."""
        return point_on(self._course.segments[locate(self._course, 0, along_m)], along_m)

    def place(self, along_m: float, starboard_m: float, ahead_m: float = 0.0) -> Point:
        north_m, east_m, direction_rad = self.frame(along_m)
        north, east = rotate(ahead_m, starboard_m, direction_rad)
        return round(north_m + north), round(east_m + east)

    def bearing_deg(self, along_m: float, turned_deg: float = 0.0) -> int:
        _, _, direction_rad = self.frame(along_m)
        return round(compass_deg(direction_rad + math.radians(turned_deg))) % 360

    def coast(self, side: int) -> None:
        """A mainland with headlands and bays, and a village in the deepest bay."""
        dice, length_m = self._dice, self._course.length_m
        waves = [(dice.between(*span), dice.between(0, math.tau)) for span in ((50, 75), (22, 30))]

        def off_m(along_m: float) -> float:
            long, short = (math.sin(along_m / scale_m + phase) for scale_m, phase in waves)
            return 50.0 + 10.0 * long + 5.0 * short

        stations_m = [_COAST_STEP_M * i for i in range(-2, round(length_m / _COAST_STEP_M) + 3)]
        first_m, last_m = stations_m[0], stations_m[-1]
        outline_m = [
            self.place(first_m - 160.0, side * _INLAND_M),
            self.place(first_m - 170.0, side * 260.0),
            self.place(first_m - 80.0, side * 120.0),
            *(self.place(along_m, side * off_m(along_m)) for along_m in stations_m),
            self.place(last_m + 80.0, side * 120.0),
            self.place(last_m + 170.0, side * 260.0),
            self.place(last_m + 160.0, side * _INLAND_M),
        ]
        self._add_land("shore", outline_m)
        bay_m = max(stations_m[4:-5], key=off_m)
        self._village(bay_m, side, off_m(bay_m))
        for along_m in stations_m[2::3]:
            if abs(along_m - bay_m) > 70.0 and dice.chance(0.45):
                self._add_landmark("house", along_m, side * (off_m(along_m) + dice.between(22, 30)))

    def _village(self, along_m: float, side: int, shore_m: float) -> None:
        dice, head_m = self._dice, max(shore_m - 26.0, FAIRWAY_M)
        corners = ((head_m, -1), (head_m, 1), (shore_m + 6.0, 1), (shore_m + 6.0, -1))
        north_m, east_m, direction_rad = self.frame(along_m)

        def exact(out_m: float, ahead_m: float) -> Point:  # a pontoon is too thin for whole metres
            north, east = rotate(ahead_m, side * out_m, direction_rad)
            return round(north_m + north, 1), round(east_m + east, 1)

        outline_m = [exact(out_m, 1.2 * end) for out_m, end in corners]
        self.land.append({"kind": "pontoon", "outline_m": outline_m})
        self._shapes.append(Polygon(outline_m))
        berths = (("cruiser", 7.0, 3.4), ("runabout", 4.0, -2.7), ("runabout", 13.0, -2.7))
        for name, in_m, aside_m in berths:
            vessel = {"based_on": name, "drawing": {"hull_colour": dice.pick(_HULL_COLOURS)}}
            heading_deg = self.bearing_deg(along_m, -90.0 * side)
            at_m = exact(head_m + in_m, aside_m)
            self.traffic.append({"vessel": vessel, "at_m": at_m, "heading_deg": heading_deg})
        self._add_landmark("shed", along_m, side * (shore_m + 24.0))
        for ahead_m, back_m in ((-26, 22), (24, 20), (-46, 18), (45, 19), (-12, 44), (16, 43)):
            self._add_landmark("house", along_m, side * (shore_m + back_m), ahead_m)

    def islands(self, side: int) -> None:
        dice, along_m = self._dice, self._dice.between(-70, 10)
        while along_m < self._course.length_m + 60.0:
            long_m = dice.between(30, 85)
            wide_m = long_m * dice.between(0.55, 0.9)
            for further_m in (0.0, 8.0, 18.0, 34.0):  # it may not fit inside a bend
                off_m = side * (FAIRWAY_M + wide_m + further_m)
                if self._add_land_if_clear(
                    "shore", self._random_outline(along_m, off_m, long_m, wide_m, 10)
                ):
                    if dice.chance(0.5):
                        self._add_landmark("house", along_m, off_m - side * max(wide_m - 28.0, 0.0))
                    break
            along_m += long_m + dice.between(80, 140)

    def rocks(self, along_m: float, side: int, marked: bool) -> None:
        """A rock and its fragments. A cardinal mark shows the side on which the safe water lies."""
        dice, size_m = self._dice, self._dice.between(4, 8)
        off_m = side * (FAIRWAY_M + size_m + dice.between(2, 8))
        if not self._add_land_if_clear(
            "rock", self._random_outline(along_m, off_m, size_m, 0.8 * size_m, 6)
        ):
            return
        for _ in range(3):
            where = along_m + dice.between(-26, 26), off_m + side * dice.between(2, 20)
            self._add_land_if_clear(
                "rock", self._random_outline(*where, dice.between(3, 4.5), 3.0, 5)
            )
        if marked:
            quadrant = round(self.bearing_deg(along_m, -90.0 * side) / 90.0) % 4
            self.buoys.append(
                {"kind": _CARDINALS[quadrant], "at_m": self.place(along_m, side * 24)}
            )

    def lighthouse(self, along_m: float, side: int) -> None:
        """On a rock of its own, or else on whatever land is in the rock's way."""
        off_m = side * (FAIRWAY_M + 14.0)
        if self._add_land_if_clear("rock", self._random_outline(along_m, off_m, 13.0, 11.0, 8)):
            self.landmarks.append({"kind": "lighthouse", "at_m": self.place(along_m, off_m)})
        else:
            any(
                self._add_landmark("lighthouse", along_m, side * in_m) for in_m in range(55, 110, 6)
            )

    def _random_outline(
        self, along_m: float, off_m: float, long_m: float, wide_m: float, corners: int
    ) -> list[Point]:
        outline_m = []
        for corner in range(corners):
            angle_rad, size = math.tau * corner / corners, self._dice.between(0.72, 1.08)
            out_m, ahead_m = (
                size * wide_m * math.sin(angle_rad),
                size * long_m * math.cos(angle_rad),
            )
            outline_m.append(self.place(along_m, off_m + out_m, ahead_m))
        return outline_m

    def _add_land(self, kind: str, outline_m: list[Point]) -> None:
        self.land.append({"kind": kind, "natural": True, "outline_m": outline_m})
        self._shapes.append(Polygon(outline_m))

    def _add_land_if_clear(self, kind: str, outline_m: list[Point]) -> bool:
        shape, apart_m = Polygon(outline_m), 14.0 if kind == "shore" else 5.5
        fits = (
            shape.is_valid
            and shape.distance(self._line) > FAIRWAY_M + 0.5
            and all(shape.distance(other) > apart_m for other in self._shapes)
        )
        if fits:
            self._add_land(kind, outline_m)
        return fits

    def _add_landmark(self, kind: str, along_m: float, off_m: float, ahead_m: float = 0.0) -> bool:
        at_m = self.place(along_m, off_m, ahead_m)
        site = shapely.Point(at_m)
        fits = all(math.dist(at_m, other["at_m"]) > 16.5 for other in self.landmarks) and any(
            shape.contains(site) and shape.exterior.distance(site) > _BEACH_M - 0.5
            for shape in self._shapes
        )
        if fits:
            heading_deg = self.bearing_deg(along_m, self._dice.between(-15, 15))
            self.landmarks.append({"kind": kind, "at_m": at_m, "heading_deg": heading_deg})
        return fits
