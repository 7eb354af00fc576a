from sim.exchange.routes import reading
from sim.exchange.routes.coordinates import read_position
from sim.exchange.routes.kinds import FORMATS
from sim.exchange.routes.route import Route, Waypoint
from sim.exchange.routes.route_file import RouteFormat, refused

LISTED = "WAYPOINTS\n35.00 139.0\n35.01 139.0\n"


def is_listed(file):
    return file.start.startswith("WAYPOINTS")


def register(monkeypatch, entry):
    monkeypatch.setattr(reading, "FORMATS", [*FORMATS[:-1], entry, FORMATS[-1]])


def test_a_new_format_needs_only_its_entry(importer, monkeypatch):
    def read(file):
        lines = file.text.strip().split("\n")[1:]
        return [Route("Mine", "route", [Waypoint(*read_position(line, "")) for line in lines])]

    register(monkeypatch, RouteFormat("a waypoint list", is_listed, read))
    assert importer(LISTED)[1].title == "Mine"


def test_a_format_that_is_not_read_is_refused_by_its_name(importer, monkeypatch):
    register(monkeypatch, refused("a waypoint list", is_listed, "Export it as GPX"))
    refusal = importer.refusal(LISTED)
    assert "a waypoint list" in refusal
    assert "Export it as GPX" in refusal
