"""The base classes of a manoeuvre: its section of a file, and the object that carries it out."""

from typing import Any, Generic, Self, TypeVar

from sim.files.spec import Name, Spec
from sim.pilots.controller import Intent, SkipperController


class ManoeuvreSpec(Spec):
    kind: Name
    until: Name = ""
    """Continue until the objectives of this name are over, in place of its own end."""

    def begin(self, controller: SkipperController) -> "Manoeuvre[Any]":
        raise NotImplementedError

    def __deepcopy__(self, memo: object = None) -> Self:
        return self  # nothing in it changes


SpecT = TypeVar("SpecT", bound=ManoeuvreSpec)


class Manoeuvre(Generic[SpecT]):
    """A manoeuvre in progress. It sets `done` at its end, but `decide` may still be called.

    So it must go on returning a safe intent.
    """

    def __init__(self, spec: SpecT, controller: SkipperController) -> None:
        self.spec = spec
        self.began_s, self.first_motion = controller.t_s, controller.motion
        self.done = False
        self.prepare(controller)

    def prepare(self, controller: SkipperController) -> None:
        """Plan the manoeuvre, before the first call of `decide`."""

    def decide(self, controller: SkipperController) -> Intent:
        raise NotImplementedError
