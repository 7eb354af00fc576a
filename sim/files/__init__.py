"""Scenarios, vessels and recordings, as they are on disk."""
