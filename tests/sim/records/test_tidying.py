import errno
import gzip
import json
import os
import shutil
import sys
from pathlib import Path

import pytest
from support.attempts import aged, record, short_scenario
from support.studies import files_under

import helmsway
from sim.base.messages import english
from sim.files.locks import BusyError, locked
from sim.records import disk_use, packing
from sim.records.logbook import LOGBOOK_FILE, Logbook
from sim.records.run import Run
from sim.records.tidy_plan import RunsSurvey, Untouchable
from sim.records.tidying import LOCK_FILE, Tidying

OWN_FILES = {"run.json", "events.csv"}


def tidy(pack=False, remove=False, days=0):
    plan = RunsSurvey().plan(days)
    job = Tidying(plan.packable if pack else [], plan.removable if remove else [])
    job.run()
    return job


def names_in(folder):
    return {path.name for path in folder.iterdir()}


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """Long enough to be packed in several chunks."""
    folder = tmp_path_factory.mktemp("run")
    helmsway.run({"based_on": "disturbed-straight", "duration_s": 25}, out=folder)
    return folder


@pytest.fixture
def folder(original, home):
    return shutil.copytree(original, home / "runs" / "one")


@pytest.fixture
def samples(original):
    return (original / "samples.csv").read_bytes()


def test_a_packed_run_is_standard_gzip_and_reads_the_same(original, folder, samples):
    (folder / "notes.txt").write_text("mine")
    job = tidy(pack=True)
    assert names_in(folder) == OWN_FILES | {"samples.csv.gz", "notes.txt"}
    packed = (folder / "samples.csv.gz").read_bytes()
    assert gzip.decompress(packed) == samples
    assert (job.packed, job.freed_bytes) == ([folder], len(samples) - len(packed))
    assert len(packed) < len(samples) / 2
    now, was = helmsway.read_recording(folder / "samples.csv.gz"), helmsway.read_recording(original)
    assert all((now.samples[name] == column).all() for name, column in was.samples.items())
    assert helmsway.verify_recording(folder)["verified"]
    assert tidy(pack=True).total == 0


def test_a_run_at_rest_packs_best_of_all_and_still_opens():
    at_rest = {"duration_s": 120, "start": {"speed_kn": 0}, "pilot": "hands-off"}
    summary = helmsway.run(at_rest | {"course": {"waypoints_m": [[0, 0], [100, 0]]}})
    assert len(tidy(pack=True).packed) == 1
    assert len(helmsway.read_recording(summary["run_dir"]).samples["t_s"]) == 6001


def test_samples_that_a_spreadsheet_saved_are_packed_as_they_are(folder, samples):
    resaved = samples.decode().replace(",", ";").replace("\n", "\r\n").rstrip().encode("utf-16")
    (folder / "samples.csv").write_bytes(resaved)
    tidy(pack=True)
    assert gzip.decompress((folder / "samples.csv.gz").read_bytes()) == resaved
    assert helmsway.verify_recording(folder)["verified"]


def test_a_kill_at_any_line_loses_nothing_and_the_next_tidying_finishes(folder, samples, tmp_path):
    """A kill leaves the disk as it is at that moment, so each state that it has is copied."""
    states = {}

    def watch(frame, *_):
        if frame.f_code.co_filename != packing.__file__:
            return None
        state = tuple(sorted((path.name, path.stat().st_size) for path in folder.iterdir()))
        if state not in states:
            states[state] = shutil.copytree(folder, tmp_path / f"state-{len(states)}")
        return watch

    before = sys.gettrace()
    sys.settrace(watch)
    try:
        tidy(pack=True)
    finally:
        sys.settrace(before)
    assert len(states) >= 6
    for left in states.values():
        shutil.rmtree(folder)
        shutil.copytree(left, folder)
        recording = helmsway.read_recording(folder)
        assert (recording.damage, len(recording.samples["t_s"])) == ([], 1251)
        assert tidy(pack=True).failed == []
        assert names_in(folder) == OWN_FILES | {"samples.csv.gz"}
        assert gzip.decompress((folder / "samples.csv.gz").read_bytes()) == samples


def no_space(*_, **__):
    raise OSError(errno.ENOSPC, "No space left on device")


@pytest.mark.parametrize("failing", ["gzip.GzipFile.write", "os.fsync", "pathlib.Path.replace"])
def test_a_full_disk_changes_nothing(folder, monkeypatch, failing):
    before = files_under(folder)
    monkeypatch.setattr(failing, no_space)
    assert tidy(pack=True).failed == [(folder, "no space left on device")]
    assert files_under(folder) == before


def test_removing_needs_no_room(folder, monkeypatch):
    monkeypatch.setattr(Path, "touch", no_space)
    assert tidy(remove=True).removed == [folder]
    assert names_in(folder) == OWN_FILES


def test_a_copy_that_reads_back_wrong_is_not_kept(folder, monkeypatch):
    before, write = files_under(folder), gzip.GzipFile.write
    monkeypatch.setattr(gzip.GzipFile, "write", lambda file, chunk: write(file, chunk[:-1]))
    assert "did not read back" in tidy(pack=True).failed[0].why
    assert files_under(folder) == before


def test_samples_that_change_while_they_are_packed_are_kept(folder, monkeypatch):
    def add_a_row(_):
        with (folder / "samples.csv").open("ab") as file:
            file.write(b"more\n")

    monkeypatch.setattr(packing, "_sync_names", add_a_row)
    assert "another program" in tidy(pack=True).failed[0].why
    assert (folder / "samples.csv").read_bytes().endswith(b"more\n")


def test_an_edited_copy_beside_the_packed_one_spoils_neither(folder, samples):
    tidy(pack=True)
    (folder / "samples.csv").write_bytes(samples.replace(b"\n", b"\r\n"))
    before = files_under(folder)
    assert "differ" in tidy(pack=True).failed[0].why
    assert files_under(folder) == before


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        (lambda raw: raw[:-500], "it is cut short"),
        (lambda raw: raw[:900] + bytes(64) + raw[964:], "it is damaged"),
        (lambda raw: b"plain text", "not a gzip file"),
        (lambda raw: gzip.compress(bytes(20_000_000)), "over 300 times its size"),
    ],
)
def test_a_damaged_packed_file_is_named(folder, change, problem):
    tidy(pack=True)
    path = folder / "samples.csv.gz"
    path.write_bytes(change(path.read_bytes()))
    with pytest.raises(helmsway.InputError, match=rf"samples\.csv\.gz: .*{problem}"):
        helmsway.read_recording(folder)


def test_removing_keeps_bests_entries_and_medals_even_if_the_logbook_is_rebuilt(home):
    gold, silver = record(medal="gold", score=95), record(medal="silver", score=85)
    other_course = record(scenario=short_scenario("drill", length_m=200))
    bos, practice = record(profile="Bo"), record(practice=True, score=100)
    (silver / "notes.txt").write_text("mine")
    before = Logbook().attempts(profile="Ann")
    assert set(tidy(remove=True).removed) == {silver, practice}
    assert names_in(silver) == OWN_FILES | {"samples.removed", "notes.txt"}
    assert all("samples.csv" in names_in(each) for each in (gold, other_course, bos))
    (home / LOGBOOK_FILE).unlink()
    book = Logbook()
    book.choose("Ann")
    assert book.attempts() == before
    assert (book.medal("drill"), book.ghost(short_scenario())) == ("gold", gold)
    with pytest.raises(helmsway.InputError, match="removed by `helmsway tidy`"):
        helmsway.read_recording(silver)
    assert tidy(remove=True).total == 0


def test_both_at_once_remove_the_rest_and_pack_the_best_which_is_still_the_ghost():
    best, worse = record(score=90), record(score=80)
    job = tidy(pack=True, remove=True)
    assert (job.packed, job.removed) == ([best], [worse])
    assert Logbook().ghost(short_scenario()) == best


def test_a_damaged_best_does_not_cost_the_next_best_its_samples():
    best, second, third = (record(score=score) for score in (90, 80, 70))
    (best / "samples.csv").write_text("")
    assert tidy(remove=True).removed == [third]
    assert "samples.csv" in names_in(second) & names_in(best)


def test_only_old_runs_are_taken():
    old, _ = aged(record(), days=7.5), aged(record(), days=6.5)
    assert tidy(pack=True, days=7).packed == [old]


def test_what_is_not_ours_to_tidy_is_left_as_it_is(home, original, tmp_path):
    newer, broken = record(practice=True), record(practice=True)
    info = json.loads((newer / "run.json").read_bytes())
    (newer / "run.json").write_text(json.dumps(info | {"format": 2}))
    (broken / "run.json").write_text("[1")
    with Run(short_scenario(), labels={"study": "Helms", "participant": "P1"}) as trial:
        trial.step()
    shutil.copytree(original, home / "runs" / "mine" / "nested")
    with Run(short_scenario()) as live:
        live.step()
        before = files_under(tmp_path)
        assert tidy(pack=True, remove=True).total == 0
        assert files_under(tmp_path) == before
        assert {run.folder: run.untouchable for run in RunsSurvey().runs} == {
            newer: Untouchable.NEWER_FORMAT,
            broken: Untouchable.UNREADABLE,
            trial.folder: Untouchable.STUDY,
            home / "runs" / "mine": Untouchable.UNREADABLE,
            live.folder: Untouchable.UNCLOSED,
        }


@pytest.mark.skipif(os.name == "nt", reason="Windows lets few users make links")
def test_a_link_is_not_followed(folder, home, tmp_path):
    elsewhere = folder.rename(tmp_path / "elsewhere")
    folder.symlink_to(elsewhere)
    assert tidy(pack=True, remove=True).total == 0
    assert RunsSurvey().runs[0].untouchable is Untouchable.LINK


def test_two_never_tidy_at_once(folder, home):
    with locked(home / LOCK_FILE, ""), pytest.raises(BusyError, match="another Helmsway"):
        tidy(pack=True)
    assert "samples.csv" in names_in(folder)


def test_one_runs_size_is_warned_of_once_at_each_mark():
    watch, said = disk_use.RunSizeWatch(), {}
    for minutes in range(1, 2000):
        if warning := watch.warning(minutes * 2_000_000, 60.0 * minutes):
            said[minutes] = english(warning)
    assert list(said) == [50, 250, 500, 1000]
    assert "reached 100 MB. Each simulated hour adds about 120 MB" in said[50]


def test_the_folders_size_is_warned_of_once_at_each_mark_and_again_after_tidying(monkeypatch):
    sizes_gb = [0.5, 1.1, 1.2, 1.9, 6.0, 7.0, 0.4, 1.3]
    left = iter(sizes_gb)
    monkeypatch.setattr(disk_use, "folder_bytes", lambda _: int(next(left) * 1e9))
    assert [size for size in sizes_gb if disk_use.size_to_warn_of()] == [1.1, 6.0, 1.3]


@pytest.mark.parametrize(
    ("size", "text"),
    [(0, "0 kB"), (999_600, "1.0 MB"), (52e6, "52 MB"), (999.7e6, "1.0 GB"), (1.26e10, "12.6 GB")],
)
def test_a_size_is_worded_in_a_handy_unit(size, text):
    assert english(disk_use.size_text(size)) == text
