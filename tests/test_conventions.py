"""The rules of docs/architecture.md that ruff, mypy and import-linter do not check."""

import ast
import re
import tomllib
from collections import defaultdict

import pytest
from support.catalogue import ROOT, SOURCES
from support.manual import blocks

import helmsway
from sim.drills.kinds import OBJECTIVES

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
