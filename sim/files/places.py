"""Where files live: those that ship with the program, and the user's own."""

import os
from functools import cache
from pathlib import Path

import platformdirs

from sim.base.errors import InputError, suggestion
from sim.files.spec import plain_name

YAML_SUFFIXES = (".yaml", ".yml")
_FOLDERS = {
    "scenario": "scenarios",
    "vessel": "assets/vessels",
    "steering": "assets/steering",
    "pilot": "assets/pilots",
}


@cache
def shipped(relative: str) -> Path:
    """A file or folder under `scenarios/` or `assets/`, in a checkout or in an install."""
    package = Path(__file__).resolve().parent.parent
    installed = package / "data"
    return (installed if installed.is_dir() else package.parent) / relative


def shipped_files(what: str) -> dict[str, Path]:
    """Every shipped scenario, vessel, steering or pilot, by name."""
    return dict(_listed(_FOLDERS[what]))


@cache
def _listed(folder: str) -> list[tuple[str, Path]]:
    """Cached, because a sweep asks several times for every case."""
    return sorted((path.stem, path) for path in shipped(folder).glob("*.yaml"))


def user_scenarios() -> dict[str, Path]:
    """Every scenario file in the user's own folder, by name, whether or not it can be read."""
    try:
        paths = sorted((home() / "scenarios").iterdir())
    except OSError:
        return {}
    return {
        path.stem: path
        for path in paths
        # A name with a leading dot is an editor's lock or a Mac's shadow file.
        if path.suffix.lower() in YAML_SUFFIXES and not path.name.startswith(".")
    }


def find(what: str, name_or_path: str | os.PathLike[str], beside: Path = Path()) -> Path:
    """The file for a name, or else for a path, which is taken from the folder `beside`.

    A shipped name comes before the user's own, so that it means the same on every machine.
    """
    text, own = os.fspath(name_or_path), user_scenarios() if what == "scenario" else {}
    known = {plain_name(name): path for name, path in own.items()} | shipped_files(what)
    if isinstance(name_or_path, str) and plain_name(text) in known:
        return known[plain_name(text)]
    path = beside / os.path.expanduser(text)  # noqa: PTH111  (pathlib's raises on an unknown user)
    if "\\" in text and not os.path.isfile(path):  # noqa: PTH113
        path = beside / text.replace("\\", "/")  # from a file that was written on Windows
    looks_like_path = path.suffix.lower() in YAML_SUFFIXES or len(Path(text).parts) > 1
    if os.path.isfile(path) or looks_like_path:  # noqa: PTH113  (pathlib's raises on a long name)
        return path
    files = [text + end for end in YAML_SUFFIXES if os.path.isfile(f"{path}{end}")]  # noqa: PTH113
    fix = f"did you mean `{files[0]}`?" if files else suggestion(text, known)
    raise InputError(f"there is no {what} named `{text}`; {fix}")


def home() -> Path:
    """The user's own folder. `HELMSWAY_HOME` overrides the system's choice."""
    chosen = os.path.expanduser(os.environ.get("HELMSWAY_HOME", ""))  # noqa: PTH111
    return Path(chosen) if chosen else platformdirs.user_data_path("helmsway", appauthor=False)
