"""Reads and writes CSV for spreadsheets: any usual separator, decimal commas, a title row."""

import csv
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from sim.base.errors import InputError
from sim.files.document import plain_key
from sim.files.spec import plain_number
from sim.files.text import decode_text, read_bytes, saving

_SEPARATORS = ",;\t|"
_LONGEST_PREAMBLE = 20
_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")
_FORMULA_STARTS = tuple("=+-@＝＋－＠")


class NoHeaderError(InputError):
    """No row of a table names the column by which its header is known."""


class Table(NamedTuple):
    """A CSV file's column names, and its rows as text."""

    path: Path
    columns: list[str]
    rows: Iterator[tuple[int, list[str]]]  # each with its line number; can be read once
    separator: str = ","

    def number(self, line: int, column: int, cell: str) -> float:
        where = f"{self.path}, line {line}: {self.columns[column]}"
        if self.separator == "," and _THOUSANDS.fullmatch(cell):
            raise InputError(f"{where}: `{cell}` is ambiguous; save numbers with no commas")
        try:
            return float(plain_number(cell).replace(",", "."))
        except ValueError:
            problem = f"`{cell[:40]}` is not a number" if cell.strip() else "has no value"
            raise InputError(f"{where}: {problem}") from None


def read_table(path: Path, key_column: str, may_be_cut: bool = False) -> Table:
    """The rows under the header that names `key_column`.

    `may_be_cut` drops a last line with no line end, as a writer that was killed leaves it.
    """
    return table_in(read_bytes(path), path, key_column, may_be_cut)


def table_in(raw: bytes, path: Path, key_column: str, may_be_cut: bool = False) -> Table:
    """As `read_table`, for a file whose bytes have been read already."""
    if may_be_cut and b"\0" not in raw[:8] and b"\n" in raw:  # the cut may be inside a letter
        raw = raw[: raw.rindex(b"\n") + 1]
    lines = decode_text(raw, path).split("\n")
    if may_be_cut and len(lines) > 1:
        lines.pop()
    for number, line in enumerate(lines[:_LONGEST_PREAMBLE], start=1):
        separator = max(_SEPARATORS, key=line.count)
        names = [plain_key(name.strip().strip('"')) for name in line.split(separator)]
        if key_column in names and len(names) > 1:
            named = [name for name in names if name]
            if repeated := [name for name in named if named.count(name) > 1]:
                raise InputError(f"{path}, line {number}: has two columns named `{repeated[0]}`")
            return Table(path, named, _rows(path, lines, number, separator, names), separator)
    raise NoHeaderError(f"{path}: has no header row with a `{key_column}` column")


def _rows(
    path: Path, lines: list[str], header_line: int, separator: str, names: list[str]
) -> Iterator[tuple[int, list[str]]]:
    kept = [index for index, name in enumerate(names) if name]
    reader = csv.reader(
        (line + "\n" for line in lines[header_line:]), delimiter=separator, skipinitialspace=True
    )
    try:
        for cells in reader:
            line = header_line + reader.line_num
            if not "".join(cells).strip():
                continue
            if "".join(cells[len(names) :]).strip():
                raise InputError(
                    f"{path}, line {line}: has {len(cells)} cells for {len(names)} columns"
                )
            cells += [""] * (len(names) - len(cells))
            yield line, cells if len(cells) == len(kept) else [cells[index] for index in kept]
    except csv.Error as error:
        raise InputError(f"{path}, line {header_line + reader.line_num}: {error}") from None


def as_text(cell: str) -> str:
    """Text that a spreadsheet would run as a formula, with the apostrophe that stops it."""
    risky = cell.startswith(("\t", "\r", "\n")) or cell.lstrip().startswith(_FORMULA_STARTS)
    return "'" + cell if risky else cell


def write_table(
    path: Path,
    columns: Sequence[str],
    rows: Iterable[Iterable[object]],
    *,
    separator: str = ",",
    missing: str = "",
    byte_order_mark: bool = True,
) -> None:
    """Write the whole table or nothing. None and NaN become `missing`; numbers keep every digit.

    Without the byte-order mark, Excel garbles Japanese. pandas and R's readr skip it.
    """

    def written(cell: object) -> object:
        if isinstance(cell, str):
            # The writer would not quote a lone carriage return, which would then start a row.
            return as_text(cell.replace("\r\n", "\n").replace("\r", "\n"))
        return missing if cell is None or (isinstance(cell, float) and math.isnan(cell)) else cell

    with saving(path, "utf-8-sig" if byte_order_mark else "utf-8") as file:
        writer = csv.writer(file, delimiter=separator, lineterminator="\n")
        writer.writerow(map(as_text, columns))
        writer.writerows(map(written, row) for row in rows)
