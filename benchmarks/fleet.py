"""The figures of docs/vessels.md and docs/pilots.md: `python -m benchmarks.fleet`.

It also remakes docs/images/fleet.png.
"""

import statistics
from pathlib import Path

import pygame

from sim.base.maths import KNOT_M_S
from sim.plant.frames import Pose
from sim.plant.trim import top_speed_m_s
from sim.sailing.stepper import Stepper
from sim.scenario.loading import read_scenario
from sim.scenario.vessels import load_vessel
from sim.trials.sea_trial import TrialConditions
from sim.trials.turning import crash_stop, turning_circle
from sim.vessel.build import build_vessel
from ui.topview.camera import Camera
from ui.topview.vessels import VesselArt

_NAMES = ("runabout", "cruiser", "fukae-maru", "coaster", "kvlcc2")
_STEERINGS = ("direct", "by-wire", "by-wire-assist", "dc-servo", "ship-gear", "hydraulic")
_SEEDS = 5
_DRAWN = (
    "runabout",
    "twin-cruiser",
    "yacht",
    "catamaran",
    "cruiser",
    "fukae-maru",
    "coaster",
    "kvlcc2",
)
_PICTURE_PX, _HULL_PX, _GAP_PX = (1440, 440), 330, 68


def print_trials() -> None:
    print("vessel, top speed kn, tactical diameter L, crash stop L, crash stop s")
    for name in _NAMES:
        spec = load_vessel(name).spec
        conditions = TrialConditions(spec, spec.rudder.rate_deg_s)
        turn, stop = turning_circle(conditions, 35.0).figures, crash_stop(conditions).figures
        top_kn = top_speed_m_s(build_vessel(spec)) / KNOT_M_S
        print(
            f"{name}, {top_kn:.1f}, {turn['tactical_diameter_l']:.1f}, "
            f"{stop['track_reach_l']:.1f}, {stop['time_s']:.0f}"
        )


def swerve_error_m(pilot: str, steering: str, seed: int) -> float:
    """In open water, so that a collision cannot cut a bad run short."""
    changes = {"pilot": pilot, "steering": steering, "seed": seed}
    course = read_scenario("swerve").scenario.course.model_dump()
    run = Stepper(read_scenario({"course": course, **changes}).scenario)
    while not run.done:
        run.step()
    return float(run.summary()["rms_cross_track_m"])


def print_swerves() -> None:
    print(
        f"steering, then the mean RMS cross-track error in m over {_SEEDS} seeds: beginner, expert"
    )
    for steering in _STEERINGS:
        errors_m = (
            statistics.mean(swerve_error_m(pilot, steering, seed) for seed in range(_SEEDS))
            for pilot in ("beginner", "expert")
        )
        print(steering, *(f"{error_m:.1f}" for error_m in errors_m), sep=", ")


def draw_fleet(path: Path) -> None:
    picture = pygame.Surface(_PICTURE_PX)
    picture.fill("#1d6a8c")
    left_px = _GAP_PX
    for name in _DRAWN:
        spec = load_vessel(name).spec
        px_per_m = _HULL_PX / spec.length_m
        left_px += round(0.5 * spec.beam_m * px_per_m)
        pose = Pose(0.0, (left_px - 0.5 * picture.width) / px_per_m, 0.0)
        VesselArt(spec).draw(picture, Camera(_PICTURE_PX, 0.0, 0.0, px_per_m), pose)
        left_px += round(0.5 * spec.beam_m * px_per_m) + _GAP_PX
    pygame.image.save(picture, path)


if __name__ == "__main__":
    draw_fleet(Path(__file__).resolve().parents[1] / "docs" / "images" / "fleet.png")
    print_trials()
    print_swerves()
