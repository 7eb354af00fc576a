import gzip
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest
from pytest import approx  # noqa: PT013
from scipy import stats
from statsmodels.stats.anova import AnovaRM
from support.studies import HELMS, files_under, opened, sail, study_file, take_part
from support.wine import skip_under_wine

from sim.study.folder import DataFolder
from sim.study.population import simulate
from sim.study.withdrawal import withdraw

SCRIPT, FORMULA = "<script>alert(1)</script>", '=HYPERLINK("x")\tand more'
QUESTIONS = [
    "nasa-tlx",
    {"name": "view", "when": "after-trial", "items": [{"text": "Clear?", "scale": [-2, 2]}]},
    {
        "name": "last",
        "when": "end",
        "items": [
            {"name": "best", "text": SCRIPT, "choices": ["=1+1", "二番目"]},
            {"name": "remark", "text": "Anything else?", "free_text": True},
        ],
    },
]


@pytest.fixture
def study(cli):
    def call(verb, loaded, data, *more):
        status, output, messages = cli("study", verb, loaded.path, "--data", data.path, *more)
        assert status == 0, messages
        return json.loads(output) if "--json" in more else output

    return call


@pytest.fixture
def validate(program, monkeypatch, tmp_path):
    skip_under_wine("Deno, which runs the validator, cannot reserve its memory and never starts")
    monkeypatch.setenv("PATH", str(Path(sys.executable).parent), prepend=os.pathsep)
    validator = program("bids-validator-deno")
    environment = os.environ | {"DENO_NO_UPDATE_CHECK": "1", "DENO_DIR": str(tmp_path / "deno")}

    def errors(folder):
        command = [validator, folder, "--max-rows=-1", "--json"]
        done = subprocess.run(command, capture_output=True, env=environment, check=False)
        found = json.loads(done.stdout)
        assert found["summary"]["totalFiles"] > 10
        return [each for each in found["issues"]["issues"] if each["severity"] == "error"]

    return errors


@pytest.fixture(scope="module")
def twelve(tmp_path_factory):
    helms = [*HELMS, {"name": "further off", "set": {"start.east_m": 7}}]
    loaded, data = opened(
        tmp_path_factory.mktemp("twelve"), conditions=helms, questionnaires=["nasa-tlx"]
    )
    list(simulate(loaded, data, 12))
    return loaded, data


@pytest.fixture(scope="module")
def people(tmp_path_factory):
    """Three who finished, one who stopped, one who withdrew, and a pilot run, all scripted."""
    conditions = [HELMS[0] | {"name": "油圧 $x^$"}, HELMS[1] | {"name": f"={SCRIPT}"}]
    loaded, data = opened(
        tmp_path_factory.mktemp("people"),
        title=SCRIPT,
        conditions=conditions,
        questionnaires=QUESTIONS,
        practice=[{"scenario": "channel.yaml", "when": "start"}],
        repeats=2,
    )
    for index, (who, remark) in enumerate((("007", SCRIPT), ("7", FORMULA), ("P3", ""))):

        def answer(step, question, index=index, remark=remark):
            options = question.options
            return options[(index + step.number) % len(options)] if options else remark

        take_part(loaded, data, who, answer=answer)
    stopped = take_part(loaded, data, "P4", upto=8)
    sail(loaded, stopped, stopped.next_step(), steps=10)
    take_part(loaded, data, "gone", upto=2)
    withdraw(data, "gone", SCRIPT, remove=False)
    take_part(loaded, data, "try1", "pilot", upto=2)
    return loaded, data


def test_check_reports_the_duration_and_refuses_a_mistake(cli, tmp_path):
    status, output, _ = cli("study", "check", "three-helms", "--json")
    assert (status, json.loads(output)["trials"]) == (0, 6)
    assert "about 5 min" in cli("study", "check", "five-minutes")[1]
    status, output, messages = cli("study", "check", study_file(tmp_path, repeats=0))
    assert (status, output) == (2, "")
    assert "repeats: 0: must be at least 1" in messages


@pytest.mark.parametrize("verb", ["analyse", "export"])
def test_a_folder_with_no_data_is_refused_and_not_made(cli, tmp_path, verb):
    status, _, messages = cli("study", verb, "five-minutes", "--data", tmp_path / "typo")
    assert (status, (tmp_path / "typo").exists()) == (2, False)
    assert "holds no participants" in messages


def test_status_shows_progress_and_balance(study, twelve, people):
    found = study("status", *twelve, "--json")
    assert (found["finished"], found["next_row"], found["balance"]["even"]) == (12, 13, True)
    assert found["balance"]["places"]["hydraulic"] == [4, 4, 4]
    found = study("status", *people, "--json")
    assert [
        (each["participant"], each["row"], each["state"]) for each in found["participants"]
    ] == [
        ("007", 1, "finished"),
        ("7", 2, "finished"),
        ("P3", 3, "finished"),
        ("P4", 4, "unfinished"),
        ("gone", 5, "withdrawn"),
        ("try1", None, "unfinished"),
    ]
    assert "3 of 12 finished" in study("status", *people)


def test_the_statistics_equal_statsmodels_on_the_tidy_table(study, twelve, tmp_path):
    found = study("analyse", *twelve, "--out", tmp_path, "--json")
    primary, tidy = found["outcomes"][0], pd.read_csv(found["table"])
    assert set(tidy.role) == {"simulated"}
    assert not tidy.measure.str.startswith("tlx").any()
    rows = tidy[tidy.measure == "rms_cross_track_m"]
    theirs = AnovaRM(rows, "value", "participant_id", ["condition"]).fit().anova_table
    assert primary["anova"]["f"] == approx(theirs["F Value"].iloc[0])
    wide = rows.pivot(index="participant_id", columns="condition", values="value")
    for pair in primary["differences"]:
        assert pair["p"] == approx(
            stats.ttest_rel(wide[pair["second"]], wide[pair["first"]]).pvalue
        )
    assert primary["significant"]
    page = Path(found["report"]).read_text("utf-8")
    assert "No people took part" in page
    assert "“further off” (by-wire steering; start.east_m: 7)" in page
    assert "Not tested, because every value is the same: " in page
    assert (primary["p"], primary["p_holm"]) == (primary["anova"]["p"], None)
    assert all(each["p_holm"] >= each["p"] for each in found["outcomes"][1:] if each["p"])
    assert "the conditions differ" in page


def test_two_identical_conditions_show_no_effect(study, tmp_path):
    twins = [HELMS[1], HELMS[1] | {"name": "twin"}]
    loaded, data = opened(tmp_path, conditions=twins)
    assert study("simulate", loaded, data, "--json")["trials"] == 24
    found = study("analyse", loaded, data, "--json")
    assert found["outcomes"][0]["p"] > 0.05
    assert not any(each["significant"] for each in found["outcomes"])
    assert "no significant difference" in Path(found["report"]).read_text("utf-8")


def test_a_simulated_study_of_twelve_is_valid_bids(study, twelve, tmp_path, validate):
    study("export", *twelve, "--out", tmp_path / "bids")
    assert validate(tmp_path / "bids") == []
    stem = (
        tmp_path
        / "bids/sub-sim02/beh/sub-sim02_task-channel_acq-bywire_run-1_recording-helm_physio"
    )
    sidecar = json.loads(stem.with_suffix(".json").read_text())
    exported = pd.read_csv(stem.with_suffix(".tsv.gz"), sep="\t", names=sidecar["Columns"])
    recorded = pd.read_csv(twelve[1].folder_of("sim02") / "trial-01_attempt-1/samples.csv")
    pd.testing.assert_frame_equal(exported, recorded.astype(float))
    # The validator does not check the rate.
    assert exported.t_s.diff().mean() == approx(1 / sidecar["SamplingFrequency"])


def test_every_exclusion_is_listed_and_text_stays_text(study, people, tmp_path):
    found = study("analyse", *people, "--out", tmp_path / "r.html", "--json")
    assert found["participants"] == ["007", "7", "P3", "P4"]
    assert [each["participant"] for each in found["excluded"]] == ["gone", "try1"]
    primary = found["outcomes"][0]
    assert primary["excluded"] == [
        {"participant": "P4", "reason": "油圧 $x^$: only 1 of 2 repeats"}
    ]
    assert [each["n"] for each in primary["conditions"]] == [3, 3]
    workload = next(each for each in found["outcomes"] if each["measure"] == "tlx")
    assert workload["rank_test"]["name"].startswith("Wilcoxon")

    page = (tmp_path / "r.html").read_text("utf-8")
    assert "<script" not in page
    for words in (
        "&lt;script&gt;",
        "only 1 of 2 repeats",
        "a pilot run",
        "rate control",
        "latency",
    ):
        assert words in page
    tidy = pd.read_csv(found["table"], dtype={"participant": str})
    assert set(tidy.participant) == {"007", "7", "P3", "P4"}
    assert {f"'{FORMULA}", SCRIPT, "'=1+1"} <= set(tidy.text)
    assert tidy[tidy.measure == "view_q1"].value.min() == -2


def test_answers_are_exported_beside_their_trials(cli, study, people, tmp_path, validate):
    data = DataFolder(shutil.copytree(people[1].path, tmp_path / "data"))
    found = study("export", people[0], data, "--json")
    assert validate(found["bids"]) == []
    assert not [
        path for path in Path(found["bids"]).rglob("*") if path.name[4:] in ("gone", "try1")
    ]
    trials = pd.read_csv(found["csv"]).set_index(["participant_id", "trial"]).loc["sub-007"]
    # Its questionnaires are steps 3, 5, 6, 8, 10, 11 and 12, and each answer follows that number.
    assert list(trials.practice) == [1, 0, 0, 0, 0]
    assert list(trials.tlx[1:]) == [30, 30, 55, 55]
    assert list(trials.view_q1[1:]) == [1, -2, 1, -2]
    assert set(trials.last_best) == {"'=1+1"}
    assert trials.condition[5] == f"'={SCRIPT}"

    before = files_under(data.path)
    status, _, messages = cli(
        "study", "export", people[0].path, "--data", data.path, "--out", found["bids"]
    )
    assert (status, files_under(data.path)) == (2, before)
    assert "is not empty" in messages
    first = files_under(Path(found["bids"]))
    assert study("export", people[0], data, "--json")["bids"] == found["bids"] + "-2"
    assert files_under(Path(found["bids"])) == first


def test_withdrawing_removes_their_data_and_says_what(cli, study, tmp_path):
    loaded, data = opened(tmp_path, questionnaires=["nasa-tlx"])
    for who in ("stays", "leaves"):
        take_part(loaded, data, who)
    study("export", loaded, data)
    study("export", loaded, data, "--out", tmp_path / "elsewhere.csv")
    (data.path / "export/mine.R").write_text("# the researcher's own")
    assert "Their data is kept" in study("withdraw", loaded, data, "-p", "leaves")
    before = files_under(data.path)

    done = study("withdraw", loaded, data, "-p", "leaves", "--remove-data", "--json")
    after = files_under(data.path)
    assert sorted(done["removed_files"]) == sorted(map(str, before.keys() - after.keys()))
    assert done["remaining_copies"] == [str(tmp_path / "elsewhere.csv")]
    assert data.path / "export/mine.R" in after
    assert data.participants()[0].next_step() is None
    traces = {
        path.relative_to(data.path).as_posix()
        for path, held in after.items()
        if b"leaves" in (gzip.decompress(held) if path.suffix == ".gz" else held)
    }
    assert traces == {"withdrawn/sub-leaves.json", "copies.json"}
    assert cli("study", "withdraw", loaded.path, "--data", data.path, "-p", "nobody")[0] == 2


def test_a_damaged_list_of_copies_stops_neither_an_export_nor_a_removal(cli, study, tmp_path):
    loaded, data = opened(tmp_path)
    for who in ("1", "12"):
        take_part(loaded, data, who)
    study("analyse", loaded, data)
    study("export", loaded, data)
    shutil.copytree(data.path / "export/bids", data.path / "export/.killed.part")
    (own := data.path / "export/my-figures/sub-12").mkdir(parents=True)
    (data.path / "copies.json").write_text('{"copies": {"ana')
    arguments = (loaded.path, "--data", data.path)
    status, _, messages = cli("study", "export", *arguments, "--out", tmp_path / "mine.csv")
    assert (status, "kept as copies.damaged-1.json" in messages) == (0, True)

    done = study("withdraw", loaded, data, "-p", "12", "--remove-data", "--json")
    assert "look for copies" in done["warnings"][0]
    assert done["remaining_copies"] == [str(tmp_path / "mine.csv")]
    assert [*data.path.glob("export/*"), *data.path.glob("analysis/*")] == [own.parent]


def test_data_that_cannot_be_written_to_can_still_be_exported(cli, tmp_path):
    loaded, data = opened(tmp_path)
    take_part(loaded, data, "1")
    shutil.rmtree(data.path / "locks")
    (data.path / "locks").touch()  # unlike a folder's permissions, this stops root too
    out = tmp_path / "mine.csv"
    status, _, messages = cli("study", "export", loaded.path, "--data", data.path, "--out", out)
    assert (status, len(pd.read_csv(out))) == (0, 2)
    assert "a withdrawal will not know" in messages


@pytest.mark.parametrize(
    ("verb", "out", "words"),
    [
        ("export", "data/participants/sub-1/trial-01_attempt-1/samples.csv", "the recordings"),
        ("analyse", "data/participants/sub-new", "the recordings"),
        ("analyse", "report.pdf", "a folder, or to a .html file"),
    ],
)
def test_a_place_that_would_spoil_the_data_or_mislead_is_refused(cli, tmp_path, verb, out, words):
    loaded, data = opened(tmp_path)
    take_part(loaded, data, "1")
    before = files_under(tmp_path)
    status, _, messages = cli(
        "study", verb, loaded.path, "--data", data.path, "--out", tmp_path / out
    )
    assert (status, words in messages, files_under(tmp_path)) == (2, True, before)


def test_groups_are_compared_with_their_fits_as_the_study_was_saved(cli, study, tmp_path):
    keys = {
        "design": "between",
        "primary_outcome": "gaze_m",
        "set": {"duration_s": 50, "environment.disturbance": {"window_s": 40, "run_in_s": 10}},
    }
    loaded, data = opened(tmp_path, **keys)
    study("simulate", loaded, data, "--participants", 4)
    study_file(tmp_path, **keys | {"primary_outcome": "contacts"})
    found = study("analyse", loaded, data, "--json")
    primary = found["outcomes"][0]
    assert (primary["measure"], primary["anova"]["name"]) == ("gaze_m", "Welch's ANOVA")
    assert all(25 < each["mean"] < 55 for each in primary["conditions"])
    assert "no longer what was run" in found["warnings"][0]
    assert cli("study", "check", loaded.path, "--data", data.path)[0] == 2


def test_a_pilot_run_that_has_barely_begun_can_be_analysed(cli, study, tmp_path):
    loaded, data = opened(tmp_path, questionnaires=["nasa-tlx"])
    take_part(loaded, data, "me", "pilot", upto=2)
    assert "only pilot runs" in cli("study", "analyse", loaded.path, "--data", data.path)[2]
    output = study("analyse", loaded, data, "--pilot-run")
    assert "not tested, because a condition has fewer than two participants" in output
    assert "Left out: me" in output


@pytest.mark.parametrize("condition", ["hydraulic", "{name: a, steering: hydraulic}"])
def test_a_condition_without_set_is_shown_how(cli, tmp_path, condition):
    path = tmp_path / "mine.yaml"
    path.write_text(f"scenarios: [swerve]\nconditions: [{condition}]\nprimary_outcome: score")
    status, _, messages = cli("study", "check", path)
    assert (status, "set: {steering: hydraulic}" in messages) == (2, True)
