"""A simulation that is recorded as it goes."""

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from types import TracebackType
from typing import Any, Self

from sim.base.endings import Cause
from sim.base.errors import InputError
from sim.base.events import (
    WORDED_KINDS,
    Event,
)
from sim.base.messages import Text
from sim.records.recorder import Recorder, RecordingError
from sim.sailing.simulation import Simulation
from sim.scenario.loading import AnyScenario, as_scenario
from sim.vessel.physics import Command
from sim.vessel.step import Sample

Pilot = Callable[[Sample], Command]


class Run:
    """Steps a scenario and records it in `out`, or in a new folder under the user's own.

    Use it in a `with` block: leaving early marks the recording as aborted. An existing recording
    is never overwritten. `labels` are kept in run.json as they are given. A full disk or an
    unwritable folder raises `InputError`, unless `on_failure` is given: that is called once with
    the message, and the run goes on unrecorded. The public members are `simulation`, `folder`,
    `recorded`, `step`, `done`, `log`, `close` and `summary`.
    """

    def __init__(
        self,
        scenario: AnyScenario,
        out: str | os.PathLike[str] | None = None,
        *,
        device: str = "script",
        labels: Mapping[str, Any] | None = None,
        on_failure: Callable[[str], object] | None = None,
    ) -> None:
        scenario = as_scenario(scenario)
        self.simulation = Simulation(scenario)
        self.device = device
        self.recorded = True
        self._on_failure = on_failure
        self._events_written = 0
        self._recorder = Recorder(scenario, device, None if out is None else Path(out), labels)
        self._recording = True
        self._record(self._recorder.open)
        self.folder = self._recorder.folder

    @property
    def done(self) -> bool:
        return self.simulation.done

    def step(self, command: Command | None = None) -> Sample:
        """As `Simulation.step`. The recording is closed with the last step."""
        simulation = self.simulation
        sample = simulation.step(command)
        if self._recording and self._recorder.add(sample):
            self._record(self._recorder.flush)
        if len(simulation.events) > self._events_written:
            self._write_events()
        if simulation.ending is not None:
            self.close()
        return sample

    def log(self, event: str, detail: str = "", value: float | None = None) -> None:
        """Add a row of your own to events.csv, at the present step."""
        number = None if value is None else float(value)
        self.simulation.events.append(Event(self.simulation.t_s, str(event), str(detail), number))
        self._write_events()

    def close(self, reason: str = "stopped early") -> None:
        """Finish the recording. A run that has not ended is aborted for this reason."""
        simulation = self.simulation
        simulation.abort(reason)
        self._write_events()
        self._record(self._recorder.close, simulation.summary(), self.device, _texts(simulation))
        self._recording = False

    def _write_events(self) -> None:
        fresh = self.simulation.events[self._events_written :]
        self._events_written += len(fresh)
        self._record(self._recorder.flush, fresh)

    def _record(self, write: Callable[..., None], *arguments: object) -> None:
        if not self._recording:
            return
        try:
            write(*arguments)
        except RecordingError as error:
            self._recording = self.recorded = False
            if self._on_failure is None:
                raise
            self._on_failure(str(error))

    def summary(self) -> dict[str, Any]:
        """What `helmsway run --json` prints."""
        return {"run_dir": str(self.folder.resolve()), **self.simulation.summary()}

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None
    ) -> None:
        if kind is None:
            self.close()
        else:
            self.close(
                Cause.INTERRUPTED if kind is KeyboardInterrupt else f"error: {kind.__name__}"
            )


def _texts(simulation: Simulation) -> list[Text]:
    """All that the recording holds as English sentences."""
    texts = [event.text for event in simulation.run_events if event.kind in WORDED_KINDS]
    return texts + ([simulation.ending.why] if simulation.ending else [])


def run(
    scenario: AnyScenario,
    pilot: Pilot | None = None,
    *,
    out: str | os.PathLike[str] | None = None,
) -> dict[str, Any]:
    """Sail a scenario to its end, record it, and return its summary.

    `pilot` is called once a step with the present `Sample`, and returns a `Command`. Without one,
    the scenario's own pilot steers.
    """
    with Run(scenario, out, device="pilot" if pilot is None else "script") as sailing:
        simulation = sailing.simulation
        while simulation.ending is None:
            command = None if pilot is None else pilot(simulation.observe())
            if command is None and pilot is not None:
                raise InputError("the pilot returned None: it must return a Command at every step")
            sailing.step(command)
    return sailing.summary()
