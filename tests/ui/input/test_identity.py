"""A virtual device has no serial number or socket, so these are given here."""

from itertools import permutations

import pytest

from ui.input import hardware
from ui.input.devices import Device
from ui.input.hardware import Hardware, socket_of
from ui.input.identity import assign_keys, remember


def keys_after_plugging_in(details, known):
    """One after the other. Returns each one's key, by its details."""
    devices = []
    for serial, socket in details:
        details = Hardware(model="1209:0001, 1 axes", serial=serial, socket=socket)
        devices.append(Device("wheel", "Lever", hardware=details))
        assign_keys(devices, known)
    return {(each.hardware.serial, each.hardware.socket): each.key for each in devices}, devices


@pytest.mark.parametrize(
    ("at_set_up", "later"),
    [
        ([("A", "1"), ("B", "2")], [("A", "2"), ("B", "1")]),  # the serial number beats the socket
        ([("", "1"), ("", "2")], [("", "1"), ("", "2")]),
        ([("", "1"), ("", "2")], [("", "1"), ("", "3")]),  # one has moved
        ([("0001", "1"), ("0001", "2")], [("0001", "1"), ("0001", "2")]),
        ([("A", "1"), ("B", "2")], [("C", "3"), ("B", "2")]),  # one has been replaced
    ],
)
def test_two_levers_of_one_model_keep_their_keys_in_whichever_order_they_come(at_set_up, later):
    known = {}
    for device in keys_after_plugging_in(at_set_up, known)[1]:
        remember(device, known)
    for order in permutations(later):
        keys, _ = keys_after_plugging_in(order, known)
        assert [keys[each] for each in later] == ["Lever", "Lever #2"]


def test_linux_names_a_device_by_its_socket_and_not_by_its_number(monkeypatch, tmp_path):
    monkeypatch.setattr(hardware, "_LINUX_INPUTS", tmp_path)
    (tmp_path / "event17" / "device").mkdir(parents=True)
    (tmp_path / "event17" / "device" / "phys").write_text("usb-0000:00:14.0-2/input0\n")
    assert socket_of("/dev/input/event17") == "usb-0000:00:14.0-2/input0"
    assert socket_of("/dev/input/event18") == ""
    assert socket_of(r"\\?\hid#vid_046d&pid_c24f#7&1a2b") == r"\\?\hid#vid_046d&pid_c24f#7&1a2b"
