"""Puts a fit into figures and words: what changed, and what the logs cannot tell."""

import math

import numpy as np

from sim.base.maths import KNOT_M_S, compass_deg
from sim.base.words import listed
from sim.calibration.fitting import VesselFit
from sim.calibration.log import UNKNOWN_SHAFT
from sim.calibration.log_fit import LogFit
from sim.calibration.result import CalibrationResult, ChangedFigure, LogFigures, TurnFigures
from sim.calibration.states import HEADING, SURGE, over_steps
from sim.calibration.vessel_file import rounded

_AS_LIKELY = 4.0  # in twice the log odds
_UNTOLD = 0.8  # of a figure's likely error, if that much is left after the fit
_SURE_MARGIN = 0.05
_SAME_HEADING = 0.9  # the length of the mean of unit vectors along her bow
_HARD_OVER = 0.7  # of the rudder in a turning trial


def changed_figures(fit: VesselFit) -> list[ChangedFigure]:
    count, evidence, chosen = len(fit.figures), fit.evidence, fit.chosen
    changed = []
    for at in (each for each in chosen if each < count):
        figure, rest = fit.figures[at], [each for each in chosen if each != at]
        costs = {each: evidence.cost([*rest, each]) for each in range(count) if each not in chosen}
        rivals = [each for each in costs if costs[each] < evidence.cost(chosen) + _AS_LIKELY]
        found: ChangedFigure = {
            "key": figure.key,
            "meaning": figure.meaning,
            "before": figure.of(fit.start) or 0.0,
            "after": rounded(figure.shifted(fit.start, float(fit.x[at]))),
            "could_also_be": [
                fit.figures[n].key for n in sorted(rivals, key=costs.__getitem__)[:3]
            ],
        }
        changed.append(found)
    return changed


def not_identifiable(fit: VesselFit) -> list[str]:
    """The figures that were left alone and could be as wrong as before, for all the logs show."""
    deviations = np.sqrt(np.diag(fit.evidence.covariance(fit.everything)))
    return [
        figure.key
        for at, figure in enumerate(fit.figures)
        if at not in fit.chosen and deviations[at] > _UNTOLD
    ]


def cannot_tell(fit: VesselFit, turns: list[TurnFigures]) -> list[str]:
    """A sentence for each thing that a user might wrongly take as measured."""
    told = [*_of_turns(fit, turns), *_of_speeds(fit)]
    if names := [
        each.log.name
        for each in fit.logs
        if abs(np.exp(1j * np.concatenate(each.states)[:, HEADING]).mean()) > _SAME_HEADING
    ]:
        told.append(
            f"The current in {listed(names)}, from her speed and the compass's bias: she keeps to "
            "much the same heading."
        )
    if keys := not_identifiable(fit):
        told.append(f"These figures, which are left as they were: {listed(keys)}.")
    return [*told, "Her windage, thrusters, engine delays and fuel, which are never fitted."]


def _of_turns(fit: VesselFit, turns: list[TurnFigures]) -> list[str]:
    rudder_deg = np.degrees(
        np.concatenate([s.log.rudder_rad.means(s.t_s) for log in fit.logs for s in log.stretches])
    )
    told = []
    for turn, side in zip(turns, ("starboard", "port"), strict=True):
        most_deg = max(np.percentile(np.sign(turn["rudder_deg"]) * rudder_deg, 99), 0.0)
        margin = turn["margin_95"]
        if most_deg < _HARD_OVER * abs(turn["rudder_deg"]):
            told.append(
                f"A hard turn to {side}, which is inferred: the rudder goes only to "
                f"{most_deg:.0f}° that way."
            )
        if margin is not None and margin > _SURE_MARGIN:
            told.append(f"Her tactical diameter to {side}, to better than ±{100 * margin:.0f} %.")
    return told


def _of_speeds(fit: VesselFit) -> list[str]:
    surge_m_s = np.concatenate([over_steps(each)[:, SURGE] for f in fit.logs for each in f.states])
    slow_kn, fast_kn = np.percentile(surge_m_s, [1, 99]) / KNOT_M_S
    astern = ", or going astern" if slow_kn > -0.5 else ""
    told = [f"How she handles outside {max(slow_kn, 0.0):.1f} to {fast_kn:.1f} kn{astern}."]
    if all(each.log.engine in UNKNOWN_SHAFT for each in fit.logs):
        told.append("Her speed for a given throttle: no log has the shaft's speed or the lever.")
    return told


def log_figures(fit: LogFit) -> LogFigures:
    offsets, noise = fit.offsets, fit.noise
    current = complex(offsets.current_north_m_s, offsets.current_east_m_s)
    wind = complex(offsets.wind_north_m_s, offsets.wind_east_m_s)
    return {
        "name": fit.log.name,
        "current_kn": abs(current) / KNOT_M_S,
        "current_toward_deg": compass_deg(float(np.angle(current))),
        "wind_kn": abs(wind) / KNOT_M_S,
        "wind_from_deg": compass_deg(float(np.angle(-wind))) if wind else 0.0,
        "compass_bias_deg": math.degrees(offsets.compass_bias_rad),
        "rudder_bias_deg": math.degrees(offsets.rudder_bias_rad),
        "antenna_ahead_m": offsets.antenna_ahead_m,
        "compass_delay_s": offsets.compass_delay_s,
        "rudder_delay_s": offsets.rudder_delay_s,
        "gps_noise_m": noise.gps_m,
        "gps_wander_m": noise.gps_wander_m,
        "compass_noise_deg": math.degrees(noise.compass_rad),
    }


def warnings_about(figures: CalibrationResult) -> list[str]:
    """Warnings about a finished fit."""
    warnings, left_out, speed = [], figures["left_out"], figures["service_speed_kn"]
    if not figures["changed"]:
        warnings.append(
            "the logs give no reason to change any figure, so she is no better than before on the "
            "stretch that was left out, and the file holds her as she was"
        )
    elif not left_out["better"]:
        warnings.append(
            "on the stretch that was left out, the fitted vessel is no better than the one that "
            "you started from. Either that stretch does not show what was changed, or the fit is "
            "wrong: look at the plot, or log more turns in calm weather"
        )
    if speed["after"] != speed["before"]:
        warnings.append(
            f"her top speed is only {figures['top_speed_kn']['after']:.1f} kn, so her "
            f"`service_speed_kn` is lowered from {speed['before']:g} to {speed['after']:g}"
        )
    return warnings
