import os
import shutil
from pathlib import Path

import pytest

# Two test processes share two cores, so a library's own threads would only get in the way.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ.update(
    SDL_VIDEODRIVER="dummy",
    SDL_AUDIODRIVER="dummy",
    SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS="1",
    PYGAME_HIDE_SUPPORT_PROMPT="1",
)


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """No test touches the user's own folder."""
    monkeypatch.setenv("HELMSWAY_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture
def reference_data():
    folder = Path(__file__).resolve().parents[2] / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the outside measurements and route files are not beside this checkout")
    return folder


@pytest.fixture
def program():
    """Finds an outside program. Without it a test skips, except in CI, where it fails."""

    def find(name):
        path = shutil.which(name, path=os.environ["PATH"] + os.pathsep + "/usr/sbin")
        if path is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")
        return path

    return find


@pytest.fixture
def cli(capsys):
    """Runs `helmsway ARGS` in this process. Returns its exit status, output and messages."""
    from ui.cli.app import main

    def call(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        return (stop.value.code or 0, *capsys.readouterr())

    return call
