"""The first screen: finds the participant's device, and checks that it steers and centres."""

from collections.abc import Callable

from pygame import FRect

from sim.base.maths import clamp
from sim.base.messages import Text, joined, message, message_in
from sim.study.quality import device_kind, device_label, own_name
from ui.draw.canvas import Canvas
from ui.input.devices import Device
from ui.screens.study import page
from ui.screens.study.page import StudyContext, StudyScene
from ui.settings.actions import Action
from ui.shell.scene import Transition

_FULL = 0.8  # of a stick's travel: a worn one falls short of its edge
_FULL_WHEEL = 0.2  # a quarter turn of a 900° wheel
_CENTRED = 0.08  # of the bar
_STILL_S = 0.5
PICK_UP, LEFT, RIGHT, LET_GO = range(4)
_KINDS = {
    "gamepad": message_in("input device", "gamepad"),
    "wheel": message_in("input device", "wheel"),
    "keyboard": message_in("input device", "keyboard"),
}


def _kind_text(kind: str) -> Text:
    return _KINDS.get(kind, kind)


def _device_text(device: Device) -> Text:
    """The device's kind and its own name. In English it is the label that the data holds."""
    kind, name = _kind_text(device_kind(device.family)), own_name(device.family, device.name)
    return message("{kind} ({name})", kind=kind, name=name) if name else kind


class DeviceCheckScene(StudyScene):
    def __init__(
        self, context: StudyContext, wanted: str, passed: Callable[[str], Transition]
    ) -> None:
        """`wanted` is the study's `device`. `passed` is called with the checked device's label."""
        super().__init__(context, context.phrases.device_check)
        self._wanted, self._passed = wanted, passed
        self._device: Device | None = None
        self._refused = False
        self._still_s = 0.0
        self.stage = PICK_UP

    @property
    def _reach(self) -> float:
        """How much of the bar the helm fills, from −1 to 1."""
        _, shaped, kind = self.game.controls.helm()
        return clamp(shaped / (_FULL_WHEEL if kind == "wheel" else _FULL), 1.0)

    def accept(self) -> Transition | None:
        device = self.game.controls.device
        if self.stage == PICK_UP:
            self._refused = self._wanted not in ("any", device_kind(device.family))
            if not self._refused:
                self._device, self.stage = device, LEFT
        return None

    def update(self, dt_s: float) -> Transition | None:
        super().update(dt_s)
        device, reach = self.game.controls.device, self._reach
        if device is not self._device:  # it was unplugged, or another was picked up
            self.stage = PICK_UP
        elif (self.stage, reach) in ((LEFT, -1.0), (RIGHT, 1.0)):
            self.stage += 1
            self.game.sounds.play("accept")
        still = self.stage == LET_GO and abs(reach) < _CENTRED
        self._still_s = self._still_s + dt_s if still else 0.0
        if self._still_s > _STILL_S:
            return self._passed(device_label(device.family, device.name))
        return None

    def draw(self, canvas: Canvas) -> None:
        phrases, theme, picking = self.phrases, canvas.theme, self.stage == PICK_UP
        steer = (Action.PORT, Action.STARBOARD), phrases.helm
        area = self.draw_frame(
            canvas,
            [(Action.ACCEPT, phrases.next) if picking else steer, (Action.BACK, phrases.stop)],
        )
        tasks = (phrases.pick_up, phrases.steer_left, phrases.steer_right, phrases.let_go)
        for stage, task in enumerate(tasks):
            y, now = area.top + 22 + 46 * stage, stage == self.stage
            colour = theme.accent if now else theme.good if stage < self.stage else theme.dim
            canvas.disc((area.left + 15, y), 15, colour, border=0 if stage <= self.stage else 1.5)
            mark = "✓" if stage < self.stage else str(stage + 1)
            ink = theme.ink if stage <= self.stage else theme.dim
            canvas.text(mark, (area.left + 15, y), 15, ink, "center", bold=True)
            colour = theme.text if now else theme.dim
            canvas.text(task, (area.left + 46, y), page.TEXT_SIZE, colour, room=area.width - 46)
        self._draw_helm(canvas, FRect(area.left + 80, area.top + 240, area.width - 160, 22))
        if picking:
            page.draw_button(
                canvas, page.button_boxes(area, 1)[0], phrases.next, True, page.confirm
            )

    def _draw_helm(self, canvas: Canvas, track: FRect) -> None:
        theme, device = canvas.theme, self.game.controls.device
        canvas.panel(track, theme.well, 11)
        canvas.bar(track, 0.5, 0.5 + 0.5 * self._reach, theme.accent)
        canvas.panel(FRect(track.centerx - 1, track.top - 8, 2, track.height + 16), theme.text, 1)
        text, colour = _device_text(device), theme.dim
        if self._refused:
            text, colour = joined((self.phrases.wrong_device, _kind_text(self._wanted))), theme.bad
        canvas.text(text, (track.centerx, track.bottom + 30), 17, colour, "center", room=track.w)
