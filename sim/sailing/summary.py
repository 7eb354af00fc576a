"""The type of a run's summary. At run time it is a plain dict."""

from sim.course.score import RunFigures
from sim.drills.marking import Marking


class Summary(RunFigures, Marking):
    """How a run ended, how well the course was followed, and how the drill was marked."""
