"""What every manoeuvre is: a section of a file, and the part of a skipper that carries it out."""

from typing import Any, Generic, Self, TypeVar

from sim.files.spec import Name, Spec
from sim.pilots.bridge import Bridge, Intent


class ManoeuvreSpec(Spec):
    kind: Name
    until: Name = ""
    """Keep at it until the objectives of this name are over, in place of its own end."""

    def begin(self, bridge: Bridge) -> "Manoeuvre[Any]":
        raise NotImplementedError

    def __deepcopy__(self, memo: object = None) -> Self:
        return self  # nothing in it changes


SpecT = TypeVar("SpecT", bound=ManoeuvreSpec)


class Manoeuvre(Generic[SpecT]):
    """A manoeuvre in progress. It sets `done` at its end, but must still give safe orders."""

    def __init__(self, spec: SpecT, bridge: Bridge) -> None:
        self.spec = spec
        self.began_s, self.first_motion = bridge.t_s, bridge.motion
        self.done = False
        self.prepare(bridge)

    def prepare(self, bridge: Bridge) -> None:
        """Plan the manoeuvre, before its first orders."""

    def orders(self, bridge: Bridge) -> Intent:
        raise NotImplementedError
