"""Measurements made on the plant."""
