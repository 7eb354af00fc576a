"""A lock between programs that the system lets go of when its holder dies."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sim.base.errors import InputError


class BusyError(InputError):
    """Another program holds the lock."""


@contextmanager
def locked(path: Path, if_busy: str, wait_s: float = 0.0) -> Iterator[None]:
    """SQLite lends its file locks, which are alike on every system. `path` stays empty."""
    try:
        connection = sqlite3.connect(path, timeout=wait_s, isolation_level=None)
    except sqlite3.Error as error:
        raise InputError(f"{path.parent}: cannot be written: {error}") from None
    with closing(connection):
        try:
            connection.execute("PRAGMA journal_mode=OFF")
            connection.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise BusyError(if_busy) from None
            raise InputError(f"{path}: cannot be locked: {error}") from None
        yield
