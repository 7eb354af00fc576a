"""The manual's pages on writing drills, held to the program."""

import json
import re
import shlex

import pytest
from support.manual import blocks, page

from sim.drills import spec as drill_spec
from sim.drills.kinds import OBJECTIVES, RULES
from sim.drills.orders import OrderSpec
from sim.files.spec import Spec
from sim.scenario import spec as scenario_spec
from sim.scenario.loading import read_scenario


def test_an_instructor_gets_from_nothing_to_a_scored_drill(home, cli):
    *steps, variation = blocks("drills.md", "yaml")
    path = home / "scenarios" / "harbour-entry.yaml"
    path.parent.mkdir(parents=True)
    for count in range(1, len(steps) + 1):
        path.write_text("".join(steps[:count]), encoding="utf-8")
        assert read_scenario("harbour-entry")[1] == []

    check, *runs = (shlex.split(line)[1:] for line in blocks("drills.md", "sh")[1].splitlines())
    assert cli(*check)[0] == 0
    summaries = [json.loads(cli(*run, "--json")[1]) for run in runs]
    assert [(each["outcome"], each["medal"]) for each in summaries] == [
        ("passed", "gold"),
        ("failed", None),
        ("passed", "gold"),
    ]

    path.with_name("fog.yaml").write_text(variation, encoding="utf-8")
    fog = read_scenario("fog")[0]
    assert (fog.visibility_m, fog.hints, len(fog.objectives)) == (60, [], 2)
    assert cli("check", path.with_name("fog.yaml"))[0] == 0


@pytest.mark.parametrize("name", ["scenarios.md", "objectives.md"])
def test_the_references_examples_load(name, tmp_path):
    [example] = blocks(name, "yaml")
    (tmp_path / "example.yaml").write_text(example, encoding="utf-8")
    assert read_scenario(tmp_path / "example.yaml")[1] == []


def test_every_kind_and_key_is_in_the_reference():
    text = page("scenarios.md") + page("objectives.md") + page("scoring.md")
    named = {word for code in re.findall("`(.*?)`", text) for word in re.findall(r"[\w-]+", code)}
    specs = [*OBJECTIVES.values(), *RULES.values(), OrderSpec]
    for module in (scenario_spec, drill_spec):
        classes = [each for each in vars(module).values() if isinstance(each, type)]
        specs += [c for c in classes if issubclass(c, Spec) and c.__module__ == module.__name__]
    keys = {key for spec in specs for key in spec.model_fields}
    assert {*keys, *OBJECTIVES, *RULES} - named == set()


def test_run_prints_the_score_and_each_deduction(cli):
    output = cli("run", "swerve", "--pilot", "hands-off")[1]
    assert re.search(r"Score 50: no medal\n0:2\d +-50 +Collided", output)
