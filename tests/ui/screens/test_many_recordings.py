"""The work that a screen does, counted in lines of Python, does not grow with the logbook."""

import shutil
import sys

import pytest
from support.attempts import record, record_fitted, short_scenario
from support.catalogue import ROOT
from support.player import Player

from sim.records import attempt
from sim.records.logbook import Logbook
from ui.play.drills import syllabus
from ui.play.plan import RunPlan
from ui.screens.academy import AcademyScene
from ui.screens.briefing import BriefingScene
from ui.screens.logbook import LogbookScene, LogbookTab
from ui.screens.title import TitleScene
from ui.shell.scene import BACK, push

FEW, MANY = 110, 440  # attempts at each of two drills; the fewer already fill every list and plot
DRILL = syllabus()[0].name
# The code that reads the logbook, and that which draws a line or a mark for each attempt.
COUNTED = tuple(
    str(ROOT / part) for part in ("sim/records", "ui/screens", "ui/shell", "ui/panels/progress.py")
)
SCREENS = {
    "title": TitleScene,
    "academy": AcademyScene,
    "briefing": lambda game: BriefingScene(game, RunPlan.load(DRILL)),
    **{tab.name: lambda game, tab=tab: LogbookScene(game, tab) for tab in LogbookTab},
}


def lines_run(action):
    count = 0

    def trace(frame, *_):
        nonlocal count
        count += 1
        return trace

    before = sys.gettrace()
    sys.settrace(lambda frame, *_: trace if frame.f_code.co_filename.startswith(COUNTED) else None)
    try:
        action()
    finally:
        sys.settrace(before)
    return count


@pytest.fixture(scope="module")
def homes(tmp_path_factory):
    made = []
    for count in (FEW, MANY):
        made.append(tmp_path_factory.mktemp("home"))
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("HELMSWAY_HOME", str(made[-1]))
            for first in (record(scenario=short_scenario(DRILL)), record_fitted(40)):
                for number in range(1, count):
                    shutil.copytree(first, f"{first}_{number}")
            Logbook()
    return made


@pytest.mark.parametrize("screen", SCREENS)
def test_a_frame_takes_no_more_work_with_four_times_the_recordings(homes, monkeypatch, screen):
    counts = []
    for home in homes:
        monkeypatch.setenv("HELMSWAY_HOME", str(home))
        with Player(SCREENS[screen], size=(512, 288)) as player:
            if screen == "DRILLS":
                player.tap("down", "return")
            player.wait(0.2)
            counts.append(lines_run(player.frame))
    assert counts[0] > 0
    # A binary search takes two more steps. Any pass over the attempts would add hundreds.
    assert counts[1] == pytest.approx(counts[0], abs=10)


@pytest.mark.parametrize("screen", SCREENS)
def test_opening_a_screen_looks_at_no_more_attempts(homes, monkeypatch, screen):
    looks = []

    def look(self, name):
        looks[-1] += 1
        return object.__getattribute__(self, name)

    for home in homes:
        monkeypatch.setenv("HELMSWAY_HOME", str(home))
        with Player(size=(512, 288), start_job=lambda _: None) as player:
            looks.append(0)
            with monkeypatch.context() as patch:
                patch.setattr(attempt.Attempt, "__getattribute__", look)
                player.app.go(push(SCREENS[screen](player.game)))
                player.frame()
                player.app.go(BACK)
    assert looks[1] == looks[0] > 0


def test_the_start_opens_no_recording_that_the_logbook_knows(homes, monkeypatch):
    monkeypatch.setenv("HELMSWAY_HOME", str(homes[1]))
    opened = []
    monkeypatch.setattr(attempt, "read_stored", opened.append)
    monkeypatch.setattr("os.scandir", opened.append)
    assert len(Logbook().attempts()) == 2 * MANY
    assert opened == []
