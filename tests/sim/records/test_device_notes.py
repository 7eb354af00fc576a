import pytest

from sim.records.device_notes import DeviceChange, DeviceNote, read_device_note


@pytest.mark.parametrize(
    ("detail", "change", "name"),
    [
        ("in use: keyboard", DeviceChange.IN_USE, "keyboard"),
        ("connected: Wheel: model 2", DeviceChange.CONNECTED, "Wheel: model 2"),
        ("unplugged: ", DeviceChange.UNPLUGGED, ""),
    ],
)
def test_a_note_is_read_and_written_as_recordings_hold_it(detail, change, name):
    assert read_device_note(detail) == (change, name)
    assert str(DeviceNote(change, name)) == detail


def test_other_text_is_not_a_note():
    assert read_device_note("my own remark: no change") is None
