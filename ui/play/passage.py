"""A recorded run, stepped by an accumulator and never by the frame clock."""

import time
from collections.abc import Callable, Iterator

from sim.boat import STEP_S, Command
from sim.events import Event
from sim.files.recording import read_recording
from sim.run import Run
from sim.step import Sample
from ui.game import Game
from ui.input.hands import Hands
from ui.play.ghosts import Ghost, RecordedGhost, SailedGhost
from ui.play.plan import Plan, TakeOver
from ui.play.track import Track, between
from ui.settings import AIDS, Aid

PACES = (1, 2, 4, 8, 16, 30, 60)
LATE_FRAME_S = 0.05
_WATCHING: frozenset[Aid] = frozenset(("rudder", "gaze"))  # always on while a model steers
TOUCH = 0.03  # of the helm's travel
_LONGEST_FRAME_S = 0.25  # after a longer stall the run waits, rather than leaps
_STEPPING_S = 0.03  # of one frame: past that, a slow machine lowers the pace and stays smooth


class Passage:
    def __init__(self, game: Game, plan: Plan) -> None:
        """Raises `InputError` for a user's pilot or a take-over that cannot be used."""
        self._game, self.plan = game, plan
        self._user_pilot: Callable[[Sample], Command] | None = None
        labels = (
            {} if plan.locked else {"profile": game.logbook.profile, "practice": plan.is_practice}
        )
        device = game.controls.device.family if plan.person_steers else "pilot"
        if plan.user_pilot is not None:
            self._user_pilot = plan.user_pilot()
            labels |= plan.user_pilot.labels
        self._earlier_commands = _commands(plan.take_over) if plan.take_over else None
        self.run = Run(
            plan.scenario,
            plan.out,
            device=device,
            labels={**labels, **plan.labels},
            on_failure=self._not_recorded,
        )
        self.simulation = self.run.simulation
        self.hands = Hands(game.controls, game.settings, self.simulation)
        self.track = Track()
        self.pace = max(pace for pace in PACES if pace <= plan.scenario.time_scale)
        self.aids: frozenset[Aid] = frozenset()
        self.ghosts: dict[str, Ghost] = {}
        self._earlier = self._later = self.simulation.observe()
        self._owed_s = self._last_held = 0.0
        self._events_taken = 0
        self._device_name: str | None = None
        self._plotter_steers = self._closed = False
        if plan.rival is not None:
            self.ghosts["rival"] = SailedGhost(*plan.rival)
        self.follow_settings()

    def _not_recorded(self, message: str) -> None:
        self._game.say(f"This run is not being recorded. {message}")

    @property
    def catching_up(self) -> bool:
        """A take-over first sails the old run's commands again."""
        return self._earlier_commands is not None

    @property
    def sample(self) -> Sample:
        """The present moment, which falls between two steps."""
        return between(self._earlier, self._later, min(self._owed_s / STEP_S, 1.0))

    def follow_settings(self) -> None:
        """Aids change results, so each switch is logged."""
        plan = self.plan
        chosen = frozenset(self._game.settings.aids) if plan.aids is None else plan.aids
        if not plan.person_steers:
            chosen = chosen.difference({"demonstration-ghost"}) | _WATCHING
            if self.simulation.skipper is not None or plan.user_pilot is not None:
                chosen = chosen.difference({"gaze"})  # neither steers by one
        elif not plan.scenario.aids:
            chosen = frozenset()
        for aid in AIDS:
            if (aid in chosen) != (aid in self.aids):
                self.run.log("aid", aid, float(aid in chosen))
                self._summon(aid, aid in chosen)
        self.aids = chosen

    def _summon(self, aid: Aid, wanted: bool) -> None:
        self.ghosts.pop(aid, None)
        if wanted and aid == "demonstration-ghost" and not self.plan.scenario.endless:
            self.ghosts[aid] = SailedGhost("Demonstration", self.plan.scenario)
        elif (
            wanted
            and aid == "best-ghost"
            and (best := self._game.logbook.ghost(self.plan.scenario))
        ):
            self.ghosts[aid] = RecordedGhost("Your best", best)

    def change_pace(self, by: int) -> None:
        pace = PACES[min(max(PACES.index(self.pace) + by, 0), len(PACES) - 1)]
        if pace != self.pace and not self.plan.locked:
            self.pace = pace
            self.run.log("pace", "", pace)

    def advance(self, dt_s: float) -> None:
        """Raises `InputError` if a user's pilot does."""
        stop_at_s = time.perf_counter() + _STEPPING_S
        if self._earlier_commands is not None:
            self._catch_up(self._earlier_commands, stop_at_s)
            return
        if dt_s > LATE_FRAME_S:
            self.run.log("late_frame", "", 1000.0 * dt_s)
        self._note_device()
        self._owed_s += min(dt_s, _LONGEST_FRAME_S) * self.pace
        while self._owed_s >= STEP_S and not self.run.done:
            self._owed_s -= STEP_S
            self._step(self._command())
            if self.pace > 1 and time.perf_counter() > stop_at_s:
                self._owed_s %= STEP_S
        if self.plan.each_frame is not None:
            self.plan.each_frame(self, dt_s)

    def _catch_up(self, commands: Iterator[Command], stop_at_s: float) -> None:
        for command in commands:
            if self.run.done:
                break
            self._step(command)
            if time.perf_counter() > stop_at_s:
                return
        self._earlier_commands = None
        self.take_events()
        self.run.log("take_over", self.plan.take_over.recording.name if self.plan.take_over else "")
        self.hands = Hands(self._game.controls, self._game.settings, self.simulation)

    def _note_device(self) -> None:
        device = self._game.controls.device
        if self.plan.person_steers and device.name != self._device_name:
            self.run.log("device", f"in use: {device.name}")
            self._device_name = device.name
            self.run.device = "pilot" if self.run.device == "pilot" else device.family

    def _command(self) -> Command | None:
        if self._user_pilot is not None:
            return self._user_pilot(self.simulation.observe())
        if not self.plan.person_steers:
            return None
        command, plotter = self.hands.command(self.pace), self._game.plotter
        if plotter is None or self.plan.locked:
            return command
        held = self._game.controls.helm()[1]
        if abs(held - self._last_held) > TOUCH:  # a wheel that is only left off centre is no touch
            self._last_held = held
            plotter.take_over()
        helm_input = plotter.helm_input(self.simulation)
        if self._plotter_steers != (helm_input is not None):
            self._plotter_steers = helm_input is not None
            self.run.device = "pilot"  # so that the run earns no medal
            self.run.log("plotter", "steering", float(self._plotter_steers))
        return command if helm_input is None else command._replace(helm_input=helm_input)

    def _step(self, command: Command | None) -> None:
        self._earlier, self._later = self._later, self.run.step(command)
        self.track.add(self._later)

    def take_events(self) -> list[Event]:
        """Those since the last call."""
        fresh = self.simulation.events[self._events_taken :]
        self._events_taken += len(fresh)
        return fresh

    def close(self, reason: str) -> None:
        """Finish the recording and enter it in the logbook. A second call does nothing."""
        if not self._closed:
            self._closed = True
            self.run.close(reason)
            if self.run.recorded and not self.plan.locked:
                self._game.logbook.add(self.run.folder)


def _commands(take_over: TakeOver) -> Iterator[Command]:
    samples = read_recording(take_over.recording).samples
    before = samples["t_s"] < take_over.t_s
    columns = [samples[name][before].tolist() for name in Command._fields]
    return (Command(*row) for row in zip(*columns, strict=True))
