"""The scenario that a name such as `voyage-1234` stands for."""

import math
import re
from typing import Any

from sim.base.errors import InputError
from sim.base.maths import rotate
from sim.course.layout import Point, lay_course
from sim.files.spec import plain_name, plain_number
from sim.scenario.voyages.dice import Dice
from sim.scenario.voyages.scenery import Scenery

MAX_SEED = 999_999_999
_SPEED_KN = 15
_PAR_M_S = 6.8  # a little under the vessel's speed through the bends
_GATE_M = 13.0  # to each side of the course
_LANE_M = -22.0  # where oncoming traffic keeps, to pass port to port
_WIDEST_DEG = 50.0  # off the passage's own bearing, so that the course never doubles back
# Whether there is a mainland to port, and to starboard; or else islands.
_SETTINGS = {
    "through a strait": (True, True),
    "along a coast": (True, False),
    "under the land": (False, True),
    "among the islands": (False, False),
}


def voyage_seed(name: str) -> int | None:
    """The seed in a voyage's name, or None for any other name."""
    match = re.fullmatch(r"voyage-([0-9]+)", plain_name(plain_number(name)))
    if match is None:
        return None
    if len(match[1]) > len(str(MAX_SEED)):
        raise InputError(f"{name[:40]}: a voyage's number runs from 0 to {MAX_SEED}")
    return int(match[1])


def voyage_document(seed: int) -> dict[str, Any]:
    """What a scenario file for this voyage would hold."""
    dice = Dice(seed, "course")
    waypoints_m, radius_m = _waypoints(dice), round(dice.between(120, 160))
    course = lay_course(waypoints_m, radius_m)
    length_m, setting = course.length_m, dice.pick(list(_SETTINGS))
    scenery = Scenery(course, Dice(seed, "scenery"))
    gates = round(length_m / 135.0)
    for along_m in (length_m * (gate + 1) / gates for gate in range(gates)):
        scenery.buoys += [
            {"kind": "port", "at_m": scenery.place(along_m, -_GATE_M)},
            {"kind": "starboard", "at_m": scenery.place(along_m, _GATE_M)},
        ]
    for side, mainland in zip((-1, 1), _SETTINGS[setting], strict=True):
        (scenery.coast if mainland else scenery.islands)(side)
    scenery.lighthouse(length_m - 25.0, dice.pick((-1, 1)))
    for gate in range(gates):
        for side in (-1, 1):
            if dice.chance(0.55):
                along_m = length_m * (gate + dice.between(0.3, 0.7)) / gates
                scenery.rocks(along_m, side, marked=side > 0 and dice.chance(0.6))
    if dice.chance(0.6):
        scenery.traffic.append(_oncoming(scenery, length_m, dice))
    weather, forecast = _weather(Dice(seed, "weather"))
    buoyage = dice.pick("ab")
    return {
        "name": f"voyage-{seed}",
        "title": f"Voyage {seed}",
        "subtitle": f"航海 第{seed}番",
        "description": f"A passage of {length_m / 1000:.1f} km {setting}. {forecast}",
        "briefing": [
            f"Take all {gates} gates, with {'red' if buoyage == 'a' else 'green'} cans to port.",
            "Keep inside the corridor, and keep up your speed.",
        ],
        "seed": seed,
        "buoyage": buoyage,
        "start": {"speed_kn": _SPEED_KN},
        "course": {"waypoints_m": waypoints_m, "turn_radius_m": radius_m, "corridor_m": 6},
        **weather,
        "land": scenery.land,
        "landmarks": scenery.landmarks,
        "buoys": scenery.buoys,
        "traffic": scenery.traffic,
        "objectives": ["gates"],
        "rules": [
            {"kind": "corridor", "fail_m": 120},
            {"kind": "time-limit", "par_s": 5 * math.ceil(length_m / _PAR_M_S / 5) + 5},
        ],
    }


def _waypoints(dice: Dice) -> list[Point]:
    # A north-up screen is wide, so the banks stay in view on a passage that runs up or down it.
    passage_deg, legs = dice.pick((0, 0, 180)) + dice.between(-35, 35), [(0.0, 130.0)]
    for _ in range(dice.pick((3, 4))):
        was_deg, _ = legs[-1]
        turn_deg = dice.between(25, 50) * dice.pick((-1, 1))
        turn_deg *= 1.0 if abs(was_deg + turn_deg) <= _WIDEST_DEG else -1.0
        legs.append((was_deg + turn_deg, dice.between(160, 220)))
    waypoints_m: list[Point] = [(0, 0)]
    for bearing_deg, length_m in (*legs, (0.0, 150.0)):
        north_m, east_m = rotate(length_m, 0.0, math.radians(passage_deg + bearing_deg))
        waypoints_m.append(
            (round(waypoints_m[-1][0] + north_m), round(waypoints_m[-1][1] + east_m))
        )
    return waypoints_m


def _oncoming(scenery: Scenery, length_m: float, dice: Dice) -> dict[str, Any]:
    first_m = round(length_m * dice.between(0.6, 0.95))
    at_m, *route_m = (scenery.place(along_m, _LANE_M) for along_m in range(first_m, -140, -35))
    return {
        "vessel": dice.pick(("runabout", "cruiser")),
        "at_m": at_m,
        "route_m": route_m,
        "turn_radius_m": 200,
        "speed_kn": round(dice.between(6, 10)),
    }


def _weather(dice: Dice) -> tuple[dict[str, Any], str]:
    environment: dict[str, Any] = {}
    keys: dict[str, Any] = {"environment": environment}
    words, from_deg = [], 10 * round(dice.between(0, 35))
    if dice.chance(0.6):
        wind_kn = round(dice.between(6, 16))
        environment["wind"] = {"speed_kn": wind_kn, "gust_kn": wind_kn + 4, "from_deg": from_deg}
        height_m = round(0.022 * wind_kn, 2)
        environment["waves"] = {"height_m": height_m, "period_s": 3, "from_deg": from_deg}
        words.append(f"wind {wind_kn} kn from {from_deg:03d}°")
    elif dice.chance(0.4):
        keys["visibility_m"] = 10 * round(dice.between(9, 14))
        words.append("mist")
    if dice.chance(0.6):
        tide_kn, toward_deg = round(dice.between(0.3, 0.8), 1), 10 * round(dice.between(0, 35))
        environment["current"] = {"speed_kn": tide_kn, "toward_deg": toward_deg}
        words.append(f"tide {tide_kn} kn toward {toward_deg:03d}°")
    return keys, f"{', '.join(words or ['calm, and slack water']).capitalize()}."
