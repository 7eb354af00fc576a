"""Reads a route file. Its format is told from its content, and not from its name."""

import io
import re
import zipfile
import zlib
from pathlib import Path

from sim.base.errors import InputError
from sim.base.words import counted
from sim.exchange.routes.kinds import FORMATS
from sim.exchange.routes.route import MAX_MB, Route, check_count, one_line
from sim.exchange.routes.route_file import RouteFile
from sim.files.text import read_bytes

_ROUTE_TAG = re.compile(rb"<(\w+:)?(route|gpx)[\s>]", re.IGNORECASE)
_MAX_MEMBERS = 1000


def read_routes(path: Path) -> list[Route]:
    """Every route and track in the file that goes somewhere. There is at least one."""
    raw = read_bytes(path, MAX_MB)
    routes: list[Route] = []
    for source, content in unzipped(raw, path):
        if source == str(path) or _ROUTE_TAG.search(content[:20_000].replace(b"\0", b"")):
            routes += _routes_in(RouteFile(source, content))
            check_count(sum(len(route.waypoints) for route in routes), path)
    if not routes:
        names = [source.removeprefix(f"{path}: ") for source, _ in unzipped(raw, path)]
        if "[Content_Types].xml" in names or "content.xml" in names:
            raise InputError(f"{path}: is a spreadsheet or a document; save it as CSV")
        holds = ", ".join(names[:5]) + ", …" * (len(names) > 5) or "nothing"
        raise InputError(f"{path}: is a ZIP with no RTZ or GPX route in it: it holds {holds}")
    usable = [route for route in routes if len({point.place_deg for point in route.waypoints}) > 1]
    if not usable:
        longest = max(routes, key=lambda route: len(route.waypoints))
        count = len(longest.waypoints)
        holds = counted(count, "point") + ", all in one place" * (count > 1)
        raise InputError(f"{path}: its {longest.kind} has {holds}; a course needs two places")
    return usable


def unzipped(raw: bytes, path: Path) -> list[tuple[str, bytes]]:
    """The name and content of each file in a ZIP, or of this file itself if it is no ZIP."""
    if not raw.startswith((b"PK\3\4", b"PK\5\6")):
        return [(str(path), raw)]
    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            # Not `is_dir`, which fails on a member with no name in some Pythons.
            members = [each for each in archive.infolist() if not each.filename.endswith("/")]
            if sum(member.file_size for member in members) > MAX_MB * 1e6:
                raise InputError(f"{path}: is over the size limit of {MAX_MB} MB once unzipped")
            if len(members) > _MAX_MEMBERS:
                raise InputError(f"{path}: is over the limit of {_MAX_MEMBERS:,} files in a ZIP")
            return [(f"{path}: {one_line(m.filename)}", _inflated(archive, m)) for m in members]
    except InputError:
        raise
    except (zipfile.BadZipFile, zlib.error, EOFError, ValueError, RuntimeError, OSError) as error:
        raise InputError(f"{path}: is a ZIP that cannot be opened: {error}") from None


def _inflated(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    if member.flag_bits & 1:
        raise zipfile.BadZipFile("it needs a password; unzip it first")
    # Only these two methods can be stopped at the stated size, which a ZIP bomb understates.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise zipfile.BadZipFile("its compression is not the usual kind; unzip it first")
    with archive.open(member) as file:
        return file.read(member.file_size + 1)


def _routes_in(file: RouteFile) -> list[Route]:
    if not file.start:
        raise InputError(f"{file.name}: is empty")
    return next(each for each in FORMATS if each.recognises(file)).read(file)
