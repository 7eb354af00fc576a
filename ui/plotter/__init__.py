"""The NMEA link to a chart plotter."""
