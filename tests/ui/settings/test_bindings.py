import pytest

from sim.base.messages import english
from ui.settings.bindings import control_name, names_together


@pytest.mark.parametrize(
    ("family", "controls", "label"),
    [
        ("keyboard", ["left", "right"], "← →"),
        ("keyboard", ["page up", "page down"], "Page Up Down"),
        ("keyboard", ["space", "left shift"], "Space Left Shift"),
        ("pad", ["leftx-", "leftx+"], "L stick ← →"),
        ("pad", ["dpup", "lefty+"], "D-pad ↑ L stick ↓"),
        ("pad", ["back", "lefttrigger", "a"], "View LT A"),
        ("wheel", ["button4", "button5@A wheel"], "Button 5 6"),
        ("wheel", ["axis0-", "axis0+"], "Axis 1 − +"),
        ("wheel", ["pedal1+", "pedal2+"], "Pedal 2 + Pedal 3 +"),
        ("wheel", ["hat0left"], "D-pad ←"),
        ("wheel", [], ""),
    ],
)
def test_controls_of_one_group_share_its_name(family, controls, label):
    assert english(names_together([control_name(family, each) for each in controls])) == label
