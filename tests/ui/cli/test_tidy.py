import json
import signal

import pytest
from support.attempts import aged, record
from support.helmsmen import SHORT, plan
from support.studies import files_under

import helmsway
from sim.records import disk_use, tidying


def test_with_no_flag_it_only_reports(cli, home):
    best, worse, recent = aged(record(score=90), 9), aged(record(score=80), 9), record(score=70)
    before = files_under(home)
    status, output, _ = cli("tidy")
    assert status == 0
    assert all(words in output for words in ("3 runs", "--pack", "Nothing was changed."))
    found = json.loads(cli("tidy", "--json")[1])
    assert files_under(home) == before
    assert found["size_bytes"] == sum(map(len, before.values()))
    assert found["can_pack"]["run_dirs"] == [str(best), str(worse)]
    assert found["can_remove"] == {
        "run_dirs": [str(worse)],
        "frees_bytes": len(before[worse / "samples.csv"]),
    }
    assert [(each["run_dir"], each["reason"]) for each in found["left_alone"]] == [
        (str(recent), "recent")
    ]


def test_with_no_runs_it_makes_nothing(cli, home):
    status, output, _ = cli("tidy", "--pack", "--remove")
    assert (status, "0 runs" in output, home.exists()) == (0, True, False)


def test_a_packed_run_gives_the_same_results_everywhere(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    folder = helmsway.run(plan(overrides=SHORT, remnant_deg=0))["run_dir"]

    def results():
        commands = ("check", "replay", "replay --verify", "identify", "export --out run.csv")
        printed = [cli(*each.split(), folder, "--json") for each in commands]
        assert [status for status, *_ in printed] == [0] * len(commands)
        return printed, (tmp_path / "run.csv").read_bytes()

    before = results()
    assert "Packed 1 run." in cli("tidy", "--pack", "--older-than-days", 0)[1]
    assert results() == before
    assert cli("report", folder, "--out", "run.html")[0] == 0
    assert cli("export", folder, "--out", f"{folder}/samples.csv")[0] == 2
    assert "already holds a recording" in cli("run", "swerve", "--out", folder)[2]


def test_one_failure_stops_no_other_run_and_sets_the_status(cli):
    stuck, free = aged(record(), 9), aged(record(), 9)
    (stuck / "samples.csv.gz").write_text("something else")
    status, output, messages = cli("tidy", "--pack", "--json")
    found = json.loads(output)
    assert (status, found["packed"], found["failed"][0]["run_dir"]) == (1, [str(free)], str(stuck))
    assert f"error: {stuck}: " in messages


def test_an_interrupt_keeps_what_was_done(cli, monkeypatch):
    folders, pack = [aged(record(), 9) for _ in range(3)], tidying.pack_samples

    def pack_and_interrupt(*arguments):
        pack(*arguments)
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(tidying, "pack_samples", pack_and_interrupt)
    status, output, _ = cli("tidy", "--pack")
    assert (status, "Packed 1 run." in output) == (130, True)
    assert [helmsway.read_recording(folder).damage for folder in folders] == [[]] * 3


@pytest.mark.parametrize("days", ["-1", "soon"])
def test_a_bad_age_is_refused(cli, days):
    assert cli("tidy", "--remove", "--older-than-days", days)[0] == 2


def test_run_tells_of_growth_once(cli, monkeypatch):
    monkeypatch.setattr(disk_use, "RUN_MARKS", (20_000,))
    monkeypatch.setattr(disk_use, "FOLDER_MARKS", (20_000,))
    first, second = (cli("run", "swerve", "--duration", 3, "--json")[2] for _ in range(2))
    assert first.count("recording has reached") == 1
    assert ("helmsway tidy" in first, "helmsway tidy" in second) == (True, False)
