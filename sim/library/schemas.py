"""JSON Schemas for editors: `python -m sim.library.schemas docs/schemas`.

The specs describe a file once its names are looked up and its defaults filled in. These describe it
as an author writes it. They are a guide while typing; `helmsway check` is the full check.
"""

import json
import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue, models_json_schema
from pydantic_core import core_schema

from sim.base.version import FORMAT_VERSION
from sim.drills.kinds import OBJECTIVES, RULES
from sim.files.spec import MARKS, NUMERIC, ONE_OR_MORE, Spec
from sim.files.text import save_text
from sim.pilots.kinds import PILOTS
from sim.pilots.manoeuvres.kinds import MANOEUVRES
from sim.scenario.spec import Scenario
from sim.steering.kinds import MECHANISMS
from sim.study.spec import StudySpec
from sim.vessel import spec as vessel_spec

Schema = dict[str, Any]
_ROOTS = {
    "scenario": "Scenario",
    "vessel": "VesselSpec",
    "steering": "SteeringSpec",
    "pilot": "PilotSpec",
    "study": "StudySpec",
}
# Where one of these is asked for, its `kind` says which spec applies.
_KINDS: dict[str, Mapping[str, type[Spec]]] = {
    "SteeringSpec": MECHANISMS,
    "PilotSpec": PILOTS,
    "ObjectiveSpec": OBJECTIVES,
    "RuleSpec": RULES,
    "ManoeuvreSpec": MANOEUVRES,
}
_NUMBER: Schema = {
    "type": ["number", "string", "object"],
    "pattern": r"^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$",  # some YAML readers take 090 for text
    "properties": {mark: {"type": ["number", "string"]} for mark in MARKS},
    "additionalProperties": False,
    "minProperties": 1,
    "maxProperties": 1,
}
_ANY_NUMBER = "any number"  # stands for a reference to it, which pydantic would try to follow
_PRESET_KEYS: Schema = {
    "format": {"const": FORMAT_VERSION},
    "based_on": {"type": "string", "description": "The name or path of what this one changes."},
}
_NEEDS_A_COURSE = {"required": ["course"], "properties": {"course": {"required": ["waypoints_m"]}}}
_TUNED_FOR = {"type": "string", "description": "The vessel that these figures were chosen for."}


def _reference(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}


class _AsWritten(GenerateJsonSchema):
    """Generates schemas that allow the short forms an author may write."""

    def function_before_schema(
        self, schema: core_schema.BeforeValidatorFunctionSchema
    ) -> JsonSchemaValue:
        inner, function = super().function_before_schema(schema), schema["function"]["function"]
        if function is NUMERIC.func and inner.get("type") in ("number", "integer"):
            return inner | {"type": _ANY_NUMBER}
        return {"anyOf": [{"type": "string"}, inner]} if function is ONE_OR_MORE.func else inner

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def _one_of_its_kinds(kinds: Mapping[str, str], definitions: Schema, preset: bool) -> Schema:
    cases: list[Schema] = [
        {
            "if": {"type": "object", "properties": {"kind": {"const": kind}}, "required": ["kind"]},
            "then": _reference(name),
        }
        for kind, name in kinds.items()
    ]
    choice: Schema = {"type": ["string", "object"], "properties": {"kind": {"enum": list(kinds)}}}
    if not preset:  # a bare word is a kind, with all its defaults
        bare = {"if": {"type": "string"}, "then": {"enum": list(kinds)}}
        return choice | {"required": ["kind"], "allOf": [bare, *cases]}
    # With no `kind` it is that of the base, which only the program can look up.
    any_kind = {"anyOf": [{"type": "string"}, *(case["then"] for case in cases)]}
    for name in kinds.values():
        definitions[name].pop("required", None)
        definitions[name]["properties"] |= _PRESET_KEYS
    return choice | {"allOf": [{"if": {"required": ["kind"]}, "else": any_kind}, *cases]}


def _definitions() -> Schema:
    specs: list[type[Spec]] = [Scenario, StudySpec]
    specs += [spec for kinds in _KINDS.values() for spec in kinds.values()]
    references, whole = models_json_schema(
        [(each, "validation") for each in specs], schema_generator=_AsWritten
    )
    text = json.dumps(whole["$defs"]).replace(
        f'"type": "{_ANY_NUMBER}"', '"$ref": "#/$defs/Number"'
    )
    definitions: Schema = json.loads(text) | {"Number": _NUMBER}
    # Two specs may share a class name, and then go by their modules too.
    names = {spec: each["$ref"].rpartition("/")[2] for (spec, _), each in references.items()}
    for name, kinds in _KINDS.items():
        named = {kind: names[spec] for kind, spec in kinds.items()}
        definitions[name] = _one_of_its_kinds(named, definitions, name in _ROOTS.values())
    for spec in PILOTS.values():
        definitions[names[spec]]["properties"]["tuned_for"] = _TUNED_FOR
    for name in definitions.keys() & vars(vessel_spec).keys() - {"PartSpec", "Number"}:
        definitions[name].pop("required", None)  # what is left out is estimated
    definitions["VesselSpec"]["type"] = ["string", "object"]
    definitions["VesselSpec"]["properties"] |= _PRESET_KEYS
    definitions["Scenario"]["properties"] |= _PRESET_KEYS
    definitions["Scenario"] |= {"if": {"required": ["based_on"]}, "else": _NEEDS_A_COURSE}
    definitions["Scenario"]["description"] = "A scenario. Only `course` is required."
    definitions["Scenario"]["properties"]["briefing"]["type"] = ["string", "array"]
    for name in ("Scenario", "CourseSpec", "StartSpec"):
        del definitions[name]["required"]
    definitions["TrafficSpec"]["required"].remove("vessel")
    return definitions


def _used(part: Any, definitions: Schema, found: Schema) -> Schema:
    """The definitions that `part` leads to."""
    if isinstance(part, dict) and "$ref" in part:
        name = part["$ref"].rpartition("/")[2]
        if name not in found:
            found[name] = definitions[name]
            _used(found[name], definitions, found)
    for inner in (
        part.values() if isinstance(part, dict) else part if isinstance(part, list) else ()
    ):
        _used(inner, definitions, found)
    return found


def schemas() -> dict[str, Schema]:
    definitions = _definitions()
    return {
        what: {
            "$schema": GenerateJsonSchema.schema_dialect,
            "title": f"Helmsway {what}",
            **_reference(root),
            "$defs": dict(sorted(_used(_reference(root), definitions, {}).items())),
        }
        for what, root in _ROOTS.items()
    }


def write_schemas(folder: Path) -> None:
    for what, schema in schemas().items():
        save_text(
            folder / f"{what}.schema.json", json.dumps(schema, indent=1, ensure_ascii=False) + "\n"
        )


if __name__ == "__main__":
    write_schemas(Path(sys.argv[1] if len(sys.argv) > 1 else "."))
