"""Assembles the sections of a scenario file into one checked scenario."""
