"""The logbook: each trainee's attempts and medals.

It is only an index of the recordings. It adds any recording that it has not seen, which is also how
it is rebuilt. A problem with its file never stops the game: a message is added to `notices`, and
the logbook carries on in memory.
"""

import contextlib
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from sim.base.errors import InputError
from sim.base.messages import Text, message
from sim.files.places import home
from sim.files.text import reason, set_aside
from sim.records.attempt import MEDALS, Attempt, layout_of, medal_rank, profile_name, read_attempt
from sim.records.disk_use import size_text, size_to_warn_of
from sim.records.drill_record import DrillRecord, in_order
from sim.records.logbook_store import DamagedLogbookError, LogbookStore, UnusableLogbookError
from sim.records.recorder import runs_folder
from sim.records.samples_file import storage_of
from sim.scenario.spec import Scenario

LOGBOOK_FILE = "logbook.sqlite"
FIRST_PROFILE = "Skipper"
_UNTRIED = DrillRecord()


class Logbook:
    """The attempts of every profile, held in memory. Queries are about the chosen `profile`.

    They are kept by profile and drill, so that what a screen asks in each frame costs the same
    however many there are.
    """

    def __init__(self) -> None:
        self.notices: list[Text] = []
        self.damaged: set[Path] = set()  # recordings found to be so since the game began
        self._home = home().resolve()
        self._runs_folder = self._home / runs_folder().name
        self._store = LogbookStore(self._home / LOGBOOK_FILE)
        self._names: list[str] = []
        self._runs: dict[Path, Attempt | None] = {}
        self._records: dict[str, dict[str, DrillRecord]] = {}  # by profile, then drill
        self.refresh()
        lasts = [each.attempts[-1] for own in self._records.values() for each in own.values()]
        latest = max(lasts, key=lambda attempt: attempt.started, default=None)
        self.profile = next(iter(self._names), latest.profile if latest else FIRST_PROFILE)

    def refresh(self) -> None:
        """Read what other running games have logged, and add any recording not yet logged."""
        self._with_file(self._load)
        found = {}
        with contextlib.suppress(OSError):
            for folder in self._store.unlisted(self._runs_folder):
                with contextlib.suppress(InputError):  # it may be finished by the next time
                    if folder not in self._runs:
                        found[folder] = read_attempt(folder)
        if found:
            self._take_in(found)
            self._with_file(lambda: self._store.put_runs(found.items(), replace=False))

    def profiles(self) -> list[str]:
        names = {self.profile, *self._names, *self._records}
        return sorted(names, key=lambda name: (name.casefold(), name))

    def choose(self, typed: str) -> str:
        """Switch to a profile, adding it if it is new. Raises `InputError` for an empty name."""
        name = profile_name(typed)
        name = next((old for old in self.profiles() if old.casefold() == name.casefold()), name)
        self.profile = name
        self._names = [name, *(other for other in self._names if other != name)]
        self._with_file(lambda: self._store.put_profile(name))
        return name

    def remove(self, name: str) -> None:
        """Remove a profile that was added by mistake."""
        if name == self.profile or self.records(name):
            raise InputError("only a profile that has no attempts and is not in use can be removed")
        self._names = [other for other in self._names if other != name]
        self._with_file(lambda: self._store.drop_profile(name))

    def add(self, folder: Path) -> Attempt | None:
        """Log a closed recording. None if it has no profile's label, or was not wholly recorded."""
        folder = folder.resolve()
        try:
            attempt = read_attempt(folder)
        except InputError:
            return None
        self._take_in({folder: attempt})
        self._with_file(lambda: self._store.put_runs([(folder, attempt)], replace=True))
        return attempt

    def check_size(self) -> None:
        """Add a notice if the recordings have grown past a mark. It is too slow for a frame."""
        if size_bytes := size_to_warn_of():
            self.notices.append(
                message(
                    "Your recordings take {size}. "
                    "To pack or remove old ones, open Recordings in the logbook.",
                    size=size_text(size_bytes),
                )
            )

    def records(self, profile: str | None = None) -> Mapping[str, DrillRecord]:
        """A profile's record of each drill that it has tried."""
        return self._records.get(profile or self.profile, {})

    def record(self, drill: str, profile: str | None = None) -> DrillRecord:
        return self.records(profile).get(drill, _UNTRIED)

    def attempts(self, drill: str | None = None, profile: str | None = None) -> list[Attempt]:
        """A profile's attempts, oldest first. Practice and aborted runs are included."""
        wanted = self.records(profile).values() if drill is None else [self.record(drill, profile)]
        return in_order(attempt for record in wanted for attempt in record.attempts)

    def learning_curve(self, drill: str) -> Sequence[Attempt]:
        """The attempts that count, oldest first."""
        return self.record(drill).curve

    def best(self, drill: str) -> Attempt | None:
        return self.record(drill).best

    def medal(self, drill: str) -> str | None:
        return self.record(drill).medal

    def ghost(self, scenario: Scenario) -> Path | None:
        """The folder of the best run still on disk with the same vessel, start and course."""
        parts = {"vessel": {"name"}, "course": {"waypoints_m"}, "start": True}
        layout = layout_of(scenario.model_dump(mode="json", include=parts))  # type: ignore[arg-type]
        alike = (a.folder for a in self.record(scenario.name).best_first if a.layout == layout)
        whole = (folder for folder in alike if folder not in self.damaged)
        return next((folder for folder in whole if storage_of(folder).has_samples), None)

    def next_drill(self, drills: Sequence[str]) -> str | None:
        """What to try next, of `drills` in their teaching order. None when all are gold.

        That is the first not yet passed, going on from the last one tried; then the weakest medal.
        """
        tried = in_order(last for drill in drills for last in self.record(drill).curve[-1:])
        start = drills.index(tried[-1].drill) if tried else 0
        ranks = {}
        for drill in (*drills[start:], *drills[:start]):
            best = self.best(drill)
            if best is None or not best.succeeded:
                return drill
            if best.score is not None and medal_rank(best.medal) < len(MEDALS):
                ranks[drill] = medal_rank(best.medal)
        return min(ranks, key=ranks.__getitem__, default=None)

    def _take_in(self, runs: Mapping[Path, Attempt | None]) -> None:
        """Add or replace runs, and make anew the records of their drills."""
        added: dict[tuple[str, str], list[Attempt]] = defaultdict(list)
        replaced: set[int] = set()
        for folder, attempt in runs.items():
            if (old := self._runs.get(folder)) is not None:
                replaced.add(id(old))
                added.setdefault((old.profile, old.drill), [])
            if attempt is not None:
                added[attempt.profile, attempt.drill].append(attempt)
        for (profile, drill), new in added.items():
            kept = [a for a in self.record(drill, profile).attempts if id(a) not in replaced]
            records = self._records.setdefault(profile, {})
            records[drill] = DrillRecord(kept + new)
            if not records[drill].attempts:
                del records[drill]
        self._runs.update(runs)

    def _load(self) -> None:
        stored = self._store.read()
        self._names = list(dict.fromkeys(stored.profiles + self._names))
        self._take_in(stored.runs)

    def _with_file(self, action: Callable[[], None]) -> None:
        """Run an action on the file. A damaged file is rebuilt; other errors become notices."""
        try:
            try:
                action()
            except DamagedLogbookError:
                self._rebuild()
        except UnusableLogbookError as error:
            self._note_unsaved(error.why)
        except OSError as error:
            self._note_unsaved(reason(error))
        except DamagedLogbookError as error:
            self._note_unsaved(str(error))

    def _note_unsaved(self, cause: Text) -> None:
        notice = message(
            "The logbook cannot be saved in {path}: {cause}.",
            path=str(self._store.path),
            cause=cause,
        )
        if notice not in self.notices:
            self.notices.append(notice)

    def _rebuild(self) -> None:
        with contextlib.suppress(FileNotFoundError):  # another game has just set it aside
            aside = set_aside(self._store.path)
            self.notices.append(
                message(
                    "The logbook was damaged. It is kept as {name}, "
                    "and a new one has been made from your recordings.",
                    name=aside.name,
                )
            )
        self._store.put_runs(list(self._runs.items()), replace=False)
        for name in reversed(self._names):
            self._store.put_profile(name)
