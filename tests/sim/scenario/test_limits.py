"""Each stated limit is refused by name, in a process that has little memory and time to spend."""

import subprocess
import sys
import zipfile

import pytest
from support.manual import EXAMPLES

from bootstrap import ROOT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces both caps")

# The dearest case needs under half of this memory, and a tenth of this processor time.
CAPPED = """
import resource
for cap, most in ((resource.RLIMIT_AS, 1 << 30), (resource.RLIMIT_CPU, 60)):
    resource.setrlimit(cap, (most, most))
from ui.cli.app import main
main()
"""
COURSE = "course: {waypoints_m: [[0, 0], [600, 0]]}\n"
AS_YAML = ("check", "given")
AS_ROUTE = ("import", "given", "--out", "made.yaml")
AS_COAST = ("import", EXAMPLES / "harbour-tour.gpx", "--coast", "given", "--out", "made.yaml")


def text(start, repeated="", times=0, end=""):
    return lambda path: path.write_text(start + repeated * times + end)


def larger_than_memory(path):
    with path.open("wb") as file:
        file.truncate(2 << 30)  # a hole, which takes no room on disk


def zip_bomb(path):
    with (
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("route.gpx", "w") as member,
    ):
        for _ in range(101):
            member.write(b" " * 1_000_000)


def crowded_zip(path):
    with zipfile.ZipFile(path, "w") as archive:
        for number in range(1001):
            archive.writestr(f"{number}.gpx", "")


def tenfold(first, level):
    return "".join([first, *(level(n) for n in range(1, 12))])


ALIASES = tenfold("a0: &a0 [1]\n", lambda n: f"a{n}: &a{n} [{f'*a{n - 1},' * 10}]\n")
ENTITIES = tenfold('<!ENTITY e0 "x">', lambda n: f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">')
CASES = {
    "YAML size": (AS_YAML, larger_than_memory, "size limit of 5 MB"),
    "YAML nesting": (AS_YAML, text("a: ", "[", 4_000_000), "nesting limit of 50"),
    "YAML aliases": (AS_YAML, text(ALIASES), "limit of 1,000,000 nodes"),
    "YAML nodes": (AS_YAML, text("a: [", "1,", 2_000_000, "]"), "limit of 1,000,000 nodes"),
    "YAML waypoints": (
        AS_YAML,
        text("course: {waypoints_m: [&p [0, 0]", ", *p", 100_000, "]}"),
        "limit of 100,000",
    ),
    "duration": (("run", "given"), text(COURSE + "duration_s: 86401"), "limit of 24 hours"),
    "route size": (AS_ROUTE, larger_than_memory, "size limit of 100 MB"),
    "route unzipped": (AS_ROUTE, zip_bomb, "100 MB once unzipped"),
    "route waypoints": (
        AS_ROUTE,
        text("<gpx><rte>", '<rtept lat="1" lon="2"/>', 500_000),
        "limit of 100,000 waypoints",
    ),
    "ZIP members": (AS_ROUTE, crowded_zip, "limit of 1,000 files"),
    "XML elements": (AS_ROUTE, text("<gpx>", "<a/>", 5_000_000), "2,000,000 elements"),
    "XML nesting": (AS_ROUTE, text("<gpx>", "<a>", 1_000_000), "nesting limit of 50"),
    "XML attributes": (AS_ROUTE, text("<gpx", ' a=""', 5_000_000), "2,000,000 attributes"),
    "XML entities": (AS_ROUTE, text(f"<!DOCTYPE gpx [{ENTITIES}]><gpx>&e11;</gpx>"), "entities"),
    "table lines": (AS_ROUTE, text("lat,lon\n", "1,2\n", 20_000_000), "2,000,000 lines"),
    "table waypoints": (AS_ROUTE, text("lat,lon\n", "1,2\n", 1_900_000), "100,000 waypoints"),
    "table width": (AS_ROUTE, text("", "1,", 20_000_000), "limit of 50,000 characters"),
    "coast size": (AS_COAST, larger_than_memory, "size limit of 100 MB"),
    "coast unzipped": (AS_COAST, zip_bomb, "100 MB once unzipped"),
    "coast values": (AS_COAST, text('{"coordinates": [', "[],", 20_000_000), "15,000,000 values"),
    "coast nesting": (AS_COAST, text('{"coordinates": ', "[", 1_000_000), "nested too deeply"),
}


@pytest.mark.parametrize("case", CASES)
def test_it_is_refused_by_name_and_nothing_is_written(case, tmp_path, monkeypatch):
    arguments, write, limit = CASES[case]
    write(tmp_path / "given")
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    command = [sys.executable, "-c", CAPPED, *arguments]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    (tmp_path / "given").unlink()
    assert (done.returncode, done.stdout) == (2, ""), done.stderr
    assert limit in done.stderr
    assert list(tmp_path.iterdir()) == []
