"""numba's disk cache must never outlive an edit to the physics."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from sim.plant.vessel import VesselModel
from sim.sailing import compiled

ROOT = Path(compiled.__file__).parents[2]
SAIL = """
import json
from sim.sailing import compiled
from sim.sailing.stepper import Stepper
from sim.scenario.loading import read_scenario

keys = {"course": {"waypoints_m": [[0, 0], [900, 0]]}, "steering": "direct", "pilot": "hands-off"}
run = Stepper(read_scenario({**keys, "environment": {"wind": {"speed_kn": 30}}})[0])
fast = compiled.sail_open_water(run, 100, 0).state.vessel.motion
hits = compiled._compiled(run.mechanism.steer, run.helmsman.decide).stats.cache_hits
for _ in range(100):
    run.step()
print(json.dumps({"fast": fast, "plain": run.state.vessel.motion, "cached": bool(hits)}))
"""


def test_the_digest_covers_every_module_that_the_compiled_step_imports():
    modules = [module for name, module in sys.modules.items() if name.startswith("sim.")]
    used = {Path(module.__file__) for module in modules}
    assert ROOT / "sim/plant/wind.py" in used
    assert used <= set(compiled._source_files())


def test_modules_of_one_name_in_two_packages_are_told_apart():
    namesake = type("VesselModel", (), {"__module__": "sim.lab.linear.vessel"})
    assert compiled._full_name(namesake) != compiled._full_name(VesselModel)


def test_an_edit_to_the_plant_changes_the_compiled_step_in_spite_of_a_warm_cache(tmp_path):
    for folder in ("sim", "assets", "scenarios"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("*.pyc"))
    env = {**os.environ, "HELMSWAY_HOME": str(tmp_path / "home"), "PYTHONPATH": str(tmp_path)}

    def sail():
        command = [sys.executable, "-B", "-c", SAIL]
        return json.loads(subprocess.check_output(command, cwd=tmp_path, env=env))

    cold, warm = sail(), sail()
    assert not cold["cached"]
    assert warm == {**cold, "cached": True}
    with (tmp_path / "sim/plant/wind.py").open("a") as wind:
        wind.write("AIR_DENSITY_KG_M3 *= 2.0\n")
    edited = sail()
    assert edited["fast"] == edited["plain"] != cold["fast"]
