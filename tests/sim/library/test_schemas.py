import json
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

from sim.files.places import shipped_files
from sim.library.schemas import schemas
from sim.study.loading import shipped_studies

COURSE = "course: {waypoints_m: [[0, 0], [600, 0]]}\n"


@pytest.fixture(scope="module")
def mistakes():
    validators = {what: Draft202012Validator(schema) for what, schema in schemas().items()}

    def mistakes(what, text):
        document = yaml.load(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        return [f"{e.json_path}: {e.message[:200]}" for e in validators[what].iter_errors(document)]

    return mistakes


@pytest.mark.parametrize("what", ["scenario", "vessel", "steering", "pilot", "study"])
def test_every_shipped_file_is_accepted_as_it_is_written(mistakes, what):
    files = shipped_studies() if what == "study" else shipped_files(what)
    found = {name: mistakes(what, path.read_text(encoding="utf-8")) for name, path in files.items()}
    assert found
    assert not {name: each for name, each in found.items() if each}


@pytest.mark.parametrize(
    "text",
    [
        "start: {heading_deg: 090}",
        "pilot: {gaze_m: 4e1}",
        "steering: {kind: hydraulic}",
        "vessel: {based_on: cruiser, mass_kg: {assumed: 13000}}",
        "rules: [contact]",
        "briefing: [One line., Another.]",
    ],
)
def test_an_authors_short_ways_are_accepted(mistakes, text):
    assert mistakes("scenario", COURSE + text) == []


@pytest.mark.parametrize(
    "text",
    [
        "titel: A",
        "start: {heading_deg: north}",
        "start: {heading_deg: 400}",
        "pilot: {gaze: 40}",
        "pilot: {kind: autopilot, remnant_deg: 1}",
        "steering: {kind: tiller}",
        "vessel: {hull: {y_v: {guessed: -1}}}",
        "rules: [contract]",
        "buoys: [{kind: port}]",
    ],
)
def test_a_mistake_is_marked(mistakes, text):
    assert mistakes("scenario", COURSE + text)


def test_the_published_schemas_have_todays_keys():
    # Only the keys, since the rest may be laid out another way by another release of pydantic.
    def keys(schema):
        return sorted(sorted(part.get("properties", ())) for part in schema["$defs"].values())

    for what, schema in schemas().items():
        path = Path(__file__).parents[3] / "docs" / "schemas" / f"{what}.schema.json"
        published = json.loads(path.read_bytes())
        assert keys(published) == keys(schema), "run: python -m sim.library.schemas docs/schemas"
