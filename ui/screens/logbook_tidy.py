"""The logbook's page of recordings: the disk space that they take, and the rows that free it."""

from pygame import FRect

from sim.base.errors import InputError
from sim.base.messages import Text, message, plural
from sim.records.disk_use import size_text
from sim.records.tidy_plan import RunsSurvey, TidyPlan
from sim.records.tidying import Tidying
from ui.draw.canvas import Canvas
from ui.screens.tidying import TidyingScene
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.dialog import Dialog
from ui.shell.game import Game
from ui.shell.menu import Menu, Row, choice
from ui.shell.scene import BACK, Transition, push, swap
from ui.wording.tidy_words import left_alone_rows, runs_and_size

_AGES: dict[int, Text] = {
    0: message("Any age"),
    1: message("Over a day"),
    7: message("Over a week"),
    30: message("Over a month"),
    365: message("Over a year"),
}
_PACK_NOTE = message(
    "Packing compresses a run to about two fifths of its size. Nothing is lost: it still opens "
    "for a replay, a ghost or a report."
)
_REMOVE_NOTE = message(
    "Removing deletes a run's samples for good, so it cannot be replayed. Its entry and its medal "
    "stay in the logbook. Each profile's best run of each drill is kept whole."
)
_AGE_NOTE = message("Only runs of this age are packed or removed. It applies to every profile.")
_LINE_HEIGHT = 24


class TidyPage:
    """The folder is looked through in the background, each time that the page is shown."""

    def __init__(self, game: Game) -> None:
        self._game = game
        self._age_days = 7
        self._survey: RunsSurvey | None = None
        self._latest_request = object()
        self._waiting_words: Text = ""
        self._facts: list[tuple[Text, Text]] = []
        self._rows: list[Row] = []
        self.menu = Menu(game, lambda: self._rows, 38)

    def refresh(self) -> None:
        self._survey, self._waiting_words = None, message("Measuring…")
        self._latest_request = request = object()
        self._list_rows()

        def look() -> None:
            try:
                survey = RunsSurvey()
            except InputError as error:
                self._waiting_words = str(error)
                return
            if request is self._latest_request:
                self._survey = survey
                self._list_rows()

        self._game.in_background(look)

    def _list_rows(self) -> None:
        pack_label, remove_label = message("Pack old runs"), message("Remove old runs")
        pack, remove = Row(pack_label, note=_PACK_NOTE), Row(remove_label, note=_REMOVE_NOTE)
        if (survey := self._survey) is not None:
            plan = survey.plan(self._age_days)
            self._facts = _facts(survey, plan)
            if count := len(plan.packable):
                pack = Row(pack_label, lambda: self._pack(plan), _runs(count), note=_PACK_NOTE)
            if count := len(plan.removable):
                remove = Row(remove_label, lambda: self._ask(plan), _runs(count), note=_REMOVE_NOTE)
        age = choice(message("Old means"), _AGES, self._age_days, self._choose_age, _AGE_NOTE)
        self._rows = [pack, remove, age]

    def _choose_age(self, age_days: int) -> None:
        self._age_days = age_days
        self._list_rows()

    def _pack(self, plan: TidyPlan) -> Transition:
        return push(TidyingScene(self._game, Tidying(plan.packable, [])))

    def _ask(self, plan: TidyPlan) -> Transition:
        def remove() -> Transition:
            return swap(TidyingScene(self._game, Tidying([], plan.removable)))

        title = plural("Remove {count:,} run?", "Remove {count:,} runs?", len(plan.removable))
        words = message(
            "This frees {size}, and cannot be undone. It applies to every profile. "
            "Medals and best runs are kept.",
            size=size_text(plan.removing_frees_bytes),
        )
        rows = [Row(message("Cancel"), lambda: BACK), Row(message("Remove for good"), remove)]
        return push(Dialog(self._game, title, words, lambda: rows))

    @property
    def takes_left_and_right(self) -> bool:
        row = self.menu.selected
        return row is not None and row.adjust is not None

    def handle(self, action: Action) -> Transition | None:
        return BACK if action is Action.BACK else self.menu.handle(action)

    def draw(self, canvas: Canvas, area: FRect) -> None:
        listed, box = widgets.list_and_page(canvas, area)
        self.menu.draw(canvas, listed)
        if row := self.menu.selected:
            top = listed.top + self.menu.height + 10
            note = FRect(listed.left + 4, top, listed.width - 8, listed.bottom - top)
            canvas.paragraph(row.note, note, 15, canvas.theme.dim)
        self._draw_survey(canvas, box.inflate(-36, -24))
        widgets.prompts(canvas, self._game, widgets.SELECT_AND_BACK)

    def _draw_survey(self, canvas: Canvas, box: FRect) -> None:
        theme, survey = canvas.theme, self._survey
        canvas.text(message("Disk space"), (box.left, box.top + 18), 22, bold=True)
        below = FRect(box.left, box.top + 42, box.width, 54)
        if survey is None:
            canvas.paragraph(self._waiting_words, below, 15, theme.dim)
            return
        total = size_text(survey.size_bytes)
        canvas.text(total, (box.right, box.top + 18), 22, theme.accent, "midright", bold=True)
        where = message("In {folder}", folder=str(survey.folder))
        y, width = canvas.paragraph(where, below, 13, theme.dim) + 22, box.width
        for label, value in self._facts:
            shown = canvas.text(value, (box.right, y), 15, anchor="midright", bold=True)
            canvas.text(label, (box.left, y), 15, theme.dim, room=width - shown.width - 12)
            y += _LINE_HEIGHT


def _runs(count: int) -> Text:
    return plural("{count:,} run", "{count:,} runs", count)


def _facts(survey: RunsSurvey, plan: TidyPlan) -> list[tuple[Text, Text]]:
    facts: list[tuple[Text, Text]] = [
        (message("All recordings"), _runs(len(survey.runs))),
        (message("Packing would free about"), size_text(plan.packing_frees_bytes)),
        (message("Removing would free"), size_text(plan.removing_frees_bytes)),
    ]
    if plan.bests:
        facts.append((message("Bests, which are never removed"), runs_and_size(plan.bests)))
    return facts + left_alone_rows(survey, plan)
