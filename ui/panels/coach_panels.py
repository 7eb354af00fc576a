"""The three panels of the coach's screen."""

from collections.abc import Callable
from functools import partial

from pygame import FRect

from sim.coach.advice import Advice
from sim.coach.coaching import Coaching
from sim.lab.helm_loop import Manner
from sim.lab.linear.gain_bands import main_band
from sim.pilots.human import HumanSpec
from sim.scenario.spec import Scenario
from ui.draw.canvas import Canvas, Hotspot
from ui.panels.stability_map import MapMarker, StabilityMap
from ui.wording import units
from ui.wording.figures import percent
from ui.wording.fit_words import parameter_rows

_MEANINGS = {
    "Gain": "How hard you steer",
    "Gaze": "How far ahead you look",
    "Lead": "How much you anticipate",
    "Delay": "How late you react",
}
_NEAR_THE_EDGE = 1.4  # as a ratio of gains, or of gazes


def draw_manner(canvas: Canvas, box: FRect, known: Coaching | None, unit: str) -> None:
    theme = canvas.theme
    canvas.label("The coach", (box.left, box.top + 22), colour=theme.accent)
    canvas.text("How you steer", (box.left, box.top + 46), 22, bold=True)
    rows = {row[0]: row[1:] for row in parameter_rows(known.figures)} if known else {}
    pitch, y = min(max((box.height - 160) / len(_MEANINGS), 42), 60), box.top + 86
    for label, meaning in _MEANINGS.items():
        value, interval = rows.get(label, ("…", ""))
        told = value[0].isdigit()
        canvas.text(label, (box.left, y), 16, bold=True)
        canvas.text(value, (box.right, y), 16, theme.text if told else theme.dim, "midright", told)
        canvas.text(meaning, (box.left, y + 18), 12, theme.dim)
        canvas.text(interval, (box.right, y + 18), 12, theme.dim, "midright")
        y += pitch
    if known is None or known.twin is None:
        return
    words = f"Your twin explains {100 * known.figures['vaf']:.0f} % of your steering."
    if known.twins_own is not None:
        yours, twins = (
            units.distance(each.rms_cross_track_m, unit)
            for each in (known.trainee, known.twins_own)
        )
        words += f" It sails this run {twins} off the line, to your {yours}."
    if known.twin_is_unlike:
        words = f"A poor likeness: take its advice lightly. {words}"
    colour = theme.accent if known.twin_is_unlike else theme.dim
    canvas.paragraph(words, FRect(box.left, y - 8, box.width, box.bottom - y + 8), 13, colour)


class CoachMap:
    """The map is for one lead and delay, so advice on those moves the region and not the dot."""

    def __init__(self, water: Scenario, twin: HumanSpec, speed_m_s: float) -> None:
        self._water, self._twin, self._speed_m_s = water, twin, speed_m_s
        self._maps: dict[Manner, StabilityMap] = {}

    def _map_for(self, pilot: HumanSpec) -> StabilityMap:
        manner, water = Manner(pilot.lead_s, pilot.integral_s, pilot.delay_s), self._water
        if manner not in self._maps:
            self._maps[manner] = StabilityMap(water.vessel, water.steering, manner, self._speed_m_s)
        return self._maps[manner]

    def standing(self) -> str:
        twin, chart = self._twin, self._map_for(self._twin)
        gaze_m, gain_rad_m = twin.gaze_m, twin.gain_rad_m
        if not chart.holds(MapMarker(gaze_m, gain_rad_m)):
            band = main_band(chart.bands_at(gaze_m))
            if band is not None and gain_rad_m > band[1]:
                return "You steer too hard for your delay, and she weaves"
            return "You look too close for your lead, and she weaves"
        ratios = (_NEAR_THE_EDGE, 1.0 / _NEAR_THE_EDGE)
        around = [MapMarker(gaze_m * ratio, gain_rad_m) for ratio in ratios]
        around += [MapMarker(gaze_m, gain_rad_m * ratio) for ratio in ratios]
        if all(map(chart.holds, around)):
            return "You are well inside the steady region"
        return "You are steady, but near the edge of a weave"

    def draw(self, canvas: Canvas, box: FRect, advice: Advice | None) -> None:
        theme, twin, water = canvas.theme, self._twin, self._water
        canvas.panel(box, theme.sheet, 14)
        crew = " · ".join(each.title or each.name for each in (water.vessel, water.steering))
        canvas.label(f"Stability map · {crew}"[:80], (box.left + 20, box.top + 22))
        canvas.text(self.standing(), (box.left + 20, box.top + 46), 18, bold=True, room=box.w - 40)
        plot = FRect(box.left + 20, box.top + 68, box.width - 40, box.height - 76)
        you, own = MapMarker(twin.gaze_m, twin.gain_rad_m, "You"), self._map_for(twin)
        if advice is None:
            own.draw(canvas, plot, [you])
            return
        left = FRect(plot.left, plot.top, plot.width / 2 - 8, plot.height)
        right = left.move(plot.width / 2 + 8, 0)
        pilot = advice.pilot
        own.draw(canvas, left, [you])
        advised = MapMarker(pilot.gaze_m, pilot.gain_rad_m, "You", theme.accent)
        self._map_for(pilot).draw(canvas, right, [advised])
        for half, words, colour in (
            (left, "Now", theme.text),
            (right, advice.change.headline, theme.accent),
        ):
            canvas.text(words, (half.right, half.top + 7), 13, colour, "midright", bold=True)


def draw_advice(
    canvas: Canvas, box: FRect, known: Coaching, shown: int, show: Callable[[int], None], unit: str
) -> None:
    theme, count = canvas.theme, len(known.advice)
    width = (box.width - 12 * (count - 1)) / count
    figures: dict[str, Callable[[float], str]] = {  # in the order of an `Outcome`
        "Off the line": partial(units.distance, units=unit),
        "Fuel lost": percent,
    }
    for index, advice in enumerate(known.advice):
        card = FRect(box.left + index * (width + 12), box.top, width, box.height)
        canvas.panel(card, theme.sheet, 14)
        if index == shown:
            canvas.panel(card, theme.accent, 14, border=2)
        canvas.hotspots.append(Hotspot(card, partial(_choose, show, index)))
        left, room = card.left + 20, min(card.width - 40, 460)
        heading = "Or else" if index else "What would help most"
        canvas.label(heading, (left, card.top + 22), colour=theme.accent)
        canvas.text(advice.change.headline, (left, card.top + 48), 22, bold=True, room=room)
        canvas.paragraph(advice.change.how, FRect(left, card.top + 68, room, 40), 14)
        canvas.label("Your twin tried it, on fresh runs", (left, card.bottom - 70))
        for row, (name, written) in enumerate(figures.items()):
            y, before, after = card.bottom - 47 + 23 * row, advice.before[row], advice.after[row]
            canvas.text(name, (left, y), 14, theme.dim)
            canvas.text(f"{written(before)} → {written(after)}", (left + 88, y), 14)
            change = round(100 * (after / before - 1.0))
            colour = theme.good if change < 0 else theme.dim
            words = f"{change:+d} %".replace("-", "−") if change else "same"
            canvas.text(words, (left + room, y), 14, colour, "midright", bold=True)


def _choose(show: Callable[[int], None], index: int, _: float) -> None:
    show(index)
