"""The sea and all that is on it, seen through the camera."""
