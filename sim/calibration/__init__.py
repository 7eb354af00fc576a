"""Fits a vessel's figures to logs of her real motion."""
