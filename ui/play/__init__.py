"""Runs in real time: what to sail, the pacing of its steps, its ghosts and its result."""
