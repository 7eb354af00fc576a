"""The game's screens, a class each."""
