"""Draws the instruments and the plots."""
