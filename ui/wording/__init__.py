"""Turns messages and values into text, in the player's language and units."""
