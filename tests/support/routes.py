"""Route files for tests, made with geographiclib so that they owe nothing to our projection."""

import io
import json
import math
import zipfile
from pathlib import Path

import pytest
from geographiclib.geodesic import Geodesic

from sim.scenario.loading import read_scenario

ORIGIN = (35.0, 139.0)
FILES = Path(__file__).resolve().parents[1] / "sim" / "exchange" / "routes" / "files"
# Six fixes due north, as most of those files have them, and the geodesic along them.
NORTHWARD_DEG = [(round(41.3 + 0.003 * step, 3), -70.9) for step in range(6)]
NORTHWARD_M = 1665.9


def zip_of(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def on_globe(north_m, east_m, origin=ORIGIN):
    bearing_deg = math.degrees(math.atan2(east_m, north_m))
    there = Geodesic.WGS84.Direct(*origin, bearing_deg, math.hypot(north_m, east_m))
    return there["lat2"], there["lon2"]


def apart_m(a, b):
    return Geodesic.WGS84.Inverse(*a, *b)["s12"]


def points(tag, places_m, origin=ORIGIN):
    places = (on_globe(*place, origin) for place in places_m)
    return "".join(f'<{tag} lat="{lat:.9f}" lon="{lon:.9f}"/>\n' for lat, lon in places)


def gpx_route(places_m, origin=ORIGIN):
    return f"<gpx><rte>{points('rtept', places_m, origin)}</rte></gpx>"


def gpx_track(*segments_m):
    segments = "".join(f"<trkseg>{points('trkpt', places)}</trkseg>" for places in segments_m)
    return f"<gpx><trk>{segments}</trk></gpx>"


class Importer:
    """Runs `helmsway import` on a file, or on what a file should hold."""

    def __init__(self, cli, folder):
        self.cli, self.folder, self.out = cli, folder, folder / "imported.yaml"

    def file(self, content, name="route.gpx"):
        if isinstance(content, Path):
            return content
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def __call__(self, content, *options):
        """The report and the scenario."""
        arguments = ("import", self.file(content), "--out", self.out, "--json", *options)
        status, output, errors = self.cli(*arguments)
        assert status == 0, errors
        return json.loads(output), read_scenario(self.out)[0]

    def listed(self, content):
        """What `--list` says of each route."""
        status, output, errors = self.cli("import", self.file(content), "--list", "--json")
        assert status == 0, errors
        return json.loads(output)["routes"]

    def northward(self, content, *options):
        """The warnings, as one text, of a file that must give the track `NORTHWARD_DEG`."""
        report, _ = self(content, *options)
        assert report["origin_deg"] == pytest.approx(NORTHWARD_DEG[0])
        assert report["length_m"] == pytest.approx(NORTHWARD_M, abs=0.05)
        return "\n".join(report["warnings"])

    def refusal(self, content, *options):
        self.out.unlink(missing_ok=True)
        status, output, errors = self.cli("import", self.file(content), "--out", self.out, *options)
        assert (status, output, self.out.exists()) == (2, "", False)
        return errors


@pytest.fixture(name="importer")
def importer_fixture(cli, tmp_path):
    return Importer(cli, tmp_path)
