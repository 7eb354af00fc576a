"""The one-line title of each analysis, which its table and its picture share."""

from decimal import Decimal

from sim.lab.autopilot_result import AutopilotResult
from sim.lab.phase_margin_result import PhaseMarginResult
from sim.lab.stability_result import (
    StabilityResult,
)
from sim.lab.state_space_result import StateSpaceResult


def three_figures(value: float) -> str:
    """A number to three significant figures, never written with a power of ten."""
    return f"{Decimal(f'{value:.3g}'):,f}"


def stability_title(result: StabilityResult) -> str:
    plant = result["vessel_title"] or result["plant"]
    parts = [plant, result["steering"], result["pilot"], "inshore" * result["inshore"]]
    for name, time_s in (
        ("lead", result["lead_s"]),
        ("integral", result["integral_s"]),
        ("delay", result["delay_s"]),
        ("lag", result["lag_s"]),
    ):
        if time_s:
            form = {"pade": " by Padé", "lag": " as a lag"}.get(result["delay_form"], "")
            parts.append(f"{name} {time_s:.3g} s{form * (name == 'delay')}")
    return ", ".join(filter(None, parts))


def margin_title(result: PhaseMarginResult) -> str:
    ship = f"1/T1′ {result['inverse_t1']:.3g}, L/U {result['l_over_u_s']:.3g} s"
    return f"{result.get('vessel_title', 'Nomoto’s family')}: {ship}, gear {result['gear_s']:.3g} s"


def autopilot_title(result: AutopilotResult) -> str:
    form = "K {k_per_s:.3g} /s, T {t_s:.3g} s, drift gain {drift_gain:.3g}, λ {weight:g}"
    return (f"{result['vessel_title']}: " if "vessel" in result else "") + form.format(**result)


def state_space_title(result: StateSpaceResult) -> str:
    return f"{result['vessel_title']} at {result['speed_m_s']:.3g} m/s"
