"""Measures how a helmsman steers, and finds what would help."""
