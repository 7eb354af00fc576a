"""One log's part in a fit: its states, offsets and noise, and what it says of the vessel."""

import math
from collections.abc import Collection, Sequence

import numpy as np
from scipy import sparse
from scipy.linalg import cho_solve_banded, cholesky_banded

from sim.calibration.choosing import evidence_at
from sim.calibration.equations import StretchEquations
from sim.calibration.log import Floats
from sim.calibration.states import STATE_SIZE, SURGE, SWAY, first_states, usual_speed_m_s
from sim.calibration.stretches import Stretch
from sim.calibration.unknowns import (
    ALWAYS_FITTED,
    FIRST_NOISE,
    LEAST_NOISE,
    MOST_NOISE,
    LogNoise,
    LogOffsets,
    likely_offsets,
)
from sim.plant.vessel import VesselModel

_BAND = 2 * STATE_SIZE
_WILD = 4.0  # standard deviations, beyond which an error counts for less and less
_MOSTLY_TAKEN = 0.05
_UNSEEN_TURN_RAD = 0.15  # in all; with this much, a log counts for half
_REWEIGHING = 0.02
_SLOWEST_SHARE = 0.2  # of service speed: the least by which noise is scaled


class LogFit:
    """Call `linearise`, then `information`, and then `move` by the step that all logs agree on.

    A step is a change in the figures' shifts, and then in this log's offsets over their likely
    sizes. The states follow from it.

    Two kinds of error are partly alike in every turn, and so do not average out. `unseen_rudder`
    measures that of a rudder read too seldom, and `misfit` is the errors' variance over what
    `MOST_NOISE` allows.
    """

    def __init__(
        self, stretches: list[Stretch], vessel: VesselModel, known: Collection[str] = ()
    ) -> None:
        """`known` names the fields of `LogOffsets` that are known to be 0."""
        self.stretches, self.log = stretches, stretches[0].log
        self.states = [first_states(each) for each in stretches]
        for states in self.states:
            states[:, SWAY] = 0.0  # it is mostly noise and current
        self.likely = np.array(likely_offsets(self.log, vessel.hull.length_m))
        self.likely[[name in known for name in LogOffsets._fields]] = 0.0
        self.offsets, self.noise = LogOffsets(), FIRST_NOISE
        usual_m_s = usual_speed_m_s(np.concatenate(self.states))
        self.speed_m_s = max(usual_m_s, _SLOWEST_SHARE * vessel.service_speed_m_s)
        self.unseen_rudder, self.misfit = 0.0, 1.0
        self._trust: Floats = np.ones(0)

    def linearise(self, vessel: VesselModel, nudged: Sequence[VesselModel | None]) -> None:
        sets, columns, first, self.unseen_rudder = [], [], 0, 0.0
        for stretch, states in zip(self.stretches, self.states, strict=True):
            maker = StretchEquations(stretch, states, self.offsets, self.speed_m_s, vessel, nudged)
            for each in maker.all():
                sets.append(each)
                columns.append(first + STATE_SIZE * each.step[:, None] + np.arange(_BAND))
            first += states.size
            self.unseen_rudder += float(np.sum((maker.unseen_turn_rad() / _UNSEEN_TURN_RAD) ** 2))
        slopes = np.concatenate([each.by_state.reshape(-1, _BAND) for each in sets])
        layout = (
            slopes.ravel(),
            np.concatenate(columns).ravel(),
            _BAND * np.arange(len(slopes) + 1),
        )
        self._by_state = sparse.csr_array(layout, shape=(len(slopes), first))
        self._by_state.eliminate_zeros()
        # The last column is the error itself, so that a step with a 1 after it gives the new error.
        self._by_step = np.concatenate(
            [np.c_[each.by_figure, each.by_offset * self.likely, each.error] for each in sets]
        )
        self._noise_of, self._noise_scale, self._fixed_variance = (
            np.concatenate(
                [np.broadcast_to(getattr(each, name), each.error.shape) for each in sets]
            )
            for name in ("noise", "noise_scale", "fixed_variance")
        )
        if len(self._trust) != len(slopes):
            self._trust = np.ones(len(slopes))

    def information(self) -> Floats:
        """M, such that [step, 1]·M·[step, 1] is the sum of squares once the states are best."""
        weights = self._trust / self._variances()[0]
        self._factor = self._factorised(weights)
        pull = self._by_state.T @ (weights[:, None] * self._by_step)
        self._states_by_step = -cho_solve_banded((self._factor, True), pull, check_finite=False)
        self._errors_by_step = self._by_step + self._by_state @ self._states_by_step
        return np.asarray(self._errors_by_step.T @ (weights[:, None] * self._errors_by_step))

    def learn_noise(self, step: Floats) -> None:
        """Size each noise by the errors that this step leaves, by Fellner and Schall's update."""
        variances, shares = self._variances()
        weights, squares = self._trust / variances, (self._errors_by_step @ np.r_[step, 1.0]) ** 2
        noise, self.misfit = list(self.noise), 1.0
        for at, (least, most) in enumerate(zip(LEAST_NOISE, MOST_NOISE, strict=True)):
            share = shares * (self._noise_of == at)
            if not share.any():
                continue
            # The states take up some of these errors. Weighing them more shows how much.
            more, less = (
                np.log(self._factorised(weights * np.exp(way * _REWEIGHING * share))[0]).sum()
                for way in (1.0, -1.0)
            )
            free = max(share.sum() - (more - less) / _REWEIGHING, 1e-3)
            excess = float((share * weights) @ squares / free)
            if noise[at] == most:
                self.misfit = max(self.misfit, excess)
            # The update creeps where the states take up nearly all, so it is hurried there.
            factor = excess if free < _MOSTLY_TAKEN * share.sum() else math.sqrt(excess)
            wanted = max(noise[at] * min(max(factor, 0.3), 3.0), least)
            noise[at] = min(wanted, max(most, 0.5 * noise[at]))
        self.noise = LogNoise(*noise)
        self._trust = 1.0 / np.maximum(squares / (_WILD**2 * self._variances()[0]), 1.0)

    def move(self, step: Floats, share: float = 1.0) -> None:
        """Move the states by this share of a step, or less if they would change beyond belief."""
        change = (self._states_by_step @ np.r_[step, 1.0]).reshape(-1, STATE_SIZE)
        change *= min(share, self.speed_m_s / (np.abs(change[:, SURGE : SWAY + 1]).max() + 1e-12))
        parts = np.split(change, np.cumsum([len(each) for each in self.states])[:-1])
        self.states = [states + part for states, part in zip(self.states, parts, strict=True)]

    def settle(
        self, vessel: VesselModel, rounds: int, learning: bool = False, finds_current: bool = True
    ) -> float:
        """Fit the states to a vessel that is held as she is, and return the sum of squares."""
        free, squares = list(range(ALWAYS_FITTED * finds_current)), 0.0
        for _ in range(rounds):
            self.linearise(vessel, ())
            information, now = self.information(), np.array(self.offsets) / self.likely
            step = np.zeros(len(now))
            step[free] = evidence_at(now, information).best(free)[free] - now[free]
            squares = float(np.r_[step, 1.0] @ information @ np.r_[step, 1.0])
            if learning:
                self.learn_noise(step)
            self.move(step)
            self.offsets = LogOffsets(*((now + step) * self.likely).tolist())
        return squares

    def _variances(self) -> tuple[Floats, Floats]:
        """Each equation's variance, and the share of it that its noise makes."""
        learnt = (np.array(self.noise)[self._noise_of] * self._noise_scale) ** 2
        return learnt + self._fixed_variance, learnt / (learnt + self._fixed_variance)

    def _factorised(self, weights: Floats) -> Floats:
        """The Cholesky factor of the states' normal equations, as a lower band."""
        weighted = self._by_state.copy()
        weighted.data *= np.repeat(weights, np.diff(weighted.indptr))
        normal = (self._by_state.T @ weighted).tocoo()
        lower, band = normal.row >= normal.col, np.zeros((_BAND, normal.shape[0]))
        band[(normal.row - normal.col)[lower], normal.col[lower]] = normal.data[lower]
        band[0] *= 1.0 + 1e-13  # so that rounding cannot make it indefinite
        return np.asarray(cholesky_banded(band, lower=True, check_finite=False))
