"""Whether a finished fit can be believed, or its logs are of some other vessel."""

import math

import numpy as np

from sim.base.words import listed
from sim.calibration.fitting import VesselFit
from sim.calibration.result import CalibrationResult
from sim.calibration.screening import not_this_vessel
from sim.vessel.spec import VesselSpec

# Of the shifts, in likely errors: the largest alone, and the root of the sum of their squares.
_FAR, _FAR_TOGETHER = 3.0, 4.5
_TOO_FAR, _TOO_FAR_TOGETHER = 4.5, 6.0
_MOST_SLIP_RAD = 0.15  # for each length sailed
_POOR_DEG, _POOR_LENGTHS = 12.0, 0.5
_COARSE_RUDDER = 4.0  # as `LogFit.unseen_rudder`
_ADVICE = (
    "Check the log's units, or start from a vessel that is more like her: give her `type`, "
    "`mass_kg` and `power_kw`"
)


def check_fit(fit: VesselFit) -> list[str]:
    """Refuse a fit that is beyond belief, and warn of one that is near it."""
    for log in fit.logs:
        if log.noise.slip_rad > _MOST_SLIP_RAD:
            slip_deg = math.degrees(log.noise.slip_rad)
            why = f"the best fit is {slip_deg:.0f}° out in heading for each length sailed"
            raise not_this_vessel(log.log.name, fit.start, f"{why}. {_ADVICE}")
    sizes, together = np.abs(fit.shifts), float(np.linalg.norm(fit.shifts))
    moves = listed(
        f"`{fit.figures[at].key}` from {fit.figures[at].of(fit.start):.3g} to "
        f"{fit.figures[at].of(fit.vessel()):.3g}"
        for at in np.argsort(-sizes)[:3]
        if sizes[at] > 0.6 * sizes.max()
    )
    if sizes.max() > _TOO_FAR or together > _TOO_FAR_TOGETHER:
        names = listed(each.log.name for each in fit.logs)
        raise not_this_vessel(names, fit.start, f"a fit would have to move {moves}. {_ADVICE}")
    warnings = [
        f"{each.log.name}: her rudder moves too quickly for a reading every "
        f"{each.log.rudder_rad.interval_s:.2g} s, so this log counts for less. Log it more often"
        for each in fit.logs
        if each.unseen_rudder > _COARSE_RUDDER
    ]
    if sizes.max() > _FAR or together > _FAR_TOGETHER:
        warnings.append(f"the fit moves {moves}, which is far. Are these logs of this vessel?")
    return warnings


def check_agreement(figures: CalibrationResult, start: VesselSpec) -> list[str]:
    """Refuse a fit that neither follows its logs nor helps, and warn of one that only helps."""
    off_m, off_deg = (
        figures["fitted"][key]["after"] or 0.0 for key in ("position_m", "heading_deg")
    )
    if off_deg < _POOR_DEG or off_m < _POOR_LENGTHS * start.length_m:
        return []
    poorly = (
        f"the best fit strays {off_m:.0f} m and {off_deg:.0f}° from her track within "
        f"{figures['leg_s']:.0f} s"
    )
    if figures["left_out"]["better"]:
        return [f"{poorly}. Was the weather rough, or are these logs of another vessel?"]
    names = listed(each["name"] for each in figures["logs"])
    raise not_this_vessel(names, start, f"{poorly}, unless the weather was rough. {_ADVICE}")
