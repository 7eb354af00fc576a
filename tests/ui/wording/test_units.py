import pytest

from ui.wording.units import restated


# A knot is 1.852 km/h, and a foot 0.3048 m.
@pytest.mark.parametrize(
    ("words", "units", "shown"),
    [
        ("Hit the quay at 0.37 m/s", "knots", "Hit the quay at 0.72 kn"),
        ("Hit the quay at 0.37 m/s", "m/s", "Hit the quay at 0.37 m/s"),
        ("Keep to 10 to 20 kn, 5 m off.", "km/h", "Keep to 18.5 to 37 km/h, 5 m off."),
        ("Pass 7 to 13 m off at 12.0 kn", "feet", "Pass 23 to 43 ft off at 12.0 kn"),
        ("Within 1.5 m; 1,000 m to go", "feet", "Within 4.9 ft; 3,281 ft to go"),
        ("Buoy A5 m, 3 marks, 2 m/min", "feet", "Buoy A5 m, 3 marks, 2 m/min"),
    ],
)
def test_a_drills_words_are_restated_in_the_players_units(words, units, shown):
    assert restated(words, units) == shown
