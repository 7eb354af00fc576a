"""Builds one vessel from its file, and advances it by one step."""
