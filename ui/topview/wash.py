"""The water that a boat's screws and thrusters throw. Each has its own, at its own place."""

import cmath
import math
import random

from sim.base.maths import smoothstep
from sim.vessel.build_drives import build_drives, build_thrusters
from sim.vessel.spec import VesselSpec
from sim.vessel.step import Sample
from ui.topview.foam import Foam

_TURNING = 0.02  # of full speed: a slower screw leaves no mark
_BOIL_PUFFS = 16


class Wash:
    def __init__(self, vessel: VesselSpec, foam: Foam, hull_beam_m: float, life_s: float) -> None:
        self._foam, self._life_s, self._chance = foam, life_s, random.Random(1)
        self._length_m, self._hull_beam_m = vessel.length_m, hull_beam_m
        self._half_beam_m, self._full_rpm = 0.5 * vessel.beam_m, vessel.engine.max_rpm or 1.0
        self._drives, self._thrusters = build_drives(vessel), build_thrusters(vessel)
        self._size_m = 0.8 * vessel.propeller.diameter_m + 0.012 * vessel.length_m  # of a puff
        self._screw_m = vessel.propeller.position_l * vessel.length_m
        self._gears, self._last_t_s = [0.0] * vessel.screws, -math.inf

    def burst(self, at: Sample, planing: float) -> None:
        unbroken, self._last_t_s = 0.0 < at.t_s - self._last_t_s < 1.0, at.t_s
        for index, drive in enumerate(self._drives):
            revs = (at.shaft_rpm + drive.side * at.shaft_split_rpm) / self._full_rpm
            gear = math.copysign(1.0, revs) * (abs(revs) > _TURNING)
            was, self._gears[index] = self._gears[index], gear
            if not gear:
                continue
            turn_rad = math.radians(at.rudder_deg + drive.side * at.rudder_split_deg)
            if not drive.propeller.steerable:
                turn_rad *= 0.8 * (gear > 0.0)
            jet = -gear * cmath.rect(1.0, -turn_rad)
            hand = math.copysign(1.0, jet.imag if abs(jet.imag) > 0.2 else drive.propeller.walk)
            if gear > 0.0:
                self._ahead(at, drive.starboard_m, jet, revs, planing)
            else:
                self._astern(at, self._quarter_m(drive.side, hand), jet, -revs)
            if gear != was and unbroken:
                place_m = complex(-0.5 * self._length_m - self._size_m, drive.starboard_m)
                shows_aft = gear > 0.0 or drive.propeller.steerable
                self._boil(
                    at, place_m if shows_aft else self._quarter_m(drive.side, hand, 1.0), jet
                )
        for thruster in self._thrusters:
            push = at.stern_thruster if thruster.at_stern else at.thruster
            if abs(push) > _TURNING:
                self._thruster_jet(at, thruster.ahead_m, push)

    def _quarter_m(self, side: float, hand: float, bias: float = 0.75) -> complex:
        """Where the wash comes up going astern: on its own side, or mostly that of its hand."""
        outward = -side or (hand if self._chance.random() < bias else -hand)
        aside_m = outward * (self._half_beam_m + 0.3 * self._size_m)
        return complex(self._screw_m + 0.04 * self._length_m, aside_m)

    def _ahead(self, at: Sample, aside_m: float, jet: complex, revs: float, planing: float) -> None:
        spread, size_m = self._chance.uniform, self._size_m
        # Under way the puffs are strung out, so each must be brighter to show as much.
        strung = smoothstep(abs(at.surge_m_s), 0.5, 9.0)
        jet_m_s = (2.3 + 3.0 * revs) * (1.0 - 0.75 * strung) * spread(0.4, 1.25)
        place_m = complex(-0.5 * self._length_m, aside_m + spread(-0.5, 0.5) * size_m)
        life_s = self._life_s * (0.45 + 0.55 * max(strung, planing) ** 0.5) * spread(0.6, 1.0)
        last_m = size_m * spread(1.0, 2.3 + 1.4 * revs + 0.8 * planing)
        radii_m = size_m * (1.0 + 0.7 * planing), last_m
        strength = (0.56 + 0.14 * revs + 0.1 * strung + 0.25 * planing) * spread(0.5, 1.25)
        velocity_m_s = jet * cmath.rect(jet_m_s, spread(-0.2, 0.2))
        self._foam.add(at, place_m, velocity_m_s, life_s, radii_m, strength)

    def _astern(self, at: Sample, place_m: complex, jet: complex, revs: float) -> None:
        """It runs forward along her side."""
        spread, size_m = self._chance.uniform, self._size_m
        outward = math.copysign(1.0, place_m.imag)
        if outward * jet.imag < 0.0:  # under the hull, it would not be seen
            jet = 1.0
        jet_m_s = (2.3 + 3.0 * revs) * spread(0.4, 1.25)
        velocity_m_s = jet * cmath.rect(jet_m_s, outward * spread(0.15, 0.5))
        radii_m = size_m, size_m * spread(1.0, 2.3 + 1.6 * revs)
        strength = (0.6 + 0.25 * revs) * spread(0.5, 1.25)
        self._foam.add(at, place_m, velocity_m_s, 0.4 * self._life_s, radii_m, strength)

    def _boil(self, at: Sample, place_m: complex, jet: complex) -> None:
        """A ring of foam, as the gear goes in."""
        spread, size_m = self._chance.uniform, self._size_m
        for index in range(_BOIL_PUFFS):
            out = cmath.rect(spread(0.6, 1.1), math.tau * index / _BOIL_PUFFS)
            radii_m = 0.9 * size_m, size_m * spread(1.0, 1.8)
            velocity_m_s = 2.6 * size_m * (out + 0.7 * jet)
            self._foam.add(at, place_m + size_m * out, velocity_m_s, 1.5, radii_m, spread(0.8, 1.0))

    def _thruster_jet(self, at: Sample, ahead_m: float, push: float) -> None:
        spread, size_m = self._chance.uniform, 0.08 * self._hull_beam_m
        side = -1j * math.copysign(1.0, push)
        hull_m = self._half_beam_m * (0.85 if ahead_m < 0.0 else 0.5)
        velocity_m_s = side * cmath.rect(
            (1.4 + 2.0 * abs(push)) * spread(0.5, 1.3), spread(-0.2, 0.2)
        )
        radii_m = size_m, size_m * spread(1.5, 3.8)
        strength = (0.4 + 0.3 * abs(push)) * spread(0.6, 1.2)
        self._foam.add(at, ahead_m + side * hull_m, velocity_m_s, 1.7, radii_m, strength)
