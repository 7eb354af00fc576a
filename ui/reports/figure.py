"""The style that all plots share, and how a plot is saved or embedded in a page."""

import base64
import io
from pathlib import Path

import matplotlib
from cycler import cycler
from matplotlib import font_manager
from matplotlib.figure import Figure
from matplotlib.text import Text

from sim.base.errors import InputError
from sim.files.places import shipped
from sim.files.text import save_bytes

# Okabe and Ito's colours, which stay apart for colour-blind readers.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
_FORMATS = (".png", ".svg", ".pdf")

_FIRST_JAPANESE = "\u2e80"
_JAPANESE, _JAPANESE_FILE = "M PLUS 1", str(shipped("assets/fonts/Mplus1-Medium.otf"))
# It has one weight. Listed under both that we use, it draws no complaint from matplotlib.
font_manager.fontManager.ttflist += [
    font_manager.FontEntry(fname=_JAPANESE_FILE, name=_JAPANESE, weight=weight, size="scalable")
    for weight in (400, 700)
]
matplotlib.rcParams.update(
    {
        "font.family": ["DejaVu Sans", _JAPANESE],
        "font.size": 9,
        "axes.prop_cycle": cycler(color=COLOURS),
        "axes.grid": True,
        "axes.axisbelow": True,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "grid.color": "#e3e7ea",
        "legend.frameon": False,
        "svg.hashsalt": "helmsway",
    }
)


def new_figure(width_in: float = 7.0, height_in: float = 4.5) -> Figure:
    """A figure that needs no screen and no pyplot."""
    return Figure(figsize=(width_in, height_in), dpi=130, layout="constrained")


def check_plot_path(path: Path | None) -> None:
    """Refuse a picture's name before the work for it is done."""
    if path is not None and path.suffix.lower() not in _FORMATS:
        raise InputError(f"{path}: a plot's name must end in .png, .svg or .pdf")


def save_figure(figure: Figure, path: Path) -> None:
    check_plot_path(path)
    picture = io.BytesIO()
    # Publishers ask for TrueType in a PDF, but the Japanese font can only be embedded as Type 3.
    letters = "".join(text.get_text() for text in figure.findobj(Text))
    latin = max(letters, default="") < _FIRST_JAPANESE
    with matplotlib.rc_context({"pdf.fonttype": 42 if latin else 3}):
        figure.savefig(picture, format=path.suffix.lower()[1:])
    save_bytes(path, picture.getvalue())


def svg_address(figure: Figure) -> str:
    """The figure as a data URL for an <img>: the page needs no other file, and it can be saved."""
    picture = io.BytesIO()
    figure.savefig(picture, format="svg", metadata={"Date": None})
    return "data:image/svg+xml;base64," + base64.b64encode(picture.getvalue()).decode()
