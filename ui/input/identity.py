"""Gives each wheel, pedal box and lever the key by which the settings know it.

The key is the device's name. A second device of that name is "NAME #2", and so on.
"""

from collections.abc import Callable, Mapping, Sequence
from itertools import count

from ui.input.devices import Device
from ui.settings.known_devices import KnownDevice

_Test = Callable[[Device, str, KnownDevice], bool]


def _agree(detail: str, remembered: str) -> bool:
    return bool(detail) and detail == remembered


# From the surest sign to the weakest. Cheap devices may all have one serial number.
_SIGNS: tuple[_Test, ...] = (
    lambda device, _, known: (
        _agree(device.hardware.serial, known.serial)
        and _agree(device.hardware.socket, known.socket)
    ),
    lambda device, key, known: _agree(device.hardware.serial, known.serial) and device.key == key,
    lambda device, _, known: _agree(device.hardware.serial, known.serial),
    lambda device, _, known: _agree(device.hardware.socket, known.socket),
    lambda device, key, _: device.key == key,
    lambda *_: True,
)


def assign_keys(devices: Sequence[Device], known: Mapping[str, KnownDevice]) -> None:
    """Set each device's `key`. It changes later only if a better match for it is plugged in."""
    keys: dict[Device, str] = {}
    for sign in _SIGNS:
        for device in devices:
            for key, record in known.items():
                free = device not in keys and key not in keys.values()
                alike = record.name == device.name and record.model in ("", device.hardware.model)
                if free and alike and sign(device, key, record):
                    keys[device] = key
    for device in devices:
        if device not in keys and device.key and device.key not in known:
            keys[device] = device.key
    for device in devices:
        if device not in keys:
            offers = (device.name if n == 1 else f"{device.name} #{n}" for n in count(1))
            keys[device] = next(key for key in offers if key not in (*known, *keys.values()))
        device.key = keys[device]


def remember(device: Device, known: dict[str, KnownDevice]) -> KnownDevice:
    """Note the device's details, so that it has the same key next time. Returns its record."""
    record = known.setdefault(device.key, KnownDevice(name=device.name))
    hardware = device.hardware
    record.model, record.serial, record.socket = hardware.model, hardware.serial, hardware.socket
    return record
