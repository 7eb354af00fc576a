"""What simulated people score in the drills, against each drill's medals."""

import sys
from typing import Any

from sim.library.catalogue import entries
from sim.sailing.stepper import Stepper
from sim.scenario.loading import load_scenario
from sim.scenario.spec import Scenario

SEEDS = range(1, 6)
# Half as slow again as `expert`, with a far less steady hand.
CAREFUL = {"pilot.delay_s": 0.45, "pilot.remnant_deg": 1.5}


def careful(scenario: Scenario) -> dict[str, Any]:
    """The changes that give a drill's own pilot a careful person's delay and noise."""
    if scenario.pilot.kind == "autopilot":  # a person who steers as sparingly
        return {"pilot": {"based_on": "expert", "gaze_m": 50, "gain_rad_m": 0.008}, **CAREFUL}
    return CAREFUL


def score(name: str, seed: int, changes: dict[str, Any]) -> float:
    simulation = Stepper(load_scenario(name, seed=seed, overrides=changes))
    while not simulation.done:
        simulation.step()
    return simulation.referee.score


def main(names: list[str]) -> None:
    print("| Drill | Gold | Silver | Bronze | Its own pilot | Careful | `beginner` |")
    print("|---" * 7 + "|")
    for name in names or [e.name for e in entries("scenario") if e.series]:
        scenario = load_scenario(name)
        people = [{}, careful(scenario)]
        # `beginner` works only the wheel, and would be handed a course that a person must find.
        if scenario.pilot.kind != "skipper" and scenario.show_course:
            people.append({"pilot": "beginner"})
        cells = [f"{least:g}" for _, least in scenario.medals]
        for changes in people:
            low, *_, high = sorted(score(name, seed, changes) for seed in SEEDS)
            cells.append(f"{low:g}" if low == high else f"{low:g} to {high:g}")
        print(f"| `{name}` | {' | '.join([*cells, '–'][:6])} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
