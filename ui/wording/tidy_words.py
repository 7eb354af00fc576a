"""What the game and the command line say of recordings that are tidied, or left alone."""

from sim.base.messages import Text, message, plural
from sim.records.disk_use import size_text
from sim.records.tidy_plan import RunsSurvey, StoredRun, TidyPlan, Untouchable
from sim.records.tidying import Tidying

_LEFT_ALONE = {
    Untouchable.UNCLOSED: message("Being recorded, or never closed"),
    Untouchable.NEWER_FORMAT: message("From a newer Helmsway"),
    Untouchable.STUDY: message("A study's data"),
    Untouchable.LINK: message("Links to other places"),
    Untouchable.UNREADABLE: message("Damaged, or not recordings"),
}


def runs_and_size(runs: list[StoredRun]) -> Text:
    size = size_text(sum(run.size_bytes for run in runs))
    return plural("{count:,} run, {size}", "{count:,} runs, {size}", len(runs), size=size)


def left_alone_rows(survey: RunsSurvey, plan: TidyPlan) -> list[tuple[Text, Text]]:
    """For each reason to leave runs as they are: the reason, and how many runs it holds for."""
    groups = [
        (message("Too recent"), plan.recent),
        (message("Samples already removed"), survey.without_samples),
    ]
    for why, label in _LEFT_ALONE.items():
        groups.append((label, [run for run in survey.untouchable if run.untouchable is why]))
    return [(label, runs_and_size(runs)) for label, runs in groups if runs]


def outcome_sentences(job: Tidying) -> list[Text]:
    sentences: list[Text] = []
    if count := len(job.removed):
        sentences.append(plural("Removed {count:,} run.", "Removed {count:,} runs.", count))
    if count := len(job.packed):
        sentences.append(plural("Packed {count:,} run.", "Packed {count:,} runs.", count))
    if sentences:
        sentences.append(message("That freed {size}.", size=size_text(max(job.freed_bytes, 0))))
    if count := len(job.failed):
        sentences.append(
            plural(
                "{count:,} run could not be tidied.", "{count:,} runs could not be tidied.", count
            )
        )
    return sentences or [message("Nothing was changed.")]
