"""What is to be sailed, by whom, and under what terms."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from sim.errors import InputError
from sim.files.overrides import Change
from sim.files.places import find, shipped_files
from sim.files.scenario_spec import MAX_DURATION_S, Scenario
from sim.files.scenarios import read_scenario
from sim.pilots.user import UserPilot
from ui.settings import Aid

if TYPE_CHECKING:
    from ui.play.passage import Passage
    from ui.scenes.scene import Go


class TakeOver(NamedTuple):
    recording: Path
    t_s: float


class Rival(NamedTuple):
    """A ghost that its own scenario's pilot sails alongside."""

    name: str
    scenario: Scenario


@dataclass(frozen=True)
class Plan:
    scenario: Scenario
    person_steers: bool = True
    user_pilot: UserPilot | None = None
    out: Path | None = None
    labels: Mapping[str, Any] = field(default_factory=dict)
    practice: bool = False
    locked: bool = False  # a study's trial: no retry, settings, time acceleration or logbook
    hide_score: bool = False
    aids: frozenset[Aid] | None = None  # None follows the settings
    rival: Rival | None = None
    take_over: TakeOver | None = None
    each_frame: "Callable[[Passage, float], None] | None" = None  # given the frame's seconds
    then: "Callable[[Passage], Go] | None" = None  # in place of the debrief
    source: str | None = None
    changes: tuple[Change, ...] = ()
    read_ns: int = 0  # when its file had last been saved

    @classmethod
    def load(cls, source: str, changes: Sequence[Change] = (), **terms: Any) -> "Plan":
        """Raises `InputError`."""
        read_ns = _saved_ns(source)
        scenario = _read(source, changes)
        return cls(scenario, source=source, changes=tuple(changes), read_ns=read_ns, **terms)

    def changed(self, key: str, value: Any) -> "Plan":
        """With a key of the scenario changed, or put back by None. Raises `InputError`."""
        changes = [each for each in self.changes if each[0] != key]
        changes += [] if value is None else [(key, value, "your choice")]
        return replace(self, changes=tuple(changes)).reloaded()

    @property
    def is_practice(self) -> bool:
        """Only the drill as it is set, sailed from its start, earns a medal."""
        altered = any(key.split(".")[0] not in ("seed", "pilot") for key, _, _ in self.changes)
        return self.practice or altered or self.take_over is not None or self.is_a_copy

    @cached_property
    def is_a_copy(self) -> bool:
        """Whether a user's file bears a shipped drill's name, by which the logbook goes."""
        original = shipped_files("scenario").get(self.scenario.name)
        if original is None or self.source is None:
            return False
        return find("scenario", self.source).resolve() != original.resolve()

    def reloaded(self) -> "Plan":
        """Raises `InputError`."""
        if self.source is None:
            return self
        read_ns = _saved_ns(self.source)
        return replace(self, scenario=_read(self.source, self.changes), read_ns=read_ns)

    @property
    def saved_ns(self) -> int:
        return 0 if self.source is None else _saved_ns(self.source)

    def again(self) -> "Plan":
        """For another go, which gets a folder of its own."""
        return replace(self, out=None)


def _read(source: str, changes: Sequence[Change]) -> Scenario:
    scenario = read_scenario(source, changes)[0]
    if scenario.endless and scenario.duration_s is None:  # in a window, someone will end it
        return scenario.model_copy(update={"duration_s": MAX_DURATION_S})
    return scenario


def _saved_ns(source: str) -> int:
    try:
        return find("scenario", source).stat().st_mtime_ns
    except (InputError, OSError):
        return 0
