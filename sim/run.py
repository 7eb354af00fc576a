"""A simulation that is recorded as it goes."""

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from types import TracebackType
from typing import Any, Self

from sim.boat import STEP_S, Command
from sim.errors import InputError
from sim.events import Ending, Event
from sim.files.recorder import Recorder, RecordingError
from sim.files.scenario_spec import Scenario
from sim.files.scenarios import load_scenario
from sim.simulation import Simulation
from sim.step import Sample

Pilot = Callable[[Sample], Command]


class Run:
    """Steps a scenario and records it in `out`, or in a new folder under the user's own.

    Use it in a `with` block: leaving early marks the recording as aborted. An existing recording
    is never overwritten. `labels` are kept in run.json as they are given. The public members are
    `simulation`, `folder`, `step`, `done`, `log`, `close` and `summary`.
    """

    def __init__(
        self,
        scenario: Scenario,
        out: str | os.PathLike[str] | None = None,
        device: str = "script",
        labels: Mapping[str, Any] | None = None,
    ) -> None:
        self.simulation = Simulation(scenario)
        self.device = device
        self._recorder: Recorder | None = Recorder(
            scenario, device, None if out is None else Path(out), dict(labels or {})
        )
        self.folder = self._recorder.folder
        self._events_written = 0

    @property
    def done(self) -> bool:
        return self.simulation.done

    def step(self, command: Command | None = None) -> Sample:
        """As `Simulation.step`. The recording is closed with the last step."""
        simulation = self.simulation
        sample = simulation.step(command)
        if self._recorder is not None:
            try:
                self._recorder.add(sample)
                if len(simulation.events) > self._events_written:
                    self._write_events(self._recorder)
            except RecordingError:
                self._recorder = None
                raise
        if simulation.ending is not None:
            self.close()
        return sample

    def log(self, event: str, detail: str = "", value: float | None = None) -> None:
        """Add a row of your own to events.csv, at the present step."""
        t_s = self.simulation.state.boat.step * STEP_S
        self.simulation.events.append(Event(t_s, event, detail, value))
        recorder, self._recorder = self._recorder, None
        if recorder is not None:
            self._write_events(recorder)
            self._recorder = recorder

    def _write_events(self, recorder: Recorder) -> None:
        for event in self.simulation.events[self._events_written :]:
            recorder.add_event(event)
            self._events_written += 1

    def close(self, reason: str = "stopped early") -> None:
        """Finish the recording. A run that has not ended is aborted for this reason."""
        simulation = self.simulation
        simulation.ending = simulation.ending or Ending("aborted", reason)
        recorder, self._recorder = self._recorder, None
        if recorder is not None:
            self._write_events(recorder)
            recorder.close(simulation.summary(), self.device)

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
            self.close("interrupted" if kind is KeyboardInterrupt else f"error: {kind.__name__}")


def run(
    scenario: Scenario | str | os.PathLike[str],
    pilot: Pilot | None = None,
    *,
    out: str | os.PathLike[str] | None = None,
) -> dict[str, Any]:
    """Sail a scenario to its end, record it, and return its summary.

    `pilot` is called once a step with the present `Sample`, and returns a `Command`. Without one,
    the scenario's own pilot steers.
    """
    if not isinstance(scenario, Scenario):
        scenario = load_scenario(scenario)
    with Run(scenario, out, "pilot" if pilot is None else "script") as sailing:
        simulation = sailing.simulation
        while simulation.ending is None:
            command = None if pilot is None else pilot(simulation.observe())
            if command is None and pilot is not None:
                raise InputError("the pilot returned None: it must return a Command at every step")
            sailing.step(command)
    return sailing.summary()
