"""What every screen may use: the settings, the controls, the sound and the logbook."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from sim.files.logbook import Logbook
from ui import units
from ui.audio.sounds import Sounds
from ui.input.controls import Controls
from ui.render.backdrop import Backdrop
from ui.render.theme import COLOUR_SAFE, STANDARD, Theme
from ui.settings import SettingsFile

if TYPE_CHECKING:
    from ui.plotter import Plotter

_MOST_TOASTS = 3


@dataclass
class Toast:
    text: str
    left_s: float


class Game:
    def __init__(self, plotter: "Plotter | None" = None) -> None:
        self._settings_file = SettingsFile()
        self.settings = self._settings_file.settings
        self.controls = Controls(self.settings)
        self.sounds = Sounds()
        self.logbook = Logbook()
        self.plotter = plotter
        self.toasts: list[Toast] = []
        self._apply_volumes()

    @cached_property
    def backdrop(self) -> Backdrop:
        return Backdrop()

    @property
    def theme(self) -> Theme:
        return COLOUR_SAFE if self.settings.colour_safe else STANDARD

    def spelt_out(self, words: str) -> str:
        """A drill's words, with this player's buttons and units."""
        return self.controls.with_buttons(units.restated(words, self.settings.units))

    def say(self, text: str) -> None:
        """Show a passing message over whatever screen is up."""
        others = [toast for toast in self.toasts if toast.text != text]
        self.toasts = [*others, Toast(text, 2.5 + len(text) / 18.0)][-_MOST_TOASTS:]

    def update(self, dt_s: float) -> None:
        for notices in (self._settings_file.notices, self.logbook.notices):
            while notices:
                self.say(notices.pop(0))
        for message in self.plotter.messages() if self.plotter else ():
            self.say(message)
        for toast in self.toasts:
            toast.left_s -= min(dt_s, 0.1)
        self.toasts = [toast for toast in self.toasts if toast.left_s > 0.0]

    def settings_changed(self) -> None:
        self._apply_volumes()
        self._settings_file.save()

    def _apply_volumes(self) -> None:
        chosen = self.settings
        self.sounds.set_volumes(chosen.master_volume, chosen.engine_volume, chosen.effects_volume)
