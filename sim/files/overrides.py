"""Changes laid over a scenario from outside its file, as `--set pilot.gaze_m=40`."""

import os
import re
from typing import Any

from sim.base.errors import InputError
from sim.files.document import MAX_DEPTH, Items, Origin, Section, parse, plain_key
from sim.files.presets import as_section

Change = tuple[str, Any, str]  # a key path, its value, and who asked for it
_PRESET_KEYS = ("vessel", "steering", "pilot")


def parse_setting(setting: str) -> tuple[str, Any]:
    """The key path and value of `KEY.PATH=VALUE`. The value is YAML."""
    path, equals, text = setting.partition("=")
    if not equals or not path.strip():
        raise InputError(f"--set {setting}: must be KEY.PATH=VALUE, such as pilot.gaze_m=40")
    return path.strip(), parse(text, Origin(f"--set {path}"), numbered=False)


def with_override(document: Section, path: str, value: Any, origin: Origin) -> Section:
    """A copy of `document` with the value at a dotted path replaced. Lists count from 0."""
    keys = [key for key in re.split(r"[.\[\]]", path) if key]
    if not keys:
        raise InputError(f"{origin}: `{path}` names no key")
    if len(keys) > MAX_DEPTH:
        raise InputError(f"{origin}: the key path is over the nesting limit of {MAX_DEPTH} deep")
    value = os.fspath(value) if isinstance(value, os.PathLike) else value
    changed: Section = _replaced(document, keys, value, origin, path)
    return changed


def _replaced(parent: Any, keys: list[str], value: Any, origin: Origin, path: str) -> Any:
    if not keys:
        return value
    key = plain_key(keys[0])
    if isinstance(parent, list | tuple):
        if not keys[0].isdecimal() or float(key) >= len(parent):
            raise InputError(
                f"{origin}: {path}: `{keys[0]}` must be an index from 0 to {len(parent) - 1}"
            )
        items = Items()
        items.extend(parent)
        items.origins = {**getattr(parent, "origins", {}), int(key): origin}
        items[int(key)] = _replaced(parent[int(key)], keys[1:], value, origin, path)
        return items
    if parent is not None and not isinstance(parent, dict):
        raise InputError(f"{origin}: {path}: `{parent}` is one value, and has no `{key}` inside it")
    section = Section(parent)
    child = section.get(key)
    if key in _PRESET_KEYS:
        child = as_section(child, section.origins.get(key, origin))
    own_origin = origin if len(keys) == 1 else section.origins.get(key, origin)
    section.put(key, _replaced(child, keys[1:], value, origin, path), own_origin)
    return section
