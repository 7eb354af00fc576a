"""A lock between processes. The operating system releases it if its holder dies."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sim.base.errors import InputError
from sim.files.text import reason


class BusyError(InputError):
    """Another program holds the lock."""


@contextmanager
def locked(path: Path, if_busy: str, wait_s: float = 0.0) -> Iterator[None]:
    """Hold the lock on `path`, an empty file that is created if need be and never deleted.

    Raises `BusyError` with the text `if_busy` if the lock is still held after `wait_s`, even by
    this same process. Raises `InputError` if the file cannot be created or locked.
    """
    from filelock import FileLock, Timeout  # slow to import, and few commands need it

    # On a disk with no locks, filelock would fall back on a marker file, which outlives its holder.
    lock = FileLock(
        path, timeout=wait_s, thread_local=False, fallback_to_soft=False, preserve_lock_file=True
    )
    try:
        lock.acquire()
    except Timeout:
        raise BusyError(if_busy) from None
    except OSError as error:
        if os.path.lexists(path):
            raise InputError(f"{path}: cannot be locked: {reason(error)}") from None
        raise InputError(f"{path.parent}: cannot be written: {reason(error)}") from None
    try:
        yield
    finally:
        lock.release()
