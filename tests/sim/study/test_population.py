import json
from itertools import islice
from statistics import fmean, stdev

import pytest
from support.studies import CHANNEL, files_under, opened

from sim.base.errors import InputError
from sim.records.recording import read_recording
from sim.records.verify import verify_recording
from sim.scenario.loading import load_scenario
from sim.scenario.vessels import load_vessel
from sim.study import data_files
from sim.study.folder import DataFolder
from sim.study.loading import load_study
from sim.study.population import simulate, simulated_ids, simulated_person
from sim.study.withdrawal import withdraw


def test_the_population_is_varied_and_follows_its_seed():
    vessel = load_vessel("cruiser")[0]
    people = [simulated_person(vessel, 1, who) for who in simulated_ids(12)]
    for trait in ("gain_rad_m", "gaze_m", "lead_s", "delay_s", "remnant_deg"):
        values = [getattr(each, trait) for each in people]
        assert 0.05 < stdev(values) / fmean(values) < 0.7
    assert people[0] == simulated_person(vessel, 1, "sim01") != simulated_person(vessel, 2, "sim01")


def test_a_simulation_is_labelled_answers_nothing_and_resumes(tmp_path):
    study, data = opened(tmp_path, questionnaires=["nasa-tlx"])
    begun = simulate(study, data, 2)
    next(begun)
    begun.close()
    before = files_under(data.path)
    assert len(list(simulate(study, data, 2))) == 4

    assert before.items() <= files_under(data.path).items()
    assert not list(data.path.rglob("answers*"))
    runs = sorted(data.path.rglob("trial-*"))
    assert len(runs) == 4
    info = read_recording(runs[0]).info
    assert (info["device"], info["labels"]["role"]) == ("simulated", "simulated")
    assert info["seed"] == data.participants()[0].steps[0].seed
    assert verify_recording(runs[0])["verified"]


def test_ten_times_the_people_read_ten_times_the_files(tmp_path, monkeypatch):
    work = []
    read, listed = data_files.read_stored, DataFolder._listed
    monkeypatch.setattr(data_files, "read_stored", lambda path: work.append(path) or read(path))

    def listing(self, pattern):
        work.extend(found := listed(self, pattern))
        return found

    monkeypatch.setattr(DataFolder, "_listed", listing)

    def files_touched(count):
        """By a new simulation, and by the same command again."""
        study, _ = opened(tmp_path, set={"duration_s": 0.1})
        for _ in range(2):
            work.clear()
            assert len(list(simulate(study, DataFolder(tmp_path / str(count)), count))) == 2 * count
            yield len(work)

    for few, many in zip(files_touched(3), files_touched(30), strict=True):
        assert 0 < many <= 10 * few


def test_a_withdrawal_in_mid_simulation_frees_its_row_and_a_second_simulation_is_refused(tmp_path):
    study, data = opened(tmp_path, set={"duration_s": 0.1})
    under_way, elsewhere = simulate(study, data, 5), DataFolder(data.path)
    assert len(list(islice(under_way, 5))) == 5  # into sim03
    withdraw(elsewhere, "sim01", "", remove=True)
    with pytest.raises(InputError, match="another `study simulate` is writing to it"):
        next(simulate(study, elsewhere, 5))
    with pytest.raises(InputError, match="holds simulated data"):
        elsewhere.enrol(study, "P1", "participant", "gamepad")
    list(under_way)
    rows = {each.id: each.schedule.row for each in data.participants()}
    assert rows == {"sim04": 1, "sim02": 2, "sim03": 3, "sim05": 4}


def pilots_who_sailed(study, data, count=2):
    """By participant and condition, as each recording tells it."""
    list(simulate(study, data, count))
    recordings = map(read_recording, data.path.rglob("trial-*"))
    return {
        (each.info["labels"]["participant"], each.info["labels"]["condition"]): each.scenario.pilot
        for each in recordings
    }


@pytest.mark.parametrize(
    "setting",
    [
        {"pilot": "beginner"},
        {"pilot": "autopilot"},
        {"pilot": "skipper"},
        {"Pilot": "beginner"},
        {"pilot.based_on": "beginner"},
        {"pilot": {"kind": "human-model", "gaze_m": 21}},
        {"pilot": "beginner", "pilot.gaze_m": 21},
    ],
)
def test_a_pilot_that_the_study_names_sails_as_it_is(tmp_path, setting):
    study, data = opened(tmp_path, set=setting)
    named = load_scenario(CHANNEL, overrides=setting).pilot
    assert list(pilots_who_sailed(study, data).values()) == [named] * 4


@pytest.mark.parametrize("setting", [{"pilot.delay_s": 0.9}, {"pilot": {"delay_s": 0.9}}])
def test_a_condition_that_sets_one_key_leaves_people_their_other_traits(tmp_path, setting):
    study, data = opened(tmp_path, conditions=[{"name": "fresh"}, {"name": "slow", "set": setting}])
    sailed, vessel = pilots_who_sailed(study, data), load_vessel("cruiser")[0]
    for who in simulated_ids(2):
        person = simulated_person(vessel, 0, who)
        assert sailed[who, "fresh"] == person
        assert sailed[who, "slow"] == person.model_copy(update={"delay_s": 0.9}) != person


def test_a_simulation_that_the_first_release_began_goes_on_as_it_began(tmp_path):
    study, data = opened(tmp_path, set={"pilot": "beginner"})
    path = data.enrol(study, "sim01", "simulated", "simulated").folder / "schedule.json"
    schedule = json.loads(path.read_text(encoding="utf-8"))
    for saved in schedule["scenarios"]:
        del saved["pilot_keys"]
    path.write_text(json.dumps(schedule), encoding="utf-8")

    study = load_study(study.path, data.reference_participant())
    assert "goes on as it began" in study.warnings[0]
    vessel = load_vessel("cruiser")[0]
    for (who, _), pilot in pilots_who_sailed(study, data).items():
        assert pilot == simulated_person(vessel, 0, who)
