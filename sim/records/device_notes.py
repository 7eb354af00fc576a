"""The detail of a `device` event in events.csv: what happened to which input device."""

from contextlib import suppress
from enum import StrEnum
from typing import NamedTuple


class DeviceChange(StrEnum):
    """What happened to an input device. The value is part of the file format."""

    IN_USE = "in use"
    CONNECTED = "connected"
    UNPLUGGED = "unplugged"


class DeviceNote(NamedTuple):
    """A change to a named device. `str` gives the detail that events.csv stores."""

    change: DeviceChange
    name: str

    def __str__(self) -> str:
        return f"{self.change}: {self.name}"


def read_device_note(detail: str) -> DeviceNote | None:
    """None for any other text, which a script may have logged."""
    change, _, name = detail.partition(":")
    with suppress(ValueError):
        return DeviceNote(DeviceChange(change), name.removeprefix(" "))
    return None
