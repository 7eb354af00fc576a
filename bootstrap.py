"""Sets Helmsway up in `.venv` beside this file, and starts it. It needs nothing but Python.

python3 bootstrap.py [ARGS]         the game, or `helmsway ARGS`
python3 bootstrap.py test [ARGS]    the tests, as `pytest -n auto ARGS`
"""

from __future__ import annotations  # so that an old Python gets as far as being told so

import hashlib
import io
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
OLDEST_PYTHON = (3, 11)
PIP_ADDRESS = "https://bootstrap.pypa.io/pip/pip.pyz"


class SetupError(Exception):
    """The message says what went wrong and what to do."""


def say(message: str) -> None:
    # Standard output is the command's own: with --json it must hold nothing else.
    print(message, file=sys.stderr, flush=True)


def succeeds(*command: str | Path, quietly: bool = True) -> bool:
    # These settings of the system's pip would send an install outside the environment.
    elsewhere = ("PIP_TARGET", "PIP_PREFIX", "PYTHONPATH")
    settings = {name: value for name, value in os.environ.items() if name not in elsewhere}
    settings.update(PIP_USER="0", PIP_DISABLE_PIP_VERSION_CHECK="1", PYTHONIOENCODING="utf-8")
    output = subprocess.DEVNULL if quietly else 2
    try:
        done = subprocess.run(command, cwd=ROOT, env=settings, stdout=output, stderr=output)
    except OSError:
        return False
    return done.returncode == 0


def python_in(environment: Path) -> Path:
    return environment / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")


def make_path_files_ascii(environment: Path) -> None:
    """An editable install names its folder in a .pth file, in UTF-8, which Python 3.11 reads in the
    locale's encoding. It then misses the folder or cannot start. ASCII reads the same in all."""
    packages = "Lib" if sys.platform == "win32" else "lib/python*"
    for file in environment.glob(f"{packages}/site-packages/*.pth"):
        try:
            text = file.read_text(encoding="utf-8-sig")
        except UnicodeDecodeError:
            continue  # another tool wrote it, in the locale's encoding
        if not text.isascii():
            lines = [_ascii_path_line(line, file.parent) for line in text.split("\n")]
            file.write_text("\n".join(lines), encoding="ascii", errors="backslashreplace")


def _ascii_path_line(line: str, packages: Path) -> str:
    if line.isascii() or line.startswith(("#", "import ", "import\t")):
        return line
    return f"import sys; sys.path.append({str(packages / line.rstrip())!a})"


def make_environment(environment: Path) -> None:
    if succeeds(
        python_in(environment), "-c", f"import sys; sys.exit(sys.version_info < {OLDEST_PYTHON})"
    ):
        return
    import venv

    # One whose Python has gone or is too old is made again. Any other folder is only added to.
    stale = (environment / "pyvenv.cfg").exists()
    venv.create(environment, clear=stale, symlinks=sys.platform != "win32", with_pip=False)


def find_pip(environment: Path) -> list[str | Path]:
    """A command that runs pip for the environment. Debian's Python comes without `ensurepip`."""
    python = python_in(environment)
    own: list[str | Path] = [python, "-m", "pip"]
    if succeeds(*own, "--version") or succeeds(python, "-m", "ensurepip"):
        return own
    borrowed: list[str | Path] = [sys.executable, "-m", "pip", "--python", python]
    if succeeds(*borrowed, "list"):
        return borrowed
    import http.client
    import urllib.request

    say(f"This Python has no pip. Fetching {PIP_ADDRESS}")
    try:
        with urllib.request.urlopen(PIP_ADDRESS, timeout=60) as answer:
            (environment / "pip.pyz").write_bytes(answer.read())
    except (OSError, http.client.HTTPException) as error:
        raise SetupError(
            f"pip could not be fetched ({error}). Install it, and try again: "
            "on Debian or Ubuntu, `sudo apt install python3-venv`."
        ) from None
    return [python, environment / "pip.pyz"]


def set_up(environment: Path, for_tests: bool) -> None:
    """Install what is needed, unless just that was installed last time."""
    make_path_files_ascii(environment)  # the user may have run pip since the last start
    constraints = ROOT / "constraints.txt"
    pinned = bool(os.environ.get("CI")) and constraints.exists()
    recipe = [os.fsencode(ROOT), (ROOT / "pyproject.toml").read_bytes()]
    recipe += [constraints.read_bytes()] if pinned else []
    wanted = hashlib.sha256(b"\0".join(recipe)).hexdigest()
    # What the tests need includes all that the game does.
    stamps = [environment / "ready-to-play", environment / "ready-to-test"][: 1 + for_tests]
    if python_in(environment).exists() and stamps[-1].exists() and stamps[-1].read_text() == wanted:
        return
    say(f"Setting up Helmsway in {environment}. The first time, this takes a minute or two.")
    make_environment(environment)
    install = ["install", "--editable", ".[dev]" if for_tests else "."]
    install += ["--constraint", constraints.name] if pinned else []
    if not succeeds(*find_pip(environment), *install, quietly=False):
        raise SetupError("pip could not install what Helmsway needs; its messages are above.")
    make_path_files_ascii(environment)
    for stamp in stamps:
        stamp.write_text(wanted)


def hand_over(command: list[str]) -> int:
    if sys.platform != "win32":
        os.execv(command[0], command)  # so that signals and the exit status are the command's own
    with subprocess.Popen(command) as child:
        while True:
            try:
                return child.wait()
            except KeyboardInterrupt:
                continue  # the child has it too, and is closing its recording


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        say(f"error: Helmsway needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
        return 2
    environment, for_tests = ROOT / ".venv", arguments[:1] == ["test"]
    try:
        set_up(environment, for_tests)
    except (SetupError, OSError) as error:
        say(f"error: {error}")
        return 2
    except KeyboardInterrupt:
        return 130
    python = str(python_in(environment))
    if for_tests:
        os.chdir(ROOT)
        if sys.platform == "win32":
            os.environ["PYTHONUTF8"] = "1"  # the tests read and write their own files as UTF-8
        return hand_over([python, "-m", "pytest", "-n", "auto", *arguments[1:]])
    # So that a command which Helmsway suggests can begin as this one did.
    os.environ.update(HELMSWAY_BOOTSTRAP_PYTHON=sys.executable, HELMSWAY_BOOTSTRAP=sys.argv[0])
    return hand_over([python, str(ROOT / "main.py"), *arguments])


if __name__ == "__main__":
    if isinstance(sys.stderr, io.TextIOWrapper) and not sys.stderr.isatty():
        sys.stderr.reconfigure(encoding="utf-8", errors="backslashreplace")  # as Helmsway's own is
    sys.exit(main(sys.argv[1:]))
