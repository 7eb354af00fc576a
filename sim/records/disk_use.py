"""Measures the disk space that recordings take, and says when it has grown enough to mention."""

import contextlib
import os
from pathlib import Path

from sim.base.errors import InputError, NewerFormatError
from sim.base.messages import Message, message
from sim.base.version import FORMAT_VERSION
from sim.files.places import home
from sim.files.stored import read_stored, save_json
from sim.records.recorder import runs_folder

MB, GB = 10**6, 10**9
WARNED_FILE = "size-warning.json"
# Each is at least twice the last, so that warnings grow rarer.
RUN_MARKS = (100 * MB, 500 * MB, GB, 2 * GB)
FOLDER_MARKS = tuple(step * 10**power * GB for power in range(4) for step in (1, 2, 5))


def size_text(size_bytes: float) -> Message:
    if size_bytes < 0.9995 * MB:
        return message("{size:.0f} kB", size=size_bytes / 1000)
    if size_bytes < 9.95 * MB:
        return message("{size:.1f} MB", size=size_bytes / MB)
    if size_bytes < 0.9995 * GB:
        return message("{size:.0f} MB", size=size_bytes / MB)
    return message("{size:,.1f} GB", size=size_bytes / GB)


def folder_bytes(folder: str | Path) -> int:
    """The size of all that is in a folder. Links are not followed; what cannot be read adds 0."""
    with contextlib.suppress(OSError), os.scandir(folder) as entries:
        return sum(map(entry_bytes, entries))
    return 0


def entry_bytes(entry: os.DirEntry[str]) -> int:
    with contextlib.suppress(OSError):
        if entry.is_dir(follow_symlinks=False):
            return folder_bytes(entry.path)
        return entry.stat(follow_symlinks=False).st_size
    return 0


def _mark_passed(size_bytes: int, marks: tuple[int, ...]) -> int:
    return max((mark for mark in marks if mark <= size_bytes), default=0)


class RunSizeWatch:
    """Gives a warning as one recording passes each of `RUN_MARKS`."""

    def __init__(self) -> None:
        self._marks = list(RUN_MARKS)

    def warning(self, size_bytes: int, t_s: float) -> Message | None:
        if not self._marks or size_bytes < self._marks[0]:
            return None
        self._marks = [mark for mark in self._marks if mark > size_bytes]
        return message(
            "This run's recording has reached {size}. Each simulated hour adds about {hourly}.",
            size=size_text(size_bytes),
            hourly=size_text(size_bytes * 3600.0 / t_s),
        )


def size_to_warn_of() -> int | None:
    """The size of all the user's runs, if it has passed a mark that they have not been told of."""
    size_bytes = folder_bytes(runs_folder())
    mark, warned = _mark_passed(size_bytes, FOLDER_MARKS), _warned_bytes()
    if warned is None or mark == warned:
        return None
    # A lower mark is noted too, so that the user is told again if the folder grows back. If the
    # mark cannot be noted the disk may well be full, and it is right to warn each time.
    with contextlib.suppress(InputError):
        save_json(home() / WARNED_FILE, {"format": FORMAT_VERSION, "warned_bytes": mark})
    return size_bytes if mark > warned else None


def _warned_bytes() -> int | None:
    """None if a newer release keeps the file."""
    try:
        warned = read_stored(home() / WARNED_FILE).get("warned_bytes")
    except NewerFormatError:
        return None
    except InputError:
        return 0
    return warned if isinstance(warned, int) else 0
