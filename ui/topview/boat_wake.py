"""A boat's wake: small at tick-over, largest on the hump, and flat with spray on the plane."""

import math
import random

from sim.base.maths import GRAVITY_M_S2, clamp, smoothstep
from sim.plant.running import running_at
from sim.vessel.build import build_vessel
from sim.vessel.spec import VesselSpec
from sim.vessel.step import Sample
from ui.topview.crests import KELVIN_SPREAD, Crests
from ui.topview.foam import Foam
from ui.topview.vessel_painting import hulls_of
from ui.topview.wash import Wash

_RIPPLES, _FULL_WAVES = 0.08, 0.62  # Froude numbers by length
_SPRAY_PUFFS = 3  # on each side, in each burst


class BoatWake:
    life_s, every_s = 6.0, 1.0 / 40.0

    def __init__(self, vessel: VesselSpec, foam: Foam, crests: Crests) -> None:
        self._foam, self._crests, self._chance = foam, crests, random.Random(0)
        self._length_m, self._running = vessel.length_m, build_vessel(vessel).running
        self._froude_m_s = math.sqrt(GRAVITY_M_S2 * vessel.length_m)
        edges_m = [hull.bounds[1::2] for hull in hulls_of(vessel)]
        self._hulls_m = [0.5j * (port_m + starboard_m) for port_m, starboard_m in edges_m]
        self._beam_m = edges_m[0][1] - edges_m[0][0]  # of each hull
        self._wash = Wash(vessel, foam, self._beam_m, self.life_s)
        self._since_crest_m = 0.0

    def burst(self, at: Sample) -> None:
        planing = running_at(self._running, at.surge_m_s).planing
        way = smoothstep(abs(at.surge_m_s) / self._froude_m_s, _RIPPLES, _FULL_WAVES)
        self._wash.burst(at, planing)
        if way == 0.0:
            return
        # In a turn, more is thrown to the outside.
        sideways_g = at.surge_m_s * math.radians(at.yaw_rate_deg_s) / GRAVITY_M_S2
        thrown = clamp(2.5 * sideways_g, 0.85)
        for hull_m in self._hulls_m:
            for side in (-1.0, 1.0):
                share = 1.0 - side * thrown
                if at.surge_m_s < 0.0:
                    self._pushed_by_the_stern(at, hull_m, side, way)
                    continue
                self._bow_wave(at, hull_m, side, way, planing)
                self._quarter_wave(at, hull_m, side, way, planing, share)
                for _ in range(_SPRAY_PUFFS if planing > 0.1 else 0):
                    self._spray(at, hull_m, side, planing, share)
        self._since_crest_m += max(at.surge_m_s, 0.0) * self.every_s
        if self._since_crest_m > self._length_m * (0.16 + 0.22 * way + 0.4 * planing):
            self._since_crest_m = 0.0
            self._send_crests(at, way, planing, thrown)

    def _wetted_from_m(self, way: float, planing: float) -> float:
        """Where the bow meets the water. It moves aft as she lifts."""
        lifted = way * way * bool(self._running.rows)
        return self._length_m * (0.43 - 0.14 * lifted - 0.24 * planing)

    def _pushed_by_the_stern(self, at: Sample, hull_m: complex, side: float, way: float) -> None:
        spread, beam_m = self._chance.uniform, self._beam_m
        place_m = hull_m - 0.5 * self._length_m + 1j * side * spread(0.0, 0.45) * beam_m
        velocity_m_s = -at.surge_m_s * complex(-0.7, side * spread(0.2, 0.4))
        strength = math.sqrt(way) * spread(0.5, 1.0)
        self._foam.add(at, place_m, velocity_m_s, 1.5, (0.1 * beam_m, 0.2 * beam_m), strength)

    def _bow_wave(
        self, at: Sample, hull_m: complex, side: float, way: float, planing: float
    ) -> None:
        spread, beam_m = self._chance.uniform, self._beam_m
        strength = way**0.4 * (1.0 - planing) * spread(0.5, 1.0)
        if strength < 0.15:
            return
        ahead_m = self._wetted_from_m(way, planing) - spread(0.0, 0.1) * self._length_m
        place_m = hull_m + complex(ahead_m, side * (0.22 + 0.16 * way) * beam_m)
        velocity_m_s = 1j * side * KELVIN_SPREAD * at.surge_m_s * spread(0.88, 1.08)
        radii_m = beam_m * (0.09 + 0.13 * way), beam_m * (0.1 + 0.35 * way) * spread(0.6, 1.2)
        life_s = spread(1.2, 2.0 + 1.4 * way)
        self._foam.add(at, place_m, velocity_m_s, life_s, radii_m, strength)

    def _quarter_wave(
        self, at: Sample, hull_m: complex, side: float, way: float, planing: float, share: float
    ) -> None:
        """Broad and broken while she drags her stern, and a thin edge to the track on the plane."""
        spread, beam_m, drag = self._chance.uniform, self._beam_m, way * (1.0 - planing)
        strength = math.sqrt(way) * spread(0.5, 1.0) * (0.7 + 0.3 * share)
        if strength < 0.15:
            return
        place_m = hull_m + complex(-0.5 * self._length_m, side * spread(0.25, 0.45) * beam_m)
        opening = 0.2 * drag * drag * spread(0.0, 1.0) + 0.045 * share * spread(0.85, 1.15)
        velocity_m_s = at.surge_m_s * complex(0.1 * drag, side * opening)
        last_m = beam_m * spread(0.14 + 0.1 * planing, 0.32 + 0.4 * drag * drag)
        radii_m = beam_m * (0.1 + 0.08 * way + 0.06 * planing), last_m
        life_s = self.life_s * (0.45 + 0.4 * way) * spread(0.6, 1.0)
        self._foam.add(at, place_m, velocity_m_s, life_s, radii_m, strength)

    def _spray(
        self, at: Sample, hull_m: complex, side: float, planing: float, share: float
    ) -> None:
        """A sheet from the chine, which keeps some of her speed and soon falls."""
        spread, beam_m = self._chance.uniform, self._beam_m
        ahead_m = self._wetted_from_m(1.0, planing) - spread(0.0, 0.2) * self._length_m
        place_m = hull_m + complex(ahead_m, side * 0.44 * beam_m)
        out = side * spread(0.1, 0.38) * (0.35 + 0.65 * share)
        velocity_m_s = at.surge_m_s * complex(spread(0.25, 0.55), out) + 1j * at.sway_m_s
        life_s = spread(0.35, 0.7 + 0.25 * share) * math.sqrt(beam_m / 2.0)
        radii_m = 0.2 * beam_m, beam_m * spread(0.22, 0.34 + 0.16 * share)
        strength = math.sqrt(planing) * (0.5 + 0.3 * share) * spread(0.7, 1.1)
        self._foam.add(at, place_m, velocity_m_s, life_s, radii_m, strength)

    def _send_crests(self, at: Sample, way: float, planing: float, thrown: float) -> None:
        """At Kelvin's angle, which closes as she outruns her own waves."""
        spread = self._chance.uniform
        height = way**0.6 * (1.0 - 0.5 * planing) / math.sqrt(len(self._hulls_m))
        if height < 0.08:
            return
        for side, hull_m in ((-1.0, self._hulls_m[0]), (1.0, self._hulls_m[-1])):
            ahead_m = self._wetted_from_m(way, planing) - 0.25 * self._length_m
            self._crests.add(
                at,
                hull_m + complex(ahead_m, side * 0.45 * self._beam_m),
                1j * side * KELVIN_SPREAD * (1.0 - 0.6 * planing) * at.surge_m_s,
                side * (52.0 + 20.0 * planing + spread(-3.0, 3.0)),
                self._length_m * (0.3 + 0.65 * way + 0.3 * planing) * spread(0.9, 1.1),
                self.life_s * (0.9 - 0.25 * planing),
                min(height * (1.0 - 0.5 * side * thrown) * spread(0.8, 1.0), 1.0),
            )
