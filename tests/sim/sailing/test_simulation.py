import copy

import helmsway


def test_a_shallow_copy_goes_its_own_way():
    original = helmsway.Simulation("swerve")
    twin = copy.copy(original)
    twin.step()
    assert (original.observe().t_s, twin.observe().t_s) == (0.0, 0.02)


def test_a_snapshot_stays_as_it_was_after_the_run_has_gone_on():
    simulation = helmsway.Simulation("leaving-a-berth")
    snapshot = simulation.snapshot()
    kept = copy.deepcopy(snapshot)
    while simulation.snapshot().lines:
        simulation.step()
    assert snapshot.lines
    assert snapshot == kept


def test_a_users_note_is_not_counted_as_a_contact():
    with helmsway.Run("swerve") as run:
        run.step()
        run.log("contact", "with the coastguard")
    assert run.summary()["contacts"] == 0
    assert helmsway.verify_recording(run.folder)["verified"]
