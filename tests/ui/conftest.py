from itertools import count

import pytest

from ui.topview import tiles


@pytest.fixture(autouse=True)
def steady_tile_clock(monkeypatch):
    """A millisecond passes at each reading, so that no picture depends on the machine's speed."""
    monkeypatch.setattr(tiles, "clock_s", count(0.0, 0.001).__next__)
