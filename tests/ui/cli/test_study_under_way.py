"""A study outlives its scenario files, and the release that it began with."""

import json
import shutil
from pathlib import Path

import pytest
import yaml
from support.studies import opened, study_file, take_part

from sim.files import places

STUDY = ("study.yaml", "--data", "data")
GOES_ON = "the study keeps to the scenarios that were saved"
BRIEF = {"objectives": [], "rules": [], "duration_s": 0.2}


@pytest.fixture(autouse=True)
def _in_the_lab(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def release(tmp_path, monkeypatch):
    """Changes keys of a shipped file, or ships a new one, in a copy that stands for them all."""
    copy = tmp_path / "release"

    def edit(relative, **keys):
        if not copy.exists():
            for folder in ("scenarios", "assets/vessels", "assets/steering", "assets/pilots"):
                shutil.copytree(places.shipped(folder), copy / folder)
            monkeypatch.setattr(places, "shipped", copy.joinpath)
            monkeypatch.setattr(places, "_listed", places._listed.__wrapped__)
        change(copy / relative, **keys)

    return edit


def change(path, **keys):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    was = yaml.safe_load(path.read_text("utf-8")) if path.exists() else {}
    path.write_text(yaml.safe_dump(was | keys))


@pytest.fixture
def begun(cli, tmp_path, home):
    """On a shipped scenario and two of the researcher's, of which one has her own boat."""
    change("boat.yaml", based_on="cruiser", rudder={"max_deg": 30})
    change("mine.yaml", based_on="lane-change", vessel="boat.yaml")
    change(home / "scenarios/harbour.yaml", based_on="straight-line")
    scenarios = [{"scenario": "swerve", "set": {"traffic.0.heading_deg": 10}}, "mine.yaml"]
    outcome = {"measure": "contacts", "scenario": "swerve"}
    study_file(
        tmp_path, scenarios=scenarios, practice=["harbour"], set=BRIEF, primary_outcome=outcome
    )
    assert cli("study", "simulate", *STUDY, "--participants", 1)[0] == 0


def sailed_by(who):
    """Each trial's scenario as it was recorded, but for what is drawn for each person."""
    found = {}
    for path in Path(f"data/participants/sub-{who}").glob("*/run.json"):
        scenario = json.loads(path.read_text("utf-8"))["scenario"]
        found[scenario["name"], scenario["steering"]["kind"]] = scenario | {"seed": 0, "pilot": 0}
    return found


@pytest.mark.usefixtures("begun")
@pytest.mark.parametrize(
    ("file", "keys"),
    [
        ("scenarios/lane-change.yaml", {"visibility_m": 300}),
        ("assets/vessels/cruiser.yaml", {"service_speed_kn": 14}),
        ("assets/steering/hydraulic.yaml", {"turns": 6.5}),
        ("scenarios/swerve.yaml", {"traffic": []}),  # the study's `set` no longer applies
        ("scenarios/harbour.yaml", {"based_on": "swerve"}),  # hides the researcher's own
    ],
)
def test_everyone_sails_the_same_after_a_release_edits_a_shipped_file(cli, release, file, keys):
    release(file, **keys)
    status, _, messages = cli("study", "simulate", *STUDY, "--participants", 2)
    assert (status, messages.count(GOES_ON), messages.count("warning")) == (0, 1, 1), messages
    assert len(sailed_by("sim01")) == 6
    assert sailed_by("sim02") == sailed_by("sim01")
    # The newcomer's schedule serves as well as the first one's did.
    assert cli("study", "withdraw", *STUDY, "-p", "sim01", "--remove-data")[0] == 0
    status, _, messages = cli("study", "check", *STUDY)
    assert (status, messages.count(GOES_ON)) == (0, 1), messages
    assert json.loads(cli("study", "status", *STUDY, "--json")[1])["warnings"] == []


@pytest.mark.usefixtures("begun")
@pytest.mark.parametrize(
    ("file", "keys", "reason"),
    [
        ("boat.yaml", {"rudder": {"max_deg": 20}}, "max_deg was 30, and is now 20"),
        ("mine.yaml", {"show_course": False}, "show_course was true"),
        ("mine.yaml", {"vessel": "lost.yaml"}, "lost.yaml"),
        ("home/scenarios/harbour.yaml", {"aids": False}, "aids was true"),
        ("study.yaml", {"set": BRIEF | {"duration_s": 0.4}}, "duration_s was 0.2"),
        ("study.yaml", {"repeats": 2}, "repeats was 1"),
    ],
)
def test_the_researchers_own_edit_is_still_refused(cli, release, file, keys, reason):
    release("assets/steering/by-wire.yaml", turns=2.5)
    change(file, **keys)
    status, _, messages = cli("study", "simulate", *STUDY, "--participants", 2)
    assert (status, reason in messages) == (2, True), messages
    assert sailed_by("sim02") == {}


@pytest.mark.usefixtures("begun")
def test_a_lost_file_of_the_researchers_is_not_blamed_on_a_release(cli, home):
    (home / "scenarios/harbour.yaml").unlink()
    status, _, messages = cli("study", "check", *STUDY)
    assert (status, "no scenario named `harbour`" in messages) == (2, True)


@pytest.mark.usefixtures("begun")
def test_wording_and_layout_may_change_along_with_the_release(cli, release):
    change("boat.yaml", title="Sea Otter")
    change("study.yaml", title="Two helms")
    Path("mine.yaml").write_text("# tidied\n{vessel: boat.yaml, based_on: lane-change}")
    assert GOES_ON not in cli("study", "check", *STUDY)[2]
    release("assets/steering/hydraulic.yaml", turns=6.5)
    status, _, messages = cli("study", "check", *STUDY)
    assert (status, "steering.turns was" in messages) == (0, True)


@pytest.mark.usefixtures("begun")
def test_a_file_that_was_moved_before_the_last_person_began_is_no_change(cli, release):
    Path("boat.yaml").rename("otter.yaml")
    change("mine.yaml", vessel="otter.yaml")
    assert cli("study", "simulate", *STUDY, "--participants", 2)[0] == 0
    release("assets/steering/hydraulic.yaml", turns=6.5)
    assert cli("study", "check", *STUDY)[0] == 0


def test_someone_who_stopped_goes_on_in_the_later_release(cli, release, tmp_path, monkeypatch):
    study, data = opened(tmp_path)
    take_part(study, data, "1", upto=1)
    take_part(study, data, "tried", "pilot", upto=1)
    release("assets/steering/by-wire.yaml", turns=2.5)
    sittings = []
    monkeypatch.setattr(
        "ui.screens.launch.open_game", lambda begin: sittings.append(begin.__self__)
    )
    for who in (["1"], ["2"], ["tried", "--pilot-run"]):
        status, _, messages = cli("study", "run", *STUDY, "-p", *who)
        assert (status, messages.count(GOES_ON)) == (0, 1)
        assert sittings.pop()._study.scenarios == study.scenarios
    monkeypatch.setattr("sim.study.changes.PHYSICS_VERSION", 99)
    assert "the physics was version" in cli("study", "run", *STUDY, "-p", "1")[2]


@pytest.mark.parametrize("mishap", ["lost", "edited"])
def test_the_results_need_only_the_study_file_and_the_data(cli, tmp_path, mishap):
    change("boat.yaml", based_on="cruiser", title="Sea Otter")
    shutil.copy(next(places.shipped("assets/fonts").glob("*.otf")), "font.otf")
    study, data = opened(tmp_path, set={"vessel": "boat.yaml"}, font="font.otf")
    for who in "12":
        take_part(study, data, who)
    assert cli("study", "export", *STUDY, "--out", "before")[0] == 0
    if mishap == "lost":
        for name in ("channel.yaml", "boat.yaml", "font.otf"):
            Path(name).unlink()
    else:
        Path("boat.yaml").write_text("{based_on: runabout, title: Sea Lion}")
        study_file(tmp_path, set={"vessel": "boat.yaml"}, repeats=3, practice=["unwritten.yaml"])

    for verb in (["status"], ["export", "--out", "after"], ["analyse"]):
        status, output, messages = cli("study", *verb, *STUDY, "--json")
        assert (status, bool(json.loads(output)["warnings"])) == (0, True), messages
    methods = Path("after/README").read_text("utf-8")
    assert methods == Path("before/README").read_text("utf-8")
    assert "sailed in the Sea Otter" in methods
    assert "sailed in the Sea Otter" in Path("data/analysis/report.html").read_text("utf-8")
    assert cli("study", "check", *STUDY)[0] == 2
