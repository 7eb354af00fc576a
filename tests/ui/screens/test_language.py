"""All that the game shows goes through the catalogue.

The game is played in a made-up language that has no Latin letters. Any Latin word that still
reaches the screen did not go through it.
"""

import re

import pytest
import yaml
from support.catalogue import ROOT, write_made_up_language
from support.player import Player

import helmsway
from sim.scenario.voyages.voyage import voyage_document
from ui.draw import text
from ui.play.plan import RunPlan
from ui.play.result import RunResult
from ui.screens.briefing import BriefingScene
from ui.screens.debrief import DebriefScene
from ui.screens.sail import SailScene
from ui.shell.scene import push
from ui.wording.catalogue import load_catalogue

# The same in every language: symbols of units, the program's name, and the first profile's.
SYMBOLS = {"kn", "km", "ft", "nm", "rad", "rpm", "min", "helmsway", "skipper"}
VOYAGE = 7  # its text is generated, so a catalogue can hold only one voyage's
TEXT_KEYS = {"title", "subtitle", "description", "briefing", "text", "label", "part"}


def shipped_texts(document, key=""):
    if key == "briefing" and isinstance(document, list):
        yield "\n".join(document).strip()
    elif isinstance(document, dict):
        for inner_key, value in document.items():
            yield from shipped_texts(value, inner_key)
    elif isinstance(document, list):
        for item in document:
            yield from shipped_texts(item)
    elif key in TEXT_KEYS and isinstance(document, str):
        yield from (document, document.strip())


@pytest.fixture(scope="module")
def language(tmp_path_factory):
    folder = tmp_path_factory.mktemp("locale")
    paths = [*ROOT.glob("scenarios/*.yaml"), *ROOT.glob("assets/*/*.yaml")]
    texts = {each for path in paths for each in shipped_texts(yaml.safe_load(path.read_bytes()))}
    texts |= set(shipped_texts(voyage_document(VOYAGE)))
    write_made_up_language(folder, "xx", texts - {""})
    return folder


@pytest.fixture
def english_drawn(language, home, monkeypatch):
    """The lines with a Latin word in them that have been drawn so far."""
    monkeypatch.setenv("LANGUAGE", "xx")
    monkeypatch.setattr("ui.shell.game.load_catalogue", lambda: load_catalogue(language))
    found, draw_line = set(), text.line

    def noted(line, *style):
        # Paths are left out. So are single letters, which are the names of keys.
        words = re.findall(r"[a-z]{2,}", re.sub(r"\S*[/\\]\S{3,}", "", line.lower()))
        if set(words) - SYMBOLS and line not in str(home / "runs"):  # a long path breaks anywhere
            found.add(line)
        return draw_line(line, *style)

    noted.cache_clear = draw_line.cache_clear
    monkeypatch.setattr(text, "line", noted)
    return found


def look_at_every_row_and_tab(player):
    scene = player.scene
    for _ in range(5):
        for _ in range(12):
            player.tap("down")
        player.wait(0.2)
        player.tap("e")
        assert player.scene is scene


def test_the_title_and_each_screen_that_it_leads_to(english_drawn, monkeypatch):
    monkeypatch.setattr("ui.screens.free_sailing.random.randrange", lambda _: VOYAGE)
    with Player(size=(1024, 576)) as player:
        seen = []
        for row in player.scene.menu._rows()[:-1]:  # the last one quits
            player.app.go(row.press())
            seen.append(player.scene_name)
            look_at_every_row_and_tab(player)
            player.tap("escape")
        assert {"AcademyScene", "LabScene", "LogbookScene", "SettingsScene"} <= set(seen)
    assert english_drawn == set()


@pytest.mark.parametrize(
    "drill", ["first-lesson", "berthing-in-wind", "giving-way", "wheel-orders", "mock-exam"]
)
def test_a_drill_from_its_briefing_to_its_pause_menu(drill, english_drawn):
    with Player(lambda game: BriefingScene(game, RunPlan.load(drill)), size=(1024, 576)) as player:
        player.game.settings.captions = True
        player.app.go(push(SailScene(player.game, RunPlan.load(drill, person_steers=False))))
        for _ in range(20):  # the shortest of these drills takes 46 s
            player.wait(2, dt_s=0.25)
        player.tap("escape")
        assert player.scene_name == "PauseScene"
    assert english_drawn == set()


def test_the_debrief_and_the_replay_of_a_run_that_was_stored_in_english(english_drawn):
    summary = helmsway.run(helmsway.load_scenario("slalom", pilot="hands-off"))
    assert summary["deductions"]
    result = RunResult.of_recording(helmsway.read_recording(summary["run_dir"]))
    with Player(lambda game: DebriefScene(game, result)) as player:
        player.tap("right", "return")
        assert player.scene_name == "ReplayScene"
        for _ in range(5):
            player.wait(2)
    assert english_drawn == set()


def test_a_plain_string_would_be_noticed(english_drawn):
    with Player() as player:
        player.game.show_toast("Left in English")
        player.frame()
    assert english_drawn == {"Left in English"}
