"""shipmmg's half of `beside_shipmmg`, which runs this in shipmmg's environment.

Each line in is a job, as JSON, and each line out is its answer. Only the sailing is timed.
"""

import json
import math
import sys
import time
from typing import Any

import numpy as np
from scipy.optimize import brentq
from shipmmg.mmg_3dof import Mmg3DofBasicParams, Mmg3DofManeuveringParams, simulate_mmg_3dof

_RUDDER_EVERY_S = 1.0  # it lays a spline through the rudder's angles


def _parameters(ship: dict[str, Any]) -> tuple[Any, Any]:
    return Mmg3DofBasicParams(**ship["basic"]), Mmg3DofManeuveringParams(**ship["manoeuvring"])


def frames(ship: dict[str, Any], method: str, step_s: float, count: int) -> dict[str, float]:
    """A call a frame, as a game must when it cannot know the next helm. Gives the time of one.

    It has no pilot, gear, score or recording, and is told to cross each frame in a single step.
    """
    parameters, shaft = _parameters(ship), [ship["shaft_rev_s"]] * 2
    state, rudder_rad = [ship["speed_m_s"], 0.0, 0.0, 0.0, 0.0, 0.0], 0.0
    started_s = time.process_time()
    for _ in range(count):
        rudder = [rudder_rad, min(rudder_rad + ship["rudder_rad_s"] * step_s, ship["rudder_rad"])]
        solution = simulate_mmg_3dof(
            *parameters, [0.0, step_s], rudder, shaft, *state, method=method, first_step=step_s
        )
        state, rudder_rad = solution.y[:6, -1], rudder[1]
    return {"seconds": (time.process_time() - started_s) / count}


def turning(
    ship: dict[str, Any], method: str, rtol: float, scaled: bool, duration_s: float
) -> dict[str, float]:
    """The whole trial in one call, with the solver choosing its own steps.

    `scaled` eases scipy's absolute tolerance, to suit the size of each state.
    """
    parameters, speed_m_s, length_m = _parameters(ship), ship["speed_m_s"], ship["basic"]["L_pp"]
    sizes = np.array([speed_m_s, speed_m_s, speed_m_s / length_m, length_m, length_m, 1, 1, 1])
    atol = 0.1 * rtol * sizes if scaled else 1e-6
    t_s = np.arange(0.0, duration_s, _RUDDER_EVERY_S)
    rudder = np.minimum(ship["rudder_rad_s"] * t_s, ship["rudder_rad"])
    shaft = np.full_like(t_s, ship["shaft_rev_s"])
    started_s = time.process_time()
    solution = simulate_mmg_3dof(
        *parameters, t_s, rudder, shaft, speed_m_s, method=method, rtol=rtol, atol=atol
    )
    seconds = time.process_time() - started_s
    if not (solution.success and solution.y[5, -1] > math.pi):
        return {"seconds": seconds, "diameter_l": math.nan}
    about_s = brentq(lambda at_s: solution.sol(at_s)[5] - math.pi, 0.0, t_s[-1])
    return {"seconds": seconds, "diameter_l": solution.sol(about_s)[4] / length_m}


if __name__ == "__main__":
    np.seterr(all="ignore")  # a loose tolerance tries steps that leave the model's range
    for line in sys.stdin:
        job, ship, settings = json.loads(line)
        answer = frames(ship, **settings) if job == "frames" else turning(ship, **settings)
        print(json.dumps(answer), flush=True)
