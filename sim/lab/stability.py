"""Ikeda's analysis: the gains with which a helmsman holds a course, against how far he looks."""

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from sim.files.arguments import not_negative, not_zero, one_of, positive, refusal, unused
from sim.files.document import Origin
from sim.files.places import shipped_files
from sim.files.spec import plain_name
from sim.files.validation import Where
from sim.lab import published_boat as paper
from sim.lab.gain_limits import gain_limits
from sim.lab.helm_loop import (
    DELAY_FORMS,
    HelmPlant,
    HelmsmanDynamics,
    is_stable,
    map_window,
    nomoto_plant,
    published_plant,
    vessel_plant,
)
from sim.lab.linear.steering import LinearSteering, linear_steering
from sim.lab.linear.vessel import linearise
from sim.lab.named import named_steering, named_vessel
from sim.lab.nonlinear_map import nonlinear_maps
from sim.lab.result_parts import vessel_names
from sim.lab.stability_result import (
    NonlinearMap,
    PaperMaps,
    PlantConstants,
    StabilityCurve,
    StabilityExtras,
    StabilityResult,
    TimeRun,
)
from sim.lab.upset import SMALL_UPSET_L, sail_published, sail_upset, straight_run, upset_run
from sim.pilots.human import HumanSpec
from sim.scenario.crew import resolve_pilot
from sim.scenario.loading import Source
from sim.steering.assist import AssistSpec
from sim.steering.joystick import JoystickSpec
from sim.steering.mechanism import SteeringSpec
from sim.vessel.build import fitting_for
from sim.vessel.joystick.actuators import check_fit
from sim.vessel.spec import VesselSpec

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
    """The plant and steering mechanism that the arguments ask for."""

    name: str
    vessel: VesselSpec | None
    steering: SteeringSpec | None
    inshore: bool
    slip: float | None
    k_per_s: float
    t_s: float

    def at(self, speed_m_s: float | None) -> tuple[HelmPlant, PlantConstants]:
        """The linear plant at a speed, and its constants."""
        if self.vessel is not None:
            plant = vessel_plant(self.vessel, self.steering, speed_m_s, self.inshore)
            ship = linearise(self.vessel, speed_m_s).nomoto()
            return plant, {
                "k_per_s": ship["k_per_s"],
                "t1_s": ship["t1_s"],
                "t2_s": ship["t2_s"],
                "t3_s": ship["t3_s"],
            }
        gear, speed_m_s = LinearSteering(), speed_m_s or paper.SPEED_M_S
        if self.steering is not None:
            fitted = self.steering.fit(fitting_for(named_vessel("cruiser")))
            gear = linear_steering(fitted, self.inshore)
        if self.name == "nomoto":
            plant = nomoto_plant(self.k_per_s, self.t_s, speed_m_s, gear)
            return plant, {"k_per_s": self.k_per_s, "t_s": self.t_s}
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
) -> StabilityResult:
    """Find the gains with which a helmsman holds a straight course, at each gaze distance.

    The helmsman orders δ = h·(τ_D·s + 1 + 1/(τ_I·s))·exp(−τ_L·s)·ε, after Ikeda and others. The
    gain is h, and ε is the distance from the line of a point one gaze distance ahead of the vessel.

    Args:
        plant: "published" for the paper's boat, "nomoto" for T·ṙ + r = K·δ, or a vessel's name
            or file.
        speed_m_s: one speed or several. By default a vessel's service speed, or else 7.8. The
            published plant's whole map is given at the paper's five speeds.
        gaze_m: one gaze distance or several. By default 200 of them, for a whole map.
        lead_s: the helmsman's lead time, τ_D.
        integral_s: the helmsman's integral time, τ_I. None for no integral action.
        delay_s: the helmsman's delay, τ_L, up to 60 s.
        delay_form: how the delay is modelled: "exact", "pade" or "lag".
        lag_s: a further first-order lag.
        steering: a steering mechanism's name or file. By default, an ideal rudder.
        inshore: whether `by-wire-assist` adds lead, as it does near land, in place of lag.
        slip: the propeller's slip, for "published". By default it follows from the speed.
        k: Nomoto's K in 1/s, for "nomoto". By default, the paper's.
        t: Nomoto's T in s, for "nomoto". By default, the paper's.
        gain_rad_m: a gain to judge, and to run in time. It needs one speed and one gaze.
        upset_m: how far off the line that run starts. By default, 0.04 of the vessel's length.
        nonlinear: whether to check the map in the full simulation, with `steering` or else with
            every shipped mechanism. It needs a vessel and one speed, and is slow.
        pilot: a human model's name or file, which gives the gain, gaze, lead, integral time and
            delay. It needs a vessel.
        progress: called with the runs done and their total, for `nonlinear`.

    Returns:
        A `StabilityResult`: the dict that `helmsway analyse stability --json` prints.

    Raises:
        InputError: a value is out of range, arguments conflict, or a file cannot be used.

    Example:
        >>> import helmsway
        >>> result = helmsway.analyse_stability("cruiser", gaze_m=40, delay_s=0.3, lead_s=0.75)
        >>> result["min_gain_rad_m"] < 0.016 < result["max_gain_rad_m"]
        True
    """
    subject = _subject(plant, steering, inshore, nonlinear, slip, k, t)
    person = None if pilot is None else _helmsman(pilot, subject.vessel)
    if person is not None:
        given = {"gaze_m": gaze_m, "gain_rad_m": gain_rad_m, "integral_s": integral_s}
        times_s = {"lead_s": lead_s or None, "delay_s": delay_s or None}
        unused("cannot be used with --pilot", **given, **times_s, nonlinear=nonlinear)
        gain_rad_m, gaze_m = person.gain_rad_m, person.gaze_m
        lead_s, integral_s, delay_s = person.lead_s, person.integral_s, person.delay_s
    manner = HelmsmanDynamics(
        not_negative("lead_s", lead_s),
        None if integral_s is None else positive("integral_s", integral_s),
        not_negative("delay_s", delay_s, _LONGEST_DELAY_S),
        one_of("delay_form", delay_form, DELAY_FORMS),
        not_negative("lag_s", lag_s),
    )
    speeds_m_s, gazes_m = (
        _positive_values("speed_m_s", speed_m_s),
        _positive_values("gaze_m", gaze_m),
    )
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
    curves: list[StabilityCurve] = [
        {"speed_m_s": each.speed_m_s, **constants, "points": gain_limits(each, manner, shown_m)}
        for each, constants in plants
    ]
    first, constants = plants[0]
    extras: StabilityExtras = {}
    if one_point:
        extras = {**extras, "speed_m_s": first.speed_m_s, **constants, **curves[0]["points"][0]}
    if gain_rad_m is not None:
        extras["gain_rad_m"] = gain_rad_m = positive("gain_rad_m", gain_rad_m)
        extras["stable"] = is_stable(first.bands(manner, shown_m)[0], gain_rad_m)
        extras["time_run"] = _time_run(subject, first, manner, shown_m[0], gain_rad_m, upset_m)
    if nonlinear:
        if len(plants) > 1:
            raise refusal("nonlinear", None, "takes one speed")
        extras["nonlinear"] = _nonlinear(subject, first.speed_m_s, manner, gazes_m, progress)
    return {
        "plant": subject.name,
        "vessel_title": vessel_names(subject.vessel)["vessel_title"] if subject.vessel else None,
        "steering": subject.steering.name if subject.steering else None,
        "pilot": person.name if person else None,
        "inshore": inshore,
        "lead_s": manner.lead_s,
        "integral_s": manner.integral_s,
        "delay_s": manner.delay_s,
        "delay_form": manner.delay_form,
        "lag_s": manner.lag_s,
        **extras,
        "curves": curves,
    }


def paper_maps(slip: float | None = None) -> PaperMaps:
    """The paper's four maps, each for its five speeds."""
    cases = _PAPER_CASES.items()
    return {
        "maps": [{"title": title, **analyse_stability(slip=slip, **case)} for title, case in cases]
    }


def _positive_values(name: str, given: float | Sequence[float] | None) -> list[float] | None:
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
    if gear is not None and vessel is not None:
        check_fit(gear, vessel)
    if not (isinstance(gear, AssistSpec) or (nonlinear and gear is None)):
        unused("needs --steering by-wire-assist", inshore=inshore)
    k_per_s = paper.K_PER_S if k is None else not_zero("k", k)
    t_s = paper.T_S if t is None else not_zero("t", t)
    return _Subject(name, vessel, gear, inshore, slip, k_per_s, t_s)


def _helmsman(pilot: Source, vessel: VesselSpec | None) -> HumanSpec:
    """The human model that `pilot` names, scaled to the vessel as in a run."""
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


def _can_be_sailed(manner: HelmsmanDynamics) -> bool:
    """Whether the simulated helmsman, who has an exact delay and no lag, can steer like this."""
    return manner.lag_s == 0.0 and (manner.delay_form == "exact" or manner.delay_s == 0.0)


def _time_run(
    subject: _Subject,
    plant: HelmPlant,
    manner: HelmsmanDynamics,
    gaze_m: float,
    gain_rad_m: float,
    upset_m: float | None,
) -> TimeRun | None:
    """A run at one gain, or None if this plant and helmsman have no nonlinear model."""
    vessel = subject.vessel
    length_m = paper.LENGTH_M if vessel is None else vessel.length_m
    upset_m = SMALL_UPSET_L * length_m if upset_m is None else not_zero("upset_m", upset_m)
    if vessel is not None and _can_be_sailed(manner):
        steering = subject.steering or named_steering("direct")
        straight = straight_run(vessel, steering, plant.speed_m_s, manner)
        run = upset_run(straight, plant.loops(manner, [gaze_m])[0], gaze_m, gain_rad_m, upset_m)
        history = sail_upset(run, subject.inshore, compiled=False)
    elif subject.name == "published" and subject.steering is None:
        boat = paper.published_boat(plant.speed_m_s, subject.slip)
        history = sail_published(boat, manner, gaze_m, gain_rad_m, upset_m)
    else:
        return None
    return {
        "upset_m": upset_m,
        **history.verdict(length_m),
        "t_s": history.t_s.tolist(),
        "cross_track_m": history.cross_track_m.tolist(),
        "preview_error_m": history.preview_error_m.tolist(),
        "rudder_deg": history.rudder_deg.tolist(),
    }


def _nonlinear(
    subject: _Subject,
    speed_m_s: float,
    manner: HelmsmanDynamics,
    gazes_m: list[float] | None,
    progress: Callable[[int, int], None] | None,
) -> list[NonlinearMap]:
    vessel, inshore = subject.vessel, subject.inshore
    assert vessel is not None
    if not _can_be_sailed(manner):
        raise refusal("nonlinear", None, "needs the exact delay and no --lag-s")
    # The joystick's wheel is `by-wire`'s, and most vessels cannot take it.
    every = (named_steering(name) for name in shipped_files("steering"))
    steerings = (
        [subject.steering]
        if subject.steering
        else [each for each in every if not isinstance(each, JoystickSpec)]
    )
    linear_m = _map_gazes_m(vessel)
    return nonlinear_maps(
        vessel, steerings, speed_m_s, manner, inshore, gazes_m, linear_m, progress
    )
