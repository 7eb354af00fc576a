"""Formats that are known but not read, and what to do with a file of each."""

import re
from typing import NoReturn

from sim.base.errors import InputError
from sim.exchange.routes.route_file import RouteFile, RouteFormat, refused


def _is_binary(file: RouteFile) -> bool:
    return "\0" in file.start or not re.sub(r"\s", "", file.start[:8]).isprintable()


def _refuse_binary(file: RouteFile) -> NoReturn:
    raise InputError(f"{file.name}: is not GPX, RTZ or CSV: it holds binary data")


def _refuse_xml(file: RouteFile) -> NoReturn:
    raise InputError(
        f"{file.name}: holds `<{file.xml.tag[:40]}>` XML, not a route; save it as GPX or RTZ"
    )


BINARY = RouteFormat("binary data", _is_binary, _refuse_binary)
OTHER_XML = RouteFormat("XML", lambda file: bool(file.xml.tag), _refuse_xml)
JSON = refused(
    "JSON",
    lambda file: bool(re.match(r"\{|\[\s*[\[{]", file.start)),
    "A GeoJSON coastline goes with a route, as `helmsway import ROUTE_FILE --coast FILE.geojson`",
)
