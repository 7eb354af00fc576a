"""Tracks from the log of the Expedition navigation program.

Two header lines give each channel's name and number. A row is a boat, a time, and then pairs of a
channel's number and its value, for those channels that have one.
"""

import re
from collections.abc import Iterator

from sim.base.errors import InputError
from sim.base.words import counted
from sim.exchange.routes.position_table import routes_in_rows
from sim.exchange.routes.route import Route, one_line, some_of
from sim.exchange.routes.route_file import RouteFile, RouteFormat
from sim.exchange.routes.table_columns import Column
from sim.exchange.routes.table_layout import Layout, Row, lines_of, rows_of

# As a plain table, its channel numbers would pass for positions: so any trace of the header counts.
_HEADER = re.compile(r"!boat\b.*\n(.*\n){0,2}.*!(boat\b|v\d|log=)", re.IGNORECASE)
_SEPARATOR = re.compile(r'!boat[ "]*([,;\t|])', re.IGNORECASE)
_ROLES = {"vessel": "Boat", "time": "Utc", "latitude": "Lat", "longitude": "Lon"}
_LAYOUT = Layout(0, ",", {role: Column([at]) for at, role in enumerate(_ROLES)}, [*_ROLES.values()])


def _read(file: RouteFile) -> list[Route]:
    routes = routes_in_rows(_positions(file), _LAYOUT, file)
    if not routes[0].waypoints:
        raise InputError(
            f"{file.name}: is an Expedition log, but no row has `Lat` and `Lon` by the channel "
            "numbers in its header; use the log as Expedition wrote it"
        )
    return [route._replace(name=route.name and f"Boat {route.name}") for route in routes]


def _positions(file: RouteFile) -> Iterator[Row]:
    names: list[str] = []
    channels: dict[str, str] = {}
    unused: dict[str, None] = {}
    damaged = 0
    separator = found[1] if (found := _SEPARATOR.search(file.start)) else ","
    for line, written in rows_of(lines_of(file.text, file.name), 0, separator, file.name):
        cells = [cell.strip() for cell in written]
        while not cells[-1] and len(cells) % 2:  # a spreadsheet pads its rows
            cells.pop()
        if cells[0].lower() == "!boat" and cells[1:]:  # written again whenever the program starts
            if cells[1].isdecimal():
                channels = dict(zip(cells[1:], names[1:], strict=False))
            else:
                names = [name.title() if name.lower() in ("lat", "lon") else name for name in cells]
        elif cells[0].isdecimal() and len(cells) % 2 == 0:
            pairs = zip(cells[2::2], cells[3::2], strict=True)
            values = {channels.get(channel, channel): value for channel, value in pairs if channel}
            place = [values.pop(name, "") for name in ("Lat", "Lon")]
            unused.update(dict.fromkeys(values))
            if any(place):
                yield line, [*cells[:2], *place]
        elif channels and not cells[0].startswith("!"):
            damaged += 1
    if damaged:
        file.warnings.append(f"left out {counted(damaged, 'damaged row')}")
    if unused:
        file.warnings.append(f"channels that were not used: {some_of([*map(one_line, unused)])}")


EXPEDITION = RouteFormat(
    "an Expedition log", lambda file: bool(_HEADER.search(file.start[:20_000])), _read
)
