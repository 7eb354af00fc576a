"""A step and a frame, against an earlier commit's: `python -m benchmarks.beside_release COMMIT`.

The two take turns, each running its own `steps` and `frames`, and each one's best counts.
Exits with 1 if either costs over 1.1 times what it did.
"""

import argparse
import re
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

from benchmarks.targets import Targets

_ROOT = Path(__file__).resolve().parents[1]
_MOST_RATIO = 1.1
_FRAMES = 900
_STEPPED = ("disturbed-straight", "following-sea", "winding-channel", "berthing-in-wind")
_DRAWN = ("winding-channel", "giving-way", "berthing-in-wind")


def _first_figure(tree: Path, scenario: str, *benchmark: str) -> float:
    command = [sys.executable, "-m", *benchmark, scenario]
    done = subprocess.run(command, cwd=tree, capture_output=True, text=True)
    found = re.search(rf"{scenario}\s+([\d,.]+)", done.stdout)
    if found is None:
        sys.exit(f"{' '.join(benchmark)} gave no figure in {tree}:\n{done.stderr}")
    return float(found[1].replace(",", ""))


def step_us(tree: Path, scenario: str) -> float:
    return 1e6 / _first_figure(tree, scenario, "benchmarks.steps")


def frame_ms(tree: Path, scenario: str) -> float:
    """The median, in processor time."""
    return _first_figure(tree, scenario, "benchmarks.frames", "--cpu", f"--frames={_FRAMES}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit")
    parser.add_argument("--turns", type=int, default=3)
    asked, targets = parser.parse_args(), Targets()
    with tempfile.TemporaryDirectory() as folder:
        archive, earlier = Path(folder, "earlier.zip"), Path(folder, "earlier")
        subprocess.run(["git", "archive", "-o", archive, asked.commit], cwd=_ROOT, check=True)
        with zipfile.ZipFile(archive) as files:
            files.extractall(earlier)
        costs: list[tuple[Callable[[Path, str], float], str]] = [
            (step_us, name) for name in _STEPPED
        ]
        for cost, scenario in costs + [(frame_ms, name) for name in _DRAWN]:
            turns = [(cost(earlier, scenario), cost(_ROOT, scenario)) for _ in range(asked.turns)]
            was, now = map(min, zip(*turns, strict=True))
            label = f"{scenario}, {cost.__name__}: {was:.1f}, now {now:.1f}"
            targets.at_most(label, now / was, _MOST_RATIO, " times")
    targets.exit()


if __name__ == "__main__":
    main()
