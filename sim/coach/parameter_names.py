"""The fitted parameters' names, as they stand in a sentence."""

from collections.abc import Iterable

from sim.base.messages import Message, Text, joined, message
from sim.coach.fit_result import ParameterKey

# In the order of a point of `helm_fit`.
NAMES: dict[ParameterKey, Message] = {
    "gain_rad_m": message("gain"),
    "gaze_m": message("gaze"),
    "lead_s": message("lead"),
    "integral_s": message("integral time"),
    "delay_s": message("delay"),
}


def named(keys: Iterable[ParameterKey]) -> Text:
    """Such as "gain, gaze and lead"."""
    return and_list(NAMES[key] for key in keys)


def and_list(items: Iterable[Text]) -> Text:
    """`a, b and c`, each once. There must be at least one."""
    *most, last = dict.fromkeys(items)
    return message("{most} and {last}", most=joined(most, ", "), last=last) if most else last
