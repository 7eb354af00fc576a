import csv
import json
import shutil

import numpy as np
import pytest

from sim.base.errors import InputError
from sim.base.events import Event
from sim.records.recording import read_recording
from sim.records.run import Run
from sim.records.verify import verify_recording
from sim.scenario.loading import load_scenario
from sim.vessel.command import Command
from sim.vessel.step import Sample

SCENARIO = {
    "title": "深江丸",
    "duration_s": 2,
    "start": {"east_m": 7.4, "heading_deg": 2, "speed_kn": 3},
    "course": {"waypoints_m": [[0, 0], [600, 0]]},
    "environment": {"wind": {"speed_kn": 12, "from_deg": 270, "gust_kn": 20}},
}


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    """A run with awkward commands, which crosses the corridor's edge and the under-way speed."""
    samples, chance = [], np.random.default_rng(0)
    with Run(load_scenario(SCENARIO), tmp_path_factory.mktemp("run")) as run:
        run.log("device", '=Pad, "二"\nsecond line', -1.5)
        while not run.done:
            samples.append(run.step(Command(chance.uniform(-0.2, 1), chance.uniform(0.9, 1))))
    return run, samples


@pytest.fixture
def folder(original, tmp_path):
    return shutil.copytree(original[0].folder, tmp_path / "copy")


def edit(path, change, encoding="utf-8"):
    path.write_bytes(change(path.read_text(encoding="utf-8")).encode(encoding))


def edit_info(folder, change):
    info = json.loads((folder / "run.json").read_text(encoding="utf-8"))
    change(info)
    (folder / "run.json").write_text(json.dumps(info))


def set_cell(folder, row, column, change):
    rows = [line.split(",") for line in (folder / "samples.csv").read_text().splitlines()]
    index = rows[0].index(column)
    rows[row + 1][index] = str(change(float(rows[row + 1][index])))
    (folder / "samples.csv").write_text("".join(",".join(row) + "\n" for row in rows))


def test_what_is_read_is_exactly_what_was_sailed(original):
    run, samples = original
    recording = read_recording(run.folder / "samples.csv")
    assert list(map(Sample._make, zip(*recording.samples.values(), strict=True))) == samples
    assert recording.scenario == run.simulation.scenario
    assert recording.summary == run.simulation.summary()
    assert recording.events == [Event(0, "device", '=Pad, "二" second line', -1.5)]
    assert "'=Pad" in (run.folder / "events.csv").read_text(encoding="utf-8")
    assert (recording.info["status"], recording.info["device"]) == ("complete", "script")


def test_the_summary_equals_the_figures_recomputed_from_the_samples(original):
    run, _ = original
    with (run.folder / "samples.csv").open() as file:
        rows = list(csv.DictReader(file))
    column = {name: np.array([float(row[name]) for row in rows]) for name in rows[0]}
    info = json.loads((run.folder / "run.json").read_text(encoding="utf-8"))
    off_m = np.abs(column["cross_track_m"])
    under_way = (
        column["surge_m_s"] > info["scenario"]["vessel"]["service_speed_kn"] * 1852 / 3600 / 5
    )
    path = np.mean(np.radians(column["course_error_deg"][under_way]) ** 2) / 2
    rudder = 6 * np.mean(np.radians(column["rudder_deg"][under_way]) ** 2) / 2
    recomputed = {
        "duration_s": column["t_s"][-1],
        "rms_cross_track_m": np.sqrt(np.mean(off_m**2)),
        "max_cross_track_m": off_m.max(),
        "rms_preview_error_m": np.sqrt(np.mean(column["preview_error_m"] ** 2)),
        "share_in_corridor": np.mean(off_m <= info["scenario"]["course"]["corridor_m"]),
        "share_under_way": under_way.mean(),
        "fuel_loss_path": path,
        "fuel_loss_rudder": rudder,
        "fuel_loss_index": path + rudder,
        "fuel_l": column["fuel_l"][-1],
    }
    assert 0 < recomputed["share_under_way"] < 1
    assert 0 < recomputed["share_in_corridor"] < 1
    # Only the order of the additions differs.
    assert {key: info["summary"][key] for key in recomputed} == pytest.approx(recomputed, rel=1e-12)
    assert column["fuel_loss_index"][-1] == info["summary"]["fuel_loss_index"]


RESAVED = {
    "byte-order mark and CRLF": lambda text: "\ufeff" + text.replace("\n", "\r\n"),
    "semicolons and decimal commas": lambda text: text.replace(",", ";").replace(".", ","),
    "tabs": lambda text: text.replace(",", "\t"),
    "title and empty rows": lambda text: "Run 1\n\n" + text.replace("\n", "\n,,\n"),
    "capitals": str.upper,
    "a column of notes": lambda text: "".join(f"note,{line}\n" for line in text.splitlines()),
    "sorted by another column": lambda text: "".join(
        [text.splitlines(True)[0], *sorted(text.splitlines(True)[1:], key=lambda row: row[::-1])]
    ),
    "no last line end": str.rstrip,
}


@pytest.mark.parametrize("how", RESAVED)
def test_samples_saved_again_by_a_spreadsheet_still_verify(folder, how):
    edit(folder / "samples.csv", RESAVED[how], "utf-16" if how == "tabs" else "utf-8")
    verdict = verify_recording(folder)
    assert (verdict["mismatch"], verdict["samples"]) == (None, 101)
    assert verdict["damage"] == []


@pytest.mark.parametrize(
    ("cell", "problem"),
    [
        ("n/a", "`n/a` is not a number"),
        ("nan", "`nan` is out of range"),
        ("", "has no value"),
        ('"1,234"', "`1,234` is ambiguous"),
    ],
)
def test_a_bad_cell_is_named(folder, cell, problem):
    set_cell(folder, 3, "east_m", lambda _: cell)
    with pytest.raises(InputError, match=rf"samples\.csv, line 5: east_m: {problem}"):
        read_recording(folder)


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        (lambda info: info.update(format=2), "format: 2: is from a newer Helmsway"),
        (lambda info: info.pop("scenario"), "not a Helmsway recording"),
        (lambda info: info.update(labels=[]), "labels: .* must be a section"),
        (lambda info: info["summary"].pop("fuel_l"), "summary.fuel_l: is required"),
        (lambda info: info["summary"].update(score="high"), "summary.score: high: is not a"),
        (
            lambda info: (info["scenario"].update(tide=1), info.update(program_version="9.0")),
            "recorded by Helmsway 9.0",
        ),
    ],
)
def test_a_run_json_that_cannot_be_used_says_why(folder, change, problem):
    edit_info(folder, change)
    with pytest.raises(InputError, match=problem):
        read_recording(folder)


@pytest.mark.parametrize("name", ["run.json", "samples.csv"])
def test_an_empty_or_missing_file_is_named(folder, name):
    for damage in (lambda path: path.write_text(""), lambda path: path.unlink()):
        damage(folder / name)
        with pytest.raises(InputError, match=name):
            read_recording(folder)


@pytest.mark.parametrize("tail", ["", "0.7,12.", "\0" * 500], ids=["whole", "cut", "power cut"])
@pytest.mark.parametrize("rows", [0, 1, 60])
def test_a_run_that_was_never_closed_opens_and_verifies(original, folder, rows, tail):
    edit_info(folder, lambda info: info.update(status="running", summary=None))
    edit(folder / "samples.csv", lambda text: "".join(text.splitlines(True)[: rows + 1]) + tail)
    with (folder / "events.csv").open("ab") as events:
        events.write("1,hint,深".encode()[:-1] if "," in tail else tail.encode())
    recording = read_recording(folder)
    assert (len(recording.samples["t_s"]), len(recording.events)) == (rows, 1)
    assert recording.summary.keys() == original[0].simulation.summary().keys()
    assert recording.summary["reason"] == "never closed"
    loss = original[1][rows - 1].fuel_loss_index if rows else 0
    assert recording.summary["fuel_loss_index"] == pytest.approx(loss, rel=1e-12)
    assert verify_recording(folder)["verified"]


@pytest.mark.parametrize(
    ("column", "mismatch"),
    [
        ("east_m", "at 1.00 s east_m is"),
        ("throttle", "at 1.02 s"),
        ("horn", "at 1.00 s horn is"),
        ("line_order", "is not usable"),
    ],
)
def test_verify_finds_the_first_changed_sample(folder, column, mismatch):
    set_cell(folder, 50, column, lambda value: value - 0.001)
    assert mismatch in verify_recording(folder)["mismatch"]


@pytest.mark.parametrize(
    "claim",
    [
        {"rms_cross_track_m": 0.1},
        {"outcome": "passed"},
        {"outcome": "aborted"},
        {"score": 100},
        {"medal": "gold"},
        {"contacts": 1},
        {"deductions": [{"t_s": 0, "points": 5, "text": "Late"}]},
    ],
    ids=str,
)
def test_verify_finds_a_changed_summary(folder, claim):
    edit_info(folder, lambda info: info["summary"].update(claim))
    assert f"the summary's {next(iter(claim))} is" in verify_recording(folder)["mismatch"]


def test_verify_finds_rows_that_were_lost_or_added(folder):
    whole = (folder / "samples.csv").read_text().splitlines(True)
    for lines in (whole[:1], whole[:-1], whole[:9] + whole[10:], whole + whole[-1:]):
        (folder / "samples.csv").write_text("".join(lines))
        assert not verify_recording(folder)["verified"]


def test_a_run_that_todays_physics_would_refuse_still_opens(folder):
    def from_older_physics(info):
        info["physics_version"] = 0
        info["scenario"]["start"]["speed_kn"] = 60

    edit_info(folder, from_older_physics)
    assert read_recording(folder).scenario.start.speed_kn == 60
    assert "recorded with physics version 0" in verify_recording(folder)["mismatch"]
