"""The line that a vessel is to follow, and her error from it."""
