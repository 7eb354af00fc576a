"""The logbook: each trainee's attempts and medals.

It is only an index of the recordings. It adds any recording that it has not seen, which is also how
it is rebuilt. A problem with its file never stops the game: a message is added to `notices`, and
the logbook carries on in memory.
"""

import contextlib
import os
from collections.abc import Callable, Sequence
from pathlib import Path

from sim.base.errors import InputError
from sim.base.messages import Text, message
from sim.files.places import home
from sim.files.text import reason, set_aside
from sim.records.attempt import MEDALS, Attempt, layout_of, medal_rank, profile_name, read_attempt
from sim.records.logbook_store import DamagedLogbookError, LogbookStore, UnusableLogbookError
from sim.records.recorder import RUN_FILE
from sim.scenario.spec import Scenario

LOGBOOK_FILE = "logbook.sqlite"
FIRST_PROFILE = "Skipper"


class Logbook:
    """The attempts of every profile, held in memory. Queries are about the chosen `profile`."""

    def __init__(self) -> None:
        self.notices: list[Text] = []
        self._home = home().resolve()
        self._store = LogbookStore(self._home / LOGBOOK_FILE)
        self._names: list[str] = []
        self._runs: dict[Path, Attempt | None] = {}
        self.refresh()
        latest = max(self._all_attempts(), key=lambda attempt: attempt.started, default=None)
        self.profile = next(iter(self._names), latest.profile if latest else FIRST_PROFILE)

    def refresh(self) -> None:
        """Read what other running games have logged, and add any recording not yet logged."""
        self._with_file(self._load)
        found = {}
        with contextlib.suppress(OSError):
            for folder in set((self._home / "runs").iterdir()) - set(self._runs):
                with contextlib.suppress(InputError):  # it may be finished by the next time
                    found[folder] = read_attempt(folder)
        if found:
            self._runs.update(found)
            self._with_file(lambda: self._store.put_runs(found.items(), replace=False))

    def profiles(self) -> list[str]:
        names = {self.profile, *self._names, *(each.profile for each in self._all_attempts())}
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
        if name == self.profile or self.attempts(profile=name):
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
        self._runs[folder] = attempt
        self._with_file(lambda: self._store.put_runs([(folder, attempt)], replace=True))
        return attempt

    def attempts(self, drill: str | None = None, profile: str | None = None) -> list[Attempt]:
        """A profile's attempts, oldest first. Practice and aborted runs are included."""
        name = profile or self.profile
        own = [a for a in self._all_attempts() if a.profile == name and drill in (None, a.drill)]
        return sorted(own, key=lambda attempt: (attempt.started, attempt.folder))

    def learning_curve(self, drill: str) -> list[Attempt]:
        """The attempts that count, oldest first."""
        return [attempt for attempt in self.attempts(drill) if attempt.counts]

    def best(self, drill: str) -> Attempt | None:
        return max(self.learning_curve(drill), key=lambda attempt: attempt.merit, default=None)

    def medal(self, drill: str) -> str | None:
        best = self.best(drill)
        return best.medal if best else None

    def ghost(self, scenario: Scenario) -> Path | None:
        """The folder of the best run still on disk with the same vessel, start and course."""
        parts = {"vessel": {"name"}, "course": {"waypoints_m"}, "start": True}
        layout = layout_of(scenario.model_dump(mode="json", include=parts))  # type: ignore[arg-type]
        alike = [each for each in self.learning_curve(scenario.name) if each.layout == layout]
        alike.sort(key=lambda attempt: attempt.merit, reverse=True)
        return next((a.folder for a in alike if os.path.isfile(a.folder / RUN_FILE)), None)  # noqa: PTH113

    def next_drill(self, drills: Sequence[str]) -> str | None:
        """What to try next, of `drills` in their teaching order. None when all are gold.

        That is the first not yet passed, going on from the last one tried; then the weakest medal.
        """
        tried = [each.drill for each in self.attempts() if each.counts and each.drill in drills]
        start = drills.index(tried[-1]) if tried else 0
        ranks = {}
        for drill in (*drills[start:], *drills[:start]):
            best = self.best(drill)
            if best is None or not best.succeeded:
                return drill
            if best.score is not None and medal_rank(best.medal) < len(MEDALS):
                ranks[drill] = medal_rank(best.medal)
        return min(ranks, key=ranks.__getitem__, default=None)

    def _all_attempts(self) -> list[Attempt]:
        return [attempt for attempt in list(self._runs.values()) if attempt is not None]

    def _load(self) -> None:
        stored = self._store.read()
        self._names = list(dict.fromkeys(stored.profiles + self._names))
        self._runs.update(stored.runs)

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
