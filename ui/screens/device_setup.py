"""The screen that sets up a wheel, pedals and levers, and the dialog that offers it."""

import math
from typing import NamedTuple

from pygame import FRect

from sim.base.events import EventKind
from sim.base.messages import Text, message, plural
from ui.draw.canvas import Canvas
from ui.draw.theme import Colour
from ui.input.devices import Device
from ui.input.rig_setup import PEDALS, RigPart, RigSetup
from ui.settings.actions import Action
from ui.shell import widgets
from ui.shell.dialog import Dialog
from ui.shell.game import Game
from ui.shell.menu import Menu, Row
from ui.shell.scene import BACK, Scene, Transition, push, swap

SET_UP = message("Set up a wheel, pedals or levers")
_HELP_AFTER_S = 6.0
_GO_ON_AFTER_S = 12.0  # with no button to press, waiting is the way to skip or to save
_PART_HEIGHT = 54
_DEVICE_HEIGHT = 26
_MOST_AXES_SHOWN = 8


class _Step(NamedTuple):
    title: Text
    moves: tuple[Text, ...]


_LET_GO = message("Let it go")
_LEVER_MOVES = (
    message("From the middle, push it fully ahead"),
    message("Pull it fully astern"),
    message("Put it in neutral, and let go"),
)
_STEPS = {
    RigPart.WHEEL: _Step(
        message("Wheel"),
        (
            message("Turn the wheel left, as far as it goes"),
            message("Turn it right, as far as it goes"),
            message("Centre it, and let go"),
        ),
    ),
    RigPart.AHEAD_PEDAL: _Step(
        message("Pedal for ahead"), (message("Press the pedal for ahead all the way down"), _LET_GO)
    ),
    RigPart.ASTERN_PEDAL: _Step(
        message("Pedal for astern"),
        (message("Press the pedal for astern all the way down"), _LET_GO),
    ),
    RigPart.LEVER: _Step(message("Throttle lever"), _LEVER_MOVES),
    RigPart.SECOND_LEVER: _Step(message("Second lever"), _LEVER_MOVES),
}
_NOTES = {
    RigPart.LEVER: message("If you have two, this is the left (port) one."),
    RigPart.SECOND_LEVER: message(
        "The right (starboard) one. A boat with one engine takes the mean of the two."
    ),
}


def offer_set_up(game: Game) -> Transition | None:
    """Opens the offer, if a wheel, pedal box or lever is plugged in for the first time."""
    return push(SetUpOffer(game)) if game.controls.new_wheels else None


def _note_as_offered(game: Game) -> None:
    game.controls.remember_wheels()
    game.settings_changed()


def _have_no_buttons(devices: list[Device]) -> bool:
    return bool(devices) and not any(device.hardware.buttons for device in devices)


class SetUpOffer(Dialog):
    def __init__(self, game: Game) -> None:
        rows = [
            Row(message("Set it up"), self._accept),
            Row(message("Not now"), lambda: self.handle(Action.BACK)),
        ]
        super().__init__(game, "", "", lambda: rows)
        self._moved_before = self._axes_moved()
        self.update(0.0)

    def _axes_moved(self) -> int:
        return sum(len(device.moved) for device in self.game.controls.new_wheels)

    def _accept(self) -> Transition:
        return swap(DeviceSetupScene(self.game))

    def handle(self, action: Action) -> Transition | None:
        if action is Action.BACK:
            _note_as_offered(self.game)
        return super().handle(action)

    def update(self, dt_s: float) -> Transition | None:
        controls = self.game.controls
        if not controls.new_wheels:  # it was unplugged
            return BACK
        # The card names them, and their toasts would cover it.
        wording = self.game.wording
        named = {wording(message("{device} connected", device=d.name)) for d in controls.new_wheels}
        self.game.toasts = [toast for toast in self.game.toasts if toast.text not in named]
        self.title = plural("New device", "New devices", len(controls.new_wheels))
        self.text = message(
            "{devices}\n\nShow Helmsway how your wheel, pedals or levers move. It takes a minute, "
            "and you can also do it later, in Settings.",
            devices="\n".join(f"• {device.key}" for device in controls.new_wheels),
        )
        if _have_no_buttons(controls.wheels) and self._axes_moved() > self._moved_before:
            return self._accept()
        return None


class DeviceSetupScene(Scene):
    takes_files = False

    def __init__(self, game: Game) -> None:
        super().__init__(game)
        self.setup = RigSetup(game.controls)
        self.menu = Menu(game, self._rows, 38)
        self._unplugged = False
        game.controls.axes_act = False  # a pedal that is bound to a menu action must not skip

    def _rows(self) -> list[Row]:
        setup = self.setup
        earlier = None if setup.part is RigPart.WHEEL else setup.previous_step
        back, cancel = Row(message("Go back a step"), earlier), Row(message("Cancel"), self._cancel)
        if setup.part is not None:
            finish = Row(message("Finish here"), lambda: self._go_to(None))
            return [Row(message("Skip this step"), setup.next_step), back, finish, cancel]
        save = Row(message("Save") if setup.learned else message("Close"), self._save)
        return [save, back, Row(message("Start again"), lambda: self._go_to(RigPart.WHEEL)), cancel]

    def _go_to(self, part: RigPart | None) -> None:
        self.setup.go_to(part)
        self.menu.select(0)

    def _save(self) -> Transition:
        if not self.setup.learned:
            return self._cancel()
        self.setup.save(self.game.settings)
        self.game.settings_changed()
        self.game.show_toast(message("Your controls are set up."))
        return BACK

    def _cancel(self) -> Transition:
        _note_as_offered(self.game)
        self.game.show_toast(message("Your controls are as they were."))
        return BACK

    def handle(self, action: Action) -> Transition | None:
        self.setup.idle_s = 0.0
        return self._cancel() if action is Action.BACK else self.menu.handle(action)

    def notice(self, event: EventKind, detail: str, interruption: Text | None) -> Transition | None:
        self.setup.idle_s = 0.0
        return None

    @property
    def _going_on_in_s(self) -> float | None:
        """None where there is a button to press, and once a step's first move has been made."""
        learner = self.setup.learner
        if not _have_no_buttons(self.game.controls.wheels) or (learner and learner.moves_made):
            return None
        return _GO_ON_AFTER_S - self.setup.idle_s

    def update(self, dt_s: float) -> Transition | None:
        setup, moving = self.setup, self.setup.moving
        if setup.update(dt_s):
            self.game.sounds.play("accept")
            self.menu.select(0)
        if moving is not None:
            self._unplugged = moving.device not in self.game.controls.wheels
        if (left_s := self._going_on_in_s) is not None and left_s <= 0.0:
            if setup.part is None:
                return self._save()
            setup.next_step()
        return super().update(dt_s)

    def close(self, reason: str) -> None:
        self.game.controls.axes_act = True

    def advice(self) -> tuple[Text, bool]:
        """What to say under the step, and whether something is wrong."""
        setup, left_s = self.setup, self._going_on_in_s
        if not self.game.controls.wheels:
            return message(
                "No wheel, pedals or lever is plugged in. A gamepad needs no set-up."
            ), True
        if (other := setup.moved_instead) is not None:
            words = message(
                "That one is already set up as “{part}”. Move another, or skip this step.",
                part=self._title(other),
            )
            return words, True
        if left_s is not None and setup.idle_s > 2.0:
            seconds = math.ceil(left_s)
            if setup.part is None:
                return message("Move nothing for {seconds} s to finish.", seconds=seconds), False
            return message("Move nothing for {seconds} s to skip this.", seconds=seconds), False
        if setup.part is None:
            return "", False
        if self._unplugged:
            return message("That device was unplugged. Plug it in, and make the moves again."), True
        if setup.moving is None and setup.idle_s > _HELP_AFTER_S:
            return message(
                "Nothing has moved. If you do not have this control, skip the step."
            ), True
        return _NOTES.get(setup.part, ""), False

    def _title(self, part: RigPart) -> Text:
        if RigPart.SECOND_LEVER in self.setup.learned and part >= RigPart.LEVER:
            return message("Port lever") if part is RigPart.LEVER else message("Starboard lever")
        return _STEPS[part].title

    def draw(self, canvas: Canvas) -> None:
        area = widgets.page(canvas, self.game, SET_UP, message("Nothing changes until you save."))
        area.height = min(area.height, 500)
        left, right = widgets.list_and_page(canvas, area)
        for part in RigPart:
            top = left.top + _PART_HEIGHT * part
            self._draw_part(canvas, FRect(left.left, top, left.width, _PART_HEIGHT), part)
        height = self.menu.height
        self.menu.draw(canvas, FRect(left.left, left.bottom - height, left.width, height))
        page = right.inflate(-56, -40)
        if self.setup.part is None:
            self._draw_result(canvas, page)
        else:
            self._draw_step(canvas, page, _STEPS[self.setup.part])
        words, wrong = self.advice()
        colour = canvas.theme.bad if wrong else canvas.theme.dim
        canvas.paragraph(words, FRect(page.left, page.top + 236, page.width, 44), 15, colour)
        self._draw_devices(canvas, FRect(page.left, page.top + 292, page.width, page.height - 292))
        moving: widgets.Prompt = ((Action.UP, Action.DOWN), message("Move"))
        choosing = (Action.ACCEPT, message("Select")), (Action.BACK, message("Cancel"))
        widgets.prompts(canvas, self.game, (moving, *choosing))

    def _draw_part(self, canvas: Canvas, box: FRect, part: RigPart) -> None:
        setup, theme, found = self.setup, canvas.theme, self.setup.learned.get(part)
        now, passed = part is setup.part, setup.part is None or part < setup.part
        mark = "✓" if found else "–" if passed else str(part + 1)
        fill = theme.good if found else theme.accent if now else None
        _draw_mark(canvas, (box.left + 20, box.top + 24), mark, fill)
        x, room = box.left + 46, box.width - 52
        colour = theme.text if now or found else theme.dim
        y = box.top + (15 if passed else 24)
        canvas.text(self._title(part), (x, y), 16, colour, bold=True, room=room)
        if passed:
            source = _axis_name(found.device, found.axis) if found else message("Left as it was")
            canvas.text(source, (x, box.top + 35), 13, theme.dim, room=room)

    def _draw_step(self, canvas: Canvas, page: FRect, step: _Step) -> None:
        theme, learner, moving = canvas.theme, self.setup.learner, self.setup.moving
        canvas.text(step.title, (page.left, page.top + 16), 24, bold=True, room=page.width)
        made = learner.moves_made if learner else 0
        for index, words in enumerate(step.moves):
            y = page.top + 64 + 38 * index
            fill = theme.good if index < made else theme.accent if index == made else None
            _draw_mark(canvas, (page.left + 14, y), "✓" if index < made else str(index + 1), fill)
            colour = theme.text if index == made else theme.dim
            canvas.text(words, (page.left + 40, y), 19, colour, room=page.width - 40)
        track = FRect(page.left, page.top + 180, page.width, 16)
        canvas.panel(track, theme.well, 8)
        if learner is not None and moving is not None:
            canvas.bar(track, 0.5 + 0.5 * learner.low, 0.5 + 0.5 * learner.high, theme.faint)
            x = track.centerx + moving.device.axes[moving.axis] * (track.width / 2 - 8)
            canvas.disc((x, track.centery), 11, theme.accent)
            at = (track.centerx, track.bottom + 18)
            canvas.text(_axis_name(*moving), at, 13, theme.dim, "center", room=track.width)

    def _draw_result(self, canvas: Canvas, page: FRect) -> None:
        setup, theme = self.setup, canvas.theme
        title = message("Try them, then save") if setup.learned else message("Nothing was set up")
        canvas.text(title, (page.left, page.top + 16), 24, bold=True, room=page.width)
        for index, part in enumerate(setup.learned):
            y, share = page.top + 62 + 36 * index, setup.share(part)
            canvas.text(self._title(part), (page.left, y), 15, room=140)
            track = FRect(page.left + 150, y - 6, page.width - 300, 12)
            canvas.panel(track, theme.well, 6)
            if part in PEDALS:
                canvas.bar(track, 0.0, share or 0.0, theme.accent)
            else:
                way = -0.5 if part is RigPart.WHEEL else 0.5  # a wheel's first end is the left
                canvas.bar(track, 0.5, 0.5 + way * (share or 0.0), theme.accent)
                canvas.panel(FRect(track.centerx - 1, track.top - 4, 2, 20), theme.text, 1)
            colour = theme.bad if share is None else theme.dim
            canvas.text(_reading(part, share), (track.right + 14, y), 14, colour, room=136)

    def _draw_devices(self, canvas: Canvas, box: FRect) -> None:
        """Every axis of every device, so that it is plain whether a movement arrives at all."""
        theme, wheels, name_width = canvas.theme, self.game.controls.wheels, 0.42 * box.width
        if wheels:
            canvas.label(message("Plugged in"), (box.left, box.top + 6))
        for index, device in enumerate(wheels[: int((box.height - 18) / _DEVICE_HEIGHT)]):
            y = box.top + 32 + _DEVICE_HEIGHT * index
            canvas.text(_device_name(device), (box.left, y), 13, theme.dim, room=name_width - 10)
            pitch = (box.width - name_width + 6) / _MOST_AXES_SHOWN
            for place, (axis, reading) in enumerate(list(device.axes.items())[:_MOST_AXES_SHOWN]):
                track = FRect(box.left + name_width + pitch * place, y - 4, pitch - 6, 8)
                canvas.panel(track, theme.well, 4)
                colour = theme.accent if self.setup.moving == (device, axis) else theme.dim
                canvas.disc((track.centerx + reading * (track.width / 2 - 4), y), 4, colour)


def _draw_mark(canvas: Canvas, at: tuple[float, float], mark: str, fill: Colour | None) -> None:
    canvas.disc(at, 14, fill or canvas.theme.faint, border=0 if fill else 1.5)
    canvas.text(mark, at, 14, canvas.theme.ink if fill else canvas.theme.dim, "center", bold=True)


def _device_name(device: Device) -> str:
    """With its "#2" first, where cutting a long name short cannot take it off."""
    return f"{device.key.removeprefix(device.name)} {device.name}".strip()


def _axis_name(device: Device, axis: int) -> Text:
    return message("Axis {number} of {device}", number=axis + 1, device=_device_name(device))


def _reading(part: RigPart, share: float | None) -> Text:
    if share is None:
        return message("Unplugged")
    percent = round(100 * abs(share))
    if percent < 2:
        at_rest = message("Let go") if part in PEDALS else message("Neutral")
        return message("Centred") if part is RigPart.WHEEL else at_rest
    if part is RigPart.WHEEL and share > 0.0:
        return message("Left {percent} %", percent=percent)
    if part is RigPart.WHEEL:
        return message("Right {percent} %", percent=percent)
    if share < 0.0 or part is RigPart.ASTERN_PEDAL:
        return message("Astern {percent} %", percent=percent)
    return message("Ahead {percent} %", percent=percent)
