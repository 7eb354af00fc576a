"""A made-up harbour of 20,000 points: how long it takes to import, to load and to sail beside.

`harbour_scenario` gives other benchmarks the same harbour to draw. Exits with 1 if over budget.
"""

import json
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from benchmarks.targets import Targets
from sim.course.globe import Floats, Projection
from sim.course.spec import GeographySpec
from sim.exchange.routes.importing import Choices, import_route
from sim.sailing.stepper import Stepper
from sim.scenario.loading import load_scenario

T = TypeVar("T")

_CHART = Projection(GeographySpec(latitude_deg=35.0, longitude_deg=139.5))
_BAY_M = 1500.0
_POINTS = 22_000  # a little over 20,000 of them lie on the chart
# North and east: out from the piers at the bay's head, between the islands, and to sea.
_ROUTE_M = [(1330, -450), (1330, 250), (800, 500), (200, 100), (-700, 0), (-2500, 0)]
_ISLANDS_M = [(700, -100, 260), (250, 620, 170), (-350, -480, 220), (-1900, 450, 200)]
_STEPS_A_SECOND = 20_000
_START_BUDGET_S = 3.0


def _ragged(points: int, random: np.random.Generator) -> Floats:
    """A closed fractal wiggle from −1 to 1, with detail at every zoom as a real shore has."""
    orders = np.arange(1, points // 2 + 1)
    spectrum = np.exp(2j * np.pi * random.random(len(orders))) / (orders + 3.0) ** 1.45
    wiggle = np.fft.irfft(np.concatenate([[0.0], spectrum]), points)
    return np.asarray(wiggle / np.abs(wiggle).max())


def _ring_m(bearings_rad: Floats, radii_m: Floats) -> Floats:
    return np.stack([radii_m * np.cos(bearings_rad), radii_m * np.sin(bearings_rad)], axis=1)


def _feature(shape: str, line_m: Any, **tags: str) -> dict[str, Any]:
    line = np.round(_CHART.to_globe(line_m)[:, ::-1], 7).tolist()
    coordinates = [[*line, line[0]]] if shape == "Polygon" else line
    geometry = {"type": shape, "coordinates": coordinates}
    return {"type": "Feature", "properties": tags, "geometry": geometry}


def harbour_geojson(points: int) -> dict[str, Any]:
    """A bay that opens south, as a map's export gives it: short ways in no order, and polygons."""
    random = np.random.default_rng(1)
    bay, side, island = points * 4 // 10, points * 2 // 10, points // 20
    bearings_rad = np.radians(np.linspace(-155.0, 155.0, bay))
    wildness_m = 260.0 * np.minimum(0.05 + bearings_rad**4, 1.0)  # the head is built up
    bay_m = _ring_m(bearings_rad, _BAY_M + wildness_m * _ragged(bay, random))

    def open_coast_m(headland_m: Floats) -> Floats:
        wiggle_m = 400.0 * _ragged(side, random)
        out_m = np.linspace(2.0, 6000.0, side)
        north_m = headland_m[0] - 0.6 * np.minimum(out_m, 700.0) + wiggle_m - wiggle_m[0]
        return np.stack([north_m, headland_m[1] + np.sign(headland_m[1]) * out_m], axis=1)

    shore_m = np.concatenate([open_coast_m(bay_m[0])[::-1], bay_m, open_coast_m(bay_m[-1])])
    features = [
        _feature("LineString", shore_m[start : start + 51], natural="coastline")
        for start in range(0, len(shore_m) - 1, 50)
    ]
    for north_m, east_m, radius_m in _ISLANDS_M:
        round_rad = np.linspace(0.0, -2.0 * np.pi, island, endpoint=False)
        ring_m = _ring_m(round_rad, radius_m * (1.0 + 0.4 * _ragged(island, random)))
        features.append(_feature("Polygon", np.add(ring_m, (north_m, east_m)), natural="coastline"))
    for east_m in range(-400, 401, 40):
        features.append(_feature("LineString", [(1520, east_m), (1360, east_m)], man_made="pier"))
    shuffled = [features[index] for index in random.permutation(len(features))]
    return {"type": "FeatureCollection", "attribution": "A made-up coast", "features": shuffled}


def harbour_scenario(folder: Path) -> Path:
    """Write the harbour into `folder` by way of `import`, and return its scenario's path."""
    route, coast, out = (folder / f"harbour.{kind}" for kind in ("csv", "geojson", "yaml"))
    rows = [f"{north:.7f},{east:.7f}" for north, east in _CHART.to_globe(_ROUTE_M).tolist()]
    route.write_text("\n".join(["latitude,longitude", *rows]), encoding="utf-8")
    coast.write_text(json.dumps(harbour_geojson(_POINTS)), encoding="utf-8")
    out.write_text(import_route(route, Choices(coast=coast)).text, encoding="utf-8")
    return out


def _timed(work: Callable[[], T]) -> tuple[T, float]:
    started_s = time.process_time()
    return work(), time.process_time() - started_s


def _sail(simulation: Stepper) -> int:
    while not simulation.done:
        simulation.step()
    return simulation.state.vessel.step


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        path, import_s = _timed(lambda: harbour_scenario(Path(folder)))
        scenario, load_s = _timed(lambda: load_scenario(path))
    simulation, start_s = _timed(lambda: Stepper(scenario))
    steps, sail_s = _timed(lambda: _sail(simulation))
    open_water = Stepper(scenario.model_copy(update={"land": []}))
    open_steps, open_s = _timed(lambda: _sail(open_water))
    print(f"A coastline of {sum(len(land.outline_m) for land in scenario.land):,} points")
    targets = Targets()
    targets.note("  making and importing it", f"{import_s:.2f} s")
    targets.at_most("  loading and starting it", load_s + start_s, _START_BUDGET_S, " s")
    targets.at_least("  steps a second", steps / sail_s, _STEPS_A_SECOND, "")
    targets.note("  with no land", f"{open_steps / open_s:,.0f}")
    targets.exit()


if __name__ == "__main__":
    main()
