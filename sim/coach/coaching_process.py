"""Runs the coach in a process of its own, because a thread would hold up the game's frames."""

import contextlib
import multiprocessing
import os
import signal
from multiprocessing.connection import Connection
from pathlib import Path

from sim.base.errors import InputError
from sim.base.messages import Text, message
from sim.base.processes import end_with_parent
from sim.coach.coaching import Coaching, coach
from sim.files.text import reason
from sim.records.recording import open_recording


class CoachingProcess:
    """The coach at work on one run. `poll` updates `known` or `failure`, and never waits."""

    def __init__(self, folder: Path) -> None:
        self.known: Coaching | None = None
        self.failure: Text = ""
        # Not a fork, which would copy the state of the window's and the audio's running threads.
        context = multiprocessing.get_context("spawn")
        self._inbox, outbox = context.Pipe(duplex=False)
        self._process = context.Process(
            target=_work, args=(folder, outbox, os.getpid()), daemon=True
        )
        try:
            self._process.start()
        except OSError as error:
            self.failure = message(
                "The coach could not be started: {reason}.", reason=reason(error)
            )
        outbox.close()

    @property
    def busy(self) -> bool:
        return not self.failure and (self.known is None or not self.known.finished)

    def poll(self) -> None:
        try:
            while self.busy and self._inbox.poll():
                news = self._inbox.recv()
                if isinstance(news, Coaching):
                    self.known = news
                else:
                    self.failure = news
        except (EOFError, OSError):
            self.failure = message(
                "The coach stopped before it had finished. The run is still recorded."
            )

    def close(self) -> None:
        if self._process.is_alive():
            self._process.kill()
        self._inbox.close()


def _work(folder: Path, outbox: Connection, game_pid: int) -> None:
    end_with_parent(game_pid)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the game, which then ends this
    with contextlib.suppress(BrokenPipeError):
        try:
            outbox.send(coach(open_recording(folder), outbox.send))
        except InputError as error:
            outbox.send(str(error))
