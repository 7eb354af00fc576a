"""The logbook's rows of attempts at one drill."""

from collections.abc import Callable, Sequence
from datetime import datetime
from functools import partial
from typing import overload

from sim.base.messages import Text, joined, message, message_in
from sim.base.words import clock
from sim.records.attempt import Attempt
from sim.records.disk_use import folder_bytes, size_text
from sim.records.samples_file import Storage, storage_of
from ui.screens.debrief_panels import VERDICTS
from ui.shell.game import Game
from ui.shell.menu import Row
from ui.shell.scene import Transition
from ui.wording import units

_MONTHS = (
    message_in("month", "Jan"),
    message_in("month", "Feb"),
    message_in("month", "Mar"),
    message_in("month", "Apr"),
    message_in("month", "May"),
    message_in("month", "Jun"),
    message_in("month", "Jul"),
    message_in("month", "Aug"),
    message_in("month", "Sep"),
    message_in("month", "Oct"),
    message_in("month", "Nov"),
    message_in("month", "Dec"),
)


def _date_text(moment: datetime) -> Text:
    local = moment.astimezone()
    month = _MONTHS[local.month - 1]
    return message("{day} {month} {time}", day=local.day, month=month, time=f"{local:%H:%M}")


class AttemptRows(Sequence[Row]):
    """Newest first. A row looks at its recording, so it is made only when it is first needed."""

    def __init__(
        self, game: Game, attempts: Sequence[Attempt], press: Callable[[Attempt], Transition]
    ) -> None:
        self._game, self._attempts, self._press = game, attempts, press
        self._made: dict[int, Row] = {}

    def __len__(self) -> int:
        return len(self._attempts)

    @overload
    def __getitem__(self, index: int) -> Row: ...
    @overload
    def __getitem__(self, index: slice) -> list[Row]: ...
    def __getitem__(self, index: int | slice) -> Row | list[Row]:
        if isinstance(index, slice):
            return [self[each] for each in range(len(self))[index]]
        if index not in self._made:
            self._made[index] = self._row(self._attempts[-1 - index])
        return self._made[index]

    def _row(self, attempt: Attempt) -> Row:
        how: Text = VERDICTS.get(attempt.outcome, "")
        if attempt.device == "pilot":
            how = message("Watched")
        elif attempt.practice:
            how = message("Practice")
        if attempt.score is None:
            off = units.distance(attempt.rms_cross_track_m, self._game.settings.units)
            result = message("{distance} off", distance=off)
        else:
            result = message("score {score:.0f}", score=attempt.score)
        storage = storage_of(attempt.folder)
        facts = (result, clock(attempt.duration_s), self._recording_text(attempt, storage))
        return Row(
            joined((_date_text(attempt.started), how), "   "),
            partial(self._press, attempt) if storage.has_samples else None,
            joined(facts, "  ·  "),
            medal=attempt.medal or "",
        )

    def _recording_text(self, attempt: Attempt, storage: Storage) -> Text:
        if storage is Storage.REMOVED:
            return message("recording removed")
        if storage is Storage.MISSING:
            return message("recording gone")
        if attempt.folder in self._game.logbook.damaged:
            return message("recording damaged")
        size: Text = size_text(folder_bytes(attempt.folder))
        if storage is Storage.PACKED:
            size = message("{size} packed", size=size)
        return joined((size, attempt.steering), "  ·  ")
