"""Carries out a plan to pack or remove old runs, one at a time."""

import contextlib
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from sim.files.locks import locked
from sim.files.places import home
from sim.files.text import reason
from sim.records.disk_use import folder_bytes
from sim.records.packing import pack_samples, remove_samples
from sim.records.samples_file import Storage, storage_of
from sim.records.tidy_plan import StoredRun

LOCK_FILE = "tidy.lock"


class TidyFailure(NamedTuple):
    folder: Path
    why: str


class _StoppedError(Exception):
    pass


class Tidying:
    """One job of tidying. Another thread may read its attributes, and `stop` it, as it runs."""

    def __init__(self, to_pack: Sequence[StoredRun], to_remove: Sequence[StoredRun]) -> None:
        """A run in both lists is removed."""
        going = {run.folder for run in to_remove}
        # The smallest first: on a disk that is nearly full, each makes room for the next.
        staying = (run for run in to_pack if run.folder not in going)
        self._to_pack = sorted(staying, key=lambda run: run.plain_bytes or 0)
        self._to_remove = to_remove
        self.total = len(self._to_pack) + len(to_remove)
        self.packed: list[Path] = []
        self.removed: list[Path] = []
        self.failed: list[TidyFailure] = []
        self.freed_bytes = 0
        self.stopped = False
        # Each byte is read once to pack it, and once to check the copy.
        self._work_bytes = 2 * sum(run.plain_bytes or 0 for run in self._to_pack)
        self._done_bytes = 0

    @property
    def done(self) -> int:
        return len(self.packed) + len(self.removed) + len(self.failed)

    @property
    def share_done(self) -> float:
        if self._work_bytes:
            return min(self._done_bytes / self._work_bytes, 1.0)
        return self.done / max(self.total, 1)

    def stop(self) -> None:
        self.stopped = True

    def run(self, after_each: Callable[[], object] = lambda: None) -> None:
        """Raises `InputError` only if it cannot begin. A run that fails is listed in `failed`."""
        if not self.total:
            return
        busy = "another Helmsway is tidying the recordings; try again when it has finished"
        with locked(home() / LOCK_FILE, busy), contextlib.suppress(_StoppedError):
            for run in self._to_remove:
                with self._noted(run.folder, self.removed):
                    remove_samples(run.folder)
                after_each()
            for run in self._to_pack:
                with self._noted(run.folder, self.packed):
                    if storage_of(run.folder) is not Storage.PACKED:  # since the plan was made
                        pack_samples(run.folder, self._advance)
                after_each()

    def _advance(self, size_bytes: int) -> None:
        if self.stopped:
            raise _StoppedError
        self._done_bytes += size_bytes

    @contextlib.contextmanager
    def _noted(self, folder: Path, successes: list[Path]) -> Iterator[None]:
        self._advance(0)
        before_bytes = folder_bytes(folder)
        try:
            yield
        except OSError as error:
            self.failed.append(TidyFailure(folder, reason(error)))
        else:
            successes.append(folder)
            self.freed_bytes += before_bytes - folder_bytes(folder)
