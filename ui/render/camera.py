"""From metres to pixels, and how the view follows a boat."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sim.files.vessel_spec import VesselSpec
from sim.maths import KNOT_M_S, lag_share, rotate, smoothstep, wrap_rad
from sim.step import Sample
from ui.render.sprites import Point

ZOOM_RANGE = (1 / 32, 2.5)
_ZOOM_STEP = math.sqrt(2.0)


@dataclass(frozen=True)
class Camera:
    size_px: tuple[int, int]
    north_m: float  # at the middle of the picture
    east_m: float
    px_per_m: float
    up_rad: float = 0.0  # the bearing that points up the screen

    def to_screen(self, north_m: float, east_m: float) -> Point:
        up_m, right_m = rotate(north_m - self.north_m, east_m - self.east_m, -self.up_rad)
        width_px, height_px = self.size_px
        return 0.5 * width_px + right_m * self.px_per_m, 0.5 * height_px - up_m * self.px_per_m

    def project(self, places_m: ArrayLike) -> NDArray[np.float64]:
        """`to_screen` for an array whose rows are north and east."""
        cos, sin = self.px_per_m * math.cos(self.up_rad), self.px_per_m * math.sin(self.up_rad)
        away_m = np.asarray(places_m, dtype=np.float64) - (self.north_m, self.east_m)
        points: NDArray[np.float64] = away_m @ np.array([[-sin, -cos], [cos, -sin]])
        points += (0.5 * self.size_px[0], 0.5 * self.size_px[1])
        return points

    def sees(self, point_px: Point, margin_px: float = 0.0) -> bool:
        (x, y), (width_px, height_px) = point_px, self.size_px
        return -margin_px < x < width_px + margin_px and -margin_px < y < height_px + margin_px

    def seen(self, points_px: NDArray[np.float64], margin_px: float = 0.0) -> NDArray[np.bool_]:
        """`sees` for an array of points."""
        x, y, (width_px, height_px) = points_px[:, 0], points_px[:, 1], self.size_px
        across = (x > -margin_px) & (x < width_px + margin_px)
        return across & (y > -margin_px) & (y < height_px + margin_px)

    def reach_m(self) -> Point:
        """How far north and east of its middle the picture goes."""
        cos, sin = abs(math.cos(self.up_rad)), abs(math.sin(self.up_rad))
        right_m, up_m = (0.5 * side / self.px_per_m for side in self.size_px)
        return up_m * cos + right_m * sin, up_m * sin + right_m * cos


def framing(places_m: ArrayLike, size_px: tuple[int, int], margin_m: float) -> Camera:
    """A north-up view that holds every place."""
    places = np.asarray(places_m, dtype=np.float64)
    low, high = places.min(axis=0) - margin_m, places.max(axis=0) + margin_m
    px_per_m = min(size_px[1] / (high[0] - low[0]), size_px[0] / (high[1] - low[1]))
    north_m, east_m = (0.5 * (low + high)).tolist()
    return Camera(size_px, north_m, east_m, float(px_per_m))


class Follower:
    """Eases toward a point ahead of the boat, widens with speed, and holds still when she does."""

    def __init__(self, vessel: VesselSpec) -> None:
        self.zoom = 1.0
        self.head_up = False
        self._still_m = max(4.6 * vessel.length_m, 40.0)  # the view's height when she is stopped
        self._service_m_s = vessel.service_speed_kn * KNOT_M_S
        self._place_m: Point = (0.0, 0.0)
        self._offset: Point = (0.0, 0.0)  # from the boat to the middle, in view heights
        self._height_m = self._speed_height_m = self._still_m
        self._up_rad = 0.0
        self._started = False

    def zoom_by(self, steps: int) -> None:
        self.zoom = min(max(self.zoom * _ZOOM_STEP**steps, ZOOM_RANGE[0]), ZOOM_RANGE[1])

    def follow(self, sample: Sample, dt_s: float) -> None:
        def share(lag_s: float) -> float:
            return lag_share(dt_s, lag_s) if self._started else 1.0

        speed_m_s, heading_rad = abs(sample.surge_m_s), math.radians(sample.heading_deg)
        pace = speed_m_s / self._service_m_s
        wanted_m = self._still_m + max(6.0 * speed_m_s, 0.4 * self._still_m * pace)
        self._speed_height_m += (wanted_m - self._speed_height_m) * share(4.0)
        self._height_m *= (self._speed_height_m / self.zoom / self._height_m) ** share(0.2)
        self._up_rad += wrap_rad(heading_rad * self.head_up - self._up_rad) * share(0.6)
        if not self.head_up and abs(wrap_rad(self._up_rad)) < 1e-3:
            self._up_rad = 0.0  # exactly, as the water is then cheaper to draw

        # Slow, she moves about a still picture; at speed, the picture moves with her.
        under_way = smoothstep(pace, 0.08, 0.3)
        moved = np.subtract((sample.north_m, sample.east_m), self._place_m) / self._height_m
        offset = self._offset - (1.0 - under_way) * moved * self._started
        ahead = math.copysign(0.2 * min(2.0 * pace, 1.0), sample.surge_m_s)
        astray = np.array(rotate(ahead, 0.0, heading_rad)) - offset
        distance = float(np.hypot(*astray))
        slack = 0.1 * (1.0 - under_way) * self._started
        if distance > slack:
            offset += astray * (1.0 - slack / distance) * share(1.2)
        north, east = (offset / max(float(np.hypot(*offset)) / 0.26, 1.0)).tolist()
        self._offset, self._place_m = (north, east), (sample.north_m, sample.east_m)
        self._started = True

    def camera(self, size_px: tuple[int, int]) -> Camera:
        north_m, east_m = (
            at + by * self._height_m for at, by in zip(self._place_m, self._offset, strict=True)
        )
        return Camera(size_px, north_m, east_m, min(size_px) / self._height_m, self._up_rad)
