"""The game's sound, which is all synthesised, and its captions."""
