"""The game's screens, and the ways from one to another."""
