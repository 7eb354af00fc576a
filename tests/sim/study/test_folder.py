import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support.studies import HELMS, files_under, opened, sail, take_part

from sim.base.errors import InputError
from sim.study.loading import load_study
from sim.study.population import simulate
from sim.study.status import status_of
from sim.study.withdrawal import withdraw


def enrol(study, data, who, role="participant"):
    return data.enrol(study, who, role, "gamepad")


def test_an_id_is_text_and_is_not_the_row(tmp_path):
    study, data = opened(tmp_path)
    for who in ("007", "7", "1e3"):
        enrol(study, data, who)
    found = [(each.id, each.schedule.row) for each in data.participants()]
    assert found == [("007", 1), ("7", 2), ("1e3", 3)]


@pytest.mark.parametrize(
    "who", ["", " ", "a b", "../x", "p-1", "=1", "山田", "７", "x" * 33, "a\n"]
)
def test_a_bad_id_is_refused(tmp_path, who):
    study, data = opened(tmp_path)
    with pytest.raises(InputError, match="id"):
        enrol(study, data, who)
    assert not data.path.exists()


def test_an_id_cannot_be_taken_twice_in_any_case(tmp_path):
    study, data = opened(tmp_path)
    enrol(study, data, "P1")
    with pytest.raises(InputError, match="differs only in case from P1"):
        enrol(study, data, "p1")
    with pytest.raises(InputError, match="taken"):
        enrol(study, data, "P1")
    with pytest.raises(InputError, match="its ids are: P1"):
        withdraw(data, "p1", "", remove=True)


def test_a_pilot_run_takes_no_row_and_leaves_the_study_free_to_change(tmp_path):
    study, data = opened(tmp_path)
    assert enrol(study, data, "try1", "pilot").schedule.row is None
    with pytest.raises(InputError, match="add --pilot"):
        data.admit(study, "try1", "participant")
    assert enrol(opened(tmp_path, repeats=3)[0], data, "1").schedule.row == 1


def test_a_replacement_takes_the_row_of_the_one_who_left(tmp_path):
    study, data = opened(tmp_path)
    _, left, _ = (enrol(study, data, who) for who in "abc")
    withdraw(data, "b", "felt unwell", remove=False)
    assert enrol(study, data, "d").schedule.steps == left.schedule.steps
    assert enrol(study, data, "e").schedule.row == 4
    with pytest.raises(InputError, match="has withdrawn"):
        data.admit(study, "b", "participant")


def test_an_aborted_trial_is_repeated_and_nothing_is_overwritten(tmp_path):
    study, data = opened(tmp_path, questionnaires=["nasa-tlx"])
    person = take_part(study, data, "1", upto=2)
    step = person.next_step()
    sail(study, person, step, steps=20)
    before = files_under(data.path)

    again = data.admit(study, "1", "participant")
    assert again.next_step() == step
    assert sail(study, again, step).name == "trial-02_attempt-2"
    assert before.items() <= files_under(data.path).items()
    assert again.next_step().name == "tlx"
    (progress,) = status_of(study, data)["participants"]
    assert (progress["state"], progress["trials_done"]) == ("unfinished", 2)
    assert progress["flags"] == ["trial 2: repeated after 1 aborted attempt"]


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ({"repeats": 2}, "repeats was 1, and is now 2"),
        ({"consent": "Sign here"}, "consent was"),
        ({"primary_outcome": "contacts"}, "primary_outcome.measure was"),
        ({"conditions": HELMS[::-1]}, r"conditions\[0\].name"),
        ({"set": {"start.east_m": 7}}, "channel in hydraulic: start.east_m was 6, and is now 7"),
        ({"set": {"seed": 0}}, "now sets its seed"),
    ],
)
def test_a_change_that_matters_stops_everyone(tmp_path, keys, reason):
    study, data = opened(tmp_path)
    enrol(study, data, "1")
    changed, _ = opened(tmp_path, **keys)
    for who in ("1", "2"):
        with pytest.raises(InputError, match=reason):
            data.admit(changed, who, "participant")


def test_a_change_in_a_scenarios_own_file_is_seen(tmp_path):
    study, data = opened(tmp_path)
    enrol(study, data, "1")
    scenario = tmp_path / "channel.yaml"
    scenario.write_text(scenario.read_text().replace("1.5", "2.5"))
    with pytest.raises(InputError, match=r"duration_s was 1\.5"):
        data.refuse_if_changed(load_study(study.path))


def test_new_physics_is_a_change(tmp_path, monkeypatch):
    study, data = opened(tmp_path)
    enrol(study, data, "1")
    monkeypatch.setattr("sim.study.changes.PHYSICS_VERSION", 99)
    with pytest.raises(InputError, match="physics"):
        data.refuse_if_changed(study)


def test_a_change_that_does_not_matter_stops_nobody(tmp_path):
    study, data = opened(tmp_path)
    path = enrol(study, data, "1").folder / "schedule.json"
    saved = json.loads(path.read_text())
    del saved["scenarios"][0]["scenario"]["buoys"]  # as if a later release had added the key
    path.write_text(json.dumps(saved))
    keys = {"title": "New", "participants": 24, "set": {"start.east_m": "6.0", "title": "Other"}}
    assert data.admit(opened(tmp_path, **keys)[0], "1", "participant").id == "1"


def test_people_and_models_never_share_a_folder(tmp_path):
    study, data = opened(tmp_path)
    enrol(study, data, "1")
    with pytest.raises(InputError, match="never mixed"):
        list(simulate(study, data, 1))
    shutil.rmtree(data.path)
    list(simulate(study, data, 1))
    with pytest.raises(InputError, match="never mixed"):
        enrol(study, data, "1")


@pytest.mark.parametrize("text", ["", "[]", '{"format": 1}', "{"])
def test_a_damaged_schedule_is_named_and_its_row_is_not_given_away(tmp_path, text):
    study, data = opened(tmp_path)
    (enrol(study, data, "1").folder / "schedule.json").write_text(text)
    with pytest.raises(InputError, match=r"schedule\.json: is damaged"):
        enrol(study, data, "2")
    assert len(withdraw(data, "1", "", remove=True)["removed_files"]) == 1
    assert enrol(study, data, "2").schedule.row == 1


STATION = """
import sys
from pathlib import Path
from sim.base.errors import InputError
from sim.study.folder import DataFolder
from sim.study.loading import load_study

study, data, name = load_study(sys.argv[1]), DataFolder(Path(sys.argv[2])), sys.argv[3]
with data.participant_lock(name):
    print("ready", flush=True)
    input()
    for number in range(6):
        for who in (f"shared{number}", f"{name}{number}"):
            try:
                data.enrol(study, who.upper() if name == "b" else who, "participant", name)
            except InputError:
                pass
    print("done", flush=True)
    input()
"""


def test_two_stations_never_take_the_same_id_or_row(tmp_path):
    study, data = opened(tmp_path)
    stations = [
        subprocess.Popen(
            [sys.executable, "-c", STATION, study.path, data.path, name],
            cwd=Path(__file__).parents[3],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        for name in "ab"
    ]
    try:
        assert [station.stdout.readline() for station in stations] == ["ready\n"] * 2
        for station in stations:
            print(file=station.stdin, flush=True)
        assert [station.stdout.readline() for station in stations] == ["done\n"] * 2
        with pytest.raises(InputError, match="at another station"), data.participant_lock("A"):
            pass
    finally:
        for station in stations:
            station.kill()
            station.communicate()

    with data.participant_lock("a"):  # the lock of a killed station is free at once
        everyone = data.participants()
    assert [each.schedule.row for each in everyone] == list(range(1, 19))
    assert len({each.id.lower() for each in everyone}) == 18
