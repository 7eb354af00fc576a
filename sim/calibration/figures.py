"""The figures of a vessel that a fit may change, and how far each is likely to be wrong."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from sim.vessel.spec import VesselSpec


class VesselFigure(NamedTuple):
    """A key of the vessel's file. A fit moves it by a `shift`, counted in `spread`s.

    With no `least_step`, it keeps its sign and the spread is that of its logarithm. With one, the
    spread is a share of its size, but never less than that step.
    """

    key: str
    meaning: str
    spread: float
    least_step: float = 0.0
    low: float = -20.0
    high: float = 20.0

    def of(self, spec: VesselSpec) -> float | None:
        """None if this vessel has no such part."""
        value: Any = spec
        for name in self.key.split("."):
            value = getattr(value, name, None)
        return None if value is None else float(value)

    def shifted(self, spec: VesselSpec, shift: float) -> float:
        start = self.of(spec) or 0.0
        if self.least_step:
            value = start + shift * max(self.spread * abs(start), self.least_step)
        else:
            value = start * math.exp(shift * self.spread)
        return min(max(value, min(self.low, start)), max(self.high, start))


_FIGURES = (
    VesselFigure("rudder.lift_slope", "the rudder's force", 0.35, low=0.1, high=10.0),
    VesselFigure("rudder.wake_ratio", "the flow along the rudder", 0.2, low=0.05, high=5.0),
    VesselFigure(
        "rudder.straightening_port_drift",
        "the cross flow, turning to starboard",
        0.3,
        high=9,
    ),
    VesselFigure(
        "rudder.straightening_starboard_drift",
        "the cross flow, turning to port",
        0.3,
        high=9,
    ),
    VesselFigure("hull.n_r", "the damping of a turn", 0.35),
    VesselFigure("hull.n_rrr", "the damping of a tight turn", 0.7, 0.015),
    VesselFigure("hull.n_vvr", "the damping of a skidding turn", 0.5, 0.15),
    VesselFigure("hull.n_v", "the turning caused by drift", 0.3, 0.015),
    VesselFigure("hull.n_vvv", "the turning caused by much drift", 0.5, 0.1),
    VesselFigure("hull.n_vrr", "the turning caused by drift in a tight turn", 0.5, 0.04),
    VesselFigure("hull.y_v", "the grip against drift", 0.3),
    VesselFigure("hull.y_vvv", "the grip against much drift", 0.5, 0.3),
    VesselFigure("hull.y_r", "the side force caused by turning", 0.3, 0.02),
    VesselFigure("hull.added_yaw", "the inertia in turning", 0.6, high=10.0),
    VesselFigure("hull.resistance", "the resistance", 0.35, low=0.001, high=1.0),
    VesselFigure("hull.wave_resistance", "the drag of her own waves", 0.4, high=0.5),
    VesselFigure("hull.x_vr", "the speed lost in a skidding turn", 0.5, 0.08),
    VesselFigure("hull.x_rr", "the speed lost in a tight turn", 0.5, 0.02),
    VesselFigure("planing.grip", "the grip on the plane", 0.4, high=10.0),
    VesselFigure("planing.yaw_damping", "the damping of a turn on the plane", 0.4, high=10.0),
)
DRAG_KEYS = ("hull.resistance", "hull.wave_resistance", "planing.gravity_from_transom_m")


def figures_of(spec: VesselSpec) -> list[VesselFigure]:
    """Those that this vessel has. Their limits keep her file one that loads."""
    box_kg = spec.water_density_kg_m3 * spec.length_m * spec.beam_m * spec.hull_draught_m
    floats_kg = spec.block_coefficient * box_kg
    most_kg = min(1.29 * floats_kg, 0.99 * box_kg)
    figures = [
        *_FIGURES,
        VesselFigure("mass_kg", "the mass", 0.15, low=0.71 * floats_kg, high=most_kg),
    ]
    if spec.planing is not None:
        low_m, high_m = 0.16 * spec.length_m, 0.59 * spec.length_m
        key = "planing.gravity_from_transom_m"
        figures.append(VesselFigure(key, "the drag on the plane", 0.15, low=low_m, high=high_m))
    return [each for each in figures if each.of(spec) or each.least_step]


def with_values(spec: VesselSpec, values: dict[str, float]) -> VesselSpec:
    """A copy with these keys changed. It is not checked, and its `handling` is the old one."""
    for key, value in values.items():
        section, _, name = key.rpartition(".")
        part = getattr(spec, section).model_copy(update={name: value}) if section else value
        spec = spec.model_copy(update={section or name: part})
    return spec


def shifted_vessel(
    spec: VesselSpec, figures: Sequence[VesselFigure], shifts: Sequence[float]
) -> VesselSpec:
    moved = zip(figures, shifts, strict=True)
    return with_values(spec, {each.key: each.shifted(spec, by) for each, by in moved if by})
