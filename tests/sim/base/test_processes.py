"""A program is killed outright, and every process that it started must end."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

# Far longer than it takes, and shorter than the 300 s after which joblib's idle workers leave.
HANG_GUARD_S = 200
SWEEP = """
import multiprocessing, sys
from helmsway import sweep

def stall(done, total):
    if done == 2:
        print(*(child.pid for child in multiprocessing.active_children()), flush=True)
        input()

scenario = {"course": {"waypoints_m": [[0, 0], [900, 0]]}, "duration_s": 1}
sweep(scenario, {"pilot.gaze_m": "20:50:6"}, out=sys.argv[1], jobs=2, plain=True, progress=stall)
"""
# The coach's process runs this file's top level too, so its work never ends by itself.
COACH = """
import os, threading
from pathlib import Path
from unittest import mock
from sim.coach import coaching_process

def stall(folder):
    print(os.getpid(), flush=True)
    threading.Event().wait()

mock.patch.object(coaching_process, "open_recording", stall).start()  # fails if it is renamed
if __name__ == "__main__":
    coach = coaching_process.CoachingProcess(Path())
    input()
"""


@pytest.mark.parametrize(("script", "count"), [(SWEEP, 2), (COACH, 1)], ids=["sweep", "coach"])
def test_workers_end_with_a_killed_parent(tmp_path, script, count):
    (tmp_path / "parent.py").write_text(script, encoding="utf-8")
    with subprocess.Popen(
        [sys.executable, tmp_path / "parent.py", tmp_path / "out"],
        env={**os.environ, "PYTHONPATH": str(Path(__file__).parents[3])},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
    ) as parent:
        try:
            workers = [int(pid) for pid in parent.stdout.readline().split()]
        finally:
            parent.kill()
        assert len(workers) == count
        try:
            parent.communicate(timeout=HANG_GUARD_S)  # each process holds the pipe until it ends
        except subprocess.TimeoutExpired:
            for pid in workers:
                os.kill(pid, signal.SIGTERM)
            pytest.fail("the workers outlived their parent")
