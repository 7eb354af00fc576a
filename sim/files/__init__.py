"""Reads, checks and writes documents. It knows nothing of boats."""
