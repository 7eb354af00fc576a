"""The notice that a recording has lost samples or events, drawn over its chart."""

from collections.abc import Sequence

from pygame import FRect

from sim.base.messages import Text, joined, message
from ui.draw.canvas import LINE_SPACING, Canvas


def draw_damage(canvas: Canvas, chart: FRect, damage: Sequence[Text]) -> None:
    if not damage:
        return
    words, room = joined(damage, "; "), chart.width - 44
    height = min(len(canvas.wrap(words, 13, room)), 4) * 13 * LINE_SPACING + 2
    card = FRect(chart.left + 10, chart.top + 10, room + 24, height + 38)
    canvas.panel(card, canvas.theme.sheet, 10)
    heading = message("This recording is damaged")
    canvas.text(heading, (card.x + 12, card.y + 17), 15, canvas.theme.bad, bold=True, room=room)
    canvas.paragraph(words, FRect(card.x + 12, card.y + 30, room, height), 13)
