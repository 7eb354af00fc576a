"""Stores runs, and reads them back: recordings and the logbook."""
