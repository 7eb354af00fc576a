"""The hand on the engine levers: turns keys, triggers, sticks and real levers into throttles."""

from sim.base.maths import clamp
from sim.plant.engine import gear_for, lever_of
from sim.vessel.build import build_vessel
from sim.vessel.command import Command
from sim.vessel.spec import VesselSpec
from ui.input.controls import Controls, Levers
from ui.input.gear_lever import TickOver, lever_for
from ui.input.modes import Mode, modes_of
from ui.settings.actions import PORT_LEVER, STARBOARD_LEVER, THROTTLE, Action

_LEVER_MOVE = 0.06  # of full ahead: well over a lever's jitter
_LEVEL_WITHIN = 0.06  # two levers this close are brought level when they are pushed together
_EXPLAIN_STOP_AFTER_S = 0.35  # someone who only wanted neutral has let go by then
_GEAR_CLICK, _DETENT_CLICK = 1.0, 0.5

_Pair = tuple[Action, Action]  # ahead, astern


class LeverHand:
    """One lever for each engine, from port to starboard."""

    def __init__(self, controls: Controls, vessel: VesselSpec, last: Command) -> None:
        model, own_controls = build_vessel(vessel), Mode.LEVERS in modes_of(vessel)
        self._controls, self._tick_over = controls, TickOver.of(model.engine)
        sides = [drive.side for drive in model.drives]
        self._levers = [
            lever_for(lever_of(side, last.throttle, last.split), self._tick_over) for side in sides
        ]
        own = {1.0: [PORT_LEVER], -1.0: [STARBOARD_LEVER], 0.0: [PORT_LEVER, STARBOARD_LEVER]}
        self._pairs = [[THROTTLE, *(own[side] if own_controls else [])] for side in sides]
        # Real levers have the throttle from when one is moved until a key or button takes it.
        self._real_rule, self._real_left_at = False, self._real_levers()
        self._felt = self._places()
        self._click = 0.0

    @property
    def throttle(self) -> float:
        return 0.5 * (self._levers[0].throttle + self._levers[-1].throttle)

    @property
    def split(self) -> float:
        return 0.5 * (self._levers[0].throttle - self._levers[-1].throttle)

    @property
    def held_at_neutral(self) -> Action | None:
        """The action that the player is still holding against the stop at neutral, if any."""
        for lever, pairs in zip(self._levers, self._pairs, strict=True):
            if lever.stopped_s >= _EXPLAIN_STOP_AFTER_S and not lever.throttle:
                for pair in pairs:
                    if push := self._push(pair):
                        return pair[push < 0.0]
        return None

    @property
    def pushed(self) -> float:
        """How hard the levers' keys, triggers and sticks are pushed, all told."""
        return sum(abs(self._push(pair)) for pair in {*self._pairs[0], *self._pairs[-1]})

    def take_click(self) -> float:
        """How hard a lever has dropped into a detent since the last call, from 0 to 1."""
        click, self._click = self._click, 0.0
        return click

    def to_neutral(self) -> None:
        for lever in self._levers:
            lever.to_neutral()
        self._leave_real_levers()

    def wait_for_release(self) -> None:
        for lever in self._levers:
            lever.wait_for_release()

    def update(self, dt_s: float) -> None:
        self._follow_real_levers()
        if len(self._levers) > 1 and self._push(THROTTLE):
            self._level()
        for lever, pairs in zip(self._levers, self._pairs, strict=True):
            held = [(pair, push) for pair in pairs if (push := self._push(pair))]
            analogue = any(self._controls.is_analogue(*pair) for pair, _ in held)
            if lever.push(clamp(sum(push for _, push in held), 1.0), analogue, dt_s):
                self._leave_real_levers()
        if self._tick_over.ahead:
            self._feel_detents()

    def _push(self, pair: _Pair) -> float:
        return self._controls.axis(pair[1], pair[0])

    def _level(self) -> None:
        port, starboard = self._levers
        if port.throttle * starboard.throttle > 0.0 and abs(2.0 * self.split) < _LEVEL_WITHIN:
            port.throttle = starboard.throttle = self.throttle

    def _places(self) -> list[tuple[float, bool]]:
        """Each lever's gear, and whether it is at tick-over."""
        throttles = (lever.throttle for lever in self._levers)
        return [(gear_for(each), self._tick_over.holds(each)) for each in throttles]

    def _feel_detents(self) -> None:
        before, self._felt = self._felt, self._places()
        for (was_in, was_idle), (gear, idle) in zip(before, self._felt, strict=True):
            if gear and gear != was_in:
                self._click = _GEAR_CLICK
            elif gear != was_in or (idle and not was_idle):
                self._click = max(self._click, _DETENT_CLICK)

    def _real_levers(self) -> Levers | tuple[float] | None:
        """A place for each engine. A single engine takes the mean of two real levers."""
        if len(self._levers) > 1:
            return self._controls.levers()
        mean = self._controls.lever()
        return None if mean is None else (mean,)

    def _follow_real_levers(self) -> None:
        places, left_at = self._real_levers(), self._real_left_at
        if places is None:
            self._leave_real_levers()
            return
        self._real_rule = (
            self._real_rule
            or left_at is None
            or any(abs(now - was) > _LEVER_MOVE for now, was in zip(places, left_at, strict=True))
        )
        if self._real_rule:
            for lever, travel in zip(self._levers, places, strict=True):
                lever.set_by_real_lever(travel)

    def _leave_real_levers(self) -> None:
        self._real_rule, self._real_left_at = False, self._real_levers()
