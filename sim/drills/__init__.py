"""Judges a run against a drill's objectives and rules."""
