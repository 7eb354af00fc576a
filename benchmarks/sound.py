"""What sound adds to the start and to each frame: `python -m benchmarks.sound`."""

import os
import statistics
import time

from sim.sailing.simulation import Simulation
from sim.scenario.loading import load_scenario
from sim.vessel.command import Command
from ui.audio.sounds import Sounds

FRAME_S, FRAMES = 1.0 / 60.0, 600
BUDGET_MS = 0.3
_COURSE = {"waypoints_m": [[0, 0], [9000, 0]]}


def main() -> None:
    """The dearest case: two turbo-diesels, on the plane."""
    os.environ["SDL_AUDIODRIVER"] = "dummy"  # it takes samples at the pace of a real device
    simulation = Simulation(load_scenario({"vessel": "twin-cruiser", "course": _COURSE}))
    began_s = time.thread_time()
    sounds = Sounds()
    opening_ms = 1e3 * (time.thread_time() - began_s)
    costs_ms = []
    for frame in range(FRAMES):
        sample = simulation.step(Command(0.0, 1.0, horn=int(frame % 300 < 60)))
        snapshot = simulation.snapshot(sample)
        began_s = time.thread_time()
        sounds.follow(snapshot, FRAME_S)
        costs_ms.append(1e3 * (time.thread_time() - began_s))
        time.sleep(FRAME_S)
    sounds.close()
    print(f"Opening the device: {opening_ms:.1f} ms")
    print(f"A run's first frame, which makes the loops: {costs_ms[0]:.0f} ms")
    print(f"A frame, mean: {statistics.fmean(costs_ms[1:]):.2f} ms (budget {BUDGET_MS} ms)")
    print(f"A frame, worst: {max(costs_ms[1:]):.2f} ms")


if __name__ == "__main__":
    main()
