"""The panel that shows which way each thruster pushes its end of the vessel."""

from sim.base.messages import message_in
from ui.draw.canvas import Canvas
from ui.panels.hud.instrument import HudFrame

_BOW, _STERN = message_in("thruster", "Bow"), message_in("thruster", "Stern")
_ARROW = 11


def draw_thrusters(canvas: Canvas, frame: HudFrame) -> None:
    """An arrow grows with the order."""
    box, theme, sample = frame.layout.thrusters, canvas.theme, frame.sample
    if box is None:
        return
    canvas.panel(box)
    fitted = frame.vessel.thrusters
    for index, thruster in enumerate(fitted):
        y = box.centery + 18 * (index - 0.5 * (len(fitted) - 1))
        name, order = (
            (_STERN, sample.stern_thruster) if thruster.at_stern else (_BOW, sample.thruster)
        )
        canvas.label(name, (box.centerx, y), "center", theme.text if order else None)
        for way, lit in ((-1.0, theme.port), (1.0, theme.starboard)):
            push = max(way * order, 0.0)
            base, half = box.centerx + way * 24, 4 + 4 * push
            tip = base + way * (6 + _ARROW * push)
            corners = [(base, y - half), (tip, y), (base, y + half)]
            canvas.polygon(corners, lit if push else theme.faint)
