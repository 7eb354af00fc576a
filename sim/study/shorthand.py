"""The kinds of text in a study file, and the short ways of writing its sections."""

import re
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, GetCoreSchemaHandler, GetJsonSchemaHandler
from pydantic_core import CoreSchema, core_schema

from sim.files.document import plain_key


@dataclass(frozen=True)
class Shorthand:
    """Lets a file give one string for a section with only `key`; or, with no key, for a list."""

    key: str | None = None

    def _spelt_out(self, value: Any) -> Any:
        if not isinstance(value, str):
            return value
        return [value] if self.key is None else {self.key: value}

    def __get_pydantic_core_schema__(self, kind: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self._spelt_out, handler(kind))

    def __get_pydantic_json_schema__(
        self, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        return {"anyOf": [{"type": "string"}, handler(schema)]}


def _non_empty(text: str) -> str:
    if not text.strip():
        raise ValueError("is empty")
    if re.search(r"[\x00-\x08\x0b-\x1f\ud800-\udfff]", text):
        raise ValueError("holds a control character")
    return text.strip()


def _one_line(text: str) -> str:
    if len(text) > 60:
        raise ValueError("is too long for a name: use 60 characters at most")
    return " ".join(text.split())


def _column_name(text: str) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9_]{0,39}", text):
        raise ValueError(
            "names a column, so it must be a word of up to 40 English letters, digits and _"
        )
    return text


AS_KEY = BeforeValidator(lambda value: plain_key(value) if isinstance(value, str) else value)
NonEmptyText = Annotated[str, AfterValidator(_non_empty)]
ShortName = Annotated[NonEmptyText, AfterValidator(_one_line)]
ColumnName = Annotated[str, AfterValidator(_column_name), AS_KEY]


def first_repeat(names: list[str]) -> str | None:
    """The first name that is given twice, in any letter case."""
    folded = [name.casefold() for name in names]
    return next((name for at, name in enumerate(names) if folded[at] in folded[:at]), None)
