"""How a hull runs at speed: its resistance, how far it planes, and its trim, from a table."""

import math

from sim.base.structs import constants, per_step
from sim.plant.frames import BodyLoad
from sim.plant.hull import Flow, Hull


@per_step
class Running:
    """A hull at one speed ahead."""

    added_resistance: float  # over `Hull.resistance`, in its units; negative well on the plane
    planing: float  # from 0 in displacement to 1 on the plane
    trim_rad: float  # bow up


@constants
class RunningTable:
    """Rows at even speeds from rest. With none, the hull is the same at every speed."""

    step_m_s: float
    rows: list[Running]
    grip: float  # what planing adds to `Hull.y_v` and `Hull.n_v`, as a multiple of each
    yaw_damping: float  # likewise, to `Hull.n_r`
    settling_per_m: float  # at least the quickest decay of sway and yaw on the plane, over speed


def running_at(table: RunningTable, surge_m_s: float) -> Running:
    """The hull at this speed. Astern it is as at rest, and beyond the table as at its end."""
    if len(table.rows) == 0 or not surge_m_s > 0.0:
        return Running(0.0, 0.0, 0.0)
    place = min(surge_m_s / table.step_m_s, len(table.rows) - 1.0)
    index = min(int(place), len(table.rows) - 2)
    below, above, share = table.rows[index], table.rows[index + 1], place - index
    return Running(
        below.added_resistance + share * (above.added_resistance - below.added_resistance),
        below.planing + share * (above.planing - below.planing),
        below.trim_rad + share * (above.trim_rad - below.trim_rad),
    )


def running_load(table: RunningTable, hull: Hull, flow: Flow) -> BodyLoad:
    """What speed adds to the hull's load: the drag of its waves, and its grip on the plane.

    Going astern it makes waves too, but it never planes.
    """
    u, share = flow.u, flow.ahead_share
    running, speed_m_s = running_at(table, abs(u)), math.sqrt(u * u + flow.v * flow.v)
    if u <= 0.0:
        drag_n = hull.scale_kg_m * max(running.added_resistance, 0.0) * u * speed_m_s
        return BodyLoad(-drag_n, 0.0, 0.0)
    # The resistance grows with speed as in each of the hull's two models.
    square = speed_m_s * (share * speed_m_s + (1.0 - share) * u)
    flux, slide_m_s = hull.scale_kg_m * u * running.planing, table.grip * flow.v
    return BodyLoad(
        -hull.scale_kg_m * running.added_resistance * square,
        flux * hull.y_v * slide_m_s,
        flux
        * hull.length_m
        * (hull.n_v * slide_m_s + table.yaw_damping * hull.n_r * flow.turn_m_s),
    )
