"""The `study` commands, which run and analyse experiments on people."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ui.cli import study_tables as tables
from ui.cli.output import JsonFlag, print_json
from ui.cli.terminal import suggest
from ui.cli.working import tracked, warn

if TYPE_CHECKING:
    from sim.study.folder import DataFolder
    from sim.study.loading import StudyFile
    from sim.study.results import StudyResults

commands = typer.Typer()
study_commands = typer.Typer(no_args_is_help=True, help="Run an experiment, and analyse it.")
commands.add_typer(study_commands, name="study")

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


def _folder(source: str, data: Path | None, simulated: bool = False) -> "DataFolder":
    from sim.study.folder import DataFolder, default_folder
    from sim.study.loading import find_study

    return DataFolder(data or default_folder(find_study(source).stem, simulated))


def _open(source: str, data: Path | None) -> tuple["StudyFile", "DataFolder"]:
    """The study file and its data folder. No scenario is loaded: the data has its own copies."""
    from sim.study.loading import read_study

    return read_study(source), _folder(source, data)


@study_commands.command()
def check(study: StudyArgument, data: DataOption = None, as_json: JsonFlag = False) -> None:
    """Find mistakes in a study, and estimate how long it takes."""
    from sim.study.loading import load_study
    from sim.study.review import review
    from ui.screens.study.font_check import font_warnings

    folder = _folder(study, data)
    loaded = load_study(study, None if data is None else folder.reference_participant())
    found = review(loaded)
    found["warnings"] += font_warnings(loaded)
    if data is not None:
        folder.refuse_if_changed(loaded)
    warn(found["warnings"])
    if as_json:
        print_json(found)
        return
    tables.review(found)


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
    from sim.study.loading import load_study
    from sim.study.quality import damage_warnings
    from ui.screens.launch import open_game  # first: it silences pygame's greeting
    from ui.screens.study.font_check import font_warnings
    from ui.screens.study.sitting import Sitting

    folder = _folder(study, data)
    loaded = load_study(study, folder.reference_participant(participant))
    warn(loaded.warnings + font_warnings(loaded))
    for each in folder.participants():
        if each.id == participant:
            warn(damage_warnings(each))
    with folder.participant_lock(participant):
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
    from sim.study.loading import load_study
    from sim.study.quality import damage_warnings
    from sim.study.schedule import schedule_of_row

    folder = _folder(study, data, simulated=True)
    loaded = load_study(study, folder.reference_participant())
    warn(loaded.warnings)
    for each in folder.row_holders():
        warn(damage_warnings(each))
    count = participants or loaded.spec.participants
    total = count * sum(step.is_sailed for step in schedule_of_row(loaded.spec, 1))
    sailed = sum(1 for _ in tracked(population.simulate(loaded, folder, count), "Sailing", total))
    where = str(folder.path.resolve())
    if as_json:
        print_json({"data_dir": where, "simulated": True, "participants": count, "trials": sailed})
    else:
        print(
            f"Simulated participants: {count}, with {sailed} trials counting practice, in {where}"
        )
        suggest("Next", "study", "analyse", study, "--data", where)


@study_commands.command()
def status(study: StudyArgument, data: DataOption = None, as_json: JsonFlag = False) -> None:
    """Show who has done what, the balance, and flagged trials."""
    from sim.study.status import status_of

    loaded, folder = _open(study, data)
    found = status_of(loaded, folder)
    warn(found["warnings"])
    if as_json:
        print_json(found)
    else:
        tables.status(loaded.title, found)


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

    # The study is not loaded: a mistake in its file must not stand in the way of this.
    folder = _folder(study, data)
    done = withdrawal.withdraw(folder, participant, reason, remove_data)
    warn(done["warnings"])
    if as_json:
        print_json(done)
    else:
        tables.withdrawal(done, folder.withdrawal_file(participant))


def _results(
    study: "StudyFile", folder: "DataFolder", fit: bool, pilots: bool = False
) -> "StudyResults":
    from sim.study.results import read_results

    results = read_results(study, folder, fit, pilots, lambda people: tracked(people, "Reading"))
    warn(results.warnings)
    return results


@study_commands.command()
def analyse(
    study: StudyArgument,
    data: DataOption = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="DIR|FILE.html", help="By default, analysis/ in the data folder."),
    ] = None,
    fit: FitFlag = True,
    pilot: Annotated[
        bool, typer.Option("--pilot-run", help="Analyse the pilot runs instead.")
    ] = False,
    as_json: JsonFlag = False,
) -> None:
    """Write a tidy table, and a report with the statistics."""
    from sim.study.analysis import outcomes_of
    from sim.study.outputs import analysis_paths, note_copy
    from sim.study.tables import save_tidy
    from ui.reports.study_report import save_study_report
    from ui.wording.study_statistics import findings, verdict

    loaded, folder = _open(study, data)
    report, tidy = analysis_paths(folder, out, pilot)
    results = _results(loaded, folder, fit, pilot)
    outcomes, ids = outcomes_of(results), [each.id for each in results.participants]
    save_tidy(results, tidy)
    warn(note_copy(folder, tidy, ids))
    save_study_report(results, outcomes, report)
    warn(note_copy(folder, report, ids))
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
                "damaged": [each.as_json() for each in results.damaged],
            }
        )
        return
    print(f"{loaded.title}: {len(ids)} analysed" + ", simulated" * (results.role == "simulated"))
    print(verdict(outcomes[0]), *findings(outcomes[0]), sep="\n")
    for who, why in (*results.excluded, *outcomes[0].excluded):
        print(f"Left out: {who}, {why}")
    print(f"Report: {report}\nTidy table: {tidy}")


@study_commands.command()
def export(
    study: StudyArgument,
    data: DataOption = None,
    out: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR|FILE.csv",
            help="A new folder for BIDS, or a file. By default both, in the data folder's export/.",
        ),
    ] = None,
    fit: FitFlag = True,
    as_json: JsonFlag = False,
) -> None:
    """Write a BIDS dataset, and a CSV with a row for each trial."""
    from sim.study.bids import check_bids_folder, export_bids
    from sim.study.outputs import export_paths, note_copy
    from sim.study.tables import save_trials

    loaded, folder = _open(study, data)
    paths = export_paths(folder, out)
    if "bids" in paths:
        check_bids_folder(paths["bids"])
    results = _results(loaded, folder, fit)
    ids = [each.id for each in results.participants]
    for kind, path in paths.items():
        (export_bids if kind == "bids" else save_trials)(results, path)
        warn(note_copy(folder, path, ids))
        if not as_json:
            print(f"{kind.upper()}: {path}")
    if as_json:
        written = {kind: str(path.resolve()) for kind, path in paths.items()}
        damaged = [each.as_json() for each in results.damaged]
        about = {"participants": ids, "warnings": results.warnings, "damaged": damaged}
        print_json({"bids": None, "csv": None} | written | about)
