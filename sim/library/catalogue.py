"""Lists the shipped scenarios, vessels, steering, pilots and studies, and the user's scenarios."""

from pathlib import Path
from typing import NamedTuple

from sim.base.errors import InputError
from sim.files.document import Section, read_document
from sim.files.places import shipped_files, user_scenarios
from sim.files.spec import plain_name
from sim.scenario.loading import read_scenario
from sim.scenario.spec import Scenario
from sim.study.loading import shipped_studies


class Entry(NamedTuple):
    """One item of such a list."""

    name: str
    title: str
    description: str
    series: str = ""
    error: str | None = None  # why a user's own file cannot be sailed


def entries(what: str) -> list[Entry]:
    """Every shipped scenario, vessel, steering, pilot or study, in the order to offer them."""
    documents = {name: read_document(path) for name, path in shipped_of(what).items()}
    ordered = sorted(documents.items(), key=lambda pair: _list_order(pair[1]))
    return [
        Entry(name, file.get("title", name), file.get("description", ""), file.get("series", ""))
        for name, file in ordered
    ]


def shipped_of(what: str) -> dict[str, Path]:
    return shipped_studies() if what == "study" else shipped_files(what)


def _list_order(document: Section) -> int:
    order = document.get("order", "")  # a study's is that of its conditions
    return int(order) if order.isdecimal() else Scenario.model_fields["order"].default


def own_entries() -> list[Entry]:
    """The user's own scenarios. One whose name is also a shipped name is listed by its path."""
    found, taken = [], shipped_files("scenario")
    for stem, path in user_scenarios().items():
        name = str(path) if plain_name(stem) in taken else stem
        try:
            scenario = read_scenario(path).scenario
        except InputError as error:
            found.append(Entry(name, stem, "", error=str(error)))
        else:
            found.append(Entry(name, scenario.title, scenario.description))
    return found
