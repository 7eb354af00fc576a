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
        ("速力は5 kn以下", "km/h", "速力は9.3 km/h以下"),
        ("速力は5kn以下、岸から３m離れる", "km/h", "速力は9.3km/h以下、岸から３m離れる"),
        ("岸から３m離れる", "feet", "岸から9.8ft離れる"),
        ("ブイから7〜13 mを通る", "feet", "ブイから23〜43 ftを通る"),
        ("속력은 5 kn이하", "km/h", "속력은 9.3 km/h이하"),
        ("ความเร็ว5 knหรือน้อยกว่า", "km/h", "ความเร็ว9.3 km/hหรือน้อยกว่า"),
        ("не быстрее 5 kn", "m/s", "не быстрее 2.6 m/s"),
        ("Pass 7–13 m off", "feet", "Pass 23–43 ft off"),
        ("à 5 mètres, 1,5 m, 4 m², .5 m", "feet", "à 5 mètres, 1,5 m, 4 m², .5 m"),
        ("Turn to 090° after 5m — then go", "feet", "Turn to 090° after 5m — then go"),
    ],
)
def test_a_drills_words_are_restated_in_the_players_units(words, units, shown):
    assert restated(words, units) == shown
