"""Questionnaires: how a study file words them, and how their answers are scored."""

from collections.abc import Mapping
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from sim.files.spec import ANY_CASE, NUMERIC, Spec
from sim.study.shorthand import ColumnName, NonEmptyText, Shorthand, first_repeat

Answer = int | str
Whole = Annotated[int, Field(ge=-1000, le=1000), NUMERIC]
MOST_POINTS = 21

# Each subscale with its plain wording and the words at 0 and at 100.
_TLX = (
    ("mental", "Mental demand\nHow much did you have to think, watch and decide?", "Low", "High"),
    ("physical", "Physical demand\nHow much work was it for your hands and body?", "Low", "High"),
    ("temporal", "Temporal demand\nHow pressed for time were you?", "Low", "High"),
    ("performance", "Performance\nHow well did you do what was asked?", "Good", "Poor"),
    ("effort", "Effort\nHow hard did you have to try?", "Low", "High"),
    ("frustration", "Frustration\nHow annoyed, tense or discouraged were you?", "Low", "High"),
)


class Question(NamedTuple):
    """One question as it is asked. With no `options` the answer is typed, and may be left empty."""

    name: str
    text: str
    options: tuple[Answer, ...]
    low: str = ""
    high: str = ""

    @property
    def is_scale(self) -> bool:
        return bool(self.options) and isinstance(self.options[0], int)


class ItemSpec(Spec):
    """A question. In a questionnaire of your own it has a `scale`, `choices` or `free_text`."""

    name: ColumnName | None = None
    """Its column is the questionnaire's name and this. By default `q1`, `q2` and so on."""
    text: NonEmptyText
    scale: tuple[Whole, Whole] | None = None
    """The lowest and the highest rating."""
    low: NonEmptyText | None = None
    """The words at the scale's lower end."""
    high: NonEmptyText | None = None
    choices: Annotated[list[NonEmptyText], Field(min_length=2, max_length=12)] | None = None
    free_text: bool = False

    @model_validator(mode="after")
    def _can_be_answered(self) -> Self:
        if self.scale and not 0 < self.scale[1] - self.scale[0] < MOST_POINTS:
            raise ValueError(f"its scale must rise, and have 2 to {MOST_POINTS} points, as [1, 7]")
        if repeated := first_repeat(self.choices or []):
            raise ValueError(f"has the choice `{repeated}` twice")
        return self

    @property
    def ways_to_answer(self) -> int:
        return (self.scale is not None) + (self.choices is not None) + self.free_text


class QuestionnaireSpec(Spec):
    kind: Annotated[Literal["nasa-tlx", "sus", "own"], ANY_CASE] = "own"
    name: ColumnName | None = None
    """Names its columns. By default `tlx` or `sus`; one of your own needs a name."""
    when: Annotated[Literal["start", "after-trial", "after-condition", "end"], ANY_CASE] = (
        "after-condition"
    )
    title: str = ""
    """Shown above each of its questions."""
    items: Annotated[list[Annotated[ItemSpec, Shorthand("text")]], Field(max_length=100)] = []
    low: NonEmptyText | None = None
    """The words at the lower end of every scale that gives none of its own."""
    high: NonEmptyText | None = None

    @model_validator(mode="after")
    def _has_the_items_of_its_kind(self) -> Self:
        if self.kind == "own":
            self._check_own()
            return self
        if self.kind == "sus" and len(self.items) != 10:
            raise ValueError("the SUS needs `items`: its ten statements, in the standard order")
        if self.kind == "nasa-tlx" and len(self.items) not in (0, len(_TLX)):
            order = ", ".join(name for name, *_ in _TLX)
            raise ValueError(f"the NASA-TLX needs no `items`, or all six in this order: {order}")
        if any(item.ways_to_answer or item.name for item in self.items):
            raise ValueError(f"the items of `{self.kind}` take only `text`, `low` and `high`")
        return self

    def _check_own(self) -> None:
        if self.name is None or not self.items:
            raise ValueError("needs a `name` and `items`, or a `kind` of nasa-tlx or sus")
        for item in self.items:
            if item.ways_to_answer != 1:
                raise ValueError(
                    f"`{item.text[:40]}` needs just one of `scale`, `choices` and `free_text`"
                )
        if repeated := first_repeat([question.name for question in self.questions]):
            raise ValueError(f"has two items named `{repeated}`")

    @property
    def key(self) -> str:
        return self.name or self.kind.removeprefix("nasa-")

    @property
    def questions(self) -> list[Question]:
        if self.kind == "nasa-tlx":
            return [self._subscale(index) for index in range(len(_TLX))]
        return [self._question(number, item) for number, item in enumerate(self.items, start=1)]

    def _subscale(self, index: int) -> Question:
        name, text, low, high = _TLX[index]
        if name != "performance":  # which runs from good to poor, not from low to high
            low, high = self.low or low, self.high or high
        if self.items:
            item = self.items[index]
            text, low, high = item.text, item.low or low, item.high or high
        return Question(name, text, tuple(range(0, 101, 5)), low, high)

    def _question(self, number: int, item: ItemSpec) -> Question:
        name, scale, ends = item.name or f"q{number}", item.scale, ("", "")
        if self.kind == "sus":
            scale, ends = (1, 5), ("Strongly disagree", "Strongly agree")
        if scale is None:
            return Question(name, item.text, tuple(item.choices or ()))
        low, high = item.low or self.low or ends[0], item.high or self.high or ends[1]
        return Question(name, item.text, tuple(range(scale[0], scale[1] + 1)), low, high)

    def column(self, question: Question) -> str:
        return f"{self.key}_{question.name}"

    @property
    def columns(self) -> list[str]:
        total = [] if self.kind == "own" else [self.key]
        return total + [self.column(question) for question in self.questions]

    def scored(self, answers: Mapping[str, Answer]) -> dict[str, float | str]:
        """The answers by column. If all are given, a standard questionnaire's total comes first."""
        given = {self.column(q): answers[q.name] for q in self.questions if q.name in answers}
        if self.kind == "own" or len(given) < len(self.questions):
            return dict(given)
        ratings = [int(rating) for rating in given.values()]
        return {self.key: sus(ratings) if self.kind == "sus" else raw_tlx(ratings), **given}


def raw_tlx(ratings: list[int]) -> float:
    """The unweighted mean of the six subscales."""
    return sum(ratings) / len(ratings)


def sus(ratings: list[int]) -> float:
    """Brooke's score from 0 to 100. The even-numbered statements are worded against the system."""
    return 2.5 * (sum(odd - 1 for odd in ratings[::2]) + sum(5 - even for even in ratings[1::2]))
