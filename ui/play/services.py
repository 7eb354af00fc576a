"""What a live run needs from the rest of the game."""

from collections.abc import Callable
from typing import Protocol

from sim.base.messages import Text
from sim.records.logbook import Logbook
from ui.input.controls import Controls
from ui.plotter.plotter import Plotter
from ui.settings.settings import Settings


class PlayServices(Protocol):
    """The part of the shell's `Game` that a run uses. This package cannot import the shell."""

    settings: Settings
    controls: Controls
    logbook: Logbook
    plotter: Plotter | None

    def show_toast(self, words: Text) -> None:
        """Show a passing message."""

    def in_background(self, job: Callable[[], None]) -> None:
        """Start slow work beside the frame loop."""

    def clock_s(self) -> float:
        """Real time, from any origin."""
