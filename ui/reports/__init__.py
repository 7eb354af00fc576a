"""Plots, and HTML reports of runs and studies. They are always in English."""
