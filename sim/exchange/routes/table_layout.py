"""Finds the table in a text: its separator, its header if it has one, and its rows."""

import csv
import re
from collections.abc import Iterator
from typing import NamedTuple

from sim.base.errors import InputError
from sim.exchange.routes.coordinates import parse_angle, read_position
from sim.exchange.routes.route import one_line
from sim.exchange.routes.table_columns import Column, Columns, named_columns
from sim.exchange.routes.times import read_times

Row = tuple[int, list[str]]  # with its line number

_SEPARATORS = "\t;|,"  # the comma last, since it may be a decimal sign
_LONGEST_PREAMBLE = 60
_LONGEST_TITLE = 20  # lines, above a table with no header
_MOST_LINES = 2_000_000  # room for a whole sheet of empty rows
_LONGEST_LINE = 50_000  # and for a whole row of empty cells
_COMMENT = re.compile(r"#+( |$)")  # not a buoy named #4, nor a spreadsheet's #N/A
_HEMISPHERE = re.compile(r"\s*[NSEW]\s*", re.IGNORECASE)
_PADDING = re.compile(r"(?<!\0)\0++(?=[,\n])")
_ADVICE = "name the `latitude` and `longitude` columns"


class Layout(NamedTuple):
    first: int  # the index of the first line of data
    separator: str
    columns: Columns
    headings: list[str]  # one for each column; empty text where there is no header


def lines_of(text: str, source: str) -> list[str]:
    if text.count("\n") > _MOST_LINES:
        raise InputError(f"{source}: is over the limit of {_MOST_LINES:,} lines; export a part")
    lines = (_PADDING.sub("", text) if "\0" in text else text).split("\n")
    if max(map(len, lines)) > _LONGEST_LINE:
        raise InputError(f"{source}: has a line over the limit of {_LONGEST_LINE:,} characters")
    return lines


def rows_of(lines: list[str], first: int, separator: str, source: str) -> Iterator[Row]:
    plain = (line.strip() if separator == " " else line for line in lines[first:])
    ended = ("\n" if _COMMENT.match(line) else f"{line}\n" for line in plain)
    reader = csv.reader(ended, delimiter=separator, skipinitialspace=True)
    try:
        for cells in reader:
            if "".join(cells).strip():
                yield first + reader.line_num, cells
    except csv.Error as error:
        raise InputError(f"{source}, line {first + reader.line_num}: {error}") from None


def has_header(text: str) -> bool:
    """Whether the text starts with a table whose headings say where the position is."""
    try:
        return _named_layout(lines_of(text, ""), "") is not None
    except InputError:
        return False


def find_layout(lines: list[str], source: str, warnings: list[str]) -> Layout:
    if layout := _named_layout(lines, source):
        _note_positions_above(lines[: layout.first - 1], layout, warnings)
        return layout
    for index, separator, cells in _split_every_way(lines[:_LONGEST_TITLE], source):
        if not _COMMENT.match(lines[index]) and (spans := _position_cells(cells)):
            _check_preamble(lines[: index + 1], separator, spans, source, warnings)
            columns = _guessed_columns(cells, spans, f"{source}, line {index + 1}")
            return Layout(index, separator, columns, [""] * (len(cells) + 1))  # room for a name
    start = one_line(next((line for line in lines if line.strip()), ""))[:60]
    raise InputError(
        f"{source}: has no route: it is not GPX, RTZ, KML or NMEA, and has no `latitude` and "
        f"`longitude` columns in degrees. It starts `{start}`"
    )


def _cells(line: str, separator: str, source: str) -> list[str]:
    return next(rows_of([line.lstrip("# ")], 0, separator, source), (0, []))[1]


def _split_every_way(lines: list[str], source: str) -> Iterator[tuple[int, str, list[str]]]:
    for index, line in enumerate(lines):
        for separator in [mark for mark in _SEPARATORS if mark in line] or ["\t"]:
            if cells := _cells(line, separator, source):
                yield index, separator, cells


def _named_layout(lines: list[str], source: str) -> Layout | None:
    head = lines[:_LONGEST_PREAMBLE]
    splits = list(_split_every_way(head, source))
    for index, line in enumerate(head[:-1]):  # columns lined up with spaces
        cells = _cells(line, " ", source)
        if not re.search(f"[{_SEPARATORS}]", line) and len(cells) == len(head[index + 1].split()):
            splits.append((index, " ", cells))
    layouts: list[Layout] = []
    for index, separator, cells in splits:
        if columns := named_columns(cells, f"{source}, line {index + 1}"):
            layout = _with_units(Layout(index + 1, separator, columns, cells), lines, source)
            # A lone word such as `Position` may be a title, with the header below it.
            if len(cells) > 1 and separator != " ":
                return layout
            layouts.append(layout)
    return layouts[0] if layouts else None


def _with_units(layout: Layout, lines: list[str], source: str) -> Layout:
    """A row of units under the header is a part of it."""
    units = _cells("".join(lines[layout.first : layout.first + 1]), layout.separator, source)
    if len(units) == len(layout.headings) and (latitude := layout.columns.get("latitude")):
        unit = units[latitude.cells[0]]
        if re.match(r"\W*(deg|dec|rad|dd|°)", unit, re.IGNORECASE):
            joined = [" ".join(pair).strip() for pair in zip(layout.headings, units, strict=True)]
            if columns := named_columns(joined, f"{source}, line {layout.first}"):
                return Layout(layout.first + 1, layout.separator, layout.columns | columns, joined)
    return layout


def _note_positions_above(preamble: list[str], layout: Layout, warnings: list[str]) -> None:
    for number, line in enumerate(preamble, start=1):
        cells = line.split(layout.separator)
        if not _COMMENT.match(line) and "." in line and _position_cells(cells):
            warnings.append(f"line {number} was left out, as it is above the header")
            return


def _check_preamble(
    lines: list[str], separator: str, spans: list[list[int]], source: str, warnings: list[str]
) -> None:
    """What stands above a table's first row must be a title: not a header, nor a mistyped row."""
    *preamble, row = lines
    cells = _cells(row, separator, source)
    # With N or S in the row itself, no heading could change which angle is which.
    lettered = len(spans) < 3 and re.search("[NS緯]", "".join(cells[at] for at in spans[0]).upper())
    titles = []
    for number, line in enumerate(preamble, start=1):
        where, shown = f"{source}, line {number}", one_line(line)[:60]
        above = _cells(line, separator, source) + [""] * len(cells)
        has_an_angle = any(re.fullmatch(r"-?\d+[.,]\d+", above[span[0]]) for span in spans)
        if not _COMMENT.match(line) and (has_an_angle or len(re.findall(r"\d[.°]\d", line)) > 1):
            read_position(line, where)
        if not lettered and _is_header(line, row, separator, spans):
            raise InputError(
                f"{where}: the header `{shown}` is not understood; {_ADVICE}. "
                "If it is a title, start it with `# ` and take out its separators"
            )
        if re.search(r"\w", line) and not _COMMENT.match(line) and not line.startswith("sep="):
            titles.append(shown)
    if titles:
        warnings.append(
            f"`{titles[-1]}` names no columns that are known, so each row was read as a latitude "
            "and then a longitude"
        )


def _is_header(line: str, row: str, separator: str, spans: list[list[int]]) -> bool:
    if len(spans) == 1:  # one cell holds both angles
        words = line.lstrip("# ").replace("/", " ").replace(separator, " ").split()
        return named_columns(words, "") is not None and not re.search(r"(?i)lat.*lo?n", line)
    own = separator if separator in line else max(_SEPARATORS, key=line.count)
    cells = _cells(line, own, "")
    if sum(span[0] < len(cells) and bool(cells[span[0]].strip()) for span in spans) < 2:
        return False
    is_prose = ", " in line and (", " not in row or bool(_COMMENT.match(line)))
    return not (
        is_prose and any(len(cell.split()) > 2 or re.search(r"\d{4}", cell) for cell in cells)
    )


def _is_angle(cell: str) -> bool:
    for axis in ("latitude", "longitude"):
        try:
            parse_angle(cell, axis)
        except ValueError:
            continue
        return True
    return False


def _position_cells(cells: list[str]) -> list[list[int]]:
    """The cells of each angle in a row, if there are two or more; or the one that holds both."""
    spans = [[at, at + 1] if _is_hemisphere(cells, at + 1) else [at] for at in range(len(cells))]
    angles = [span for span in spans if _is_angle(" ".join(cells[at] for at in span))]
    if len(angles) > 1:
        return angles
    return [[at] for at, cell in enumerate(cells) if _is_position(cell)][:1]


def _guessed_columns(cells: list[str], spans: list[list[int]], where: str) -> Columns:
    """With no header: a latitude, then a longitude, and perhaps a name before or after."""
    if len(spans) > 2:
        raise InputError(
            f"{where}: has {len(spans)} numbers, and nothing says which is which; "
            "add a header row that names the `latitude` and `longitude` columns"
        )
    roles = ("latitude", "longitude") if len(spans) == 2 else ("position",)
    columns = {role: Column(span) for role, span in zip(roles, spans, strict=True)}
    spare = [at for at in range(len(cells) + 1) if not any(at in span for span in spans)]
    for at in spare[:-1]:
        if ":" in cells[at] and (times := read_times([cells[at]])) and times.dated:
            columns.setdefault("time", Column([at]))
    return {**columns, "name": Column(spare[:1])}


def _is_position(cell: str) -> bool:
    try:
        read_position(cell, "")
    except InputError:
        return False
    return True


def _is_hemisphere(cells: list[str], index: int) -> bool:
    """A lone letter after both angles. After only one, it is a waypoint's name."""
    return any(
        all(0 <= at < len(cells) and _HEMISPHERE.fullmatch(cells[at]) for at in (index, other))
        for other in (index - 2, index + 2)
    )
