"""Courses made from a seed, which players can share by name."""
