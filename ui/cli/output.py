"""How every command prints: JSON for programs, tables for people, messages on standard error."""

import json
import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from ui.cli.terminal import program_name, stdout_is_utf8

JsonFlag = Annotated[bool, typer.Option("--json", help="Print JSON, and nothing else.")]
PlotOption = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Save its picture as PNG, SVG or PDF.")
]

CHECK_FAILED = 1
BAD_INPUT = 2


def print_json(value: Any) -> None:
    print(json.dumps(value, indent=2, allow_nan=False, ensure_ascii=not stdout_is_utf8()))


def print_table(
    rows: Iterable[Sequence[str]], headings: Sequence[str] = (), title: str = ""
) -> None:
    from rich.console import Console
    from rich.table import Table

    table = Table(*headings, show_header=bool(headings), box=None, pad_edge=False)
    for row in rows:
        table.add_row(*row)
    console = Console(markup=False, highlight=False, emoji=False)
    if title:
        console.print(title, style="bold", soft_wrap=True)
    with console.capture() as drawn:
        console.print(table)
    for line in drawn.get().rstrip("\n").splitlines():
        print(line.rstrip())


def complain(label: str, message: object) -> None:
    """Print to standard error. Lines are not wrapped, so a path or a key can be copied whole."""
    # Lower layers name a command as `helmsway ...`, which may not be how it is started here.
    text = str(message).replace("`helmsway ", f"`{program_name()} ")
    for line in text.splitlines():
        print(f"{label}: {line}", file=sys.stderr)
