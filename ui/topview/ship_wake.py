"""The foam that a ship makes."""

import cmath
import math
import random

from sim.base.maths import KNOT_M_S
from sim.vessel.build_drives import build_thrusters
from sim.vessel.spec import VesselSpec
from sim.vessel.step import Sample
from ui.topview.crests import KELVIN_SPREAD
from ui.topview.fittings import screw_sides
from ui.topview.foam import Foam

_BURSTS_A_LIFE = 210


class ShipWake:
    def __init__(self, vessel: VesselSpec, foam: Foam) -> None:
        self._length_m, self._beam_m, self._foam = vessel.length_m, vessel.beam_m, foam
        self._service_m_s = vessel.service_speed_kn * KNOT_M_S
        self._full_rpm, self._steerable = vessel.engine.max_rpm or 1.0, vessel.propeller.steerable
        self._screws, self._thrusters = screw_sides(vessel), build_thrusters(vessel)
        self.life_s = max(3.6 * vessel.length_m / self._service_m_s, 4.5)
        self.every_s = self.life_s / _BURSTS_A_LIFE
        self._chance = random.Random(0)

    def burst(self, at: Sample) -> None:
        length_m, beam_m, spread = self._length_m, self._beam_m, self._chance.uniform
        pace = min(abs(at.surge_m_s) / self._service_m_s, 1.2)
        for aside_m, split in self._screws:
            self._wash(at, aside_m, split, pace)
        if pace > 0.08:
            side = self._chance.choice((-1j, 1j))
            corner = -0.5 * length_m + side * spread(0.2, 0.42) * beam_m
            out, radii = side * 0.02 * at.surge_m_s, (0.1, spread(0.12, 0.3))
            self._add(at, corner, out, 0.7, radii, pace * spread(0.6, 1.0))
        for side in (-1j, 1j) if at.surge_m_s > 0.15 * self._service_m_s else ():
            bow = spread(0.3, 0.42) * length_m + side * 0.24 * beam_m
            out = side * KELVIN_SPREAD * at.surge_m_s * spread(0.93, 1.07)
            self._add(at, bow, out, 0.8, (0.15, spread(0.25, 0.5)), pace * spread(0.6, 1.0))
        for thruster in self._thrusters:
            if push := at.stern_thruster if thruster.at_stern else at.thruster:
                side = -1j * math.copysign(1.0, push)
                out = spread(-0.3, 0.3) + side * 4.0 * beam_m / self.life_s * spread(0.6, 1.4)
                self._add(at, thruster.ahead_m + side * 0.25 * beam_m, out, 0.4, (0.12, 0.4), 0.6)

    def _wash(self, at: Sample, aside_m: float, split: float, pace: float) -> None:
        """A screw's jet is turned by the rudder. Going astern, it runs up the hull's sides."""
        revs = (at.shaft_rpm + split * at.shaft_split_rpm) / self._full_rpm
        spread = self._chance.uniform
        if abs(revs) <= 0.02:
            return
        jet_m_s = math.copysign(0.2 + abs(revs), revs) * 1.3 * self._length_m / self.life_s
        turn = math.radians(at.rudder_deg + split * at.rudder_split_deg)
        turn *= 1.0 if self._steerable else 0.7 * (revs > 0)
        jet = cmath.rect(-jet_m_s * spread(0.5, 1.2), spread(-0.42, 0.42) * (1 + (revs < 0)) - turn)
        place = complex(-0.5 * self._length_m, aside_m + spread(-0.12, 0.12) * self._beam_m)
        power = min(0.3 + abs(revs), 1.0) * (0.5 + 0.5 * min(pace, 1.0))
        radii = (0.2, spread(0.4, 1.0) / len(self._screws))
        self._add(at, place, jet, 0.5 + 0.5 * pace, radii, power * spread(0.45, 0.85))

    def _add(
        self,
        at: Sample,
        place_m: complex,
        velocity_m_s: complex,
        life: float,
        radii_b: tuple[float, float],
        strength: float,
    ) -> None:
        """`life` is a share of `life_s`, and the radii are in beams."""
        radii_m = radii_b[0] * self._beam_m, radii_b[1] * self._beam_m
        self._foam.add(at, place_m, velocity_m_s, life * self.life_s, radii_m, strength)
