import json
import os
import subprocess
import sys
from pathlib import Path
from unittest.mock import patch

import pytest

import bootstrap
from ui.cli.terminal import program_words

# A project with no dependencies and a build backend of its own, so that real pip needs no network.
PYPROJECT = '[build-system]\nrequires = []\nbuild-backend = "backend"\nbackend-path = ["."]\n'
BACKEND = """
import os, zipfile

def build_editable(folder, config_settings=None, metadata_directory=None):
    with zipfile.ZipFile(f"{folder}/toy-1-py3-none-any.whl", "w") as wheel:
        wheel.writestr("toy.pth", os.path.join(os.getcwd(), "source"))  # in UTF-8, as hatchling's
        metadata = "Metadata-Version: 2.1\\nName: toy\\nVersion: 1\\n"
        wheel.writestr("toy-1.dist-info/METADATA", metadata)
        wheel.writestr("toy-1.dist-info/WHEEL", "Wheel-Version: 1.0\\nRoot-Is-Purelib: true\\n")
        wheel.writestr("toy-1.dist-info/RECORD", "")
    return "toy-1-py3-none-any.whl"
"""
MAIN = "import json, os, sys, toy; print(json.dumps([os.getcwd(), sys.argv[1:]])); sys.exit(7)"


@pytest.fixture
def project(tmp_path, monkeypatch):
    root = tmp_path / "操船 checkout"
    (root / "source").mkdir(parents=True)
    (root / "source" / "toy.py").touch()
    (root / "backend.py").write_text(BACKEND)
    (root / "main.py").write_text(MAIN)
    (root / "bootstrap.py").write_bytes(Path(bootstrap.__file__).read_bytes())
    (root / "pyproject.toml").write_text(PYPROJECT)
    (root / "constraints.txt").write_text("numpy==2\n")
    monkeypatch.setattr(bootstrap, "ROOT", root)
    monkeypatch.delenv("CI", raising=False)
    monkeypatch.chdir(tmp_path)
    with patch.dict(os.environ):  # bootstrap.main adds to it
        yield root


@pytest.fixture
def commands(project, monkeypatch):
    """Notes each install and each start, and runs neither."""
    noted = []

    def succeeds(*command, quietly=True):
        if "install" in command:
            noted.append(list(command[command.index("install") :]))
        return "-c" not in command or command[0].exists()

    monkeypatch.setattr(bootstrap, "succeeds", succeeds)
    monkeypatch.setattr(bootstrap, "hand_over", lambda command: noted.append(command[1:]) or 0)
    return noted


def test_with_no_ensurepip_it_sets_up_and_then_passes_everything_on(project, tmp_path, monkeypatch):
    pytest.importorskip("pip")
    script = project / "bootstrap.py"
    real = bootstrap.succeeds
    monkeypatch.setattr(
        bootstrap, "succeeds", lambda *c, **k: "ensurepip" not in c and real(*c, **k)
    )
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_USER", "1")
    bootstrap.set_up(project / ".venv", for_tests=False)

    done = subprocess.run([sys.executable, script, "run", "a b"], capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (7, "")
    assert json.loads(done.stdout) == [str(tmp_path), ["run", "a b"]]


def test_it_starts_in_a_folder_whose_name_the_locale_cannot_read(project, monkeypatch):
    """In the C locale, Python 3.11 reads a .pth file as ASCII; on Windows, in the code page."""
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("LC_ALL", "C")
    monkeypatch.setenv("PYTHONIOENCODING", "cp1252")

    def start():
        done = subprocess.run([sys.executable, project / "bootstrap.py"], capture_output=True)
        assert done.returncode == 7, done.stderr
        return done.stderr.decode()

    assert f"Setting up Helmsway in {project}" in start()
    (path_file,) = project.glob(".venv/**/toy.pth")
    path_file.write_text(str(project / "source"), encoding="utf-8")  # as pip leaves it
    assert start() == ""


def test_path_files_keep_their_meaning_and_those_in_other_encodings_are_left(tmp_path):
    bootstrap.make_environment(tmp_path)
    (packages,) = {folder.resolve() for folder in tmp_path.glob("**/site-packages")}
    (packages / "é").mkdir()
    lines = ["# é", "é", str(tmp_path), "import sys; sys.ship = '操船'"]
    (packages / "a.pth").write_text("\n".join(lines), encoding="utf-8")
    (packages / "b.pth").write_bytes("é".encode("cp1252"))
    bootstrap.make_path_files_ascii(tmp_path)
    assert (packages / "a.pth").read_bytes().isascii()
    assert (packages / "b.pth").read_bytes() == b"\xe9"
    (packages / "b.pth").unlink()
    code = "import json, sys; print(json.dumps([sys.ship, *sys.path]))"
    seen = json.loads(subprocess.check_output([bootstrap.python_in(tmp_path), "-c", code]))
    assert {"操船", str(packages / "é"), str(tmp_path)} <= set(seen)


def test_helmsway_is_told_how_it_was_started(project, commands, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["../bootstrap.py"])
    bootstrap.main([])
    assert program_words()[1:] == ["../bootstrap.py"]


def test_it_installs_again_only_when_something_has_changed(project, commands, monkeypatch):
    def installs(*arguments):
        commands.clear()
        assert bootstrap.main(list(arguments)) == 0
        return commands[:-1]

    assert installs() == [["install", "--editable", "."]]
    assert installs("list", "vessels") == []
    assert installs("test", "-k", "swerve") == [["install", "--editable", ".[dev]"]]
    assert commands[-1] == ["-m", "pytest", "-n", "auto", "-k", "swerve"]
    assert installs("test") == installs() == []
    (project / "pyproject.toml").write_text(PYPROJECT + "# changed")
    assert len(installs()) == 1
    monkeypatch.setenv("CI", "true")
    assert installs("test")[0][-2:] == ["--constraint", "constraints.txt"]


def test_a_failed_install_is_explained_and_tried_again(project, monkeypatch, capsys):
    monkeypatch.setattr(bootstrap, "succeeds", lambda *c, **_: not {"install", "-c"} & set(c))
    for _ in range(2):
        assert bootstrap.main([]) == 2
        assert "error: pip could not install" in capsys.readouterr().err


def test_with_no_pip_at_all_it_is_fetched_or_the_way_to_get_it_is_given(tmp_path, monkeypatch):
    monkeypatch.setattr(bootstrap, "succeeds", lambda *_: False)
    monkeypatch.setattr(bootstrap, "PIP_ADDRESS", (tmp_path / "served").as_uri())
    with pytest.raises(bootstrap.SetupError, match="apt install python3-venv"):
        bootstrap.find_pip(tmp_path)
    (tmp_path / "served").write_bytes(b"pip")
    assert bootstrap.find_pip(tmp_path)[-1].read_bytes() == b"pip"


def test_an_old_python_is_told_so(project, monkeypatch, capsys):
    monkeypatch.setattr(bootstrap, "OLDEST_PYTHON", (99, 0))
    assert bootstrap.main([]) == 2
    assert "needs Python" in capsys.readouterr().err
    assert not (project / ".venv").exists()
