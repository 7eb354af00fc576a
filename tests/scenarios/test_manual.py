"""The manual's pages on writing drills, held to the program."""

import json
import re
import shlex
import typing

import pytest
from support.manual import blocks, page

from sim.drills.judge import RuleSpec
from sim.drills.kinds import OBJECTIVES, RULES
from sim.drills.orders import OrderSpec
from sim.files.spec import Spec
from sim.pilots.pilot import PilotSpec
from sim.scenario.loading import read_scenario
from sim.scenario.spec import Scenario
from sim.steering.mechanism import SteeringSpec
from sim.vessel.spec import VesselSpec
from sim.world.spec import TrafficSpec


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


def specs_in(annotation):
    """Every spec that a type leads to. A vessel, steering or pilot has a page of its own."""
    if isinstance(annotation, type) and issubclass(annotation, Spec):
        if not issubclass(annotation, VesselSpec | SteeringSpec | PilotSpec):
            yield annotation
            for field in annotation.model_fields.values():
                yield from specs_in(field.annotation)
    else:
        for inner in typing.get_args(annotation):
            yield from specs_in(inner)


def test_every_kind_and_key_is_in_the_reference():
    text = "".join(map(page, ("scenarios.md", "objectives.md", "scoring.md", "identify.md")))
    named = {word for code in re.findall("`(.*?)`", text) for word in re.findall(r"[\w-]+", code)}
    roots = [Scenario, *OBJECTIVES.values(), *RULES.values()]
    specs = {spec for root in roots for spec in specs_in(root)}
    assert {TrafficSpec, RuleSpec, OrderSpec} <= specs  # the search goes deep enough
    keys = {key for spec in specs for key in spec.model_fields}
    assert {*keys, *OBJECTIVES, *RULES} - named == set()


def test_run_prints_the_score_and_each_deduction(cli):
    output = cli("run", "swerve", "--pilot", "hands-off")[1]
    assert re.search(r"Score 50: no medal\n0:2\d +-50 +Collided", output)
