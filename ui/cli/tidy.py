"""The command `tidy`, which packs or removes old recordings to free disk space."""

import signal
import sys
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ui.cli.output import CHECK_FAILED, JsonFlag, complain, print_json, print_table
from ui.cli.working import progress_bar

if TYPE_CHECKING:
    from sim.records.tidy_plan import RunsSurvey, StoredRun, TidyPlan
    from sim.records.tidying import Tidying

commands = typer.Typer()


@commands.command()
def tidy(
    pack: Annotated[
        bool, typer.Option("--pack", help="Compress old runs. Nothing is lost; they still open.")
    ] = False,
    remove: Annotated[
        bool,
        typer.Option(
            "--remove",
            help="Delete old runs' samples for good. Best runs, medals and the logbook are kept.",
        ),
    ] = False,
    older_than_days: Annotated[
        int, typer.Option(min=0, max=36_500, metavar="N", help="What counts as old; 0 is any age.")
    ] = 7,
    as_json: JsonFlag = False,
) -> None:
    """Show the space that recordings take; pack or remove old ones."""
    from sim.base.messages import english
    from sim.records.tidy_plan import RunsSurvey
    from sim.records.tidying import Tidying
    from ui.wording.tidy_words import outcome_sentences

    survey = RunsSurvey()
    plan = survey.plan(older_than_days)
    job = Tidying(plan.packable if pack else [], plan.removable if remove else [])
    caught = _run_until_signalled(job)
    for folder, why in job.failed:
        complain("error", f"{folder}: could not be tidied: {why}")
    if as_json:
        print_json(_as_json(survey, plan, job, older_than_days))
    else:
        _print_survey(survey, plan, older_than_days, offers=not (pack or remove))
        if pack or remove:
            print(*map(english, outcome_sentences(job)))
    if caught or job.failed:
        raise typer.Exit(128 + caught if caught else CHECK_FAILED)


def _run_until_signalled(job: "Tidying") -> int:
    """Returns the number of the signal that stopped the job, or 0."""
    signals: list[int] = []

    def stop(caught: int, _: object) -> None:
        signals.append(caught)
        job.stop()

    handlers = {number: signal.signal(number, stop) for number in (signal.SIGINT, signal.SIGTERM)}
    try:
        with progress_bar("Tidying") as show:
            job.run(lambda: show(job.done, job.total) if sys.stderr.isatty() else None)
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
    return signals[0] if signals else 0


def _as_json(survey: "RunsSurvey", plan: "TidyPlan", job: "Tidying", days: int) -> dict[str, Any]:
    def folders(runs: "list[StoredRun]") -> list[str]:
        return [str(run.folder) for run in runs]

    alone = [(run, "recent") for run in plan.recent]
    alone += [(run, str(run.untouchable)) for run in survey.untouchable]
    return {
        "runs_dir": str(survey.folder),
        "runs": len(survey.runs),
        "size_bytes": survey.size_bytes,
        "older_than_days": days,
        "can_pack": {"run_dirs": folders(plan.packable), "frees_bytes": plan.packing_frees_bytes},
        "can_remove": {
            "run_dirs": folders(plan.removable),
            "frees_bytes": plan.removing_frees_bytes,
        },
        "bests": folders(plan.bests),
        "left_alone": [
            {"run_dir": str(run.folder), "size_bytes": run.size_bytes, "reason": why}
            for run, why in alone
        ],
        "packed": [str(folder) for folder in job.packed],
        "removed": [str(folder) for folder in job.removed],
        "failed": [{"run_dir": str(folder), "reason": why} for folder, why in job.failed],
        "freed_bytes": job.freed_bytes,
    }


def _print_survey(survey: "RunsSurvey", plan: "TidyPlan", days: int, offers: bool) -> None:
    from sim.base.messages import english
    from sim.base.words import counted
    from sim.records.disk_use import size_text
    from ui.wording.tidy_words import left_alone_rows, runs_and_size

    def size(size_bytes: int) -> str:
        return english(size_text(size_bytes))

    print(f"{survey.folder}: {counted(len(survey.runs), 'run')}, {size(survey.size_bytes)}")
    if offers and (plan.packable or plan.removable):
        packing = f"about {size(plan.packing_frees_bytes)}"
        rows = [
            ("--pack", counted(len(plan.packable), "run"), packing),
            ("--remove", counted(len(plan.removable), "run"), size(plan.removing_frees_bytes)),
        ]
        age = f"older than {counted(days, 'day')}" if days else "of any age"
        print()
        print_table(rows, ("With", "It would tidy", "And free"), f"Runs {age}")
    kept = [(english(why), english(runs)) for why, runs in left_alone_rows(survey, plan)]
    if plan.bests:
        kept.insert(0, ("Bests, which are never removed", english(runs_and_size(plan.bests))))
    if kept:
        print()
        print_table(kept, title="Kept")
    print()
    if plan.recent:
        print("--older-than-days 0 includes the recent runs.")
    if offers:
        print("Nothing was changed.")
