"""Runs many variations of a scenario, and collects their results in one table."""
