"""Opens a route or coast file that may be a ZIP, as RTZP and KMZ files are."""

import io
import re
import zipfile
import zlib
from pathlib import Path

from sim.base.errors import InputError
from sim.exchange.routes.route import MAX_MB, one_line
from sim.exchange.routes.route_file import RouteFile
from sim.exchange.routes.unread import AS_CSV
from sim.files.text import read_bytes

_MAX_MEMBERS = 1000
_FOLDER_SETTINGS = re.compile(r"^__MACOSX/|\.DS_Store$")
# Documents that are ZIPs, by a member that each has.
_DOCUMENTS = {
    "xl/workbook.xml": "an Excel workbook (XLSX)",
    "word/document.xml": "a Word document (DOCX)",
    "content.xml": "an OpenDocument spreadsheet (ODS) or text",
    "Index/Document.iwa": "an Apple Numbers spreadsheet",
    "[Content_Types].xml": "an Office spreadsheet or document (XLSX)",
}


def files_in(path: Path, encoding: str | None = None) -> list[RouteFile]:
    """Each file in a ZIP, or this file itself if it is no ZIP."""
    raw = read_bytes(path, MAX_MB)
    if not raw.startswith((b"PK\3\4", b"PK\5\6")):
        return [RouteFile(str(path), raw, encoding)]
    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            # Not `is_dir`, which fails on a member with no name in some Pythons.
            members = [each for each in archive.infolist() if not each.filename.endswith("/")]
            if sum(member.file_size for member in members) > MAX_MB * 1e6:
                raise InputError(f"{path}: is over the size limit of {MAX_MB} MB once unzipped")
            if len(members) > _MAX_MEMBERS:
                raise InputError(f"{path}: is over the limit of {_MAX_MEMBERS:,} files in a ZIP")
            _refuse_documents([member.filename for member in members], path)
            return [
                RouteFile(f"{path}: {one_line(each.filename)}", _inflated(archive, each), encoding)
                for each in members
                if not _FOLDER_SETTINGS.search(each.filename)
            ]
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


def _refuse_documents(members: list[str], path: Path) -> None:
    for member, name in _DOCUMENTS.items():
        if member in members:
            raise InputError(f"{path}: is {name}, which is not read. {AS_CSV}")
