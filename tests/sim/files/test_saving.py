import csv
from pathlib import Path

import numpy as np
import pytest

from sim.base.errors import InputError
from sim.files.table import write_table
from sim.files.text import save_text, set_aside


def read_back(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


@pytest.mark.parametrize("text", ["=1+1", "+1", "-2", "@SUM(A1)", " =1", "\t=1", "＝1"])
def test_text_that_looks_like_a_formula_stays_text(tmp_path, text):
    write_table(tmp_path / "t.csv", [text], [[text]])
    assert read_back(tmp_path / "t.csv") == [["'" + text]] * 2


def test_numbers_keep_every_digit_and_text_every_letter(tmp_path):
    row = [-0.1 - 0.2, np.float64(-1.5), -3, None, float("nan"), '深江丸, "a"\r=b']
    write_table(tmp_path / "new" / "t.csv", list("abcdef"), [row])
    assert (tmp_path / "new" / "t.csv").read_bytes().startswith(b"\xef\xbb\xbfa,b")
    assert read_back(tmp_path / "new" / "t.csv")[1:] == [
        ["-0.30000000000000004", "-1.5", "-3", "", "", '深江丸, "a"\n=b']
    ]


def test_a_table_that_fails_half_way_leaves_the_old_file(tmp_path):
    def rows():
        yield [1]
        raise OSError(28, "No space left on device")

    (tmp_path / "t.csv").write_text("old")
    with pytest.raises(InputError, match=r"t\.csv: cannot be written: no space left"):
        write_table(tmp_path / "t.csv", ["a"], rows())
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("t.csv", "old")]


def test_saving_over_a_folder_is_refused(tmp_path):
    with pytest.raises(InputError, match="cannot be written"):
        save_text(tmp_path, "text")


def test_a_damaged_file_is_never_set_aside_over_another(tmp_path):
    for text in ("first", "second"):
        (tmp_path / "settings.json").write_text(text)
        set_aside(tmp_path / "settings.json")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {
        "settings.damaged-1.json": "first",
        "settings.damaged-2.json": "second",
    }


def test_setting_aside_a_missing_file_leaves_nothing_behind(tmp_path):
    with pytest.raises(FileNotFoundError):
        set_aside(tmp_path / "settings.json")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("refusals", [2, 3], ids=["for a moment", "for good"])
def test_a_file_that_another_program_holds_as_on_windows(tmp_path, monkeypatch, refusals):
    path, replace, left = tmp_path / "run.json", Path.replace, iter(range(refusals))

    def replace_unless_held(draft, target):
        if next(left, None) is not None:
            raise PermissionError(13, "Access is denied")
        return replace(draft, target)

    path.write_text("old")
    monkeypatch.setattr("sim.files.text._RENAME_WAITS_S", (0.0, 0.0))
    monkeypatch.setattr(Path, "replace", replace_unless_held)
    if refusals == 2:
        save_text(path, "new")
    else:
        with pytest.raises(InputError, match="is it open in another program"):
            save_text(path, "new")
    assert [each.read_text() for each in tmp_path.iterdir()] == ["new" if refusals == 2 else "old"]
