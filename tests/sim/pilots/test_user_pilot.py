import json
import pickle
import subprocess
import sys
from pathlib import Path

import pytest

import helmsway
from sim.pilots.user import load_user_pilot, names_user_pilot

EXAMPLE = Path(__file__).parents[3] / "docs" / "examples" / "my_pilot.py"
IMPORT = "from helmsway import Command\n"


@pytest.fixture
def write(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "path", list(sys.path))

    def write_pilot(source, name="mine.py"):
        (tmp_path / name).write_text(source, encoding="utf-8")
        return tmp_path / name

    return write_pilot


def first_sample():
    return helmsway.Simulation(helmsway.load_scenario("straight-line")).observe()


def test_the_manuals_example_keeps_the_lane_and_its_run_can_be_verified(cli, write):
    pilot = f"{write(EXAMPLE.read_text(), 'my_pilot.py')}:MyPilot"
    status, output, _ = cli("run", "lane-change", "--pilot", pilot, "--json")
    summary = json.loads(output)
    assert status == 0
    assert (summary["outcome"], summary["share_in_corridor"]) == ("passed", 1)
    labels = helmsway.read_recording(summary["run_dir"]).info["labels"]
    assert labels["user_pilot"] == "my_pilot.py:MyPilot"
    assert cli("replay", summary["run_dir"], "--verify")[0] == 0


def test_its_commands_are_recorded_and_what_it_prints_leaves_the_json_clean(cli, write):
    path = write(IMPORT + "print('hi')\ndef steer(s):\n    print(s)\n    return Command(0.25, 0.5)")
    _, output, _ = cli("run", "lane-change", "--pilot", f"{path}:steer", "--duration", 1, "--json")
    samples = helmsway.read_recording(json.loads(output)["run_dir"]).samples
    assert set(samples["helm_input"]) == {0.25}
    assert set(samples["throttle"]) == {0.5}


SOLVER = """
import ctypes, os, sys
os.write(1, b"loaded\\n")
def steer(sample):
    if sample.t_s == 0:
        os.write(1, b"unbuffered\\n")
        ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None).puts(b"buffered by C")
    return Command(0, sample.throttle)
"""


@pytest.mark.parametrize(
    "command", ["run", "sweep --vary seed=1,2 --jobs 1", "sweep --vary seed=1,2 --jobs 2"]
)
def test_what_a_c_library_prints_leaves_the_json_clean(write, tmp_path, command):
    pilot = f"{write(IMPORT + SOLVER)}:steer"
    options = ["lane-change", "--pilot", pilot, "--duration", "1", "--out", tmp_path / "out"]
    main = Path(helmsway.__file__).with_name("main.py")
    done = subprocess.run(
        [sys.executable, main, *command.split(), *options, "--json"], capture_output=True, text=True
    )
    assert json.loads(done.stdout)
    assert all(words in done.stderr for words in ("loaded", "unbuffered", "buffered by C"))


def test_each_run_starts_afresh_even_in_a_process_without_the_file(write):
    path = write(IMPORT + "seen = []\ndef f(s):\n    seen.append(s); return Command(len(seen), 0)")
    factory = pickle.loads(pickle.dumps(load_user_pilot(f"{path}:f")))
    path.unlink()
    first, sample = factory(), first_sample()
    assert [first(sample).helm_input for _ in range(2)] == [1, 2]
    assert factory()(sample).helm_input == 1


def test_it_can_be_a_dataclass_and_import_a_file_beside_it(write):
    write("HELM = 0.125", "gains_beside_the_pilot.py")
    path = write(
        f"from __future__ import annotations\n{IMPORT}import dataclasses\n"
        "from gains_beside_the_pilot import HELM\n"
        "@dataclasses.dataclass\nclass P:\n    helm: float = HELM\n"
        "    def __call__(self, s): return Command(self.helm, 0)"
    )
    assert load_user_pilot(f"{path}:P")()(first_sample()).helm_input == 0.125


@pytest.mark.parametrize(
    ("source", "name", "message"),
    [
        ("class MyPilot: pass", ":MyPliot", "has no `MyPliot`; did you mean `MyPilot`?"),
        ("class MyPilot: pass", "", "as `mine.py:MyPilot`"),
        ("class P: pass", ":P", "def __call__(self, sample)"),
        ("x = 1", ":P", "defines no class or function"),
        ("\ndef f(s) pass", ":f", "line 2: is not valid Python"),
        ("\n\nimport not_installed", ":f", "line 3: could not be loaded: ModuleNotFoundError"),
        ("raise SystemExit", ":f", "line 1: could not be loaded"),
        ("class P:\n    def __init__(self, gain): pass", ":P", "could not make a `P`"),
        ("def f(s):\n    return s.north", ":f", "line 2: `f` failed: AttributeError"),
        ("def f(s): pass", ":f", "returned None at 0 s"),
        (IMPORT + "def f(s): return Command(float('nan'), 0)", ":f", "finite"),
    ],
)
def test_a_mistake_is_named(cli, write, source, name, message):
    status, _, errors = cli("run", "lane-change", "--pilot", f"{write(source)}{name}")
    assert status == 2
    assert message in errors


def test_a_pilot_that_fails_part_way_leaves_a_recording(cli, write, tmp_path):
    path = write(IMPORT + "def f(s): return Command(0 / (1 - s.t_s), 0)")
    assert cli("run", "lane-change", "--pilot", f"{path}:f", "--out", tmp_path / "run")[0] == 2
    recording = helmsway.read_recording(tmp_path / "run")
    assert recording.summary["outcome"] == "aborted"
    assert len(recording.samples["t_s"]) == 50


def test_a_second_interrupt_stops_a_pilot_that_never_returns(cli, write, tmp_path):
    path = write("import signal\ndef f(s):\n    while True: signal.raise_signal(signal.SIGINT)")
    assert cli("run", "lane-change", "--pilot", f"{path}:f", "--out", tmp_path / "run")[0] == 130
    assert helmsway.read_recording(tmp_path / "run").summary["reason"] == "interrupted"


@pytest.mark.parametrize(
    "pilot", ["mine.py:P", "mine.py", "{based_on: 'mine.py:P'}", "{kind: 'mine.py:P'}"]
)
def test_only_the_pilot_flag_loads_code(cli, write, tmp_path, monkeypatch, pilot):
    monkeypatch.chdir(tmp_path)
    write("open('ran', 'w').close()\ndef P(s): pass")
    write(f"course: {{waypoints_m: [[0, 0], [99, 0]]}}\npilot: {pilot}", "shared.yaml")
    assert cli("run", "shared.yaml")[0] == 2
    assert cli("check", "shared.yaml")[0] != 0
    assert cli("run", "lane-change", "--set", f"pilot={pilot}")[0] == 2
    assert not (tmp_path / "ran").exists()


def test_code_is_told_from_presets_and_windows_paths():
    assert all(map(names_user_pilot, ["a.py:P", r"C:\my pilots\a.PY:P", "a.py"]))
    assert not any(map(names_user_pilot, ["expert", r"C:\a.py\p.yaml", "copy.yaml"]))


@pytest.mark.parametrize(
    ("pilot", "fix"),
    [("mine:P", "write it as `my_pilot.py:MyPilot`"), ("~no-such-user/a.py:P", "no such file")],
)
def test_a_file_that_is_named_amiss_is_explained(cli, pilot, fix):
    status, _, errors = cli("run", "swerve", "--pilot", pilot)
    assert status == 2
    assert fix in errors
