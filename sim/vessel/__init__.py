"""Builds one vessel from her file, and advances her by one step."""
