"""The examples on the manual's pages about other programs, exactly as they are printed there."""

import re
import shlex
import shutil
import sys

import pytest
from support.manual import EXAMPLES, blocks


@pytest.mark.parametrize(
    ("page", "made"),
    [
        ("import.md", {"tour.yaml", "inner.yaml"}),
        ("export.md", {"tour-run.gpx", "tour-run.csv"}),
        ("own-pilot.md", {"gazes"}),
    ],
)
def test_the_commands_work(cli, tmp_path, monkeypatch, page, made):
    folder = shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(folder)
    monkeypatch.setattr(sys, "path", list(sys.path))
    for line in "".join(blocks(page, "sh")).splitlines():
        _, command, *arguments = shlex.split(line)
        # With nobody to close a window, the scenario's pilot sails it without one.
        status, output, errors = cli("run" if command == "play" else command, *arguments)
        assert status == 0, errors
        assert "warning" not in errors
        assert command != "play" or re.search("passed|end of course", output)
    assert made <= {path.name for path in folder.iterdir()}


@pytest.mark.parametrize(
    ("page", "language", "example"),
    [
        ("import.md", "csv", "harbour-tour.csv"),
        ("own-pilot.md", "python", "my_pilot.py"),
        ("gym.md", "python", "gym_agent.py"),
    ],
)
def test_a_listing_is_the_file_that_is_tested(page, language, example):
    assert (EXAMPLES / example).read_text(encoding="utf-8").endswith(blocks(page, language)[0])
