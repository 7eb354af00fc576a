import pytest
import yaml
from support.fleet import VESSELS, piloted, scenario, vessel

from sim.base.errors import InputError
from sim.files.places import shipped_files
from sim.files.spec import MARKS
from sim.scenario.vessels import load_vessel
from sim.trials.zigzag import measure_handling
from sim.vessel.handling import response_s

LAUNCH = "length_m: 18\nbeam_m: 5\ndraught_m: 1.6\n"


@pytest.fixture
def load(tmp_path):
    def write_and_load(text):
        (tmp_path / "mine.yaml").write_text(text, encoding="utf-8")
        return load_vessel(tmp_path / "mine.yaml")

    return write_and_load


def test_the_fleet_is_every_shipped_vessel_each_with_her_own_drawing():
    assert set(shipped_files("vessel")) - {"kvlcc2-fitted"} == set(VESSELS)
    assert len({vessel(name).drawing.model_dump_json() for name in VESSELS}) == len(VESSELS)


@pytest.mark.parametrize("name", VESSELS)
def test_a_shipped_vessel_states_and_marks_every_figure(name):
    written = yaml.safe_load(shipped_files("vessel")[name].read_text(encoding="utf-8"))

    def assert_marked(loaded, given):
        for key, value in loaded.items():
            if isinstance(value, dict):
                assert_marked(value, given[key])
            elif not isinstance(value, str | bool):
                assert given[key] in [{mark: value} for mark in MARKS], key

    spec, warnings = load_vessel(name)
    assert_marked(spec.model_dump(exclude={"drawing"}, exclude_defaults=True), written)
    assert not warnings


@pytest.mark.parametrize("name", VESSELS)
def test_her_stated_handling_is_how_she_handles(name):
    stated, measured = vessel(name).handling, measure_handling(vessel(name))
    # Fukae Maru's published K is the mean over larger zig-zags than this one.
    assert response_s(measured) == pytest.approx(response_s(stated), rel=0.12)
    assert measured.t_s == pytest.approx(stated.t_s, rel=0.05)


def test_main_dimensions_alone_give_the_regressions_derivatives(load):
    spec, warnings = load(LAUNCH + "block_coefficient: 0.6\n")
    assert not warnings
    # By hand, with c = 1/6 and k = 0.17778.
    assert (spec.hull.y_v, spec.hull.n_v, spec.hull.n_r) == pytest.approx(
        (-0.51259, -0.17778, -0.0644), abs=1e-4
    )
    assert spec.mass_kg == pytest.approx(1025 * 0.6 * 18 * 5 * 1.6)


@pytest.mark.parametrize(
    "size", [(3, 1.3, 0.2), (18, 5, 1.6), (60, 10, 4), (200, 32, 11), (400, 61, 16), (450, 140, 45)]
)
def test_a_vessel_of_main_dimensions_alone_can_be_steered(size):
    length_m, given = size[0], dict(zip(("length_m", "beam_m", "draught_m"), size, strict=True))
    course = {"waypoints_m": [[0, 0], [15 * length_m, 0], [35 * length_m, 10 * length_m]]}
    samples = piloted(scenario(vessel=given, course=course))
    assert abs(samples.cross_track_m).max() < 0.6 * length_m
    assert samples.progress_m[-1] > 37 * length_m


def test_outside_the_regressions_range_there_is_a_warning(load):
    _, warnings = load("length_m: 40\nbeam_m: 4\ndraught_m: 1.5\nblock_coefficient: 0.8\n")
    assert len(warnings) == 3
    assert warnings[2].endswith("add `type: ship`")
    assert "length over beam is 10.00, outside the regression's range of 2.6 to 7.1" in warnings[0]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("mass_kg: -5", "line 4: mass_kg: -5"),
        ("mass_kg: 900000", "line 4: mass_kg.*would not float"),
        ("mass_kg: .nan", "line 4: mass_kg"),
        ("rudder: {height_m: 20}", r"line 4: rudder\.height_m: 20.*too tall"),
        ("rudder: {area_m2: 2, height_m: 0.1}", r"rudder\.height_m.*20 m long"),
        ("rudder: {area_m2: 40}", r"line 4: rudder\.area_m2: 40"),
        ("engine: {max_rpm: 100}", r"line 4: engine\.max_rpm: 100.*cannot reach.*it needs"),
        ("propeller: {diameter_m: 0.1}", r"propeller\.diameter_m: 0.1.*cannot reach"),
        ("propeller: {pitch_m: 0.01}", r"propeller\.pitch_m: 0.01: must be 0.3 to 3 times"),
        ("service_speed_kn: 60", r"line \d+: service_speed_kn: 60: a propeller of"),
        ("propeller: {diameter_m: 9}", r"propeller\.diameter_m: 9.*too large"),
        ("hull: {y_v: 0.3}", r"hull\.y_v: 0.3"),
        ("hull: {n_r: -0.00001}", "hull: .*gain energy"),
        ("hull: 7", "line 4: hull"),
        ("centre_of_gravity_m: 8", "centre_of_gravity_m"),
        ("stern_trim_m: 9", "stern_trim_m"),
        ("handling: {k_per_s: 1, t_s: -1, drift_gain: 0}", "same sign"),
        ("drawing: {outline: [[0.1, 0], [0, 0.1], [-0.1, 0]]}", r"drawing\.outline"),
        ("hull: {n_v: -0.6, n_r: -0.08}\nrudder: {area_m2: 0.01}", "cannot be steered"),
        ("steering: by-wires", "line 4: steering.*did you mean `by-wire`"),
        ("mas_kg: 4000", "did you mean `mass_kg`"),
    ],
)
def test_a_vessel_that_cannot_exist_is_refused_by_key(load, line, message):
    with pytest.raises(InputError, match=message):
        load(f"{LAUNCH}{line}\n")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("length_m: 10\nbeam_m: 9\ndraught_m: 1", "beam_m: 9.*too wide"),
        ("length_m: 10\nbeam_m: 3\ndraught_m: 8", "draught_m: 8"),
        ("length_m: 10\nbeam_m: 3", "draught_m.*required"),
    ],
)
def test_impossible_main_dimensions_are_refused(load, text, message):
    with pytest.raises(InputError, match=message):
        load(text)
