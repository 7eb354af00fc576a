"""Remakes the tables and plots of docs/validation.md: `python -m benchmarks.validation FOLDER`.

FOLDER holds MARIN's records of KVLCC2, as that page describes.
"""

import argparse
import re
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from benchmarks import brochures, measurements
from benchmarks.measurements import Comparison, read_record, replayed
from sim.base.errors import InputError
from sim.trials.sea_trial import TrialSamples
from sim.trials.zigzag import ZigZag
from ui.reports.figure import COLOURS, new_figure, save_figure

_DOCS = Path(__file__).resolve().parents[1] / "docs"
_TURNS = {"turn35_stbd": "35° turn to starboard", "turn35_port": "35° turn to port"}
_ZIGZAGS = {"zz10_stbd": 10.0, "zz10_port": -10.0, "zz20_stbd": 20.0, "zz20_port": -20.0}
_LENGTH_M = 320.0
_RUDDER_MOVED_RAD = np.radians(2.0)
_MEASURED = {"color": "black", "lw": 1.6, "label": "MARIN's model"}
_REPLAYED = {"color": COLOURS[0], "lw": 1.3, "label": "Ours, under the recorded rudder"}

Pair = tuple[TrialSamples, TrialSamples]  # the record, and our replay of it


def _markdown(rows: list[tuple[str, ...]]) -> str:
    rule = ("---", *["---:"] * (len(rows[0]) - 1))
    return "\n".join(f"| {' | '.join(row)} |" for row in (rows[0], rule, *rows[1:]))


def _compared(rows: list[Comparison], theirs: str) -> str:
    judged = rows[0].tolerance is not None
    lines = [("Figure", "Ours", theirs, "Difference", *["Allowed"] * judged)]
    for row in rows:
        scale, unit = (1.0, "°") if row.in_degrees else (100.0, " %")
        error = f"{scale * row.error:+.{2 if abs(scale * row.error) < 1.0 else 1}f}{unit}"
        cells = [row.name, f"{row.ours:#.4g}", f"{row.theirs:.4g}", error.replace("-", "−")]
        if row.tolerance is not None:
            missed = "" if abs(row.error) <= row.tolerance else ", **missed**"
            cells.append(f"{scale * row.tolerance:g}{unit}{missed}")
        elif judged:
            cells.append("None")
        lines.append(tuple(cells))
    return _markdown(lines)


def _zigzag_title(angle_deg: float) -> str:
    side = "starboard" if angle_deg > 0.0 else "port"
    return f"{abs(angle_deg):g}/{abs(angle_deg):g} zig-zag, {side} first"


def _replay_errors(pairs: dict[str, Pair]) -> str:
    lines = [("Record", "Length, s", "Heading, RMS deg", "Place, RMS L", "Speed, RMS %")]
    for name, (record, ours) in pairs.items():
        errors = (
            np.degrees(ours.heading_rad - record.heading_rad),
            np.hypot(ours.north_m - record.north_m, ours.east_m - record.east_m) / _LENGTH_M,
            100.0 * (ours.speed_m_s - record.speed_m_s) / record.speed_m_s[0],
        )
        heading, place, speed = (np.sqrt(np.mean(error**2)) for error in errors)
        title = _TURNS.get(name) or _zigzag_title(_ZIGZAGS[name])
        lines.append(
            (title, f"{record.t_s[-1]:.0f}", f"{heading:.1f}", f"{place:.2f}", f"{speed:.1f}")
        )
    return _markdown([tuple(line) for line in lines])


def _turns_figure(pairs: dict[str, Pair]) -> Figure:
    figure = new_figure(8.5, 6.2)
    rows = figure.subplots(2, 2, height_ratios=(3, 2))
    for (name, title), chart, history in zip(_TURNS.items(), *rows, strict=True):
        for track, style in zip(pairs[name], (_MEASURED, _REPLAYED), strict=True):
            chart.plot(track.east_m / _LENGTH_M, track.north_m / _LENGTH_M, **style)
            history.plot(track.t_s, np.degrees(track.heading_rad), **style)
        chart.set(title=title, xlabel="To starboard, L", ylabel="Ahead, L", aspect="equal")
        history.set(xlabel="Time, s", ylabel="Heading, deg")
    figure.legend(handles=list(rows[0][0].lines), loc="outside upper center", ncols=2)
    return figure


def _zigzags_figure(pairs: dict[str, Pair]) -> Figure:
    figure = new_figure(8.5, 5.6)
    for (name, angle_deg), axes in zip(_ZIGZAGS.items(), figure.subplots(2, 2).flat, strict=True):
        record, ours = pairs[name]
        axes.plot(
            record.t_s, np.degrees(record.rudder_rad), color="#a9b4bc", lw=0.8, label="Rudder"
        )
        for track, style in ((record, _MEASURED), (ours, _REPLAYED)):
            axes.plot(track.t_s, np.degrees(track.heading_rad), **style)
        own = (
            ZigZag(measurements.tanker_conditions(), angle_deg, abs(angle_deg)).swing(5).trial.track
        )
        moved = np.argmax(np.abs(record.rudder_rad - record.rudder_rad[0]) > _RUDDER_MOVED_RAD)
        ordered_s = record.t_s[moved] - 1.0  # the rudder takes about a second to move that far
        style = {"color": COLOURS[1], "ls": "--", "lw": 1.1, "label": "Ours, on her own zig-zag"}
        axes.plot(own.t_s + ordered_s, np.degrees(own.heading_rad), **style)
        axes.set(title=_zigzag_title(angle_deg), xlabel="Time, s", ylabel="Heading, deg")
        axes.set_xlim(0.0, record.t_s[-1])
    figure.legend(handles=list(figure.axes[0].lines), loc="outside upper center", ncols=4)
    return figure


def remake(records: Path, docs: Path = _DOCS) -> None:
    pairs = {}
    for name in (*_TURNS, *_ZIGZAGS):
        record = read_record(records / f"{name}.csv")
        pairs[name] = record, replayed(record)
    computed, measured = measurements.tanker()
    tables = {
        "computed": _compared(computed, "Independent"),
        "marin": _compared(measured, "MARIN"),
        "replay": _replay_errors(pairs),
        "fukae": _compared(measurements.fukae_maru(), "Full scale"),
        "unfitted": _compared(measurements.fukae_maru_unfitted(), "Hirota"),
        "cruiser": _compared(measurements.cruiser(), "Published"),
        "ship": _compared(brochures.tanker_as_a_ship(), "MARIN"),
        "montauk": _compared(brochures.montauk(), "Measured"),
    }
    save_figure(_turns_figure(pairs), docs / "images" / "validation-turns.png")
    save_figure(_zigzags_figure(pairs), docs / "images" / "validation-zigzags.png")
    page = docs / "validation.md"
    text = re.sub(
        r"(<!-- table: (\w+) -->\n).*?(<!-- end -->)",
        lambda found: f"{found[1]}\n{tables[found[2]]}\n\n{found[3]}",
        page.read_text(encoding="utf-8"),
        flags=re.DOTALL,
    )
    page.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "folder", type=Path, help="holds turn35_stbd.csv, zz10_port.csv and the rest"
    )
    try:
        remake(parser.parse_args().folder)
    except InputError as error:
        parser.error(str(error))
