import contextlib
import shutil
import sqlite3
from concurrent.futures import ThreadPoolExecutor

import pytest
from support.attempts import record, short_scenario

from sim.base.errors import InputError
from sim.base.messages import english
from sim.records.logbook import LOGBOOK_FILE, Logbook
from sim.records.run import Run, run


def opened(profile="Ann"):
    book = Logbook()
    book.choose(profile)
    return book


def change_file(home, statement):
    with contextlib.closing(sqlite3.connect(home / LOGBOOK_FILE)) as file, file:
        file.execute(statement)


def test_attempts_make_a_curve_and_the_best_gives_the_medal_and_the_ghost():
    book = opened()
    results = [(40, None, "failed"), (95, "gold", "passed"), (82, "silver", "passed")]
    folders = [record(score=s, medal=m, outcome=o) for s, m, o in results]
    for folder in folders:
        book.add(folder)
    for each in (book, Logbook()):
        assert [attempt.score for attempt in each.learning_curve("drill")] == [40, 95, 82]
        assert each.medal("drill") == "gold"
        assert each.ghost(short_scenario("drill")) == folders[1]
        assert not each.notices


@pytest.mark.parametrize("how", [{"practice": True}, {"device": "pilot"}, {"outcome": "aborted"}])
def test_only_a_whole_run_of_ones_own_earns_a_medal(how):
    book = opened()
    assert book.add(record(medal="gold", **how)).medal is None
    assert len(book.attempts()) == 1
    assert book.learning_curve("drill") == []
    assert book.ghost(short_scenario("drill")) is None


def test_a_deleted_recording_keeps_its_medal_and_the_next_best_is_the_ghost():
    book = opened()
    gold, bronze = (book.add(record(medal=medal)).folder for medal in ("gold", "bronze"))
    shutil.rmtree(gold)
    book = Logbook()
    assert (book.medal("drill"), book.ghost(short_scenario("drill"))) == ("gold", bronze)


def test_there_is_no_ghost_once_the_course_has_been_changed():
    book = opened()
    book.add(record())
    assert book.ghost(short_scenario("drill", length_m=200)) is None


def test_profiles_keep_their_own_attempts_and_the_last_chosen_returns():
    book = opened("Ann")
    book.add(record(profile="Ann"))
    assert book.choose(" 練習生　その1\n") == "練習生 その1"
    assert book.attempts() == []
    book = Logbook()
    assert (book.profile, book.profiles()) == ("練習生 その1", ["Ann", "練習生 その1"])
    assert book.choose("ANN") == "Ann"
    assert len(book.attempts()) == 1


@pytest.mark.parametrize("name", ["../..", "'; DROP TABLE runs; --", "CON", "<b>", "⛵"])
def test_any_name_is_just_a_name(name):
    opened(name).add(record(profile=name))
    assert [attempt.profile for attempt in Logbook().attempts()] == [name]


@pytest.mark.parametrize(("name", "cause"), [(" \0\t", "needs a name"), ("x" * 41, "40 char")])
def test_an_unusable_name_is_refused(name, cause):
    with pytest.raises(InputError, match=cause):
        Logbook().choose(name)


def test_only_an_unused_profile_can_be_removed():
    book = opened("Typo")
    book.add(record(profile="Ann"))
    book.choose("Bo")
    book.remove("Typo")
    for name in ("Ann", "Bo"):
        with pytest.raises(InputError, match="no attempts and is not in use"):
            book.remove(name)
    assert Logbook().profiles() == ["Ann", "Bo"]


def test_the_next_drill_is_the_first_not_passed_and_then_the_weakest():
    book, drills = opened(), ["a", "b", "c"]
    offered = [book.next_drill(drills)]
    for drill, result in [
        ("b", {"outcome": "failed", "medal": None}),
        ("b", {"medal": "silver"}),
        ("c", {"medal": "bronze"}),
        ("a", {"outcome": "finished", "score": None, "medal": None}),
        ("c", {"medal": "gold"}),
        ("b", {"medal": "gold"}),
    ]:
        book.add(record(drill, **result))
        offered.append(book.next_drill(drills))
    assert offered == ["a", "b", "c", "a", "c", "b", None]


def garbage(home):
    (home / LOGBOOK_FILE).write_bytes(b"not a logbook" * 99)


def cut_short(home):
    (home / LOGBOOK_FILE).write_bytes((home / LOGBOOK_FILE).read_bytes()[:5000])


def bad_row(home):
    change_file(home, "UPDATE runs SET attempt = '{}'")


def bad_text(home):
    change_file(home, "UPDATE runs SET attempt = CAST(x'ff' AS TEXT)")


def lost_table(home):
    change_file(home, "DROP TABLE runs")


@pytest.mark.parametrize("damage", [garbage, cut_short, bad_row, bad_text, lost_table])
def test_a_damaged_logbook_is_set_aside_and_rebuilt_from_the_recordings(home, damage):
    book = opened()
    book.add(record(medal="silver"))
    damage(home)
    damaged = (home / LOGBOOK_FILE).read_bytes()
    rebuilt = Logbook()
    assert (home / "logbook.damaged-1.sqlite").read_bytes() == damaged
    assert "logbook.damaged-1.sqlite" in english(rebuilt.notices[0])
    assert rebuilt.attempts() == book.attempts()
    assert rebuilt.medal("drill") == "silver"
    assert not Logbook().notices


def test_damage_during_a_game_loses_nothing(home, tmp_path):
    book = opened()
    book.add(record(out=tmp_path / "elsewhere"))
    garbage(home)
    book.add(record())
    assert len(Logbook().attempts()) == 2


def test_a_newer_logbook_is_left_alone(home):
    opened().add(record())
    change_file(home, "PRAGMA user_version = 2")
    before = (home / LOGBOOK_FILE).read_bytes()
    book = opened()
    book.add(record())
    assert len(book.attempts()) == 2
    assert ["newer Helmsway" in english(notice) for notice in book.notices] == [True]
    assert (home / LOGBOOK_FILE).read_bytes() == before


def test_an_unwritable_folder_gives_a_notice_and_the_logbook_carries_on(home, tmp_path):
    home.write_text("a file where the folder should be")
    book = opened()
    book.add(record(out=tmp_path / "elsewhere"))
    assert book.medal("drill") == "bronze"
    assert "cannot be saved" in english(book.notices[0])


def test_two_games_at_once_lose_nothing(tmp_path, monkeypatch):
    monkeypatch.setattr("sim.records.logbook_store._LOCK_WAIT_S", 600.0)  # however slow the disk
    # Recorded outside the user's folder, so that only the logbook's own file can know of them.
    folders = [record(out=tmp_path / f"run-{n}", score=n) for n in range(12)]

    def play(own):
        book = opened()
        for folder in own:
            book.add(folder)
        return book.notices

    with ThreadPoolExecutor(2) as pool:
        assert list(pool.map(play, (folders[::2], folders[1::2]))) == [[], []]
    assert sorted(attempt.score for attempt in Logbook().attempts()) == list(range(12))


def test_other_runs_and_strays_are_passed_over_and_a_live_run_is_picked_up_later(home):
    run(short_scenario())
    (home / "runs" / "notes.txt").touch()
    (record() / "run.json").write_text("[1")
    with Run(short_scenario(), device="keyboard", labels={"profile": "Ann"}) as live:
        live.step()
        book = opened()
        assert book.attempts() == []
    book.refresh()
    assert [attempt.folder for attempt in book.attempts()] == [live.folder]


def test_the_users_folder_can_be_moved(home, tmp_path, monkeypatch):
    name = opened().add(record()).folder.name
    monkeypatch.setenv("HELMSWAY_HOME", str(home.rename(tmp_path / "moved")))
    assert [each.folder for each in Logbook().attempts()] == [tmp_path / "moved" / "runs" / name]
