"""The plain `drawing` of each type of boat, for a file that has none of its own."""

from sim.vessel.types.vessel_type import Figures

_WHITE, _GREY, _TEAK, _GLASS = "#f8fafb", "#dde3e6", "#c99a5f", "#1d3550"
_CUSHION, _CANVAS, _BLACK = "#efe7d4", "#2f5f8f", "#232b33"
_OPEN_UP_TO_M = 8.0  # a longer planing boat has a cabin


def _part(aft: float, fore: float, half_width: float, colour: str, **keys: object) -> Figures:
    """A part on the centreline."""
    across = (-half_width, half_width)
    return {"ahead": (aft, fore), "across": across, "colour": colour, "rounding": 0.4, **keys}


def _drawing(
    outline: list[tuple[float, float]], hull: str, deck: str, *parts: Figures, **keys: object
) -> Figures:
    colours = {"hull_colour": hull, "deck_colour": deck, "outboard_colour": _BLACK}
    return {"outline": outline, **colours, "parts": list(parts), **keys}


def planing_drawing(length_m: float) -> Figures:
    bow = [(0.5, 0.0), (0.47, 0.13), (0.41, 0.26), (0.32, 0.38), (0.2, 0.46), (0.05, 0.5)]
    console = (
        _part(-0.43, 0.16, 0.36, "#b9c3c9", rounding=0.2),
        _part(0.18, 0.37, 0.3, _CUSHION, height=0.03, taper=0.35),
        _part(-0.17, -0.1, 0.2, _CUSHION, height=0.12),
        _part(-0.05, 0.1, 0.18, _WHITE, height=0.25),
        _part(0.02, 0.07, 0.17, _GLASS, height=0.1, taper=0.8),
    )
    cabin = (
        _part(-0.44, -0.15, 0.36, _TEAK, shape="planks", rounding=0.2),
        _part(0.12, 0.37, 0.3, _WHITE, height=0.05, taper=0.4),
        _part(0.26, 0.31, 0.07, _GLASS),
        _part(-0.17, 0.19, 0.35, _GLASS, height=0.2, taper=0.85),
        _part(-0.22, 0.09, 0.32, _WHITE, height=0.06, taper=0.9),
        _part(-0.06, 0.03, 0.16, _GLASS, rounding=0.2),
    )
    return _drawing(
        [*bow, (-0.3, 0.5), (-0.48, 0.47), (-0.5, 0.42)],
        "#e8b33d",
        "#eef1f1",
        *(console if length_m <= _OPEN_UP_TO_M else cabin),
        _part(-0.43, -0.36, 0.34, _CUSHION, height=0.06),
    )


def launch_drawing() -> Figures:
    bow = [(0.5, 0.0), (0.47, 0.16), (0.4, 0.31), (0.29, 0.43), (0.12, 0.5)]
    return _drawing(
        [*bow, (-0.25, 0.5), (-0.44, 0.44), (-0.5, 0.32)],
        "#3f8a5c",
        _TEAK,
        _part(-0.43, -0.37, 0.28, _CUSHION, height=0.05),
        _part(0.05, 0.33, 0.3, _CUSHION, height=0.08, taper=0.65),
        _part(0.22, 0.28, 0.09, _GLASS),
        _part(-0.17, 0.13, 0.32, _GLASS, height=0.25, rounding=0.25),
        _part(-0.22, 0.09, 0.3, _WHITE, height=0.05, rounding=0.25),
        _part(-0.1, -0.04, 0.09, _GREY, shape="oval", height=0.08),
        planked=True,
    )


def yacht_drawing() -> Figures:
    bow = [(0.5, 0.0), (0.45, 0.1), (0.37, 0.22), (0.26, 0.34), (0.13, 0.44), (-0.02, 0.49)]
    return _drawing(
        [*bow, (-0.15, 0.5), (-0.33, 0.46), (-0.5, 0.35)],
        _WHITE,
        "#ccd5da",
        _part(-0.45, -0.15, 0.23, _TEAK, shape="planks", taper=1.2, rounding=0.2),
        _part(-0.38, -0.36, 0.16, _BLACK, shape="oval", height=0.12),
        _part(-0.15, 0.26, 0.31, _WHITE, height=0.1, taper=0.5),
        _part(0.17, 0.22, 0.075, _GLASS),
        _part(-0.17, -0.09, 0.25, _CANVAS, height=0.08, taper=0.8),
        _part(-0.25, 0.1, 0.03, _CANVAS, height=0.14, taper=1.6, rounding=0.9),
        mast={"ahead": 0.11, "height_l": 1.35},
    )


def catamaran_drawing() -> Figures:
    outer = [(0.5, 0.39), (0.44, 0.44), (0.32, 0.48), (0.15, 0.5), (-0.35, 0.5), (-0.5, 0.47)]
    inner = [(-0.5, 0.31), (-0.35, 0.27), (0.15, 0.27), (0.32, 0.295), (0.44, 0.34)]
    return _drawing(
        [(0.5, 0.0), *outer],
        _WHITE,
        _GREY,
        _part(0.19, 0.43, 0.28, _GREY, shape="net", taper=1.2, rounding=0.0),
        _part(0.425, 0.442, 0.36, "#9aa7b1"),
        _part(-0.37, 0.21, 0.33, _WHITE, rounding=0.15),
        _part(-0.35, -0.15, 0.29, _TEAK, shape="planks", rounding=0.2),
        _part(-0.17, 0.18, 0.33, _GLASS, height=0.1, taper=0.85, rounding=0.6),
        _part(-0.24, 0.135, 0.3, _WHITE, height=0.04, taper=0.85),
        _part(-0.29, 0.12, 0.018, _CANVAS, height=0.1, taper=1.6, rounding=0.9),
        twin_hull=outer + inner,
        mast={"ahead": 0.13, "height_l": 1.5},
    )
