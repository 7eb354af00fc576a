"""Decides the commands when no person steers."""
