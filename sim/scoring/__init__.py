"""Tracking error and the fuel-loss index."""
