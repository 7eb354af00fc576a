"""Reads each kind of log that a vessel can be fitted to."""
