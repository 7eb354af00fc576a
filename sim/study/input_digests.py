"""SHA-256 digests of a researcher's input, to tell their edits from changes in Helmsway's files.

Schedules store them, so the same input must give the same digest in every release.
"""

import hashlib
import json
from typing import Any

from sim.files.presets import OwnFiles

_WORDING = ("name", "title", "subtitle", "description", "briefing")


def own_digests(
    scenario: str,
    show_hints: bool,
    changes: list[tuple[str, Any]],
    files: OwnFiles,
) -> list[str]:
    """A digest of the study's changes to a scenario, and one of each user's file that it reads."""
    asked = [scenario, show_hints, changes]
    read = [
        [reference, file and {key: value for key, value in file.items() if key not in _WORDING}]
        for reference, _, file in files
    ]
    texts = {json.dumps(each, sort_keys=True) for each in (asked, *read)}
    return sorted(hashlib.sha256(text.encode()).hexdigest() for text in texts)
