"""The line that a vessel is to follow, and the vessel's error from it."""
