from pathlib import Path

import pytest

from sim.base.errors import InputError
from sim.files import places
from sim.files.places import find, shipped, user_scenarios


@pytest.fixture
def own(home):
    (home / "scenarios").mkdir(parents=True)
    for name in ("My_Drill.YML", "swerve.yaml", "._swerve.yaml", "notes.txt"):
        (home / "scenarios" / name).touch()
    return home / "scenarios"


def test_the_users_scenarios_are_found_by_name(own):
    assert list(user_scenarios()) == ["My_Drill", "swerve"]
    assert find("scenario", "my-drill") == own / "My_Drill.YML"
    with pytest.raises(InputError, match="did you mean `my-drill`"):
        find("scenario", "my-dril")


def test_a_shipped_name_means_the_same_on_every_machine(own):
    assert find("scenario", "Swerve") == shipped("scenarios/swerve.yaml")


def test_a_tilde_that_no_shell_has_expanded_means_the_users_home(monkeypatch):
    monkeypatch.setenv("HELMSWAY_HOME", "~/boats")
    assert places.home() == Path.home() / "boats"
