"""A program or a file that works with one release works with every later one."""

import ast
from pathlib import Path

import pytest
from support.surface import broken, call_facts, pinned, surface

import helmsway


def test_nothing_that_was_offered_has_been_taken_away(tmp_path):
    assert broken(pinned(), surface(tmp_path)) == []


def test_every_command_that_prints_json_has_its_keys_pinned():
    promised = pinned()
    offering = [subject for subject, facts in promised.items() if "--json" in facts]
    assert "$ helmsway trial imo" in offering
    assert [subject for subject in offering if not promised.get(f"{subject} prints")] == []


@pytest.mark.parametrize(
    ("later", "still_works"),
    [
        (lambda a, b=1, c=2, *, d=3, e=4: None, True),
        (lambda a=0, b=1, d=3: None, True),
        (lambda a, b=1: None, False),
        (lambda x, b=1, *, d=3: None, False),
        (lambda a, c=2, b=1, *, d=3: None, False),
        (lambda a, *, b=1, d=3: None, False),
        (lambda a, b=2, *, d=3: None, False),
        (lambda a, b=1, *, d=3, e: None, False),
    ],
)
def test_the_pin_lets_additions_through_and_nothing_else(later, still_works):
    promised = {"f": list(call_facts(lambda a, b=1, *, d=3: None))}
    assert (broken(promised, {"f": list(call_facts(later))}) == []) == still_works


def test_a_type_checker_sees_the_names_that_a_program_gets():
    tree = ast.parse(Path(helmsway.__file__).with_suffix(".pyi").read_bytes())
    imports = [node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)]
    typed = {name.asname: node.module for node in imports for name in node.names}
    assert {name: typed.get(name) for name in helmsway.__all__} == helmsway._HOMES


def test_a_scenario_may_be_given_in_any_form():
    loaded = helmsway.load_scenario("swerve")
    assert helmsway.load_scenario(loaded) == loaded
    assert helmsway.Simulation("swerve").scenario == loaded
    mapping = {"based_on": "swerve", "duration_s": 0.1}
    assert helmsway.run(mapping)["duration_s"] == pytest.approx(0.1)
