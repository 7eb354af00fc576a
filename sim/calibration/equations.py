"""What a stretch's states should satisfy, made linear about their present estimate.

The states at every step are unknowns, tied by the implicit midpoint rule. So an unstable ship
cannot run away from her log, and a step may be longer than a quick boat's time constants.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from sim.calibration import forcing as plant
from sim.calibration.log import UNKNOWN_SHAFT, Channel, Floats
from sim.calibration.states import (
    EAST,
    ENGINE,
    HEADING,
    NORTH,
    STATE_SIZE,
    SURGE,
    SWAY,
    WANDER_EAST,
    WANDER_NORTH,
    YAW,
    over_steps,
)
from sim.calibration.stretches import Stretch
from sim.calibration.unknowns import GPS_WANDER_S, LogNoise, LogOffsets
from sim.plant.vessel import VesselModel

NUDGE = 1e-4  # by which a figure's shift is moved, to find its effect
_RULE_ERROR = 0.001  # of the midpoint rule: in lengths, for each length sailed
_LONGEST_LAG_S = 2.0
_UNSEEN_RUDDER = 0.12  # of the bend in its readings: how far it may stray from a line between them


class Equations:
    """Errors that should be near 0, each of which depends on the states at both ends of one step.

    Each has the variance `fixed_variance` + (`noise_scale` × the field `noise` of `LogNoise`)².
    """

    def __init__(self, step: NDArray[np.int_], error: Floats, figures: int) -> None:
        self.step, self.error = step, error
        self.by_state = np.zeros((len(step), 2, STATE_SIZE))
        self.by_figure = np.zeros((len(step), figures))
        self.by_offset = np.zeros((len(step), len(LogOffsets._fields)))
        self.noise, self.noise_scale = 0, 0.0
        self.fixed_variance: Floats | float = 0.0

    def depends(self, state: int, at_start: Floats | float, at_end: Floats | float) -> None:
        self.by_state[:, 0, state] += at_start
        self.by_state[:, 1, state] += at_end

    def depends_on_offset(self, name: str, slope: Floats | float) -> None:
        self.by_offset[:, LogOffsets._fields.index(name)] += slope

    def noisy(self, name: str, scale: float = 1.0) -> "Equations":
        self.noise, self.noise_scale = LogNoise._fields.index(name), scale
        return self

    def within(self, deviation: Floats | float) -> "Equations":
        self.fixed_variance = deviation**2
        return self


class StretchEquations:
    """Makes the equations of one stretch.

    `nudged` has the vessel with each figure moved by `NUDGE`, or None for one that is held.
    `speed_m_s` is her usual speed in this log, which scales the noise.
    """

    def __init__(
        self,
        stretch: Stretch,
        states: Floats,
        offsets: LogOffsets,
        speed_m_s: float,
        vessel: VesselModel,
        nudged: Sequence[VesselModel | None],
    ) -> None:
        self._stretch, self._states, self._offsets = stretch, states, offsets
        self._vessel, self._nudged, self._speed_m_s = vessel, nudged, speed_m_s
        self._middle, self._change = over_steps(states), np.diff(states, axis=0)
        self._slopes = _PlantSlopes(stretch, self._middle, offsets, vessel)
        self._by_rudder = self._slopes.by_rudder()
        self._by_motion = {at: self._slopes.by_motion(at) for at in (HEADING, SURGE, SWAY, YAW)}
        # Random errors add up as the square root of the lengths sailed.
        self._root_lengths = math.sqrt(stretch.step_s * speed_m_s / vessel.hull.length_m)

    def all(self) -> list[Equations]:
        parts = (self._travel, self._dynamics, self._wander, self._engine, self._fixes)
        return [*(each for part in parts for each in part()), self._turning(), self._compass()]

    def unseen_turn_rad(self) -> Floats:
        """For each step, how far she may be turned by what the rudder did between its readings."""
        lag_s = 1.0 / np.maximum(-self._by_motion[YAW][:, 2], 1.0 / _LONGEST_LAG_S)
        turn_rad = self._stretch.step_s * lag_s * self._by_rudder[:, 2]
        return np.asarray(turn_rad * _unseen_rudder_rad(self._stretch), float)

    def _stepping(self, state: int, expected_change: Floats | float) -> Equations:
        error = self._change[:, state] - expected_change
        equations = Equations(np.arange(len(error)), error, len(self._nudged))
        equations.depends(state, -1.0, 1.0)
        return equations

    def _at_start(self, state: int) -> Equations:
        equations = Equations(np.zeros(1, int), self._states[:1, state], len(self._nudged))
        equations.depends(state, 1.0, 0.0)
        return equations

    def _turning(self) -> Equations:
        step_s = self._stretch.step_s
        equations = self._stepping(HEADING, step_s * self._middle[:, YAW])
        equations.depends(YAW, -0.5 * step_s, -0.5 * step_s)
        return equations.within(self.unseen_turn_rad()).noisy("slip_rad", self._root_lengths)

    def _travel(self) -> Iterator[Equations]:
        """North is the real part of a complex number, and east the imaginary."""
        step_s, middle = self._stretch.step_s, self._middle
        chord_share = np.sinc(self._change[:, HEADING] / math.tau)
        bow = step_s * chord_share * np.exp(1j * middle[:, HEADING])
        moved = bow * (middle[:, SURGE] + 1j * middle[:, SWAY])
        for state, part, current in (
            (NORTH, np.real, "current_north_m_s"),
            (EAST, np.imag, "current_east_m_s"),
        ):
            equations = self._stepping(
                state, part(moved) + step_s * getattr(self._offsets, current)
            )
            for cause, slope in ((HEADING, 1j * moved), (SURGE, bow), (SWAY, 1j * bow)):
                equations.depends(cause, -0.5 * part(slope), -0.5 * part(slope))
            equations.depends_on_offset(current, -step_s)
            yield equations.within(_RULE_ERROR * self._vessel.hull.length_m * self._root_lengths)

    def _dynamics(self) -> Iterator[Equations]:
        stretch, step_s = self._stretch, self._stretch.step_s
        slopes, by_state = self._slopes, dict(self._by_motion)
        if stretch.log.engine in UNKNOWN_SHAFT:
            by_state[ENGINE] = slopes.by_engine()
        by_rudder, rudder = self._by_rudder, stretch.rudder_rad
        rudder_rad_s = np.diff(rudder.at(stretch.t_s + self._offsets.rudder_delay_s)) / step_s
        by_offset = {
            "rudder_bias_rad": -by_rudder,
            "rudder_delay_s": by_rudder * rudder_rad_s[:, None],
            "wind_north_m_s": slopes.by_wind(0),
            "wind_east_m_s": slopes.by_wind(1),
        }
        by_figure = {at: slopes.by_vessel(each) for at, each in enumerate(self._nudged) if each}
        for axis, (state, noise) in enumerate(((SURGE, "surge"), (SWAY, "sway"), (YAW, "yaw"))):
            equations = self._stepping(state, step_s * slopes.rates[:, axis])
            for cause, slope in by_state.items():
                half = -0.5 * step_s * slope[:, axis]
                equations.depends(cause, half, half)
            for name, slope in by_offset.items():
                equations.depends_on_offset(name, -step_s * slope[:, axis])
            for at, slope in by_figure.items():
                equations.by_figure[:, at] = -step_s * slope[:, axis]
            unit = self._speed_m_s / (self._vessel.hull.length_m if state == YAW else 1.0)
            yield equations.noisy(noise, unit * self._root_lengths)

    def _wander(self) -> Iterator[Equations]:
        fading = 1.0 - math.exp(-self._stretch.step_s / GPS_WANDER_S)
        for state in (WANDER_NORTH, WANDER_EAST):
            equations = self._stepping(state, -fading * self._states[:-1, state])
            equations.depends(state, fading, 0.0)
            yield equations.noisy("gps_wander_m", math.sqrt(fading * (2.0 - fading)))
            yield self._at_start(state).noisy("gps_wander_m")

    def _engine(self) -> Iterator[Equations]:
        yield self._at_start(ENGINE).within(0.5)
        steady = self._stepping(ENGINE, 0.0)
        if self._stretch.log.engine == "none":
            yield steady.noisy("engine", self._root_lengths)
        else:
            yield steady.within(1e-4)

    def _placed(self, read: Channel) -> tuple[NDArray[np.int_], Floats, Floats]:
        """The step in which each reading falls, how far through it, and the states then."""
        place = (read.t_s - self._stretch.start_s) / self._stretch.step_s
        step = np.clip(place.astype(int), 0, self._stretch.steps - 1)
        share = place - step
        return step, share, self._states[step] + share[:, None] * self._change[step]

    def _fixes(self) -> Iterator[Equations]:
        stretch, ahead_m = self._stretch, self._offsets.antenna_ahead_m
        velocity = np.exp(1j * self._states[:, HEADING])
        velocity *= self._states[:, SURGE] + 1j * self._states[:, SWAY]
        for channel, state, wander, part in (
            (stretch.log.north_m, NORTH, WANDER_NORTH, np.real),
            (stretch.log.east_m, EAST, WANDER_EAST, np.imag),
        ):
            read = stretch.readings(channel)
            step, share, then = self._placed(read)
            bow = np.exp(1j * then[:, HEADING])
            bulge_m = -0.5 * share * (1.0 - share) * stretch.step_s * np.diff(velocity)[step]
            error = then[:, state] + then[:, wander] + part(ahead_m * bow + bulge_m) - read.values
            equations = Equations(step, error, len(self._nudged))
            for cause, slope in ((state, 1.0), (wander, 1.0), (HEADING, ahead_m * part(1j * bow))):
                equations.depends(cause, slope * (1.0 - share), slope * share)
            equations.depends_on_offset("antenna_ahead_m", part(bow))
            yield equations.noisy("gps_m")

    def _compass(self) -> Equations:
        stretch, offsets = self._stretch, self._offsets
        read = stretch.readings(stretch.log.heading_rad)
        step, share, then = self._placed(read._replace(t_s=read.t_s - offsets.compass_delay_s))
        bulge_s = 0.5 * share * (1.0 - share) * stretch.step_s
        heading_rad = then[:, HEADING] - bulge_s * self._change[step, YAW]
        error = heading_rad + offsets.compass_bias_rad - read.values
        equations = Equations(step, error, len(self._nudged))
        equations.depends(HEADING, 1.0 - share, share)
        equations.depends(YAW, bulge_s, -bulge_s)
        equations.depends_on_offset("compass_bias_rad", 1.0)
        equations.depends_on_offset("compass_delay_s", -then[:, YAW])
        return equations.noisy("compass_rad")


class _PlantSlopes:
    """The plant's accelerations over each step, and their slopes by finite differences."""

    def __init__(
        self, stretch: Stretch, middle: Floats, offsets: LogOffsets, vessel: VesselModel
    ) -> None:
        self._vessel, self._motion = vessel, middle[:, HEADING : YAW + 1]
        self._forcing = plant.forcing_of(vessel, stretch, offsets, middle[:, SURGE])
        if middle[:, ENGINE].any():
            self._forcing = plant.with_faster_shafts(self._forcing, np.exp(middle[:, ENGINE]))
        self._loads = plant.outside_loads(vessel, self._forcing, self._motion)
        self.rates = plant.rates(vessel, self._forcing, self._motion, self._loads)

    def by_vessel(self, vessel: VesselModel) -> Floats:
        return (plant.rates(vessel, self._forcing, self._motion, self._loads) - self.rates) / NUDGE

    def by_motion(self, state: int) -> Floats:
        motion = self._motion.copy()
        nudge = NUDGE / self._vessel.hull.length_m if state == YAW else NUDGE
        motion[:, state - HEADING] += nudge
        return self._change(self._forcing, motion, moves_air=state != YAW) / nudge

    def by_rudder(self) -> Floats:
        forcing = self._forcing._replace(rudder_rad=self._forcing.rudder_rad + NUDGE)
        return self._change(forcing, self._motion, moves_air=False) / NUDGE

    def by_engine(self) -> Floats:
        forcing = plant.with_faster_shafts(self._forcing, np.full(len(self.rates), 1.0 + NUDGE))
        return self._change(forcing, self._motion, moves_air=False) / NUDGE

    def by_wind(self, axis: int) -> Floats:
        forcing = self._forcing._replace(air_m_s=self._forcing.air_m_s + NUDGE * np.eye(2)[axis])
        return self._change(forcing, self._motion, moves_air=True) / NUDGE

    def _change(self, forcing: plant.Forcing, motion: Floats, moves_air: bool) -> Floats:
        loads = plant.outside_loads(self._vessel, forcing, motion) if moves_air else self._loads
        return plant.rates(self._vessel, forcing, motion, loads) - self.rates


def _unseen_rudder_rad(stretch: Stretch) -> Floats:
    """How far the rudder's mean over each step may be from what its readings suggest."""
    read = stretch.log.rudder_rad.between(stretch.start_s, stretch.end_s)
    if len(read.t_s) < 3:
        return np.zeros(stretch.steps)
    bends = Channel(read.t_s[1:-1], np.abs(np.diff(read.values, 2)))
    return _UNSEEN_RUDDER * bends.means(stretch.t_s) * math.sqrt(read.interval_s / stretch.step_s)
