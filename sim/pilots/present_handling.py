"""A planing boat's K, T and drift at her present speed, for the autopilot.

Off the plane she loses her grip, and the same helm turns her several times as fast. So her
`handling` at service speed cannot be scaled to another speed, as a ship's can.
"""

from sim.plant.dynamics import respond
from sim.plant.frames import NO_LOAD
from sim.plant.vessel import VesselModel
from sim.vessel.handling import Handling
from sim.vessel.physics import VesselState

_RADIUS_L = 12.0  # of the steady turn that is solved for
_PASSES = 2
_TRIAL_RAD = 0.05  # of rudder, and of drift
_LEAST_RUDDER_RAD = 0.005  # for that turn: a hull that needs less counts as needing this


def present_handling(vessel: VesselModel, state: VesselState, otherwise: Handling) -> Handling:
    """From the vessel's own equations. It is `otherwise` while her helm has no effect."""
    u, shafts = state.motion.surge_m_s, state.propulsion.shafts
    r = u / (_RADIUS_L * vessel.hull.length_m)
    drift_rad = rudder_rad = yaw_by_rudder = 0.0
    # Newton's method, for the drift and the rudder that bring both accelerations to zero.
    for _ in range(_PASSES):
        v, more_v = -drift_rad * u, -(drift_rad + _TRIAL_RAD) * u
        now = respond(vessel, u, v, r, shafts, rudder_rad, 0.0, NO_LOAD, 0.0)
        sliding = respond(vessel, u, more_v, r, shafts, rudder_rad, 0.0, NO_LOAD, 0.0)
        steered = respond(vessel, u, v, r, shafts, rudder_rad + _TRIAL_RAD, 0.0, NO_LOAD, 0.0)
        sway_by_drift = (sliding.sway_m_s2 - now.sway_m_s2) / _TRIAL_RAD
        yaw_by_drift = (sliding.yaw_rad_s2 - now.yaw_rad_s2) / _TRIAL_RAD
        sway_by_rudder = (steered.sway_m_s2 - now.sway_m_s2) / _TRIAL_RAD
        yaw_by_rudder = (steered.yaw_rad_s2 - now.yaw_rad_s2) / _TRIAL_RAD
        determinant = sway_by_drift * yaw_by_rudder - sway_by_rudder * yaw_by_drift
        if not (u > 0.0 and yaw_by_rudder > 0.0 and determinant > 0.0):
            return otherwise
        drift_rad += (sway_by_rudder * now.yaw_rad_s2 - yaw_by_rudder * now.sway_m_s2) / determinant
        rudder_rad += (yaw_by_drift * now.sway_m_s2 - sway_by_drift * now.yaw_rad_s2) / determinant
    rudder_rad = max(rudder_rad, _LEAST_RUDDER_RAD)
    return Handling(r / rudder_rad, r / rudder_rad / yaw_by_rudder, drift_rad / rudder_rad, u)
