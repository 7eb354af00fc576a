"""The base of every report: one HTML file that needs nothing else, and prints well.

A report's template lives in `templates/` and extends `page.html`. Everything put into it is
escaped, so users' text stays text.
"""

import math
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

import jinja2

from sim.base.errors import InputError
from sim.base.version import PROGRAM_VERSION
from sim.files.text import save_text

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _svg(figure: "Figure") -> str:
    from ui.reports.figure import svg_address

    return svg_address(figure)


def _number(value: float | None, places: int = 2) -> str:
    """Format a number with a real minus sign, or give a dash if there is none."""
    if value is None or not math.isfinite(value):
        return "–"
    return f"{value:z,.{places}f}".replace("-", "−")


@cache
def _templates() -> jinja2.Environment:
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters.update(svg=_svg, number=_number)
    templates.globals["version"] = PROGRAM_VERSION
    return templates


def check_page_path(path: Path) -> None:
    """Raise `InputError` unless the name ends in .html. Call it before any slow work."""
    if path.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"{path}: a report's name must end in .html")


def render_page(template: str, title: str, **values: Any) -> str:
    return _templates().get_template(template).render(title=title, **values)


def save_page(path: Path, template: str, title: str, **values: Any) -> None:
    """Write the whole page or nothing."""
    check_page_path(path)
    save_text(path, render_page(template, title, **values))
