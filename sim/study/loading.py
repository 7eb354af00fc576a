"""Loads a study: resolves each scenario in each condition, and checks that it can all be run."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from sim.base.errors import InputError, suggestion
from sim.files.document import Origin, Section, plain_key, read_document
from sim.files.overrides import with_override
from sim.files.places import YAML_SUFFIXES, shipped
from sim.files.presets import collecting_user_files, expanded
from sim.files.spec import plain_name, plain_number
from sim.files.validation import Where, check_format, validated
from sim.scenario.differences import scenario_differences
from sim.scenario.loading import read_scenario
from sim.scenario.spec import Scenario
from sim.scenario.voyages.voyage import voyage_document, voyage_seed
from sim.study.input_digests import own_digests
from sim.study.measures import FITTED_MEASURES, LABEL_COLUMNS, TRIAL_MEASURES, measures_of
from sim.study.participant import Participant, SavedScenario, saved_scenario
from sim.study.schedule import ScheduleStep
from sim.study.shorthand import first_repeat
from sim.study.spec import StudySpec, TaskSpec

# "trial" or "practice", the scenario's name in the study, and the condition.
TrialSetup = tuple[str, str, str | None]
WHOLE_PILOT = "*"  # among `pilot_keys`: the study replaces the pilot, and not only some keys


@dataclass(frozen=True)
class StudyFile:
    """A study file that has been read, without loading the scenarios that it names."""

    path: Path
    spec: StudySpec

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def title(self) -> str:
        return self.spec.title or self.name


@dataclass(frozen=True)
class Study(StudyFile):
    """A study that is ready to run: its file, and each scenario resolved for each condition."""

    scenarios: dict[TrialSetup, Scenario]
    own_seeds: frozenset[TrialSetup]  # where the study file sets the seed itself
    own_sha256: dict[TrialSetup, list[str]]  # digests of the researcher's input
    pilot_keys: dict[TrialSetup, list[str]]  # the keys of `pilot` that the study file sets
    warnings: list[str]

    @property
    def font(self) -> Path | None:
        return None if self.spec.font is None else self.path.parent / self.spec.font

    def scenario_of(self, step: ScheduleStep) -> Scenario:
        return self.scenarios[setup_of(step)].model_copy(update={"seed": step.seed})

    def briefing(self, step: ScheduleStep) -> str:
        """What is shown before a trial: its condition's instructions, then its scenario's."""
        tasks = self.spec.practice if step.kind == "practice" else self.spec.scenarios
        texts = [each.instructions for each in self.spec.conditions if each.name == step.condition]
        texts += [each.instructions for each in tasks if each.key == step.name]
        return "\n\n".join(text.strip() for text in texts if text.strip())


def setup_of(step: ScheduleStep) -> TrialSetup:
    return step.kind, step.name, step.condition


def shipped_studies() -> dict[str, Path]:
    return {path.stem: path for path in sorted(shipped("scenarios/studies").glob("*.yaml"))}


def find_study(name_or_path: str | os.PathLike[str]) -> Path:
    text, known = os.fspath(name_or_path), shipped_studies()
    if plain_name(text) in known:
        return known[plain_name(text)]
    path = Path(text)
    if os.path.isdir(path):  # noqa: PTH112  (pathlib's raises on a long name)
        raise InputError(f"{path}: is a folder; give the study's file, and its data with --data")
    if os.path.exists(path) or path.suffix.lower() in YAML_SUFFIXES or len(path.parts) > 1:  # noqa: PTH110
        return path
    fix = f"{suggestion(text, known)} (a file needs its ending, as `{text}.yaml`)"
    raise InputError(f"there is no study named `{text}`; {fix}")


def read_study(name_or_path: str | os.PathLike[str]) -> StudyFile:
    path = find_study(name_or_path)
    return StudyFile(path, _read(path)[0])


def _read(path: Path) -> tuple[StudySpec, Where]:
    document = read_document(path)
    for key in [key for key, value in document.items() if value is None]:
        del document[key]  # a heading with nothing under it
    where = Where(document, Origin(str(path), None, path.parent))
    check_format(where)
    if "course" in document:
        raise InputError(f"{path}: is a scenario, not a study; a study names it under `scenarios`")
    _check_conditions(where.at("conditions"))
    return validated(StudySpec, where), where


def load_study(name_or_path: str | os.PathLike[str], reference: Participant | None = None) -> Study:
    """Load a study. Raises `InputError` for anything that would stop a participant halfway.

    `reference` is a participant who has begun. If the researcher has not changed a scenario since
    then, the copy saved with that participant is used, even if the shipped files have changed.
    """
    path = find_study(name_or_path)
    spec, where = _read(path)
    scenarios, own_seeds, own_sha256, warnings, passed_over = {}, set(), {}, [], []
    pilot_keys = {}
    for setup, task, task_at, layers in _setups(spec, where):
        changes = [change for layer in layers for change in _changes(layer)]
        now, found, digests = _try_resolving(spec, task, task_at, changes)
        if reference is not None and (saved := _saved_from(reference, setup, digests)):
            scenarios[setup], own_sha256[setup] = saved_scenario(reference, saved), saved.own_sha256
            if change := _first_change(scenarios[setup], now):
                passed_over.append(f"{task.key}: {change}")
                found = []  # these warnings are about the new scenario, which is not used
        elif isinstance(now, InputError):
            raise now
        else:
            scenarios[setup], own_sha256[setup] = now, digests
        warnings += found
        if any(key_path == "seed" for key_path, _ in changes):
            own_seeds.add(setup)
        pilot_keys[setup] = _pilot_keys(changes)
    if reference is not None and reference.schedule.role == "simulated":
        begun_with = pilot_keys | saved_pilot_keys(reference)
        if begun_with != pilot_keys:
            pilot_keys = begun_with
            warnings.append(
                "this simulation was begun without the study's present `pilot` settings, and goes "
                "on as it began; to use them, start afresh in another folder with --data"
            )
    if passed_over:
        warnings.append(
            f"Helmsway's own files have changed since this study began ({passed_over[0]}); "
            "the study keeps to the scenarios that were saved with its data"
        )
    warnings = list(dict.fromkeys(warnings))
    study = Study(path, spec, scenarios, frozenset(own_seeds), own_sha256, pilot_keys, warnings)
    _check_columns(spec, where)
    _check_outcome(study, where.at("primary_outcome"))
    if study.font is not None and not os.path.isfile(study.font):  # noqa: PTH113
        raise where.at("font").refusal("there is no such file beside the study's")
    return study


def _pilot_keys(changes: list[tuple[str, Where]]) -> list[str]:
    paths = ([plain_key(key) for key in re.findall(r"[^.\[\]]+", path)] for path, _ in changes)
    return sorted({(*keys, WHOLE_PILOT)[1] for keys in paths if keys[:1] == ["pilot"]})


def saved_pilot_keys(participant: Participant) -> dict[TrialSetup, list[str]]:
    return {
        (saved.kind, saved.name, saved.condition): saved.pilot_keys
        for saved in participant.schedule.scenarios
    }


def _check_conditions(where: Where) -> None:
    """Explain two common mistakes: a condition that is only a name, and a change outside `set`."""
    example = "as in `{name: oil, set: {steering: hydraulic}}`"
    for index, given in enumerate(where.document if isinstance(where.document, list) else ()):
        if not isinstance(given, dict):
            raise where.at(index).refusal(f"needs a `name` and what it changes, {example}")
        for key in given:
            if key != "name" and str(key).partition(".")[0] in Scenario.model_fields:
                raise where.at(index, key).refusal(f"belongs under `set`, {example}")


def _setups(
    spec: StudySpec, where: Where
) -> Iterator[tuple[TrialSetup, TaskSpec, Where, list[Where]]]:
    """Each scenario in each condition, with the `set` sections that apply to it, in order."""
    tasks: list[tuple[str, TaskSpec, Where, bool]] = [
        ("trial", task, where.at("scenarios", index), True)
        for index, task in enumerate(spec.scenarios)
    ]
    tasks += [
        ("practice", task, where.at("practice", index), task.when != "start")
        for index, task in enumerate(spec.practice)
    ]
    for kind, task, task_at, in_conditions in tasks:
        layers = [where.at("set"), task_at.at("set")]
        if not in_conditions:
            yield (kind, task.key, None), task, task_at, layers
            continue
        for index, name in enumerate(spec.condition_names):
            own = where.at("conditions", index, "set")
            yield (kind, task.key, name), task, task_at, [*layers, own]


def _changes(layer: Where, prefix: str = "") -> Iterator[tuple[str, Where]]:
    """Flatten a `set` section to key paths. A nested section changes only the keys it names."""
    for key, value in (layer.document or {}).items():
        if _is_partial(value):
            yield from _changes(layer.at(key), f"{prefix}{key}.")
        else:
            yield prefix + key, layer.at(key)


def _is_partial(value: Any) -> bool:
    is_section = isinstance(value, dict) and bool(value) and plain_number(value) is value
    return is_section and not {"kind", "based_on"} & set(value)


def _try_resolving(
    spec: StudySpec, task: TaskSpec, task_at: Where, changes: list[tuple[str, Where]]
) -> tuple[Scenario | InputError, list[str], list[str]]:
    """Resolve a scenario from the files as they are now.

    Returns the scenario or its error, its warnings, and the digests of the researcher's input.
    """
    now: Scenario | InputError
    with collecting_user_files() as files:
        try:
            now, warnings = _resolved(spec, task, task_at, changes)
        except InputError as error:
            now, warnings = error, []
    values = [(key_path, change.document) for key_path, change in changes]
    return now, warnings, own_digests(task.scenario, spec.show_hints, values, files)


def _saved_from(
    reference: Participant, setup: TrialSetup, digests: list[str]
) -> SavedScenario | None:
    """The scenario that was saved with this participant, if the researcher's input is unchanged.

    Some saved digests may be missing now: a changed shipped file can keep one of the researcher's
    files from being read.
    """
    for saved in reference.schedule.scenarios:
        if (saved.kind, saved.name, saved.condition) == setup:
            return saved if set(digests) <= set(saved.own_sha256) else None
    return None


def _first_change(was: Scenario, now: Scenario | InputError) -> str | None:
    if isinstance(now, InputError):
        return "it would no longer load"
    return next(iter(scenario_differences(was, now)), None)


def _resolved(
    spec: StudySpec, task: TaskSpec, task_at: Where, changes: list[tuple[str, Where]]
) -> tuple[Scenario, list[str]]:
    origin = task_at.origin
    if (seed := voyage_seed(task.scenario)) is not None:
        document = Section(voyage_document(seed))
    else:
        document = expanded("scenario", Where(task.scenario, origin)).document
    if not spec.show_hints:
        document = with_override(document, "hints", [], origin)
    for key_path, change in changes:
        document = with_override(document, key_path, change.document, change.origin)
    return read_scenario(document)


def _check_columns(spec: StudySpec, where: Where) -> None:
    columns = [column for each in spec.questionnaires for column in each.columns]
    if repeated := first_repeat([*TRIAL_MEASURES, *FITTED_MEASURES, *LABEL_COLUMNS, *columns]):
        raise where.at("questionnaires").refusal(
            f"would make two columns named `{repeated}`; choose another `name`"
        )


def _check_outcome(study: Study, where: Where) -> None:
    spec, outcome = study.spec, study.spec.primary_outcome
    known, names = measures_of(spec), [task.key for task in spec.scenarios]
    if outcome.measure not in known:
        raise where.refusal(
            f"`{outcome.measure}` is not measured; {suggestion(outcome.measure, known)}"
        )
    measure, name = spec.primary
    if name is None:
        if outcome.scenario is not None:
            raise where.refusal(f"`{measure}` is not asked after each trial: give no `scenario`")
        if spec.asked_when(measure) != "after-condition" and spec.design == "within":
            raise where.refusal(f"`{measure}` is asked only once, so it compares no conditions")
        return
    if outcome.scenario is None and len(names) > 1:
        raise where.refusal(f"needs its scenario, as {{measure: {measure}, scenario: {name}}}")
    if name not in names:
        raise where.at("scenario").refusal(f"is not in this study; {suggestion(name, names)}")
    for condition in spec.condition_names:
        scenario = study.scenarios["trial", name, condition]
        if outcome.measure in FITTED_MEASURES and scenario.environment.disturbance is None:
            raise where.refusal(f"is fitted, which needs a disturbance, and `{name}` has none")
        if outcome.measure == "score" and not (scenario.objectives or scenario.rules):
            raise where.refusal(f"needs objectives or rules, and `{name}` has none")
