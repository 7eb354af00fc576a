"""Reads and writes other programs' formats: routes, coastlines and NMEA."""
