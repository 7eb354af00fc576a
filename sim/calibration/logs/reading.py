"""Tells a log's kind from its content, and reads it."""

import os
from pathlib import Path

from sim.base.errors import InputError
from sim.calibration.log import MotionLog
from sim.calibration.logs.from_nmea import nmea_log
from sim.calibration.logs.from_recording import recording_log
from sim.calibration.logs.from_table import NEEDS, table_log
from sim.exchange.routes.nmea_log import NMEA_LOG
from sim.exchange.routes.route import MAX_MB
from sim.exchange.routes.route_file import RouteFile
from sim.files.table import NoHeaderError, table_in
from sim.files.text import read_bytes
from sim.records.recorder import RECORDING_FILES, RUN_FILE
from sim.records.recording import open_recording


def read_log(path: Path) -> MotionLog:
    """A recording's folder or any file of it, an NMEA 0183 log, or a CSV file."""
    # pathlib's own tests raise on a long name.
    in_recording = path.name in RECORDING_FILES and os.path.exists(path.parent / RUN_FILE)  # noqa: PTH110
    if in_recording or os.path.isdir(path):  # noqa: PTH112
        return recording_log(open_recording(path))
    file = RouteFile(str(path), read_bytes(path, MAX_MB))
    if NMEA_LOG.recognises(file):
        return nmea_log(file)
    try:
        return table_log(table_in(file.raw, path, "t_s"))
    except NoHeaderError as error:
        raise InputError(f"{error}, and is not an NMEA log or a recording. {NEEDS}") from None
