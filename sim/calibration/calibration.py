"""A whole calibration: from a vessel and her logs to a fitted vessel's file and a report."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from numpy.linalg import LinAlgError

from sim.base.errors import InputError
from sim.base.maths import KNOT_M_S
from sim.base.words import counted, listed
from sim.calibration import findings, judging
from sim.calibration.figures import with_values
from sim.calibration.fitting import MOST_ROUNDS, VesselFit
from sim.calibration.log_fit import LogFit
from sim.calibration.logs.reading import read_log
from sim.calibration.plausibility import check_agreement, check_fit
from sim.calibration.prediction import leg_s
from sim.calibration.result import BeforeAndAfter, CalibrationResult
from sim.calibration.screening import not_this_vessel, screened, why_no_turn, with_rudder_sign
from sim.calibration.stretches import Stretch, leave_one_out, within_budget
from sim.calibration.turns import TurnPair, turn_pairs
from sim.calibration.vessel_file import check_out_path, fitted_file, reachable_speed
from sim.files.places import find
from sim.files.presets import collecting_user_files
from sim.plant.trim import top_speed_m_s
from sim.scenario.vessels import load_vessel
from sim.vessel.build import build_vessel
from sim.vessel.spec import VesselSpec

MOST_LOGS = 20
_STAGES = MOST_ROUNDS + 3


class Calibration(NamedTuple):
    figures: CalibrationResult
    file_text: str
    title: str
    fitted: list[judging.Replayed]
    left_out: judging.Replayed
    turns: list[TurnPair]


def calibrate(
    vessel: str,
    logs: Sequence[Path],
    out: Path,
    *,
    calm: bool = False,
    exact_rudder: bool = False,
    progress: Callable[[int, int], None] = lambda done, total: None,
) -> Calibration:
    """Nothing is written: the caller saves `file_text` as `out`.

    `calm` looks for no wind, and `exact_rudder` for no bias in the rudder's sensor.
    """
    with collecting_user_files() as bases:
        start, warnings = load_vessel(vessel)
    check_out_path(
        out, [find("vessel", vessel), *logs, *(each.path for each in bases if each.path)]
    )
    to_fit, left_out = leave_one_out(within_budget(_usable(logs, start, warnings), warnings))
    before = build_vessel(start)
    by_log = {id(each.log): [s for s in to_fit if s.log is each.log] for each in to_fit}
    known = ["wind_north_m_s", "wind_east_m_s"] * calm + ["rudder_bias_rad"] * exact_rudder
    fit = VesselFit(start, [LogFit(stretches, before, known) for stretches in by_log.values()])
    try:
        fit.run(lambda done: progress(done, _STAGES))
    except (ArithmeticError, LinAlgError):
        names = listed(each.log.name for each in fit.logs)
        raise not_this_vessel(names, start, "the fit diverges. Check its units") from None
    warnings += check_fit(fit)

    changed = findings.changed_figures(fit)
    changes = {each["key"]: each["after"] for each in changed}
    changes |= reachable_speed(with_values(start, changes))
    names = listed(Path(each.log.name).name for each in fit.logs)
    summary = (
        f"Made by `helmsway calibrate` from {start.name}, and {counted(len(fit.logs), 'log')}: "
        f"{names}. It changed {listed(changes)}, and measured `handling` afresh."
    )
    text, fitted = fitted_file(vessel, start, changes, summary)
    after = build_vessel(fitted)
    progress(MOST_ROUNDS + 1, _STAGES)
    replays = [each for log in fit.logs for each in judging.replayed(log, before, after)]
    unseen = judging.replayed_unseen(fit, left_out, before, after)
    progress(MOST_ROUNDS + 2, _STAGES)
    turns = turn_pairs(fit, fitted)
    progress(_STAGES, _STAGES)

    def both(figure: Callable[[VesselSpec], float]) -> BeforeAndAfter:
        return {"before": figure(start), "after": figure(fitted)}

    figures: CalibrationResult = {
        "vessel": start.name,
        "out": str(out),
        "changed": changed,
        "service_speed_kn": both(lambda spec: spec.service_speed_kn),
        "top_speed_kn": both(lambda spec: top_speed_m_s(build_vessel(spec)) / KNOT_M_S),
        "turns": [each.figures for each in turns],
        "leg_s": leg_s(before),
        "fitted": judging.agreement(replays),
        "left_out": judging.verdict(unseen),
        "logs": [findings.log_figures(each) for each in fit.logs],
        "not_identifiable": findings.not_identifiable(fit),
        "cannot_tell": findings.cannot_tell(fit, [each.figures for each in turns]),
        "warnings": warnings,
    }
    warnings += check_agreement(figures, start) + findings.warnings_about(figures)
    return Calibration(figures, text, start.title or start.name, replays, unseen, turns)


def _usable(paths: Sequence[Path], spec: VesselSpec, warnings: list[str]) -> list[Stretch]:
    """The stretches of all the logs. One with no turn is let in beside one that has."""
    if not 1 <= len(paths) <= MOST_LOGS:
        raise InputError(f"give from 1 to {MOST_LOGS} logs, not {len(paths)}")
    stretches, straight, seen = [], [], dict[bytes, str]()
    for path in paths:
        log = read_log(path)
        track = log.north_m.values.tobytes() + log.heading_rad.values.tobytes()
        if track in seen:
            raise InputError(f"{log.name}: is the same run as {seen[track]}; give each only once")
        seen[track] = log.name
        warnings += log.warnings
        own = screened(log, spec, warnings)
        if why := why_no_turn(own):
            straight.append(why)
            warnings.append(f"{log.name}: has no turn in it, so it can tell only her speed")
        stretches += own if why else with_rudder_sign(own, spec, warnings)
    if len(straight) == len(paths):
        raise InputError("\n".join(straight))
    return stretches
