"""Draws a snapshot as seen from above."""
