"""The pictures of the analyses and of sweeps."""
