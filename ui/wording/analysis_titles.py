"""What each analysis was asked, in a line: the same over its table and over its picture."""

from decimal import Decimal
from typing import Any

Result = dict[str, Any]


def three_figures(value: float) -> str:
    """Never with a power of ten."""
    return f"{Decimal(f'{value:.3g}'):,f}"


def stability_title(result: Result) -> str:
    plant = result["vessel_title"] or result["plant"]
    parts = [plant, result["steering"], result["pilot"], "inshore" * result["inshore"]]
    for name in ("lead", "integral", "delay", "lag"):
        if result[f"{name}_s"]:
            form = {"pade": " by Padé", "lag": " as a lag"}.get(result["delay_form"], "")
            parts.append(f"{name} {result[f'{name}_s']:.3g} s{form * (name == 'delay')}")
    return ", ".join(filter(None, parts))


def margin_title(result: Result) -> str:
    ship = f"1/T1′ {result['inverse_t1']:.3g}, L/U {result['l_over_u_s']:.3g} s"
    return f"{result.get('vessel_title', 'Nomoto’s family')}: {ship}, gear {result['gear_s']:.3g} s"


def autopilot_title(result: Result) -> str:
    form = "K {k_per_s:.3g} /s, T {t_s:.3g} s, drift gain {drift_gain:.3g}, λ {weight:g}"
    return (f"{result['vessel_title']}: " if "vessel" in result else "") + form.format(**result)


def state_space_title(result: Result) -> str:
    return f"{result['vessel_title']} at {result['speed_m_s']:.3g} m/s"
