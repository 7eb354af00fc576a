"""`study`: experiments on people."""

import itertools
import shlex
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, TypeVar

import typer

from ui.cli.output import JsonFlag, complain, print_json, print_table

if TYPE_CHECKING:
    from sim.study.folder import DataFolder
    from sim.study.loading import Study
    from sim.study.results import Results

commands = typer.Typer()
study_commands = typer.Typer(no_args_is_help=True, help="Run an experiment, and analyse it.")
commands.add_typer(study_commands, name="study")

ItemT = TypeVar("ItemT")
StudyArgument = Annotated[str, typer.Argument(help="A shipped study's name, or a YAML file.")]
DataOption = Annotated[
    Path | None,
    typer.Option(metavar="DIR", help="The data folder. By default, one under your own."),
]
ParticipantOption = Annotated[
    str,
    typer.Option(
        "--participant",
        "-p",
        metavar="ID",
        help="Their code, in letters and digits. Not their name.",
    ),
]
FitFlag = Annotated[bool, typer.Option(help="Fit the helmsman model to disturbed trials.")]
_ENDINGS = {
    "declined": "did not consent. Nothing was recorded.",
    "cancelled": "stopped before beginning. Nothing was recorded, and no row was taken.",
    "unfinished": "stopped before the end. The same command goes on from there. Data in {where}",
    "finished": "has finished. Data in {where}",
}


def _open(source: str, data: Path | None, simulated: bool = False) -> tuple["Study", "DataFolder"]:
    from sim.study.folder import DataFolder, default_folder
    from sim.study.loading import load_study

    study = load_study(source)
    return study, DataFolder(data or default_folder(study.name, simulated))


def _tracked(items: Iterable[ItemT], doing: str, total: int | None = None) -> Iterable[ItemT]:
    from rich.console import Console
    from rich.progress import track

    console = Console(stderr=True)
    return track(
        items, doing, total, console=console, transient=True, disable=not console.is_terminal
    )


def _warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        complain("warning", warning)


@study_commands.command()
def check(study: StudyArgument, data: DataOption = None, as_json: JsonFlag = False) -> None:
    """Find mistakes in a study, and estimate how long it takes."""
    from sim.study.review import review
    from ui.figures import clock
    from ui.study_letters import font_warnings

    loaded, folder = _open(study, data)
    found = review(loaded)
    found["warnings"] += font_warnings(loaded)
    if data is not None:
        folder.refuse_if_changed(loaded)
    _warn(found["warnings"])
    if as_json:
        print_json(found)
        return
    rows = [
        ("Design", f"{found['design']} participants, {found['order']} order"),
        ("Conditions", ", ".join(found["conditions"])),
        ("Participants", str(found["participants"])),
        ("Trials each", f"{found['trials']}, and {found['practice_trials']} for practice"),
        ("Questionnaires each", str(found["questionnaires"])),
        ("Time at the helm", clock(found["sailing_s"])),
        ("Time in all", f"about {max(round(found['duration_s'] / 60), 1)} min"),
    ]
    print_table(rows, title=f"{found['title']}: ok")


@study_commands.command()
def run(
    study: StudyArgument,
    participant: ParticipantOption,
    data: DataOption = None,
    pilot: Annotated[
        bool, typer.Option("--pilot-run", help="A try-out: it takes no row, and is not analysed.")
    ] = False,
    as_json: JsonFlag = False,
) -> None:
    """Take a participant through the study. The same command goes on from where they stopped."""
    from ui.launch import open_game  # first: it silences pygame's greeting
    from ui.scenes.study.sitting import Sitting
    from ui.study_letters import font_warnings

    loaded, folder = _open(study, data)
    _warn(loaded.doubts + font_warnings(loaded))
    with folder.seated(participant):
        sitting = Sitting(loaded, folder, participant, "pilot" if pilot else "participant")
        open_game(sitting.begin)
    if sitting.failure is not None:
        raise sitting.failure
    where = str(folder.path.resolve())
    if as_json:
        print_json({"participant": participant, "state": sitting.state, "data_dir": where})
    else:
        print(f"{participant} {_ENDINGS[sitting.state].format(where=where)}")


@study_commands.command()
def simulate(
    study: StudyArgument,
    data: DataOption = None,
    participants: Annotated[
        int | None,
        typer.Option(min=1, max=10_000, help="How many. By default, as many as are planned."),
    ] = None,
    as_json: JsonFlag = False,
) -> None:
    """Run the study on simulated participants. They answer no questions."""
    from sim.study import population
    from sim.study.schedule import schedule_of_row

    loaded, folder = _open(study, data, simulated=True)
    _warn(loaded.doubts)
    count = participants or loaded.spec.participants
    total = count * sum(step.is_sailed for step in schedule_of_row(loaded.spec, 1))
    sailed = sum(1 for _ in _tracked(population.simulate(loaded, folder, count), "Sailing", total))
    where = str(folder.path.resolve())
    if as_json:
        print_json({"data_dir": where, "simulated": True, "participants": count, "trials": sailed})
    else:
        print(f"Simulated participants: {count}, with {sailed} trials, in {where}")
        print(f"Next: helmsway study analyse {shlex.quote(study)} --data {shlex.quote(where)}")


@study_commands.command()
def status(study: StudyArgument, data: DataOption = None, as_json: JsonFlag = False) -> None:
    """Show who has done what, the balance, and flagged trials."""
    from sim.study.status import status_of

    loaded, folder = _open(study, data)
    found = status_of(loaded, folder)
    if not folder.path.exists():
        found["warnings"].append(f"{folder.path}: does not exist yet; --data names the data folder")
    _warn(found["warnings"])
    if as_json:
        print_json(found)
        return
    print(f"{loaded.title}: {found['finished']} of {found['planned']} finished")
    print(f"Data in {found['data_dir']}; the next participant takes row {found['next_row']}")
    if found["participants"]:
        _print_progress(found)


def _print_progress(found: dict[str, Any]) -> None:
    rows = [
        (
            each["participant"],
            str(each["row"] or "–"),
            each["state"] + f" ({each['role']})" * (each["role"] in ("pilot", "simulated")),
            f"{each['trials_done']}/{each['trials']}",
            f"{each['questionnaires_done']}/{each['questionnaires']}",
            ", ".join(each["conditions"]),
        )
        for each in found["participants"]
    ]
    print()
    print_table(rows, ("Id", "Row", "State", "Trials", "Forms", "Order"))
    places = found["balance"]["places"]
    count = len(next(iter(places.values())))
    headings = [f"Place {place}" for place in range(1, count + 1)] if count > 1 else ["People"]
    print()
    print_table(
        [(name, *map(str, counts)) for name, counts in places.items()],
        ("Condition", *headings),
        "Balanced" if found["balance"]["even"] else "Not balanced",
    )
    flags = [
        (each["participant"], flag) for each in found["participants"] for flag in each["flags"]
    ]
    print()
    if flags:
        print_table(flags, title="Flags")
    else:
        print("No trial is flagged.")


@study_commands.command()
def withdraw(
    study: StudyArgument,
    participant: ParticipantOption,
    data: DataOption = None,
    remove_data: Annotated[
        bool, typer.Option("--remove-data", help="Also delete all that they recorded, for good.")
    ] = False,
    reason: Annotated[str, typer.Option(help="For the report's list of exclusions.")] = "",
    as_json: JsonFlag = False,
) -> None:
    """Take a participant out of the study. The next new one takes their row."""
    from sim.study import withdrawal
    from sim.study.folder import DataFolder, default_folder
    from sim.study.loading import find_study

    # The study is not loaded: a mistake in its file must not stand in the way of this.
    folder = DataFolder(data or default_folder(find_study(study).stem))
    done = withdrawal.withdraw(folder, participant, reason, remove_data)
    _warn(f"{copy}: still holds data of {participant}" for copy in done["copies"])
    if as_json:
        print_json(done)
        return
    print(f"{participant} is withdrawn." + f" Row {done['row']} is freed." * bool(done["row"]))
    for path in done["removed"]:
        print(f"Removed {path}")
    if done["data_removed"]:
        print(f"Kept: their id, row, date and reason, in {folder.withdrawal_file(participant)}")
    else:
        print("Their data is kept, but is not analysed or exported. --remove-data deletes it.")


def _results(study: "Study", folder: "DataFolder", fit: bool, pilots: bool = False) -> "Results":
    from sim.study.results import read_results

    results = read_results(study, folder, fit, pilots, lambda people: _tracked(people, "Reading"))
    _warn(results.warnings)
    return results


@study_commands.command()
def analyse(
    study: StudyArgument,
    data: DataOption = None,
    out: Annotated[
        Path | None,
        typer.Option(help="A folder, or the report's .html file. By default DATA/analysis."),
    ] = None,
    fit: FitFlag = True,
    pilot: Annotated[
        bool, typer.Option("--pilot-run", help="Analyse the pilot runs instead.")
    ] = False,
    as_json: JsonFlag = False,
) -> None:
    """Write a tidy table, and a report with the statistics."""
    from sim.study.analysis import outcomes_of
    from sim.study.tables import save_tidy
    from sim.study.withdrawal import note_copy
    from ui.reports.study_report import save_study_report
    from ui.study_words import findings, verdict

    loaded, folder = _open(study, data)
    out = out or folder.path / ("pilot-analysis" if pilot else "analysis")
    report, tidy = out / "report.html", out / "tidy.csv"
    if out.suffix.lower() in (".html", ".htm"):
        report, tidy = out, out.with_name(f"{out.stem}-tidy.csv")
    results = _results(loaded, folder, fit, pilot)
    outcomes, ids = outcomes_of(results), [each.id for each in results.participants]
    save_tidy(results, tidy)
    note_copy(folder, tidy, ids)
    save_study_report(results, outcomes, report)
    note_copy(folder, report, ids)
    if as_json:
        print_json(
            {
                "report": str(report.resolve()),
                "table": str(tidy.resolve()),
                "simulated": results.role == "simulated",
                "participants": ids,
                "excluded": [each._asdict() for each in results.excluded],
                "outcomes": [each.as_json() for each in outcomes],
                "warnings": results.warnings,
            }
        )
        return
    print(f"{loaded.title}: {len(ids)} analysed" + ", simulated" * (results.role == "simulated"))
    print(verdict(outcomes[0]), *findings(outcomes[0]), sep="\n")
    for who, why in (*results.excluded, *outcomes[0].excluded):
        print(f"Left out: {who}, {why}")
    print(f"Report: {report}\nTidy table: {tidy}")


def _unused(path: Path) -> Path:
    """A dataset may have been filled in by hand, so a later one goes beside it."""
    numbered = (path.with_name(f"{path.name}-{number}") for number in itertools.count(2))
    return next(each for each in itertools.chain([path], numbered) if not each.exists())


@study_commands.command()
def export(
    study: StudyArgument,
    data: DataOption = None,
    out: Annotated[
        Path | None,
        typer.Option(
            help="A new folder for BIDS, or a .csv file. By default both, in DATA/export."
        ),
    ] = None,
    fit: FitFlag = True,
    as_json: JsonFlag = False,
) -> None:
    """Write a BIDS dataset, and a CSV with a row for each trial."""
    from sim.study.bids import check_bids_folder, export_bids
    from sim.study.tables import save_trials
    from sim.study.withdrawal import note_copy

    loaded, folder = _open(study, data)
    if out is None:
        paths = {
            "bids": _unused(folder.path / "export/bids"),
            "csv": folder.path / "export/trials.csv",
        }
    else:
        paths = {"csv" if out.suffix.lower() == ".csv" else "bids": out}
    if "bids" in paths:
        check_bids_folder(paths["bids"])
    results = _results(loaded, folder, fit)
    ids = [each.id for each in results.participants]
    for kind, path in paths.items():
        (export_bids if kind == "bids" else save_trials)(results, path)
        note_copy(folder, path, ids)
        if not as_json:
            print(f"{kind.upper()}: {path}")
    if as_json:
        written = {kind: str(path.resolve()) for kind, path in paths.items()}
        print_json({"bids": None, "csv": None} | written | {"participants": ids})
