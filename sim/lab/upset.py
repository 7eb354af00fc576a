"""Upset runs: the vessel starts off a straight line, and the helmsman tries to settle on it."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from sim.base.maths import KNOT_M_S
from sim.files.arguments import refusal
from sim.lab.helm_loop import HelmsmanDynamics
from sim.lab.linear.transfer import Floats, Transfer
from sim.lab.published_boat import PublishedBoat
from sim.lab.stability_result import UpsetOutcome, UpsetVerdict
from sim.sailing.shortcut import numba_missing
from sim.sailing.stepper import Stepper
from sim.scenario.loading import read_scenario
from sim.scenario.spec import MAX_DURATION_S, Scenario
from sim.steering.mechanism import SteeringSpec
from sim.vessel.build import handling_of
from sim.vessel.handling import response_s
from sim.vessel.physics import STEP_S
from sim.vessel.spec import VesselSpec
from sim.vessel.step import Sample

SMALL_UPSET_L, LARGE_UPSET_L = 0.04, 2.0  # in vessel lengths
_STEPS_PER_SAMPLE = 5
_PERIODS, _RESPONSES, _GAZES = 15.0, 60.0, 10.0  # a run lasts the longest of these
_HUNTING_RUDDER_DEG = 5.0  # more than this, or a wider swing than the small upset, is weaving
_AT_REST = 0.1  # a swing under this share of those two limits counts as rest
_DYING, _GROWING = 0.8, 1.01  # ratios of a later swing to an earlier one
_ROUNDING_M = 1e-9
_PUBLISHED_S = 300.0
_SHORTEST_S = 0.004


class UpsetHistory(NamedTuple):
    """The time series of an upset run."""

    t_s: Floats
    cross_track_m: Floats
    preview_error_m: Floats
    rudder_deg: Floats

    def verdict(self, length_m: float) -> UpsetVerdict:
        """Whether the vessel `settles`, `weaves`, or `hunts` near the line without resting on it.

        A swing is half of peak to peak, over the last fifth of the run.
        """
        tracks, rudders = (
            [0.5 * float(np.ptp(part)) for part in np.array_split(series, 5)]
            for series in (self.cross_track_m, self.rudder_deg)
        )
        size = max(tracks[-1] / (SMALL_UPSET_L * length_m), rudders[-1] / _HUNTING_RUDDER_DEG)
        returned = abs(self.cross_track_m[-1]) < 0.5 * abs(self.cross_track_m[0])
        dying = all(swings[-1] < _DYING * swings[2] for swings in (tracks, rudders))
        outcome: UpsetOutcome
        if self._is_growing():
            outcome = "weaves"
        elif dying or (returned and size < _AT_REST):
            outcome = "settles"
        else:
            outcome = "hunts" if size < 1.0 else "weaves"
        return {
            "outcome": outcome,
            "final_swing_m": tracks[-1],
            "final_rudder_swing_deg": rudders[-1],
        }

    def _is_growing(self) -> bool:
        """True for an oscillation, however small, that widens in each of the run's last tenths."""
        tenths = np.array_split(self.preview_error_m, 10)[-4:]
        spans = np.array([np.ptp(part) for part in tenths])
        oscillates = np.abs(np.diff(tenths[-1])).sum() > 2.0 * spans[-1]
        return bool(oscillates and (spans[1:] > _GROWING * spans[:-1] + _ROUNDING_M).all())


class _Slope(NamedTuple):
    """The published boat's rate of change of state, and the signals that led to it."""

    state_rate: Floats
    preview_error_m: float
    decision_rad: float
    rudder_rad: float


def straight_run(
    vessel: VesselSpec, steering: SteeringSpec, speed_m_s: float, manner: HelmsmanDynamics
) -> Scenario:
    """A scenario of calm, open water and a noiseless helmsman. `upset_run` completes it."""
    pilot = {"lead_s": manner.lead_s, "integral_s": manner.integral_s, "delay_s": manner.delay_s}
    document = {
        "vessel": vessel.model_dump(),
        "steering": steering.model_dump(),
        "pilot": {"kind": "human-model", **pilot},
        "start": {"speed_kn": speed_m_s / KNOT_M_S},
        "course": {"waypoints_m": [[0, 0], [1000, 0]]},
        "endless": True,
    }
    return read_scenario(document).scenario


def upset_run(
    straight: Scenario, loop: Transfer, gaze_m: float, gain_rad_m: float, upset_m: float
) -> Scenario:
    """`straight` with this gaze, gain and upset, and long enough for many swings at crossover."""
    rad_s = loop.frequencies_rad_s()
    above = rad_s[loop.log_response(rad_s).real > -math.log(gain_rad_m)]
    period_s = math.tau / above.max(initial=rad_s[0])
    duration_s = max(
        _PERIODS * period_s,
        _RESPONSES * response_s(handling_of(straight.vessel)),
        _GAZES * gaze_m / (straight.start.speed_kn * KNOT_M_S),
    )
    changes = {
        "pilot": straight.pilot.model_copy(update={"gaze_m": gaze_m, "gain_rad_m": gain_rad_m}),
        "start": straight.start.model_copy(update={"east_m": upset_m}),
        "duration_s": min(duration_s, MAX_DURATION_S),
    }
    return straight.model_copy(update=changes)


def sail_upset(scenario: Scenario, inshore: bool, compiled: bool) -> UpsetHistory:
    stepper = Stepper(scenario)
    if inshore:  # there is no land, so nothing will tell the assist otherwise
        stepper.world.surroundings = replace(stepper.world.surroundings, clearance_m=0.0)
    if compiled and not numba_missing():
        from sim.sailing.compiled import sail_open_water

        rows = sail_open_water(stepper, stepper.last_step, _STEPS_PER_SAMPLE).samples
    else:
        samples = []
        while not stepper.done:
            due, sample = stepper.state.vessel.step % _STEPS_PER_SAMPLE == 0, stepper.step()
            samples += [sample] * due
        rows = np.array(samples)
    return UpsetHistory(*(rows[:, Sample._fields.index(name)] for name in UpsetHistory._fields))


def sail_published(
    boat: PublishedBoat, manner: HelmsmanDynamics, gaze_m: float, gain_rad_m: float, upset_m: float
) -> UpsetHistory:
    """Integrates the paper's nonlinear equations by RK4, or until the boat turns broadside."""
    times_s = {"delay_s": manner.delay_s, "lag_s": manner.lag_s}
    for name, time_s in times_s.items():
        if 0.0 < time_s < _SHORTEST_S:
            raise refusal(name, time_s, f"must be 0 or at least {_SHORTEST_S:g} for a run in time")
    step_s = min([STEP_S, *(0.5 * time_s for time_s in times_s.values() if time_s)])
    decisions: list[float] = []

    def slope(steps: float, state: Floats) -> _Slope:
        y, y_rate, heading, yaw_rate, error_sum, waiting, lagged = state.tolist()
        error = -(y + gaze_m * heading)
        decision = error - manner.lead_s * (y_rate + gaze_m * yaw_rate)
        decision = gain_rad_m * (decision + error_sum / (manner.integral_s or math.inf))
        acted, waiting_rate = decision, 0.0
        if manner.delay_s and manner.delay_form == "exact":
            whole, share = divmod(steps - manner.delay_s / step_s, 1.0)
            older, newer = decisions[int(whole) : int(whole) + 2] if whole >= 0 else (0.0, 0.0)
            acted = older + share * (newer - older)
        elif manner.delay_s and manner.delay_form == "pade":
            acted, waiting_rate = (
                2.0 * waiting - decision,
                2.0 * (decision - waiting) / manner.delay_s,
            )
        elif manner.delay_s:
            acted, waiting_rate = waiting, (decision - waiting) / manner.delay_s
        rudder, lagged_rate = (
            (lagged, (acted - lagged) / manner.lag_s) if manner.lag_s else (acted, 0.0)
        )
        sway, yaw = boat.accelerations(y_rate, heading, yaw_rate, rudder)
        return _Slope(
            np.array([y_rate, sway, yaw_rate, yaw, error, waiting_rate, lagged_rate]),
            error,
            decision,
            rudder,
        )

    state, rows = np.array([upset_m, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]), []
    for step in range(round(_PUBLISHED_S / step_s)):
        offset_m, _, heading_rad, *_ = state
        first, error_m, decision_rad, rudder_rad = slope(step, state)
        decisions.append(decision_rad)
        rows.append((step * step_s, offset_m, error_m, math.degrees(rudder_rad)))
        if abs(heading_rad) > 0.5 * math.pi and len(rows) > 20 * _STEPS_PER_SAMPLE:
            break
        second = slope(step + 0.5, state + 0.5 * step_s * first).state_rate
        third = slope(step + 0.5, state + 0.5 * step_s * second).state_rate
        fourth = slope(step + 1.0, state + step_s * third).state_rate
        state = state + step_s / 6.0 * (first + 2.0 * (second + third) + fourth)
    return UpsetHistory(*np.array(rows[::_STEPS_PER_SAMPLE]).T)
