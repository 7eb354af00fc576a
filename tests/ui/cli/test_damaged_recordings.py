"""Every command that reads a recording says what it has lost."""

import csv
import gzip
import json
import shutil

import pytest
from support.damage import spoil
from support.helmsmen import SHORT, plan
from support.player import Player
from support.sitter import Sitter
from support.studies import files_under, opened, take_part

import helmsway
from sim.coach.coaching import coach
from sim.coach.kept_fit import kept_fit
from sim.records.recording import open_recording


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    folder = tmp_path_factory.mktemp("damage") / "run"
    helmsway.run(plan(overrides=SHORT, remnant_deg=0), out=folder)
    return folder


@pytest.fixture
def folder(original, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return shutil.copytree(original, tmp_path / "run")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("how", ["cut at a line's end", "a hole"])
@pytest.mark.parametrize(
    ("command", "status"),
    [
        ("check", 2),
        ("replay --json", 0),
        ("replay --verify", 1),
        ("export --out run.gpx", 0),
        ("identify", 2),
    ],
)
def test_a_command_names_the_file_and_the_loss(cli, folder, how, command, status):
    words = spoil(folder, how)
    done = cli(*command.split(), folder)
    assert done[0] == status
    assert f"{folder / 'samples.csv'}: {words}" in done[1] + done[2]


@pytest.mark.parametrize("how", ["a hole", "only a header"])
def test_a_report_says_so_on_its_page(cli, folder, tmp_path, how):
    words = spoil(folder, how)
    status, output, messages = cli("report", folder, "--out", "run.html", "--json")
    assert status == 0
    assert words in messages
    assert words in json.loads(output)["runs"][0]["damage"][0]
    assert f"samples.csv: {words}" in (tmp_path / "run.html").read_text(encoding="utf-8")


def test_lost_events_stop_no_command_but_check(cli, folder, tmp_path):
    (folder / "events.csv").unlink()
    for command in ("replay --verify", "export --out run.csv", "report --out run.html", "check"):
        status, _, messages = cli(*command.split(), folder)
        assert status == (2 if command == "check" else 0)
        assert "events.csv: there is no such file" in messages
    assert "Not known" in (tmp_path / "run.html").read_text(encoding="utf-8")


def test_what_is_left_of_a_cut_run_is_fitted_with_a_warning_but_not_coached(folder):
    path = folder / "samples.csv"
    path.write_bytes(b"".join(path.read_bytes().splitlines(keepends=True)[:2002]))
    words = "samples.csv: lacks the samples after 40.00 s"
    assert words in helmsway.identify(folder)["warnings"][0]
    with pytest.raises(helmsway.InputError, match=words):
        coach(open_recording(folder))
    assert kept_fit(folder) is None


@pytest.fixture(scope="module")
def whole_study(tmp_path_factory):
    study, data = opened(tmp_path_factory.mktemp("study"), primary_outcome="reversals_per_min")
    for who in ("a", "b", "c", "d"):
        take_part(study, data, who)
    return study, data


@pytest.fixture
def trial(whole_study, tmp_path):
    shutil.copytree(whole_study[1].path, tmp_path / "data")
    return tmp_path / "data/participants/sub-b/trial-01_attempt-1"


@pytest.fixture
def study(cli, whole_study, tmp_path):
    def call(verb, *more):
        arguments = (whole_study[0].path, "--data", tmp_path / "data", "--json", *more)
        status, output, messages = cli("study", verb, *arguments)
        assert status == 0, messages
        return json.loads(output)

    return call


def overwrite(name, text, words):
    def change(folder):
        (folder / name).write_text(text)
        return words

    return change


def lose_run_json(folder):
    (folder / "run.json").unlink()
    return "has no run.json"


def garble_a_cell(folder):
    path = folder / "samples.csv"
    path.write_bytes(path.read_bytes().replace(b"\n0.5,", b"\n0.5,x"))
    return "samples.csv, line 27: north_m"


@pytest.mark.parametrize(
    "damage",
    [
        lambda folder: spoil(folder, "cut at a line's end"),
        garble_a_cell,
        overwrite("samples.csv", "", "samples.csv: has no header row"),
        overwrite("run.json", "{", "run.json, line 1: is not valid JSON"),
        lose_run_json,
    ],
    ids=["cut", "garbled", "empty", "run.json", "no run.json"],
)
def test_a_damaged_trial_is_flagged_left_out_and_listed(study, trial, tmp_path, damage):
    words = damage(trial)
    flags = {each["participant"]: each["flags"] for each in study("status")["participants"]}
    assert [words in flag and "left out" in flag for flag in flags.pop("b")] == [True]
    assert not any(flags.values())

    found = study("analyse")
    (listed,) = found["damaged"]
    assert (listed["participant"], listed["trial"], words in listed["reason"]) == ("b", 1, True)
    primary = found["outcomes"][0]
    assert [each["n"] for each in primary["conditions"]] == [3, 3]
    assert "trial 1 is damaged" in primary["excluded"][0]["reason"]
    page = (tmp_path / "data/analysis/report.html").read_text(encoding="utf-8")
    assert "sub-b/trial-01_attempt-1 is damaged, and is left out" in page

    assert study("export")["damaged"] == [listed]
    export = tmp_path / "data/export"
    for table in (export / "trials.csv", tmp_path / "data/analysis/tidy.csv"):
        rows = csv.DictReader(table.read_text(encoding="utf-8-sig").splitlines())
        assert {row["trial"] for row in rows if row["participant"] == "b"} == {"2"}
    assert len(list(export.glob("bids/sub-*/beh/*.tsv.gz"))) == 7
    assert words in (export / "bids/README").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", ["events.csv", "frames.csv"])
def test_a_trial_with_good_samples_counts_and_is_flagged(study, trial, name):
    before = study("analyse")["outcomes"]
    (trial / name).write_text("")
    assert name in study("status")["participants"][1]["flags"][0]
    found = study("analyse")
    assert (found["outcomes"], found["damaged"]) == (before, [])


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ("", "lacks the frames after 0.00 s of 1.50 s"),
        ("0.5,16\n", "lacks the frames after 0.50 s of 1.50 s"),
        ("0.5,NaN\n1.5,16\n", "line 2: frame_ms: `nan` is not a duration"),
    ],
)
def test_frames_that_could_hide_a_stall_are_flagged(study, trial, rows, words):
    (trial / "frames.csv").write_text("t_s,frame_ms\n" + rows)
    (flag,) = study("status")["participants"][1]["flags"]
    assert words in flag


def test_a_whole_attempt_counts_though_the_aborted_one_before_it_is_damaged(study, trial):
    before = study("analyse")["outcomes"]
    shutil.copytree(trial, trial.with_name("trial-01_attempt-2"))
    (trial / "run.json").write_text("{")
    found = study("analyse")
    assert (found["outcomes"], found["damaged"]) == (before, [])


DAMAGE = [overwrite("run.json", "{", "is not valid JSON"), lose_run_json, spoil]


@pytest.mark.parametrize("damage", DAMAGE)
def test_simulate_names_a_damaged_trial_and_goes_on(cli, tmp_path, damage):
    study, data = opened(tmp_path)
    command = ("study", "simulate", study.path, "--data", data.path, "--participants")
    cli(*command, 1)
    trial = data.folder_of("sim01") / "trial-01_attempt-1"
    words, before = damage(trial), files_under(trial.parent)
    status, _, messages = cli(*command, 2)
    assert (status, f"{trial}: is damaged" in messages, words in messages) == (0, True, True)
    assert files_under(trial.parent) == before
    assert data.participants()[1].has_finished()
    trial.rename(tmp_path / "aside")
    assert "damaged" not in cli(*command, 2)[2]
    assert not open_recording(trial).damage


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_participant_goes_on_past_a_damaged_trial(cli, tmp_path, monkeypatch, damage):
    def sit(begin):
        with Player(begin, size=(320, 180)) as player:
            Sitter(player, "keyboard").go_on()

    monkeypatch.setattr("ui.screens.launch.open_game", sit)
    study, data = opened(tmp_path)
    person = take_part(study, data, "a", upto=1)
    trial = person.folder / "trial-01_attempt-1"
    words, before = damage(trial), files_under(trial)
    status, output, messages = cli("study", "run", study.path, "--data", data.path, "-p", "a")
    assert (status, "has finished" in output, words in messages) == (0, True, True)
    assert files_under(trial) == before
    assert [len(person.attempts(step)) for step in person.steps] == [1, 1]
    assert "frames.csv" not in cli("study", "status", study.path, "--data", data.path)[1]


def test_with_every_trial_damaged_each_is_named(cli, whole_study, trial):
    data = trial.parents[2]
    for folder in data.glob("participants/*/trial-*"):
        spoil(folder)
    status, _, messages = cli("study", "analyse", whole_study[0].path, "--data", data)
    assert (status, messages.count("is damaged, and is left out")) == (2, 8)


def test_bids_has_the_samples_in_order_with_every_digit_after_a_spreadsheet(study, trial, tmp_path):
    header, *rows = (trial / "samples.csv").read_text().splitlines(keepends=True)
    resaved = "".join("note;" + row.replace(",", ";") for row in (header, *reversed(rows)))
    (trial / "samples.csv").write_text(resaved.replace(".", ","))
    study("export", "--out", tmp_path / "bids")
    exported = [gzip.decompress(p.read_bytes()) for p in tmp_path.glob("bids/sub-b/beh/*.gz")]
    numbers = [[list(map(float, line.split())) for line in each.splitlines()] for each in exported]
    assert [list(map(float, row.split(","))) for row in rows] in numbers
