"""Where a study's reports and exports go, and how a withdrawal finds them again."""

import itertools
import re
from pathlib import Path
from typing import Any

from sim.base.errors import InputError, NewerFormatError
from sim.files.text import reason, set_aside
from sim.study.data_files import damaged_file_error, read_data_file, save_data_file
from sim.study.folder import DataFolder

_ANALYSIS, _PILOTS, _EXPORT = "analysis", "pilot-analysis", "export"
_REPORT, _TIDY, _TRIALS = "report.html", "tidy.csv", "trials.csv"
_LIST_FILE = "copies.json"
_NOT_FOLDERS = (".csv", ".tsv", ".xlsx", ".pdf", ".docx", ".json", ".txt", ".md")


def analysis_paths(data: DataFolder, out: Path | None, pilots: bool) -> tuple[Path, Path]:
    """Where to write the report, and where the tidy table."""
    out = _checked(data, out or data.path / (_PILOTS if pilots else _ANALYSIS))
    if out.suffix.lower() in (".html", ".htm"):
        return out, out.with_name(f"{out.stem}-tidy.csv")
    if out.suffix.lower() in _NOT_FOLDERS:
        raise InputError(f"{out}: an analysis goes to a folder, or to a .html file")
    return out / _REPORT, out / _TIDY


def export_paths(data: DataFolder, out: Path | None) -> dict[str, Path]:
    """Where to write each kind of export: `bids`, `csv`, or both."""
    if out is not None:
        return {"csv" if out.suffix.lower() == ".csv" else "bids": _checked(data, out)}
    # A dataset may have been filled in by hand, so a later one goes beside it.
    names = itertools.chain(["bids"], (f"bids-{number}" for number in itertools.count(2)))
    folder = data.path / _EXPORT
    bids = next(folder / name for name in names if not (folder / name).exists())
    return {"bids": bids, "csv": folder / _TRIALS}


def _checked(data: DataFolder, out: Path) -> Path:
    if out.resolve().is_relative_to((data.path / "participants").resolve()):
        raise InputError(f"{out}: is among the recordings; give --out another place")
    return out


def note_copy(data: DataFolder, path: Path, ids: list[str]) -> list[str]:
    """Remember whose data went into a file. Returns warnings: no failure here stops an export."""
    inside, root = path.resolve(), data.path.resolve()
    name = (inside.relative_to(root) if root in inside.parents else inside).as_posix()
    try:
        with data.enrolment_lock():
            listed, warnings = _listed(data)
            save_data_file(data.path / _LIST_FILE, {"copies": listed | {name: ids}})
    except InputError as error:
        return [f"a withdrawal will not know of {path}, because {error}"]
    return warnings


def copies_of(data: DataFolder, participant_id: str) -> tuple[list[Path], list[str]]:
    """The reports and exports that hold a participant's data, and any warnings.

    They are those that `note_copy` listed, and those in the default places. The caller must hold
    the folder's `enrolment_lock`.
    """
    noted = [data.path / name for name, ids in _listed(data)[0].items() if participant_id in ids]
    warnings = [
        f"{lost}: was damaged, so look for copies that were written with --out yourself"
        for lost in sorted(data.path.glob("copies.damaged-*.json"))
    ]
    return list(dict.fromkeys(noted + _in_usual_places(data, participant_id))), warnings


def _listed(data: DataFolder) -> tuple[dict[str, Any], list[str]]:
    """The ids in each listed copy, and warnings. A damaged list is set aside, and begun anew."""
    path = data.path / _LIST_FILE
    try:
        copies = read_data_file(path, "copies")["copies"] if path.exists() else {}
    except NewerFormatError:
        raise
    except InputError:
        copies = None
    if isinstance(copies, dict) and all(isinstance(ids, list) for ids in copies.values()):
        return copies, []
    try:
        return {}, [f"{path}: is damaged, and has been kept as {set_aside(path).name}"]
    except OSError as error:
        raise damaged_file_error(path, f"and cannot be moved: {reason(error)}") from None


def _in_usual_places(data: DataFolder, participant_id: str) -> list[Path]:
    """Copies in the default places. An export that was killed halfway is on no list."""
    subject = f"sub-{participant_id}"
    folders = (each.parent for each in sorted(data.path.glob(f"{_EXPORT}/*/{subject}")))
    found = [each for each in folders if re.fullmatch(r"bids(-\d+)?|\.\w+\.part", each.name)]
    tables = {
        _EXPORT: (_TRIALS,),
        **dict.fromkeys((_ANALYSIS, _PILOTS), (_TIDY, _REPORT)),
    }
    for folder, names in tables.items():
        paths = [data.path / folder / name for name in names]
        try:
            if f"\n{subject},".encode() in paths[0].read_bytes():
                found += paths
        except OSError:
            continue
    return found
