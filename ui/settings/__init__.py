"""The player's preferences, and the controls that are bound to each action."""
