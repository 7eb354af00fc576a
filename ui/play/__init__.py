"""A run in real time."""
