"""Exports the five-state system to other programs: python-control, MATLAB and SPICE."""

import io
import math
from pathlib import Path
from typing import Final

import numpy as np

from sim.files.arguments import refusal
from sim.files.text import save_bytes, save_text
from sim.lab.linear.transfer import Floats
from sim.lab.state_space_result import StateSpaceResult

_SUFFIXES = (".py", ".mat", ".cir")
_NAMES: Final = ("states", "inputs", "outputs")
_MATRICES: Final = ("A", "B", "C", "D")
_PEAK_V = 10.0
_FARADS = 1e-6


def check_export_path(path: Path) -> None:
    if path.suffix.lower() not in _SUFFIXES:
        problem = "must end in .py (python-control), .mat (MATLAB) or .cir (SPICE)"
        raise refusal("export", path, problem)


def export_system(path: Path, system: StateSpaceResult, peaks: Floats) -> None:
    """`system` is the analysis's result, and `peaks` the most that each state reaches."""
    match path.suffix.lower():
        case ".py":
            save_text(path, _python(system))
        case ".cir":
            save_text(path, _netlist(system, peaks))
        case _:
            _save_matlab(path, system)


def _python(system: StateSpaceResult) -> str:
    lines = ['"""A steering servo and its ship, from Helmsway."""', "", "import control", ""]
    for name in _MATRICES:
        lines += [f"{name} = [", *(f"    {row}," for row in system[name]), "]"]
    labels = (f"    {name}={system[name]}," for name in _NAMES)
    return "\n".join([*lines, "system = control.ss(", "    A, B, C, D,", *labels, ")", ""])


def _save_matlab(path: Path, system: StateSpaceResult) -> None:
    from scipy.io import savemat

    cells = {name: np.array(system[name], dtype=object) for name in _NAMES}
    savemat(whole := io.BytesIO(), {name: np.array(system[name]) for name in _MATRICES} | cells)
    save_bytes(path, whole.getvalue())


def _netlist(system: StateSpaceResult, peaks: Floats) -> str:
    """A SPICE netlist of two real-time analog computers: for the helm step and the load step."""
    steps = [system["helm_step_rad"], system["load_step_n_m"]]
    per_volt = np.append(peaks, steps) / _PEAK_V
    rates = np.hstack((system["A"], system["B"])) * np.outer(1.0 / per_volt[:5], per_volt)
    nodes = ["x1", "x2", "x3", "x4", "x5", "helm", "load"]
    names = system["states"] + system["inputs"]
    lines = [
        "Analog computer for a steering servo and its ship, from Helmsway",
        "* Run it with: ngspice -b THIS_FILE",
        *(
            f"* {node}: 1 V is {unit:.6g} of {name}"
            for node, unit, name in zip(nodes, per_volt, names, strict=True)
        ),
        "",
        ".subckt opamp minus out",
        "E1 out 0 0 minus 1e8",
        ".ends",
        "",
        ".subckt computer helm load x3 x4 x5",
    ]
    for node, column in zip(nodes, rates.T, strict=True):
        if (column > 0.0).any():
            lines += [
                f"* Summer with one input: not_{node} = -{node}",
                f"Rin_{node} {node} inv_{node} 100k",
                f"Rback_{node} inv_{node} not_{node} 100k",
                f"Xnot_{node} inv_{node} not_{node} opamp",
            ]
    for node, row in zip(nodes, rates, strict=False):
        lines.append(f"* Summing integrator for {node}. It inverts, and each input's rate is 1/RC")
        for source, rate in zip(nodes, row, strict=True):
            if rate:
                fed = f"not_{source}" if rate > 0.0 else source
                lines.append(f"R{node}_{source} {fed} sum_{node} {1.0 / (abs(rate) * _FARADS):.8g}")
        lines += [f"C{node} sum_{node} {node} {_FARADS:g} ic=0", f"X{node} sum_{node} {node} opamp"]
    lines += [".ends", "", f"Vstep step 0 {_PEAK_V:g}"]
    meters = {
        "rudder_deg": ("x3", math.degrees(per_volt[2] * system["servo"]["gear_ratio"])),
        "sway_m_s": ("x4", per_volt[3]),
        "yaw_deg_s": ("x5", math.degrees(per_volt[4])),
    }
    printed = []
    for cause, inputs in (("helm", "step 0"), ("load", "0 step")):
        lines.append(f"X{cause} {inputs} {cause}_x3 {cause}_x4 {cause}_x5 computer")
        for name, (node, gain) in meters.items():
            lines.append(f"E{cause}_{name} {cause}_{name} 0 {cause}_{node} 0 {gain:.8g}")
            printed.append(f"v({cause}_{name})")
    end_s = system["responses"]["t_s"][-1]
    lines += [
        "",
        ".options nopage reltol=1e-6 trtol=1 method=gear",
        ".width out=160",
        f".tran {system['step_s']:.6g} {end_s:.8g} 0 {end_s / 500.0:.6g} uic",
        f".print tran {' '.join(printed)}",
        ".end",
    ]
    return "\n".join(lines) + "\n"
