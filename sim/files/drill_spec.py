"""What makes a scenario a drill: its objectives, rules, hints and medals."""

import re
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import BeforeValidator, field_validator, model_validator

from sim.errors import suggestion
from sim.files.spec import (
    ANY_CASE,
    NUMERIC,
    NotNegative,
    Number,
    Place,
    Positive,
    Spec,
    between,
)

if TYPE_CHECKING:
    from sim.scoring.judge import Judge, Watch

BUTTONS = (
    *("helm", "throttle", "ahead", "astern", "neutral", "lookout", "horn"),
    *("thruster", "lines", "zoom", "faster", "pause"),
    *("midships", "bow-line", "fore-spring", "aft-spring", "stern-line"),
)


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


Points = Annotated[float, between(0, 100), NUMERIC]
Degrees = Annotated[float, between(0, 180), NUMERIC]
Count = Annotated[int, between(0, 1000), NUMERIC]
Side = Annotated[Literal["port", "starboard"], ANY_CASE]
Name = Annotated[str, ANY_CASE]
ONE_OR_MORE = BeforeValidator(_listed)


class Clause(Spec):
    """An objective or a rule."""

    kind: Name
    text: str = ""
    """Its line on the screen, in place of the usual one. About 40 characters fit."""
    fails: bool = False
    """Any deduction that it makes fails the drill."""

    def judge(self, watch: "Watch") -> "Judge[Any]":
        raise NotImplementedError

    def __deepcopy__(self, memo: object = None) -> Self:
        return self  # nothing in it changes


class ObjectiveSpec(Clause):
    """Something to do. Each begins when the one before it is over."""

    name: Name = ""
    """For the `during` of rules and hints. Several objectives may share one."""
    part: str = ""
    """Starts a part of an exam, which runs until the next part does."""


class RuleSpec(Clause):
    """Something to keep to."""

    during: Annotated[list[Name], ONE_OR_MORE] = []
    """The names of the objectives during which it holds. By default it holds throughout."""
    from_m: Number | None = None
    to_m: Number | None = None
    """With `from_m`, the stretch of the course on which it holds, as distances along it."""

    @model_validator(mode="after")
    def _is_a_stretch(self) -> Self:
        if self.from_m is not None and self.to_m is not None and self.to_m <= self.from_m:
            raise ValueError("`to_m` must be further along the course than `from_m`")
        return self

    def holds(self, objective: str, along_m: float) -> bool:
        return (
            (not self.during or objective in self.during)
            and (self.from_m is None or along_m >= self.from_m)
            and (self.to_m is None or along_m <= self.to_m)
        )


class HintSpec(Spec):
    """Shown once, at the first moment when all the conditions that it gives hold."""

    text: str
    """`{helm}`, `{throttle}` and the like stand for the buttons of the device in use."""
    during: Annotated[list[Name], ONE_OR_MORE] = []
    at_s: NotNegative = 0.0
    """From the start; or, with `during`, from the start of that objective."""
    along_m: Number | None = None
    at_m: Place | None = None
    within_m: Positive = 50.0
    off_course_m: Positive | None = None
    faster_than_kn: Number | None = None
    after: (
        Annotated[
            Literal["appeared", "contact", "deduction", "fault", "fault-cleared", "gate"], ANY_CASE
        ]
        | None
    ) = None
    """An event that must have happened."""

    @field_validator("text")
    @classmethod
    def _names_real_buttons(cls, text: str) -> str:
        for name in re.findall(r"\{([^{}]*)\}", text):
            if name not in BUTTONS:
                raise ValueError(f"`{{{name}}}` is not a button; {suggestion(name, BUTTONS)}")
        return text


class MedalsSpec(Spec):
    """The least score for each. Bronze is the pass mark."""

    gold: Points = 95.0
    silver: Points = 85.0
    bronze: Points = 70.0

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if not self.gold >= self.silver >= self.bronze:
            raise ValueError(
                f"gold ({self.gold:g}), silver ({self.silver:g}) and bronze ({self.bronze:g}) "
                "must be in falling order"
            )
        return self
