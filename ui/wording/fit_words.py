"""A fitted helmsman's parameters, as people read them."""

from typing import Any

# Label, unit and format.
_PARAMETERS = {
    "gain_rad_m": ("Gain", "rad/m", "#.3g"),
    "gaze_m": ("Gaze", "m", ".0f"),
    "lead_s": ("Lead", "s", ".2f"),
    "integral_s": ("Integral time", "s", ".1f"),
    "delay_s": ("Delay", "s", ".2f"),
}


def parameter_rows(figures: dict[str, Any]) -> list[tuple[str, str, str]]:
    """A label, a value and an interval for each parameter of what `identify` returns."""
    rows = []
    for name, (label, unit, form) in _PARAMETERS.items():
        value, (low, high) = figures[name], figures["intervals"][name] or (None, None)
        if value is not None:
            estimate = f"{value:{form}} {unit}"
        else:
            estimate = "cannot tell" if name in figures["not_identifiable"] else "none found"
        if low is None:
            interval = ""
        else:
            interval = f"over {low:{form}}" if high is None else f"{low:{form}} to {high:{form}}"
        rows.append((label, estimate, interval))
    return rows
