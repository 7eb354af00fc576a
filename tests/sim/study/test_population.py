from statistics import fmean, stdev

from support.studies import files_under, opened

from sim.records.recording import read_recording
from sim.records.verify import verify_recording
from sim.scenario.vessels import load_vessel
from sim.study.population import simulate, simulated_ids, simulated_person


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
