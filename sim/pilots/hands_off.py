"""Nobody at the wheel."""

from typing import Any, ClassVar

from sim.pilots.pilot import Handling, Helmsman, PilotSpec
from sim.step import Model, State


def decide(_constants: None, _memory: None, _model: Model, _state: State) -> tuple[float, None]:
    return 0.0, None


class HandsOffSpec(PilotSpec):
    defaults: ClassVar[dict[str, Any]] = {"based_on": "hands-off"}

    def board(self, handling: Handling, step_s: float, seed: int) -> Helmsman:
        return Helmsman(decide, None, None)
