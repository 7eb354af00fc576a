"""Routes, tracks and coastlines from other programs, and runs written for them."""
