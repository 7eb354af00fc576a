"""A fitted helmsman's parameters, as people read them."""

from typing import NamedTuple

from sim.base.messages import Message, Text, message
from sim.coach.fit_result import FitResult, ParameterKey

CANNOT_TELL = message("cannot tell")


class ParameterStyle(NamedTuple):
    label: Message
    unit: str
    number_format: str


class ParameterRow(NamedTuple):
    label: Text
    estimate: Text
    interval: Text


PARAMETERS: dict[ParameterKey, ParameterStyle] = {
    "gain_rad_m": ParameterStyle(message("Gain"), "rad/m", "#.3g"),
    "gaze_m": ParameterStyle(message("Gaze"), "m", ".0f"),
    "lead_s": ParameterStyle(message("Lead"), "s", ".2f"),
    "integral_s": ParameterStyle(message("Integral time"), "s", ".1f"),
    "delay_s": ParameterStyle(message("Delay"), "s", ".2f"),
}


def parameter_rows(figures: FitResult) -> list[ParameterRow]:
    return [parameter_row(figures, key) for key in PARAMETERS]


def parameter_row(figures: FitResult, key: ParameterKey) -> ParameterRow:
    label, unit, form = PARAMETERS[key]
    value, (low, high) = figures[key], figures["intervals"][key] or (None, None)
    estimate: Text
    if value is not None:
        estimate = f"{value:{form}} {unit}"
    else:
        estimate = CANNOT_TELL if key in figures["not_identifiable"] else message("none found")
    if low is None:
        return ParameterRow(label, estimate, "")
    if high is None:
        return ParameterRow(label, estimate, message("over {low}", low=format(low, form)))
    interval = message("{low} to {high}", low=format(low, form), high=format(high, form))
    return ParameterRow(label, estimate, interval)
