"""The water that a hull pushes aside, which sets how it feels banks, the bottom and other ships."""

from sim.base.structs import constants


@constants
class Displacement:
    """The hull at rest, with no keel or drive."""

    length_m: float
    beam_m: float
    draught_m: float
    volume_m3: float
    density_kg_m3: float  # of the water
