import runpy
import subprocess
from pathlib import Path

import control
import numpy as np
import pytest
import yaml
from scipy.io import loadmat

from helmsway import InputError, analyse_state_space

EXAMPLE = Path(__file__).parents[3] / "docs/examples/mariner.yaml"


@pytest.fixture
def ship_file(tmp_path):
    def write(**changes):
        path = tmp_path / "ship.yaml"
        path.write_text(yaml.safe_dump(yaml.safe_load(EXAMPLE.read_text("utf-8")) | changes))
        return path

    return write


def poles_of(result):
    return np.sort_complex([complex(*pole) for pole in result["poles"]])


@pytest.mark.parametrize("asked", [{}, {"vessel": "Mariner"}, {"derivatives": EXAMPLE}])
def test_mariner_gives_her_published_constants(asked):
    result = analyse_state_space(**asked)
    figures = [
        round(result[key], n) for key, n in (("k_per_s", 3), ("t1_s", 0), ("t2_s", 1), ("t3_s", 1))
    ]
    assert figures == [0.185, 118, 7.8, 18.5]
    assert result["stable"]
    assert result["controllable"]


def test_poles_transfers_and_responses_agree_with_python_control_on_random_systems(ship_file):
    random, base = np.random.default_rng(11), yaml.safe_load(EXAMPLE.read_text("utf-8"))
    for _ in range(5):
        servo = {
            key: float(value * random.uniform(0.7, 1.4)) for key, value in base["servo"].items()
        }
        damping = (base["damping"] * random.uniform(0.8, 1.25, (2, 2))).tolist()
        result = analyse_state_space(derivatives=ship_file(servo=servo, damping=damping))
        system = control.ss(*(result[name] for name in "ABCD"))

        k, _, k_c, field_s, inertia, friction, _ = (servo[key] for key in base["servo"])
        motor = np.polyadd(np.polymul([inertia, friction, 0], [field_s, 1]), [k * k_c])
        hull = np.linalg.eigvals(-np.linalg.solve(base["mass"], damping)) * 7.7175 / 160.93
        assert poles_of(result) == pytest.approx(np.sort_complex([*np.roots(motor), *hull]))
        assert poles_of(result) == pytest.approx(np.sort_complex(system.poles()))

        for s in (0.01j, 0.3 + 1j, 20j):
            ours = [[np.polyval(top, s) for top in row] for row in result["transfer_numerators"]]
            assert ours / np.polyval(result["transfer_denominator"], s) == pytest.approx(
                system(s), rel=1e-6, abs=0
            )

        times_s = np.linspace(0, result["responses"]["t_s"][-1], 3)
        ends = control.step_response(system, times_s).outputs[0, :, -1]
        for cause, end in zip(
            ("helm", "load"), ends * [result["helm_step_rad"], result["load_step_n_m"]], strict=True
        ):
            assert len(result["responses"][cause]) == 3
            for series in result["responses"][cause].values():
                assert series["sway_m_s"][-1] == pytest.approx(end, rel=1e-3)


def test_at_rest_the_helm_moves_the_rudder_and_the_load_pushes_it_back():
    result = analyse_state_space(derivatives=EXAMPLE)
    helm, load = (
        result["responses"][cause]["transition"]["rudder_deg"][-1] for cause in ("helm", "load")
    )
    assert np.radians(helm) == pytest.approx(0.001 * 10 * result["helm_step_rad"] / 0.05)
    assert np.radians(load) == pytest.approx(-0.001 * result["load_step_n_m"] / (2.5 * 0.05))


def test_the_error_of_forward_differences_halves_with_their_step():
    coarse, fine = (
        analyse_state_space(step_s=step_s)["method_errors"] for step_s in (0.004, 0.002)
    )
    # The ratio reaches 2 only as the step vanishes. Another order would give 1 or 4.
    assert coarse["differences"] / fine["differences"] == pytest.approx(2, rel=0.05)
    assert fine["diagonalisation"] < 1e-9


def test_a_rudder_that_cannot_reach_the_sway_leaves_one_state_uncontrollable(ship_file):
    path = ship_file(mass=[[2, 0], [0, 1]], damping=[[1, 0], [1, 3]], rudder=[0, 1])
    result = analyse_state_space(derivatives=path)
    assert (result["controllable"], result["controllability_rank"]) == (False, 4)


def test_repeated_poles_are_said_so(ship_file):
    path = ship_file(mass=[[1, 0], [0, 1]], damping=[[2, 1], [0, 2]])
    result = analyse_state_space(derivatives=path)
    assert result["repeated_poles"]
    assert list(result["responses"]["helm"]) == ["transition", "differences"]
    with pytest.raises(InputError, match=r"pole at -0\.0959\d /s is repeated"):
        analyse_state_space(derivatives=path, method="diagonalisation")


def test_the_exports_hold_the_same_matrices(tmp_path):
    result = analyse_state_space(vessel="cruiser", export=[tmp_path / "a.py", tmp_path / "a.MAT"])
    system, saved = (
        runpy.run_path(str(tmp_path / "a.py"))["system"],
        loadmat(tmp_path / "a.MAT", appendmat=False),
    )
    for name in "ABCD":
        assert getattr(system, name).tolist() == saved[name].tolist() == result[name]
    assert system.input_labels == ["helm_rad", "load_n_m"]


@pytest.mark.parametrize(
    "asked", [{}, {"vessel": "cruiser"}, {"vessel": "coaster"}, {"derivatives": EXAMPLE}]
)
def test_ngspice_runs_the_analog_computer_to_within_one_per_cent(asked, program, tmp_path):
    responses = analyse_state_space(**asked, export=tmp_path / "a.cir")["responses"]
    printed = subprocess.run(
        [program("ngspice"), "-b", "a.cir"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        check=True,
    )
    rows = [line.split() for line in printed.stdout.splitlines() if line[:1].isdigit()]
    _, times_s, *meters = np.array(rows, float).T
    digital = [
        series for cause in ("helm", "load") for series in responses[cause]["transition"].values()
    ]
    for analog, exact in zip(meters, digital, strict=True):
        assert np.interp(responses["t_s"], times_s, analog) == pytest.approx(
            exact, abs=0.01 * np.abs(exact).max()
        )


@pytest.mark.parametrize(
    ("asked", "named"),
    [
        ({"speed_m_s": 0}, "--speed-m-s"),
        ({"step_s": 1}, "diverge; it must be under"),
        ({"vessel": "coaster", "duration_s": 1e6}, "she is unstable"),
        ({"steering": "hydraulic"}, "kind dc-servo"),
        ({"export": "a.txt"}, r"must end in \.py"),
        (
            {"method": "diagonalization", "derivatives": "none.yaml"},
            "did you mean `diagonalisation`",
        ),
    ],
)
def test_bad_input_is_refused_by_name(asked, named):
    with pytest.raises(InputError, match=named):
        analyse_state_space(**asked)


def test_a_mass_matrix_without_an_inverse_is_refused_with_its_line(ship_file):
    with pytest.raises(InputError, match=r"line \d+: mass: .*no inverse"):
        analyse_state_space(derivatives=ship_file(mass=[[1, 2], [2, 4]]))
