"""The logbook's SQLite file. SQLite makes each write atomic, and lets two games share it."""

import contextlib
import os
import sqlite3
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import TypeAdapter

from sim.base.messages import Text, english, message
from sim.files.text import reason
from sim.records.attempt import Attempt

LOGBOOK_FORMAT = 1
_LOCK_WAIT_S = 5.0  # for another game to finish its write
_DAMAGE = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_ERROR)
_ROW = TypeAdapter(dict[str, Any])  # quicker than `json`, and every row is read at the start
_TABLES = (
    "profiles (name TEXT PRIMARY KEY, turn INTEGER NOT NULL)",  # the highest turn was chosen last
    "runs (folder TEXT PRIMARY KEY, attempt TEXT)",  # null for a run with no profile
)


class DamagedLogbookError(Exception):
    """The file is corrupt, or is not a logbook."""


class UnusableLogbookError(Exception):
    """The file may be sound, but cannot be used now. It must be left as it is."""

    def __init__(self, why: Text) -> None:
        super().__init__(english(why))
        self.why = why


class LogbookContents(NamedTuple):
    profiles: list[str]  # the last chosen comes first
    runs: dict[Path, Attempt | None]


class LogbookStore:
    """Reads and writes the logbook's file, in one transaction for each call."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._known: dict[str, str | None] = {}  # each row that has been read or written

    def read(self) -> LogbookContents:
        """Every profile, and the runs that are new or changed since this object last saw them."""
        with self._transaction() as file:
            if file.execute("PRAGMA quick_check").fetchone() != ("ok",):
                raise DamagedLogbookError
            names = file.execute("SELECT name FROM profiles ORDER BY turn DESC").fetchall()
            rows = file.execute("SELECT folder, attempt FROM runs").fetchall()
        contents = LogbookContents([str(name) for (name,) in names], {})
        rows = [(key, text) for key, text in rows if self._known.get(key, "") != text]
        try:
            for key, text in rows:
                folder = self.path.parent / key
                stored = None if text is None else _ROW.validate_json(text) | {"folder": folder}
                contents.runs[folder] = Attempt.model_validate(stored) if stored else None
        except (ValueError, TypeError, RecursionError):
            raise DamagedLogbookError from None
        self._known.update(rows)
        return contents

    def unlisted(self, folder: Path) -> list[Path]:
        """What is in a folder and has no row. Raises `OSError`."""
        prefix = self._key(folder) + "/"
        names = os.listdir(folder)  # noqa: PTH208  (a path for each name would take ten times as long)
        return [folder / name for name in names if prefix + name not in self._known]

    def put_runs(self, runs: Iterable[tuple[Path, Attempt | None]], replace: bool) -> None:
        rows = [
            (self._key(folder), each.model_dump_json(exclude={"folder"}) if each else None)
            for folder, each in runs
        ]
        verb = "REPLACE" if replace else "IGNORE"
        with self._transaction() as file:
            file.executemany(f"INSERT OR {verb} INTO runs VALUES (?, ?)", rows)
        self._known.update(rows)

    def put_profile(self, name: str) -> None:
        with self._transaction() as file:
            turn = "SELECT coalesce(max(turn), 0) + 1 FROM profiles"
            file.execute(f"INSERT OR REPLACE INTO profiles VALUES (?, ({turn}))", (name,))

    def drop_profile(self, name: str) -> None:
        with self._transaction() as file:
            file.execute("DELETE FROM profiles WHERE name = ?", (name,))

    def _key(self, folder: Path) -> str:
        """A folder's key: relative if possible, so that the user's folder can be moved whole."""
        home = self.path.parent
        return (folder.relative_to(home) if folder.is_relative_to(home) else folder).as_posix()

    @contextlib.contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            connection = sqlite3.connect(self.path, timeout=_LOCK_WAIT_S, isolation_level=None)
            with contextlib.closing(connection) as file:
                file.execute("BEGIN IMMEDIATE")
                _check_format(file)
                yield file
                file.execute("COMMIT")
        except (sqlite3.Error, OSError, UnicodeError) as error:
            # An error with no code is Python's own, about stored text that it cannot decode.
            code = getattr(error, "sqlite_errorcode", sqlite3.SQLITE_CORRUPT) & 0xFF
            if isinstance(error, UnicodeDecodeError) or (
                isinstance(error, sqlite3.Error) and code in _DAMAGE
            ):
                raise DamagedLogbookError from None
            raise UnusableLogbookError(reason(error)) from None


def _check_format(file: sqlite3.Connection) -> None:
    (stated,) = file.execute("PRAGMA user_version").fetchone()
    if stated > LOGBOOK_FORMAT:
        raise UnusableLogbookError(
            message("it has format {number}, from a newer Helmsway", number=stated)
        )
    if stated < LOGBOOK_FORMAT:
        if file.execute("SELECT 1 FROM sqlite_master").fetchone():
            raise DamagedLogbookError
        for table in _TABLES:
            file.execute(f"CREATE TABLE {table}")
        file.execute(f"PRAGMA user_version = {LOGBOOK_FORMAT}")
