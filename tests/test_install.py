"""The built package, away from the checkout. Its dependencies are the ones already installed."""

import json
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

import pytest

from bootstrap import ROOT, python_in

SOURCES = (
    *("pyproject.toml", "README.md", "LICENSE", ".gitignore"),
    *("helmsway.py", "helmsway.pyi", "py.typed", "main.py"),
)
OFFLINE = ("--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--no-cache-dir")


def call(*command, cwd=None, **settings):
    plain = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    return subprocess.run(command, cwd=cwd, env=plain | settings, capture_output=True, text=True)


def succeed(*command, **more):
    done = call(*command, **more)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    copy = tmp_path_factory.mktemp("checkout")
    for name in SOURCES:
        shutil.copy(ROOT / name, copy)
    for name in ("sim", "ui", "assets", "scenarios"):
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    return copy


def install(folder, source):
    """Returns the new environment's python and its site-packages."""
    venv.create(folder, symlinks=sys.platform != "win32")
    packages = next(folder.glob("[Ll]ib/**/site-packages"))
    borrowed = [path for path in sys.path if Path(path).name in ("site-packages", "dist-packages")]
    (packages / "borrowed.pth").write_text("\n".join(borrowed))
    pip = (python_in(folder), "-m", "pip")
    succeed(*pip, "install", *OFFLINE, "--ignore-installed", "--no-compile", source)
    return python_in(folder), packages


def sails(python, folder, **settings):
    command = (python.with_name("helmsway"), "run", "swerve", "--duration", "1", "--json")
    return json.loads(succeed(*command, cwd=folder, **settings))["duration_s"] == 1


def test_from_a_wheel_it_runs_anywhere_even_beside_a_users_sim_and_ui(checkout, tmp_path):
    pytest.importorskip("pip")
    succeed(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path, cwd=checkout)
    python, packages = install(tmp_path / "env", next(tmp_path.glob("*.whl")))
    names = {path.name for path in packages.iterdir() if path.suffix not in (".pth", ".dist-info")}
    assert names == {"helmsway.py", "helmsway", "sim", "ui"}
    assert {path.name for path in (packages / "helmsway").iterdir()} == {"__init__.pyi", "py.typed"}
    assert all((packages / name / "py.typed").exists() for name in ("sim", "ui"))
    for source, installed in (
        ("assets", "sim/data/assets"),
        ("scenarios", "sim/data/scenarios"),
        ("ui", "ui"),
    ):
        files = [path for path in (checkout / source).rglob("*") if path.is_file()]
        assert all(
            (packages / installed / f.relative_to(checkout / source)).exists() for f in files
        )

    work = tmp_path / "work"
    work.mkdir()
    for name in ("ui.py", "sim.py"):
        (work / name).write_text("raise SystemExit('the wrong module')")
    assert sails(python, work, PYTHONPATH=str(work))
    refusal = call(python, "-c", "import helmsway", cwd=work).stderr
    assert "sim.py hides Helmsway's own `sim` package. Rename it" in refusal
    (work / "sim.py").unlink()
    script = "import helmsway; print(helmsway.load_scenario('swerve').name)"
    assert succeed(python, "-c", script, cwd=work) == "swerve\n"
    refusal = call(python, "-c", "from helmsway import make_env", cwd=work).stderr
    assert "ui.py hides Helmsway's own `ui` package. Rename it" in refusal


def test_from_a_git_address_it_runs_anywhere(checkout, tmp_path, program):
    pytest.importorskip("pip")
    repository = shutil.copytree(checkout, tmp_path / "repository")
    git = (program("git"), "-c", "user.name=Test", "-c", "user.email=test@example.invalid")
    for step in (("init",), ("add", "."), ("-c", "commit.gpgsign=false", "commit", "-m", "All")):
        succeed(*git, *step, cwd=repository)
    python, _ = install(tmp_path / "env", f"git+{repository.as_uri()}")
    assert sails(python, tmp_path)
