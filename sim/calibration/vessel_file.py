"""The fitted vessel's file. It states every figure, so it needs no other file to load."""

import math
import os
import textwrap
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml
from pydantic import BaseModel

from sim.base.errors import InputError
from sim.base.maths import KNOT_M_S
from sim.base.version import FORMAT_VERSION
from sim.calibration.figures import with_values
from sim.files.document import Origin, parse
from sim.files.presets import expanded
from sim.files.spec import MARKS
from sim.files.validation import Where
from sim.plant.trim import top_speed_m_s
from sim.scenario.vessels import resolve_vessel
from sim.vessel.build import build_vessel
from sim.vessel.spec import VesselSpec

_ORIGIN = Origin("the fitted vessel")
_SPEED_IN_HAND = 0.98  # service speed over top speed, at most


def rounded(value: float) -> float:
    return float(f"{value:.4g}")


def reachable_speed(spec: VesselSpec) -> dict[str, float]:
    """A lower `service_speed_kn`, if her engines can no longer give hers.

    More power would not do: the log's throttle would then mean another speed.
    """
    top_kn = top_speed_m_s(build_vessel(spec)) / KNOT_M_S
    if top_kn >= 1.001 * spec.service_speed_kn:
        return {}
    return {"service_speed_kn": math.floor(10.0 * _SPEED_IN_HAND * top_kn) / 10.0}


def fitted_file(
    reference: str, start: VesselSpec, changes: dict[str, float], summary: str
) -> tuple[str, VesselSpec]:
    """The file's text, and the vessel that it loads as. `reference` named the starting vessel."""
    given = expanded("vessel", Where(reference, Origin("vessel"))).document
    title = start.title or start.name
    title += "" if title.endswith(", fitted") else ", fitted"
    spec = with_values(start, changes).model_copy(update={"title": title, "handling": None})
    document = {"format": FORMAT_VERSION, **_marked(spec, given, set(changes), start.type is None)}
    document.pop("name", None)
    document["handling"] = None
    where = Where(parse(_text(document), _ORIGIN, numbered=False), _ORIGIN)
    try:
        loaded = resolve_vessel(where).spec
    except InputError as error:
        raise InputError(
            f"the fit gives a vessel that could not exist, so the logs are hardly hers\n{error}"
        ) from None
    assert loaded.handling is not None, "loading a vessel measures its handling"
    document["handling"] = {key: {"calibrated": rounded(value)} for key, value in loaded.handling}
    comment = textwrap.fill(summary, 100, initial_indent="# ", subsequent_indent="# ")
    return f"{comment}\n{_text(document)}", loaded


def check_out_path(out: Path, inputs: list[Path]) -> None:
    """Refuse a name before the work for it is done."""
    if out.suffix.lower() not in (".yaml", ".yml"):
        raise InputError(f"--out {out}: a vessel file's name must end in .yaml")
    if os.path.isdir(out):  # noqa: PTH112  (pathlib's raises on a long name)
        raise InputError(f"--out {out}: is a folder")
    for path in inputs:
        if _same_file(out, path):
            raise InputError(f"--out {out}: the fit starts from this file; choose another name")


def _same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return False


def _marked(
    section: BaseModel, given: Any, changed: set[str], plain_defaults: bool, prefix: str = ""
) -> dict[str, Any]:
    """Each figure with its mark. With `plain_defaults`, a key left at its default is left out."""
    given, written = given if isinstance(given, Mapping) else {}, {}
    for key, field in type(section).model_fields.items():
        value, stated = getattr(section, key), given.get(key)
        if key == "drawing":
            written[key] = value.model_dump(mode="json", exclude_defaults=True)
        elif isinstance(value, BaseModel):
            written[key] = _marked(value, stated, changed, plain_defaults, f"{key}.")
        elif prefix + key in changed:
            written[key] = {"calibrated": value}
        elif plain_defaults and value == field.default and key not in given:
            continue
        elif isinstance(value, bool) or not isinstance(value, int | float):
            written[key] = value
        else:
            number = int(value) if value == int(value) else value
            marks = [each for each in MARKS if isinstance(stated, Mapping) and each in stated]
            marks += ["estimated"] * (stated is None)
            written[key] = {marks[0]: number} if marks else number
    return written


class _Dumper(yaml.SafeDumper):
    """Writes sections as blocks, and marked figures and the drawing's parts on one line each."""


def _section(dumper: yaml.SafeDumper, value: dict[str, Any]) -> yaml.Node:
    inline = (len(value) == 1 and next(iter(value)) in MARKS) or "across" in value
    return dumper.represent_mapping("tag:yaml.org,2002:map", value.items(), flow_style=inline)


def _list(dumper: yaml.SafeDumper, value: list[Any]) -> yaml.Node:
    inline = not any(isinstance(each, dict) for each in value)
    return dumper.represent_sequence("tag:yaml.org,2002:seq", value, flow_style=inline)


_Dumper.add_representer(dict, _section)
_Dumper.add_representer(list, _list)


def _text(document: dict[str, Any]) -> str:
    return yaml.dump(document, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=110)
