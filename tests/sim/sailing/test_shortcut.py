import pytest
from pydantic import create_model
from support.fleet import scenario

from sim.sailing.shortcut import _needs_plain_python, take_shortcut
from sim.sailing.stepper import Stepper


def with_new_key(section, value):
    """As a later release might have it, with one more key."""
    later = create_model("Later", __base__=type(section), ice_m=(float, 0.0))
    return later.model_construct(**dict(section), ice_m=value)


@pytest.mark.parametrize("section", ["", "environment", "start"])
def test_an_unknown_key_needs_plain_python_only_when_it_is_used(section):
    def stepper(value):
        plan = scenario(duration_s=1)
        if not section:
            return Stepper(with_new_key(plan, value))
        changed = with_new_key(getattr(plan, section), value)
        return Stepper(plan.model_copy(update={section: changed}))

    assert _needs_plain_python(stepper(0.0)) == ""
    used, key = stepper(0.3), f"{section}.ice_m".lstrip(".")
    assert take_shortcut(used) == f"`{key}` is not compiled"
    assert used.state.vessel.step == 0


def test_a_known_feature_is_named_in_words():
    faulty = Stepper(scenario(faults=[{"what": "engine", "at_s": 5}]))
    assert take_shortcut(faulty) == "a fault is not compiled"
