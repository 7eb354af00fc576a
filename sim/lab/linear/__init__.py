"""Small-signal models of vessels and steering, and the mathematics that the analyses share."""
