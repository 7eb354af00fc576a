"""Ikeda's analysis: the gains with which a helmsman holds a course, against how far he looks."""

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from sim.files.arguments import not_negative, not_zero, one_of, positive, refusal, unused
from sim.files.document import Origin
from sim.files.places import shipped_files
from sim.files.spec import plain_name
from sim.files.validation import Where
from sim.lab import published_boat as paper
from sim.lab.helm_loop import (
    DELAY_FORMS,
    HelmPlant,
    Manner,
    is_stable,
    map_window,
    nomoto_plant,
    published_plant,
    vessel_plant,
)
from sim.lab.linear.gain_bands import Band, main_band
from sim.lab.linear.steering import LinearSteering, linear_steering
from sim.lab.linear.vessel import linearise
from sim.lab.named import named_steering, named_vessel, vessel_names
from sim.lab.nonlinear_map import nonlinear_maps
from sim.lab.upset import SMALL_UPSET_L, sail_published, sail_upset, straight_run, upset_run
from sim.pilots.human import HumanSpec
from sim.scenario.crew import resolve_pilot
from sim.scenario.loading import Source
from sim.steering.assist import AssistSpec
from sim.steering.mechanism import SteeringSpec
from sim.vessel.build import fitting_for
from sim.vessel.spec import VesselSpec

GAIN_CEILING_RAD_M = 1e6  # stands for "no limit", which JSON cannot write
_MAP_GAZES = 200
_PAPER_GAZES_M = (1.0, 500.0)
_LONGEST_DELAY_S = 60.0
_PAPER_CASES: dict[str, dict[str, Any]] = {
    "Gain alone": {},
    "Lead 0.2 s": {"lead_s": 0.2},
    "Integral 0.2 s": {"integral_s": 0.2},
    "Delay 0.35 s, as a lag": {"delay_s": 0.35, "delay_form": "lag"},
}


@dataclass(frozen=True)
class _Subject:
    """What is being steered."""

    name: str
    vessel: VesselSpec | None
    steering: SteeringSpec | None
    inshore: bool
    slip: float | None
    k_and_t: tuple[float, float]

    def at(self, speed_m_s: float | None) -> tuple[HelmPlant, dict[str, Any]]:
        """Her plant at a speed, and the figures that describe it."""
        if self.vessel is not None:
            plant = vessel_plant(self.vessel, self.steering, speed_m_s, self.inshore)
            return plant, linearise(self.vessel, speed_m_s).nomoto()
        gear, speed_m_s = LinearSteering(), speed_m_s or paper.SPEED_M_S
        if self.steering is not None:
            fitted = self.steering.fit(fitting_for(named_vessel("cruiser")))
            gear = linear_steering(fitted, self.inshore)
        if self.name == "nomoto":
            figures = dict(zip(("k_per_s", "t_s"), self.k_and_t, strict=True))
            return nomoto_plant(*self.k_and_t, speed_m_s, gear), figures
        boat = paper.published_boat(speed_m_s, self.slip)
        return published_plant(boat, gear), {"slip": boat.slip}


def analyse_stability(
    plant: Source = "published",
    *,
    speed_m_s: float | Sequence[float] | None = None,
    gaze_m: float | Sequence[float] | None = None,
    lead_s: float = 0.0,
    integral_s: float | None = None,
    delay_s: float = 0.0,
    delay_form: str = "exact",
    lag_s: float = 0.0,
    steering: Source | None = None,
    inshore: bool = False,
    slip: float | None = None,
    k: float | None = None,
    t: float | None = None,
    gain_rad_m: float | None = None,
    upset_m: float | None = None,
    nonlinear: bool = False,
    pilot: Source | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> dict[str, Any]:
    """The stable h in δ = h·(τ_D·s + 1 + 1/(τ_I·s))·exp(−τ_L·s)·ε, after Ikeda and others.

    `plant` is "published" (with `slip`), "nomoto" (with `k` and `t`), or a vessel's name or file.
    A vessel's `pilot` gives the gain, gaze, lead, integral time and delay.
    The arguments are the options of `helmsway analyse stability`, and it returns what that prints
    with `--json`. `progress` is called with the runs done and their total, for `nonlinear`.
    """
    subject = _subject(plant, steering, inshore, nonlinear, slip, k, t)
    person = None if pilot is None else _helmsman(pilot, subject.vessel)
    if person is not None:
        given = {"gaze_m": gaze_m, "gain_rad_m": gain_rad_m, "integral_s": integral_s}
        times_s = {"lead_s": lead_s or None, "delay_s": delay_s or None}
        unused("cannot be used with --pilot", **given, **times_s, nonlinear=nonlinear)
        gain_rad_m, gaze_m = person.gain_rad_m, person.gaze_m
        lead_s, integral_s, delay_s = person.lead_s, person.integral_s, person.delay_s
    manner = Manner(
        not_negative("lead_s", lead_s),
        None if integral_s is None else positive("integral_s", integral_s),
        not_negative("delay_s", delay_s, _LONGEST_DELAY_S),
        one_of("delay_form", delay_form, DELAY_FORMS),
        not_negative("lag_s", lag_s),
    )
    speeds_m_s, gazes_m = _each("speed_m_s", speed_m_s), _each("gaze_m", gaze_m)
    if speeds_m_s is None and gazes_m is None and subject.name == "published":
        speeds_m_s = list(paper.SPEEDS_M_S)
    plants = [subject.at(speed) for speed in speeds_m_s] if speeds_m_s else [subject.at(None)]
    one_point = len(plants) == 1 and gazes_m is not None and len(gazes_m) == 1
    if not one_point:
        unused("takes one speed", pilot=pilot)
        unused("needs one --gaze-m and one speed", gain_rad_m=gain_rad_m)
    if gain_rad_m is None:
        unused("needs --gain-rad-m", upset_m=upset_m)

    shown_m = gazes_m or _map_gazes_m(subject.vessel)
    curves = [_curve(each, figures, manner, shown_m) for each, figures in plants]
    result: dict[str, Any] = {
        "plant": subject.name,
        "vessel_title": subject.vessel and vessel_names(subject.vessel)["vessel_title"],
        "steering": subject.steering.name if subject.steering else None,
        "pilot": person and person.name,
        "inshore": inshore,
        **asdict(manner),
    }
    if one_point:
        result |= {key: value for key, value in curves[0].items() if key != "points"}
        result |= curves[0]["points"][0]
    if gain_rad_m is not None:
        result |= _try_gain(subject, plants[0][0], manner, shown_m[0], gain_rad_m, upset_m)
    if nonlinear:
        if len(plants) > 1:
            raise refusal("nonlinear", None, "takes one speed")
        result["nonlinear"] = _nonlinear(subject, plants[0][0].speed_m_s, manner, gazes_m, progress)
    return result | {"curves": curves}


def paper_maps(slip: float | None = None) -> dict[str, Any]:
    """The paper's four maps, each for its five speeds."""
    cases = _PAPER_CASES.items()
    return {
        "maps": [{"title": title, **analyse_stability(slip=slip, **case)} for title, case in cases]
    }


def _each(name: str, given: float | Sequence[float] | None) -> list[float] | None:
    if given is None:
        return None
    values = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    if not values:
        raise refusal(name, None, "has no values")
    return [positive(name, value) for value in values]


def _subject(
    plant: Source,
    steering: Source | None,
    inshore: bool,
    nonlinear: bool,
    slip: float | None,
    k: float | None,
    t: float | None,
) -> _Subject:
    name, vessel = plain_name(os.fspath(plant)), None
    if name != "published":
        unused("is only for --plant published", slip=slip)
    if name != "nomoto":
        unused("is only for --plant nomoto", k=k, t=t)
    if name in ("published", "nomoto"):
        unused("needs a vessel as --plant", nonlinear=nonlinear)
    else:
        vessel = named_vessel(plant)
        name = vessel.name
    gear = None if steering is None else named_steering(steering)
    if not (isinstance(gear, AssistSpec) or (nonlinear and gear is None)):
        unused("needs --steering by-wire-assist", inshore=inshore)
    k_per_s = paper.K_PER_S if k is None else not_zero("k", k)
    t_s = paper.T_S if t is None else not_zero("t", t)
    return _Subject(name, vessel, gear, inshore, slip, (k_per_s, t_s))


def _helmsman(pilot: Source, vessel: VesselSpec | None) -> HumanSpec:
    """Scaled to her, as in a run."""
    if vessel is None:
        raise refusal("pilot", None, "needs a vessel as --plant")
    person = resolve_pilot(Where(os.fspath(pilot), Origin("pilot")), vessel)
    if not isinstance(person, HumanSpec):
        raise refusal("pilot", pilot, "must be of kind human-model, as `beginner` and `expert` are")
    return person


def _map_gazes_m(vessel: VesselSpec | None) -> list[float]:
    span_m = _PAPER_GAZES_M if vessel is None else map_window(vessel)[0]
    gazes_m: list[float] = np.geomspace(*span_m, _MAP_GAZES).tolist()
    return gazes_m


def _curve(
    plant: HelmPlant, figures: dict[str, Any], manner: Manner, gazes_m: list[float]
) -> dict[str, Any]:
    points = list(map(_point, gazes_m, plant.bands(manner, gazes_m)))
    return {"speed_m_s": plant.speed_m_s, **figures, "points": points}


def _point(gaze_m: float, bands: list[Band]) -> dict[str, Any]:
    bands = [band for band in bands if band[0] < GAIN_CEILING_RAD_M]
    main = main_band(bands)
    return {
        "gaze_m": gaze_m,
        "min_gain_rad_m": main and main[0],
        "max_gain_rad_m": main and min(main[1], GAIN_CEILING_RAD_M),
        "unbounded": main is not None and main[1] > GAIN_CEILING_RAD_M,
        "bands_rad_m": [[low, min(high, GAIN_CEILING_RAD_M)] for low, high in bands],
    }


def _can_be_sailed(manner: Manner) -> bool:
    """The simulated helmsman has a true delay, and no lag."""
    return manner.lag_s == 0.0 and (manner.delay_form == "exact" or manner.delay_s == 0.0)


def _try_gain(
    subject: _Subject,
    plant: HelmPlant,
    manner: Manner,
    gaze_m: float,
    gain_rad_m: float,
    upset_m: float | None,
) -> dict[str, Any]:
    """The linear verdict on one gain, and a run in time where there is a nonlinear form."""
    gain_rad_m, vessel = positive("gain_rad_m", gain_rad_m), subject.vessel
    length_m = paper.LENGTH_M if vessel is None else vessel.length_m
    upset_m = SMALL_UPSET_L * length_m if upset_m is None else not_zero("upset_m", upset_m)
    stable = is_stable(plant.bands(manner, [gaze_m])[0], gain_rad_m)
    tried = {"gain_rad_m": gain_rad_m, "stable": stable, "time_run": None}
    if vessel is not None and _can_be_sailed(manner):
        steering = subject.steering or named_steering("direct")
        straight = straight_run(vessel, steering, plant.speed_m_s, manner)
        run = upset_run(straight, plant.loops(manner, [gaze_m])[0], gaze_m, gain_rad_m, upset_m)
        history = sail_upset(run, subject.inshore, compiled=False)
    elif subject.name == "published" and subject.steering is None:
        boat = paper.published_boat(plant.speed_m_s, subject.slip)
        history = sail_published(boat, manner, gaze_m, gain_rad_m, upset_m)
    else:
        return tried
    series = {name: values.tolist() for name, values in history._asdict().items()}
    return tried | {"time_run": {"upset_m": upset_m, **history.verdict(length_m), **series}}


def _nonlinear(
    subject: _Subject,
    speed_m_s: float,
    manner: Manner,
    gazes_m: list[float] | None,
    progress: Callable[[int, int], None] | None,
) -> list[dict[str, Any]]:
    vessel, inshore = subject.vessel, subject.inshore
    assert vessel is not None
    if not _can_be_sailed(manner):
        raise refusal("nonlinear", None, "needs the exact delay and no --lag-s")
    every = (named_steering(name) for name in shipped_files("steering"))
    steerings = [subject.steering] if subject.steering else list(every)
    maps = nonlinear_maps(vessel, steerings, speed_m_s, manner, inshore, gazes_m, progress)
    for each, steering in zip(maps, steerings, strict=True):
        plant = vessel_plant(vessel, steering, speed_m_s, inshore)
        each["linear"] = _curve(plant, {}, manner, _map_gazes_m(vessel))["points"]
        for case in each["cases"]:
            case["stable"] = is_stable(plant.bands(manner, [case["gaze_m"]])[0], case["gain_rad_m"])
    return maps
