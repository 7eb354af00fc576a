"""The rules of docs/architecture.md that ruff, mypy and import-linter do not check."""

import ast
import json
import re
import tomllib
from collections import defaultdict

import pygame
import pytest
from support.catalogue import ROOT, SOURCES
from support.manual import blocks
from support.player import Player

import helmsway
from sim.drills.kinds import OBJECTIVES
from sim.exchange.routes import reading
from ui.panels.hud import hud
from ui.play.plan import RunPlan
from ui.screens.sail import SailScene

TREES = {path.relative_to(ROOT): ast.parse(path.read_bytes()) for path in SOURCES}
CONTRACTS = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["tool"][
    "importlinter"
]["contracts"]


def test_every_module_says_what_it_is():
    assert [str(path) for path, tree in TREES.items() if not ast.get_docstring(tree)] == []


def test_no_two_classes_share_a_name():
    homes = defaultdict(list)
    for path, tree in TREES.items():
        for node in tree.body:
            if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
                homes[node.name].append(str(path))
    assert {name: paths for name, paths in homes.items() if len(paths) > 1} == {}


def test_the_tests_mirror_the_packages():
    tested = {
        path.parent.relative_to(ROOT / "tests")
        for top in ("sim", "ui")
        for path in (ROOT / "tests" / top).rglob("test_*.py")
    }
    packages = {path.parent for path in TREES if len(path.parts) > 2}
    assert tested - packages == set()
    assert {each for each in packages if len(each.parts) == 2} - tested == set()


def test_the_manuals_picture_has_the_layers_that_are_enforced():
    layered = {
        each["containers"][0]: each["layers"] for each in CONTRACTS if each["type"] == "layers"
    }
    picture = blocks("architecture.md", "text")[0].splitlines()
    drawn = [found[1] for line in picture if (found := re.match(r"│ (\w+(?: \| \w+)*)  ", line))]
    assert drawn == layered["ui"] + layered["sim"]


def test_the_user_interface_reads_only_the_named_parts_of_a_pilots_view():
    reaching = [
        f"{path}:{node.lineno}"
        for path, tree in TREES.items()
        for node in ast.walk(tree)
        if path.parts[0] == "ui"
        and isinstance(node, ast.Attribute)
        and re.search(r"view(\(\))?\.(model|state)$", ast.unparse(node))
    ]
    assert reaching == []


def test_no_import_contract_has_an_exemption():
    assert [each["name"] for each in CONTRACTS if "ignore_imports" in each] == []


def example_with(name):
    """The names that the manual's example of this defines."""
    [source] = [each for each in blocks("architecture.md", "python") if name in each]
    names = {}
    exec(source, names)
    return names


@pytest.mark.parametrize("name", ["fouling_load", "GearedSpec", "AboutScene"])
def test_the_manuals_other_examples_import_what_exists(name):
    assert callable(example_with(name)[name])


def test_the_manuals_judge_needs_only_its_line_in_the_registry(monkeypatch):
    monkeypatch.setitem(OBJECTIVES, "run-for", example_with("RunForSpec")["RunForSpec"])
    objectives = [{"kind": "run-for", "distance_m": 20}]
    summary = helmsway.run({"based_on": "disturbed-straight", "objectives": objectives})
    assert summary["outcome"] == "passed"
    assert summary["duration_s"] < 10


def test_the_manuals_instrument_needs_only_its_line_in_the_registry(monkeypatch):
    def picture():
        with Player(lambda game: SailScene(game, RunPlan.load("swerve"))) as player:
            return pygame.image.tobytes(
                player.app.canvas.surface.subsurface(1110, 296, 150, 28), "RGB"
            )

    without = picture()
    monkeypatch.setattr(
        hud, "INSTRUMENTS", (*hud.INSTRUMENTS, example_with("draw_drift")["draw_drift"])
    )
    assert sum(picture()) < 0.7 * sum(without)  # its dark panel lies over the fog


def test_the_manuals_file_format_needs_only_its_line_in_the_registry(monkeypatch, tmp_path, cli):
    monkeypatch.setattr(
        reading, "FORMATS", (example_with("WAYPOINT_LIST")["WAYPOINT_LIST"], *reading.FORMATS)
    )
    (tmp_path / "route.txt").write_text("WAYPOINTS\n50.0, -1.0\n50.01, -1.0\n")
    status, output, errors = cli("import", tmp_path / "route.txt", "--json")
    assert status == 0, errors
    assert json.loads(output)["start_deg"] == pytest.approx([50.0, -1.0])
