"""What a live run needs from the game round it."""

from typing import Protocol

from sim.base.messages import Text
from sim.records.logbook import Logbook
from ui.input.controls import Controls
from ui.plotter.plotter import Plotter
from ui.settings.settings import Settings


class PlayServices(Protocol):
    """The shell's `Game` is one."""

    settings: Settings
    controls: Controls
    logbook: Logbook
    plotter: Plotter | None

    def say(self, words: Text) -> None:
        """Show a passing message."""

    def clock_s(self) -> float:
        """Real time, from any origin."""
