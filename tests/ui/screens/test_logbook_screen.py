import shutil

import pytest
from support.attempts import record, record_fitted, short_scenario
from support.network import until
from support.player import Player

from sim.base.messages import english
from sim.records.logbook import Logbook
from ui.panels.progress import round_top
from ui.play.drills import syllabus
from ui.screens import logbook_coach, logbook_drills
from ui.screens.logbook import LogbookScene, LogbookTab

SMALL = (512, 288)  # the smallest layout, in the fewest pixels


@pytest.fixture
def plots(monkeypatch):
    """The values last drawn under each title."""
    drawn, real = {}, logbook_drills.draw_progress

    def draw(canvas, box, title, marks, *rest):
        drawn[english(title).split(",")[0]] = [mark.value for mark in marks]
        real(canvas, box, title, marks, *rest)

    for module in (logbook_drills, logbook_coach):
        monkeypatch.setattr(module, "draw_progress", draw)
    return drawn


def test_a_new_logbook_offers_the_first_drill():
    with Player(LogbookScene, size=SMALL) as player:
        player.tap("return")
        assert player.scene_name == "BriefingScene"
        assert player.scene.plan.scenario.name == syllabus()[0].name


def test_by_pad_from_the_learning_curve_to_an_attempts_debrief_and_back(plots):
    folders = [record(score=score) for score in (72, 80, 91)]
    record(score=100, practice=True)
    with Player(LogbookScene, size=SMALL) as player:
        player.plug_in()
        player.tap("dpdown")
        assert player.scene.drills.menu.selected.medal == "bronze"
        assert plots["Score by attempt"] == [72, 80, 91]
        player.tap("a", "dpdown", "dpdown", "a")
        assert (player.scene_name, player.scene.result.folder) == ("DebriefScene", folders[1])
        player.tap("b", "b")
        assert player.scene_name == "LogbookScene"
        player.tap("b")
        assert player.scene_name is None


def test_an_unscored_course_shows_its_error_and_a_lost_recording_says_so(plots):
    unscored = {"outcome": "finished", "score": None, "medal": None}
    folders = [record(rms_cross_track_m=off_m, **unscored) for off_m in (4.0, 2.5)]
    Logbook()
    shutil.rmtree(folders[1])
    with Player(LogbookScene, size=SMALL) as player:
        player.tap("down", "return", "return")
        assert plots["Off track by attempt"] == [4.0, 2.5]
        assert "recording gone" in english(player.scene.drills.attempts.selected.value)


def test_the_coachs_figures_are_drawn_in_order_and_a_missing_fit_is_made(plots, monkeypatch):
    record_fitted(20, lead_s=None)
    unfitted = record(scenario=short_scenario("coach", disturbed=True))
    record_fitted(60)
    record_fitted(99, device="pilot")
    real, stand_in = logbook_coach.kept_fit, record_fitted(40, profile="Bo")

    def kept_fit(folder, compute=True):
        return real(stand_in if compute and folder == unfitted else folder, False)

    monkeypatch.setattr(logbook_coach, "kept_fit", kept_fit)
    Logbook().choose("Ann")
    with Player(lambda game: LogbookScene(game, LogbookTab.COACH), size=SMALL) as player:
        until(lambda: not player.scene.coach.waiting)
        player.frame()
        assert (plots["Gaze"], plots["Lead"]) == ([20, 40, 60], [None, 1, 1])
        player.tap("return")
        assert player.scene.plan.scenario.environment.disturbance is not None


def test_a_profile_is_added_switched_and_removed_by_pad_alone():
    record(profile="Zed")
    with Player(LogbookScene, size=SMALL) as player:
        book = player.game.logbook
        player.plug_in()
        player.tap("leftshoulder", "dpdown", "a")
        player.tap("a", "dpright", "a", "dpup", "dpright", "a")  # A, B, Done
        assert (player.scene_name, book.profile, Logbook().profile) == ("LogbookScene", "AB", "AB")
        player.tap("dpdown", "a")
        assert book.profile == "Zed"
        player.tap("x", "dpup", "x")  # only the one with no attempts can go
        assert Logbook().profiles() == ["Zed"]


def test_an_empty_name_is_refused_and_a_japanese_one_typed():
    with Player(lambda game: LogbookScene(game, LogbookTab.PROFILES), size=SMALL) as player:
        player.tap("down", "return", "up", "right", "return")
        assert "needs a name" in player.scene.text
        player.tap("return")
        player.scene.type("練習生")
        player.tap("return")
        assert player.game.logbook.profile == "練習生"


@pytest.mark.parametrize(("highest", "top"), [(0, 1), (0.0071, 0.008), (3, 3), (41, 60), (90, 100)])
def test_an_axis_ends_on_a_round_number(highest, top):
    assert round_top(highest) == pytest.approx(top)
