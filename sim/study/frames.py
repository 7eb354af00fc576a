"""Writes and reads frames.csv: the clock time and the raw input of each frame of a trial."""

import contextlib
import math
import time
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from sim.base.errors import InputError
from sim.files.table import read_table
from sim.files.text import reason

FRAMES_FILE = "frames.csv"
_COLUMNS = "wall_s,t_s,frame_ms,helm_raw,helm_input"
_FLUSH_S = 0.5


class FrameLog:
    """Writes frames.csv. `wall_s` counts from the recording's start, and includes pauses."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / FRAMES_FILE
        self._opened_s = time.perf_counter()
        self._lines = [_COLUMNS]
        self._unflushed_s = 0.0

    def add(self, t_s: float, frame_s: float, helm_raw: float, helm_input: float) -> None:
        """Log one frame. Raises `InputError` if the file cannot be written."""
        wall_s = time.perf_counter() - self._opened_s
        self._lines.append(
            f"{wall_s:.4f},{t_s:.2f},{1000.0 * frame_s:.2f},{helm_raw:.5f},{helm_input:.5f}"
        )
        self._unflushed_s += frame_s
        if self._unflushed_s > _FLUSH_S:
            self._flush()

    def _flush(self) -> None:
        lines, self._lines, self._unflushed_s = self._lines, [], 0.0
        try:
            with self._path.open("a", encoding="utf-8", newline="") as file:
                file.writelines(line + "\n" for line in lines)
        except OSError as error:
            raise InputError(f"{self._path}: cannot be written: {reason(error)}") from None

    def close(self) -> None:
        # Losing the last half second of frame times is not worth an error.
        with contextlib.suppress(InputError):
            self._flush()


def frame_times_ms(folder: Path, duration_s: float) -> NDArray[np.float64]:
    """The duration of each frame of a trial. Empty for a simulated one, which has no frames.

    Raises `InputError` if the file is damaged, as it might otherwise hide a stall.
    """
    path = folder / FRAMES_FILE
    if not path.exists():
        return np.empty(0)
    table = read_table(path, "frame_ms", may_be_cut=True)
    if "t_s" not in table.columns:
        raise InputError(f"{path}: has no `t_s` column")
    wanted = [table.columns.index(name) for name in ("t_s", "frame_ms")]
    times_ms, last_s = [], 0.0
    for line, cells in table.rows:
        t_s, frame_ms = (table.number(line, column, cells[column]) for column in wanted)
        if not 0.0 <= frame_ms < math.inf:
            raise InputError(f"{path}, line {line}: frame_ms: `{frame_ms:g}` is not a duration")
        times_ms.append(frame_ms)
        last_s = max(last_s, t_s)
    if last_s < duration_s - _FLUSH_S:
        raise InputError(f"{path}: lacks the frames after {last_s:.2f} s of {duration_s:.2f} s")
    return np.array(times_ms)
