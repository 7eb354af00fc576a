"""A user's own controller, named on the command line as `my_pilot.py:MyPilot`.

Only the command line calls `load_user_pilot`. People share scenarios and studies, so nothing that
reads one may ever reach it.
"""

import contextlib
import ctypes
import difflib
import hashlib
import inspect
import os
import re
import sys
import traceback
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from types import ModuleType
from typing import Any

from sim.base.errors import InputError
from sim.files.text import read_text
from sim.vessel.command import Command
from sim.vessel.step import Sample

_REFERENCE = re.compile(r"(?P<file>.+\.py)(?::(?P<name>[^:/\\]*))?", re.IGNORECASE)
_AS_A_MODULE = re.compile(r"\w{2,}:\w+")  # one letter would be a drive
_MODULE = "helmsway_user_pilot"


def names_user_pilot(text: str) -> bool:
    """Whether the value of `--pilot` is Python code, and not a preset or a YAML file."""
    return any(form.fullmatch(text.strip()) for form in (_REFERENCE, _AS_A_MODULE))


@contextlib.contextmanager
def printing_to_stderr() -> Iterator[None]:
    """So that nothing a user's code prints spoils --json, even from C or from a child process."""
    with contextlib.ExitStack() as undo:
        with contextlib.suppress(OSError):  # a program may be started with no streams
            _flush_output()
            kept = os.dup(1)
            undo.callback(os.close, kept)
            undo.callback(os.dup2, kept, 1)
            undo.callback(_flush_output)
            os.dup2(2, 1)
        undo.enter_context(contextlib.redirect_stdout(sys.stderr))
        yield


def _flush_output() -> None:
    if sys.__stdout__ is not None:
        sys.__stdout__.flush()
    # C keeps a buffer of its own, which it would otherwise write at exit.
    ctypes.CDLL("ucrtbase" if sys.platform == "win32" else None).fflush(None)


@dataclass(frozen=True)
class UserPilot:
    """A user's pilot, as source that can be sent to other processes. Call it for a fresh one."""

    path: Path
    name: str
    source: str

    def __str__(self) -> str:
        return f"{self.path.name}:{self.name}"

    @property
    def labels(self) -> dict[str, str]:
        """For run.json: which code steered."""
        return {
            "user_pilot": str(self),
            "user_pilot_sha256": hashlib.sha256(self.source.encode()).hexdigest(),
        }

    def __call__(self) -> Callable[[Sample], Command]:
        pilot = self._find()
        if inspect.isclass(pilot):
            pilot = self._guarded(f"could not make a `{self.name}`", pilot)
        if not callable(pilot):
            raise InputError(
                f"{self.path}: `{self.name}` must be a function of one sample, "
                "or a class with `def __call__(self, sample)`"
            )

        def steer(sample: Sample) -> Command:
            command = self._guarded(f"`{self.name}` failed", pilot, sample)
            if not isinstance(command, Command):
                raise InputError(
                    f"{self.path}: `{self.name}` returned {command!r:.60} at {sample.t_s:g} s; "
                    "it must return helmsway.Command(helm_input, throttle) at every step"
                )
            return command

        return steer

    def _find(self) -> Any:
        """Run the file again and find the pilot, so that no global survives from an earlier run."""
        module = sys.modules[_MODULE] = ModuleType(_MODULE)  # dataclasses look for it there
        module.__file__ = str(self.path)
        if str(self.path.parent) not in sys.path:
            sys.path.append(str(self.path.parent))  # last, so that it can hide nothing of ours
        try:
            code = compile(self.source, self.path, "exec", dont_inherit=True)
        except (SyntaxError, ValueError) as error:
            line = f", line {error.lineno}" if getattr(error, "lineno", None) else ""  # type: ignore[union-attr]
            problem = getattr(error, "msg", error)
            raise InputError(f"{self.path}{line}: is not valid Python: {problem}") from None
        self._guarded("could not be loaded", exec, code, vars(module))
        if self.name in vars(module):
            return vars(module)[self.name]
        own = [
            name
            for name, value in vars(module).items()
            if callable(value) and getattr(value, "__module__", None) == _MODULE
        ]
        if not own:
            raise InputError(f"{self.path}: defines no class or function to steer with")
        if not self.name:
            raise InputError(f"{self.path}: name its pilot too, as `{self.path.name}:{own[-1]}`")
        close = difflib.get_close_matches(self.name, own, n=1, cutoff=0.0)[0]
        raise InputError(f"{self.path}: has no `{self.name}`; did you mean `{close}`?")

    def _guarded(self, problem: str, call: Callable[..., Any], *arguments: Any) -> Any:
        """Report a mistake in the user's code by the line of their file where it happened."""
        try:
            return call(*arguments)
        except (Exception, SystemExit) as error:
            frames = traceback.extract_tb(error.__traceback__)
            lines = [frame.lineno for frame in frames if frame.filename == str(self.path)]
            where = f"{self.path}, line {lines[-1]}" if lines else self.path
            raise InputError(f"{where}: {problem}: {type(error).__name__}: {error}") from error


def load_user_pilot(reference: str) -> UserPilot:
    """The pilot that `FILE.py:NAME` names. Raises `InputError` now if one cannot be made."""
    match = _REFERENCE.fullmatch(reference.strip())
    if match is None:
        raise InputError(f"`{reference}` does not name a file; write it as `my_pilot.py:MyPilot`")
    path = Path(os.path.expanduser(match["file"])).absolute()  # noqa: PTH111
    pilot = UserPilot(path, match["name"] or "", read_text(path))
    with printing_to_stderr():
        pilot()
    return pilot
