"""The three panels of the coach's screen: the fit, the stability map and the advice."""

import math
from collections.abc import Callable
from functools import partial

from pygame import FRect

from sim.base.messages import Message, Text, joined, message, titled
from sim.coach.advice import Advice
from sim.coach.coaching import Coaching
from sim.coach.fit_result import ParameterKey
from sim.lab.helm_loop import HelmsmanDynamics
from sim.lab.linear.gain_bands import main_band
from sim.pilots.human import HumanSpec
from sim.scenario.spec import Scenario
from ui.draw.canvas import Canvas, Hotspot
from ui.panels.stability_map import MapMarker, StabilityMap
from ui.wording import units
from ui.wording.figures import percent
from ui.wording.fit_words import PARAMETERS, ParameterRow, parameter_row

_MEANINGS: dict[ParameterKey, Message] = {
    "gain_rad_m": message("How hard you steer"),
    "gaze_m": message("How far ahead you look"),
    "lead_s": message("How much you anticipate"),
    "delay_s": message("How late you react"),
}
_NEAR_THE_EDGE = 1.4  # as a ratio of gains, or of gazes


def draw_fit(canvas: Canvas, box: FRect, known: Coaching | None, unit: str) -> None:
    theme = canvas.theme
    canvas.label(message("The coach"), (box.left, box.top + 22), colour=theme.accent)
    canvas.text(message("How you steer"), (box.left, box.top + 46), 22, bold=True)
    pitch, y = min(max((box.height - 160) / len(_MEANINGS), 42), 60), box.top + 86
    for key, meaning in _MEANINGS.items():
        waiting = ParameterRow(PARAMETERS[key].label, "…", "")
        label, value, interval = parameter_row(known.figures, key) if known else waiting
        told = known is not None and known.figures[key] is not None
        canvas.text(label, (box.left, y), 16, bold=True)
        canvas.text(value, (box.right, y), 16, theme.text if told else theme.dim, "midright", told)
        canvas.text(meaning, (box.left, y + 18), 12, theme.dim)
        canvas.text(interval, (box.right, y + 18), 12, theme.dim, "midright")
        y += pitch
    if known is not None and known.twin is not None:
        colour = theme.accent if known.twin_is_unlike else theme.dim
        below = FRect(box.left, y - 8, box.width, box.bottom - y + 8)
        canvas.paragraph(_likeness(known, unit), below, 13, colour)


def _likeness(known: Coaching, unit: str) -> Text:
    """How much like the trainee the twin is."""
    vaf = known.figures["vaf"]
    assert vaf is not None
    sentences = [message("Your twin explains {percent:.0f} % of your steering.", percent=100 * vaf)]
    if known.twin_performance is not None:
        sentences.append(
            message(
                "It sails this run {twins} off the line, to your {yours}.",
                twins=units.distance(known.twin_performance.rms_cross_track_m, unit),
                yours=units.distance(known.trainee.rms_cross_track_m, unit),
            )
        )
    if known.twin_is_unlike:
        sentences.insert(0, message("A poor likeness: take its advice lightly."))
    return joined(sentences)


class CoachMap:
    """The stability map with the trainee on it, and beside it the map after some advice.

    A map is for one lead and delay, so advice on those moves the stable region and not the dot.
    """

    def __init__(self, scenario: Scenario, twin: HumanSpec, speed_m_s: float) -> None:
        self._scenario, self._twin, self._speed_m_s = scenario, twin, speed_m_s
        self._maps: dict[HelmsmanDynamics, StabilityMap] = {}

    def _map_for(self, pilot: HumanSpec) -> StabilityMap:
        manner, scenario = (
            HelmsmanDynamics(pilot.lead_s, pilot.integral_s, pilot.delay_s),
            self._scenario,
        )
        if manner not in self._maps:
            self._maps[manner] = StabilityMap(
                scenario.vessel, scenario.steering, manner, self._speed_m_s
            )
        return self._maps[manner]

    def standing(self) -> Message:
        """Where the trainee is on the map, in a sentence."""
        twin, chart = self._twin, self._map_for(self._twin)
        gaze_m, gain_rad_m = twin.gaze_m, twin.gain_rad_m
        if not chart.holds(MapMarker(gaze_m, gain_rad_m)):
            _, highest_rad_m = main_band(chart.bands_at(gaze_m)) or (0.0, math.inf)
            if gain_rad_m > highest_rad_m:
                return message("You steer too hard for your delay, and she weaves")
            return message("You look too close for your lead, and she weaves")
        ratios = (_NEAR_THE_EDGE, 1.0 / _NEAR_THE_EDGE)
        around = [MapMarker(gaze_m * ratio, gain_rad_m) for ratio in ratios]
        around += [MapMarker(gaze_m, gain_rad_m * ratio) for ratio in ratios]
        if all(map(chart.holds, around)):
            return message("You are well inside the steady region")
        return message("You are steady, but near the edge of a weave")

    def draw(self, canvas: Canvas, box: FRect, advice: Advice | None) -> None:
        theme, twin, scenario = canvas.theme, self._twin, self._scenario
        canvas.panel(box, theme.sheet, 14)
        crew = joined(
            (titled(each.title or each.name) for each in (scenario.vessel, scenario.steering)),
            " · ",
        )
        heading = canvas.words(joined((message("Stability map"), crew), " · "))
        canvas.label(heading[:80], (box.left + 20, box.top + 22))
        canvas.text(self.standing(), (box.left + 20, box.top + 46), 18, bold=True, room=box.w - 40)
        plot = FRect(box.left + 20, box.top + 68, box.width - 40, box.height - 76)
        you, own = MapMarker(twin.gaze_m, twin.gain_rad_m, message("You")), self._map_for(twin)
        if advice is None:
            own.draw(canvas, plot, [you])
            return
        left = FRect(plot.left, plot.top, plot.width / 2 - 8, plot.height)
        right = left.move(plot.width / 2 + 8, 0)
        pilot = advice.pilot
        own.draw(canvas, left, [you])
        advised = MapMarker(pilot.gaze_m, pilot.gain_rad_m, message("You"), theme.accent)
        self._map_for(pilot).draw(canvas, right, [advised])
        for half, words, colour in (
            (left, message("Now"), theme.text),
            (right, advice.change.headline, theme.accent),
        ):
            canvas.text(words, (half.right, half.top + 7), 13, colour, "midright", bold=True)


def draw_advice(
    canvas: Canvas, box: FRect, known: Coaching, shown: int, show: Callable[[int], None], unit: str
) -> None:
    theme, count = canvas.theme, len(known.advice)
    width = (box.width - 12 * (count - 1)) / count
    figures: dict[Message, Callable[[float], str]] = {  # in the order of a `SteeringPerformance`
        message("Off the line"): partial(units.distance, units=unit),
        message("Fuel lost"): percent,
    }
    for index, advice in enumerate(known.advice):
        card = FRect(box.left + index * (width + 12), box.top, width, box.height)
        canvas.panel(card, theme.sheet, 14)
        if index == shown:
            canvas.panel(card, theme.accent, 14, border=2)
        canvas.hotspots.append(Hotspot(card, partial(_choose, show, index)))
        left, room = card.left + 20, min(card.width - 40, 460)
        heading = message("Or else") if index else message("What would help most")
        canvas.label(heading, (left, card.top + 22), colour=theme.accent)
        canvas.text(advice.change.headline, (left, card.top + 48), 22, bold=True, room=room)
        canvas.paragraph(advice.change.how, FRect(left, card.top + 68, room, 40), 14)
        canvas.label(message("Your twin tried it, on fresh runs"), (left, card.bottom - 70))
        for row, (name, written) in enumerate(figures.items()):
            y, before, after = card.bottom - 47 + 23 * row, advice.before[row], advice.after[row]
            canvas.text(name, (left, y), 14, theme.dim)
            canvas.text(f"{written(before)} → {written(after)}", (left + 88, y), 14)
            change = round(100 * (after / before - 1.0))
            colour = theme.good if change < 0 else theme.dim
            words = f"{change:+d} %".replace("-", "−") if change else message("same")
            canvas.text(words, (left + room, y), 14, colour, "midright", bold=True)


def _choose(show: Callable[[int], None], index: int, _: float) -> None:
    show(index)
