import json
from pathlib import Path

import numpy as np
import pytest

from ui.reports.lab.sweep import sweep_figure

MY_PILOT = Path(__file__).parents[3] / "docs/examples/my_pilot.py"


def test_your_own_pilot_is_swept_in_two_processes_as_run_sails_it(cli, tmp_path):
    common = ("lane-change", "--pilot", f"{MY_PILOT}:MyPilot", "--duration", 4, "--json")
    status, out, messages = cli(
        "sweep", *common, "--vary", "start.east_m=-3,3", "--jobs", 2, "--out", tmp_path / "s"
    )
    summary = json.loads(out)
    assert (status, summary["cases"]) == (0, 2)
    assert "fell back to plain Python: your own pilot" in messages
    assert Path(summary["plot"]).read_bytes().startswith(b"\x89PNG")
    alone = json.loads(cli("run", *common, "--set", "start.east_m=3")[1])
    last_row = Path(summary["table"]).read_text("utf-8").splitlines()[-1]
    assert repr(alone["rms_cross_track_m"]) in last_row.split(",")


@pytest.mark.parametrize(
    ("options", "named"),
    [
        ("--vary pilot.gaze_m", "KEY.PATH=A,B,C"),
        ("--vary seed=1 --vary Seed=2", "given twice"),
        ("--vary seed=1 --metric fuel_loss", "--metric"),
    ],
)
def test_bad_input_exits_with_2_and_writes_nothing(cli, tmp_path, options, named):
    status, _, messages = cli("sweep", "swerve", *options.split(), "--out", tmp_path / "s")
    assert (status, named in messages, (tmp_path / "s").exists()) == (2, True, False)


def test_the_heat_map_averages_the_seeds_and_leaves_out_flagged_cases():
    axes = {"a": [1, 2], "b": ["x", "y"], "seed": range(2)}
    rows = [
        {"flagged": "0" if cell else "1", "m": cell}
        for cell in ("1", "3", "4", "", "5", "7", "", "")
    ]
    image = sweep_figure(axes, rows, "m").axes[0].images[0].get_array()
    assert np.ma.filled(image, -1).tolist() == [[2, 6], [4, -1]]


def test_cases_that_failed_are_counted_beside_the_map(cli, tmp_path):
    options = ("--vary", "seed=1,2", "--duration", 1, "--plain", "--jobs", 1)
    status, _, messages = cli("sweep", "swerve", *options, "--out", tmp_path / "s")
    assert (status, "2 failed, and their figures cover only" in messages) == (0, True)
