"""A pilot that never touches the wheel."""

from typing import Any, ClassVar

from sim.pilots.pilot import Helmsman, PilotSpec
from sim.vessel.handling import Handling
from sim.vessel.step import RunModel, RunState


def decide(
    _constants: None, _memory: None, _model: RunModel, _state: RunState
) -> tuple[float, None]:
    return 0.0, None


class HandsOffSpec(PilotSpec):
    defaults: ClassVar[dict[str, Any]] = {"based_on": "hands-off"}

    def build_helmsman(self, handling: Handling, step_s: float, seed: int) -> Helmsman:
        return Helmsman(decide, None, None)
