"""The IMO standards for ship manoeuvrability, MSC.137(76)."""

from contextlib import suppress
from typing import Any, NamedTuple

from sim.trials.sea_trial import SeaTrial, TrialConditions, TrialError, TrialResult, TrialSamples
from sim.trials.turning import crash_stop, initial_turn_l, turning_circle
from sim.trials.zigzag import ZigZag

APPLIES_FROM_M = 100.0
SIDES = {"starboard": 1.0, "port": -1.0}


class ImoLimit(NamedTuple):
    title: str
    most: float
    unit: str


class Assessment(NamedTuple):
    """The results of all the IMO trials. One that did not complete is left out."""

    figures: dict[str, Any]
    turns: dict[str, TrialResult]  # by side
    zigzags: dict[float, TrialSamples]  # by angle
    stop: TrialResult | None


def limits(length_over_speed_s: float) -> dict[str, ImoLimit]:
    """The limit of each criterion, for a ship that takes this long to sail its own length."""
    span_s = min(max(length_over_speed_s, 10.0), 30.0)
    return {
        "advance": ImoLimit("Advance", 4.5, "L"),
        "tactical_diameter": ImoLimit("Tactical diameter", 5.0, "L"),
        "initial_turning": ImoLimit("Initial turning", 2.5, "L"),
        "first_overshoot_10": ImoLimit("10/10 first overshoot", 5.0 + 0.5 * span_s, "deg"),
        "second_overshoot_10": ImoLimit("10/10 second overshoot", 17.5 + 0.75 * span_s, "deg"),
        "first_overshoot_20": ImoLimit("20/20 first overshoot", 25.0, "deg"),
        "track_reach": ImoLimit("Full astern, track reach", 15.0, "L"),
    }


def assess(conditions: TrialConditions) -> Assessment:
    """Run the IMO trials, and judge each criterion by the worse of port and starboard.

    A criterion whose trial never completes is failed.
    """
    spec, length_s = conditions.vessel, SeaTrial(conditions).length_s
    most_deg = spec.rudder.max_deg
    measured: dict[str, dict[str, float]] = {name: {} for name in limits(length_s)}
    turns: dict[str, TrialResult] = {}
    zigzags: dict[float, TrialSamples] = {}
    stop = None
    for side, sign in SIDES.items():
        with suppress(TrialError):
            turns[side] = turning_circle(conditions, sign * min(35.0, most_deg))
            for name in ("advance", "tactical_diameter"):
                measured[name][side] = turns[side].figures[f"{name}_l"]
        for angle_deg in (angle for angle in (10.0, 20.0) if angle <= most_deg):
            with suppress(TrialError):
                if angle_deg == 10.0:
                    measured["initial_turning"][side] = initial_turn_l(conditions, sign * angle_deg)
                run = ZigZag(conditions, sign * angle_deg, angle_deg).swing(1)
                measured[f"first_overshoot_{angle_deg:g}"][side] = run.overshoots_deg[0]
                if angle_deg == 10.0:
                    measured["second_overshoot_10"][side] = run.swing(1).overshoots_deg[1]
                zigzags.setdefault(angle_deg, run.swing(3 - len(run.peaks)).trial.track)
    with suppress(TrialError):
        stop = crash_stop(conditions)
        measured["track_reach"] = dict.fromkeys(SIDES, stop.figures["track_reach_l"])

    criteria = [_verdict(name, limit, measured[name]) for name, limit in limits(length_s).items()]
    figures = {
        "passed": all(criterion["passed"] for criterion in criteria),
        "standard_applies": spec.length_m >= APPLIES_FROM_M,
        "length_over_speed_s": length_s,
        "criteria": criteria,
    }
    return Assessment(figures, turns, zigzags, stop)


def _verdict(name: str, limit: ImoLimit, by_side: dict[str, float]) -> dict[str, Any]:
    worst = max(by_side.values()) if len(by_side) == len(SIDES) else None
    return {
        "name": name,
        "title": limit.title,
        "value": worst,
        **{side: by_side.get(side) for side in SIDES},
        "limit": limit.most,
        "unit": limit.unit,
        "passed": worst is not None and worst <= limit.most,
    }


def verdict_rows(figures: dict[str, Any]) -> list[tuple[str, ...]]:
    """The verdicts as a table of text, headings first."""

    def written(value: float | None, unit: str) -> str:
        if value is None:
            return "not completed"
        return f"{value:.2f} L" if unit == "L" else f"{value:.1f}°"

    return [("Criterion", "Starboard", "Port", "Limit", "Verdict")] + [
        (
            each["title"],
            *(written(each[key], each["unit"]) for key in (*SIDES, "limit")),
            "met" if each["passed"] else "NOT MET",
        )
        for each in figures["criteria"]
    ]


def caveat(figures: dict[str, Any]) -> str:
    """How many criteria were met, and any reason why the standard may not apply as it stands."""
    met = sum(each["passed"] for each in figures["criteria"])
    text = f"She meets {met} of the {len(figures['criteria'])} criteria, as simulated."
    if not figures["standard_applies"]:
        return f"{text} They were written for ships of {APPLIES_FROM_M:g} m and over."
    if not figures["criteria"][-1]["passed"]:
        return f"{text} A large ship may be allowed a track reach of up to 20 L."
    return text
