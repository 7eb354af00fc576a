"""Every format of route file. A new one is a module and a line here."""

from sim.exchange.routes import unread
from sim.exchange.routes.expedition import EXPEDITION
from sim.exchange.routes.gpx import GPX
from sim.exchange.routes.kml import KML
from sim.exchange.routes.nmea_log import NMEA_LOG
from sim.exchange.routes.position_table import CSV
from sim.exchange.routes.route_file import RouteFormat
from sim.exchange.routes.rtz import RTZ

# The first that recognises a file reads it, so the more general ones come last.
FORMATS: list[RouteFormat] = [
    GPX,
    RTZ,
    KML,
    *unread.NAMED,
    unread.GEOJSON,
    EXPEDITION,
    NMEA_LOG,
    unread.OTHER_XML,
    unread.JSON,
    unread.BINARY,
    CSV,
]
