"""How a vessel is shown to lie in the water, and where that puts a point of her on the screen."""

import cmath
import math
from typing import NamedTuple

from sim.plant.frames import Pose
from sim.vessel.step import Sample
from ui.draw.sprites import Point
from ui.topview.camera import Camera
from ui.topview.vessel_painting import SHADOW_SHIFT

# From straight above a few degrees would not show, so small angles are drawn larger.
_HEEL_GAIN, _MOST_HEEL_DEG = 2.2, 32.0
_TRIM_GAIN, _MOST_TRIM_DEG = 3.0, 26.0
_SUN = complex(*SHADOW_SHIFT)  # north + i·east


class Stance(NamedTuple):
    """The angles as they are drawn, in whole degrees so that a picture can be used again."""

    heel_deg: int = 0  # to starboard
    trim_deg: int = 0  # bow up
    rudder_deg: float = 0.0
    rudder_split_deg: float = 0.0


def stance_of(sample: Sample) -> Stance:
    return Stance(
        round(_MOST_HEEL_DEG * math.tanh(_HEEL_GAIN * sample.heel_deg / _MOST_HEEL_DEG)),
        round(_MOST_TRIM_DEG * math.tanh(_TRIM_GAIN * sample.trim_deg / _MOST_TRIM_DEG)),
        sample.rudder_deg,
        sample.rudder_split_deg,
    )


class Placing:
    """Maps a point aboard, as metres ahead + i·starboard and above the deck, to pixels."""

    def __init__(self, camera: Camera, pose: Pose, stance: Stance) -> None:
        self.px_per_m = camera.px_per_m
        # Whole pixels, as for her picture, or her fittings would shake on it.
        self._middle = complex(*map(round, camera.to_screen(*pose.place_m)))
        self._turn = -1j * cmath.rect(camera.px_per_m, pose.heading_rad - camera.up_rad)
        self._sun = -1j * cmath.rect(camera.px_per_m, -camera.up_rad) * _SUN
        self._heel = cmath.rect(1.0, math.radians(stance.heel_deg))
        self._trim = cmath.rect(1.0, math.radians(stance.trim_deg))

    def _at(self, place_m: complex, up_m: float) -> complex:
        ahead_m = place_m.real * self._trim.real - up_m * self._trim.imag
        aside_m = place_m.imag * self._heel.real + up_m * self._heel.imag
        return self._middle + self._turn * complex(ahead_m, aside_m)

    def point(self, place_m: complex, up_m: float = 0.0) -> Point:
        at = self._at(place_m, up_m)
        return at.real, at.imag

    def shadow(self, place_m: complex, up_m: float, fall_m: float) -> Point:
        """Where the point's shadow lands, `fall_m` below it."""
        at = self._at(place_m, up_m) + self._sun * fall_m
        return at.real, at.imag
