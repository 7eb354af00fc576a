"""Scenarios that are generated from a seed, which players can share by name."""
