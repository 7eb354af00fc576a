"""Plots and printed pages."""
