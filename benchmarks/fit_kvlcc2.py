"""Makes `kvlcc2-fitted` from MARIN's free-running records, and sets her beside MARIN's figures.

python -m benchmarks.fit_kvlcc2 FOLDER OUT.yaml

FOLDER holds the six records as CSV, with the columns that `read_record` names.
"""

import math
import sys
import tempfile
from pathlib import Path

import numpy as np

from benchmarks.measurements import Comparison, read_record, tanker
from benchmarks.simulated_logs import saved
from sim.plant.trim import steady_throttle
from sim.scenario.vessels import load_vessel
from sim.vessel.build import build_vessel
from ui.cli.app import app


def converted(record_path: Path, folder: Path) -> Path:
    """The model had a stock propeller, so its rpm is not hers. It was held for 15.5 kn."""
    record, vessel = read_record(record_path), build_vessel(load_vessel("kvlcc2").spec)
    columns = {
        "t_s": record.t_s,
        "north_m": record.north_m,
        "east_m": record.east_m,
        "heading_deg": np.degrees(record.heading_rad),
        "rudder_deg": np.degrees(record.rudder_rad),
        "throttle": np.full_like(record.t_s, steady_throttle(vessel, vessel.service_speed_m_s)),
    }
    return saved(columns, folder / record_path.name)


def overshoot_rms_deg(rows: list[Comparison]) -> float:
    return math.sqrt(np.mean([row.error**2 for row in rows if row.in_degrees]))


def main(records: Path, out: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        logs = [str(converted(path, Path(folder))) for path in sorted(records.glob("*.csv"))]
        # A tank has no wind, and a model's rudder is set true.
        options = ["--calm", "--exact-rudder", "--out", str(out)]
        app(["calibrate", "kvlcc2", *logs, *options], standalone_mode=False)
    published, fitted = (tanker(name)[1] for name in ("kvlcc2", str(out)))
    print("\n| | MARIN | Published | Fitted |\n|---|---|---|---|")
    for before, after in zip(published, fitted, strict=True):
        print(f"| {before.name} | {before.theirs:g} | {before.ours:.2f} | {after.ours:.2f} |")
    errors_deg = " | ".join(f"{overshoot_rms_deg(rows):.2f}" for rows in (published, fitted))
    print(f"| RMS error of the overshoots, deg | | {errors_deg} |")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
