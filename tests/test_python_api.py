"""The public API, and the pages of the manual that describe it and its files."""

import re

import pytest
from support.manual import blocks, page

import helmsway


def test_the_manuals_examples_run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec("\n".join(blocks("python.md", "python")), {})
    assert capsys.readouterr().out.startswith("finished ")


def test_the_manuals_scenarios_load(tmp_path):
    for text in blocks("files.md", "yaml"):
        (tmp_path / "example.yaml").write_text(text, encoding="utf-8")
        assert helmsway.load_scenario(tmp_path / "example.yaml").name == "example"


def test_every_public_name_is_in_the_manual_and_no_other_is_offered():
    assert [
        name for name in helmsway.__all__ if not re.search(rf"\b{name}\b", page("python.md"))
    ] == []
    assert dir(helmsway) == sorted(helmsway.__all__)
    with pytest.raises(AttributeError, match="no attribute 'World'"):
        _ = helmsway.World


def test_every_column_and_key_of_a_recording_is_in_the_manual():
    summary = helmsway.run(helmsway.load_scenario("swerve", overrides={"duration_s": 0.1}))
    recording = helmsway.read_recording(summary["run_dir"])
    names = [*recording.samples, *recording.info, *summary]
    assert [name for name in names if f"`{name}`" not in page("recordings.md")] == []
