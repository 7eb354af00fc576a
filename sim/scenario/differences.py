"""How a scenario, or any other document, differs from one that was stored."""

from collections.abc import Iterator
from typing import Any

from sim.scenario.spec import Scenario

_LABELS = {"name", "title", "description"}
_WORDING: dict[str, Any] = {
    **dict.fromkeys((*_LABELS, "subtitle", "briefing", "order", "series"), True),
    **dict.fromkeys(("vessel", "steering", "pilot"), _LABELS),
}


def scenario_differences(was: Scenario, now: Scenario) -> list[str]:
    """The differences that affect a run. Names, titles and other wording are ignored."""
    old, new = (each.model_dump(mode="json", exclude=_WORDING) for each in (was, now))
    return list(differences(old, new))


def differences(was: Any, now: Any, path: str = "") -> Iterator[str]:
    """A sentence for each value that differs between two JSON documents."""
    if isinstance(was, dict) and isinstance(now, dict):
        keys = ["kind"] if was.get("kind") != now.get("kind") else list(was | now)
        for key in keys:
            yield from differences(was.get(key), now.get(key), f"{path}.{key}".lstrip("."))
    elif isinstance(was, list) and isinstance(now, list) and len(was) == len(now):
        for index, (old, new) in enumerate(zip(was, now, strict=True)):
            yield from differences(old, new, f"{path}[{index}]")
    elif isinstance(was, str) and isinstance(now, str) and max(len(was), len(now)) > 40:
        if was != now:
            yield f"{path} has been reworded"
    elif not _same(was, now):
        yield f"{path} was {_shown(was)}, and is now {_shown(now)}"


def _same(was: Any, now: Any) -> bool:
    # An estimated figure may differ in its last bit from one computer to another.
    if isinstance(was, float) and isinstance(now, float):
        return abs(was - now) <= 1e-9 * abs(was)
    return bool(was == now)


def _shown(value: Any) -> str:
    if isinstance(value, list):
        return f"a list of {len(value)}"
    if isinstance(value, dict):
        return "set"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.10g}"
    return "not set" if value is None else str(value)
